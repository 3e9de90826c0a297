/* How wide the lanes of a block are, how many it has, and whether its work pays. */
#include "optimizer/plans/loop_plan.h"

enum {
    VECTORS_IN_A_BLOCK = 2,
    VECTORS_IN_A_CHAIN =
        4,                /* enough to keep the processor busy while each waits for its last sum */
    OPS_FOR_A_GATHER = 4, /* the work in lanes that makes up for loading them one by one */
    MOST_GATHERS = 16,    /* in a loop, since each takes code for every lane */
};

/* What a block does in one kept loop, or for 0 outside them. */
typedef struct workload {
    uint32_t ops;
    uint32_t gathers;
    uint32_t real_phis;
} workload;

static workload workload_of(const imp_loop_plan *plan, uint32_t loop)
{
    const imp_round *r = &plan->round;
    workload work = {0};
    for (uint32_t id = 0; id < r->op_count; id++) {
        const imp_op *op = &r->ops[id];
        if (op->motion != IMP_VARYING || op->carried != 0 || op->loop != loop)
            continue;
        work.ops += op->kind == IMP_OP_OPERATOR || op->kind == IMP_OP_BUILTIN;
        work.gathers += op->kind == IMP_OP_LOAD && imp_is_gathered(r, &r->places[op->key]);
        work.real_phis += op->kind == IMP_OP_PHI && op->type == IMP_REAL && plan->is_used[id];
    }
    return work;
}

/* A gather costs as much as the ordinary loads. That pays beside much other work, or where those
 * rounds would each wait for a sum of reals. */
bool imp_check_workload(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    for (uint32_t loop = 0; loop < r->loop_count; loop++) {
        const workload work = workload_of(plan, loop);
        const bool is_innermost = imp_is_innermost(r, loop);
        if (is_innermost &&
            r->ops[r->loops[loop].last_iteration].range.low >= plan->most_iterations && loop > 0)
            return imp_refuse_vectors(
                plan, r->loops[loop].node,
                "it has a loop inside that does better in vectors of its own");
        if (work.gathers > MOST_GATHERS ||
            (is_innermost && work.real_phis == 0 && work.ops < OPS_FOR_A_GATHER * work.gathers))
            return imp_refuse_vectors(
                plan, NULL, "it has a loop inside that does little but load what lies far apart");
    }
    return true;
}

static imp_lane_type lane_type_for(imp_range range, uint8_t fewest_bits)
{
    imp_lane_type type = {fewest_bits, false};
    while (imp_range_bits(range) >= type.bits + (range.low >= 0))
        type.bits *= 2;
    type.is_unsigned = imp_range_bits(range) == type.bits;
    return type;
}

/* Covers its result and its int operands, but is no narrower than the elements: changing the width
 * of lanes takes time too. */
static imp_lane_type lane_type_of(const imp_round *r, const imp_op *op, uint8_t fewest_bits)
{
    if (op->kind == IMP_OP_LOAD || op->kind == IMP_OP_STORED) {
        const int64_t size =
            op->kind == IMP_OP_LOAD ? r->ops[op->operands[0]].type->element->size : op->key;
        return (imp_lane_type){(uint8_t)(8 * size), size == 1};
    }
    imp_range range = op->kind == IMP_OP_ASSUME ? imp_assumed_range(op) : op->range;
    for (size_t i = 0; i < IMP_COUNT_OF(op->operands); i++)
        range = imp_range_hull(
            range, r->ops[op->operands[i]].type == IMP_INT ? r->ops[op->operands[i]].range : range);
    if (op->kind != IMP_OP_OPERATOR)
        return lane_type_for(range, fewest_bits);
    const int64_t right = r->ops[op->operands[1]].range.high;
    if (op->operation == IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED && range.low < 0)
        return lane_type_for(IMP_ANY_INTEGER, fewest_bits);
    while (imp_operator_info_of(op->operation)->shifts && fewest_bits <= right)
        fewest_bits *= 2;
    const bool divides = imp_operator_info_of(op->operation)->divides;
    return lane_type_for(
        range, divides && (right & (right - 1)) != 0 && fewest_bits > 32 ? 32 : fewest_bits);
}

/* The last kept loop stands for all, as it is the innermost of its nest. */
static uint32_t vectors_in_a_block(const imp_loop_plan *plan)
{
    const workload work = workload_of(plan, plan->round.loop_count - 1);
    return work.real_phis == 1 && work.gathers == 0 ? VECTORS_IN_A_CHAIN : VECTORS_IN_A_BLOCK;
}

void imp_choose_lanes(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    uint32_t narrowest = sizeof(int64_t);
    for (const imp_place *place = r->places; place < r->places + r->place_count; place++) {
        if (imp_is_element(place) && imp_direction_of(plan, place) != 0 &&
            imp_element_size(r, place) < narrowest)
            narrowest = imp_element_size(r, place);
    }
    uint32_t widest = 8 * narrowest;
    for (uint32_t id = 0; id < r->op_count; id++) {
        const imp_op *op = &r->ops[id];
        if (!plan->is_used[id])
            continue;
        const bool has_reals = op->type == IMP_REAL || r->ops[op->operands[0]].type == IMP_REAL;
        plan->lane_types[id] =
            has_reals ? (imp_lane_type){64, false} : lane_type_of(r, op, (uint8_t)(8 * narrowest));
        for (size_t i = 0; i < IMP_COUNT_OF(op->operands) && op->type == IMP_BOOL; i++) {
            const imp_op_id operand =
                op->operands[i]; /* a bool keeps the width of what was compared */
            if (r->ops[operand].type == IMP_BOOL && plan->is_used[operand] &&
                plan->lane_types[operand].bits > plan->lane_types[id].bits)
                plan->lane_types[id].bits = plan->lane_types[operand].bits;
        }
        if (plan->lane_types[id].bits > widest && op->loop == r->loop_count - 1)
            widest = plan->lane_types[id].bits;
    }
    plan->lanes = vectors_in_a_block(plan) * 8 * plan->vector_bytes / widest;
    while (plan->lanes > IMP_MOST_LANES ||
           plan->lanes + plan->leaves_last_round > plan->most_rounds)
        plan->lanes /= 2;
}
