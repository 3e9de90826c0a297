/* The entry point, and the shapes of rule that every dialect has. */
#include "front/parser/parser.h"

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

static void parse_program(imp_parser *p)
{
    static imp_parse_function *const start_symbols[] = {
        [IMP_DIALECT_IMP] = imp_parse_imp_program,
        [IMP_DIALECT_FORTR_S] = imp_parse_fortr_s_program,
        [IMP_DIALECT_BRACE] = imp_parse_brace_program,
        [IMP_DIALECT_IMPX] = imp_parse_impx_program,
    };
    if (p->kind != IMP_TOKEN_END_OF_FILE ||
        (p->dialect == IMP_DIALECT_BRACE && !p->tokens->dialect_was_detected)) {
        start_symbols[p->dialect](p);
        return;
    }
    imp_report_error(&p->reporter, IMP_CODE_EMPTY_PROGRAM, (imp_span){0, 0},
                     "the file is empty: it holds no program");
    const char *opener = imp_token_terminal(p->dialect, IMP_TOKEN_BEGIN);
    if (opener)
        imp_report_help(&p->reporter, "a program starts with '%s'", opener);
}

static imp_status derive(const imp_tokens *tokens, bool is_formula, imp_diagnostics *diagnostics,
                         imp_derivation **derivation)
{
    imp_derivation *result = imp_allocate(&tokens->source->allocator, 1, sizeof *result);
    if (!result)
        return IMP_NO_MEMORY;
    result->tokens = imp_tokens_share(tokens);
    imp_number_rules(tokens->dialect, result->numbers);

    imp_parser p = {.derivation = result,
                    .tokens = tokens,
                    .dialect = tokens->dialect,
                    .is_formula = is_formula,
                    .reporter = imp_reporter_for(diagnostics, tokens->source),
                    .token = tokens->list.items,
                    .kind = (imp_token_kind)tokens->list.items[0].kind};
    (is_formula ? imp_parse_impx_formula : parse_program)(&p);

    imp_status status = imp_reporter_status(&p.reporter);
    if (status == IMP_OK && tokens->rejected)
        status = IMP_REJECTED;
    if (status == IMP_OK)
        *derivation = result;
    else
        imp_derivation_free(result);
    return status;
}

imp_status imp_parse_dialect(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                             imp_derivation **derivation)
{
    return derive(tokens, false, diagnostics, derivation);
}

imp_status imp_parse_formula(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                             imp_derivation **derivation)
{
    *derivation = NULL;
    return derive(tokens, true, diagnostics, derivation);
}
