#include "render/tree/unfold.h"

#include "base/diagnostics/reporter.h"
#include "front/scanner/tokens.h"
#include "grammar/core/grammar.h"

static imp_status find_grammar(const imp_tokens *tokens, imp_grammar **grammar)
{
    if (!tokens->language)
        return imp_grammar_for_dialect(&tokens->source->allocator, tokens->dialect, grammar);
    *grammar = imp_grammar_share(imp_language_grammar(tokens->language));
    return IMP_OK;
}

imp_status imp_tree_from_derivation(const imp_derivation *derivation, imp_diagnostics *diagnostics,
                                    imp_tree **tree)
{
    if (tree)
        *tree = NULL;
    if (!derivation || !tree)
        return imp_report_null(diagnostics, __func__);
    const imp_tokens *tokens = imp_derivation_tokens(derivation);
    const imp_source *source = imp_tokens_source(tokens);
    const size_t rule_count = imp_derivation_length(derivation);
    size_t token_count = 0;
    uint32_t *rules = imp_allocate(&source->allocator, rule_count, sizeof *rules);
    imp_span *spans = imp_allocate(&source->allocator, imp_tokens_count(tokens), sizeof *spans);
    imp_grammar *grammar = NULL;
    imp_status status = rules && spans ? find_grammar(tokens, &grammar) : IMP_NO_MEMORY;
    if (status == IMP_OK) {
        for (size_t i = 0; i < rule_count; i++)
            rules[i] = imp_derivation_rule(derivation, i);
        for (size_t i = 0; i < imp_tokens_count(tokens); i++) {
            if (!tokens->list.items[i].is_ignored)
                spans[token_count++] = imp_tokens_span(tokens, i);
        }
        status =
            imp_tree_unfold(grammar, source, (imp_leftmost){rules, rule_count, spans, token_count},
                            diagnostics, tree);
    }
    imp_grammar_free(grammar);
    imp_deallocate(&source->allocator, rules);
    imp_deallocate(&source->allocator, spans);
    return status;
}
