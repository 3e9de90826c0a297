/* Division of ints, which overflows for INT64_MIN / -1 alone. */
#ifndef IMP_LLVM_IR_DIVISION_H
#define IMP_LLVM_IR_DIVISION_H

#include "llvm/ir/builder.h"

/* A quotient or a remainder, of a divisor that is not 0. */
LLVMValueRef imp_build_division(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                LLVMValueRef right);

static inline bool imp_divides_by_safe_constant(const imp_node *node)
{
    const imp_node *divisor = imp_second(node);
    return divisor->kind == IMP_NODE_NUMBER && divisor->value != 0 && divisor->value != -1;
}

#endif
