#ifndef IMP_FRONT_PARSER_DERIVATION_H
#define IMP_FRONT_PARSER_DERIVATION_H

#include "front/parser/rules.h"
#include "front/scanner/tokens.h"

#include <imp/parser.h>

typedef IMP_VECTOR(uint8_t) imp_steps; /* each an imp_rule */

struct imp_derivation {
    imp_tokens *tokens;
    imp_steps steps;
    IMP_VECTOR(uint16_t) rules; /* in a described language, in place of those */
};

/* imp_parse for the tokens of a dialect. */
imp_status imp_parse_dialect(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                             imp_derivation **derivation);

/* As imp_parse, from <Cond>. The AST builder makes that the result of a function. */
imp_status imp_parse_formula(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                             imp_derivation **derivation);

#endif
