#include "workbench/analysis/analysis.h"

static bool analyze(imp_analysis *analysis)
{
    const imp_grammar *grammar = analysis->grammar;
    return imp_facts_find(grammar, &analysis->facts) &&
           imp_sets_find_first(grammar, &analysis->facts, &analysis->sets) &&
           imp_sets_find_rest(&analysis->sets) && imp_find_recursions(analysis) &&
           imp_find_conflicts(analysis) && imp_find_conflict_inputs(analysis);
}

imp_status imp_grammar_analyze(const imp_grammar *grammar, imp_analysis **analysis)
{
    if (analysis)
        *analysis = NULL;
    if (!grammar || !analysis)
        return IMP_MISUSE;
    *analysis = imp_allocate(&grammar->allocator, 1, sizeof **analysis);
    if (!*analysis)
        return IMP_NO_MEMORY;
    (*analysis)->grammar = imp_grammar_share(grammar);
    if (analyze(*analysis))
        return IMP_OK;
    imp_analysis_free(*analysis);
    *analysis = NULL;
    return IMP_NO_MEMORY;
}

imp_analysis *imp_analysis_share(const imp_analysis *analysis)
{
    imp_owners_add(&analysis->owners);
    return (imp_analysis *)analysis;
}

void imp_analysis_free(imp_analysis *analysis)
{
    if (!analysis || !imp_owners_remove(&analysis->owners))
        return;
    imp_grammar *grammar = analysis->grammar;
    const imp_allocator *allocator = &grammar->allocator;
    imp_facts_free(allocator, &analysis->facts);
    imp_sets_free(allocator, &analysis->sets);
    imp_graph_free(allocator, &analysis->becomes);
    imp_arena_free(allocator, &analysis->arena);
    IMP_VECTOR_FREE(allocator, &analysis->conflicts);
    IMP_VECTOR_FREE(allocator, &analysis->recursions);
    imp_deallocate(allocator, analysis);
    imp_grammar_free(grammar);
}

const imp_grammar *imp_analysis_grammar(const imp_analysis *analysis)
{
    return analysis ? analysis->grammar : NULL;
}

bool imp_analysis_is_ll1(const imp_analysis *analysis)
{
    return analysis && imp_is_productive(&analysis->facts, 0) && analysis->recursions.count == 0 &&
           analysis->conflict_count == 0;
}

bool imp_analysis_symbol_is(const imp_analysis *analysis, imp_grammar_symbol nonterminal,
                            imp_symbol_property property)
{
    if (!analysis || !imp_is_nonterminal(analysis->grammar, nonterminal))
        return false;
    switch (property) {
    case IMP_SYMBOL_DEFINED:
        return analysis->grammar->symbols[nonterminal].rule_count > 0;
    case IMP_SYMBOL_PRODUCTIVE:
        return imp_is_productive(&analysis->facts, nonterminal);
    case IMP_SYMBOL_REACHABLE:
        return analysis->facts.reachable[nonterminal];
    case IMP_SYMBOL_NULLABLE:
        return analysis->facts.nullable[nonterminal];
    case IMP_SYMBOL_LEFT_RECURSIVE:
        return imp_graph_is_on_cycle(&analysis->facts.starts_with, nonterminal);
    case IMP_SYMBOL_CYCLIC:
        return imp_graph_is_on_cycle(&analysis->becomes, nonterminal);
    }
    return false;
}

bool imp_analysis_set_has(const imp_analysis *analysis, imp_set_kind kind, uint32_t owner,
                          imp_grammar_symbol terminal)
{
    return analysis && imp_set_exists(analysis->grammar, kind, owner) &&
           imp_grammar_is_terminal(analysis->grammar, terminal) &&
           imp_set_has(&analysis->sets, imp_set_of(&analysis->sets, kind, owner), terminal);
}
