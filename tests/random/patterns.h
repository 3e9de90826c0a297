/* The shapes that random programs are made of, in impx on one line.
 *
 *   $e       one expansion of the class `e`
 *   $e1      the same, but every later $e1 of this pattern repeats the text
 *   {...}    what is inside, expanded many times
 *   endthen  the `endif` of an `if` that has no `else`
 *
 * patterns.c lists the classes that are a choice of patterns, and expand.c computes the others. */
#ifndef TESTS_RANDOM_PATTERNS_H
#define TESTS_RANDOM_PATTERNS_H

#include <stdint.h>

typedef struct pattern {
    uint32_t weight;
    const char *shape;
} pattern;

/* Ends with a weight of 0. NULL for a class that is computed. */
const pattern *patterns_of(char class);

#endif
