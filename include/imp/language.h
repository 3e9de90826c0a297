/* Languages that are described rather than written by hand: see docs/describing.md.
 *
 * Once the options have a language, imp_analyze and imp_compile read programs in it, and so do the
 * stages from imp_scan_with_options on. A language is immutable and may be shared between threads.
 */
#ifndef IMP_LANGUAGE_H
#define IMP_LANGUAGE_H

#include <imp/grammar.h>
#include <imp/scanner.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_language imp_language;

enum {
    IMP_DESCRIPTION_VERSION = 1, /* the newest that is read */
    IMP_MAX_DESCRIPTION_RULES = 500,
    IMP_MAX_DESCRIPTION_BODY = 50, /* symbols */
};

/* IMP_REJECTED if the description has a mistake. The language uses the source's allocator. */
IMP_API imp_status imp_language_read(const imp_source *description, imp_diagnostics *diagnostics,
                                     imp_language **language);

/* A built-in language. IMP_MISUSE if none has that name. */
IMP_API imp_status imp_language_for_name(const imp_allocator *allocator, const char *name,
                                         imp_language **language);

/* The built-in languages, oldest first, and the extensions of their files; NULL past the last. */
IMP_API const char *imp_builtin_language_name(size_t index);
IMP_API const char *imp_builtin_language_extension(size_t index);

IMP_API void imp_language_free(imp_language *language);

IMP_API const char *imp_language_name(const imp_language *language);
IMP_API const imp_source *imp_language_description(const imp_language *language);

/* The LL(1) grammar whose rule numbers imp_parse records, and the one that the description states.
 * They last as long as the language. */
IMP_API const imp_grammar *imp_language_grammar(const imp_language *language);
IMP_API const imp_grammar *imp_language_stated_grammar(const imp_language *language);

/* A language takes the place of the dialect, until NULL is set. The options keep it alive. */
IMP_API imp_status imp_options_set_language(imp_options *options, const imp_language *language);
IMP_API const imp_language *imp_options_language(const imp_options *options);

/* As imp_scan, in the options' language or dialect. With neither, a source that no dialect accepts
 * is in the built-in language that alone has its extension. */
IMP_API imp_status imp_scan_with_options(const imp_source *source, const imp_options *options,
                                         imp_diagnostics *diagnostics, imp_tokens **tokens);

/* NULL for the tokens of a dialect. */
IMP_API const imp_language *imp_tokens_language(const imp_tokens *tokens);

IMP_END_DECLARATIONS

#endif
