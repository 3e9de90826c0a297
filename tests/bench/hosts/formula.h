/* One formula of ten operations, in libimp and in muParser: formula COUNT
 *
 * It evaluates that COUNT times with changing inputs, and prints the sum. */
#ifndef TESTS_BENCH_FORMULA_H
#define TESTS_BENCH_FORMULA_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define FORMULA "(price * count - rebate) * (1 + rate) / (count + 2) + price * rate - rebate / 4"

static void compile_formula(void);
static double evaluate_formula(double price, double count, double rebate, double rate);

static inline int run_formula(int argc, char **argv)
{
    const int64_t count = argc == 2 ? strtoll(argv[1], NULL, 10) : 0;
    compile_formula();
    double sum = 0;
    for (int64_t i = 0; i < count; i++)
        sum += evaluate_formula((double)(i & 1023), (double)(i & 7), 2.5, 0.25);
    printf("%.9g\n", sum);
    return EXIT_SUCCESS;
}

#endif
