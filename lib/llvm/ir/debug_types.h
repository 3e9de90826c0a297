/* impx's types as a debugger sees them. */
#ifndef IMP_LLVM_IR_DEBUG_TYPES_H
#define IMP_LLVM_IR_DEBUG_TYPES_H

#include "llvm/ir/builder.h"

/* NULL for IMP_NO_TYPE. A view is a struct of `elements` and `length`. */
LLVMMetadataRef imp_debug_type(imp_builder *b, const imp_datatype *type);
/* An array among the `var`s is one of C's, since its elements are in place. */
LLVMMetadataRef imp_debug_type_of_global(imp_builder *b, const imp_global *var);

#endif
