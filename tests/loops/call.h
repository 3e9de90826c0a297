/* The arguments of one call, with their arrays between pages that nothing may touch. This needs no
 * libimp, so that the host of a built object makes the same calls. */
#ifndef TESTS_LOOPS_CALL_H
#define TESTS_LOOPS_CALL_H

#include "loops/shape.h"

/* The int parameters, in their order. */
enum {
    FIRST,
    LAST,
    STEP,
    SHIFT,
    MIRROR,   /* an index that is taken from this runs backwards over the same elements */
    DISTANCE, /* d, an offset */
    POSITION, /* p, an index that stays where it is */
    K,
    M,
    START, /* of each reduction */
    DEPTH,
    INT_COUNT,
};

typedef struct view {
    imp_type type;
    unsigned char *bytes;
    size_t length;
} view;

typedef struct call {
    view views[VIEW_COUNT];
    int64_t ints[INT_COUNT];
    double x;
    uint64_t max_steps;
    bool may_not_end; /* but for `max_steps` */
    bool puns_reals;  /* reals share memory with another type, which shows the bits of a NaN */
} call;

/* Fills the memory anew, so the last call's arrays are gone. `var` has the elements of the `var` c,
 * if there is one. */
call call_of(const shape *s, uint32_t number, void *var);

/* Of the arrays and the bytes round them. All NaNs count as one. */
uint64_t digest_of_memory(const call *c);
bool has_nan(const call *c);
void print_memory(const call *c, FILE *out);

#endif
