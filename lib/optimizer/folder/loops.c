/* Loops. For a whole nest, each variable gets one range that covers every value assigned to it
 * there. With its range on entry, that holds at every point of every iteration, so neither `break`
 * nor `continue` needs any care, and the work does not multiply with the depth. */
#include "optimizer/folder/folder.h"

#include "front/checker/known_values.h"

enum {
    EXACT_REHEARSALS = 2, /* before a range that still grows is widened */
    MOST_REHEARSALS = 10,
    MOST_BRIEF_ITERATIONS = 64,
};

typedef void variable_action(imp_folder *f, uint32_t variable);

static void for_each_assignment(imp_folder *f, const imp_node *root, variable_action *act)
{
    for (const imp_node *node = root; node;) {
        imp_environment_charge(&f->known, !f->nest_is_solved);
        const imp_node *target = imp_assigned_variable(node);
        if (target)
            act(f, target->variable);
        const bool has_statements =
            node->kind == IMP_NODE_BLOCK || node->kind == IMP_NODE_IF || imp_is_loop(node);
        node = has_statements ? imp_walk(node, root) : imp_walk_past(node, root);
    }
}

static void allow_earlier_iterations(imp_folder *f, uint32_t variable)
{
    imp_loop_values *values = &f->loop_values[variable];
    values->assignments++;
    imp_environment_set(&f->known, variable,
                        f->nest_is_solved
                            ? imp_range_hull(f->known.ranges[variable], values->assumed)
                            : IMP_ANY_INTEGER);
}

/* The first test of a `while` sees the values from before the loop. */
IMP_NOINLINE static bool fails_at_once(imp_folder *f, imp_node *condition)
{
    const imp_checkpoint before = imp_environment_save(&f->known);
    const imp_folded first = imp_evaluate(f, condition);
    imp_environment_restore(&f->known, before);
    return first.is_pure && imp_range_is(first.range, false);
}

static bool has_few_values(imp_range range)
{
    return (uint64_t)range.high - (uint64_t)range.low < MOST_BRIEF_ITERATIONS;
}

static bool is_count_of(const imp_node *statement, const imp_node *counter)
{
    if (statement->kind != IMP_NODE_ASSIGN || statement->first->name != counter->name)
        return false;
    const imp_node *sum = imp_second(statement);
    return (sum->operation == IMP_OPERATOR_ADD || sum->operation == IMP_OPERATOR_SUBTRACT) &&
           sum->first->kind == IMP_NODE_VARIABLE && sum->first->name == counter->name &&
           imp_second(sum)->kind == IMP_NODE_NUMBER;
}

/* `while k < 5 do ... k := k + 1 done` from a known k. Only speed depends on the answer. */
IMP_NOINLINE static bool counts_briefly(const imp_folder *f, const imp_node *loop)
{
    const imp_node *test = loop->first;
    if (test->kind != IMP_NODE_BINARY || test->first->kind != IMP_NODE_VARIABLE ||
        imp_second(test)->kind != IMP_NODE_NUMBER ||
        !has_few_values(imp_range_hull(f->known.ranges[test->first->variable],
                                       imp_exactly(imp_second(test)->value))))
        return false;
    IMP_EACH_CHILD (statement, imp_loop_body(loop)) {
        if (is_count_of(statement, test->first))
            return true;
    }
    return false;
}

static void fold_while(imp_folder *f, imp_node *loop)
{
    imp_node *condition = loop->first;
    if (fails_at_once(f, condition)) {
        if (!f->rehearsing)
            imp_make_empty(loop);
        return;
    }
    if (!f->rehearsing)
        imp_set_fact(loop, IMP_IS_BRIEF, counts_briefly(f, loop));
    for_each_assignment(f, condition->next, allow_earlier_iterations);
    const imp_checkpoint entered = imp_environment_save(&f->known);
    const imp_range truth = imp_fold_expression(f, condition).range;
    imp_assume(f, condition, true);
    imp_fold_statement(f, condition->next);
    imp_environment_restore(&f->known, entered);
    if (!imp_has(loop, IMP_HAS_BREAK)) {
        f->known.unreachable |= truth.low == 1;
        imp_assume(f, condition, false);
    }
}

typedef struct for_ranges {
    imp_range first;
    imp_range step;
    imp_range last;
} for_ranges;

/* What is left of the counter's range once it has passed the loop's test. */
static imp_range passing(const imp_folder *f, const for_ranges *ranges, imp_range counter)
{
    const imp_operator test = f->ast->excludes_last ? IMP_OPERATOR_LESS : IMP_OPERATOR_LESS_EQUAL;
    if (ranges->step.low > 0)
        return imp_range_given(test, counter, ranges->last);
    if (ranges->step.high < 0)
        return imp_range_given(imp_mirrored_comparison(test), counter, ranges->last);
    return counter;
}

/* A counter that only its loop assigns moves one way from its first value. */
static imp_range onward_from_first(const for_ranges *ranges)
{
    return (imp_range){ranges->step.low >= 0 ? ranges->first.low : INT64_MIN,
                       ranges->step.high <= 0 ? ranges->first.high : INT64_MAX};
}

/* A step that would overflow leaves the counter as it is. */
static imp_range stepped(const for_ranges *ranges, imp_range counter)
{
    const imp_range_result next =
        imp_range_arithmetic(IMP_OPERATOR_ADD, counter, ranges->step, false);
    return next.must_overflow ? counter : imp_range_hull(counter, next.range);
}

/* Folds the header, and returns the counter's range as the body starts: empty if it never does. */
IMP_NOINLINE static imp_range enter_for(imp_folder *f, imp_node *loop, bool *is_removable)
{
    const imp_for_parts parts = imp_for_parts_of(loop);
    const imp_folded first = imp_fold_expression(f, parts.first);
    const imp_folded step = imp_fold_expression(f, parts.step);
    const imp_folded last = imp_fold_expression(f, parts.last);
    const for_ranges ranges = {first.range, step.range, last.range};
    if (f->is_guarded)
        imp_note_direction(&loop->guarded_facts, step.range);
    else if (!f->rehearsing)
        imp_note_step(&f->reporter, loop, step.range);
    imp_fold_assign(f, parts.variable, first.range);
    *is_removable = step.is_pure && last.is_pure;
    if (imp_range_is_empty(passing(f, &ranges, first.range)))
        return IMP_NO_VALUE;

    const uint32_t counter = parts.variable->variable;
    const uint32_t assignments = f->loop_values[counter].assignments;
    for_each_assignment(f, parts.body, allow_earlier_iterations);
    const bool is_left_alone = f->loop_values[counter].assignments == assignments;
    const imp_range inside =
        passing(f, &ranges, is_left_alone ? onward_from_first(&ranges) : IMP_ANY_INTEGER);
    const imp_range after = is_left_alone ? stepped(&ranges, inside) : IMP_ANY_INTEGER;
    imp_fold_assign(f, parts.variable, imp_range_hull(first.range, after));
    if (!f->rehearsing)
        imp_set_fact(loop, IMP_IS_BRIEF,
                     is_left_alone && !imp_range_holds(step.range, 0) && has_few_values(inside));
    return inside;
}

/* All that is left of a loop that never runs: x := first. */
static void keep_only_assignment(imp_node *loop)
{
    loop->kind = IMP_NODE_ASSIGN;
    loop->facts = 0;
    imp_second(loop)->next = NULL;
}

static void fold_for(imp_folder *f, imp_node *loop)
{
    bool is_removable;
    const imp_range counter = enter_for(f, loop, &is_removable);
    const imp_checkpoint entered = imp_environment_save(&f->known);
    if (imp_range_is_empty(counter))
        f->known.unreachable = true;
    else
        imp_environment_set(&f->known, loop->first->variable, counter);
    imp_fold_statement(f, imp_loop_body(loop));
    imp_environment_restore(&f->known, entered);
    if (imp_range_is_empty(counter) && is_removable && !f->rehearsing)
        keep_only_assignment(loop);
}

static void fold_one_loop(imp_folder *f, imp_node *loop)
{
    if (loop->kind == IMP_NODE_FOR)
        fold_for(f, loop);
    else
        fold_while(f, loop);
}

/* Moves a bound that has grown to the next one that would prove something. */
static imp_range widen(imp_range old, imp_range seen)
{
    imp_range wide = imp_range_hull(old, seen);
    if (wide.low < old.low)
        wide.low = wide.low > 0 ? 1 : wide.low >= -1 ? wide.low : INT64_MIN;
    if (wide.high > old.high)
        wide.high = wide.high <= INT32_MAX    ? INT32_MAX
                    : wide.high <= UINT32_MAX ? UINT32_MAX
                                              : INT64_MAX;
    return wide;
}

static void assume_nothing(imp_folder *f, uint32_t variable)
{
    f->loop_values[variable].assumed = IMP_NO_VALUE;
}

static void forget_seen(imp_folder *f, uint32_t variable)
{
    f->loop_values[variable].seen = IMP_NO_VALUE;
}

static void test_assumption(imp_folder *f, uint32_t variable)
{
    const imp_loop_values *values = &f->loop_values[variable];
    f->nest_is_solved &= imp_range_covers(values->assumed, values->seen);
}

static void assume_seen(imp_folder *f, uint32_t variable)
{
    f->loop_values[variable].assumed = f->loop_values[variable].seen;
}

static void assume_wider(imp_folder *f, uint32_t variable)
{
    imp_loop_values *values = &f->loop_values[variable];
    values->assumed = widen(values->assumed, values->seen);
}

/* Assumes ranges, and rehearses until nothing outside them is assigned. What that last rehearsal
 * saw is then true as well, and often tighter. */
IMP_NOINLINE static void solve_nest(imp_folder *f, imp_node *loop)
{
    for_each_assignment(f, loop, assume_nothing);
    for (uint32_t round = 0; round < MOST_REHEARSALS && !f->nest_is_solved; round++) {
        const imp_checkpoint before = imp_environment_save(&f->known);
        for_each_assignment(f, loop, forget_seen);
        f->nest_is_solved = true;
        f->rehearsing = true;
        fold_one_loop(f, loop);
        f->rehearsing = false;
        imp_environment_restore(&f->known, before);

        f->rehearsal_budget -= (uint64_t)loop->weight * loop->loop_height;
        for_each_assignment(f, loop, test_assumption);
        const bool is_exact = f->nest_is_solved || round < EXACT_REHEARSALS;
        for_each_assignment(f, loop, is_exact ? assume_seen : assume_wider);
    }
}

static bool can_afford_solving(const imp_folder *f, const imp_node *loop)
{
    return (uint64_t)loop->weight * loop->loop_height * MOST_REHEARSALS <= f->rehearsal_budget;
}

static void fold_nest(imp_folder *f, imp_node *loop)
{
    const bool was_solved = f->nest_is_solved;
    if (!was_solved && !f->rehearsing && can_afford_solving(f, loop))
        solve_nest(f, loop);
    if (!imp_has_given_up(f))
        fold_one_loop(f, loop);
    f->nest_is_solved = was_solved;
}

void imp_rehearse_under_guard(imp_folder *f, imp_node *loop)
{
    solve_nest(f, loop);
    f->rehearsing = f->is_guarded = true;
    fold_one_loop(f, loop);
    f->rehearsing = f->is_guarded = f->nest_is_solved = false;
}

/* A merge of one path keeps the ranges after the loop, while those before it are used again. */
IMP_NOINLINE static void fold_outermost(imp_folder *f, imp_node *loop)
{
    imp_merge after = imp_merge_start(&f->known);
    f->in_loop = true;
    fold_nest(f, loop);
    if (imp_is_loop(loop) && loop->weight <= f->guard_budget && can_afford_solving(f, loop)) {
        imp_merge_add_path(&f->known, &after);
        imp_environment_restore(&f->known, after.start);
        imp_find_guard(f, loop);
        imp_merge_finish(&f->known, &after);
    }
    f->in_loop = false;
}

void imp_fold_loop(imp_folder *f, imp_node *loop)
{
    if (f->in_loop)
        fold_nest(f, loop);
    else
        fold_outermost(f, loop);
}
