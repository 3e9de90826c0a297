/* Relations between the nonterminals of a grammar, and their strongly connected components. */
#ifndef IMP_WORKBENCH_ANALYSIS_GRAPH_H
#define IMP_WORKBENCH_ANALYSIS_GRAPH_H

#include "grammar/core/grammar.h"

/* When a rule A -> α B β gives an edge. */
typedef enum imp_relation {
    IMP_RELATION_USES,        /* A to B, always */
    IMP_RELATION_USED_BY,     /* B to A, always */
    IMP_RELATION_STARTS_WITH, /* A to B, if α is nullable */
    IMP_RELATION_ENDS_WITH,   /* A to B, if β is nullable */
    IMP_RELATION_ENDS,        /* B to A, if β is nullable */
    IMP_RELATION_BECOMES,     /* A to B, if both are */
} imp_relation;

typedef struct imp_edge {
    imp_grammar_symbol target;
    uint32_t rule;
    uint32_t position; /* of B in the body */
} imp_edge;

/* A zeroed graph can be freed. */
typedef struct imp_graph {
    uint32_t node_count;
    uint32_t *starts; /* the edges of node n run from starts[n] up to starts[n + 1] */
    imp_edge *edges;
    uint32_t *component; /* by node; an edge never leads to a higher component */
    uint32_t *order;     /* the nodes, by rising component */
} imp_graph;

/* `nullable` is by symbol, and may be NULL for a relation that does not ask. */
bool imp_graph_build(const imp_grammar *grammar, const bool *nullable, imp_relation relation,
                     imp_graph *graph);

/* Fills `component` and `order`. */
bool imp_graph_find_components(const imp_allocator *allocator, imp_graph *graph);

/* Where in `order` the component ends that starts at `start`. */
uint32_t imp_graph_component_end(const imp_graph *graph, uint32_t start);

/* Whether some path leads from the node back to it. */
bool imp_graph_is_on_cycle(const imp_graph *graph, uint32_t node);

/* Also marks whatever a marked node leads to. */
bool imp_graph_spread(const imp_allocator *allocator, const imp_graph *graph, bool *marked);

void imp_graph_free(const imp_allocator *allocator, imp_graph *graph);

#endif
