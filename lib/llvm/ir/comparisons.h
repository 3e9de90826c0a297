/* `in`, and comparisons of texts, records, arrays and maps. The common ones need no call. */
#ifndef IMP_LLVM_IR_COMPARISONS_H
#define IMP_LLVM_IR_COMPARISONS_H

#include "llvm/ir/builder.h"

LLVMValueRef imp_build_data_comparison(imp_builder *b, const imp_node *node);

#endif
