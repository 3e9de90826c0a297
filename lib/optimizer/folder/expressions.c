#include "optimizer/folder/folder.h"

#include "front/checker/evaluation.h"
#include "optimizer/folder/rewrites.h"

enum {
    /* Learning from a condition evaluates it again, so only short ones teach anything. */
    HEAVIEST_ASSUMPTION = 64
};

/* Whatever is pure and known becomes a constant. */
static imp_folded settle(const imp_folder *f, imp_node *node, imp_folded result)
{
    if (!imp_rewrites(f) || imp_is_composite(node->type))
        return result;
    if (result.is_pure && imp_range_is_exact(result.range))
        imp_replace_by_constant(node, node->type, result.range.low);
    else if (node->kind == IMP_NODE_BINARY || node->kind == IMP_NODE_UNARY)
        imp_simplify(node);
    return result;
}

static void narrow_variable(imp_folder *f, const imp_node *node, imp_range range)
{
    if (imp_range_is_empty(range))
        f->known.unreachable = true;
    else if (node->kind == IMP_NODE_VARIABLE)
        imp_environment_set(&f->known, node->variable, range);
}

IMP_NOINLINE static imp_folded fold_variable(imp_folder *f, imp_node *node)
{
    const bool is_known =
        !imp_variable_of(f->function, node)->is_resized && !imp_is_record(node->type);
    const imp_range range =
        is_known ? imp_environment_get(&f->known, node->variable) : IMP_ANY_INTEGER;
    const bool is_assigned = !imp_has(node, IMP_MAY_BE_UNASSIGNED) || imp_range_is_exact(range);
    return settle(
        f, node,
        (imp_folded){imp_range_overlap(range, imp_range_of_type(node->type)), is_assigned});
}

static imp_folded fold_global(const imp_folder *f, const imp_node *node)
{
    return (imp_folded){imp_is_fixed_array(f->ast, node)
                            ? imp_exactly(imp_global_of(f->ast, node)->length)
                            : imp_range_of_type(node->type),
                        true};
}

static bool is_square(const imp_node *node, const imp_evaluation *product)
{
    return node->first && node->operation == IMP_OPERATOR_MULTIPLY && node->type == IMP_INT &&
           (imp_has(node, IMP_OVERFLOW_FAILS) || !(product->facts & IMP_MAY_OVERFLOW)) &&
           imp_repeats(node->first, imp_second(node));
}

/* Past `array(n)` or `slice(t, i, n)`, n is known to be a valid length. */
static imp_range learn_length(imp_folder *f, const imp_node *call, imp_range length)
{
    if (imp_range_is_empty(length))
        return imp_range_of_type(call->type);
    IMP_EACH_CHILD (argument, call) {
        if (call->builtin == IMP_BUILTIN_ARRAY ? argument == call->first : !argument->next)
            narrow_variable(f, argument, length);
    }
    return length;
}

/* For an operator or a call whose operands have been folded. `last` is pure if all of them are. It
 * stands apart, and takes pointers, so that nested expressions take little stack. */
IMP_NOINLINE static imp_folded fold_operation(imp_folder *f, imp_node *node,
                                              const imp_folded *first, const imp_folded *last)
{
    imp_evaluation result =
        imp_apply(node, imp_is_inexact(node) ? IMP_ANY_INTEGER : first->range, last->range);
    if (result.range.low < 0 && result.range.high >= 0 && is_square(node, &result))
        result.range.low = 0;
    if (imp_calls_function(node) && f->looks_deeper && f->results && node->type == IMP_INT)
        result.range = f->results[imp_callee(f->ast, node)->index];
    if (node->builtin == IMP_BUILTIN_ARRAY || node->builtin == IMP_BUILTIN_SLICE)
        result.range = learn_length(f, node, result.range);
    if (result.failure != IMP_CODE_NONE && imp_rewrites(f) && !imp_environment_is_dead(&f->known))
        imp_warn_of_failure(&f->reporter, node, result.failure);
    if (f->mode != IMP_EVALUATE)
        node->facts = (node->facts & ~(uint32_t)IMP_RANGE_FACTS) | result.facts;
    return settle(f, node,
                  (imp_folded){result.range, first->is_pure && last->is_pure && !result.may_fail});
}

/* The right side of `and` or `or` is evaluated only where the left has not decided. */
IMP_NOINLINE static imp_folded fold_logic(imp_folder *f, imp_node *link, const imp_folded *left)
{
    const bool decisive = imp_decisive_value(link->operation);
    if (imp_range_is(left->range, decisive)) {
        if (imp_rewrites(f))
            imp_replace_by_descendant(link, link->first);
        return *left;
    }
    const imp_checkpoint before = imp_environment_save(&f->known);
    imp_assume(f, link->first, !decisive);
    const imp_folded right = imp_fold_expression(f, imp_second(link));
    imp_environment_restore(&f->known, before);
    return fold_operation(f, link, left, &right);
}

static imp_folded fold_link(imp_folder *f, imp_node *link, const imp_folded *left)
{
    if (imp_family_of(link) == IMP_LOGIC)
        return fold_logic(f, link, left);
    const imp_folded right = imp_fold_expression(f, imp_second(link));
    return fold_operation(f, link, left, &right);
}

IMP_NOINLINE static imp_folded fold_chain(imp_folder *f, imp_node *top)
{
    imp_node *link = imp_lowest_link(top);
    imp_folded value = imp_fold_expression(f, link->first);
    for (; link; link = imp_next_link(link, top))
        value = fold_link(f, link, &value);
    return value;
}

/* A unary operator, a call or a list. */
IMP_NOINLINE static imp_folded fold_operands(imp_folder *f, imp_node *node)
{
    imp_folded first = {IMP_ANY_INTEGER, true};
    imp_folded last = first;
    int64_t count = 0;
    for (imp_node *item = node->first; item && item->kind != IMP_NODE_TYPE; item = item->next) {
        const bool were_pure = last.is_pure;
        last = imp_fold_expression(f, item);
        last.is_pure &= were_pure;
        first = count++ == 0 ? last : first;
    }
    if (node->kind == IMP_NODE_ARRAY)
        return (imp_folded){imp_exactly(count), false};
    return fold_operation(f, node, &first, &last);
}

imp_folded imp_fold_selection(imp_folder *f, imp_node *selection)
{
    const imp_folded whole = imp_fold_expression(f, selection->first);
    if (selection->kind == IMP_NODE_FIELD)
        return (imp_folded){IMP_NO_VALUE, whole.is_pure};
    const imp_folded index = imp_fold_expression(f, imp_second(selection));
    if (imp_is_map(selection->first->type))
        return (imp_folded){IMP_NO_VALUE, false};
    const bool is_inside = imp_has(selection, IMP_IS_OF_FOR_IN) ||
                           (index.range.low >= 0 && index.range.high < whole.range.low);
    imp_record_fact(f, selection, IMP_MAY_BE_OUT_OF_BOUNDS, !is_inside);
    return (imp_folded){imp_range_overlap(index.range, (imp_range){0, whole.range.high - 1}),
                        whole.is_pure && index.is_pure && is_inside};
}

/* Only a number or a bool is read at once. Another part may be looked for after later operands, so
 * those learn nothing from its check. */
IMP_NOINLINE static imp_folded fold_part(imp_folder *f, imp_node *selection)
{
    const imp_folded index = imp_fold_selection(f, selection);
    if (!imp_range_is_empty(index.range) && !imp_is_composite(selection->type))
        narrow_variable(f, imp_second(selection), index.range);
    const imp_range range = imp_range_of_element(f, selection, index.range);
    imp_record_fact(f, selection, IMP_FITS_32_BITS,
                    imp_stored_type(selection) == IMP_INT &&
                        imp_range_covers((imp_range){0, UINT32_MAX}, range));
    return (imp_folded){range, index.is_pure};
}

static imp_folded fold_arm(imp_folder *f, imp_node *choice, imp_range truth, bool holds)
{
    const imp_checkpoint before = imp_environment_save(&f->known);
    f->known.unreachable |= !imp_range_holds(truth, holds);
    imp_assume(f, choice->first, holds);
    const imp_folded value =
        imp_fold_expression(f, holds ? imp_second(choice) : imp_second(choice)->next);
    imp_environment_restore(&f->known, before);
    return value;
}

IMP_NOINLINE static imp_folded fold_choice(imp_folder *f, imp_node *choice)
{
    const imp_folded condition = imp_fold_expression(f, choice->first);
    const imp_folded then = fold_arm(f, choice, condition.range, true);
    const imp_folded otherwise = fold_arm(f, choice, condition.range, false);
    if (!condition.is_pure || !imp_range_is_exact(condition.range) ||
        imp_is_composite(choice->type))
        return settle(f, choice,
                      (imp_folded){imp_range_hull(then.range, otherwise.range),
                                   condition.is_pure && then.is_pure && otherwise.is_pure});
    if (imp_rewrites(f))
        imp_replace_by_descendant(choice, condition.range.low ? imp_second(choice)
                                                              : imp_second(choice)->next);
    return condition.range.low ? then : otherwise;
}

imp_folded imp_fold_expression(imp_folder *f, imp_node *node)
{
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_NUMBER:
    case IMP_NODE_REAL:
    case IMP_NODE_BOOLEAN:
        return (imp_folded){imp_exactly(node->value), true};
    case IMP_NODE_STRING:
        return (imp_folded){imp_exactly(node->name->length), true};
    case IMP_NODE_VAR_USE:
        return fold_global(f, node);
    case IMP_NODE_VARIABLE:
        return fold_variable(f, node);
    case IMP_NODE_INDEX:
    case IMP_NODE_FIELD:
        return fold_part(f, node);
    case IMP_NODE_CHOICE:
        return fold_choice(f, node);
    case IMP_NODE_BINARY:
        return fold_chain(f, node);
    case IMP_NODE_UNARY:
    case IMP_NODE_ARRAY:
    case IMP_NODE_CALL:
        return fold_operands(f, node);
    }
    IMP_UNREACHABLE();
}

imp_folded imp_evaluate(imp_folder *f, imp_node *node)
{
    const imp_walk_mode mode = f->mode;
    f->mode = IMP_EVALUATE;
    const imp_folded result = imp_fold_expression(f, node);
    f->mode = mode;
    return result;
}

static void assume_comparison(imp_folder *f, imp_node *node, imp_operator comparison)
{
    if (node->first->type != IMP_INT)
        return;
    const imp_range first = imp_evaluate(f, node->first).range;
    const imp_range second = imp_evaluate(f, imp_second(node)).range;
    narrow_variable(f, node->first, imp_range_given(comparison, first, second));
    narrow_variable(f, imp_second(node),
                    imp_range_given(imp_operator_info_of(comparison)->mirrored, second, first));
}

void imp_assume(imp_folder *f, imp_node *condition, bool holds)
{
    const imp_operator operation = (imp_operator)condition->operation;
    if (operation == IMP_OPERATOR_NONE || condition->weight > HEAVIEST_ASSUMPTION)
        return;
    if (operation == IMP_OPERATOR_NOT) {
        imp_assume(f, condition->first, !holds);
    } else if (imp_family_of(condition) == IMP_COMPARISON) {
        assume_comparison(f, condition,
                          holds ? operation : imp_operator_info_of(operation)->opposite);
    } else if (imp_family_of(condition) == IMP_LOGIC && holds != imp_decisive_value(operation)) {
        imp_assume(f, condition->first, holds);
        imp_assume(f, imp_second(condition), holds);
    }
}
