/* Checked arithmetic. A check is left out, or a flag such as nsw put in, only on the folder's
 * proof, so the IR has no undefined behaviour. */
#ifndef IMP_LLVM_IR_ARITHMETIC_H
#define IMP_LLVM_IR_ARITHMETIC_H

#include "llvm/ir/builder.h"

LLVMValueRef imp_build_arithmetic(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                  LLVMValueRef right);

LLVMValueRef imp_build_comparison(imp_builder *b, imp_operator comparison, LLVMValueRef left,
                                  LLVMValueRef right, bool is_unsigned);
LLVMValueRef imp_build_absolute(imp_builder *b, const imp_node *call, LLVMValueRef value);

/* The result, wrapped, and in `overflowed` whether it was. */
LLVMValueRef imp_build_with_overflow(imp_builder *b, imp_operator operation, LLVMValueRef left,
                                     LLVMValueRef right, LLVMValueRef *overflowed);

#endif
