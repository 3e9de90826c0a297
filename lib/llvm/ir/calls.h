/* Calls, to the program's functions and to its externs. */
#ifndef IMP_LLVM_IR_CALLS_H
#define IMP_LLVM_IR_CALLS_H

#include "llvm/ir/builder.h"

/* Gives a number or a bool, or else leaves the result at `target`. */
LLVMValueRef imp_build_call(imp_builder *b, const imp_node *call, LLVMValueRef target);

/* Evaluates it onto the stack of arguments. */
void imp_push_operand(imp_builder *b, const imp_node *node, bool by_address);
/* Pops that stack from `start` on into imp_argument_slots. */
void imp_pop_into_slots(imp_builder *b, size_t start);

/* Passes a failure on, and in the library notes the call that led to it, if there is one. */
LLVMValueRef imp_unwrap_result(imp_builder *b, const imp_node *call, LLVMValueRef result);

#endif
