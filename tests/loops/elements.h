/* Numbers for a call: mostly ones that pass every assumption, and some at the edge of one. */
#ifndef TESTS_LOOPS_ELEMENTS_H
#define TESTS_LOOPS_ELEMENTS_H

#include "loops/call.h"

/* What the ordinary numbers of one call are like. */
typedef struct climate {
    int64_t lowest;
    uint64_t mask; /* of what is added to that */
} climate;

climate some_climate(dice *d);
int64_t ordinary_int(dice *d, climate c);
int64_t edge_int(dice *d);
double edge_real(dice *d);

size_t element_size(imp_type type);
void fill(dice *d, const view *v, climate c);
void set_to_edge(dice *d, const view *v, size_t index);

/* The first is only for ints, and the second only for reals. */
int64_t int_at(const view *v, size_t index);
double real_at(const view *v, size_t index);

#endif
