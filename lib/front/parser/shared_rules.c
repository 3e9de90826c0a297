#include "front/parser/shared_rules.h"

#include "front/parser/errors.h"
#include "front/parser/recovery.h"
#include "front/parser/textbooks.h"

const imp_choice imp_adding_operators[] = {
    {IMP_TOKEN_PLUS, RULE_PLUS},
    {IMP_TOKEN_MINUS, RULE_MINUS},
    {IMP_TOKEN_BIT_OR, RULE_BIT_OR},
    {IMP_TOKEN_TILDE, RULE_BIT_XOR},
    {0},
};

const imp_choice imp_multiplying_operators[] = {
    {IMP_TOKEN_TIMES, RULE_TIMES},
    {IMP_TOKEN_DIVIDE, RULE_DIVIDE},
    {IMP_TOKEN_REMAINDER, RULE_REMAINDER},
    {IMP_TOKEN_BIT_AND, RULE_BIT_AND},
    {IMP_TOKEN_SHIFT_LEFT, RULE_SHIFT_LEFT},
    {IMP_TOKEN_SHIFT_RIGHT, RULE_SHIFT_RIGHT},
    {IMP_TOKEN_SHIFT_RIGHT_UNSIGNED, RULE_SHIFT_RIGHT_UNSIGNED},
    {0},
};

/* ( <List> ) | begin <List> end     an error production */
static void parse_group(imp_parser *p, imp_parse_function *list)
{
    imp_construct group;
    imp_open(p, &group, p->kind == IMP_TOKEN_BEGIN ? IMP_TOKEN_END : IMP_TOKEN_RIGHT_PAREN);
    imp_parse_nested(p, group.opener, list);
    imp_expect_closer(p, &group);
}

void imp_parse_statement(imp_parser *p, const imp_alternative *statements, imp_parse_function *list)
{
    const imp_token_set compound = TOKEN(IF) | TOKEN(WHILE) | TOKEN(FOR) | TOKEN(LEFT_BRACE);
    const bool is_assigned = next_kind(p) == IMP_TOKEN_ASSIGN;
    const bool is_keyword_as_variable = p->kind != IMP_TOKEN_NAME && is_assigned;
    if (p->kind == IMP_TOKEN_NAME && !is_assigned) {
        if (imp_refuse_skip(p))
            return;
        imp_correct_keyword(p, STATEMENT_KEYWORDS);
    }
    for (; statements->parse && !is_keyword_as_variable; statements++) {
        if (p->kind != statements->token)
            continue;
        apply(p, statements->rule);
        if (set_of(p->kind) & compound)
            imp_parse_nested(p, p->token, statements->parse);
        else
            statements->parse(p);
        return;
    }
    if (imp_report_group(p)) {
        parse_group(p, list);
        return;
    }
    p->expected |= STATEMENT_KEYWORDS;
    imp_report_unexpected(p);
}

/* [VarName] := <Expr> */
void imp_parse_assignment(imp_parser *p, imp_parse_function *expression)
{
    advance(p);
    imp_expect(p, IMP_TOKEN_ASSIGN);
    if (!p->lost)
        expression(p);
}

/* [VarName] | [Number] | ( <Expr> ) */
void imp_parse_simple_atom(imp_parser *p, imp_parse_function *expression)
{
    static const imp_choice leaves[] = {
        {IMP_TOKEN_NAME, RULE_VARIABLE},
        {IMP_TOKEN_NUMBER, RULE_NUMBER},
        {0},
    };
    if (p->lost || imp_accept_choice(p, leaves))
        return;
    if (accept(p, IMP_TOKEN_LEFT_PAREN)) {
        apply(p, RULE_PARENTHESES);
        imp_parse_bracketed(p, expression);
    } else {
        imp_report_expected(p, "an expression");
    }
}

static void parse_variable(imp_parser *p)
{
    imp_expect(p, IMP_TOKEN_NAME);
}

/* <Print> -> print ( [VarName] ) */
void imp_parse_print(imp_parser *p)
{
    apply(p, RULE_PRINT);
    advance(p);
    imp_parse_parenthesized(p, parse_variable);
}

/* <Read> -> read ( [VarName] ) */
void imp_parse_read(imp_parser *p)
{
    apply(p, RULE_READ);
    advance(p);
    imp_parse_parenthesized(p, parse_variable);
}

/* <Comp> -> = | >= | > | <= | < | <> */
void imp_parse_comp(imp_parser *p)
{
    static const imp_choice comparisons[] = {
        {IMP_TOKEN_EQUAL, RULE_EQUAL},
        {IMP_TOKEN_GREATER_EQUAL, RULE_GREATER_EQUAL},
        {IMP_TOKEN_GREATER, RULE_GREATER},
        {IMP_TOKEN_LESS_EQUAL, RULE_LESS_EQUAL},
        {IMP_TOKEN_LESS, RULE_LESS},
        {IMP_TOKEN_NOT_EQUAL, RULE_NOT_EQUAL},
        {0},
    };
    if (!imp_accept_choice(p, comparisons))
        imp_report_unexpected(p);
}
