#ifndef IMP_LLVM_IR_EXPRESSIONS_H
#define IMP_LLVM_IR_EXPRESSIONS_H

#include "llvm/ir/builder.h"

/* An int is an i64, a real a double, and a bool or a condition an i1. */
LLVMValueRef imp_build_value(imp_builder *b, const imp_node *node);

#endif
