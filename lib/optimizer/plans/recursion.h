/* Recursion unrolling. LLVM never inlines a function into itself, though most calls of a small
 * recursive one go to its base case. So it gets copies to inline: f calls the first, and the last
 * calls f. It need assume nothing, since each copy counts its depth and its step as f does. */
#ifndef IMP_OPTIMIZER_PLANS_RECURSION_H
#define IMP_OPTIMIZER_PLANS_RECURSION_H

#include "front/ast/ast.h"

/* The functions that could get copies. They share the budget of growth.h. */
uint32_t imp_count_small_recursions(const imp_ast *ast);

/* How many copies it should get. */
uint32_t imp_count_unrollings(const imp_ast *ast, const imp_function *function,
                              uint32_t small_recursions);

/* The conditions of the base cases that a function starts with, as in `if n < 2 then return n`: the
 * first for NULL, and NULL after the last. They call nothing and change nothing. So the last copy
 * tries them before it calls f, which spares most calls, and f may try them again. */
const imp_node *imp_next_base_case(const imp_function *function, const imp_node *previous);

#endif
