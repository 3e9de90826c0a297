/* Calls, to the program's functions and to its externs. */
#ifndef IMP_LLVM_IR_CALLS_H
#define IMP_LLVM_IR_CALLS_H

#include "llvm/ir/builder.h"

LLVMValueRef imp_build_call(imp_builder *b, const imp_node *call);

/* Calls with the arguments that were pushed from `first_argument` on, and pops them. */
void imp_push_argument(imp_builder *b, LLVMValueRef value);
LLVMValueRef imp_call_function(imp_builder *b, LLVMValueRef function, size_t first_argument);

/* Passes a failure on, and in the library notes the call that led to it, if there is one. */
LLVMValueRef imp_unwrap_result(imp_builder *b, const imp_node *call, LLVMValueRef result);

#endif
