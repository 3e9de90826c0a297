#ifndef IMP_LLVM_IR_LOOPS_H
#define IMP_LLVM_IR_LOOPS_H

#include "llvm/ir/builder.h"

void imp_build_loop(imp_builder *b, const imp_node *loop);

/* Goes on with a loop that the interpreter has begun, from the top of a round. */
void imp_resume_loop(imp_builder *b, const imp_node *loop);

#endif
