/* What only texts have. In all else they are views, as arrays are. */
#ifndef IMP_LLVM_IR_TEXTS_H
#define IMP_LLVM_IR_TEXTS_H

#include "llvm/ir/builder.h"

/* A literal, a slice or a call. */
imp_view imp_build_text(imp_builder *b, const imp_node *node);

#endif
