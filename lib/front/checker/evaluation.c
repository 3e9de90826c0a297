#include "front/checker/evaluation.h"

#include "base/semantics/reals.h"
#include "base/semantics/values.h"

static imp_evaluation giving(imp_range range)
{
    return (imp_evaluation){.range = range};
}

static imp_evaluation with_overflow(const imp_node *node, imp_range_result result)
{
    const bool is_checked = imp_has(node, IMP_OVERFLOW_FAILS);
    return (imp_evaluation){result.range, result.may_overflow ? IMP_MAY_OVERFLOW : 0,
                            is_checked && result.may_overflow,
                            is_checked && result.must_overflow ? IMP_CODE_OVERFLOW : IMP_CODE_NONE};
}

static void check_divisor(imp_evaluation *result, imp_range left, imp_range right)
{
    const imp_range both = imp_range_hull(left, right);
    if (both.low >= 0)
        result->facts |= IMP_OPERANDS_NATURAL | (both.high <= UINT32_MAX ? IMP_OPERANDS_NARROW : 0);
    if (!imp_range_holds(right, 0))
        return;
    result->facts |= IMP_MAY_DIVIDE_BY_ZERO;
    result->may_fail = true;
    if (imp_range_is_exact(right))
        result->failure = IMP_CODE_DIVISION_BY_ZERO;
}

static void check_count(imp_evaluation *result, imp_range count)
{
    if (imp_range_covers(IMP_SHIFT_COUNTS, count))
        return;
    result->facts |= IMP_MAY_BE_OUT_OF_BOUNDS;
    result->may_fail = true;
    if (imp_range_is_empty(imp_range_overlap(count, IMP_SHIFT_COUNTS)))
        result->failure = IMP_CODE_SHIFT_COUNT;
}

static imp_evaluation apply_to_ints(const imp_node *node, imp_range left, imp_range right)
{
    const bool wraps = !imp_has(node, IMP_OVERFLOW_FAILS);
    imp_evaluation result = with_overflow(
        node, imp_range_arithmetic((imp_operator)node->operation, left, right, wraps));
    if (imp_divides(node))
        check_divisor(&result, left, right);
    if (imp_shifts(node))
        check_count(&result, right);
    return result;
}

static imp_evaluation apply_to_reals(const imp_node *node, imp_range first, imp_range last)
{
    if (!imp_range_is_exact(first) || !imp_range_is_exact(last))
        return giving(imp_range_of_type(node->type));
    return giving(imp_exactly(node->kind == IMP_NODE_CALL
                                  ? imp_call_on_reals(node->builtin, first.low, last.low)
                                  : imp_apply_to_reals(node->operation, first.low, last.low)));
}

static imp_range apply_logic(const imp_node *node, imp_range left, imp_range right)
{
    switch ((imp_logic)node->operation) {
    case IMP_OPERATOR_NOT:
        return (imp_range){!right.high, !right.low};
    case IMP_OPERATOR_AND:
        return imp_range_min(left, right);
    case IMP_OPERATOR_OR:
        return imp_range_max(left, right);
    }
    IMP_UNREACHABLE();
}

static imp_evaluation convert_to_int(imp_range real)
{
    int64_t integer;
    if (imp_range_is_exact(real) && imp_real_to_int(real.low, &integer))
        return giving(imp_exactly(integer));
    return (imp_evaluation){IMP_ANY_INTEGER, .may_fail = true,
                            imp_range_is_exact(real) ? IMP_CODE_OUT_OF_RANGE : IMP_CODE_NONE};
}

/* Of a new array or a slice. Its length is the one that was asked for, or else the run fails. */
static imp_evaluation make_view(const imp_node *call, imp_range length)
{
    const imp_range valid = imp_range_overlap(length, imp_range_of_type(call->type));
    const bool is_negative = call->builtin == IMP_BUILTIN_ARRAY && length.high < 0;
    return (imp_evaluation){valid, .may_fail = true,
                            is_negative ? IMP_CODE_NEGATIVE_LENGTH : IMP_CODE_NONE};
}

static imp_evaluation apply_call(const imp_node *call, imp_range first, imp_range last)
{
    const bool is_real = call->type == IMP_REAL;
    switch (imp_builtin_of(call)->form) {
    case IMP_FORM_LEN:
    case IMP_FORM_WRAP:
    case IMP_FORM_IDENTITY:
        return giving(first);
    case IMP_FORM_ABS:
        return is_real ? apply_to_reals(call, first, last)
                       : with_overflow(
                             call, imp_range_absolute(first, !imp_has(call, IMP_OVERFLOW_FAILS)));
    case IMP_FORM_MIN:
        return is_real ? apply_to_reals(call, first, last) : giving(imp_range_min(first, last));
    case IMP_FORM_MAX:
        return is_real ? apply_to_reals(call, first, last) : giving(imp_range_max(first, last));
    case IMP_FORM_LIBM:
        return apply_to_reals(call, first, last);
    case IMP_FORM_REAL:
        return giving(imp_range_is_exact(first) ? imp_exactly(imp_int_to_real(first.low))
                                                : IMP_ANY_INTEGER);
    case IMP_FORM_INT:
        return convert_to_int(first);
    case IMP_FORM_ARRAY:
        return make_view(call, first);
    case IMP_FORM_SLICE:
        return make_view(call, last);
    case IMP_FORM_RUNTIME:
        if (call->builtin == IMP_BUILTIN_FIND)
            return giving((imp_range){-1, first.high});
        return (imp_evaluation){imp_range_of_type(call->type),
                                .may_fail = !imp_builtin_of(call)->never_fails};
    case IMP_FORM_FUNCTION:
    case IMP_FORM_CONSTRUCT:
    case IMP_FORM_ZERO:
    case IMP_FORM_FIXED:
        return (imp_evaluation){imp_range_of_type(call->type), .may_fail = true};
    }
    IMP_UNREACHABLE();
}

imp_evaluation imp_apply(const imp_node *node, imp_range first, imp_range last)
{
    if (imp_calls_runtime(node))
        return apply_call(node, first, last);
    switch (imp_family_of(node)) {
    case IMP_NO_OPERATOR:
    case IMP_MEMBERSHIP:
        return apply_call(node, first, last);
    case IMP_ARITHMETIC:
    case IMP_BITWISE:
        return (imp_takes_reals(node) ? apply_to_reals : apply_to_ints)(node, first, last);
    case IMP_COMPARISON:
        if (imp_takes_reals(node))
            return apply_to_reals(node, first, last);
        return giving(imp_range_compare(node->operation, first, last));
    case IMP_LOGIC:
        return giving(apply_logic(node, first, last));
    }
    IMP_UNREACHABLE();
}

static const struct {
    imp_code code;
    bool draws_warning;
    const char *description;
} failures[] = {
    {IMP_CODE_OVERFLOW, true, "integer overflow"},
    {IMP_CODE_DIVISION_BY_ZERO, true, "division by zero"},
    {IMP_CODE_SHIFT_COUNT, true, "a shift count outside 0 to 63"},
    {IMP_CODE_OUT_OF_RANGE, false, "a real out of range for an integer"},
    {IMP_CODE_NEGATIVE_LENGTH, false, "a negative length"},
    {IMP_CODE_OUT_OF_BOUNDS, false, "out of bounds"},
};

static size_t row_of(imp_code failure)
{
    for (size_t row = 0; row < IMP_COUNT_OF(failures); row++) {
        if (failures[row].code == failure)
            return row;
    }
    IMP_UNREACHABLE();
}

const char *imp_describe_failure(imp_code failure)
{
    return failures[row_of(failure)].description;
}

/* Marks the node, and says whether this is its first warning. */
static bool is_first_warning(imp_node *node)
{
    const bool is_first = !imp_has(node, IMP_WAS_WARNED_OF);
    imp_set_fact(node, IMP_WAS_WARNED_OF, true);
    return is_first;
}

void imp_warn_of_failure(imp_reporter *reporter, imp_node *node, imp_code failure)
{
    if (failures[row_of(failure)].draws_warning && is_first_warning(node))
        imp_report_warning(reporter, failure, imp_fault_span(node), "%s, if this is reached",
                           imp_describe_failure(failure));
}

void imp_note_direction(imp_node *loop, imp_range step)
{
    imp_set_fact(loop, IMP_COUNTS_UP, step.low > 0);
    imp_set_fact(loop, IMP_COUNTS_DOWN, step.high < 0);
}

void imp_note_step(imp_reporter *reporter, imp_node *loop, imp_range step)
{
    imp_note_direction(loop, step);
    if (!imp_range_is(step, 0))
        return;
    imp_set_fact(loop, IMP_NEVER_ENDS, true);
    if (is_first_warning(loop))
        imp_report_warning(reporter, IMP_CODE_ZERO_STEP, imp_for_parts_of(loop).step->span,
                           "the step is 0, so this loop never reaches its end");
}
