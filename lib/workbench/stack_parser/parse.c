#include "workbench/stack_parser/parse.h"

#include "base/source/source.h"
#include "render/tree/unfold.h"

/* `tokens` is NULL for text that has yet to be split. */
static imp_status parse_input(const imp_analysis *analysis, const imp_source *source,
                              const imp_tokens *tokens, imp_diagnostics *diagnostics,
                              imp_stack_parse **parse)
{
    *parse = NULL;
    if (!imp_analysis_is_ll1(analysis))
        return imp_report_misuse(diagnostics, "the stack parser needs an LL(1) grammar");
    imp_stack_parse *result = imp_allocate(&analysis->grammar->allocator, 1, sizeof *result);
    if (!result)
        return IMP_NO_MEMORY;
    result->analysis = imp_analysis_share(analysis);
    result->source = imp_source_share(source);
    imp_reporter reporter = imp_reporter_for(diagnostics, source);
    if (tokens ? imp_input_from_tokens(result, tokens) : imp_input_from_text(result))
        imp_run_stack_parser(result, &reporter);
    else
        reporter.out_of_memory = true;
    if (reporter.out_of_memory) {
        imp_stack_parse_free(result);
        return IMP_NO_MEMORY;
    }
    *parse = result;
    return result->accepted ? IMP_OK : IMP_REJECTED;
}

imp_status imp_stack_parse_tokens(const imp_analysis *analysis, const imp_tokens *tokens,
                                  imp_diagnostics *diagnostics, imp_stack_parse **parse)
{
    if (parse)
        *parse = NULL;
    if (!analysis || !tokens || !parse)
        return imp_report_null(diagnostics, __func__);
    return parse_input(analysis, imp_tokens_source(tokens), tokens, diagnostics, parse);
}

imp_status imp_stack_parse_text(const imp_analysis *analysis, const imp_source *source,
                                imp_diagnostics *diagnostics, imp_stack_parse **parse)
{
    if (parse)
        *parse = NULL;
    if (!analysis || !source || !parse)
        return imp_report_null(diagnostics, __func__);
    return parse_input(analysis, source, NULL, diagnostics, parse);
}

imp_stack_parse *imp_stack_parse_share(const imp_stack_parse *parse)
{
    imp_owners_add(&parse->owners);
    return (imp_stack_parse *)parse;
}

void imp_stack_parse_free(imp_stack_parse *parse)
{
    if (!parse || !imp_owners_remove(&parse->owners))
        return;
    imp_analysis *analysis = parse->analysis;
    const imp_allocator *allocator = &analysis->grammar->allocator;
    imp_source_free(parse->source);
    IMP_VECTOR_FREE(allocator, &parse->input);
    IMP_VECTOR_FREE(allocator, &parse->spans);
    IMP_VECTOR_FREE(allocator, &parse->rules);
    imp_deallocate(allocator, parse);
    imp_analysis_free(analysis);
}

bool imp_stack_parse_accepted(const imp_stack_parse *parse)
{
    return parse && parse->accepted;
}

size_t imp_stack_parse_length(const imp_stack_parse *parse)
{
    return parse ? parse->rules.count : 0;
}

uint32_t imp_stack_parse_rule(const imp_stack_parse *parse, size_t step)
{
    return parse && step < parse->rules.count ? parse->rules.items[step] : 0;
}

imp_status imp_tree_from_stack_parse(const imp_stack_parse *parse, imp_diagnostics *diagnostics,
                                     imp_tree **tree)
{
    if (tree)
        *tree = NULL;
    if (!parse || !tree)
        return imp_report_null(diagnostics, __func__);
    if (!parse->accepted)
        return imp_report_misuse(diagnostics, "an input that was rejected has no tree");
    const imp_leftmost derivation = {parse->rules.items, parse->rules.count, parse->spans.items,
                                     parse->spans.count - 1};
    return imp_tree_unfold(parse->analysis->grammar, parse->source, derivation, diagnostics, tree);
}
