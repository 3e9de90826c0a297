#include "loops/shape.h"

#include "loops/elements.h"

static shape random_shape(dice *d)
{
    static const imp_type types[] = {
        IMP_TYPE_INT_ARRAY,   IMP_TYPE_INT_ARRAY,   IMP_TYPE_INT_ARRAY,   IMP_TYPE_INT_ARRAY,
        IMP_TYPE_BYTE_ARRAY,  IMP_TYPE_BYTE_ARRAY,  IMP_TYPE_INT16_ARRAY, IMP_TYPE_INT16_ARRAY,
        IMP_TYPE_INT32_ARRAY, IMP_TYPE_INT32_ARRAY, IMP_TYPE_REAL_ARRAY,  IMP_TYPE_REAL32_ARRAY,
    };
    static const home homes[] = {IN_HOST, IN_HOST, IN_HOST, IN_HOST, IN_VAR, IN_VAR, IN_COPY};
    static const indexing indexings[] = {BY_COUNTER, BY_COUNTER, BY_SHIFT, BY_SHIFT, BY_ROW};
    static const int64_t odd_steps[] = {2,  2,          -2,         3,         -3,        4,
                                        -7, GIVEN_STEP, GIVEN_STEP, INT64_MAX, -INT64_MAX};
    shape s = {"$body", .step = 1};
    const bool is_mixed = one_in(d, 2);
    for (size_t i = 0; i < (is_mixed ? ARRAY_COUNT : 1); i++)
        s.types[i] = ONE_OF(d, types);
    s.home_of_c = ONE_OF(d, homes);
    s.indexing = ONE_OF(d, indexings);
    if (one_in(d, 3))
        s.step = one_in(d, 2) ? ONE_OF(d, odd_steps) : -1;
    s.has_offsets = one_in(d, 2);
    s.has_distance = one_in(d, 2);
    s.is_spoiled = one_in(d, 3);
    s.is_main = one_in(d, 6);
    s.is_deep = !s.is_main && one_in(d, 10);
    s.is_padded = !s.is_deep && one_in(d, 20);
    s.pace = one_in(d, 4) ? 2 + roll_below(d, element_size(s.types[0]) <= 2 ? 3 : 1) : 1;
    if ((s.step == 1 || s.step == -1) && one_in(d, 8))
        s.rounds = 30 + roll_below(d, 36);
    if (one_in(d, 3)) {
        s.body = "$nest";
        s.has_inner_loop = s.has_offsets = true;
        s.pace += s.pace > 1 ? roll_below(d, 3) : 0;
    }
    if (s.is_deep)
        s.body = "$store; if $test then mix := mix ~ $call endif";
    return s;
}

/* An aimed shape comes up here too, since under its own seed it has only the default options. */
static shape shape_with_random_options(uint64_t seed)
{
    dice d = {seed};
    shape s = one_in(&d, 12) ? aimed_shapes[roll_below(&d, aimed_shape_count)] : random_shape(&d);
    s.wraps = one_in(&d, 6);
    s.excludes_last = one_in(&d, 6);
    if (one_in(&d, 4)) /* enough for a `var`, but not for every copy */
        s.max_memory = s.home_of_c == IN_VAR ? VAR_LENGTH * sizeof(int64_t) : VAR_LENGTH;
    s.is_boxed |= s.max_memory == 0 && one_in(&d, 6);
    return s;
}

shape shape_of(uint64_t seed)
{
    shape s = seed < aimed_shape_count ? aimed_shapes[seed] : shape_with_random_options(seed);
    s.seed = seed;
    s.pace += s.pace == 0;
    for (size_t i = 1; i < ARRAY_COUNT; i++)
        s.types[i] = s.types[i] == IMP_TYPE_NONE ? s.types[0] : s.types[i];
    s.types[ARRAY_COUNT] = IMP_TYPE_TEXT;
    return s;
}
