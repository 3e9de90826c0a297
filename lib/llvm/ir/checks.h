/* Run-time checks. A failure is recorded, and then returned through every frame. */
#ifndef IMP_LLVM_IR_CHECKS_H
#define IMP_LLVM_IR_CHECKS_H

#include "llvm/ir/builder.h"

/* `failure` is one of the RT_fail functions or RT_note_call, and `details` what it takes after the
 * site. */
void imp_fail_if(imp_builder *b, LLVMValueRef condition, const imp_node *node,
                 imp_runtime_function failure, const LLVMValueRef *details);

#endif
