#ifndef IMP_LLVM_IR_LOOPS_H
#define IMP_LLVM_IR_LOOPS_H

#include "llvm/ir/builder.h"

void imp_build_loop(imp_builder *b, const imp_node *loop);

/* Goes on with a loop that the interpreter has begun, from the top of a round. */
void imp_resume_loop(imp_builder *b, const imp_node *loop);

typedef struct imp_for_loop {
    const imp_node *node;
    LLVMValueRef step;
    LLVMValueRef last;
    LLVMBasicBlockRef done;
} imp_for_loop;

/* A round, and more while the counter comes before `stop`. Both return the branch back. */
LLVMValueRef imp_build_rounds(imp_builder *b, const imp_for_loop *loop, LLVMValueRef stop);
/* If the counter does, steps it and goes to `target`. */
LLVMValueRef imp_step_if_before(imp_builder *b, const imp_for_loop *loop, LLVMValueRef stop,
                                LLVMBasicBlockRef target);

#endif
