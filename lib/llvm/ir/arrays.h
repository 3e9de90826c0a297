/* impx's arrays, and what texts share with them. */
#ifndef IMP_LLVM_IR_ARRAYS_H
#define IMP_LLVM_IR_ARRAYS_H

#include "llvm/ir/builder.h"

/* A text or an array, after the copy if the checker has decided on one. */
imp_view imp_build_view(imp_builder *b, const imp_node *node);
LLVMValueRef imp_build_element(imp_builder *b, const imp_node *node);
/* `node` is the INDEX, whose checks come after all three have been worked out. */
void imp_store_element(imp_builder *b, const imp_node *node, imp_view array, LLVMValueRef index,
                       LLVMValueRef value);
LLVMValueRef imp_build_length(imp_builder *b, const imp_node *call);

#endif
