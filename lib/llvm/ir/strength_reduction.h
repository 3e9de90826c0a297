/* Strength reduction, where a check hides the chance from LLVM.
 *
 * A division in 32 bits assumes that both operands are from 0 to 2^32 - 1, as the folder has proved
 * or a test has just shown; the result then fits too. A plain multiplication by a constant k
 * assumes an operand from INT64_MIN / k to INT64_MAX / k, which are exactly those that fit. */
#ifndef IMP_LLVM_IR_STRENGTH_REDUCTION_H
#define IMP_LLVM_IR_STRENGTH_REDUCTION_H

#include "llvm/ir/builder.h"

/* NULL, having built nothing, if there is no cheaper way. A divisor is known not to be 0. */
LLVMValueRef imp_reduce_strength(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                 LLVMValueRef right);

/* For an operator on bits, whose result is `plain`: see optimizer/plans/rotations.h. */
LLVMValueRef imp_prefer_rotation(imp_builder *b, const imp_node *node, LLVMValueRef plain);

#endif
