/* Whether the rounds of a loop can run side by side. */
#include "optimizer/plans/loop_plan.h"

#include "optimizer/plans/effort.h"
#include "optimizer/plans/growth.h"
#include "optimizer/rounds/operations.h"

#include <string.h>

enum {
    NARROWEST_MASKED_STORE = 4, /* in bytes */
    HEAVIEST_LIGHT_BODY = 32,   /* in nodes */
};

static bool check_elements(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    plan->lane_order = 0;
    for (const imp_place *place = r->places; place < r->places + r->place_count; place++) {
        const imp_op *index = &r->ops[place->index];
        if (!imp_is_element(place))
            continue;
        if (index->motion == IMP_VARYING)
            return imp_refuse_vectors(plan, place->node,
                                      "an index does not move evenly with the counter");
        if (imp_is_gathered(r, place) && !r->is_nest)
            return imp_refuse_vectors(plan, place->node,
                                      imp_longest_stride(r, place) == 2
                                          ? "an index may move by more than 2 in a round"
                                          : "an index may move by more than 4 in a round");

        if (index->motion == IMP_INVARIANT && imp_is_stored(place))
            return imp_refuse_vectors(
                plan, place->node,
                r->ops[place->written].tests_counter
                    ? "an 'if' sets one round apart, which could stand outside the loop"
                    : "it stores at an index that does not move");
        plan->lane_order = plan->lane_order != 0 ? plan->lane_order : imp_direction_of(plan, place);
    }
    return plan->lane_order != 0 || imp_refuse_vectors(plan, NULL, "it does not go along an array");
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
            return imp_refuse_vectors(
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
            imp_element_size(r, place) >= NARROWEST_MASKED_STORE)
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
        return imp_refuse_vectors(plan, variable, "too many values pass between rounds");
    if (imp_plan_reduction(plan, place))
        return true;
    return imp_refuse_vectors(
        plan, variable,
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
            return imp_refuse_vectors(plan, place->node,
                                      "an error would show what each round gave a 'var'");
        } else if (place->node && !imp_is_element(place) && place->increment == 0 &&
                   !is_left_alone(r, place) &&
                   (may_branch_at_edge(r) || is_seen_outside(setting, loop, place->node))) {
            if (r->ops[place->value].carried >> i & 1)
                return imp_refuse_vectors(plan, place->node,
                                          "only some rounds assign a variable that is used later");
            plan->leaves_last_round = true;
        }
    }
    return true;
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
        return imp_refuse_vectors(plan, step, "its step is not a small constant");
    plan->direction = plan->round.step > 0 ? 1 : -1;
    plan->reduction_count = 0;
    plan->may_repeat = true;
    /* A kept loop may run no time when the nest is next entered, and what it assigned is then read.
     */
    plan->leaves_last_round = plan->round.loop_count > 1;
    if (!check_elements(plan))
        return false;
    blend_narrow_stores(&plan->round);
    if (plan->round.is_too_long)
        return imp_refuse_vectors(plan, NULL, "it is too long");
    mark_used(plan);
    if (!imp_check_interleaving(plan) || !check_variables(plan, setting, loop) ||
        !check_clamps(plan) || !imp_check_workload(plan))
        return false;
    if (setting->vector_bytes == 0)
        return imp_refuse_vectors(plan, NULL, "the processor has no vectors that would pay");
    if (plan->round.op_count > imp_growth_limit(loop->weight, setting->growing_loops))
        return imp_refuse_vectors(
            plan, NULL,
            "it would grow too much, in a program with so many loops that call functions "
            "or have loops inside");
    plan->vector_bytes = setting->vector_bytes;
    imp_choose_lanes(plan);
    plan->has_short_version = needs_short_version(plan, loop);
    imp_share_tests(plan);
    return imp_plan_hazards(plan, setting->function);
}
