/* impx's types as LLVM's. */
#ifndef IMP_LLVM_IR_TYPES_H
#define IMP_LLVM_IR_TYPES_H

#include "llvm/ir/builder.h"

/* Of an int, a real or a bool: i64, double or i1. */
LLVMTypeRef imp_scalar_type(const imp_builder *b, imp_type type);
/* Of the elements of a view, as they are stored. */
LLVMTypeRef imp_stored_type(const imp_builder *b, imp_type view);

/* Between the i64 of a slot and a scalar, or the address of a view. */
LLVMValueRef imp_to_slot(imp_builder *b, LLVMValueRef value);
LLVMValueRef imp_from_slot(imp_builder *b, LLVMValueRef slot, imp_type type);

LLVMValueRef imp_as_pointer_to(imp_builder *b, LLVMValueRef address, LLVMTypeRef type);

/* Tells LLVM what a load or a store can touch, and returns it. */
LLVMValueRef imp_tag_access(imp_builder *b, LLVMValueRef access, imp_memory_kind kind);

#endif
