/* Calls, to the program's functions and to its externs. */
#ifndef IMP_LLVM_IR_CALLS_H
#define IMP_LLVM_IR_CALLS_H

#include "llvm/ir/builder.h"

/* Of a text it gives the address, and leaves the length in IMP_WORD_VALUE. */
LLVMValueRef imp_build_call(imp_builder *b, const imp_node *call);

/* A row of IMP_RUNTIME_BUILTINS, with the node's children as its arguments. */
LLVMValueRef imp_build_runtime_builtin(imp_builder *b, const imp_node *node, imp_builtin builtin);

/* Calls with the arguments that were pushed from `first_argument` on, and pops them. */
void imp_push_argument(imp_builder *b, LLVMValueRef value);
void imp_push_view(imp_builder *b, imp_view view);
LLVMValueRef imp_call_function(imp_builder *b, LLVMValueRef function, size_t first_argument);
/* Calls with the piece's own parameters. */
LLVMValueRef imp_forward_arguments(imp_builder *b, LLVMValueRef callee);

/* Passes a failure on, and in the library notes the call that led to it, if there is one. */
LLVMValueRef imp_unwrap_result(imp_builder *b, const imp_node *call, LLVMValueRef result);

#endif
