/* Keeps compiled code within its stack: whatever may nest deeply starts by checking the stack
 * pointer, and if that is low, calls itself again on a new stack. */
#ifndef IMP_LLVM_IR_STACK_H
#define IMP_LLVM_IR_STACK_H

#include "llvm/ir/pieces.h"

/* The first thing in a piece that was opened with this kind of frame. */
void imp_build_stack_check(imp_builder *b, imp_piece_frame frame);

#endif
