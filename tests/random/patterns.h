/* The shapes that random programs are made of, in impx on one line.
 *
 *   $e       one expansion of the class `e`, for ints or for no type at all
 *   #e ?e @e the same for reals, bools and texts
 *   ^A       the same for one type of array, which holds for the whole pattern
 *   $e1      the same, but every later $e1 of this pattern repeats the text
 *   {...}    what is inside, expanded many times
 *   endthen  the `endif` of an `if` that has no `else`
 *
 * patterns.c and typed_patterns.c list the classes that are a choice of patterns, and expand.c
 * computes the others. */
#ifndef TESTS_RANDOM_PATTERNS_H
#define TESTS_RANDOM_PATTERNS_H

#include <imp/value.h>

typedef struct pattern {
    uint32_t weight;
    const char *shape;
} pattern;

/* Each list ends with a weight of 0. NULL for a class that is computed. */
const pattern *int_patterns_of(char class);
const pattern *typed_patterns_of(imp_type type, char class);

#endif
