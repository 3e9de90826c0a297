/* The `var`s, at fixed places in a block whose address the machine has. */
#ifndef IMP_LLVM_IR_STATE_H
#define IMP_LLVM_IR_STATE_H

#include "llvm/ir/builder.h"

LLVMValueRef imp_state_address(imp_builder *b);

/* Each takes a VAR_USE. */
LLVMValueRef imp_load_global(imp_builder *b, const imp_node *use);
void imp_store_global(imp_builder *b, const imp_node *use, LLVMValueRef value);
imp_view imp_view_global(imp_builder *b, const imp_node *use);
LLVMValueRef imp_global_address(imp_builder *b, const imp_node *use);

#endif
