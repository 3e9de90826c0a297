/* The cells of the action table that hold more than one rule. */
#include "workbench/analysis/analysis.h"

static bool selects(const imp_sets *sets, uint32_t rule, imp_grammar_symbol terminal)
{
    return imp_set_has(sets, imp_set_of(sets, IMP_SET_DIRECTOR, rule), terminal);
}

static imp_conflict_kind classify(const imp_sets *sets, const imp_conflict *conflict)
{
    uint32_t starters = 0;
    for (uint32_t i = 0; i < conflict->rule_count && starters < 2; i++) {
        const imp_grammar_rule *rule = &sets->grammar->rules[conflict->rules[i]];
        starters += imp_sets_can_start(sets, rule->body, rule->length, conflict->terminal);
    }
    if (starters == 0)
        return IMP_CONFLICT_FOLLOW_FOLLOW;
    return starters == 1 ? IMP_CONFLICT_FIRST_FOLLOW : IMP_CONFLICT_FIRST_FIRST;
}

static bool keep_conflict(imp_analysis *analysis, imp_grammar_symbol head,
                          imp_grammar_symbol terminal)
{
    const imp_symbol_entry *entry = &analysis->grammar->symbols[head];
    size_t count = 0;
    for (uint32_t i = 0; i < entry->rule_count; i++)
        count += selects(&analysis->sets, entry->rules[i], terminal);
    uint32_t *rules = imp_analysis_take(analysis, count);
    if (!rules)
        return false;
    imp_conflict conflict = {.nonterminal = head, .terminal = terminal, .rules = rules};
    for (uint32_t i = 0; i < entry->rule_count; i++) {
        if (selects(&analysis->sets, entry->rules[i], terminal))
            rules[conflict.rule_count++] = entry->rules[i];
    }
    conflict.kind = classify(&analysis->sets, &conflict);
    return IMP_VECTOR_PUSH(&analysis->grammar->allocator, &analysis->conflicts, conflict);
}

/* `scratch` has room for two sets. */
static bool search_row(imp_analysis *analysis, imp_grammar_symbol head, uint64_t *scratch)
{
    const imp_sets *sets = &analysis->sets;
    const imp_symbol_entry *entry = &analysis->grammar->symbols[head];
    uint64_t *contested = scratch + sets->words;
    imp_bits_clear(scratch, 2 * sets->words);
    for (uint32_t i = 0; i < entry->rule_count; i++)
        imp_bits_tally(scratch, contested, imp_set_of(sets, IMP_SET_DIRECTOR, entry->rules[i]),
                       sets->words);
    analysis->conflict_count += imp_bits_count(contested, sets->words);
    IMP_EACH_TERMINAL (terminal, sets, contested) {
        if (analysis->conflicts.count == IMP_MAX_CONFLICTS_KEPT)
            break;
        if (!keep_conflict(analysis, head, terminal))
            return false;
    }
    return true;
}

bool imp_find_conflicts(imp_analysis *analysis)
{
    const imp_grammar *grammar = analysis->grammar;
    uint64_t *scratch =
        imp_allocate(&grammar->allocator, 2 * analysis->sets.words, sizeof *scratch);
    bool allocated = scratch != NULL;
    for (imp_grammar_symbol head = 0; allocated && head < grammar->nonterminal_count; head++)
        allocated = search_row(analysis, head, scratch);
    imp_deallocate(&grammar->allocator, scratch);
    return allocated;
}

size_t imp_analysis_conflict_count(const imp_analysis *analysis)
{
    return analysis ? analysis->conflict_count : 0;
}

const imp_conflict *imp_analysis_conflict(const imp_analysis *analysis, size_t index)
{
    return analysis && index < analysis->conflicts.count ? &analysis->conflicts.items[index] : NULL;
}

imp_conflict_kind imp_conflict_kind_of(const imp_conflict *conflict)
{
    return conflict ? conflict->kind : IMP_CONFLICT_FIRST_FIRST;
}

imp_grammar_symbol imp_conflict_nonterminal(const imp_conflict *conflict)
{
    return conflict ? conflict->nonterminal : IMP_GRAMMAR_NO_SYMBOL;
}

imp_grammar_symbol imp_conflict_terminal(const imp_conflict *conflict)
{
    return conflict ? conflict->terminal : IMP_GRAMMAR_NO_SYMBOL;
}

const uint32_t *imp_conflict_rules(const imp_conflict *conflict, size_t *count)
{
    if (count)
        *count = conflict ? conflict->rule_count : 0;
    return conflict ? conflict->rules : NULL;
}

const imp_grammar_symbol *imp_conflict_input(const imp_conflict *conflict, size_t *length)
{
    if (length)
        *length = conflict ? conflict->input_length : 0;
    return conflict ? conflict->input : NULL;
}

bool imp_conflict_input_is_cut(const imp_conflict *conflict)
{
    return conflict && conflict->input_is_cut;
}
