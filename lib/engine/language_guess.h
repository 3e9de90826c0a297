/* Which built-in language a source is written in, when the options name none. */
#ifndef IMP_ENGINE_LANGUAGE_GUESS_H
#define IMP_ENGINE_LANGUAGE_GUESS_H

#include <imp/language.h>

/* The language that the source's extension implies, for imp_language_free; or NULL for a dialect.
 * A valid program of a dialect stays one whatever its extension, and draws a warning. */
imp_status imp_guess_language(const imp_source *source, imp_diagnostics *diagnostics,
                              imp_language **language);

/* For a source that its dialect rejected: if a built-in language accepts it, adds that language's
 * flag to the first error. Returns IMP_REJECTED, unless memory runs out. */
imp_status imp_suggest_language(const imp_source *source, imp_diagnostics *diagnostics);

#endif
