#include <imp/frontend.h>

#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "engine/kept_imports.h"

#include <imp/checker.h>
#include <imp/folder.h>

static imp_status derive(const imp_source *source, const imp_options *options,
                         imp_diagnostics *diagnostics, imp_stopwatch *stopwatch,
                         imp_derivation **derivation)
{
    imp_tokens *tokens;
    imp_status status = imp_scan_with_options(source, options, diagnostics, &tokens);
    imp_stopwatch_lap(stopwatch, "scan");
    if (tokens) {
        status = imp_parse(tokens, diagnostics, derivation);
        imp_stopwatch_lap(stopwatch, "parse");
    }
    imp_tokens_free(tokens);
    return status;
}

/* For a caller that wants no folding: the folder's warnings came from a tree of its own. */
static imp_status build_unfolded(const imp_derivation *derivation, imp_kept_imports *imports,
                                 imp_ast **ast)
{
    imp_ast_free(*ast);
    const imp_status status = imp_ast_build(derivation, ast);
    return status == IMP_OK ? imp_check(*ast, imp_replay_imports(imports), NULL) : status;
}

imp_status imp_analyze(const imp_source *source, const imp_options *options,
                       imp_diagnostics *diagnostics, imp_ast **ast)
{
    if (ast)
        *ast = NULL;
    if (!source)
        return imp_report_null(diagnostics, __func__);
    const imp_settings *settings = &imp_options_or_default(options)->settings;
    imp_stopwatch stopwatch = imp_stopwatch_start(settings);
    imp_derivation *derivation = NULL;
    imp_ast *result = NULL;
    const bool is_built_twice = !settings->fold && ast;
    imp_kept_imports imports;
    if (is_built_twice)
        options = imp_keep_imports(&imports, imp_options_or_default(options));

    imp_status status = derive(source, options, diagnostics, &stopwatch, &derivation);
    if (status == IMP_OK) {
        status = imp_ast_build(derivation, &result);
        imp_stopwatch_lap(&stopwatch, "ast");
    }
    if (status == IMP_OK) {
        status = imp_check(result, options, diagnostics);
        imp_stopwatch_lap(&stopwatch, "check");
    }
    if (status == IMP_OK) {
        status = imp_fold(result, diagnostics);
        if (status == IMP_OK && is_built_twice)
            status = build_unfolded(derivation, &imports, &result);
        imp_stopwatch_lap(&stopwatch, "fold");
    }
    imp_derivation_free(derivation);
    if (is_built_twice)
        imp_kept_imports_free(&imports);

    if (ast && status == IMP_OK)
        *ast = result;
    else
        imp_ast_free(result);
    return status;
}
