/* What a grammar derives, whether it is LL(1), and if not, why.
 *
 * The sets are the least fixed points over all rules, useless ones included. Both handles here
 * are immutable and may be shared between threads. A symbol, rule or index that does not exist
 * gives false, 0 or NULL. */
#ifndef IMP_GRAMMAR_ANALYSIS_H
#define IMP_GRAMMAR_ANALYSIS_H

#include <imp/grammar.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_analysis imp_analysis;
typedef struct imp_conflict imp_conflict;
typedef struct imp_recursion imp_recursion;
typedef struct imp_lookahead imp_lookahead;

enum {
    IMP_MAX_CONFLICTS_KEPT = 1000,
    IMP_MAX_CONFLICT_INPUT = 64,
    IMP_MAX_INDIRECT_RECURSIONS_KEPT = 100,
    IMP_MAX_LOOKAHEAD = 8,
    IMP_MAX_LOOKAHEAD_STRINGS = 2000000,
};

/* Of a nonterminal A. */
typedef enum imp_symbol_property {
    IMP_SYMBOL_DEFINED = 0,        /* it heads a rule */
    IMP_SYMBOL_PRODUCTIVE = 1,     /* it derives a string of terminals */
    IMP_SYMBOL_REACHABLE = 2,      /* the start symbol derives a form that holds it */
    IMP_SYMBOL_NULLABLE = 3,       /* it derives ε */
    IMP_SYMBOL_LEFT_RECURSIVE = 4, /* it derives A α */
    IMP_SYMBOL_CYCLIC = 5,         /* it derives A */
} imp_symbol_property;

/* A set, and what its `owner` is. */
typedef enum imp_set_kind {
    IMP_SET_FIRST = 0,    /* a nonterminal */
    IMP_SET_FOLLOW = 1,   /* a nonterminal */
    IMP_SET_DIRECTOR = 2, /* a rule's number; the set holds what selects the rule */
} imp_set_kind;

typedef enum imp_conflict_kind {
    IMP_CONFLICT_FIRST_FIRST = 0,   /* two bodies can start with the terminal */
    IMP_CONFLICT_FIRST_FOLLOW = 1,  /* one can, and another derives ε before it */
    IMP_CONFLICT_FOLLOW_FOLLOW = 2, /* two derive ε before it */
} imp_conflict_kind;

typedef enum imp_recursion_kind {
    IMP_RECURSION_DIRECT = 0,
    IMP_RECURSION_INDIRECT = 1,
    IMP_RECURSION_HIDDEN = 2, /* behind nullable symbols */
    IMP_RECURSION_CYCLE = 3,
} imp_recursion_kind;

/* Any grammar can be analysed: the only failure is IMP_NO_MEMORY. */
IMP_API imp_status imp_grammar_analyze(const imp_grammar *grammar, imp_analysis **analysis);
IMP_API void imp_analysis_free(imp_analysis *analysis);

IMP_API const imp_grammar *imp_analysis_grammar(const imp_analysis *analysis);

/* The language is not empty, and there is no cycle, no left recursion and no conflict. */
IMP_API bool imp_analysis_is_ll1(const imp_analysis *analysis);

/* The language is empty when the start symbol, 0, is not productive. */
IMP_API bool imp_analysis_symbol_is(const imp_analysis *analysis, imp_grammar_symbol nonterminal,
                                    imp_symbol_property property);

/* The action table has a rule in its head's row, under each terminal of its director set. */
IMP_API bool imp_analysis_set_has(const imp_analysis *analysis, imp_set_kind kind, uint32_t owner,
                                  imp_grammar_symbol terminal);

/* The cells of the table that hold several rules. The first IMP_MAX_CONFLICTS_KEPT, row by row,
 * have an entry. */
IMP_API size_t imp_analysis_conflict_count(const imp_analysis *analysis);
IMP_API const imp_conflict *imp_analysis_conflict(const imp_analysis *analysis, size_t index);

IMP_API imp_conflict_kind imp_conflict_kind_of(const imp_conflict *conflict);
IMP_API imp_grammar_symbol imp_conflict_nonterminal(const imp_conflict *conflict);
IMP_API imp_grammar_symbol imp_conflict_terminal(const imp_conflict *conflict);
IMP_API const uint32_t *imp_conflict_rules(const imp_conflict *conflict, size_t *count);

/* A shortest input after which the terminal fits two of the rules, or NULL if no input gets there.
 * Of a longer one, these are the last IMP_MAX_CONFLICT_INPUT terminals, and it `is_cut`. */
IMP_API const imp_grammar_symbol *imp_conflict_input(const imp_conflict *conflict, size_t *length);
IMP_API bool imp_conflict_input_is_cut(const imp_conflict *conflict);

/* The cycles, then the left recursions. Each symbol that has one lies on the path of an entry, up
 * to IMP_MAX_INDIRECT_RECURSIONS_KEPT of each with more than one rule. */
IMP_API size_t imp_analysis_recursion_count(const imp_analysis *analysis);
IMP_API const imp_recursion *imp_analysis_recursion(const imp_analysis *analysis, size_t index);

IMP_API imp_recursion_kind imp_recursion_kind_of(const imp_recursion *recursion);

/* The path: each rule leads to the head of the next, and the last to the head of the first. */
IMP_API const uint32_t *imp_recursion_rules(const imp_recursion *recursion, size_t *count);

/* The sets for `k` terminals of lookahead. IMP_MISUSE unless k is 1 to IMP_MAX_LOOKAHEAD.
 * IMP_REJECTED if they hold over IMP_MAX_LOOKAHEAD_STRINGS, or take ten times as many steps. */
IMP_API imp_status imp_grammar_look_ahead(const imp_grammar *grammar, uint32_t k,
                                          imp_diagnostics *diagnostics, imp_lookahead **lookahead);
IMP_API void imp_lookahead_free(imp_lookahead *lookahead);

/* Whether no two rules of one head share a director string, as strong LL(k) demands. */
IMP_API bool imp_lookahead_is_decisive(const imp_lookahead *lookahead);

IMP_API size_t imp_lookahead_count(const imp_lookahead *lookahead, imp_set_kind kind,
                                   uint32_t owner);

/* Writes a member of a set and returns its length, which is 0 for ε. Nothing comes after `$`. */
IMP_API size_t imp_lookahead_string(const imp_lookahead *lookahead, imp_set_kind kind,
                                    uint32_t owner, size_t index,
                                    imp_grammar_symbol string[IMP_MAX_LOOKAHEAD]);

IMP_END_DECLARATIONS

#endif
