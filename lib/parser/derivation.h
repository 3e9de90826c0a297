#ifndef IMP_PARSER_DERIVATION_H
#define IMP_PARSER_DERIVATION_H

#include "parser/rules.h"
#include "scanner/tokens.h"

#include <imp/parser.h>

struct imp_derivation {
    imp_tokens *tokens;
    IMP_VECTOR(uint8_t) steps; /* each an imp_rule */
    uint8_t numbers[RULE_COUNT];
};

#endif
