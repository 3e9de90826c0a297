#include "front/scanner/tokens.h"
#include "front/scanner/lexicon.h"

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
    imp_language_free(tokens->language);
    imp_source_free(tokens->source);
    imp_deallocate(&allocator, tokens);
}

const imp_source *imp_tokens_source(const imp_tokens *tokens)
{
    return tokens ? tokens->source : NULL;
}

imp_dialect imp_tokens_dialect(const imp_tokens *tokens)
{
    return tokens ? tokens->dialect : IMP_DIALECT_AUTO;
}

size_t imp_tokens_count(const imp_tokens *tokens)
{
    return tokens ? tokens->list.count - 1 : 0;
}

static const imp_token *token_at(const imp_tokens *tokens, size_t index)
{
    const size_t count = imp_tokens_count(tokens);
    return &tokens->list.items[index < count ? index : count];
}

imp_token_kind imp_tokens_kind(const imp_tokens *tokens, size_t index)
{
    if (!tokens)
        return IMP_TOKEN_END_OF_FILE;
    const imp_token *token = token_at(tokens, index);
    return token->is_guessed ? IMP_TOKEN_INVALID : (imp_token_kind)token->kind;
}

imp_span imp_tokens_span(const imp_tokens *tokens, size_t index)
{
    return tokens ? token_at(tokens, index)->span : (imp_span){0};
}

static imp_term term_at(const imp_tokens *tokens, size_t index)
{
    const imp_token_kind kind = imp_tokens_kind(tokens, index);
    if (kind == IMP_TOKEN_END_OF_FILE || kind == IMP_TOKEN_INVALID)
        return (imp_term){0};
    if (tokens->language)
        return tokens->vocabulary->terms[imp_term_of(tokens->vocabulary, token_at(tokens, index))];
    return (imp_term){token_at(tokens, index)->is_marked
                          ? imp_marked_terminal(kind)
                          : imp_token_terminal(tokens->dialect, kind),
                      imp_token_unit(tokens->dialect, kind)};
}

const char *imp_tokens_unit(const imp_tokens *tokens, size_t index)
{
    return term_at(tokens, index).unit;
}

const char *imp_tokens_terminal(const imp_tokens *tokens, size_t index)
{
    return term_at(tokens, index).name;
}

const imp_language *imp_tokens_language(const imp_tokens *tokens)
{
    return tokens ? tokens->language : NULL;
}

size_t imp_tokens_symbol_count(const imp_tokens *tokens)
{
    return tokens ? tokens->symbols.count : 0;
}

const char *imp_tokens_symbol_name(const imp_tokens *tokens, size_t index)
{
    return tokens && index < tokens->symbols.count ? tokens->symbols.items[index].name->text : NULL;
}

imp_span imp_tokens_symbol_span(const imp_tokens *tokens, size_t index)
{
    return tokens && index < tokens->symbols.count ? tokens->symbols.items[index].first_use
                                                   : (imp_span){0};
}
