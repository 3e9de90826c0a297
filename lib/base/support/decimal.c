#include "base/support/decimal.h"

#include "base/support/attributes.h"

const uint64_t imp_powers_of_ten[IMP_POWER_OF_TEN_COUNT] = {
    1U,
    10U,
    100U,
    1000U,
    10000U,
    100000U,
    1000000U,
    10000000U,
    100000000U,
    1000000000U,
    10000000000U,
    100000000000U,
    1000000000000U,
    10000000000000U,
    100000000000000U,
    1000000000000000U,
    10000000000000000U,
    100000000000000000U,
    1000000000000000000U,
    10000000000000000000U,
};

IMP_NOINLINE size_t imp_decimal_write(int64_t value, char *text)
{
    const size_t length = imp_decimal_length(value);
    char *end = text + length;
    uint64_t rest = imp_magnitude(value);
    for (; rest >= 100; rest /= 100) { /* two at a time, since each division waits for the last */
        const uint32_t pair = (uint32_t)(rest % 100);
        *--end = (char)('0' + pair % 10);
        *--end = (char)('0' + pair / 10);
    }
    /* A single digit overwrites its leading 0, and the digits overwrite an unwanted sign. */
    text[0] = '-';
    text[value < 0] = (char)('0' + (uint32_t)rest / 10);
    end[-1] = (char)('0' + (uint32_t)rest % 10);
    return length;
}
