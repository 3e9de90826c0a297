/* Calls nest, so their arguments wait on a stack of the builder's and not on C's. */
#ifndef IMP_LLVM_IR_ARGUMENTS_H
#define IMP_LLVM_IR_ARGUMENTS_H

#include "llvm/ir/builder.h"

void imp_push_argument(imp_builder *b, LLVMValueRef value);
void imp_push_view(imp_builder *b, imp_view view);

/* Calls with the arguments that were pushed from `first_argument` on, and pops them. */
LLVMValueRef imp_call_function(imp_builder *b, LLVMValueRef function, size_t first_argument);

/* Calls with the piece's own parameters. */
LLVMValueRef imp_forward_arguments(imp_builder *b, LLVMValueRef callee);

#endif
