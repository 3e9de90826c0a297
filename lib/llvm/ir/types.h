/* impx's types as LLVM's. */
#ifndef IMP_LLVM_IR_TYPES_H
#define IMP_LLVM_IR_TYPES_H

#include "llvm/ir/builder.h"

/* Such as i64 for an int, i1 for a bool, {i64*, i64} for an array, and words for a record. */
LLVMTypeRef imp_llvm_type(const imp_builder *b, const imp_datatype *type);

/* A piece is i32 (machine, frame, depth), with an imp_outcome as its result. A carrier is a fourth
 * parameter: the address of a value that goes in and comes out. */
LLVMTypeRef imp_piece_type(const imp_builder *b, bool has_carrier);

/* Between the i64 of a slot and a scalar, or the address of a view. */
LLVMValueRef imp_to_slot(imp_builder *b, LLVMValueRef value);
LLVMValueRef imp_from_slot(imp_builder *b, LLVMValueRef slot, const imp_datatype *type);

LLVMValueRef imp_as_pointer_to(imp_builder *b, LLVMValueRef address, LLVMTypeRef type);

/* Tells LLVM what a load or a store can touch, and returns it. */
LLVMValueRef imp_tag_access(imp_builder *b, LLVMValueRef access, imp_memory_kind kind);

#endif
