/* Recursion unrolling. LLVM never inlines a function into itself, though most calls of a small
 * recursive one go to its base case. So it gets copies to inline: f calls the first, and the last
 * calls f. It need assume nothing, since each copy counts its depth and its step as f does. */
#ifndef IMP_OPTIMIZER_PLANS_RECURSION_H
#define IMP_OPTIMIZER_PLANS_RECURSION_H

#include "front/ast/function.h"

/* How many copies it should get. */
uint32_t imp_count_unrollings(const imp_function *function);

#endif
