/* Loops. Before the body is walked, each variable that it assigns is widened to what an earlier
 * round may have left in it. That range holds at every point of every round and after the last, so
 * one walk is enough, and neither `break` nor `continue` needs any care. */
#include "optimizer/folder/folder.h"

#include "front/checker/evaluation.h"
#include "optimizer/folder/rewrites.h"

void imp_for_each_assignment(imp_folder *f, const imp_node *root, imp_variable_action *act)
{
    for (const imp_node *node = root; node;) {
        const imp_node *target = imp_assigned_variable(node);
        if (target)
            act(f, target->variable);
        if (imp_kind_of(node)->assigns && imp_elements_of(f, node->first) != IMP_NO_ELEMENTS)
            act(f, imp_elements_of(f, node->first));
        node = imp_kind_of(node)->has_statements ? imp_walk(node, root) : imp_walk_past(node, root);
    }
}

static void allow_earlier_rounds(imp_folder *f, uint32_t variable)
{
    imp_assignments *assignments = &f->assignments[variable];
    assignments->count++;
    const imp_range earlier = f->has_invariants ? assignments->invariant : IMP_ANY_INTEGER;
    imp_environment_set(&f->known, variable,
                        imp_range_hull(imp_environment_get(&f->known, variable), earlier));
}

/* The first test of a `while` sees the values from before the loop. */
IMP_NOINLINE static bool fails_at_once(imp_folder *f, imp_node *condition)
{
    const imp_checkpoint before = imp_environment_save(&f->known);
    const imp_folded first = imp_evaluate(f, condition);
    imp_environment_restore(&f->known, before);
    return first.is_pure && imp_range_is(first.range, false);
}

static void fold_while(imp_folder *f, imp_node *loop)
{
    imp_node *condition = loop->first;
    if (fails_at_once(f, condition)) {
        if (imp_rewrites(f))
            imp_make_empty(loop);
        return;
    }
    imp_for_each_assignment(f, condition->next, allow_earlier_rounds);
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
        return imp_range_given(imp_operator_info_of(test)->mirrored, counter, ranges->last);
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

typedef struct for_entry {
    imp_range counter; /* as the body starts: empty if it never does */
    bool has_pure_bounds;
    bool moves_one_way;
} for_entry;

IMP_NOINLINE static void fold_header(imp_folder *f, imp_node *loop, for_entry *entry)
{
    const imp_for_parts parts = imp_for_parts_of(loop);
    const imp_folded first = imp_fold_expression(f, parts.first);
    const imp_folded step = imp_fold_expression(f, parts.step);
    const imp_folded last = imp_fold_expression(f, parts.last);
    const for_ranges ranges = {first.range, step.range, last.range};
    if (imp_rewrites(f))
        imp_note_step(&f->reporter, loop, step.range);
    else if (f->mode == IMP_ANNOTATE)
        imp_note_direction(loop, step.range);
    imp_fold_assign(f, parts.variable, first.range);
    *entry = (for_entry){IMP_NO_VALUE, step.is_pure && last.is_pure, false};
    if (imp_range_is_empty(passing(f, &ranges, first.range)))
        return;

    const imp_node *counter = imp_assigned_variable(loop);
    const uint32_t count_before = counter ? f->assignments[counter->variable].count : 0;
    imp_for_each_assignment(f, parts.body, allow_earlier_rounds);
    const bool is_left_alone = counter && f->assignments[counter->variable].count == count_before;
    entry->counter =
        passing(f, &ranges, is_left_alone ? onward_from_first(&ranges) : IMP_ANY_INTEGER);
    entry->moves_one_way = is_left_alone && !imp_range_holds(step.range, 0);
    const imp_range after = is_left_alone ? stepped(&ranges, entry->counter) : IMP_ANY_INTEGER;
    imp_fold_assign(f, parts.variable, imp_range_hull(first.range, after));
}

/* All that is left of a loop that never runs: x := first. */
static void keep_only_assignment(imp_node *loop)
{
    loop->kind = IMP_NODE_ASSIGN;
    loop->facts = 0;
    imp_second(loop)->next = NULL;
}

static imp_range fold_for(imp_folder *f, imp_node *loop)
{
    for_entry entry;
    fold_header(f, loop, &entry);
    const bool never_runs = imp_range_is_empty(entry.counter);
    const imp_checkpoint entered = imp_environment_save(&f->known);
    if (never_runs)
        f->known.unreachable = true;
    else if (imp_assigned_variable(loop))
        imp_environment_set(&f->known, loop->first->variable, entry.counter);
    imp_fold_statement(f, imp_loop_body(loop));
    imp_environment_restore(&f->known, entered);
    if (never_runs && entry.has_pure_bounds && imp_rewrites(f))
        keep_only_assignment(loop);
    return entry.moves_one_way ? entry.counter : IMP_ANY_INTEGER;
}

imp_range imp_fold_loop(imp_folder *f, imp_node *loop)
{
    if (loop->kind == IMP_NODE_FOR)
        return fold_for(f, loop);
    fold_while(f, loop);
    return IMP_ANY_INTEGER;
}
