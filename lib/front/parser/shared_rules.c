#include "front/parser/shared_rules.h"

#include "front/parser/errors.h"
#include "front/parser/recovery.h"
#include "front/parser/textbooks.h"

/* ( <List> ) | begin <List> end     an error production */
static void parse_group(imp_parser *p, imp_parse_function *list)
{
    imp_construct group;
    imp_open_construct(p, &group,
                       p->kind == IMP_TOKEN_BEGIN ? IMP_TOKEN_END : IMP_TOKEN_RIGHT_PAREN);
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
        if (is_in_set(p->kind, compound))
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
    if (!p->in_panic_mode)
        expression(p);
}

/* [VarName] | [Number] | ( <Expr> ) */
void imp_parse_simple_atom(imp_parser *p, imp_parse_function *expression)
{
    if (p->in_panic_mode || imp_accept_choice(p, TOKEN(NAME) | TOKEN(NUMBER)))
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
    if (!imp_accept_choice(p, COMPARISONS))
        imp_report_unexpected(p);
}
