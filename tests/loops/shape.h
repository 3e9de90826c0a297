/* What a script and the calls of it must agree on. All of it follows from the seed. */
#ifndef TESTS_LOOPS_SHAPE_H
#define TESTS_LOOPS_SHAPE_H

#include "random/dice.h"

#include <imp/value.h>

enum {
    ARRAY_COUNT = 3, /* a, b and c */
    VIEW_COUNT = 4,  /* and the text t */
    VAR_LENGTH = 400,
    GIVEN_STEP = 0, /* each call has its own */
};

/* What an index is, before its offset. */
typedef enum indexing {
    BY_COUNTER, /* i */
    BY_SHIFT,   /* i - shift, so that the counter can be anywhere */
    BY_ROW,     /* row * shift + i, in a nest */
} indexing;

typedef enum home {
    IN_HOST,
    IN_VAR,
    IN_COPY, /* the function's own */
} home;

typedef struct shape {
    const char *body; /* a phrase: see phrases.h */
    imp_type types[VIEW_COUNT];
    int64_t step;
    uint64_t seed;
    uint64_t max_memory; /* 0 for the default */
    uint32_t rounds;     /* if not 0, the loop's bounds are a constant way apart */
    uint32_t pace; /* if above 1, loads may skip, and the arrays are that many times as long */
    home home_of_c;
    indexing indexing;
    bool has_offsets;  /* of up to two elements */
    bool has_distance; /* and the offset d */
    bool is_spoiled;   /* may have what rules vectors out */
    bool is_main;      /* the loop is in the main block */
    bool is_deep;      /* a call may first recurse to the limit */
    bool is_padded;    /* so long that the loop becomes a function of its own */
    bool is_boxed;     /* it works on copies that are rows and fields of a record */
    bool has_inner_loop;
    bool wraps;
    bool excludes_last;
} shape;

shape shape_of(uint64_t seed);

extern const shape aimed_shapes[];
extern const size_t aimed_shape_count;

static inline bool holds_reals(imp_type view)
{
    return view == IMP_TYPE_REAL_ARRAY || view == IMP_TYPE_REAL32_ARRAY;
}

#endif
