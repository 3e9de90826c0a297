/* The entry points: each sets up a parser, and calls the function of a start symbol. */
#include "front/parser/start.h"

enum {
    STEPS_PER_TOKEN = 5 /* a little more than is usual */
};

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

    imp_parser p = {.tokens = tokens,
                    .dialect = tokens->dialect,
                    .is_formula = is_formula,
                    .reporter = imp_reporter_for(diagnostics, tokens->source),
                    .token = tokens->list.items,
                    .kind = (imp_token_kind)tokens->list.items[0].kind};
    if (imp_make_room_for_steps(&p, STEPS_PER_TOKEN * tokens->list.count))
        (is_formula ? imp_parse_impx_formula : parse_program)(&p);
    result->steps = imp_steps_of(&p);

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
