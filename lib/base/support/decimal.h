/* Integers as decimal text, without printf's cost. */
#ifndef IMP_BASE_SUPPORT_DECIMAL_H
#define IMP_BASE_SUPPORT_DECIMAL_H

#include <imp/base.h>

enum {
    IMP_DECIMAL_LONGEST = 20, /* -9223372036854775808 */
    IMP_POWER_OF_TEN_COUNT = 20,
};

static inline bool imp_is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

extern const uint64_t imp_powers_of_ten[IMP_POWER_OF_TEN_COUNT];

static inline uint64_t imp_magnitude(int64_t value)
{
    return value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
}

/* With its sign. */
static inline size_t imp_decimal_length(int64_t value)
{
    const uint64_t magnitude = imp_magnitude(value) | 1;
    const uint32_t fewest = (uint32_t)(64 - __builtin_clzll(magnitude)) * 1233 >> 12; /* log10(2) */
    return fewest + (size_t)(magnitude >= imp_powers_of_ten[fewest]) + (value < 0);
}

/* Writes so many bytes, with no NUL, and returns their number. */
size_t imp_decimal_write(int64_t value, char *text);

#endif
