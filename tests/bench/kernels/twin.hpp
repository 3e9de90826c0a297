// The random numbers of the C++ twins: the same sequence as in impx and Lua.
#pragma once

#include <cstdint>

inline int64_t random_below(int64_t limit)
{
    static int64_t seed = 1;
    seed = seed * 48271 % 2147483647;
    return seed % limit;
}
