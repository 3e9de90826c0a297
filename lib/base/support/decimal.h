/* Integers as decimal text, without printf's cost. */
#ifndef IMP_BASE_SUPPORT_DECIMAL_H
#define IMP_BASE_SUPPORT_DECIMAL_H

#include <imp/base.h>

enum {
    IMP_DECIMAL_LONGEST = 20 /* -9223372036854775808 */
};

static inline bool imp_is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

/* Returns the length, and writes no NUL. */
size_t imp_decimal_write(int64_t value, char text[IMP_DECIMAL_LONGEST]);

#endif
