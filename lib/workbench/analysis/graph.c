#include "workbench/analysis/graph.h"

typedef struct positions {
    uint32_t start;
    uint32_t end;
} positions;

static positions related_positions(const imp_grammar_rule *rule, const bool *nullable,
                                   imp_relation relation)
{
    positions range = {0, rule->length};
    if (rule->length == 0 || relation == IMP_RELATION_USES || relation == IMP_RELATION_USED_BY)
        return range;
    if (relation == IMP_RELATION_STARTS_WITH || relation == IMP_RELATION_BECOMES) {
        for (range.end = 1; range.end < rule->length && nullable[rule->body[range.end - 1]];)
            range.end++;
    }
    if (relation != IMP_RELATION_STARTS_WITH) {
        for (range.start = rule->length - 1; range.start > 0 && nullable[rule->body[range.start]];)
            range.start--;
    }
    return range;
}

/* Counts each edge at its source, and also stores it once there is room for the edges. */
static void visit_edges(const imp_grammar *grammar, const bool *nullable, imp_relation relation,
                        uint32_t *counts, imp_edge *edges)
{
    const bool upward = relation == IMP_RELATION_USED_BY || relation == IMP_RELATION_ENDS;
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        const positions range = related_positions(rule, nullable, relation);
        for (uint32_t i = range.start; i < range.end; i++) {
            const imp_grammar_symbol used = rule->body[i];
            if (!imp_is_nonterminal(grammar, used))
                continue;
            const uint32_t slot = counts[upward ? used : rule->head]++;
            if (edges)
                edges[slot] = (imp_edge){upward ? rule->head : used, number, i};
        }
    }
}

bool imp_graph_build(const imp_grammar *grammar, const bool *nullable, imp_relation relation,
                     imp_graph *graph)
{
    const uint32_t count = grammar->nonterminal_count;
    *graph = (imp_graph){.node_count = count};
    graph->starts = imp_allocate(&grammar->allocator, count + 2, sizeof *graph->starts);
    if (!graph->starts)
        return false;
    /* The counts start two places late. Summing and storing each move them back by one. */
    visit_edges(grammar, nullable, relation, graph->starts + 2, NULL);
    for (uint32_t node = 0; node < count; node++)
        graph->starts[node + 2] += graph->starts[node + 1];
    graph->edges = imp_allocate(&grammar->allocator, graph->starts[count + 1], sizeof(imp_edge));
    if (graph->edges)
        visit_edges(grammar, nullable, relation, graph->starts + 1, graph->edges);
    return graph->edges != NULL;
}

/* Tarjan's algorithm, with the call stack kept in the nodes. */
typedef struct visit {
    uint32_t number; /* from 1; 0 before the visit */
    uint32_t lowest;
    uint32_t next_edge;
    uint32_t caller;
    uint32_t below; /* on the stack of nodes that await their component */
    bool waiting;
} visit;

typedef struct component_search {
    imp_graph *graph;
    visit *visits;
    uint32_t visited;
    uint32_t top;
    uint32_t ordered;
} component_search;

static uint32_t enter(component_search *search, uint32_t target, uint32_t caller)
{
    const uint32_t number = ++search->visited;
    search->visits[target] =
        (visit){number, number, search->graph->starts[target], caller, search->top, true};
    search->top = target;
    return target;
}

static void lower(visit *node, uint32_t number)
{
    if (number < node->lowest)
        node->lowest = number;
}

static uint32_t leave(component_search *search, uint32_t node)
{
    visit *own = &search->visits[node];
    const uint32_t component = search->ordered;
    while (own->lowest == own->number && own->waiting) {
        const uint32_t member = search->top;
        search->top = search->visits[member].below;
        search->visits[member].waiting = false;
        search->graph->component[member] = component;
        search->graph->order[search->ordered++] = member;
    }
    if (own->caller != IMP_GRAMMAR_NO_SYMBOL)
        lower(&search->visits[own->caller], own->lowest);
    return own->caller;
}

static void search_from(component_search *search, uint32_t root)
{
    const imp_graph *graph = search->graph;
    uint32_t node = enter(search, root, IMP_GRAMMAR_NO_SYMBOL);
    while (node != IMP_GRAMMAR_NO_SYMBOL) {
        visit *own = &search->visits[node];
        if (own->next_edge == graph->starts[node + 1]) {
            node = leave(search, node);
            continue;
        }
        const uint32_t target = graph->edges[own->next_edge++].target;
        if (search->visits[target].number == 0)
            node = enter(search, target, node);
        else if (search->visits[target].waiting)
            lower(own, search->visits[target].number);
    }
}

bool imp_graph_find_components(const imp_allocator *allocator, imp_graph *graph)
{
    component_search search = {.graph = graph};
    search.visits = imp_allocate(allocator, graph->node_count, sizeof *search.visits);
    graph->component = imp_allocate(allocator, graph->node_count, sizeof *graph->component);
    graph->order = imp_allocate(allocator, graph->node_count, sizeof *graph->order);
    const bool allocated = search.visits && graph->component && graph->order;
    for (uint32_t node = 0; allocated && node < graph->node_count; node++) {
        if (search.visits[node].number == 0)
            search_from(&search, node);
    }
    imp_deallocate(allocator, search.visits);
    return allocated;
}

uint32_t imp_graph_component_end(const imp_graph *graph, uint32_t start)
{
    uint32_t end = start + 1;
    while (end < graph->node_count &&
           graph->component[graph->order[end]] == graph->component[graph->order[start]])
        end++;
    return end;
}

bool imp_graph_is_on_cycle(const imp_graph *graph, uint32_t node)
{
    for (uint32_t e = graph->starts[node]; e < graph->starts[node + 1]; e++) {
        if (graph->component[graph->edges[e].target] == graph->component[node])
            return true;
    }
    return false;
}

bool imp_graph_spread(const imp_allocator *allocator, const imp_graph *graph, bool *marked)
{
    uint32_t *pending = imp_allocate(allocator, graph->node_count, sizeof *pending);
    if (!pending)
        return false;
    size_t count = 0;
    for (uint32_t node = 0; node < graph->node_count; node++) {
        if (marked[node])
            pending[count++] = node;
    }
    while (count > 0) {
        const uint32_t node = pending[--count];
        for (uint32_t e = graph->starts[node]; e < graph->starts[node + 1]; e++) {
            const uint32_t target = graph->edges[e].target;
            if (!marked[target])
                pending[count++] = target;
            marked[target] = true;
        }
    }
    imp_deallocate(allocator, pending);
    return true;
}

void imp_graph_free(const imp_allocator *allocator, imp_graph *graph)
{
    imp_deallocate(allocator, graph->starts);
    imp_deallocate(allocator, graph->edges);
    imp_deallocate(allocator, graph->component);
    imp_deallocate(allocator, graph->order);
    *graph = (imp_graph){0};
}
