#include "language/programs/builder.h"

typedef struct value {
    uint32_t first_item;
    uint32_t first_token;
    bool is_open;     /* it holds an operator or a tail */
    bool has_operand; /* or else no operator in it can be applied yet */
} value;

typedef struct replay {
    imp_builder builder;
    uint32_t token; /* the next one */
    uint32_t end;   /* of the tokens that were taken, without any that are ignored */
    IMP_VECTOR(imp_item) items;
    IMP_VECTOR(value) values;
    IMP_VECTOR(const imp_scheme_entry *) suspended; /* where the outer schemes go on */
} replay;

static void skip_ignored(replay *r)
{
    while (r->builder.tokens->list.items[r->token].is_ignored)
        r->token++;
}

static bool take_token(replay *r, imp_operator operation)
{
    const imp_allocator *allocator = &r->builder.ast->allocator;
    const uint32_t token = r->token;
    const imp_token_kind kind = (imp_token_kind)r->builder.tokens->list.items[token].kind;
    const bool is_leaf = kind == IMP_TOKEN_NAME || kind == IMP_TOKEN_NUMBER;
    if (!IMP_VECTOR_PUSH(
            allocator, &r->values,
            (value){(uint32_t)r->items.count, token, operation != IMP_OPERATOR_NONE, is_leaf}))
        return false;
    if (kind != IMP_TOKEN_END_OF_FILE)
        r->end = ++r->token;
    skip_ignored(r);
    if (operation != IMP_OPERATOR_NONE)
        return IMP_VECTOR_PUSH(allocator, &r->items,
                               (imp_item){(uint8_t)imp_item_for(operation), (uint8_t)operation,
                                          token, token + 1, NULL, NULL});
    return !is_leaf || IMP_VECTOR_PUSH(allocator, &r->items, imp_build_leaf(&r->builder, token));
}

/* Leaves the items of the operands that an action picks, in its order. */
static bool pick(replay *r, const imp_semantic_action *action, const value *symbols)
{
    const size_t end = r->items.count;
    const size_t first = symbols[0].first_item;
    if (!IMP_VECTOR_RESERVE(&r->builder.ast->allocator, &r->items, end - first))
        return false;
    for (uint32_t i = 0; i < action->pick_count; i++) {
        const uint32_t at = action->picks[i];
        for (size_t item = symbols[at].first_item;
             item < (at + 1 < action->length ? symbols[at + 1].first_item : end); item++)
            r->items.items[r->items.count++] = r->items.items[item];
    }
    for (size_t item = end; item < r->items.count; item++)
        r->items.items[first + item - end] = r->items.items[item];
    r->items.count -= end - first;
    return true;
}

/* Returns whether the row is still open. */
static bool apply_operators(replay *r, size_t first, bool is_tail)
{
    imp_item *row = r->items.items + first;
    size_t count = 0;
    for (size_t i = 0; i < r->items.count - first; i++)
        count = imp_add_item(&r->builder, row, count, row[i], is_tail);
    r->items.count = first + count;
    bool is_open = false;
    for (size_t i = 0; i < count; i++)
        is_open |=
            !imp_is_operand((imp_item_kind)row[i].kind) && row[i].kind != IMP_ITEM_STATEMENTS;
    return is_open;
}

static bool run_action(replay *r, const imp_semantic_action *action)
{
    const imp_allocator *allocator = &r->builder.ast->allocator;
    if (!IMP_VECTOR_RESERVE(allocator, &r->values, 1) ||
        !IMP_VECTOR_RESERVE(allocator, &r->items, 1))
        return false;
    r->values.count -= action->length;
    value *result = &r->values.items[r->values.count++];
    if (action->length == 0)
        *result = (value){(uint32_t)r->items.count, r->token, false, false};
    for (uint32_t i = 1; i < action->length; i++) {
        result->is_open |= result[i].is_open;
        result->has_operand |= result[i].has_operand;
    }
    if (action->pick_count > 0 && !pick(r, action, result))
        return false;
    if (result->is_open && result->has_operand)
        result->is_open = apply_operators(r, result->first_item, action->is_tail);

    imp_item *row = r->items.items + result->first_item;
    const size_t count = r->items.count - result->first_item;
    const imp_item whole = {.start = result->first_token,
                            .end = r->end > result->first_token ? r->end : result->first_token};
    if (action->meaning != IMP_MEANING_DEFAULT) {
        row[0] = imp_build_meaning(&r->builder, action->meaning, row, count, whole);
        r->items.count = result->first_item + 1;
        result->is_open = false;
        result->has_operand = true;
    } else if (count == 1 && imp_is_operand((imp_item_kind)row[0].kind)) {
        row[0].start = whole.start;
        row[0].end = whole.end;
    }
    return true;
}

static bool follow_schemes(replay *r, const uint16_t *rule)
{
    const imp_language *language = r->builder.language;
    for (const imp_scheme_entry *next = language->schemes[*rule++];;) {
        const imp_scheme_entry entry = *next++;
        bool succeeded = true;
        if (entry.kind == IMP_SCHEME_NONTERMINAL) {
            succeeded = next->kind == IMP_SCHEME_END ||
                        IMP_VECTOR_PUSH(&r->builder.ast->allocator, &r->suspended, next);
            next = language->schemes[*rule++];
        } else if (entry.kind == IMP_SCHEME_TERMINAL) {
            succeeded = take_token(r, (imp_operator)entry.operand);
        } else if (entry.kind == IMP_SCHEME_ACTION) {
            succeeded = run_action(r, &language->actions[entry.operand]);
        } else if (r->suspended.count > 0) {
            next = r->suspended.items[--r->suspended.count];
        } else {
            return true;
        }
        if (!succeeded || r->builder.ast->failure != IMP_OK)
            return false;
    }
}

static void mark_undeclared(const imp_builder *b)
{
    for (size_t i = 0; i < b->tokens->words.by_id.count && b->language->has_declarations; i++) {
        if (b->words[i].first_use && !b->words[i].is_declared) {
            imp_set_fact(b->words[i].first_use, IMP_IS_UNDECLARED, true);
            imp_set_fact(b->ast->root, IMP_IS_UNDECLARED, true);
        }
    }
}

void imp_build_language(const imp_derivation *derivation, imp_ast *ast)
{
    const imp_tokens *tokens = derivation->tokens;
    replay r = {.builder = {tokens->language, tokens, ast,
                            .words = imp_allocate(&ast->allocator, tokens->words.by_id.count,
                                                  sizeof(imp_word_facts))}};
    ast->prints_state = !tokens->language->has_print;
    skip_ignored(&r);
    if (r.builder.words && follow_schemes(&r, derivation->rules.items)) {
        imp_finish_program(&r.builder,
                           imp_build_meaning(&r.builder, IMP_MEANING_SEQUENCE, r.items.items,
                                             r.items.count, (imp_item){0}));
        mark_undeclared(&r.builder);
    } else {
        ast->failure = IMP_NO_MEMORY;
    }
    imp_deallocate(&ast->allocator, r.builder.words);
    IMP_VECTOR_FREE(&ast->allocator, &r.items);
    IMP_VECTOR_FREE(&ast->allocator, &r.values);
    IMP_VECTOR_FREE(&ast->allocator, &r.suspended);
}
