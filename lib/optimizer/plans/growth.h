/* The budget for code growth. Inlining and unrolling make code that the text does not show, and
 * LLVM's time follows the code. So each of them may add only a multiple of the nodes that it works
 * on, and a share of one allowance for the whole program. An ordinary program gets all that it asks
 * for, and none gets more than in proportion to its size.
 *
 * Sizes are estimates, in nodes. A wrong one costs time, and changes no result. */
#ifndef IMP_OPTIMIZER_PLANS_GROWTH_H
#define IMP_OPTIMIZER_PLANS_GROWTH_H

#include "front/ast/ast.h"

enum {
    /* About the most that LLVM's own thresholds let it make of one call, or of one loop. */
    IMP_LARGEST_COPY = 100
};

/* What code of this weight may grow by, if it is one of `sharers` that have equal shares. */
uint64_t imp_growth_limit(uint64_t weight, uint32_t sharers);

/* What a call may grow by if LLVM inlines it: at most IMP_LARGEST_COPY. */
uint32_t imp_inlined_size(const imp_function *callee);

/* Whether a call should be inlined whatever LLVM thinks. The blocks that report errors make a
 * function look twice as large to it as the same one in C. */
bool imp_deserves_inlining(const imp_node *call, const imp_function *callee);

/* The `for`s whose vectors would copy code: those that call a function, or have a short loop
 * inside. */
uint32_t imp_count_growing_loops(const imp_ast *ast);

#endif
