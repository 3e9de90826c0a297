/* The public stages from a source to its AST. Each chooses a front end: the hand-written one of a
 * dialect, in front/, or the table-driven one of a described language, in language/programs/. */
#include "base/options/options.h"
#include "engine/language_guess.h"
#include "front/ast/ast.h"
#include "front/parser/derivation.h"
#include "language/programs/front_end.h"

imp_status imp_scan_with_options(const imp_source *source, const imp_options *options,
                                 imp_diagnostics *diagnostics, imp_tokens **tokens)
{
    if (tokens)
        *tokens = NULL;
    if (!source || !tokens)
        return imp_report_null(diagnostics, __func__);
    if (imp_options_language(options))
        return imp_scan_language(source, options->language, false, diagnostics, tokens);
    const imp_dialect dialect = imp_options_dialect(options);
    imp_language *language = NULL;
    imp_status status =
        dialect == IMP_DIALECT_AUTO ? imp_guess_language(source, diagnostics, &language) : IMP_OK;
    if (status == IMP_OK)
        status = language ? imp_scan_language(source, language, false, diagnostics, tokens)
                          : imp_scan(source, dialect, diagnostics, tokens);
    imp_language_free(language);
    return status;
}

imp_status imp_parse(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                     imp_derivation **derivation)
{
    if (derivation)
        *derivation = NULL;
    if (!tokens || !derivation)
        return imp_report_null(diagnostics, __func__);
    if (tokens->language)
        return imp_parse_language(tokens, diagnostics, derivation);
    const imp_status status = imp_parse_dialect(tokens, diagnostics, derivation);
    const bool may_be_foreign = tokens->dialect_was_detected && tokens->dialect != IMP_DIALECT_IMPX;
    return status == IMP_REJECTED && diagnostics && may_be_foreign
               ? imp_suggest_language(tokens->source, diagnostics)
               : status;
}

imp_status imp_ast_build(const imp_derivation *derivation, imp_ast **ast)
{
    if (ast)
        *ast = NULL;
    if (!derivation || !ast)
        return IMP_MISUSE;
    const imp_tokens *tokens = derivation->tokens;
    /* Most tokens become a node, and the rest leave room for those that the checker adds. */
    imp_ast *result = imp_ast_with_room(&tokens->source->allocator, tokens->list.count);
    if (!result)
        return IMP_NO_MEMORY;
    result->sources.first = imp_source_share(tokens->source);
    result->is_typed = tokens->dialect == IMP_DIALECT_IMPX;
    result->root->span = (imp_span){0, (uint32_t)imp_source_length(tokens->source)};
    (tokens->language ? imp_build_language : imp_build_dialect)(derivation, result);
    const imp_status status = result->failure;
    if (status == IMP_OK)
        *ast = result;
    else
        imp_ast_free(result);
    return status;
}
