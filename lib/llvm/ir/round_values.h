/* The operations of a round (optimizer/rounds/round.h) as IR: of one round, or of a block of them.
 * None has a flag such as nsw, since it may be computed before its assumptions are tested. */
#ifndef IMP_LLVM_IR_ROUND_VALUES_H
#define IMP_LLVM_IR_ROUND_VALUES_H

#include "llvm/ir/builder.h"

/* Each value is built when it is first asked for. Those of inputs, loads, phis, iterations and what
 * is carried must have been put in. */
typedef struct imp_round_values {
    imp_builder *builder;
    struct imp_round_values *invariants; /* the first round, which has those; NULL for here */
    uint32_t lanes;                      /* 0 for one round, whose ints are all i64 */
    LLVMValueRef counter;                /* of its first round */
    LLVMValueRef values[IMP_MOST_OPS];   /* a view is one struct */
} imp_round_values;

LLVMValueRef imp_round_value(imp_round_values *v, imp_op_id id);
/* With a lane for each round, each of so many bits. A bool is 0 or -1. */
LLVMValueRef imp_round_operand(imp_round_values *v, imp_op_id id, uint32_t bits);
/* The same for a bool, as i1s; and back. */
LLVMValueRef imp_round_truths(imp_round_values *v, imp_op_id id, uint32_t bits);
LLVMValueRef imp_as_mask(imp_round_values *v, LLVMValueRef truths, uint32_t bits);
imp_view imp_round_view(imp_round_values *v, imp_op_id id);

LLVMValueRef imp_splat(imp_builder *b, LLVMValueRef value, uint32_t lanes);
LLVMValueRef imp_constant_lanes(imp_builder *b, uint32_t bits, int64_t value);
LLVMValueRef imp_pick_lanes(imp_builder *b, LLVMValueRef lanes, uint32_t count, int32_t first,
                            int32_t step);
LLVMValueRef imp_reduce_lanes(imp_builder *b, const char *intrinsic, LLVMValueRef lanes);
/* Of two i1s; a constant false adds no instruction. */
LLVMValueRef imp_either(imp_builder *b, LLVMValueRef one, LLVMValueRef other);

/* Of an IMP_OP_INPUT, in the piece that has the loop. */
LLVMValueRef imp_load_input(imp_builder *b, const imp_op *input);

/* An i1 for each lane, for an int() whose result would not fit. */
LLVMValueRef imp_build_too_large(imp_round_values *v, const imp_op *conversion);

#endif
