/* Each set is what its owner gives directly, united along a relation. Taking the relation one
 * component at a time (DeRemer and Pennello) needs one union per edge and no rounds. */
#include "workbench/analysis/sets.h"

static bool allocate_sets(imp_sets *sets, imp_set_kind kind, size_t count)
{
    sets->bits[kind] =
        imp_allocate(&sets->grammar->allocator, count * sets->words, sizeof(uint64_t));
    return sets->bits[kind] != NULL;
}

static void unite_along(const imp_sets *sets, imp_set_kind kind, const imp_graph *graph)
{
    for (uint32_t start = 0, end = 0; start < graph->node_count; start = end) {
        end = imp_graph_component_end(graph, start);
        uint64_t *shared = imp_set_of(sets, kind, graph->order[start]);
        for (uint32_t i = start; i < end; i++) {
            const uint32_t node = graph->order[i];
            for (uint32_t e = graph->starts[node]; e < graph->starts[node + 1]; e++)
                imp_bits_unite(shared, imp_set_of(sets, kind, graph->edges[e].target), sets->words);
        }
        for (uint32_t i = start + 1; i < end; i++)
            imp_bits_unite(imp_set_of(sets, kind, graph->order[i]), shared, sets->words);
    }
}

bool imp_sets_add_first(const imp_sets *sets, const imp_grammar_symbol *symbols, size_t count,
                        uint64_t *set)
{
    for (size_t i = 0; i < count; i++) {
        if (imp_is_nonterminal(sets->grammar, symbols[i]))
            imp_bits_unite(set, imp_set_of(sets, IMP_SET_FIRST, symbols[i]), sets->words);
        else
            imp_bits_add(set, symbols[i] - sets->grammar->nonterminal_count);
        if (!sets->facts->nullable[symbols[i]])
            return false;
    }
    return true;
}

bool imp_sets_can_start(const imp_sets *sets, const imp_grammar_symbol *symbols, size_t count,
                        imp_grammar_symbol terminal)
{
    for (size_t i = 0; i < count; i++) {
        if (!imp_is_nonterminal(sets->grammar, symbols[i]))
            return symbols[i] == terminal;
        if (imp_set_has(sets, imp_set_of(sets, IMP_SET_FIRST, symbols[i]), terminal))
            return true;
        if (!sets->facts->nullable[symbols[i]])
            break;
    }
    return false;
}

bool imp_sets_find_first(const imp_grammar *grammar, const imp_facts *facts, imp_sets *sets)
{
    const size_t terminals = grammar->symbol_count - grammar->nonterminal_count;
    *sets = (imp_sets){grammar, facts, (terminals + IMP_WORD_BITS - 1) / IMP_WORD_BITS, {NULL}};
    if (!allocate_sets(sets, IMP_SET_FIRST, grammar->nonterminal_count))
        return false;
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        uint32_t i = 0;
        while (i < rule->length && facts->nullable[rule->body[i]])
            i++;
        if (i < rule->length && !imp_is_nonterminal(grammar, rule->body[i]))
            imp_sets_add_first(sets, &rule->body[i], 1,
                               imp_set_of(sets, IMP_SET_FIRST, rule->head));
    }
    unite_along(sets, IMP_SET_FIRST, &facts->starts_with);
    return true;
}

/* Going from right to left, the rule's director set holds FIRST of the rest of the body, and so
 * ends up as FIRST of all of it. */
static void scan_rule(const imp_sets *sets, uint32_t number)
{
    const imp_grammar_rule *rule = &sets->grammar->rules[number];
    uint64_t *rest = imp_set_of(sets, IMP_SET_DIRECTOR, number);
    for (uint32_t i = rule->length; i-- > 0;) {
        const imp_grammar_symbol symbol = rule->body[i];
        if (imp_is_nonterminal(sets->grammar, symbol))
            imp_bits_unite(imp_set_of(sets, IMP_SET_FOLLOW, symbol), rest, sets->words);
        if (!sets->facts->nullable[symbol])
            imp_bits_clear(rest, sets->words);
        imp_sets_add_first(sets, &symbol, 1, rest);
    }
}

static bool find_follow(const imp_sets *sets)
{
    const imp_grammar *grammar = sets->grammar;
    const imp_grammar_symbol end = imp_grammar_end_symbol(grammar);
    imp_sets_add_first(sets, &end, 1, imp_set_of(sets, IMP_SET_FOLLOW, 0));
    for (uint32_t number = 1; number <= grammar->rule_count; number++)
        scan_rule(sets, number);
    imp_graph ends;
    const bool built = imp_graph_build(grammar, sets->facts->nullable, IMP_RELATION_ENDS, &ends) &&
                       imp_graph_find_components(&grammar->allocator, &ends);
    if (built)
        unite_along(sets, IMP_SET_FOLLOW, &ends);
    imp_graph_free(&grammar->allocator, &ends);
    return built;
}

bool imp_sets_find_rest(imp_sets *sets)
{
    const imp_grammar *grammar = sets->grammar;
    if (!allocate_sets(sets, IMP_SET_FOLLOW, grammar->nonterminal_count) ||
        !allocate_sets(sets, IMP_SET_DIRECTOR, grammar->rule_count + 1) || !find_follow(sets))
        return false;
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        if (imp_shortest_length(sets->facts, rule->body, rule->length) == 0)
            imp_bits_unite(imp_set_of(sets, IMP_SET_DIRECTOR, number),
                           imp_set_of(sets, IMP_SET_FOLLOW, rule->head), sets->words);
    }
    return true;
}

imp_grammar_symbol imp_set_next(const imp_sets *sets, const uint64_t *set, imp_grammar_symbol after)
{
    const imp_grammar_symbol first = sets->grammar->nonterminal_count;
    const uint32_t bit = imp_bits_next(set, sets->words, after < first ? 0 : after - first + 1);
    return bit == IMP_NO_BIT ? 0 : first + bit;
}

bool imp_set_exists(const imp_grammar *grammar, imp_set_kind kind, uint32_t owner)
{
    if (kind == IMP_SET_DIRECTOR)
        return owner >= 1 && owner <= grammar->rule_count;
    return (kind == IMP_SET_FIRST || kind == IMP_SET_FOLLOW) && imp_is_nonterminal(grammar, owner);
}

void imp_sets_free(const imp_allocator *allocator, imp_sets *sets)
{
    for (size_t kind = 0; kind < IMP_SET_KINDS; kind++)
        imp_deallocate(allocator, sets->bits[kind]);
}
