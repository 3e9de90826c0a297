#include "workbench/analysis/facts.h"

/* Knuth's generalisation of Dijkstra's algorithm: a rule is offered to its head once the shortest
 * string of every nonterminal in its body is settled. */
typedef struct length_search {
    const imp_grammar *grammar;
    imp_facts *facts;
    imp_graph used_by;
    uint32_t *unsettled; /* by rule */
    uint32_t *best_rule; /* by nonterminal */
    imp_queue queue;
} length_search;

uint64_t imp_shortest_length(const imp_facts *facts, const imp_grammar_symbol *symbols,
                             uint32_t count)
{
    uint64_t length = 0;
    for (uint32_t i = 0; i < count; i++)
        length = imp_add_lengths(length, facts->shortest[symbols[i]]);
    return length;
}

static void offer(length_search *search, uint32_t number)
{
    const imp_grammar_rule *rule = &search->grammar->rules[number];
    const uint64_t length = imp_shortest_length(search->facts, rule->body, rule->length);
    if (length >= search->facts->shortest[rule->head])
        return;
    search->facts->shortest[rule->head] = length;
    search->best_rule[rule->head] = number;
    imp_queue_push(&search->queue, (imp_queued){length, rule->head});
}

static void settle_lengths(length_search *search)
{
    const imp_grammar *grammar = search->grammar;
    const imp_graph *used_by = &search->used_by;
    imp_facts *facts = search->facts;
    for (imp_grammar_symbol symbol = 0; symbol < grammar->symbol_count; symbol++)
        facts->shortest[symbol] = imp_is_nonterminal(grammar, symbol) ? IMP_NO_LENGTH : 1;
    for (uint32_t e = 0; e < used_by->starts[used_by->node_count]; e++)
        search->unsettled[used_by->edges[e].rule]++;
    for (uint32_t rule = 1; rule <= grammar->rule_count; rule++) {
        if (search->unsettled[rule] == 0)
            offer(search, rule);
    }
    while (search->queue.count > 0) {
        const imp_queued next = imp_queue_pop(&search->queue);
        if (next.length != facts->shortest[next.symbol])
            continue;
        facts->nullable[next.symbol] = next.length == 0;
        facts->shortest_rules[facts->productive_count++] = search->best_rule[next.symbol];
        for (uint32_t e = used_by->starts[next.symbol]; e < used_by->starts[next.symbol + 1]; e++) {
            if (--search->unsettled[used_by->edges[e].rule] == 0)
                offer(search, used_by->edges[e].rule);
        }
    }
}

static bool find_lengths(const imp_grammar *grammar, imp_facts *facts)
{
    const imp_allocator *allocator = &grammar->allocator;
    length_search search = {
        .grammar = grammar,
        .facts = facts,
        .unsettled = imp_allocate(allocator, grammar->rule_count + 1, sizeof(uint32_t)),
        .best_rule = imp_allocate(allocator, grammar->nonterminal_count, sizeof(uint32_t)),
        .queue.items = imp_allocate(allocator, grammar->rule_count, sizeof(imp_queued)),
    };
    const bool allocated = search.unsettled && search.best_rule && search.queue.items &&
                           imp_graph_build(grammar, NULL, IMP_RELATION_USED_BY, &search.used_by);
    if (allocated)
        settle_lengths(&search);
    imp_graph_free(allocator, &search.used_by);
    imp_deallocate(allocator, search.unsettled);
    imp_deallocate(allocator, search.best_rule);
    imp_deallocate(allocator, search.queue.items);
    return allocated;
}

bool imp_facts_find(const imp_grammar *grammar, imp_facts *facts)
{
    const imp_allocator *allocator = &grammar->allocator;
    *facts = (imp_facts){
        .shortest = imp_allocate(allocator, grammar->symbol_count, sizeof(uint64_t)),
        .nullable = imp_allocate(allocator, grammar->symbol_count, sizeof(bool)),
        .reachable = imp_allocate(allocator, grammar->nonterminal_count, sizeof(bool)),
        .shortest_rules = imp_allocate(allocator, grammar->nonterminal_count, sizeof(uint32_t)),
    };
    if (!facts->shortest || !facts->nullable || !facts->reachable || !facts->shortest_rules)
        return false;
    facts->reachable[0] = true;
    return find_lengths(grammar, facts) &&
           imp_graph_build(grammar, NULL, IMP_RELATION_USES, &facts->uses) &&
           imp_graph_spread(allocator, &facts->uses, facts->reachable) &&
           imp_graph_build(grammar, facts->nullable, IMP_RELATION_STARTS_WITH,
                           &facts->starts_with) &&
           imp_graph_find_components(allocator, &facts->starts_with);
}

void imp_facts_free(const imp_allocator *allocator, imp_facts *facts)
{
    imp_deallocate(allocator, facts->shortest);
    imp_deallocate(allocator, facts->nullable);
    imp_deallocate(allocator, facts->reachable);
    imp_deallocate(allocator, facts->shortest_rules);
    imp_graph_free(allocator, &facts->uses);
    imp_graph_free(allocator, &facts->starts_with);
}
