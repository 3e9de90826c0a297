/* Carries out the copies and releases that front/checker/ownership.c has decided. */
#ifndef IMP_LLVM_IR_OWNERSHIP_H
#define IMP_LLVM_IR_OWNERSHIP_H

#include "llvm/ir/builder.h"

/* Gives what the node's parent gets, of the value that the node has. */
imp_view imp_build_transfer(imp_builder *b, const imp_node *node, imp_view value);

/* Releases what the variable holds, which may be nothing. */
void imp_build_release(imp_builder *b, const imp_variable *variable);

/* Those among the node's children, once it is done. */
void imp_build_temporary_releases(imp_builder *b, const imp_node *node);

/* At the end of the function. */
void imp_build_variable_releases(imp_builder *b);

#endif
