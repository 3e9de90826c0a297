/* The shapes of production that every dialect has: choices, tails and brackets. */
#include "front/parser/parser.h"

#include "front/parser/errors.h"

bool imp_accept_choice(imp_parser *p, const imp_choice *choices)
{
    for (; choices->token != IMP_TOKEN_END_OF_FILE; choices++) {
        if (accept(p, choices->token)) {
            apply(p, choices->rule);
            return true;
        }
    }
    return false;
}

void imp_parse_tail(imp_parser *p, const imp_choice *operators, imp_parse_function *operand,
                    imp_rule end)
{
    while (imp_accept_choice(p, operators))
        operand(p);
    apply(p, end);
}

IMP_NOINLINE static void give_up_on_nesting(imp_parser *p, const imp_token *opener)
{
    imp_report_error(&p->reporter, IMP_CODE_NESTING_LIMIT, opener->span,
                     "nesting is deeper than the limit of %d", IMP_MAX_NESTING);
    imp_report_help(&p->reporter, "statements, parentheses and prefix operators count together");
    p->token = &p->tokens->list.items[p->tokens->list.count - 1];
    p->kind = IMP_TOKEN_END_OF_FILE;
    p->last_error = p->token;
    p->lost = true;
}

void imp_parse_nested(imp_parser *p, const imp_token *opener, imp_parse_function *inner)
{
    if (p->nesting == IMP_MAX_NESTING) {
        give_up_on_nesting(p, opener);
        return;
    }
    p->nesting++;
    inner(p);
    p->nesting--;
}

static void expect_bracket(imp_parser *p, const imp_token *opener)
{
    const imp_token_kind closer =
        opener->kind == IMP_TOKEN_LEFT_PAREN ? IMP_TOKEN_RIGHT_PAREN : IMP_TOKEN_RIGHT_BRACKET;
    if (accept(p, closer))
        return;
    imp_report_unclosed(p, opener, closer);
    p->orphans[closer]++;
}

void imp_parse_bracketed(imp_parser *p, imp_parse_function *inner)
{
    const imp_token *opener = p->token - 1;
    imp_parse_nested(p, opener, inner);
    expect_bracket(p, opener);
}

void imp_parse_parenthesized(imp_parser *p, imp_parse_function *inner)
{
    const imp_token *opener = p->token;
    if (!accept(p, IMP_TOKEN_LEFT_PAREN)) {
        imp_report_unexpected(p);
        return;
    }
    inner(p);
    expect_bracket(p, opener);
}

void imp_expect(imp_parser *p, imp_token_kind kind)
{
    if (at(p, kind) || imp_correct_keyword(p, set_of(kind)))
        advance(p);
    else
        imp_report_unexpected(p);
}
