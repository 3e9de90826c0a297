#include "workbench/transform/nonempty.h"

/* By nonterminal: whether it leads to a terminal. NULL if there is no memory. */
static const bool *find_solid(imp_draft *draft)
{
    const imp_grammar *grammar = draft->original;
    bool *solid = imp_draft_take(draft, grammar->nonterminal_count, sizeof *solid);
    if (!solid)
        return NULL;
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        for (uint32_t i = 0; i < rule->length; i++)
            solid[rule->head] |= !imp_is_nonterminal(grammar, rule->body[i]);
    }
    imp_graph used_by;
    const bool spread = imp_graph_build(grammar, NULL, IMP_RELATION_USED_BY, &used_by) &&
                        imp_graph_spread(draft->allocator, &used_by, solid);
    imp_graph_free(draft->allocator, &used_by);
    return imp_draft_allocated(draft, spread) ? solid : NULL;
}

static void record(imp_twins *twins, imp_grammar_symbol symbol, imp_emptiness emptiness)
{
    while (twins->symbols.count <= symbol) {
        if (!imp_draft_allocated(
                twins->draft,
                IMP_VECTOR_PUSH(twins->draft->allocator, &twins->symbols, (imp_emptiness){0})))
            return;
    }
    twins->symbols.items[symbol] = emptiness;
}

imp_twins imp_twins_start(imp_draft *draft)
{
    imp_twins twins = {.draft = draft};
    const bool *solid = find_solid(draft);
    for (imp_grammar_symbol s = 0; solid && s < draft->original->nonterminal_count; s++)
        record(&twins, s, (imp_emptiness){draft->facts.nullable[s], !solid[s], 0});
    return twins;
}

void imp_twins_free(imp_twins *twins)
{
    IMP_VECTOR_FREE(twins->draft->allocator, &twins->symbols);
    IMP_VECTOR_FREE(twins->draft->allocator, &twins->twinned);
}

imp_emptiness imp_emptiness_of(const imp_twins *twins, imp_grammar_symbol symbol)
{
    return symbol < twins->symbols.count ? twins->symbols.items[symbol] : (imp_emptiness){0};
}

bool imp_body_is_nullable(const imp_twins *twins, imp_body body)
{
    for (uint32_t i = 0; i < body.length; i++) {
        if (!imp_emptiness_of(twins, body.symbols[i]).nullable)
            return false;
    }
    return true;
}

void imp_twins_add_nullable(imp_twins *twins, imp_grammar_symbol symbol)
{
    record(twins, symbol, (imp_emptiness){.nullable = true});
}

imp_grammar_symbol imp_twin_of(imp_twins *twins, imp_grammar_symbol symbol)
{
    imp_draft *draft = twins->draft;
    imp_emptiness *own = &twins->symbols.items[symbol];
    if (own->twin == 0) {
        own->twin = imp_draft_new_nonterminal(draft, symbol, "Some");
        imp_draft_allocated(draft, IMP_VECTOR_PUSH(draft->allocator, &twins->twinned, symbol));
        imp_draft_explain(draft, "%s derives what %s does, except " IMP_EPSILON,
                          imp_draft_spelling(draft, own->twin), imp_draft_spelling(draft, symbol));
    }
    return own->twin;
}

void imp_add_with_twin(imp_twins *twins, imp_body body, imp_bodies *bodies)
{
    imp_draft *draft = twins->draft;
    if (imp_emptiness_of(twins, body.symbols[0]).only_empty)
        return;
    const imp_grammar_symbol twin = imp_twin_of(twins, body.symbols[0]);
    imp_draft_append(draft, bodies,
                     imp_draft_join(draft, IMP_BODY(draft, twin), imp_body_after(body, 1)));
}

void imp_add_nonempty(imp_twins *twins, imp_body body, imp_bodies *bodies)
{
    for (; body.length > 0 && imp_draft_can_go_on(twins->draft); body = imp_body_after(body, 1)) {
        if (!imp_emptiness_of(twins, body.symbols[0]).nullable) {
            imp_draft_append(twins->draft, bodies, body);
            return;
        }
        imp_add_with_twin(twins, body, bodies);
    }
}

void imp_twins_define(imp_twins *twins)
{
    imp_draft *draft = twins->draft;
    for (size_t i = 0; i < twins->twinned.count && imp_draft_can_go_on(draft); i++) {
        const imp_grammar_symbol symbol = twins->twinned.items[i];
        const imp_grammar_symbol twin = imp_twin_of(twins, symbol);
        if (imp_bodies_of(draft, twin).count > 0)
            continue;
        const imp_bodies own = imp_bodies_of(draft, symbol);
        imp_bodies bodies = {0};
        for (size_t b = 0; b < own.count; b++)
            imp_add_nonempty(twins, own.items[b], &bodies);
        imp_draft_install(draft, twin, imp_draft_distinct(draft, bodies));
    }
}
