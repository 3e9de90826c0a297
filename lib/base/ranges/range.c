#include "base/ranges/range.h"

/* Wide enough for the true result of any one operation. */
__extension__ typedef __int128 wide;

typedef struct wide_range {
    wide low;
    wide high;
} wide_range;

static wide_range including(wide_range range, wide value)
{
    return (wide_range){value < range.low ? value : range.low,
                        value > range.high ? value : range.high};
}

static wide_range product_of(imp_range a, imp_range b)
{
    wide_range result = {(wide)a.low * b.low, (wide)a.low * b.low};
    result = including(result, (wide)a.low * b.high);
    result = including(result, (wide)a.high * b.low);
    return including(result, (wide)a.high * b.high);
}

/* The extremes are at the divisor's ends, or at the -1 and 1 beside its excluded zero. */
static wide_range quotient_of(imp_range a, imp_range b)
{
    const int64_t divisors[] = {b.low, b.high, -1, 1};
    wide_range result = {(wide)INT64_MAX + 1, (wide)INT64_MIN - 1};
    for (size_t i = 0; i < sizeof divisors / sizeof divisors[0]; i++) {
        if (divisors[i] != 0 && imp_range_holds(b, divisors[i])) {
            result = including(result, (wide)a.low / divisors[i]);
            result = including(result, (wide)a.high / divisors[i]);
        }
    }
    return result;
}

static imp_range remainder_of(imp_range a, imp_range b)
{
    if (imp_range_is_exact(a) && imp_range_is_exact(b))
        return imp_exactly((int64_t)((wide)a.low % b.low));
    const int64_t largest = (int64_t)((-(wide)b.low > b.high ? -(wide)b.low : b.high) - 1);
    return imp_range_overlap(imp_range_hull(a, imp_exactly(0)), (imp_range){-largest, largest});
}

static imp_range_result narrow(wide_range exact, bool wraps)
{
    imp_range_result result = {
        .range = IMP_ANY_INTEGER,
        .may_overflow = exact.low < INT64_MIN || exact.high > INT64_MAX,
        .must_overflow = exact.high < INT64_MIN || exact.low > INT64_MAX,
    };
    if (wraps && exact.low == exact.high) {
        result.range = imp_exactly((int64_t)(uint64_t)exact.low);
    } else if (!result.must_overflow && !(wraps && result.may_overflow)) {
        result.range.low = exact.low < INT64_MIN ? INT64_MIN : (int64_t)exact.low;
        result.range.high = exact.high > INT64_MAX ? INT64_MAX : (int64_t)exact.high;
    }
    return result;
}

static imp_range_result divide(imp_operator operation, imp_range left, imp_range right, bool wraps)
{
    if (imp_range_is(right, 0))
        return (imp_range_result){.range = IMP_ANY_INTEGER};
    imp_range_result result = narrow(quotient_of(left, right), wraps);
    if (operation == IMP_OPERATOR_REMAINDER)
        result.range = remainder_of(left, right);
    return result;
}

imp_range_result imp_range_arithmetic(imp_operator operation, imp_range left, imp_range right,
                                      bool wraps)
{
    if (imp_operator_info_of(operation)->family == IMP_BITWISE)
        return (imp_range_result){.range = imp_range_of_bits(operation, left, right)};
    switch ((imp_arithmetic)operation) {
    case IMP_OPERATOR_NEGATE:
        return narrow((wide_range){-(wide)right.high, -(wide)right.low}, wraps);
    case IMP_OPERATOR_ADD:
        return narrow((wide_range){(wide)left.low + right.low, (wide)left.high + right.high},
                      wraps);
    case IMP_OPERATOR_SUBTRACT:
        return narrow((wide_range){(wide)left.low - right.high, (wide)left.high - right.low},
                      wraps);
    case IMP_OPERATOR_MULTIPLY:
        return narrow(product_of(left, right), wraps);
    case IMP_OPERATOR_DIVIDE:
    case IMP_OPERATOR_REMAINDER:
        return divide(operation, left, right, wraps);
    }
    IMP_UNREACHABLE();
}

imp_range_result imp_range_absolute(imp_range range, bool wraps)
{
    const wide low = range.low < 0 ? -(wide)range.low : range.low;
    const wide high = range.high < 0 ? -(wide)range.high : range.high;
    const wide_range ends = including((wide_range){low, low}, high);
    return narrow(imp_range_holds(range, 0) ? including(ends, 0) : ends, wraps);
}

imp_range imp_range_given(imp_operator comparison, imp_range left, imp_range right)
{
    switch ((imp_comparison)comparison) {
    case IMP_OPERATOR_EQUAL:
        return imp_range_overlap(left, right);
    case IMP_OPERATOR_LESS_EQUAL:
        return imp_range_overlap(left, (imp_range){INT64_MIN, right.high});
    case IMP_OPERATOR_GREATER_EQUAL:
        return imp_range_overlap(left, (imp_range){right.low, INT64_MAX});
    case IMP_OPERATOR_LESS:
        return right.high == INT64_MIN
                   ? IMP_NO_VALUE
                   : imp_range_overlap(left, (imp_range){INT64_MIN, right.high - 1});
    case IMP_OPERATOR_GREATER:
        return right.low == INT64_MAX
                   ? IMP_NO_VALUE
                   : imp_range_overlap(left, (imp_range){right.low + 1, INT64_MAX});
    case IMP_OPERATOR_NOT_EQUAL:
        if (imp_range_is(right, left.low))
            return imp_range_given(IMP_OPERATOR_GREATER, left, right);
        return imp_range_is(right, left.high) ? imp_range_given(IMP_OPERATOR_LESS, left, right)
                                              : left;
    }
    IMP_UNREACHABLE();
}

imp_range imp_range_compare(imp_operator comparison, imp_range left, imp_range right)
{
    const imp_operator opposite = imp_operator_info_of(comparison)->opposite;
    return (imp_range){imp_range_is_empty(imp_range_given(opposite, left, right)),
                       !imp_range_is_empty(imp_range_given(comparison, left, right))};
}
