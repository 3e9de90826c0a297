/* Paths that show the cycles and the left recursions. */
#include "workbench/analysis/analysis.h"

typedef struct path_node {
    const imp_edge *arrival;
    uint32_t search; /* 1 + the root of the last one that came here */
    uint32_t next;   /* in that search's queue */
    bool shown;      /* on a path of several rules */
} path_node;

typedef struct path_search {
    imp_analysis *analysis;
    const imp_graph *graph;
    path_node *nodes;
    uint32_t round_trips;
} path_search;

static const imp_edge *edge_before(const path_search *search, const imp_edge *edge)
{
    return search->nodes[search->analysis->grammar->rules[edge->rule].head].arrival;
}

/* Keeps the path that ends in `last`. The node where it starts has no arrival. */
static bool keep_path(path_search *search, const imp_edge *last)
{
    imp_analysis *analysis = search->analysis;
    uint32_t length = 0;
    for (const imp_edge *edge = last; edge; edge = edge_before(search, edge))
        length++;
    uint32_t *rules = imp_analysis_take(analysis, 2 * (size_t)length);
    if (!rules)
        return false;
    uint32_t *positions = rules + length;
    imp_recursion_kind kind = length == 1 ? IMP_RECURSION_DIRECT : IMP_RECURSION_INDIRECT;
    uint32_t step = length;
    for (const imp_edge *edge = last; edge; edge = edge_before(search, edge)) {
        rules[--step] = edge->rule;
        positions[step] = edge->position;
        search->nodes[edge->target].shown |= length > 1;
        if (edge->position > 0)
            kind = IMP_RECURSION_HIDDEN;
    }
    if (search->graph == &analysis->becomes)
        kind = IMP_RECURSION_CYCLE;
    return IMP_VECTOR_PUSH(&analysis->grammar->allocator, &analysis->recursions,
                           (imp_recursion){kind, rules, positions, length});
}

static bool keep_loops(path_search *search, uint32_t node)
{
    const imp_graph *graph = search->graph;
    uint32_t last_rule = 0;
    search->nodes[node].arrival = NULL;
    for (uint32_t e = graph->starts[node]; e < graph->starts[node + 1]; e++) {
        const imp_edge *edge = &graph->edges[e];
        if (edge->target != node || edge->rule == last_rule)
            continue;
        last_rule = edge->rule;
        if (!keep_path(search, edge))
            return false;
    }
    return true;
}

/* The last edge of a shortest way back to `root` through other nodes, breadth first. */
static const imp_edge *find_round_trip(path_search *search, uint32_t root)
{
    const imp_graph *graph = search->graph;
    path_node *nodes = search->nodes;
    const uint32_t stamp = root + 1;
    uint32_t last = root;
    nodes[root] = (path_node){NULL, stamp, IMP_GRAMMAR_NO_SYMBOL, false};
    for (uint32_t node = root; node != IMP_GRAMMAR_NO_SYMBOL; node = nodes[node].next) {
        for (uint32_t e = graph->starts[node]; e < graph->starts[node + 1]; e++) {
            const uint32_t target = graph->edges[e].target;
            if (target == root && node != root)
                return &graph->edges[e];
            if (nodes[target].search == stamp || graph->component[target] != graph->component[root])
                continue;
            nodes[target] =
                (path_node){&graph->edges[e], stamp, IMP_GRAMMAR_NO_SYMBOL, nodes[target].shown};
            nodes[last].next = target;
            last = target;
        }
    }
    return NULL;
}

static bool keep_round_trip(path_search *search, uint32_t node)
{
    if (search->nodes[node].shown || search->round_trips == IMP_MAX_INDIRECT_RECURSIONS_KEPT)
        return true;
    const imp_edge *last = find_round_trip(search, node);
    search->round_trips += last != NULL;
    return !last || keep_path(search, last);
}

static bool keep_paths(imp_analysis *analysis, const imp_graph *graph)
{
    const imp_allocator *allocator = &analysis->grammar->allocator;
    path_search search = {analysis, graph,
                          imp_allocate(allocator, graph->node_count, sizeof(path_node)), 0};
    bool allocated = search.nodes != NULL;
    for (uint32_t node = 0; allocated && node < graph->node_count; node++)
        allocated = keep_loops(&search, node) && keep_round_trip(&search, node);
    imp_deallocate(allocator, search.nodes);
    return allocated;
}

bool imp_find_recursions(imp_analysis *analysis)
{
    const imp_grammar *grammar = analysis->grammar;
    return imp_graph_build(grammar, analysis->facts.nullable, IMP_RELATION_BECOMES,
                           &analysis->becomes) &&
           imp_graph_find_components(&grammar->allocator, &analysis->becomes) &&
           keep_paths(analysis, &analysis->becomes) &&
           keep_paths(analysis, &analysis->facts.starts_with);
}

size_t imp_analysis_recursion_count(const imp_analysis *analysis)
{
    return analysis ? analysis->recursions.count : 0;
}

const imp_recursion *imp_analysis_recursion(const imp_analysis *analysis, size_t index)
{
    return analysis && index < analysis->recursions.count ? &analysis->recursions.items[index]
                                                          : NULL;
}

imp_recursion_kind imp_recursion_kind_of(const imp_recursion *recursion)
{
    return recursion ? recursion->kind : IMP_RECURSION_DIRECT;
}

const uint32_t *imp_recursion_rules(const imp_recursion *recursion, size_t *count)
{
    if (count)
        *count = recursion ? recursion->length : 0;
    return recursion ? recursion->rules : NULL;
}
