/* Random numbers and texts, rich in the values at which code tends to go wrong. */
#ifndef TESTS_RANDOM_LITERALS_H
#define TESTS_RANDOM_LITERALS_H

#include "random/dice.h"

enum {
    FAVOURITE_COUNT = 2
};

typedef struct taste {
    uint32_t edge_percent;               /* of the numbers */
    int64_t favourites[FAVOURITE_COUNT]; /* edges that recur, so that values meet their bounds */
} taste;

int64_t random_edge(dice *d);
int64_t random_int(dice *d, const taste *t);

/* A literal, with no sign. */
void put_real_literal(dice *d, const taste *t, FILE *out);

/* Anything that `read` takes for a real; and its value. */
void put_real_word(dice *d, const taste *t, FILE *out);
double random_real(dice *d, const taste *t);

#endif
