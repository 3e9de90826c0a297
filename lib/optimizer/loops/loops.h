/* What is worth knowing of a loop beyond what one walk of the folder finds. */
#ifndef IMP_OPTIMIZER_LOOPS_LOOPS_H
#define IMP_OPTIMIZER_LOOPS_LOOPS_H

#include "optimizer/folder/folder.h"

typedef struct imp_loop_optimizer {
    imp_folder folder; /* first, so that its visitor can find the rest */
    bool in_loop;
    uint64_t invariant_budget; /* both in nodes, for the whole program */
    uint64_t guard_budget;
} imp_loop_optimizer;

/* loops.c */

imp_loop_optimizer imp_loop_optimizer_for(const imp_ast *ast, imp_diagnostics *diagnostics);

/* invariants.c */

enum {
    IMP_MOST_INVARIANT_WALKS = 10
};

/* Sets the folder's invariants for this nest, if they can be found. Returns the walks it took. */
uint32_t imp_find_invariants(imp_folder *f, imp_node *loop);

/* guards.c: both for a loop that has been folded, with the ranges from before it */

/* Chooses the variables to test, and narrows their ranges. False if there are none. */
bool imp_assume_guard(imp_folder *f, imp_node *loop);

/* Records what follows from that. True if it is worth a second version of the loop. */
bool imp_prove_under_guard(imp_folder *f, imp_node *loop);

/* For a node in a loop that has a guard. */
bool imp_guard_saves_work_at(const imp_node *node);

/* trip_counts.c */

/* Folds the loop, and marks it IMP_IS_BRIEF if it runs only a few times. */
void imp_fold_and_count_loop(imp_folder *f, imp_node *loop);

#endif
