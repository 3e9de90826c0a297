#include "workbench/transform/draft.h"

#include <string.h>

enum {
    LEAST_ALLOWANCE = 20000,
    ALLOWANCE_PER_SYMBOL = 20,
    WORK_PER_STEP = 25 * IMP_MAX_GRAMMAR_SIZE,
    LONGEST_REASON = 4 * IMP_MAX_SYMBOL_LENGTH + 200,
};

void *imp_draft_take(imp_draft *draft, size_t count, size_t size)
{
    void *memory = imp_arena_allocate(draft->allocator, &draft->arena, count * size);
    imp_draft_allocated(draft, memory != NULL);
    return memory;
}

void imp_draft_allow(imp_draft *draft, size_t size)
{
    /* Thousands of hopeless parts must not each use up the whole of the least allowance. */
    const size_t least = draft->work < WORK_PER_STEP ? LEAST_ALLOWANCE : 0;
    draft->work_limit = draft->work + least + ALLOWANCE_PER_SYMBOL * size;
}

void imp_draft_allow_all(imp_draft *draft)
{
    draft->work_limit = draft->work + WORK_PER_STEP;
}

bool imp_draft_can_go_on(const imp_draft *draft)
{
    return !draft->reporter->out_of_memory && draft->work <= draft->work_limit;
}

imp_body imp_draft_join(imp_draft *draft, imp_body left, imp_body right)
{
    const uint32_t length = left.length + right.length;
    imp_grammar_symbol *symbols = imp_draft_take(draft, length, sizeof *symbols);
    if (!symbols)
        return (imp_body){draft->original->rules[1].body, 0};
    memcpy(symbols, left.symbols, left.length * sizeof *symbols);
    memcpy(symbols + left.length, right.symbols, right.length * sizeof *symbols);
    draft->work += length;
    return (imp_body){symbols, length};
}

imp_body imp_draft_body(imp_draft *draft, const imp_grammar_symbol *symbols, uint32_t length)
{
    return imp_draft_join(draft, (imp_body){symbols, length}, (imp_body){symbols, 0});
}

void imp_draft_append(imp_draft *draft, imp_bodies *bodies, imp_body body)
{
    if (bodies->count == bodies->capacity) {
        const size_t capacity = 2 * bodies->capacity + 2;
        imp_body *items = imp_draft_take(draft, capacity, sizeof *items);
        if (!items)
            return;
        for (size_t i = 0; i < bodies->count; i++)
            items[i] = bodies->items[i];
        bodies->items = items;
        bodies->capacity = capacity;
    }
    bodies->items[bodies->count++] = body;
    draft->work++;
}

void imp_draft_install(imp_draft *draft, imp_grammar_symbol head, imp_bodies bodies)
{
    draft->symbols.items[head].bodies = bodies;
}

void imp_draft_substitute(imp_draft *draft, imp_body body, imp_bodies replacements,
                          imp_bodies *bodies)
{
    for (size_t i = 0; i < replacements.count && imp_draft_can_go_on(draft); i++)
        imp_draft_append(draft, bodies,
                         imp_draft_join(draft, replacements.items[i], imp_body_after(body, 1)));
}

imp_bodies imp_draft_distinct(imp_draft *draft, imp_bodies bodies)
{
    if (bodies.count < 2)
        return bodies;
    imp_bodies distinct = {0};
    imp_names seen = {0};
    for (size_t i = 0; i < bodies.count; i++) {
        const imp_body body = bodies.items[i];
        const imp_name *name = imp_names_intern(draft->allocator, &seen, (const char *)body.symbols,
                                                body.length * sizeof *body.symbols);
        if (imp_draft_allocated(draft, name != NULL) && name->id == distinct.count)
            imp_draft_append(draft, &distinct, body);
    }
    imp_names_free(draft->allocator, &seen);
    return distinct;
}

size_t imp_bodies_size(imp_bodies bodies)
{
    size_t size = bodies.count;
    for (size_t i = 0; i < bodies.count; i++)
        size += bodies.items[i].length;
    return size;
}

IMP_PRINTF(2, 0)
static const char *add_reason(imp_draft *draft, const char *format, va_list arguments)
{
    char text[LONGEST_REASON];
    (void)vsnprintf(text, sizeof text, format, arguments);
    imp_reasons *reasons = draft->reasons;
    const char *copy = imp_arena_copy_text(draft->allocator, &reasons->arena, text, strlen(text));
    imp_draft_allocated(draft, copy && IMP_VECTOR_PUSH(draft->allocator, &reasons->list, copy));
    return copy;
}

void imp_draft_explain(imp_draft *draft, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_reason(draft, format, arguments);
    va_end(arguments);
}

void imp_draft_warn(imp_draft *draft, imp_code code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *reason = add_reason(draft, format, arguments);
    va_end(arguments);
    if (reason)
        imp_report_warning(draft->reporter, code, IMP_NOWHERE, "%s", reason);
}

static imp_loose_kind kind_of(const imp_grammar *grammar, imp_grammar_symbol symbol)
{
    if (symbol == imp_grammar_end_symbol(grammar))
        return IMP_LOOSE_END;
    return imp_is_nonterminal(grammar, symbol) ? IMP_LOOSE_NONTERMINAL : IMP_LOOSE_TERMINAL;
}

bool imp_draft_start(imp_draft *draft, const imp_grammar *original, imp_reporter *reporter,
                     imp_reasons *reasons)
{
    *draft = (imp_draft){.allocator = &original->allocator,
                         .original = original,
                         .reporter = reporter,
                         .reasons = reasons};
    if (!imp_draft_allocated(draft, imp_facts_find(original, &draft->facts) &&
                                        IMP_VECTOR_RESERVE(draft->allocator, &draft->symbols,
                                                           original->symbol_count)))
        return false;
    for (imp_grammar_symbol symbol = 0; symbol < original->symbol_count; symbol++) {
        const imp_symbol_entry *entry = &original->symbols[symbol];
        draft->symbols.items[draft->symbols.count++] = (imp_draft_symbol){
            .loose = {kind_of(original, symbol), entry->name, entry->spelling, entry->traits},
            .origin = symbol,
            .last = symbol,
        };
    }
    for (uint32_t number = 1; number <= original->rule_count; number++) {
        const imp_grammar_rule *rule = &original->rules[number];
        imp_draft_symbol *head = &draft->symbols.items[rule->head];
        imp_draft_append(draft, &head->bodies, (imp_body){rule->body, rule->length});
        head->original_bodies = head->bodies;
    }
    imp_draft_allow_all(draft);
    return imp_draft_can_go_on(draft);
}

void imp_draft_free(imp_draft *draft)
{
    imp_facts_free(draft->allocator, &draft->facts);
    imp_arena_free(draft->allocator, &draft->arena);
    imp_names_free(draft->allocator, &draft->names);
    IMP_VECTOR_FREE(draft->allocator, &draft->symbols);
    IMP_VECTOR_FREE(draft->allocator, &draft->serials);
}
