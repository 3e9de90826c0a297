#include "front/parser/derivation.h"

void imp_derivation_free(imp_derivation *derivation)
{
    if (!derivation)
        return;
    const imp_allocator allocator = derivation->tokens->source->allocator;
    IMP_VECTOR_FREE(&allocator, &derivation->steps);
    IMP_VECTOR_FREE(&allocator, &derivation->rules);
    imp_tokens_free(derivation->tokens);
    imp_deallocate(&allocator, derivation);
}

const imp_tokens *imp_derivation_tokens(const imp_derivation *derivation)
{
    return derivation ? derivation->tokens : NULL;
}

size_t imp_derivation_length(const imp_derivation *derivation)
{
    return derivation ? derivation->steps.count + derivation->rules.count : 0;
}

uint32_t imp_derivation_rule(const imp_derivation *derivation, size_t step)
{
    if (step >= imp_derivation_length(derivation))
        return 0;
    const imp_tokens *tokens = derivation->tokens;
    return tokens->language ? derivation->rules.items[step]
                            : imp_rule_number(tokens->dialect, derivation->steps.items[step]);
}
