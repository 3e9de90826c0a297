/* Where the elements of a vector loop may meet. A block does all its loads before its stores, and
 * each store for all its rounds at once. That differs from the rounds' own order only where a store
 * and a later access of the same block have one address. */
#include "optimizer/plans/loop_plan.h"

#include <string.h>

int32_t imp_direction_of(const imp_loop_plan *plan, const imp_place *element)
{
    const int32_t stride = plan->round.ops[element->index].stride;
    return ((stride > 0) - (stride < 0)) * plan->direction;
}

static bool is_borrowed(const imp_function *function, const imp_node *view)
{
    return view->kind == IMP_NODE_VARIABLE &&
           (view->type == IMP_TEXT || imp_variable_of(function, view)->is_borrowed);
}

/* A field, an element, or what a loop has borrowed, which may be a part of anything. */
static bool is_part(const imp_function *function, const imp_node *view)
{
    return imp_is_selection(view) ||
           (view->kind == IMP_NODE_VARIABLE && imp_variable_of(function, view)->is_scoped);
}

/* Otherwise two views share memory only if one is borrowed, and the other is not the function's
 * own. */
static bool may_overlap(const imp_function *function, const imp_node *a, const imp_node *b)
{
    if (is_part(function, a) || is_part(function, b))
        return true;
    return (is_borrowed(function, a) &&
            (is_borrowed(function, b) || b->kind == IMP_NODE_VAR_USE)) ||
           (is_borrowed(function, b) && a->kind == IMP_NODE_VAR_USE);
}

static bool are_neighbours(const imp_round *r, const imp_place *a, const imp_place *b)
{
    return a->view == b->view && r->ops[a->index].base == r->ops[b->index].base &&
           r->ops[a->index].stride == r->ops[b->index].stride &&
           imp_loop_of(r, a) == imp_loop_of(r, b);
}

const imp_place *imp_first_neighbour(const imp_round *round, const imp_place *element)
{
    const imp_place *first = round->places;
    while (!are_neighbours(round, first, element))
        first++;
    return first;
}

/* By how many elements one is ahead of another; 0 if that is not a constant. */
static int64_t lead_over(const imp_loop_plan *plan, const imp_place *a, const imp_place *b)
{
    const imp_round *r = &plan->round;
    if (!are_neighbours(r, a, b))
        return 0;
    const int64_t lead = (int64_t)(r->ops[a->index].offset - r->ops[b->index].offset);
    return imp_range_holds(IMP_INT32_RANGE, lead) ? lead * imp_direction_of(plan, a) : 0;
}

bool imp_has_neighbour(const imp_loop_plan *plan, const imp_place *element, int32_t side)
{
    for (uint32_t i = 0; i < plan->round.place_count; i++) {
        if (lead_over(plan, &plan->round.places[i], element) * side > 0)
            return true;
    }
    return false;
}

static imp_hazard_kind hazard_between(const imp_loop_plan *plan, const imp_function *function,
                                      const imp_place *stored, const imp_place *other)
{
    if (!imp_is_element(other) || other == stored)
        return IMP_NO_HAZARD;
    const bool comes_later = imp_is_stored(other) || other->last_read > stored->first_write;
    if (other->view != stored->view) {
        const imp_op *a = &plan->round.ops[stored->view];
        const imp_op *b = &plan->round.ops[other->view];
        if (!may_overlap(function, a->node, b->node))
            return IMP_NO_HAZARD;
        return other->index == stored->index && a->type == b->type && b->loop == 0 && !comes_later
                   ? IMP_APART_OR_SAME
                   : IMP_APART;
    }
    const int32_t direction = imp_direction_of(plan, other);
    if (direction != imp_direction_of(plan, stored))
        return direction == 0 ? IMP_STANDS_AHEAD : IMP_CROSSES;
    return comes_later ? IMP_MEETS : IMP_TRAILS;
}

static bool are_of_same_views(const imp_hazard *a, const imp_hazard *b)
{
    return (a->stored->view == b->stored->view && a->other->view == b->other->view) ||
           (a->stored->view == b->other->view && a->other->view == b->stored->view);
}

/* Two views are tested once, for the strictest hazard of their elements. */
static void list_hazard(imp_loop_plan *plan, imp_hazard hazard)
{
    imp_round *r = &plan->round;
    hazard.loop = imp_is_of_two_views(&hazard) ? r->ops[hazard.other->view].loop
                                               : imp_loop_of(r, hazard.other);
    if (hazard.loop != 0 && r->ops[hazard.stored->index].reads_memory)
        imp_note_obstacle(r, hazard.stored->node,
                          "a loop inside may read what it stores at an index from an element");
    for (uint32_t i = 0; i < plan->hazard_count && imp_is_of_two_views(&hazard); i++) {
        imp_hazard *listed = &plan->hazards[i];
        if (are_of_same_views(listed, &hazard)) {
            listed->kind = hazard.kind == IMP_APART ? IMP_APART : listed->kind;
            return;
        }
    }
    if (plan->hazard_count < IMP_MOST_HAZARDS)
        plan->hazards[plan->hazard_count++] = hazard;
    else
        imp_note_obstacle(r, NULL, "too many pairs of its arrays or indexes may overlap");
}

bool imp_plan_hazards(imp_loop_plan *plan, const imp_function *function)
{
    imp_round *r = &plan->round;
    const imp_place *end = r->places + r->place_count;
    plan->hazard_count = 0;
    for (const imp_place *stored = r->places; stored < end; stored++) {
        for (const imp_place *other = r->places; other < end && imp_is_stored(stored); other++) {
            const imp_hazard_kind kind = hazard_between(plan, function, stored, other);
            const int64_t lead = lead_over(plan, stored, other);
            const int64_t stride = imp_absolute_stride(&r->ops[stored->index]);
            if (lead > 0 && lead % stride == 0 &&
                lead / stride < plan->lanes) /* as in a[i] := a[i - 1] + x */
                imp_note_obstacle(r, other->node, "a round needs what one just before stored");
            else if (lead == 0 && kind != IMP_NO_HAZARD) /* any other lead is known to be safe */
                list_hazard(plan, (imp_hazard){kind, stored, .other = other});
            plan->may_repeat &=
                other->view != stored->view || (other == stored && other->last_read == 0);
        }
    }
    return !r->obstacle;
}

/* The element whose every value this assumes something of, if the loop leaves its array alone. */
static const imp_place *always_tested(const imp_round *r, const imp_op *op)
{
    const imp_op *load = &r->ops[op->operands[0]];
    if (op->kind != IMP_OP_ASSUME || op->operands[1] != IMP_ALWAYS || load->kind != IMP_OP_LOAD ||
        load->loop != 0 || imp_absolute_stride(&r->ops[load->operands[1]]) != 1 ||
        imp_stores_to(r, load->operands[0]))
        return NULL;
    return &r->places[load->key];
}

void imp_share_tests(imp_loop_plan *plan)
{
    imp_round *r = &plan->round;
    memset(plan->tested_by, IMP_ALWAYS, sizeof plan->tested_by);
    for (uint32_t id = 0; id < r->op_count; id++) {
        const imp_place *element = always_tested(r, &r->ops[id]);
        int64_t furthest = 0;
        for (uint32_t other = 0; element && other < r->op_count; other++) {
            const imp_place *ahead = always_tested(r, &r->ops[other]);
            const int64_t lead = ahead ? lead_over(plan, ahead, element) : 0;
            if (lead > furthest && lead <= plan->lanes &&
                imp_range_covers(imp_assumed_range(&r->ops[id]),
                                 imp_assumed_range(&r->ops[other]))) {
                furthest = lead;
                plan->tested_by[id] = (imp_op_id)other;
            }
        }
    }
}
