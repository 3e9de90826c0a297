/* Where an IMP_VECTOR_LOOP hands rounds to its vector function. */
#ifndef IMP_LLVM_IR_VECTOR_CALLS_H
#define IMP_LLVM_IR_VECTOR_CALLS_H

#include "llvm/ir/builder.h"

/* Runs up to `rounds` from this value of the counter, with their steps, and returns how many. */
LLVMValueRef imp_try_vectors(imp_builder *b, const imp_node *loop, LLVMValueRef counter,
                             LLVMValueRef rounds);

#endif
