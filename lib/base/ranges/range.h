/* Interval arithmetic: what is known of a value at compile time. A constant is a range of one. */
#ifndef IMP_BASE_RANGES_RANGE_H
#define IMP_BASE_RANGES_RANGE_H

#include "base/semantics/operators.h"
#include "base/semantics/types.h"

typedef struct imp_range {
    int64_t low;
    int64_t high;
} imp_range;

#define IMP_ANY_INTEGER ((imp_range){INT64_MIN, INT64_MAX})
#define IMP_ANY_TRUTH ((imp_range){0, 1})
#define IMP_SHIFT_COUNTS ((imp_range){0, 63})
#define IMP_NO_VALUE ((imp_range){INT64_MAX, INT64_MIN})

static inline imp_range imp_exactly(int64_t value)
{
    return (imp_range){value, value};
}

static inline bool imp_range_is_exact(imp_range range)
{
    return range.low == range.high;
}

static inline bool imp_range_is(imp_range range, int64_t value)
{
    return range.low == value && range.high == value;
}

static inline bool imp_range_is_empty(imp_range range)
{
    return range.low > range.high;
}

static inline bool imp_range_holds(imp_range range, int64_t value)
{
    return range.low <= value && value <= range.high;
}

static inline bool imp_range_covers(imp_range outer, imp_range inner)
{
    return imp_range_is_empty(inner) || (outer.low <= inner.low && inner.high <= outer.high);
}

static inline imp_range imp_range_hull(imp_range a, imp_range b)
{
    return (imp_range){a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high};
}

static inline imp_range imp_range_overlap(imp_range a, imp_range b)
{
    return (imp_range){a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high};
}

/* From -2^bits to 2^bits - 1, for up to 62 bits. */
static inline imp_range imp_range_within_bits(int32_t bits)
{
    return (imp_range){-((int64_t)1 << bits), ((int64_t)1 << bits) - 1};
}

/* The fewest bits for which that covers it. */
static inline int32_t imp_range_bits(imp_range range)
{
    const uint64_t largest =
        (uint64_t)(range.high < 0 ? 0 : range.high) | (uint64_t)(range.low < 0 ? ~range.low : 0);
    return largest == 0 ? 0 : 64 - __builtin_clzll(largest);
}

/* All that the slot of such a value can hold, or the length of such a view. */
static inline imp_range imp_range_of_type(const imp_datatype *type)
{
    return type ? (imp_range){type->lowest, type->highest} : IMP_ANY_INTEGER;
}

typedef struct imp_range_result {
    imp_range range; /* of the results that there are; any integer if there are none */
    bool may_overflow;
    bool must_overflow;
} imp_range_result;

/* For any operator on integers; a unary one leaves `left` unused. The overflow of % is that of its
 * quotient. */
imp_range_result imp_range_arithmetic(imp_operator operation, imp_range left, imp_range right,
                                      bool wraps);

/* The part of that for the operators on bits, which never overflow. */
imp_range imp_range_of_bits(imp_operator operation, imp_range left, imp_range right);

imp_range_result imp_range_absolute(imp_range range, bool wraps);

static inline imp_range imp_range_min(imp_range a, imp_range b)
{
    return (imp_range){imp_range_hull(a, b).low, imp_range_overlap(a, b).high};
}

static inline imp_range imp_range_max(imp_range a, imp_range b)
{
    return (imp_range){imp_range_overlap(a, b).low, imp_range_hull(a, b).high};
}

/* 0 to 0, 1 to 1, or either. */
imp_range imp_range_compare(imp_operator comparison, imp_range left, imp_range right);

/* What remains of `left`, given that the comparison holds. */
imp_range imp_range_given(imp_operator comparison, imp_range left, imp_range right);

#endif
