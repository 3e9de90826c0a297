/* The languages of the course, which the build embeds from the files in ../builtin/. */
#include "base/support/attributes.h"

#include <imp/language.h>

#include <string.h>
#include <strings.h>

extern const char imp_embedded_supralgol_lang[];
extern const char imp_embedded_uber_fortran_lang[];
extern const char imp_embedded_super_fortran_lang[];
extern const char imp_embedded_algol_0_lang[];
extern const char imp_embedded_alcol_lang[];
extern const char imp_embedded_fortress_lang[];
extern const char imp_embedded_pascalmaispresque_lang[];
extern const char imp_embedded_gilles_lang[];
extern const char imp_embedded_yalcc_lang[];
extern const char imp_embedded_sel_lang[];

static const struct {
    const char *name;
    const char *extension;
    const char *text;
} builtins[] = {
    {"supralgol", ".alg", imp_embedded_supralgol_lang},
    {"uber-fortran", ".alg", imp_embedded_uber_fortran_lang},
    {"super-fortran", ".sf", imp_embedded_super_fortran_lang},
    {"algol-0", ".alg", imp_embedded_algol_0_lang},
    {"alcol", ".co", imp_embedded_alcol_lang},
    {"fortress", ".fs", imp_embedded_fortress_lang},
    {"pascalmaispresque", ".pmp", imp_embedded_pascalmaispresque_lang},
    {"gilles", ".gls", imp_embedded_gilles_lang},
    {"yalcc", ".ycc", imp_embedded_yalcc_lang},
    {"sel", ".sel", imp_embedded_sel_lang},
};

const char *imp_builtin_language_name(size_t index)
{
    return index < IMP_COUNT_OF(builtins) ? builtins[index].name : NULL;
}

const char *imp_builtin_language_extension(size_t index)
{
    return index < IMP_COUNT_OF(builtins) ? builtins[index].extension : NULL;
}

imp_status imp_language_for_name(const imp_allocator *allocator, const char *name,
                                 imp_language **language)
{
    if (language)
        *language = NULL;
    for (size_t i = 0; name && language && i < IMP_COUNT_OF(builtins); i++) {
        if (strcasecmp(name, builtins[i].name) != 0)
            continue;
        imp_source *source;
        imp_status status = imp_source_from_bytes(allocator, builtins[i].name, builtins[i].text,
                                                  strlen(builtins[i].text), NULL, &source);
        if (status == IMP_OK)
            status = imp_language_read(source, NULL, language);
        imp_source_free(source);
        return status;
    }
    return IMP_MISUSE;
}
