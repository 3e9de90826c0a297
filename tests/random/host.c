#include "host.h"

#include <string.h>

static int64_t ticks;
static bool has_poked;

void reset_host(void)
{
    ticks = 0;
    has_poked = false;
}

int64_t mix(int64_t a, int64_t b)
{
    return a ^ (b / 2);
}

int64_t tick(void)
{
    return ticks++;
}

int64_t vet(int64_t value)
{
    return value;
}

bool host_refuses(int64_t value)
{
    return value % 8 == 5;
}

int64_t poke(int64_t value)
{
    has_poked = true;
    return value;
}

bool host_has_poked(void)
{
    return has_poked;
}

/* No product, which one compiler might fuse with the sum and another not. */
double blend(double a, int64_t n, bool subtracts, double b)
{
    return (subtracts ? a - b : a + b) + (double)n;
}

bool is_above(double a, double b)
{
    return a > b;
}

static int64_t digest(const char *bytes, size_t length)
{
    int64_t sum = 0;
    for (size_t i = 0; i < length; i++)
        sum = (3 * sum + (uint8_t)bytes[i] + 1) % 101;
    return sum;
}

int64_t weigh(const char *a, size_t a_length, bool first, int64_t n, double real, const char *b,
              size_t b_length, bool second, int64_t m)
{
    const int flags = first + 2 * second + 4 * (real > 1);
    return digest(a, a_length) - digest(b, b_length) + n % 7 - m % 5 + flags;
}

int64_t flip(void *elements, size_t length, size_t element_size)
{
    for (size_t i = 0; i < length / 2; i++) {
        char *low = (char *)elements + i * element_size;
        char *high = (char *)elements + (length - 1 - i) * element_size;
        char kept[sizeof(int64_t)];
        memcpy(kept, low, element_size);
        memcpy(low, high, element_size);
        memcpy(high, kept, element_size);
    }
    return (int64_t)length;
}

int64_t flip_int(int64_t *elements, size_t length)
{
    return flip(elements, length, sizeof *elements);
}

int64_t flip_real(double *elements, size_t length)
{
    return flip(elements, length, sizeof *elements);
}

int64_t flip_byte(uint8_t *elements, size_t length)
{
    return flip(elements, length, sizeof *elements);
}

int64_t flip_int16(int16_t *elements, size_t length)
{
    return flip(elements, length, sizeof *elements);
}

int64_t flip_int32(int32_t *elements, size_t length)
{
    return flip(elements, length, sizeof *elements);
}

int64_t flip_real32(float *elements, size_t length)
{
    return flip(elements, length, sizeof *elements);
}
