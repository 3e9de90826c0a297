/* Reals. No instruction has a fast-math flag, so LLVM rounds each once, in the order written. */
#ifndef IMP_LLVM_IR_REALS_H
#define IMP_LLVM_IR_REALS_H

#include "llvm/ir/builder.h"

/* Arithmetic or a comparison. */
LLVMValueRef imp_build_on_reals(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                LLVMValueRef right);

/* A built-in function of one real or two. */
LLVMValueRef imp_build_real_builtin(imp_builder *b, const imp_node *call, LLVMValueRef operands[2]);

#endif
