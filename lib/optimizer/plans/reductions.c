/* Reductions. Each lane may gather its own rounds because on ints these operations give one result
 * in any order. That holds only if nothing else looks at the variable on the way. */
#include "optimizer/plans/loop_plan.h"

enum {
    NO_KIND = -1
};

static bool is_in_chain(const imp_loop_plan *plan, imp_op_id id, uint64_t bit)
{
    return plan->is_used[id] && (plan->round.ops[id].carried & bit) != 0;
}

/* Of an operation on the variable and on something that does not depend on it. */
static int32_t kind_of(const imp_round *r, const imp_op *op)
{
    const bool is_left = r->ops[op->operands[0]].carried != 0;
    if (is_left == (r->ops[op->operands[1]].carried != 0))
        return NO_KIND;
    if (imp_op_is(op, IMP_OP_OPERATOR, IMP_OPERATOR_ADD) ||
        (imp_op_is(op, IMP_OP_OPERATOR, IMP_OPERATOR_SUBTRACT) && is_left))
        return op->type == IMP_REAL ? IMP_REDUCE_REAL_SUM : IMP_REDUCE_SUM;
    if (op->type != IMP_INT)
        return NO_KIND;
    if (imp_op_is(op, IMP_OP_OPERATOR, IMP_OPERATOR_BIT_OR))
        return IMP_REDUCE_OR;
    if (imp_op_is(op, IMP_OP_OPERATOR, IMP_OPERATOR_BIT_XOR))
        return IMP_REDUCE_XOR;
    if (imp_op_is(op, IMP_OP_BUILTIN, IMP_BUILTIN_MIN))
        return IMP_REDUCE_MIN;
    return imp_op_is(op, IMP_OP_BUILTIN, IMP_BUILTIN_MAX) ? IMP_REDUCE_MAX : NO_KIND;
}

static bool chooses_within_chain(const imp_round *r, const imp_op *op)
{
    return op->kind == IMP_OP_SELECT && op->type == IMP_INT &&
           r->ops[op->operands[0]].carried == 0 && r->ops[op->operands[1]].carried != 0 &&
           r->ops[op->operands[2]].carried != 0;
}

/* The one kind of all that is done to the variable, or NO_KIND. */
static int32_t kind_of_chain(const imp_loop_plan *plan, const imp_place *place, uint64_t bit)
{
    const imp_round *r = &plan->round;
    int32_t kind = NO_KIND;
    for (uint32_t id = 0; id < r->op_count; id++) {
        const imp_op *op = &r->ops[id];
        if (!is_in_chain(plan, (imp_op_id)id, bit))
            continue;
        if (op->carried != bit)
            return NO_KIND;
        if (op->kind == IMP_OP_CARRIED || chooses_within_chain(r, op))
            continue;
        const int32_t own = kind_of(r, op);
        if (own == NO_KIND || (kind != NO_KIND && own != kind) ||
            (own == IMP_REDUCE_REAL_SUM && id != place->value))
            return NO_KIND;
        kind = own;
    }
    return r->ops[place->value].carried == bit ? kind : NO_KIND;
}

/* Covers what a round can add to a sum at any point, or offer to a minimum or a maximum. */
static imp_range range_of_terms(imp_loop_plan *plan, imp_reduction *reduction, uint64_t bit)
{
    imp_round *r = &plan->round;
    const bool is_sum = reduction->kind == IMP_REDUCE_SUM;
    imp_range all = r->ops[reduction->carried].range = is_sum ? imp_exactly(0) : IMP_NO_VALUE;
    for (uint32_t id = reduction->carried + 1U; id < r->op_count; id++) {
        imp_op *op = &r->ops[id];
        if (!is_in_chain(plan, (imp_op_id)id, bit))
            continue;
        const bool selects = op->kind == IMP_OP_SELECT;
        const imp_range a = r->ops[op->operands[selects]].range;
        const imp_range b = r->ops[op->operands[selects + 1]].range;
        if (is_sum && !selects)
            op->range = imp_range_arithmetic(op->operation, a, b, true).range;
        else /* a lane that took nothing must lose to every value */
            op->range = selects && !is_sum ? IMP_ANY_INTEGER : imp_range_hull(a, b);
        all = imp_range_hull(all, op->range);
        reduction->is_checked |= op->awaits_check;
    }
    return all;
}

/* Small terms need no test, and may take narrow lanes. Any other sum is tested as it goes: if a
 * lane is small before and after an addition that wraps, then that did not wrap. */
static void bound_lanes(imp_loop_plan *plan, imp_reduction *reduction, uint64_t bit)
{
    imp_range range = range_of_terms(plan, reduction, bit);
    bool is_bounded = reduction->kind == IMP_REDUCE_MIN || reduction->kind == IMP_REDUCE_MAX;
    if (is_bounded) {
        reduction->identity = reduction->kind == IMP_REDUCE_MIN ? range.high : range.low;
    } else if (reduction->kind == IMP_REDUCE_SUM) {
        range =
            imp_range_arithmetic(IMP_OPERATOR_MULTIPLY, range, imp_exactly(IMP_MOST_BLOCKS), true)
                .range;
        is_bounded = imp_range_bits(range) <= IMP_LANE_SUM_BITS;
    }
    if (!is_bounded && reduction->is_checked) /* so that a lane that is in range has no high bit */
        reduction->identity = (int64_t)1 << IMP_LANE_SUM_BITS;
    for (uint32_t id = 0; id < plan->round.op_count; id++) {
        imp_op *op = &plan->round.ops[id];
        if (is_in_chain(plan, (imp_op_id)id, bit)) {
            op->range = is_bounded ? range : IMP_ANY_INTEGER;
            op->awaits_check = !is_bounded && reduction->is_checked && op->kind == IMP_OP_OPERATOR;
        }
    }
}

bool imp_plan_reduction(imp_loop_plan *plan, const imp_place *place)
{
    const imp_round *r = &plan->round;
    const uint64_t bit = (uint64_t)1 << (place - r->places);
    const int32_t kind = kind_of_chain(plan, place, bit);
    if (kind == NO_KIND || plan->reduction_count == IMP_MOST_REDUCTIONS)
        return false;
    imp_reduction *reduction = &plan->reductions[plan->reduction_count++];
    *reduction = (imp_reduction){place, .kind = (imp_reduction_kind)kind};
    while (r->ops[reduction->carried].carried != bit)
        reduction->carried++;
    if (kind != IMP_REDUCE_REAL_SUM)
        bound_lanes(plan, reduction, bit);
    else
        plan->lane_order = 1;
    plan->may_repeat &= kind == IMP_REDUCE_MIN || kind == IMP_REDUCE_MAX || kind == IMP_REDUCE_OR;
    return true;
}
