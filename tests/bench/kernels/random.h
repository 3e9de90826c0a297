/* The random numbers of the C and C++ twins: the same sequence as in impx and Lua. */
#ifndef RANDOM_H
#define RANDOM_H

#include <stdint.h>

static inline int64_t random_below(int64_t limit)
{
    static int64_t seed = 1;
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}

#endif
