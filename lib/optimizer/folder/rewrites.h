/* Changes to the tree. A node keeps its address and its place, so a walk can go on from it. */
#ifndef IMP_OPTIMIZER_FOLDER_REWRITES_H
#define IMP_OPTIMIZER_FOLDER_REWRITES_H

#include "front/ast/function.h"

void imp_make_empty(imp_node *statement);

/* Whether `again` must give what `first` has just given, with no error and no effect. */
bool imp_repeats(const imp_node *first, const imp_node *again);

/* Algebraic simplification of an operation whose operands have been folded. It applies only the
 * identities that keep every error: x + 0 is x, but x * 0 is not 0, since x may fail. A real has no
 * such identity: -0.0 + 0.0 is 0.0. */
void imp_simplify(imp_node *operation);

#endif
