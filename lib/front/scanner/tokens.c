#include "front/scanner/tokens.h"

imp_tokens *imp_tokens_share(const imp_tokens *tokens)
{
    imp_owners_add(&tokens->owners);
    return (imp_tokens *)tokens;
}

void imp_tokens_free(imp_tokens *tokens)
{
    if (!tokens || !imp_owners_remove(&tokens->owners))
        return;
    const imp_allocator allocator = tokens->source->allocator;
    IMP_VECTOR_FREE(&allocator, &tokens->list);
    IMP_VECTOR_FREE(&allocator, &tokens->symbols);
    imp_names_free(&allocator, &tokens->words);
    imp_source_free(tokens->source);
    imp_deallocate(&allocator, tokens);
}

const imp_source *imp_tokens_source(const imp_tokens *tokens)
{
    return tokens->source;
}

imp_dialect imp_tokens_dialect(const imp_tokens *tokens)
{
    return tokens->dialect;
}

size_t imp_tokens_count(const imp_tokens *tokens)
{
    return tokens->list.count - 1;
}

static const imp_token *token_at(const imp_tokens *tokens, size_t index)
{
    const size_t count = imp_tokens_count(tokens);
    return &tokens->list.items[index < count ? index : count];
}

imp_token_kind imp_tokens_kind(const imp_tokens *tokens, size_t index)
{
    return (imp_token_kind)token_at(tokens, index)->kind;
}

imp_span imp_tokens_span(const imp_tokens *tokens, size_t index)
{
    return token_at(tokens, index)->span;
}

size_t imp_tokens_symbol_count(const imp_tokens *tokens)
{
    return tokens->symbols.count;
}

const char *imp_tokens_symbol_name(const imp_tokens *tokens, size_t index)
{
    return index < tokens->symbols.count ? tokens->symbols.items[index].name->text : NULL;
}

imp_span imp_tokens_symbol_span(const imp_tokens *tokens, size_t index)
{
    return index < tokens->symbols.count ? tokens->symbols.items[index].first_use : (imp_span){0};
}
