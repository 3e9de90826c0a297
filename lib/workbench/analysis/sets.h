/* FIRST, FOLLOW and director sets for one terminal of lookahead. */
#ifndef IMP_WORKBENCH_ANALYSIS_SETS_H
#define IMP_WORKBENCH_ANALYSIS_SETS_H

#include "workbench/analysis/bitset.h"
#include "workbench/analysis/facts.h"

#include <imp/grammar_analysis.h>

enum {
    IMP_SET_KINDS = IMP_SET_DIRECTOR + 1
};

/* The grammar and the facts are borrowed. */
typedef struct imp_sets {
    const imp_grammar *grammar;
    const imp_facts *facts;
    size_t words; /* in one set */
    uint64_t *bits[IMP_SET_KINDS];
} imp_sets;

/* FIRST alone; and once that is found, the other two. Free the sets even after a failure. */
bool imp_sets_find_first(const imp_grammar *grammar, const imp_facts *facts, imp_sets *sets);
bool imp_sets_find_rest(imp_sets *sets);

void imp_sets_free(const imp_allocator *allocator, imp_sets *sets);

static inline uint64_t *imp_set_of(const imp_sets *sets, imp_set_kind kind, uint32_t owner)
{
    return sets->bits[kind] + owner * sets->words;
}

static inline bool imp_set_has(const imp_sets *sets, const uint64_t *set,
                               imp_grammar_symbol terminal)
{
    return imp_bits_has(set, terminal - sets->grammar->nonterminal_count);
}

/* The least member above the symbol `after`, or 0 at the end. Start with 0, which is no terminal.
 */
imp_grammar_symbol imp_set_next(const imp_sets *sets, const uint64_t *set,
                                imp_grammar_symbol after);

#define IMP_EACH_TERMINAL(terminal, sets, set)                                                     \
    for (imp_grammar_symbol terminal = imp_set_next(sets, set, 0); (terminal) != 0;                \
         (terminal) = imp_set_next(sets, set, terminal))

/* Whether a set of that kind has such an owner. */
bool imp_set_exists(const imp_grammar *grammar, imp_set_kind kind, uint32_t owner);

/* Adds FIRST of some symbols to `set`, and says whether they are all nullable. */
bool imp_sets_add_first(const imp_sets *sets, const imp_grammar_symbol *symbols, size_t count,
                        uint64_t *set);

/* Whether the terminal is in FIRST of some symbols. */
bool imp_sets_can_start(const imp_sets *sets, const imp_grammar_symbol *symbols, size_t count,
                        imp_grammar_symbol terminal);

#endif
