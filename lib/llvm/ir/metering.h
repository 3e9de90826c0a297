/* Counts steps and looks at the clock, in code that is metered. */
#ifndef IMP_LLVM_IR_METERING_H
#define IMP_LLVM_IR_METERING_H

#include "llvm/ir/builder.h"

void imp_build_step(imp_builder *b, const imp_node *node);
void imp_build_poll(imp_builder *b, const imp_node *call); /* after it has returned */

#endif
