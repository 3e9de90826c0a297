/* Uncovers prefixes that bodies share behind their nonterminals. */
#ifndef IMP_WORKBENCH_TRANSFORM_OVERLAP_H
#define IMP_WORKBENCH_TRANSFORM_OVERLAP_H

#include "workbench/analysis/sets.h"
#include "workbench/transform/draft.h"

/* The bodies of a list that start with one symbol. An ε body is a group of its own. */
typedef struct imp_body_groups {
    imp_bodies *items;
    size_t count;
} imp_body_groups;

/* How far factoring looks for common prefixes. Each includes those before it. */
typedef enum imp_reach {
    IMP_REACH_WRITTEN,
    IMP_REACH_LEADING,  /* behind leading nonterminals: a x | B, with B -> a y */
    IMP_REACH_OPTIONAL, /* between a nullable symbol and what comes after it: N a, with N -> a | ε
                         */
} imp_reach;

typedef struct imp_overlaps {
    imp_draft *draft;
    imp_reach reach;
    imp_sets sets;
    uint32_t *urgency;  /* by symbol: the most urgent is substituted first; 0 never is */
    uint32_t *group_of; /* by symbol: 1 + its group, while a list is being grouped */
    uint64_t *scratch;
    uint32_t attempt;
    uint32_t *substituted_in; /* by symbol: the last attempt that substituted it */

    /* In this attempt */
    imp_grammar_symbol first_substituted; /* or IMP_GRAMMAR_NO_SYMBOL */
    size_t substituted_size;              /* of their rules, each nonterminal counted once */
} imp_overlaps;

/* All bodies given to the functions below hold only symbols of the draft's original. */
bool imp_overlaps_start(imp_overlaps *overlaps, imp_draft *draft);
void imp_overlaps_free(imp_overlaps *overlaps);

void imp_overlaps_begin_attempt(imp_overlaps *overlaps, imp_reach reach);

imp_body_groups imp_group_bodies(imp_overlaps *overlaps, imp_bodies bodies);

/* Whether the first symbol is nullable and can start like the rest, if the reach goes that far. */
bool imp_starts_with_overlap(imp_overlaps *overlaps, imp_body body);

/* Substitutes leading nonterminals until bodies that can start with the same terminal start with
 * the same symbol. False if left recursion or the allowance of work stops that. */
bool imp_uncover_prefixes(imp_overlaps *overlaps, imp_bodies *bodies);

#endif
