/* A view is the address and the length of a text or an array. Nothing here checks an index. */
#ifndef IMP_LLVM_IR_VIEWS_H
#define IMP_LLVM_IR_VIEWS_H

#include "llvm/ir/builder.h"

imp_view imp_view_literal(imp_builder *b, const imp_node *string);
LLVMValueRef imp_element_address(imp_builder *b, const imp_datatype *type, imp_view view,
                                 LLVMValueRef index);
LLVMValueRef imp_load_element_at(imp_builder *b, const imp_datatype *view, LLVMValueRef address);

/* Between what is stored and the int or the real that it stands for. */
LLVMValueRef imp_convert_element(imp_builder *b, LLVMValueRef value, const imp_datatype *view,
                                 LLVMTypeRef to);

#endif
