#include "optimizer/folder/folder.h"

#include "front/checker/known_values.h"
#include "optimizer/folder/rewrites.h"

enum {
    /* Learning from a condition evaluates it again, so only short ones teach anything. */
    HEAVIEST_ASSUMPTION = 64
};

static imp_folded impure(imp_range range)
{
    return (imp_folded){range, false};
}

/* Whatever is pure and known is a constant. */
static imp_folded settle(const imp_folder *f, imp_node *node, imp_node_kind kind, imp_folded result)
{
    if (!imp_rewrites(f))
        return result;
    if (result.is_pure && imp_range_is_exact(result.range))
        imp_replace_by_constant(node, kind, result.range.low);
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

static imp_folded fold_variable(imp_folder *f, imp_node *node)
{
    const imp_range range = imp_environment_get(&f->known, node->variable);
    const imp_folded result = {range,
                               !imp_has(node, IMP_MAY_BE_UNASSIGNED) || imp_range_is_exact(range)};
    if (imp_variable_of(f->function, node)->is_array)
        return (imp_folded){imp_range_overlap(range, IMP_ANY_LENGTH), result.is_pure};
    return settle(f, node, IMP_NODE_NUMBER, result);
}

static void note_result(imp_folder *f, imp_node *node, imp_range right, imp_range_result result)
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

    note_result(f, node, right.range, result);
    if (divides)
        note_division(f, node, left.range, right.range);
    const bool may_shift_too_far =
        imp_shifts(node) && !imp_range_covers(IMP_SHIFT_COUNTS, right.range);
    imp_record_fact(f, node, IMP_MAY_BE_OUT_OF_BOUNDS, may_shift_too_far);
    const bool may_fail = (overflow_fails && result.may_overflow) || may_shift_too_far ||
                          (divides && imp_range_holds(right.range, 0));
    return settle(f, node, IMP_NODE_NUMBER,
                  (imp_folded){result.range, left.is_pure && right.is_pure && !may_fail});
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
    return settle(f, link, IMP_NODE_BOOLEAN, (imp_folded){range, left.is_pure && right.is_pure});
}

static imp_folded fold_link(imp_folder *f, imp_node *link, imp_folded left)
{
    if (imp_class_of(link) == IMP_LOGIC)
        return fold_logic(f, link, left);
    const imp_folded right = imp_fold_expression(f, imp_second(link));
    if (imp_class_of(link) == IMP_ARITHMETIC)
        return fold_arithmetic(f, link, left, right);
    const imp_range truth =
        imp_range_compare((imp_operator)link->operation, left.range, right.range);
    return settle(f, link, IMP_NODE_BOOLEAN, (imp_folded){truth, left.is_pure && right.is_pure});
}

static imp_folded fold_chain(imp_folder *f, imp_node *top)
{
    imp_node *link = imp_lowest_link(top);
    imp_folded value = imp_fold_expression(f, link->first);
    for (; link; link = imp_next_link(link, top))
        value = fold_link(f, link, value);
    return value;
}

static imp_folded fold_unary(imp_folder *f, imp_node *node)
{
    const imp_folded operand = imp_fold_expression(f, node->first);
    if (node->operation != IMP_OPERATOR_NOT)
        return fold_arithmetic(f, node, (imp_folded){imp_exactly(0), true}, operand);
    const imp_range truth = {!operand.range.high, !operand.range.low};
    return settle(f, node, IMP_NODE_BOOLEAN, (imp_folded){truth, operand.is_pure});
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

static imp_folded fold_element(imp_folder *f, imp_node *element)
{
    const imp_folded index = imp_fold_subscript(f, element);
    if (!imp_range_is_empty(index.range))
        narrow_variable(f, imp_second(element), index.range);
    return (imp_folded){IMP_ANY_INTEGER, index.is_pure};
}

static imp_folded fold_absolute(imp_folder *f, imp_node *call, imp_folded operand)
{
    const bool overflow_fails = imp_has(call, IMP_OVERFLOW_FAILS);
    const imp_range_result result = imp_range_absolute(operand.range, !overflow_fails);
    note_result(f, call, operand.range, result);
    return (imp_folded){result.range, operand.is_pure && !(overflow_fails && result.may_overflow)};
}

/* A `wrap` stays, so that no rewrite meets arithmetic of both kinds at once. */
static imp_folded fold_integer_builtin(imp_folder *f, imp_node *call)
{
    imp_folded result = imp_fold_expression(f, call->first);
    if (call->builtin == IMP_BUILTIN_ABS) {
        result = fold_absolute(f, call, result);
    } else if (call->builtin != IMP_BUILTIN_WRAP) {
        const imp_folded second = imp_fold_expression(f, imp_second(call));
        result.range = call->builtin == IMP_BUILTIN_MIN ? imp_range_min(result.range, second.range)
                                                        : imp_range_max(result.range, second.range);
        result.is_pure &= second.is_pure;
    }
    return settle(f, call, IMP_NODE_NUMBER, result);
}

/* Any other call, or a literal. The range of an array is that of its length. */
static imp_folded fold_list(imp_folder *f, imp_node *node)
{
    imp_folded last = {IMP_ANY_INTEGER, false};
    int64_t count = 0;
    IMP_EACH_CHILD (item, node) {
        last = imp_fold_expression(f, item);
        count++;
    }
    if (node->kind == IMP_NODE_ARRAY)
        return impure(imp_exactly(count));
    if (node->builtin == IMP_BUILTIN_LEN)
        return settle(f, node, IMP_NODE_NUMBER, last);
    if (node->builtin == IMP_BUILTIN_NONE)
        return impure(IMP_ANY_INTEGER);
    const imp_range length = imp_range_overlap(last.range, IMP_ANY_LENGTH);
    if (imp_range_is_empty(length))
        return impure(IMP_ANY_LENGTH);
    narrow_variable(f, node->first, length);
    return impure(length);
}

imp_folded imp_fold_expression(imp_folder *f, imp_node *node)
{
    switch ((imp_node_kind)node->kind) {
    case IMP_NODE_NUMBER:
    case IMP_NODE_BOOLEAN:
        return (imp_folded){imp_exactly(node->value), true};
    case IMP_NODE_VARIABLE:
        return fold_variable(f, node);
    case IMP_NODE_INDEX:
        return fold_element(f, node);
    case IMP_NODE_UNARY:
        return fold_unary(f, node);
    case IMP_NODE_BINARY:
        return fold_chain(f, node);
    default:
        return imp_is_integer_builtin(node) ? fold_integer_builtin(f, node) : fold_list(f, node);
    }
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
    const imp_range first = imp_evaluate(f, node->first).range;
    const imp_range second = imp_evaluate(f, imp_second(node)).range;
    narrow_variable(f, node->first, imp_range_given(comparison, first, second));
    narrow_variable(f, imp_second(node),
                    imp_range_given(imp_mirrored_comparison(comparison), second, first));
}

void imp_assume(imp_folder *f, imp_node *condition, bool holds)
{
    const imp_operator operation = (imp_operator)condition->operation;
    if (condition->kind == IMP_NODE_BOOLEAN || condition->weight > HEAVIEST_ASSUMPTION)
        return;
    if (operation == IMP_OPERATOR_NOT) {
        imp_assume(f, condition->first, !holds);
    } else if (imp_class_of(condition) == IMP_COMPARISON) {
        assume_comparison(f, condition, holds ? operation : imp_opposite_comparison(operation));
    } else if (holds == (operation == IMP_OPERATOR_AND)) {
        imp_assume(f, condition->first, holds);
        imp_assume(f, imp_second(condition), holds);
    }
}
