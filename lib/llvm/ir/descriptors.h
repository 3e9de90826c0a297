/* The descriptors of types, for the runtime. Code for this process takes the compiler's own. An
 * object carries copies of those that it needs. */
#ifndef IMP_LLVM_IR_DESCRIPTORS_H
#define IMP_LLVM_IR_DESCRIPTORS_H

#include "llvm/ir/builder.h"

/* As i8*. */
LLVMValueRef imp_descriptor_of(imp_builder *b, const imp_datatype *type);
/* Once nothing will ask for another. */
void imp_define_descriptors(imp_builder *b);

#endif
