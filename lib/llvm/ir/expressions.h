#ifndef IMP_LLVM_IR_EXPRESSIONS_H
#define IMP_LLVM_IR_EXPRESSIONS_H

#include "llvm/ir/builder.h"

/* An integer is an i64, and a condition an i1. */
LLVMValueRef imp_build_value(imp_builder *b, const imp_node *node);

#endif
