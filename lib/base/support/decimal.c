#include "base/support/decimal.h"

#include "base/support/attributes.h"

#include <string.h>

IMP_NOINLINE size_t imp_decimal_write(int64_t value, char text[IMP_DECIMAL_LONGEST])
{
    /* The digits come out last first, and end in the middle so that one fixed copy moves them. */
    char scratch[2 * IMP_DECIMAL_LONGEST] = {0};
    char *const end = scratch + IMP_DECIMAL_LONGEST;
    char *start = end;
    uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    do { /* two at a time, since each division waits for the last */
        const uint32_t pair = (uint32_t)(rest % 100);
        rest /= 100;
        *--start = (char)('0' + pair % 10);
        *--start = (char)('0' + pair / 10);
    } while (rest > 0);
    start += *start == '0';
    if (value < 0)
        *--start = '-';
    memcpy(text, start, IMP_DECIMAL_LONGEST);
    return (size_t)(end - start);
}
