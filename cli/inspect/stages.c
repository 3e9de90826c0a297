#include "inspect/stages.h"

#include <imp/bytecode.h>
#include <imp/folder.h>
#include <imp/frontend.h>

static bool needs_parse_tree(const inspect_settings *settings)
{
    return settings->shows[VIEW_STEPS] || settings->shows[VIEW_TREE] || settings->latex_path ||
           settings->html_path;
}

static bool needs_derivation(const inspect_settings *settings)
{
    return settings->shows[VIEW_DERIVATION] || needs_parse_tree(settings);
}

static bool needs_tokens(const inspect_settings *settings)
{
    return settings->shows[VIEW_TOKENS] || needs_derivation(settings);
}

static imp_status run_syntax(cli_session *session, inspect_stages *stages,
                             imp_diagnostics *diagnostics)
{
    const inspect_settings *settings = session->settings;
    imp_status status =
        imp_scan_with_options(stages->source, session->options, diagnostics, &stages->tokens);
    cli_end_stage(session, "scan");
    if (!stages->tokens || !needs_derivation(settings))
        return status;

    const imp_status parsed = imp_parse(stages->tokens, diagnostics, &stages->derivation);
    cli_end_stage(session, "parse");
    status = parsed == IMP_OK ? status : parsed;
    if (status != IMP_OK) {
        imp_derivation_free(stages->derivation);
        stages->derivation = NULL;
    }
    if (status != IMP_OK || !needs_parse_tree(settings))
        return status;

    status =
        imp_tree_from_derivation(stages->derivation, session->diagnostics, &stages->parse_tree);
    cli_end_stage(session, "tree");
    return status;
}

static imp_status build_syntax_tree(cli_session *session, inspect_stages *stages,
                                    imp_diagnostics *diagnostics)
{
    const inspect_settings *settings = session->settings;
    imp_options_set_fold(session->options, settings->folded);
    imp_ast *ast;
    imp_status status = imp_analyze(stages->source, session->options, diagnostics, &ast);
    if (status != IMP_OK)
        return status;
    status = imp_tree_from_ast(ast, session->diagnostics, &stages->syntax_tree);
    imp_ast_free(ast);
    cli_end_stage(session, "tree");
    return status;
}

/* Each pass starts from the source. The first goes furthest, so it alone reports. */
imp_status inspect_run_stages(cli_session *session, inspect_stages *stages)
{
    const inspect_settings *settings = session->settings;
    imp_diagnostics *diagnostics = session->diagnostics;
    imp_status status = IMP_OK;
    if (settings->shows[VIEW_BYTECODE] || settings->shows[VIEW_LOOPS] ||
        !(settings->shows[VIEW_AST] || needs_tokens(settings))) {
        status = imp_analyze(stages->source, session->options, diagnostics, &stages->program);
        diagnostics = NULL;
    }
    if (status == IMP_OK && settings->shows[VIEW_AST]) {
        status = build_syntax_tree(session, stages, diagnostics);
        diagnostics = NULL;
    }
    if ((status != IMP_OK && status != IMP_REJECTED) || !needs_tokens(settings))
        return status;
    const imp_status syntax = run_syntax(session, stages, diagnostics);
    return syntax == IMP_OK ? status : syntax;
}

bool inspect_has_view(const inspect_stages *stages, inspect_view view)
{
    const void *const results[VIEW_COUNT] = {
        [VIEW_TOKENS] = stages->tokens,    [VIEW_DERIVATION] = stages->derivation,
        [VIEW_STEPS] = stages->parse_tree, [VIEW_TREE] = stages->parse_tree,
        [VIEW_AST] = stages->syntax_tree,  [VIEW_BYTECODE] = stages->program,
        [VIEW_LOOPS] = stages->program,
    };
    return results[view] != NULL;
}

imp_status inspect_render(const cli_session *session, const inspect_stages *stages,
                          inspect_view view, imp_writer writer)
{
    const imp_format format = ((const inspect_settings *)session->settings)->format;
    switch (view) {
    case VIEW_TOKENS:
        return imp_tokens_render(stages->tokens, format, writer);
    case VIEW_DERIVATION:
        return imp_derivation_render(stages->derivation, format, writer);
    case VIEW_STEPS:
        return imp_tree_render_steps(stages->parse_tree, format, session->diagnostics, writer);
    case VIEW_TREE:
        return imp_tree_render(stages->parse_tree, format, session->diagnostics, writer);
    case VIEW_AST:
        return imp_tree_render(stages->syntax_tree, format, session->diagnostics, writer);
    case VIEW_BYTECODE:
        return imp_bytecode_render(stages->program, session->options, writer);
    case VIEW_LOOPS:
        imp_options_set_standalone(session->options, true); /* as imp-run and imp-build have it */
        return imp_loops_render(stages->program, session->options, writer);
    case VIEW_COUNT:
        break;
    }
    return IMP_MISUSE;
}

void inspect_free_stages(inspect_stages *stages)
{
    imp_ast_free(stages->program);
    imp_tree_free(stages->syntax_tree);
    imp_tree_free(stages->parse_tree);
    imp_derivation_free(stages->derivation);
    imp_tokens_free(stages->tokens);
    imp_source_free(stages->source);
}
