#include "llvm/object/c_names.h"

#include "base/support/identifier.h"

#include <stdio.h>
#include <string.h>

/* A longer name is taken only for how it starts, so it may be cut. */
typedef struct stem {
    char text[32];
} stem;

static stem stem_of(const char *prefix, const char *separator, const char *name)
{
    stem s;
    (void)snprintf(s.text, sizeof s.text, "%s%s%s", prefix, separator, name);
    for (size_t length = strlen(s.text); length > 2 && s.text[length - 1] == '_'; length--)
        s.text[length - 1] = '\0';
    return s;
}

static bool has_form(const char *name, const char *prefix, const char *suffix)
{
    const size_t length = strlen(name);
    return strncmp(name, prefix, strlen(prefix)) == 0 && length >= strlen(suffix) &&
           strcmp(name + length - strlen(suffix), suffix) == 0;
}

/* By the language, or by the standard headers that an object's header includes. */
static bool is_taken(const char *name)
{
    static const char *const types[] = {"char", "int", "uint", "ptrdiff", "nullptr", "max_align"};
    static const char *const ranges[] = {"INT",   "UINT", "SIZE",      "PTRDIFF",
                                         "WCHAR", "WINT", "SIG_ATOMIC"};
    bool found = imp_is_reserved_in_c(name) || strcmp(name, "typeof_unqual") == 0;
    for (size_t i = 0; i < IMP_COUNT_OF(types); i++)
        found |= has_form(name, types[i], "_t");
    for (size_t i = 0; i < IMP_COUNT_OF(ranges); i++)
        found |= has_form(name, ranges[i], "_MIN") || has_form(name, ranges[i], "_MAX") ||
                 has_form(name, ranges[i], "_WIDTH");
    return found;
}

void imp_put_c_field(imp_printer *out, const char *name)
{
    imp_put(out, name);
    imp_put(out, is_taken(stem_of("", "", name).text) ? "_" : "");
}

void imp_put_c_tag(imp_printer *out, const char *entry, const char *record)
{
    const bool is_handle = strcmp(stem_of("", "", record).text, "state") == 0;
    imp_put(out, entry);
    imp_put(out, "_");
    imp_put(out, record);
    imp_put(out, is_handle || is_taken(stem_of(entry, "_", record).text) ? "_" : "");
}
