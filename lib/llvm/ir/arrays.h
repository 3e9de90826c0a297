/* impx's arrays: the address of the elements, and the length. */
#ifndef IMP_LLVM_IR_ARRAYS_H
#define IMP_LLVM_IR_ARRAYS_H

#include "llvm/ir/builder.h"

imp_array_value imp_build_array(imp_builder *b, const imp_node *node);
LLVMValueRef imp_checked_element(imp_builder *b, const imp_node *node, imp_array_value array,
                                 LLVMValueRef index);
LLVMValueRef imp_build_element(imp_builder *b, const imp_node *node);
LLVMValueRef imp_build_length(imp_builder *b, const imp_node *call);
void imp_build_array_assignment(imp_builder *b, const imp_variable *variable,
                                const imp_node *value);

/* Around a node whose children may make arrays that nothing keeps; the mark is NULL if none do. */
LLVMValueRef imp_mark_temporaries(imp_builder *b, const imp_node *node);
void imp_release_since_mark(imp_builder *b, LLVMValueRef mark);

#endif
