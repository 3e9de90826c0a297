/* The nonterminals that IMP and impx share, or reach in each other. */
#ifndef IMP_FRONT_PARSER_IMP_H
#define IMP_FRONT_PARSER_IMP_H

#include "front/parser/parser.h"

static inline bool is_impx(const imp_parser *p)
{
    return p->dialect == IMP_DIALECT_IMPX;
}

void imp_parse_code(imp_parser *p);
void imp_parse_atom(imp_parser *p);
void imp_parse_expr_arith(imp_parser *p);
void imp_parse_cond(imp_parser *p);

/* The alternatives in which impx differs. False if the token starts none of them. */
bool imp_parse_impx_instruction(imp_parser *p);
bool imp_parse_impx_atom(imp_parser *p);

/* The `: real` after a function's parameters, which the grammar derives as the start of what
 * follows. `rule` is that alternative of <Code> or of <Decls>. */
void imp_parse_result_types(imp_parser *p, imp_rule rule);

/* impx_types.c */
void imp_parse_type(imp_parser *p);
/* What follows the name of a parameter or a field. */
void imp_parse_param_suffix(imp_parser *p);
/* : <Type> <Initial> */
void imp_parse_typed_variable(imp_parser *p);

#endif
