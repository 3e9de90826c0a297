/* An assumed range has 2^n values. So a lane is in it if, less the lowest, it has no bit from n up,
 * and one OR gathers all the lanes that have the same range. */
#include "llvm/ir/vector_function.h"

#include <limits.h>

static imp_range tested_range(const imp_op *op)
{
    return op->awaits_check ? (imp_range){0, imp_range_within_bits(IMP_LANE_SUM_BITS + 1).high}
                            : imp_assumed_range(op);
}

static LLVMValueRef above_lowest(imp_round_values *v, imp_op_id id)
{
    imp_builder *b = v->builder;
    const imp_op *op = &b->plan->round.ops[id];
    LLVMValueRef value = imp_round_value(v, id);
    if (op->awaits_check)
        return value;
    const uint32_t bits = b->plan->lane_types[id].bits;
    value = LLVMBuildSub(b->ir, value, imp_constant_lanes(b, bits, tested_range(op).low), "");
    if (op->operands[1] == IMP_ALWAYS)
        return value;
    return LLVMBuildAnd(b->ir, value, imp_round_operand(v, op->operands[1], bits), "");
}

/* To one register. */
static LLVMValueRef fold_halves(imp_round_values *v, LLVMValueRef lanes, uint32_t bits)
{
    imp_builder *b = v->builder;
    const uint32_t half = v->lanes / 2;
    if (bits * v->lanes <= CHAR_BIT * b->plan->vector_bytes)
        return lanes;
    LLVMValueRef low = imp_pick_lanes(b, lanes, half, 0, 1);
    return LLVMBuildOr(b->ir, low, imp_pick_lanes(b, lanes, half, (int32_t)half, 1), "");
}

/* The bits that must not be set: of this operation, and of the later ones of its range and its
 * lanes, which it ticks off. */
static LLVMValueRef excess_of_alike(imp_round_values *v, uint32_t first, bool *is_due)
{
    imp_builder *b = v->builder;
    const imp_round *r = &b->plan->round;
    const imp_range range = tested_range(&r->ops[first]);
    const uint32_t bits = b->plan->lane_types[first].bits;
    LLVMValueRef all = above_lowest(v, (imp_op_id)first);
    for (uint32_t id = first + 1; id < r->op_count; id++) {
        if (is_due[id] && tested_range(&r->ops[id]).low == range.low &&
            tested_range(&r->ops[id]).high == range.high && b->plan->lane_types[id].bits == bits) {
            all = LLVMBuildOr(b->ir, all, above_lowest(v, (imp_op_id)id), "");
            is_due[id] = false;
        }
    }
    all = fold_halves(v, all, bits);
    LLVMValueRef high_bits = LLVMConstInt(LLVMGetElementType(LLVMTypeOf(all)),
                                          ~(uint64_t)(range.high - range.low), true);
    return LLVMBuildAnd(b->ir, all, imp_splat(b, high_bits, LLVMGetVectorSize(LLVMTypeOf(all))),
                        "excess");
}

static LLVMValueRef excess_of_conversion(imp_round_values *v, const imp_op *op)
{
    LLVMValueRef outside = imp_as_mask(v, imp_build_too_large(v, op), 64);
    outside = LLVMBuildAnd(v->builder->ir, outside, imp_round_operand(v, op->operands[1], 64), "");
    return fold_halves(v, outside, 64);
}

/* `all` has a vector for each number of 32-bit words. */
static void add_excess(imp_builder *b, LLVMValueRef *all, LLVMValueRef excess)
{
    LLVMTypeRef type = LLVMTypeOf(excess);
    const unsigned words =
        LLVMGetVectorSize(type) * LLVMGetIntTypeWidth(LLVMGetElementType(type)) / 32;
    excess = LLVMBuildBitCast(b->ir, excess, LLVMVectorType(b->i32, words), "");
    all[words] = all[words] ? LLVMBuildOr(b->ir, all[words], excess, "") : excess;
}

LLVMValueRef imp_build_lane_tests(imp_round_values *block, uint32_t loop, bool are_shared)
{
    imp_builder *b = block->builder;
    const imp_round *r = &b->plan->round;
    bool is_due[IMP_MOST_OPS] = {false};
    for (uint32_t id = 0; id < r->op_count; id++) {
        const imp_op *op = &r->ops[id];
        is_due[id] =
            op->loop == loop &&
            (op->awaits_check || (op->kind == IMP_OP_ASSUME && op->motion == IMP_VARYING)) &&
            (b->plan->tested_by[id] != IMP_ALWAYS) == are_shared;
    }
    LLVMValueRef all[IMP_MOST_LANES * sizeof(int64_t) / sizeof(int32_t) / 2 + 1] = {0};
    for (uint32_t id = 0; id < r->op_count; id++) {
        const imp_op *op = &r->ops[id];
        if (is_due[id])
            add_excess(b, all, excess_of_alike(block, id, is_due));
        else if (imp_op_is(op, IMP_OP_BUILTIN, IMP_BUILTIN_INT) && op->motion == IMP_VARYING &&
                 op->loop == loop && !are_shared)
            add_excess(b, all, excess_of_conversion(block, op));
    }
    LLVMValueRef failed = LLVMConstNull(b->i1);
    for (size_t words = 0; words < IMP_COUNT_OF(all); words++) {
        if (all[words])
            failed = imp_either(b, failed,
                                imp_reduce_lanes(b, "llvm.vector.reduce.or",
                                                 LLVMBuildIsNotNull(b->ir, all[words], "")));
    }
    return failed;
}
