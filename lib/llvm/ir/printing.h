/* `print` and `write`. */
#ifndef IMP_LLVM_IR_PRINTING_H
#define IMP_LLVM_IR_PRINTING_H

#include "llvm/ir/builder.h"

void imp_build_print(imp_builder *b, const imp_node *statement);

#endif
