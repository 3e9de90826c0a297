/* Where LLVM's optimiser is worth its time, which grows faster than the code. It assumes that what
 * is outside loops runs once. A wrong guess costs time, and changes no result. */
#ifndef IMP_OPTIMIZER_PLANS_EFFORT_H
#define IMP_OPTIMIZER_PLANS_EFFORT_H

#include "front/ast/ast.h"

enum {
    IMP_LARGEST_WHOLE = 1500,    /* the nodes of a function or loop that is optimised as one */
    IMP_LARGEST_PART = 500,      /* and of each part of a larger one */
    IMP_MOST_WHOLE_CHECKS = 500, /* in a whole: LLVM's time grows as their square */
    IMP_LARGEST_INLINED = 50,    /* a leaf, when the functions together are larger than one whole */
    IMP_DEEPEST_NEST = 10,       /* of loops, whose cost to LLVM grows fastest of all */
    IMP_MOST_LOOP_ARRAYS = 32, /* LLVM's strength reduction weighs each address against the rest */
};

/* Of indexes, counts, divisors and overflow. Each is a branch, and a block that reports it. */
uint32_t imp_count_checks(const imp_node *root);

/* Whether an innermost loop, here or below, indexes more than IMP_MOST_LOOP_ARRAYS. */
bool imp_has_crowded_loop(const imp_node *root);

/* Whether its loops must be cut into pieces, however few their nodes are. */
bool imp_has_unwieldy_loop(const imp_node *root);

bool imp_fits_one_piece(const imp_node *node);

/* In a function that does not fit, the optimiser is spent on loops alone: on every nest, and on
 * the loops with none inside them that may run long and have at least this many nodes. */
uint32_t imp_lightest_optimized_loop(const imp_ast *ast, uint32_t optimization);

#endif
