/* The function that runs blocks of an IMP_VECTOR_LOOP, for as long as nothing is unusual:
 *
 *     {rounds done, reductions...} (counter, rounds allowed, inputs..., reductions...)
 *
 * It is a function of its own so that it can be for another processor than its caller. */
#ifndef IMP_LLVM_IR_VECTOR_FUNCTION_H
#define IMP_LLVM_IR_VECTOR_FUNCTION_H

#include "llvm/ir/pretests.h"

/* For arguments such as these. It must be allowed a block at least. */
LLVMValueRef imp_build_vector_function(imp_builder *b, LLVMValueRef *arguments, unsigned count);

/* Between its parts */

typedef struct imp_vector_function {
    imp_builder *builder;
    LLVMValueRef llvm;
    imp_pretests pretests;
    LLVMBasicBlockRef refused;
    LLVMValueRef rounds;     /* how many the pretests hold for */
    LLVMValueRef may_repeat; /* an i1 */
    LLVMValueRef initial[IMP_MOST_REDUCTIONS];
} imp_vector_function;

/* vector_tests.c: whether any lane breaks an assumption. The first block must also pass the tests
 * that later ones leave to their neighbours; `are_shared` picks those. */
LLVMValueRef imp_build_lane_tests(imp_round_values *block, bool are_shared);

/* vector_blocks.c: goes on only if the pretests so far have passed. */
void imp_branch_if_refused(imp_vector_function *f);

/* vector_blocks.c: builds the loop over the blocks, and returns from the function. */
void imp_build_blocks(imp_vector_function *f);

#endif
