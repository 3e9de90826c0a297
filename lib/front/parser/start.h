/* The start symbol of each dialect's grammar. */
#ifndef IMP_FRONT_PARSER_START_H
#define IMP_FRONT_PARSER_START_H

#include "front/parser/parser.h"

void imp_parse_imp_program(imp_parser *p);
void imp_parse_impx_program(imp_parser *p);
void imp_parse_impx_formula(imp_parser *p);
void imp_parse_fortr_s_program(imp_parser *p);
void imp_parse_brace_program(imp_parser *p);

#endif
