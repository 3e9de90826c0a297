/* Calls, to the program's functions and to its externs. */
#ifndef IMP_LLVM_IR_CALLS_H
#define IMP_LLVM_IR_CALLS_H

#include "llvm/ir/builder.h"

/* Of a text it gives the address, and leaves the length in IMP_WORD_VALUE. */
LLVMValueRef imp_build_call(imp_builder *b, const imp_node *call);

/* A row of IMP_RUNTIME_BUILTINS, with the node's children as its arguments. */
LLVMValueRef imp_build_runtime_builtin(imp_builder *b, const imp_node *node, imp_builtin builtin);

/* Passes a failure on, and in the library notes the call that led to it, if there is one. */
LLVMValueRef imp_unwrap_result(imp_builder *b, const imp_node *call, LLVMValueRef result);

#endif
