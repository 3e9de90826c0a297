/* Whether the rounds of a loop can run side by side, and in what lanes. */
#include "optimizer/plans/loop_plan.h"

#include "optimizer/plans/effort.h"
#include "optimizer/plans/growth.h"
#include "optimizer/rounds/operations.h"

#include <string.h>

enum {
    VECTORS_IN_A_BLOCK = 2,
    VECTORS_IN_A_CHAIN =
        4,                /* enough to keep the processor busy while each waits for its last sum */
    OPS_FOR_A_GATHER = 4, /* the work in lanes that makes up for loading them one by one */
    MOST_GATHERS = 16,    /* in a loop, since each takes code for every lane */
    NARROWEST_MASKED_STORE = 4, /* in bytes */
    HEAVIEST_LIGHT_BODY = 32,   /* in nodes */
};

static bool refuse(imp_loop_plan *plan, const imp_node *node, const char *reason)
{
    imp_note_obstacle(&plan->round, node, reason);
    return false;
}

static uint32_t size_of(const imp_round *r, const imp_place *element)
{
    return r->ops[element->view].type->element->size;
}

/* Beyond it, the shuffles that part the elements cost more than the lanes gain. */
static int64_t longest_stride(const imp_round *r, const imp_place *element)
{
    return size_of(r, element) <= sizeof(int16_t) ? IMP_LONGEST_STRIDE : 2;
}

bool imp_is_gathered(const imp_round *round, const imp_place *element)
{
    return imp_absolute_stride(&round->ops[element->index]) > longest_stride(round, element);
}

bool imp_find_interleaved(const imp_round *round, const imp_place *stored,
                          const imp_place *group[IMP_LONGEST_STRIDE])
{
    const uint64_t stride = (uint64_t)imp_absolute_stride(&round->ops[stored->index]);
    const imp_place *end = round->places + round->place_count;
    uint64_t lowest = round->ops[stored->index].offset;
    for (const imp_place *each = round->places; each < end; each++) {
        const uint64_t offset = round->ops[each->index].offset;
        if (each->view == stored->view && imp_is_stored(each) && (int64_t)(offset - lowest) < 0)
            lowest = offset;
    }
    uint32_t filled = 0;
    for (const imp_place *each = round->places; each < end; each++) {
        const uint64_t position = round->ops[each->index].offset - lowest;
        if (each->view != stored->view || !imp_is_stored(each))
            continue;
        if (position >= stride || (filled >> position & 1) || each->written != IMP_ALWAYS)
            return false;
        filled |= 1U << position;
        group[position] = each;
    }
    return filled == (1U << stride) - 1;
}

/* Where the loop skips along an array that it stores to, all its elements there keep in step. */
static bool check_interleaving(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    const imp_place *end = r->places + r->place_count;
    for (const imp_place *place = r->places; place < end; place++) {
        const imp_place *group[IMP_LONGEST_STRIDE];
        if (imp_absolute_stride(&r->ops[place->index]) <= 1 || !imp_stores_to(r, place->view))
            continue;
        bool is_whole = !imp_is_gathered(r, place);
        for (const imp_place *other = r->places; other < end; other++)
            is_whole &= other->view != place->view ||
                        imp_first_neighbour(r, other) == imp_first_neighbour(r, place);
        if (!is_whole || (imp_is_stored(place) && !imp_find_interleaved(r, place, group)))
            return refuse(plan, place->node, "it skips elements of an array that it stores to");
    }
    return true;
}

static bool check_elements(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    plan->lane_order = 0;
    for (const imp_place *place = r->places; place < r->places + r->place_count; place++) {
        const imp_op *index = &r->ops[place->index];
        if (!imp_is_element(place))
            continue;
        if (index->motion == IMP_VARYING)
            return refuse(plan, place->node, "an index does not move evenly with the counter");
        if (imp_is_gathered(r, place) && !r->is_nest)
            return refuse(plan, place->node,
                          longest_stride(r, place) == 2
                              ? "an index may move by more than 2 in a round"
                              : "an index may move by more than 4 in a round");

        if (index->motion == IMP_INVARIANT && imp_is_stored(place))
            return refuse(plan, place->node,
                          r->ops[place->written].tests_counter
                              ? "an 'if' sets one round apart, which could stand outside the loop"
                              : "it stores at an index that does not move");
        plan->lane_order = plan->lane_order != 0 ? plan->lane_order : imp_direction_of(plan, place);
    }
    return plan->lane_order != 0 || refuse(plan, NULL, "it does not go along an array");
}

/* An index meets its bound near an edge. Another value may stay there, and stop every block. */
static bool check_clamps(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    bool is_in_index[IMP_MOST_OPS] = {false};
    for (uint32_t i = 0; i < r->place_count; i++)
        is_in_index[r->places[i].index] = true;
    for (uint32_t i = 0; i < r->loop_count; i++)
        is_in_index[r->loops[i].last_iteration] = true;
    for (uint32_t id = r->op_count; id-- > 0;) {
        const imp_op *op = &r->ops[id];
        if (op->kind == IMP_OP_UNCLAMPED && !is_in_index[id])
            return refuse(
                plan, NULL,
                "it takes a min or max of the counter both for an index and for another value");
        for (size_t i = 0; i < IMP_COUNT_OF(op->operands) && is_in_index[id]; i++)
            is_in_index[op->operands[i]] = true;
    }
    return true;
}

/* Vector units cannot store only some narrow lanes, so the others get back what they held. */
static void blend_narrow_stores(imp_round *r)
{
    for (imp_place *place = r->places; place < r->places + r->place_count; place++) {
        if (!imp_is_stored(place) || place->written == IMP_ALWAYS ||
            size_of(r, place) >= NARROWEST_MASKED_STORE)
            continue;
        place->value = imp_op_select(r, place->written, place->value, imp_op_load(r, place));
        place->written = IMP_ALWAYS;
    }
}

/* What does not vary is worked out before the blocks, and so is each index. */
static void mark(imp_loop_plan *plan, imp_op_id id)
{
    const imp_op *op = &plan->round.ops[id];
    if (plan->is_used[id] || op->motion == IMP_INVARIANT)
        return;
    plan->is_used[id] = true;
    for (size_t i = 0; i < IMP_COUNT_OF(op->operands) && op->kind != IMP_OP_LOAD; i++)
        mark(plan, op->operands[i]);
    mark(plan, op->next);
}

static void mark_used(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    memset(plan->is_used, 0, sizeof plan->is_used);
    for (uint32_t id = 0; id < r->op_count; id++) {
        const imp_op *op = &r->ops[id];
        if (op->awaits_check || (imp_op_is_test(op) && op->motion == IMP_VARYING))
            mark(plan, (imp_op_id)id);
    }
    for (uint32_t i = 0; i < r->place_count; i++) {
        const imp_place *place = &r->places[i];
        if (imp_is_stored(place) || (r->read_carried >> i & 1)) {
            mark(plan, place->value);
            mark(plan, place->written);
        }
    }
}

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
static bool check_workload(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    for (uint32_t loop = 0; loop < r->loop_count; loop++) {
        const workload work = workload_of(plan, loop);
        const bool is_innermost = imp_is_innermost(r, loop);
        if (is_innermost &&
            r->ops[r->loops[loop].last_iteration].range.low >= plan->most_iterations && loop > 0)
            return refuse(plan, r->loops[loop].node,
                          "it has a loop inside that does better in vectors of its own");
        if (work.gathers > MOST_GATHERS ||
            (is_innermost && work.real_phis == 0 && work.ops < OPS_FOR_A_GATHER * work.gathers))
            return refuse(plan, NULL,
                          "it has a loop inside that does little but load what lies far apart");
    }
    return true;
}

static bool is_seen_outside(const imp_loop_setting *setting, const imp_node *loop,
                            const imp_node *variable)
{
    const imp_node *body = setting->function->body;
    if ((setting->keeps_state && !setting->function->name) || !imp_fits_one_piece(body))
        return true;
    for (const imp_node *node = body; node;
         node = node == imp_loop_body(loop) ? imp_walk_past(node, body) : imp_walk(node, body)) {
        if (node->kind == IMP_NODE_VARIABLE && node->variable == variable->variable &&
            !imp_is_target(node))
            return true;
    }
    return false;
}

/* The count of steps has no name. It is a plain sum unless a variable decides which calls a round
 * makes, and then that variable is the obstacle. */
static const imp_node *variable_behind(const imp_round *r, const imp_place *place)
{
    const imp_node *variable = place->node;
    for (uint32_t i = 0; i < r->place_count && !variable; i++) {
        if (r->ops[place->value].carried >> i & 1)
            variable = r->places[i].node;
    }
    return variable;
}

static bool check_carried(imp_loop_plan *plan, const imp_place *place)
{
    const imp_node *variable = variable_behind(&plan->round, place);
    if (plan->reduction_count == IMP_MOST_REDUCTIONS)
        return refuse(plan, variable, "too many values pass between rounds");
    if (imp_plan_reduction(plan, place))
        return true;
    return refuse(plan, variable,
                  variable && variable->type == IMP_REAL
                      ? "a real passes between rounds, but not as a sum that gains a term in each"
                      : "a round needs what the one before assigned");
}

/* Then a round at an edge may take another branch, or run a loop no time, and so read what the
 * round before it assigned. */
static bool may_branch_at_edge(const imp_round *r)
{
    bool may = false;
    for (const imp_op *op = r->ops; op < r->ops + r->op_count; op++)
        may |= op->kind == IMP_OP_EDGE || (op->kind == IMP_OP_UNCLAMPED && r->loop_count > 1);
    return may;
}

static bool is_left_alone(const imp_round *r, const imp_place *variable)
{
    const imp_op *value = &r->ops[variable->value];
    return value->kind == IMP_OP_CARRIED && value->key == variable - r->places;
}

static bool check_variables(imp_loop_plan *plan, const imp_loop_setting *setting,
                            const imp_node *loop)
{
    const imp_round *r = &plan->round;
    for (uint32_t i = 0; i < r->place_count; i++) {
        const imp_place *place = &r->places[i];
        if (r->read_carried >> i & 1) {
            if (!check_carried(plan, place))
                return false;
        } else if (place->node && place->node->kind == IMP_NODE_VAR_USE) {
            return refuse(plan, place->node, "an error would show what each round gave a 'var'");
        } else if (place->node && !imp_is_element(place) && place->increment == 0 &&
                   !is_left_alone(r, place) &&
                   (may_branch_at_edge(r) || is_seen_outside(setting, loop, place->node))) {
            if (r->ops[place->value].carried >> i & 1)
                return refuse(plan, place->node,
                              "only some rounds assign a variable that is used later");
            plan->leaves_last_round = true;
        }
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

static void choose_lanes(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    uint32_t narrowest = sizeof(int64_t);
    for (const imp_place *place = r->places; place < r->places + r->place_count; place++) {
        if (imp_is_element(place) && imp_direction_of(plan, place) != 0 &&
            size_of(r, place) < narrowest)
            narrowest = size_of(r, place);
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

/* Turning from blocks to ordinary rounds costs as much as a few light ones, which a filter of three
 * taps would pay for each sample. Elsewhere a third version is not worth its compile time. */
static bool needs_short_version(const imp_loop_plan *plan, const imp_node *loop)
{
    return plan->most_rounds == UINT64_MAX && imp_is_inner_loop(loop) &&
           imp_loop_height(loop) == 1 && !plan->round.is_nest &&
           imp_loop_body(loop)->weight <= HEAVIEST_LIGHT_BODY;
}

bool imp_plan_vectors(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *loop)
{
    const imp_node *step = imp_for_parts_of(loop).step;
    if (plan->round.step == 0)
        return refuse(plan, step, "its step is not a small constant");
    plan->direction = plan->round.step > 0 ? 1 : -1;
    plan->reduction_count = 0;
    plan->may_repeat = true;
    plan->leaves_last_round = false;
    if (!check_elements(plan))
        return false;
    blend_narrow_stores(&plan->round);
    if (plan->round.is_too_long)
        return refuse(plan, NULL, "it is too long");
    mark_used(plan);
    if (!check_interleaving(plan) || !check_variables(plan, setting, loop) || !check_clamps(plan) ||
        !check_workload(plan))
        return false;
    if (setting->vector_bytes == 0)
        return refuse(plan, NULL, "the processor has no vectors that would pay");
    if (plan->round.op_count > imp_growth_limit(loop->weight, setting->growing_loops))
        return refuse(plan, NULL,
                      "it would grow too much, in a program with so many loops that call functions "
                      "or have loops inside");
    plan->vector_bytes = setting->vector_bytes;
    choose_lanes(plan);
    plan->has_short_version = needs_short_version(plan, loop);
    imp_share_tests(plan);
    return imp_plan_hazards(plan, setting->function);
}
