/* The shapes of production that every dialect has: choices and brackets. */
#include "front/parser/parser.h"

#include "front/parser/errors.h"

/* The production that a terminal selects, which is the same in every dialect. */
static const imp_rule rule_of[IMP_TOKEN_KIND_COUNT] = {
    [IMP_TOKEN_NAME] = RULE_VARIABLE,
    [IMP_TOKEN_NUMBER] = RULE_NUMBER,
    [IMP_TOKEN_STRING] = RULE_STRING,
    [IMP_TOKEN_TRUE] = RULE_TRUE,
    [IMP_TOKEN_FALSE] = RULE_FALSE,
    [IMP_TOKEN_PLUS] = RULE_PLUS,
    [IMP_TOKEN_MINUS] = RULE_MINUS,
    [IMP_TOKEN_TIMES] = RULE_TIMES,
    [IMP_TOKEN_DIVIDE] = RULE_DIVIDE,
    [IMP_TOKEN_REMAINDER] = RULE_REMAINDER,
    [IMP_TOKEN_BIT_AND] = RULE_BIT_AND,
    [IMP_TOKEN_BIT_OR] = RULE_BIT_OR,
    [IMP_TOKEN_TILDE] = RULE_BIT_XOR,
    [IMP_TOKEN_SHIFT_LEFT] = RULE_SHIFT_LEFT,
    [IMP_TOKEN_SHIFT_RIGHT] = RULE_SHIFT_RIGHT,
    [IMP_TOKEN_SHIFT_RIGHT_UNSIGNED] = RULE_SHIFT_RIGHT_UNSIGNED,
    [IMP_TOKEN_EQUAL] = RULE_EQUAL,
    [IMP_TOKEN_NOT_EQUAL] = RULE_NOT_EQUAL,
    [IMP_TOKEN_LESS] = RULE_LESS,
    [IMP_TOKEN_LESS_EQUAL] = RULE_LESS_EQUAL,
    [IMP_TOKEN_GREATER] = RULE_GREATER,
    [IMP_TOKEN_GREATER_EQUAL] = RULE_GREATER_EQUAL,
    [IMP_TOKEN_IN] = RULE_IN,
    [IMP_TOKEN_AND] = RULE_AND,
    [IMP_TOKEN_OR] = RULE_OR,
    [IMP_TOKEN_BREAK] = RULE_BREAK,
    [IMP_TOKEN_CONTINUE] = RULE_CONTINUE,
};

bool imp_make_room_for_steps(imp_parser *p, size_t count)
{
    imp_steps steps = imp_steps_of(p);
    if (!IMP_VECTOR_RESERVE(&p->tokens->source->allocator, &steps, count)) {
        p->reporter.out_of_memory = true;
        return false;
    }
    p->first_step = steps.items;
    p->next_step = steps.items + steps.count;
    p->end_of_steps = steps.items + steps.capacity;
    return true;
}

void imp_take_choice(imp_parser *p)
{
    const imp_rule rule = rule_of[p->kind];
    advance(p);
    apply(p, rule);
}

IMP_NOINLINE static void give_up_on_nesting(imp_parser *p, const imp_token *opener)
{
    if (p->kind == IMP_TOKEN_END_OF_FILE && p->last_error == p->token)
        return; /* it has given up already */
    imp_report_error(&p->reporter, IMP_CODE_NESTING_LIMIT, opener->span,
                     "nesting is deeper than the limit of %d", IMP_MAX_NESTING);
    imp_report_help(&p->reporter,
                    p->dialect == IMP_DIALECT_IMPX
                        ? "statements, brackets, fields, prefix operators and the arms of a choice "
                          "count together"
                        : "statements, parentheses and prefix operators count together");
    p->token = &p->tokens->list.items[p->tokens->list.count - 1];
    p->kind = IMP_TOKEN_END_OF_FILE;
    p->last_error = p->token;
    p->in_panic_mode = true;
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
