/* IMP's expressions and conditions, which impx shares. There is a nonterminal for each level of
 * precedence, with its left recursion removed: <EA1> is the first term of a sum, <EA2> the rest. */
#include "front/parser/imp.h"

#include "front/parser/hints.h"
#include "front/parser/shared_rules.h"

/* <Atom> -> [VarName] | [Number] | - <Atom> | ( <ExprArith> )
 * impx has a <Cond> in the parentheses, and more alternatives. */
void imp_parse_atom(imp_parser *p)
{
    if (at(p, IMP_TOKEN_MINUS)) {
        imp_warn_of_percent_sign(p);
        advance(p);
        apply(p, RULE_NEGATE);
        imp_parse_nested(p, p->token - 1, imp_parse_atom);
    } else if (!is_impx(p)) {
        imp_parse_simple_atom(p, imp_parse_expr_arith);
    } else if (!imp_parse_impx_atom(p)) {
        imp_parse_simple_atom(p, imp_parse_cond);
    }
}

/* <P1> -> <Atom> */
static void parse_p1(imp_parser *p)
{
    apply(p, RULE_FIRST_FACTOR);
    imp_parse_atom(p);
}

/* <P2> -> * <Atom> <P2> | / <Atom> <P2> | eps */
static void parse_p2(imp_parser *p)
{
    imp_parse_tail(p, MULTIPLYING_OPERATORS, imp_parse_atom, RULE_PRODUCT_END);
}

/* <Prod> -> <P1> <P2> */
static void parse_prod(imp_parser *p)
{
    apply(p, RULE_PRODUCT);
    parse_p1(p);
    parse_p2(p);
}

/* <EA1> -> <Prod> */
static void parse_ea1(imp_parser *p)
{
    apply(p, RULE_FIRST_TERM);
    parse_prod(p);
}

/* <EA2> -> + <Prod> <EA2> | - <Prod> <EA2> | eps */
static void parse_ea2(imp_parser *p)
{
    imp_parse_tail(p, ADDING_OPERATORS, parse_prod, RULE_SUM_END);
}

/* <ExprArith> -> <EA1> <EA2> */
void imp_parse_expr_arith(imp_parser *p)
{
    apply(p, RULE_SUM);
    parse_ea1(p);
    parse_ea2(p);
}

/* <Relation> -> <Comp> <ExprArith> | eps     in impx */
static void parse_relation(imp_parser *p)
{
    if (!at_any(p, COMPARISONS)) {
        apply(p, RULE_NO_RELATION);
        return;
    }
    apply(p, RULE_RELATION);
    imp_parse_comp(p);
    imp_parse_expr_arith(p);
}

/* <BoolAtom> -> not <BoolAtom> | <ExprArith> <Comp> <ExprArith>
 *                              | <ExprArith> <Relation>     in impx */
static void parse_bool_atom(imp_parser *p)
{
    if (accept(p, IMP_TOKEN_NOT)) {
        apply(p, RULE_NOT);
        imp_parse_nested(p, p->token - 1, parse_bool_atom);
    } else if (is_impx(p)) {
        apply(p, RULE_OPTIONAL_COMPARISON);
        imp_parse_expr_arith(p);
        parse_relation(p);
    } else {
        apply(p, RULE_COMPARISON);
        imp_parse_expr_arith(p);
        imp_parse_comp(p);
        imp_parse_expr_arith(p);
    }
}

/* <BA1> -> <BoolAtom> */
static void parse_ba1(imp_parser *p)
{
    apply(p, RULE_FIRST_CONJUNCT);
    parse_bool_atom(p);
}

/* <BA2> -> and <BoolAtom> <BA2> | eps */
static void parse_ba2(imp_parser *p)
{
    imp_parse_tail(p, TOKEN(AND), parse_bool_atom, RULE_CONJUNCTION_END);
}

/* <BoolAnd> -> <BA1> <BA2> */
static void parse_bool_and(imp_parser *p)
{
    apply(p, RULE_CONJUNCTION);
    parse_ba1(p);
    parse_ba2(p);
}

/* <C1> -> <BoolAnd> */
static void parse_c1(imp_parser *p)
{
    apply(p, RULE_FIRST_DISJUNCT);
    parse_bool_and(p);
}

/* <C2> -> or <BoolAnd> <C2> | eps */
static void parse_c2(imp_parser *p)
{
    imp_parse_tail(p, TOKEN(OR), parse_bool_and, RULE_COND_END);
}

/* <Cond> -> <C1> <C2> */
void imp_parse_cond(imp_parser *p)
{
    apply(p, RULE_COND);
    parse_c1(p);
    parse_c2(p);
}
