#ifndef IMP_LLVM_IR_EXPRESSIONS_H
#define IMP_LLVM_IR_EXPRESSIONS_H

#include "llvm/ir/builder.h"

/* An int is an i64, a real a double, and a bool or a condition an i1. */
LLVMValueRef imp_build_value(imp_builder *b, const imp_node *node);

/* The same for an operand that may go into a piece of its own, if the code is long. */
LLVMValueRef imp_build_separable_value(imp_builder *b, const imp_node *node);

#endif
