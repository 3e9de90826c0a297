/* A loop inside a round. A short one is unrolled, so that its counter is a constant in each copy.
 *
 * Another is kept, if it runs equally often in every round. A block then goes through its
 * iterations with all its rounds side by side, which is outer-loop vectorisation. Each round's own
 * operations keep their order, so a sum of reals gives the same bits. A block stores nothing before
 * its tests, so a kept loop may only store to an element that is the same in all its iterations. */
#include "optimizer/rounds/lowering.h"

enum {
    LONGEST_UNROLLED_STEP = 16,
    BOUND_BITS = 61, /* two such numbers differ by what their offsets say, with no wrapping */

    /* What starts within the first, and changes by less than the second in an iteration, is assumed
     * to stay within the first. So a sum of bytes gets lanes of 32 bits. */
    NARROW_PHI_BITS = 30,
    SMALL_CHANGE = 1 << 25,
};

typedef struct inner_loop {
    const imp_node *node;
    const imp_node *body;
    imp_op_id first;
    imp_op_id last;
    int64_t step; /* 0 unless it is a constant */
} inner_loop;

static void give_up(imp_round *r, const imp_node *node, const char *reason)
{
    imp_note_obstacle(r, node, reason);
    r->lacks_loop = true;
}

/* Pretests cannot test what is assumed of an element, or of a value that does not move evenly. */
static bool can_test(const imp_lowering *l, const imp_op *bound)
{
    return l->style.keeps_loops || (bound->motion != IMP_VARYING && !bound->reads_memory);
}

static bool stores_to_element(const imp_node *body)
{
    const imp_node *node = body;
    while (node && !(node->kind == IMP_NODE_ASSIGN && imp_is_selection(node->first)))
        node = imp_walk(node, body);
    return node != NULL;
}

/* A short loop around a longer one is better kept, unless it stores, as one over three colours
 * does. */
static bool can_unroll(const imp_lowering *l, const inner_loop *loop)
{
    const imp_op *first = &l->round->ops[loop->first];
    const imp_op *last = &l->round->ops[loop->last];
    return loop->step != 0 && loop->step >= -LONGEST_UNROLLED_STEP &&
           loop->step <= LONGEST_UNROLLED_STEP && first->base == last->base && can_test(l, first) &&
           can_test(l, last) &&
           imp_range_bits(imp_range_hull(first->range, last->range)) <= BOUND_BITS &&
           imp_is_short_loop(l->ast, loop->node) &&
           imp_unrolled_weight(l->ast, loop->node, stores_to_element(loop->body)) <=
               l->style.heaviest_unrolled;
}

static void unroll(imp_lowering *l, const inner_loop *loop)
{
    imp_round *r = l->round;
    const int64_t sign = loop->step > 0 ? 1 : -1;
    const int64_t distance = (int64_t)(r->ops[loop->last].offset - r->ops[loop->first].offset);
    r->ops[loop->first].bounds_loop = r->ops[loop->last].bounds_loop = true;
    for (int64_t moved = 0;; moved += loop->step) {
        const imp_op_id counter = imp_op_offset(r, loop->first, moved);
        *imp_binding_of(l, loop->node->first) = counter;
        if (sign * moved > sign * distance - l->ast->excludes_last || r->is_too_long)
            return;
        imp_count_step(l);
        imp_lower_block(l, loop->body);
    }
}

/* The places that a kept loop assigns. */
typedef struct carriers {
    bool has_phi[IMP_MOST_PLACES];
    imp_bindings at_start; /* of an iteration */
} carriers;

static imp_range phi_range(imp_range first, imp_range second)
{
    const imp_range narrow = imp_range_within_bits(NARROW_PHI_BITS);
    if (!imp_range_covers(narrow, first) ||
        !imp_range_covers((imp_range){first.low - SMALL_CHANGE, first.high + SMALL_CHANGE}, second))
        return IMP_ANY_INTEGER;
    return (imp_range){first.low < 0 || second.low < 0 ? narrow.low : 0, narrow.high};
}

/* The type, range and motion that each phi should have are a bet, from a trial of one iteration. */
IMP_NOINLINE static void predict_phis(imp_lowering *l, const imp_node *body, bool *varies,
                                      imp_range *ranges)
{
    imp_round *r = l->round;
    imp_lowering trial = *l;
    const uint32_t ops = r->op_count;
    const uint32_t places = r->place_count;
    const uint32_t checks = r->check_count;
    const uint32_t loops = r->loop_count;
    const uint32_t steps = r->loops[l->kept].steps;
    trial.is_trial = true;
    imp_lower_block(&trial, body);
    for (uint32_t i = 0; i < places; i++) {
        const imp_op *first = &r->ops[l->now.values[i]];
        const imp_op *second = &r->ops[trial.now.values[i]];
        varies[i] = first->motion != IMP_INVARIANT || second->motion != IMP_INVARIANT;
        ranges[i] = phi_range(first->range, second->range);
    }
    l->accesses = trial.accesses;
    r->op_count = ops;
    r->place_count = places;
    r->check_count = checks;
    r->loop_count = loops;
    r->loops[l->kept].steps = steps;
}

static void add_phi(imp_lowering *l, carriers *c, uint32_t place, bool varies, imp_range range)
{
    const imp_op_id first = l->now.values[place];
    if (c->has_phi[place] || first == IMP_UNSET)
        return;
    c->has_phi[place] = true;
    l->now.values[place] =
        imp_add_op(l->round, (imp_op){IMP_OP_PHI,
                                      l->kept,
                                      l->round->ops[first].type,
                                      {first},
                                      .key = place,
                                      .motion = varies ? IMP_VARYING : IMP_INVARIANT,
                                      .loop = l->kept,
                                      .reads_memory = true,
                                      .range = range});
}

IMP_NOINLINE static void carry_variables(imp_lowering *l, const imp_node *body, carriers *c)
{
    bool varies[IMP_MOST_PLACES] = {false};
    imp_range ranges[IMP_MOST_PLACES] = {0};
    predict_phis(l, body, varies, ranges);
    for (const imp_node *node = body; node; node = imp_walk(node, body)) {
        if (!imp_is_variable(node) || !imp_is_target(node))
            continue;
        const uint32_t place = (uint32_t)(imp_binding_of(l, node) - l->now.values);
        add_phi(l, c, place, varies[place], ranges[place]);
    }
}

/* Ahead of the statement, so a call in its index must count no step and store nothing yet. */
static uint32_t place_of_target(const imp_lowering *l, const imp_node *target)
{
    imp_lowering trial = *l;
    const uint32_t steps = l->round->loops[l->kept].steps;
    const uint32_t place = imp_place_of_element(&trial, target);
    l->round->loops[l->kept].steps = steps;
    return place;
}

/* Only those that every iteration stores to, since the block will store them in any case. */
static void carry_elements(imp_lowering *l, const imp_node *body, carriers *c)
{
    for (const imp_node *node = body; node && !imp_is_jump(node); node = imp_walk(node, body)) {
        if (node->kind != IMP_NODE_ASSIGN || !imp_is_plain_element(node->first))
            continue;
        const imp_node *outer = node;
        while (outer != body && outer->kind != IMP_NODE_IF)
            outer = outer->parent;
        if (outer != body)
            continue;
        const uint32_t place = place_of_target(l, node->first);
        const imp_op_id first = imp_read_element(l, place);
        imp_note_store(l, node->first, place, first);
        add_phi(l, c, place, true, imp_range_of_type(imp_stored_type(node->first)));
    }
}

static void close_phi(imp_lowering *l, imp_op_id id, imp_op_id *next)
{
    imp_round *r = l->round;
    imp_op *phi = &r->ops[id];
    if (phi->type == IMP_INT)
        *next = imp_op_assume(r, *next, phi->range, l->path);
    phi->next = *next;
    phi->carried |= r->ops[*next].carried;
    if (phi->motion < r->ops[*next].motion)
        imp_note_obstacle(r, r->loops[l->kept].node,
                          "a loop inside passes a value on from one variable to another");
}

static imp_op_id final_value(imp_lowering *l, imp_op_id value)
{
    imp_round *r = l->round;
    if (r->ops[value].loop != l->kept)
        return value;
    const imp_op_id id = imp_add_op(r, (imp_op){IMP_OP_FINAL,
                                                0,
                                                r->ops[value].type,
                                                {value},
                                                .reads_memory = true,
                                                .range = r->ops[value].range});
    r->ops[id].loop = r->loops[l->kept].parent;
    return id;
}

static void close_phis(imp_lowering *l, const carriers *c)
{
    imp_round *r = l->round;
    for (uint32_t i = 0; i < r->place_count && !r->is_too_long; i++) {
        const bool is_element = imp_is_element(&r->places[i]);
        const imp_op_id before = c->at_start.values[i];
        if (c->has_phi[i])
            close_phi(l, before, &l->now.values[i]);
        else if ((l->now.values[i] != before && (is_element || before != IMP_UNSET)) ||
                 l->now.written[i] != c->at_start.written[i])
            imp_note_obstacle(r, r->places[i].node,
                              is_element ? "a loop inside stores under an 'if', or in a call"
                                         : "the steps of a loop inside depend on an 'if'");
    }
}

IMP_NOINLINE static void lower_iteration(imp_lowering *l, const imp_node *body)
{
    imp_round *r = l->round;
    carriers c = {0};
    if (!l->is_trial) {
        carry_variables(l, body, &c);
        carry_elements(l, body, &c);
    }
    c.at_start = l->now;
    if (!r->obstacle)
        imp_lower_block(l, body);
    if (!l->is_trial)
        close_phis(l, &c);
    r->loops[l->kept].end = (imp_op_id)r->op_count;
    for (uint32_t i = 0; i < r->place_count; i++)
        l->now.values[i] = final_value(l, l->now.values[i]);
}

static void keep(imp_lowering *l, const inner_loop *loop)
{
    imp_round *r = l->round;
    const imp_op_id first = imp_op_assume(r, loop->first, IMP_INT32_RANGE, IMP_ALWAYS);
    const imp_op_id last = imp_op_assume(r, loop->last, IMP_INT32_RANGE, IMP_ALWAYS);
    const bool rises = loop->step > 0;
    const imp_op_id distance = imp_op_arithmetic(
        r, NULL, IMP_OPERATOR_SUBTRACT, rises ? last : first, rises ? first : last, IMP_ALWAYS);
    if (r->ops[distance].motion != IMP_INVARIANT || r->ops[distance].loop != 0) {
        give_up(r, loop->node, "it has a loop inside whose length may differ each time");
        return;
    }
    const imp_op_id last_iteration =
        imp_op_assume(r, imp_op_offset(r, distance, -(int64_t)l->ast->excludes_last),
                      (imp_range){0, (1 << IMP_ITERATION_BITS) - 1}, IMP_ALWAYS);
    const uint8_t parent = l->kept;
    l->kept = (uint8_t)r->loop_count++;
    const imp_op_id iteration =
        imp_add_op(r, (imp_op){IMP_OP_ITERATION, l->kept, IMP_INT, .loop = l->kept,
                               .range = {0, r->ops[last_iteration].range.high}});
    r->loops[l->kept] = (imp_kept_loop){loop->node,     l->path,          iteration,
                                        last_iteration, .parent = parent, .steps = 1};
    const imp_op_id counter =
        imp_op_arithmetic(r, NULL, rises ? IMP_OPERATOR_ADD : IMP_OPERATOR_SUBTRACT, first,
                          r->loops[l->kept].iteration, IMP_ALWAYS);
    *imp_binding_of(l, loop->node->first) = counter;
    lower_iteration(l, loop->body);
    l->kept = parent;
    const imp_op_id beyond = imp_op_offset(r, last, l->ast->excludes_last ? 0 : loop->step);
    *imp_binding_of(l, loop->node->first) = beyond;
}

void imp_lower_inner_loop(imp_lowering *l, const imp_node *node)
{
    imp_round *r = l->round;
    if (imp_obstacle_to_counting(node) || imp_has(node, IMP_HAS_BREAK)) {
        give_up(r, node, "it has a loop inside that does not simply count");
        return;
    }
    const imp_for_parts parts = imp_for_parts_of(node);
    inner_loop loop = {node, parts.body, .first = imp_lower_value(l, parts.first)};
    const imp_op *step = &r->ops[imp_lower_value(l, parts.step)];
    loop.step = step->kind == IMP_OP_CONSTANT ? step->key : 0;
    loop.last = imp_lower_value(l, parts.last);

    /* A block would run it for all its rounds, though perhaps few of them come to it. */
    if (r->ops[l->path].motion != IMP_INVARIANT)
        imp_note_obstacle(r, node, "it has a loop inside that only some rounds run");
    const bool was_in_inner_loop = r->in_inner_loop;
    r->is_nest = r->in_inner_loop = true;
    if (can_unroll(l, &loop))
        unroll(l, &loop);
    else if (!l->style.keeps_loops || r->obstacle)
        give_up(r, node, "it has a loop inside");
    else if (loop.step != 1 && loop.step != -1)
        give_up(r, node, "it has a loop inside whose step is not 1 or -1");
    else if (r->loop_count == IMP_MOST_LOOPS)
        r->is_too_long = true;
    else
        keep(l, &loop);
    r->in_inner_loop = was_in_inner_loop;
}
