/* Turns the patterns of patterns.h into code that is valid where it will stand. */
#ifndef TESTS_RANDOM_EXPAND_H
#define TESTS_RANDOM_EXPAND_H

#include "random/dice.h"

#include <imp/options.h>

enum {
    MOST_FUNCTIONS = 4,
    FAVOURITE_COUNT = 2,
    WIDE_PARAMETERS = 200, /* of the function `wide`, which large programs have */
};

/* Of the function f0, f1 and so on. The first parameter is n, which calls count down. */
typedef struct signature {
    const char *integers; /* the other parameters, a letter each */
    const char *arrays;
    bool returns_value;
    bool recurses; /* it may call any function, and not only those before it */
} signature;

/* Variables are a letter each. */
typedef struct scope {
    const signature *function; /* NULL in the main block */
    const char *integers;
    const char *arrays;
    const char *own_arrays;
    uint32_t callable; /* how many of the functions */
} scope;

typedef struct expander {
    dice dice;
    imp_dialect dialect;
    uint32_t edge_percent;               /* of the numbers */
    int64_t favourites[FAVOURITE_COUNT]; /* edges that recur, so that values meet their bounds */
    signature functions[MOST_FUNCTIONS];
    scope scope;
    uint32_t fresh_names;
    uint32_t loop_depth;
    uint32_t block_depth;
    uint32_t term_depth;
} expander;

int64_t random_edge(dice *d);
int64_t random_value(expander *x);

void expand(expander *x, FILE *out, const char *shape);

/* A call of one function with random arguments. */
void expand_call(expander *x, FILE *out, uint32_t function);

#endif
