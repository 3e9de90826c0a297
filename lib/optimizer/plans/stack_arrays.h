/* Escape analysis for small arrays. A function's array of numbers can lie on the stack if its
 * length is a constant and it is only ever lent or copied. LLVM can then keep its elements in
 * registers. It counts against the limits as a block would, so no program can tell. */
#ifndef IMP_OPTIMIZER_PLANS_STACK_ARRAYS_H
#define IMP_OPTIMIZER_PLANS_STACK_ARRAYS_H

#include "front/ast/function.h"

/* Whether all that is assigned to the variable can. */
bool imp_fits_stack(const imp_function *function, const imp_variable *variable);

/* Of a list, or of a call of `array`; 0 unless it is a constant. */
int64_t imp_constant_length(const imp_node *array);

#endif
