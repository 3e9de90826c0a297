#ifndef TESTS_BENCH_REQUIRE_H
#define TESTS_BENCH_REQUIRE_H

#include <stdlib.h>

static inline void require(int condition)
{
    if (!condition)
        exit(EXIT_FAILURE);
}

#endif
