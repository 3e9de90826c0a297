#ifndef IMP_LLVM_IR_STATEMENTS_H
#define IMP_LLVM_IR_STATEMENTS_H

#include "llvm/ir/builder.h"

/* Adds it at the end of the current block, and leaves the builder where the code goes on. */
void imp_build_statement(imp_builder *b, const imp_node *node);

#endif
