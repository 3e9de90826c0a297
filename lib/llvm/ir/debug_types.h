/* impx's types as a debugger sees them. */
#ifndef IMP_LLVM_IR_DEBUG_TYPES_H
#define IMP_LLVM_IR_DEBUG_TYPES_H

#include "llvm/ir/builder.h"

/* NULL for IMP_NO_TYPE. A text or an array is a struct of `elements` and `length`, and a map one of
 * `table` and `length`. */
LLVMMetadataRef imp_debug_type(imp_builder *b, const imp_datatype *type);
/* The same for an element or a field, where a bool is a byte. */
LLVMMetadataRef imp_debug_stored_type(imp_builder *b, const imp_datatype *type);
LLVMMetadataRef imp_debug_reference_to(imp_builder *b, LLVMMetadataRef type);
/* Once nothing will ask for another type. */
void imp_debug_define_records(imp_builder *b);

/* A fixed array among the `var`s is one of C's, since its elements are in place. */
LLVMMetadataRef imp_debug_type_of_global(imp_builder *b, const imp_global *var);

#endif
