#ifndef IMP_WORKBENCH_ANALYSIS_ANALYSIS_H
#define IMP_WORKBENCH_ANALYSIS_ANALYSIS_H

#include "base/support/vector.h"
#include "workbench/analysis/sets.h"

struct imp_conflict {
    imp_conflict_kind kind;
    imp_grammar_symbol nonterminal;
    imp_grammar_symbol terminal;
    const uint32_t *rules;
    uint32_t rule_count;
    const imp_grammar_symbol *input; /* NULL if none gets there */
    uint32_t input_length;
    bool input_is_cut;
};

struct imp_recursion {
    imp_recursion_kind kind;
    const uint32_t *rules;
    const uint32_t *positions; /* where in each body the path goes on */
    uint32_t length;
};

struct imp_analysis {
    imp_owners owners;
    imp_grammar *grammar;
    imp_facts facts;
    imp_sets sets;
    imp_graph becomes; /* with its components */
    imp_arena arena;
    size_t conflict_count;
    IMP_VECTOR(imp_conflict) conflicts;
    IMP_VECTOR(imp_recursion) recursions;
};

/* Another handle to the same analysis, for imp_analysis_free. */
imp_analysis *imp_analysis_share(const imp_analysis *analysis);

/* Room for symbols or rule numbers that lasts as long as the analysis. */
static inline uint32_t *imp_analysis_take(imp_analysis *analysis, size_t count)
{
    return imp_arena_allocate(&analysis->grammar->allocator, &analysis->arena,
                              count * sizeof(uint32_t));
}

/* The parts of imp_grammar_analyze. Each is false if there is no memory. */
bool imp_find_recursions(imp_analysis *analysis);
bool imp_find_conflicts(imp_analysis *analysis);
bool imp_find_conflict_inputs(imp_analysis *analysis);

#endif
