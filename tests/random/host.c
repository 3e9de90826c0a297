#include "host.h"

static int64_t ticks;

int64_t mix(int64_t a, int64_t b)
{
    return a ^ (b / 2);
}

int64_t tick(void)
{
    return ticks++;
}

void reset_ticks(void)
{
    ticks = 0;
}

int64_t vet(int64_t value)
{
    return value;
}

bool host_refuses(int64_t value)
{
    return value % 8 == 5;
}
