/* The ranges of the operators on bits. A mask or a shift is how a program says that a number is
 * small, so these remove many checks of overflow and of indexes. */
#include "base/ranges/range.h"

static int64_t operate(imp_operator operation, int64_t left, int64_t right)
{
    switch ((imp_bitwise)operation) {
    case IMP_OPERATOR_BIT_NOT:
        return ~right;
    case IMP_OPERATOR_BIT_AND:
        return left & right;
    case IMP_OPERATOR_BIT_OR:
        return left | right;
    case IMP_OPERATOR_BIT_XOR:
        return left ^ right;
    case IMP_OPERATOR_SHIFT_LEFT:
        return (int64_t)((uint64_t)left << right);
    case IMP_OPERATOR_SHIFT_RIGHT:
        return left >> right;
    case IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return (int64_t)((uint64_t)left >> right);
    }
    IMP_UNREACHABLE();
}

/* The numbers that need no more bits than one of the range does. */
static imp_range of_same_width(imp_range range)
{
    int64_t mask = 0;
    while (range.high > mask || range.low < ~mask)
        mask = 2 * mask + 1;
    return (imp_range){range.low < 0 ? ~mask : 0, mask};
}

static imp_range combine(imp_operator operation, imp_range left, imp_range right)
{
    if (imp_range_is_exact(left) && imp_range_is_exact(right))
        return imp_exactly(operate(operation, left.low, right.low));
    imp_range result = of_same_width(imp_range_hull(left, right));
    if (operation == IMP_OPERATOR_BIT_AND && left.low >= 0)
        result = imp_range_overlap(result, (imp_range){0, left.high});
    if (operation == IMP_OPERATOR_BIT_AND && right.low >= 0)
        result = imp_range_overlap(result, (imp_range){0, right.high});
    return result;
}

/* Whether the result moves one way with each operand, so that its extremes are at their ends. */
static bool is_monotonic(imp_operator operation, imp_range value, imp_range count)
{
    if (operation == IMP_OPERATOR_SHIFT_LEFT)
        return value.low >= INT64_MIN >> count.high && value.high <= INT64_MAX >> count.high;
    return operation == IMP_OPERATOR_SHIFT_RIGHT || value.low >= 0;
}

static imp_range shift(imp_operator operation, imp_range value, imp_range count)
{
    if (imp_range_is_empty(count))
        return IMP_ANY_INTEGER;
    imp_range result = imp_exactly(operate(operation, value.low, count.low));
    if (imp_range_is_exact(value) && imp_range_is_exact(count))
        return result;
    if (is_monotonic(operation, value, count)) {
        result = imp_range_hull(result, imp_exactly(operate(operation, value.low, count.high)));
        result = imp_range_hull(result, imp_exactly(operate(operation, value.high, count.low)));
        return imp_range_hull(result, imp_exactly(operate(operation, value.high, count.high)));
    }
    if (operation == IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED && count.low > 0)
        return (imp_range){0, operate(operation, -1, count.low)};
    return IMP_ANY_INTEGER;
}

imp_range imp_range_of_bits(imp_operator operation, imp_range left, imp_range right)
{
    switch ((imp_bitwise)operation) {
    case IMP_OPERATOR_BIT_NOT:
        return (imp_range){~right.high, ~right.low};
    case IMP_OPERATOR_BIT_AND:
    case IMP_OPERATOR_BIT_OR:
    case IMP_OPERATOR_BIT_XOR:
        return combine(operation, left, right);
    case IMP_OPERATOR_SHIFT_LEFT:
    case IMP_OPERATOR_SHIFT_RIGHT:
    case IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return shift(operation, left, imp_range_overlap(right, IMP_SHIFT_COUNTS));
    }
    IMP_UNREACHABLE();
}
