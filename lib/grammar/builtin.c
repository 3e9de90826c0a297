/* The dialects' grammars, which the build embeds from the files in builtin/. */
#include "base/support/attributes.h"

#include <imp/grammar.h>

#include <string.h>

extern const char imp_embedded_imp_gram[];
extern const char imp_embedded_fortr_s_gram[];
extern const char imp_embedded_brace_gram[];
extern const char imp_embedded_impx_gram[];

static const struct {
    const char *file;
    const char *text;
} builtins[] = {
    [IMP_DIALECT_IMP] = {"imp.gram", imp_embedded_imp_gram},
    [IMP_DIALECT_FORTR_S] = {"fortr-s.gram", imp_embedded_fortr_s_gram},
    [IMP_DIALECT_BRACE] = {"brace.gram", imp_embedded_brace_gram},
    [IMP_DIALECT_IMPX] = {"impx.gram", imp_embedded_impx_gram},
};

imp_status imp_grammar_for_dialect(const imp_allocator *allocator, imp_dialect dialect,
                                   imp_grammar **grammar)
{
    if (grammar)
        *grammar = NULL;
    if (!grammar || (size_t)dialect >= IMP_COUNT_OF(builtins) || !builtins[dialect].text)
        return IMP_MISUSE;
    const char *text = builtins[dialect].text;
    imp_source *source;
    imp_status status =
        imp_source_from_bytes(allocator, builtins[dialect].file, text, strlen(text), NULL, &source);
    if (status == IMP_OK)
        status = imp_grammar_read(source, NULL, grammar);
    imp_source_free(source);
    return status;
}
