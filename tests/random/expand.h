/* Turns the patterns of patterns.h into code that is valid where it will stand. */
#ifndef TESTS_RANDOM_EXPAND_H
#define TESTS_RANDOM_EXPAND_H

#include "random/literals.h"
#include "random/scope.h"

#include <imp/options.h>

enum {
    MOST_FUNCTIONS = 4,
    WIDE_PARAMETERS = 200, /* of the function `wide`, which large programs have */
};

/* Of the function f0, f1 and so on. The first parameter is n, which calls count down. */
typedef struct signature {
    char parameters[MOST_NAMES]; /* the others */
    imp_type array_type;         /* of k and m */
    imp_type result;
    bool recurses; /* it may call any function, and not only those before it */
} signature;

typedef struct expander {
    dice dice;
    taste taste;
    imp_dialect dialect;
    signature functions[MOST_FUNCTIONS];
    const signature *function; /* that is being written; NULL in the main block */
    uint32_t callable;         /* how many of the functions */
    scope scope;
    uint32_t fresh_names;
    uint32_t loop_depth;
    uint32_t block_depth;
    uint32_t term_depth;
} expander;

imp_type parameter_type(const expander *x, const signature *function, char name);
imp_type wide_parameter_type(uint32_t index);

void expand(expander *x, FILE *out, const char *shape);

/* With `^` for this type. It need not be an array's, so one shape can serve for every type. */
void expand_as(expander *x, FILE *out, const char *shape, imp_type type);

/* Any expression of just this type. */
const char *scalar_shape(imp_type type);

/* Anything that may stand where this type is wanted. */
void expand_value(expander *x, FILE *out, imp_type type);

/* A call of one function with random arguments. */
void expand_call(expander *x, FILE *out, uint32_t function);

#endif
