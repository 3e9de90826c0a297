#ifndef IMP_FRONT_PARSER_DERIVATION_H
#define IMP_FRONT_PARSER_DERIVATION_H

#include "front/parser/rules.h"
#include "front/scanner/tokens.h"

#include <imp/parser.h>

struct imp_derivation {
    imp_tokens *tokens;
    IMP_VECTOR(uint8_t) steps; /* each an imp_rule */
    uint8_t numbers[RULE_COUNT];
};

#endif
