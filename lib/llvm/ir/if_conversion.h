/* Carries out optimizer/plans/if_conversion.h. */
#ifndef IMP_LLVM_IR_IF_CONVERSION_H
#define IMP_LLVM_IR_IF_CONVERSION_H

#include "llvm/ir/builder.h"

/* Builds a short `if` with no branch. False, having built nothing, if it is not fit for that. */
bool imp_build_as_selects(imp_builder *b, const imp_node *statement);

#endif
