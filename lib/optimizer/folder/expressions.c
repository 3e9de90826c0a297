#include "optimizer/folder/folder.h"

#include "front/checker/known_values.h"
#include "optimizer/folder/rewrites.h"

enum {
    /* Learning from a condition evaluates it again, so only short ones teach anything. */
    HEAVIEST_ASSUMPTION = 64
};

imp_folded imp_settle(const imp_folder *f, imp_node *node, imp_folded result)
{
    if (!imp_rewrites(f) || imp_is_view(node->type))
        return result;
    if (result.is_pure && imp_range_is_exact(result.range))
        imp_replace_by_constant(node, node->type, result.range.low);
    else if (node->kind == IMP_NODE_BINARY || node->kind == IMP_NODE_UNARY)
        imp_simplify(node);
    return result;
}

void imp_narrow_variable(imp_folder *f, const imp_node *node, imp_range range)
{
    if (imp_range_is_empty(range))
        f->known.unreachable = true;
    else if (node->kind == IMP_NODE_VARIABLE)
        imp_environment_set(&f->known, node->variable, range);
}

IMP_NOINLINE static imp_folded fold_variable(imp_folder *f, imp_node *node)
{
    const imp_range range = imp_environment_get(&f->known, node->variable);
    const bool is_assigned = !imp_has(node, IMP_MAY_BE_UNASSIGNED) || imp_range_is_exact(range);
    return imp_settle(
        f, node,
        (imp_folded){imp_range_overlap(range, imp_range_of_type(node->type)), is_assigned});
}

static imp_folded fold_var(const imp_folder *f, const imp_node *node)
{
    return (imp_folded){imp_is_array(node->type) ? imp_exactly(imp_var_of(f->ast, node)->length)
                                                 : imp_range_of_type(node->type),
                        true};
}

void imp_note_result(imp_folder *f, imp_node *node, imp_range right, imp_range_result result)
{
    if (imp_rewrites(f) && !imp_environment_is_dead(&f->known))
        imp_warn_of_certain_failure(&f->reporter, node, right, result);
    imp_record_fact(f, node, IMP_MAY_OVERFLOW, result.may_overflow);
}

static void note_division(const imp_folder *f, imp_node *node, imp_range left, imp_range right)
{
    const imp_range both = imp_range_hull(left, right);
    imp_record_fact(f, node, IMP_MAY_DIVIDE_BY_ZERO, imp_range_holds(right, 0));
    imp_record_fact(f, node, IMP_OPERANDS_NATURAL, both.low >= 0);
    imp_record_fact(f, node, IMP_OPERANDS_NARROW, both.low >= 0 && both.high <= UINT32_MAX);
}

IMP_NOINLINE static imp_folded fold_arithmetic(imp_folder *f, imp_node *node, imp_folded left,
                                               imp_folded right)
{
    const bool divides = imp_divides(node);
    const bool overflow_fails = imp_has(node, IMP_OVERFLOW_FAILS);
    imp_range_result result = imp_range_arithmetic((imp_operator)node->operation, left.range,
                                                   right.range, !overflow_fails);
    const bool is_square = node->operation == IMP_OPERATOR_MULTIPLY &&
                           (overflow_fails || !result.may_overflow) &&
                           imp_repeats(node->first, imp_second(node));
    if (is_square && result.range.low < 0 && result.range.high >= 0)
        result.range.low = 0;

    imp_note_result(f, node, right.range, result);
    if (divides)
        note_division(f, node, left.range, right.range);
    const bool may_shift_too_far =
        imp_shifts(node) && !imp_range_covers(IMP_SHIFT_COUNTS, right.range);
    imp_record_fact(f, node, IMP_MAY_BE_OUT_OF_BOUNDS, may_shift_too_far);
    const bool may_fail = (overflow_fails && result.may_overflow) || may_shift_too_far ||
                          (divides && imp_range_holds(right.range, 0));
    return imp_settle(f, node,
                      (imp_folded){result.range, left.is_pure && right.is_pure && !may_fail});
}

/* Only an operation on known reals is folded, and then just as a run would do it. */
IMP_NOINLINE static imp_folded fold_reals(imp_folder *f, imp_node *node, imp_folded left,
                                          imp_folded right)
{
    imp_folded result = {imp_range_of_type(node->type), left.is_pure && right.is_pure};
    if (imp_range_is_exact(left.range) && imp_range_is_exact(right.range))
        result.range = imp_exactly(
            imp_apply_to_reals(imp_node_operator(node), left.range.low, right.range.low));
    return imp_settle(f, node, result);
}

static imp_folded fold_logic(imp_folder *f, imp_node *link, imp_folded left)
{
    const bool decisive = link->operation == IMP_OPERATOR_OR;
    if (imp_range_is(left.range, decisive)) {
        if (imp_rewrites(f))
            imp_replace_by_descendant(link, link->first);
        return left;
    }
    const imp_checkpoint before = imp_environment_save(&f->known);
    imp_assume(f, link->first, !decisive);
    const imp_folded right = imp_fold_expression(f, imp_second(link));
    imp_environment_restore(&f->known, before);

    const imp_range range = imp_range_is_exact(left.range)
                                ? right.range
                                : imp_range_hull(imp_exactly(decisive), right.range);
    return imp_settle(f, link, (imp_folded){range, left.is_pure && right.is_pure});
}

static imp_folded fold_link(imp_folder *f, imp_node *link, imp_folded left)
{
    if (imp_family_of(link) == IMP_LOGIC)
        return fold_logic(f, link, left);
    const imp_folded right = imp_fold_expression(f, imp_second(link));
    if (imp_takes_reals(link))
        return fold_reals(f, link, left, right);
    if (imp_family_of(link) != IMP_COMPARISON)
        return fold_arithmetic(f, link, left, right);
    const imp_range truth =
        link->first->type == IMP_TEXT
            ? IMP_ANY_TRUTH
            : imp_range_compare((imp_operator)link->operation, left.range, right.range);
    return imp_settle(f, link, (imp_folded){truth, left.is_pure && right.is_pure});
}

IMP_NOINLINE static imp_folded fold_chain(imp_folder *f, imp_node *top)
{
    imp_node *link = imp_lowest_link(top);
    imp_folded value = imp_fold_expression(f, link->first);
    for (; link; link = imp_next_link(link, top))
        value = fold_link(f, link, value);
    return value;
}

IMP_NOINLINE static imp_folded fold_unary(imp_folder *f, imp_node *node)
{
    const imp_folded operand = imp_fold_expression(f, node->first);
    if (node->operation != IMP_OPERATOR_NOT)
        return (imp_takes_reals(node) ? fold_reals : fold_arithmetic)(
            f, node, (imp_folded){imp_exactly(0), true}, operand);
    const imp_range truth = {!operand.range.high, !operand.range.low};
    return imp_settle(f, node, (imp_folded){truth, operand.is_pure});
}

imp_folded imp_fold_subscript(imp_folder *f, imp_node *element)
{
    const imp_folded length = imp_fold_expression(f, element->first);
    const imp_folded index = imp_fold_expression(f, imp_second(element));
    const bool is_inside = index.range.low >= 0 && index.range.high < length.range.low;
    imp_record_fact(f, element, IMP_MAY_BE_OUT_OF_BOUNDS, !is_inside);
    return (imp_folded){imp_range_overlap(index.range, (imp_range){0, length.range.high - 1}),
                        length.is_pure && index.is_pure && is_inside};
}

IMP_NOINLINE static imp_folded fold_element(imp_folder *f, imp_node *element)
{
    const imp_folded index = imp_fold_subscript(f, element);
    if (!imp_range_is_empty(index.range))
        imp_narrow_variable(f, imp_second(element), index.range);
    return (imp_folded){imp_range_of_type(element->first->type->element), index.is_pure};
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
        return fold_var(f, node);
    case IMP_NODE_VARIABLE:
        return fold_variable(f, node);
    case IMP_NODE_INDEX:
        return fold_element(f, node);
    case IMP_NODE_UNARY:
        return fold_unary(f, node);
    case IMP_NODE_BINARY:
        return fold_chain(f, node);
    case IMP_NODE_ARRAY:
    case IMP_NODE_CALL:
        return imp_fold_call(f, node);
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
    imp_narrow_variable(f, node->first, imp_range_given(comparison, first, second));
    imp_narrow_variable(f, imp_second(node),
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
    } else if (holds == (operation == IMP_OPERATOR_AND)) {
        imp_assume(f, condition->first, holds);
        imp_assume(f, imp_second(condition), holds);
    }
}
