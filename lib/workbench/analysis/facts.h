/* What can be known of each symbol in about linear time, with no set of terminals. */
#ifndef IMP_WORKBENCH_ANALYSIS_FACTS_H
#define IMP_WORKBENCH_ANALYSIS_FACTS_H

#include "workbench/analysis/graph.h"
#include "workbench/analysis/queue.h"

/* Zeroed facts can be freed. */
typedef struct imp_facts {
    uint64_t *shortest; /* by symbol: the length of its shortest string, or IMP_NO_LENGTH */
    bool *nullable;     /* by symbol */
    bool *reachable;    /* by nonterminal */
    /* A rule for the shortest string of each productive nonterminal, after those of its body. */
    uint32_t *shortest_rules;
    uint32_t productive_count;
    imp_graph uses;
    imp_graph starts_with; /* with its components */
} imp_facts;

bool imp_facts_find(const imp_grammar *grammar, imp_facts *facts);
void imp_facts_free(const imp_allocator *allocator, imp_facts *facts);

static inline bool imp_is_productive(const imp_facts *facts, imp_grammar_symbol symbol)
{
    return facts->shortest[symbol] != IMP_NO_LENGTH;
}

/* The length of the shortest string that some symbols derive, or IMP_NO_LENGTH. */
uint64_t imp_shortest_length(const imp_facts *facts, const imp_grammar_symbol *symbols,
                             uint32_t count);

#endif
