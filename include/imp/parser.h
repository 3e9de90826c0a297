/* The recursive-descent parsers: tokens to a leftmost derivation.
 *
 * A derivation and its tokens are a compact parse tree; <imp/tree.h> unfolds it into nodes.
 * A derivation is immutable. */
#ifndef IMP_PARSER_H
#define IMP_PARSER_H

#include <imp/scanner.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_derivation imp_derivation;

/* Reports each separate mistake once. Tokens that the scanner rejected are rejected here too. */
IMP_API imp_status imp_parse(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                             imp_derivation **derivation);

IMP_API void imp_derivation_free(imp_derivation *derivation);

IMP_API const imp_tokens *imp_derivation_tokens(const imp_derivation *derivation);

/* The rule of each step, numbered from 1 as in the dialect's grammar; 0 past the last step. */
IMP_API size_t imp_derivation_length(const imp_derivation *derivation);
IMP_API uint32_t imp_derivation_rule(const imp_derivation *derivation, size_t step);

IMP_END_DECLARATIONS

#endif
