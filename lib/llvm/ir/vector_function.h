/* The function that runs blocks of an IMP_VECTOR_LOOP, for as long as nothing is unusual:
 *
 *     {rounds done, reductions...} (counter, rounds allowed, inputs..., reductions...)
 *
 * In metered code it also takes the fuel, last, and gives the steps that each round took for
 * certain.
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
    LLVMValueRef steps;      /* that each round takes for certain */
    LLVMValueRef initial[IMP_MOST_REDUCTIONS];
} imp_vector_function;

/* One way through the operations of a round. There are two: the pretests take one round's worth of
 * what is the same in all rounds, and then each block takes the rest, with no need to test that. */
typedef struct imp_pass {
    imp_vector_function *function;
    imp_round_values *lanes; /* NULL for the pretests */
    void (*build_op)(struct imp_pass *pass, imp_op_id id);
    void (*enter_loop)(struct imp_pass *pass, uint32_t loop); /* may be NULL */
    void (*end_iteration)(struct imp_pass *pass, uint32_t loop);
} imp_pass;

/* What goes from block to block: the rounds done, then the lanes of each reduction. */
typedef struct imp_vector_progress {
    LLVMValueRef values[2 + IMP_MOST_REDUCTIONS]; /* with room for imp_return_rounds */
} imp_vector_progress;

typedef struct imp_vector_block {
    imp_pass pass; /* first, so that its callbacks can find the rest */
    imp_vector_function *function;
    imp_builder *builder;
    const imp_loop_plan *plan;
    imp_round_values values;
    imp_round_values second; /* the round after the function's first, which shows each stride */
    LLVMValueRef offset;     /* the rounds before it */
    imp_vector_progress before;
    imp_vector_progress end;
    LLVMBasicBlockRef leave;
} imp_vector_block;

/* vector_elements.c: of an element that moves from round to round. */
LLVMValueRef imp_load_lanes(imp_vector_block *k, const imp_place *element);
void imp_store_lanes(imp_vector_block *k, const imp_place *element);

/* kept_loops.c: builds one iteration of a kept loop, or for 0 the round, with the loops inside. */
void imp_build_iteration(imp_pass *pass, uint32_t loop);

/* vector_function.c: of an element that is the same in all rounds. */
LLVMValueRef imp_load_invariant(imp_vector_function *f, const imp_op *load);
LLVMValueRef imp_counter_after(imp_builder *b, LLVMValueRef counter, LLVMValueRef rounds);
/* Returns from the function. */
void imp_return_rounds(imp_vector_function *f, LLVMValueRef *results, LLVMValueRef steps);

/* vector_tests.c: whether any lane breaks an assumption of that loop. The first block must also
 * pass the tests that later ones leave to their neighbours; `are_shared` picks those. */
LLVMValueRef imp_build_lane_tests(imp_round_values *block, uint32_t loop, bool are_shared);

/* vector_blocks.c: goes on only if the pretests so far have passed. */
void imp_branch_if_refused(imp_vector_function *f);

/* vector_blocks.c: builds the loop over the blocks, and returns from the function. */
void imp_build_blocks(imp_vector_function *f);

#endif
