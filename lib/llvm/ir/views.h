/* How values lie in memory. Nothing here checks an index, or knows who owns what. */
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

/* An i64* to what lies so many bytes further on, aligned or not. */
LLVMValueRef imp_offset_address(imp_builder *b, LLVMValueRef address, int64_t bytes);

/* A number or a bool in an array or a record. `type` is how it is stored, and so may be narrow. */
LLVMValueRef imp_load_scalar_at(imp_builder *b, const imp_datatype *type, LLVMValueRef address);
void imp_store_scalar_at_address(imp_builder *b, const imp_datatype *type, LLVMValueRef address,
                                 LLVMValueRef value);
/* Whether a store of this int would lose some of it. */
LLVMValueRef imp_exceeds(imp_builder *b, const imp_datatype *type, LLVMValueRef value);

imp_view imp_load_view_at(imp_builder *b, const imp_datatype *type, LLVMValueRef address);
void imp_store_view_at(imp_builder *b, LLVMValueRef address, imp_view view);
imp_view imp_empty_view(imp_builder *b, const imp_datatype *type);

/* For a value of any type, bit by bit. The two may be the same place. */
void imp_copy_bits(imp_builder *b, const imp_datatype *type, LLVMValueRef target,
                   LLVMValueRef source);
void imp_zero_bits(imp_builder *b, const imp_datatype *type, LLVMValueRef target);

#endif
