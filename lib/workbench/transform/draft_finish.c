/* From a draft back to a grammar. */
#include "workbench/transform/draft.h"

typedef struct listing {
    imp_draft *draft;
    bool *used; /* by symbol */
    imp_grammar_symbol *pending;
    size_t used_count;
    size_t size;
    IMP_VECTOR(imp_grammar_rule) rules;
} listing;

static void use(listing *list, imp_grammar_symbol symbol)
{
    if (!list->used[symbol])
        list->pending[list->used_count++] = symbol;
    list->used[symbol] = true;
}

/* What was unreachable before is kept, since only the step `useless` removes that. */
static void mark_used(listing *list)
{
    const imp_draft *draft = list->draft;
    use(list, imp_grammar_end_symbol(draft->original));
    for (imp_grammar_symbol symbol = 0; symbol < draft->original->nonterminal_count; symbol++) {
        if (symbol == 0 ||
            !(draft->facts.reachable[symbol] || draft->symbols.items[symbol].dropped))
            use(list, symbol);
    }
    for (size_t i = 0; i < list->used_count; i++) {
        const imp_bodies bodies = imp_bodies_of(draft, list->pending[i]);
        for (size_t b = 0; b < bodies.count; b++) {
            for (uint32_t at = 0; at < bodies.items[b].length; at++)
                use(list, bodies.items[b].symbols[at]);
        }
    }
}

static void list_rules_of(listing *list, imp_grammar_symbol head)
{
    imp_draft *draft = list->draft;
    const imp_bodies bodies = imp_bodies_of(draft, head);
    if (!list->used[head]) {
        if (imp_is_nonterminal(draft->original, head) && !draft->symbols.items[head].dropped)
            imp_draft_explain(draft, "%s is no longer used", imp_draft_spelling(draft, head));
        return;
    }
    for (size_t b = 0; b < bodies.count; b++) {
        const imp_grammar_rule rule = {head, bodies.items[b].length, bodies.items[b].symbols};
        list->size += rule.length;
        imp_draft_allocated(draft, IMP_VECTOR_PUSH(draft->allocator, &list->rules, rule));
    }
}

static void list_rules(listing *list)
{
    const imp_draft *draft = list->draft;
    for (imp_grammar_symbol origin = 0; origin < draft->original->nonterminal_count; origin++) {
        imp_grammar_symbol head = origin;
        do {
            list_rules_of(list, head);
            head = draft->symbols.items[head].next;
        } while (head != 0);
    }
}

static imp_grammar *assemble(const listing *list)
{
    imp_draft *draft = list->draft;
    imp_loose_symbol *symbols = imp_draft_take(draft, draft->symbols.count, sizeof *symbols);
    if (draft->reporter->out_of_memory)
        return NULL;
    for (size_t s = 0; s < draft->symbols.count; s++)
        symbols[s] = draft->symbols.items[s].loose;
    const imp_grammar_parts parts = {
        .source = draft->original->source,
        .closer = draft->original->closer,
        .symbols = symbols,
        .symbol_count = draft->symbols.count,
        .rules = list->rules.items,
        .rule_count = list->rules.count,
    };
    return imp_grammar_assemble(draft->allocator, &parts);
}

static bool fits_limits(const listing *list)
{
    return list->rules.count <= IMP_MAX_GRAMMAR_RULES && list->size <= IMP_MAX_GRAMMAR_SIZE &&
           list->used_count - 1 <= IMP_MAX_GRAMMAR_SYMBOLS;
}

imp_grammar *imp_draft_finish(imp_draft *draft)
{
    listing list = {
        .draft = draft,
        .used = imp_draft_take(draft, draft->symbols.count, sizeof(bool)),
        .pending = imp_draft_take(draft, draft->symbols.count, sizeof(imp_grammar_symbol)),
    };
    if (draft->reporter->out_of_memory)
        return NULL;
    if (!draft->changed)
        return imp_grammar_share(draft->original);
    const bool is_whole = imp_draft_can_go_on(draft);
    if (is_whole) {
        mark_used(&list);
        list_rules(&list);
    }
    imp_grammar *grammar;
    if (is_whole && fits_limits(&list)) {
        grammar = assemble(&list);
    } else {
        draft->reasons->list.count = 0;
        imp_draft_warn(draft, IMP_CODE_GRAMMAR_LIMIT,
                       "a step is left out, since the grammar would pass the limits on its size");
        grammar = imp_grammar_share(draft->original);
    }
    IMP_VECTOR_FREE(draft->allocator, &list.rules);
    imp_draft_allocated(draft, grammar != NULL);
    return grammar;
}
