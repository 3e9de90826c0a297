#include "language/programs/parser.h"

typedef IMP_VECTOR(imp_grammar_symbol) symbol_stack;

static imp_status derive(const imp_language *language, symbol_stack *stack,
                         imp_derivation *derivation)
{
    const imp_grammar *grammar = language->grammar;
    const imp_allocator *allocator = &derivation->tokens->source->allocator;
    const imp_token *token = derivation->tokens->list.items;
    if (!IMP_VECTOR_PUSH(allocator, stack, imp_grammar_end_symbol(grammar)) ||
        !IMP_VECTOR_PUSH(allocator, stack, 0))
        return IMP_NO_MEMORY;
    while (stack->count > 0) {
        while (token->is_ignored)
            token++;
        const uint32_t terminal = imp_terminal_of(language, token);
        imp_grammar_symbol top = stack->items[--stack->count];
        for (; imp_is_nonterminal(grammar, top); top = stack->items[--stack->count]) {
            const uint32_t number = imp_rule_for(language, top, terminal);
            if (number == 0)
                return IMP_REJECTED;
            const imp_grammar_rule *rule = &grammar->rules[number];
            if (!IMP_VECTOR_RESERVE(allocator, stack, rule->length) ||
                !IMP_VECTOR_PUSH(allocator, &derivation->rules, (uint16_t)number))
                return IMP_NO_MEMORY;
            for (uint32_t i = rule->length; i-- > 0;)
                stack->items[stack->count++] = rule->body[i];
        }
        if (top != grammar->nonterminal_count + terminal)
            return IMP_REJECTED;
        token += token->kind != IMP_TOKEN_END_OF_FILE;
    }
    return IMP_OK;
}

static imp_status explain(const imp_tokens *tokens, imp_diagnostics *diagnostics)
{
    const imp_allocator *allocator = &tokens->source->allocator;
    imp_table_parser p = {.language = tokens->language,
                          .tokens = tokens,
                          .reporter = imp_reporter_for(diagnostics, tokens->source)};
    imp_report_syntax_errors(&p);
    IMP_VECTOR_FREE(allocator, &p.stack);
    IMP_VECTOR_FREE(allocator, &p.overlay);
    IMP_VECTOR_FREE(allocator, &p.seen);
    return p.reporter.out_of_memory ? IMP_NO_MEMORY : IMP_REJECTED;
}

imp_status imp_parse_language(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                              imp_derivation **derivation)
{
    const imp_allocator *allocator = &tokens->source->allocator;
    imp_derivation *result = imp_allocate(allocator, 1, sizeof *result);
    if (!result)
        return IMP_NO_MEMORY;
    result->tokens = imp_tokens_share(tokens);
    symbol_stack stack = {0};
    imp_status status = derive(tokens->language, &stack, result);
    IMP_VECTOR_FREE(allocator, &stack);
    if (status == IMP_REJECTED && diagnostics)
        status = explain(tokens, diagnostics);
    if (status == IMP_OK && tokens->rejected)
        status = IMP_REJECTED;
    if (status == IMP_OK)
        *derivation = result;
    else
        imp_derivation_free(result);
    return status;
}
