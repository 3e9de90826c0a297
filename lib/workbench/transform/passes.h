/* The passes that the steps are made of. Each rewrites a fresh draft, and sets `changed` if so. */
#ifndef IMP_WORKBENCH_TRANSFORM_PASSES_H
#define IMP_WORKBENCH_TRANSFORM_PASSES_H

#include "workbench/transform/draft.h"

void imp_layer_by_precedence(imp_draft *draft);

void imp_remove_unproductive(imp_draft *draft);
void imp_remove_unreachable(imp_draft *draft);

/* Removing left recursion assumes that every symbol is productive. This sees to that, but only in a
 * grammar that has left recursion. */
void imp_prepare_left_recursion(imp_draft *draft);
void imp_remove_left_recursion(imp_draft *draft);

/* Where factoring through nonterminals does not finish, the first factors only what is written
 * out. The second tries again on the smaller parts that this leaves, and warns about the rest. */
void imp_factor(imp_draft *draft);
void imp_factor_again(imp_draft *draft);

#endif
