/* One host, written for libimp and for Lua: host rules|calls|externs COUNT
 *
 *   rules    compiles COUNT rules and keeps them, then calls each 20 times
 *   calls    calls one rule COUNT times
 *   externs  calls a loop, which calls the host COUNT times
 *
 * It prints the sum of the results. */
#ifndef TESTS_BENCH_HOST_H
#define TESTS_BENCH_HOST_H

#include "require.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    CALLS_OF_EACH_RULE = 20,
    LONGEST_RULE = 256,
    FIRST_THRESHOLD = 100, /* each rule has another, so no two have the same text */
};

typedef struct rule rule;

static rule *compile_rules(int64_t count);
static int64_t call_rule(rule *rules, int64_t index, int64_t price, int64_t quantity);
static int64_t loop_over_extern(int64_t count);

static inline int64_t host_function(int64_t value)
{
    return value & 7;
}

static inline int64_t call_rules(int64_t count, int64_t calls)
{
    rule *rules = compile_rules(count);
    int64_t sum = 0;
    for (int64_t index = 0; index < count; index++) {
        for (int64_t call = 0; call < calls; call++)
            sum += call_rule(rules, index, call & 63, 5);
    }
    return sum;
}

static inline int run_host(int argc, char **argv)
{
    require(argc == 3);
    const int64_t count = strtoll(argv[2], NULL, 10);
    const int64_t sum = strcmp(argv[1], "rules") == 0   ? call_rules(count, CALLS_OF_EACH_RULE)
                        : strcmp(argv[1], "calls") == 0 ? call_rules(1, count)
                                                        : loop_over_extern(count);
    printf("%" PRId64 "\n", sum);
    return EXIT_SUCCESS;
}

#endif
