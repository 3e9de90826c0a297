#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for MAP_ANONYMOUS */
#include "loops/call.h"

#include "loops/elements.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum {
    FENCE = 1 << 16, /* whole pages, on any machine */
    ROOM = 64 * FENCE,
    MARGIN = 128,         /* the bytes on each side of an array that are compared too */
    LONG_LOOP = 270000,   /* more rounds than one run of blocks takes */
    CALLS_PER_LONG = 300, /* since it takes as long as all those */
    CALLS_PER_DEEP = 70,
    STEPS_OF_INNER_LOOPS = 8, /* in a usual round */
};

/* A room for each view, with a fence on each side. */
static unsigned char *rooms[VIEW_COUNT];

static unsigned char *room_of(size_t index)
{
    if (!rooms[index]) {
        /* Not from the heap, where a search for leaks would run into the fences. */
        unsigned char *block =
            mmap(NULL, ROOM + 2 * FENCE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        REQUIRE(block != MAP_FAILED && mprotect(block + FENCE, ROOM, PROT_READ | PROT_WRITE) == 0);
        rooms[index] = block + FENCE;
    }
    return rooms[index];
}

static size_t size_of(const view *v)
{
    return v->length * element_size(v->type);
}

/* Its bytes with their margins, as far as those are in a room. */
static view surroundings_of(const view *v)
{
    for (size_t i = 0; i < VIEW_COUNT; i++) {
        const size_t start = (uintptr_t)v->bytes - (uintptr_t)room_of(i);
        if (start > ROOM)
            continue;
        const size_t low = start < MARGIN ? 0 : start - MARGIN;
        const size_t high = start + size_of(v) + MARGIN;
        return (view){IMP_TYPE_BYTE_ARRAY, room_of(i) + low, (high < ROOM ? high : ROOM) - low};
    }
    return (view){IMP_TYPE_BYTE_ARRAY, v->bytes, size_of(v)};
}

/* Mostly 0, or close to the number of lanes in some block. */
static int64_t some_distance(dice *d)
{
    int64_t distance = roll_below(d, 3);
    if (one_in(d, 2))
        distance += (4 << roll_below(d, 5)) - 1;
    else if (one_in(d, 3))
        distance = roll_below(d, 70);
    return one_in(d, 2) ? distance : -distance;
}

static int64_t some_width(dice *d)
{
    if (one_in(d, 2))
        return roll_below(d, 200);
    const int64_t lanes = 4 << roll_below(d, 5);
    const int64_t blocks = 1 + roll_below(d, 3);
    return lanes * blocks + roll_below(d, 4) - 1;
}

/* The length of a row, or how far the counter is from the index. */
static int64_t some_shift(dice *d, const shape *s, int64_t width, uint64_t last_index)
{
    if (s->indexing == BY_ROW)
        return one_in(d, 16) ? edge_int(d) : width;
    if (s->indexing != BY_SHIFT)
        return 0;
    const uint64_t shift = one_in(d, 3) ? (uint64_t)edge_int(d) : 0;
    return (int64_t)(shift - (one_in(d, 2) ? last_index : roll_below(d, last_index + 2)));
}

/* Sets the bounds for so many elements in a row, and returns the length that they need. */
static size_t choose_bounds(dice *d, const shape *s, int64_t width, call *c)
{
    static const int64_t steps[] = {1, -1, 2, -3, 5, 64, INT64_MAX, INT64_MIN};
    int64_t *ints = c->ints;
    ints[DISTANCE] = s->has_distance ? some_distance(d) : 0;
    const int64_t margin = (s->has_offsets ? 2 : 0) + llabs(ints[DISTANCE]);
    const int64_t span = s->indexing == BY_ROW ? (s->excludes_last ? 2 : 3) * width : width;
    ints[STEP] = s->step == GIVEN_STEP ? ONE_OF(d, steps) : s->step;
    ints[MIRROR] = 2 * margin + span - 1;
    ints[POSITION] = roll_below(d, (uint64_t)(span + 2 * margin + 1));
    uint64_t ends[] = {(uint64_t)margin, (uint64_t)(margin + width - 1)};
    ints[SHIFT] = some_shift(d, s, width, ends[1]);
    for (size_t i = 0; i < 2; i++) {
        ends[i] += s->indexing == BY_SHIFT ? (uint64_t)ints[SHIFT] : 0;
        ends[i] += one_in(d, 12) ? (uint64_t)roll_below(d, 5) - 2 : 0;
    }
    const bool falls = ints[STEP] < 0;
    ints[FIRST] = (int64_t)ends[falls];
    ints[LAST] = (int64_t)(ends[!falls] + (uint64_t)(s->excludes_last * (falls ? -1 : 1)));
    if (one_in(d, 20))
        ints[LAST] = one_in(d, 2) ? edge_int(d) : INT64_MAX ^ -(int64_t)falls;
    const uint64_t apart = (uint64_t)(ints[LAST] / 2) - (uint64_t)(ints[FIRST] / 2);
    c->may_not_end = apart > LONG_LOOP && -apart > LONG_LOOP;
    return (size_t)(span + 2 * margin) * s->pace -
           (one_in(d, 4) && span > 0 ? roll_below(d, s->pace) : 0);
}

/* Puts some views over c, at a small distance. */
static void overlap(dice *d, call *c, bool is_var)
{
    view *anchor = &c->views[2];
    if (!is_var)
        anchor->bytes = room_of(2) + FENCE;
    const bool start_together = one_in(d, 4);
    for (view *v = c->views; v < c->views + VIEW_COUNT; v++) {
        if (v == anchor || one_in(d, 4))
            continue;
        const size_t size = element_size(v->type);
        const int64_t distance = start_together ? 0 : some_distance(d);
        const int64_t offset = (is_var ? llabs(distance) : distance) * (int64_t)size;
        if (is_var && (size_t)offset + size_of(v) > size_of(anchor))
            continue;
        v->bytes = anchor->bytes + offset;
        c->puns_reals |=
            v->type != anchor->type && (holds_reals(v->type) || holds_reals(anchor->type));
    }
}

static void lay_out(dice *d, const shape *s, size_t length, void *var, call *c)
{
    for (size_t i = 0; i < VIEW_COUNT; i++) {
        view *v = &c->views[i];
        *v = (view){s->types[i], room_of(i), length};
        if (length < LONG_LOOP && one_in(d, 16))
            v->length = roll_below(d, length + 1);
        v->bytes += one_in(d, 2) ? ROOM - size_of(v) : 0;
    }
    if (var)
        c->views[2] = (view){s->types[2], var, VAR_LENGTH};
    if (one_in(d, 3))
        overlap(d, c, var != NULL);
    for (size_t i = 0; i < VIEW_COUNT; i++) {
        const view all = surroundings_of(&c->views[i]);
        memset(all.bytes, 1, all.length);
    }
}

static void choose_numbers(dice *d, size_t length, call *c)
{
    const climate usual = some_climate(d);
    for (size_t i = VIEW_COUNT; i-- > 0;)
        fill(d, &c->views[i], one_in(d, 8) ? some_climate(d) : usual);
    while (one_in(d, 2)) { /* at one index, since it may take two large operands to fail */
        const size_t index = roll_below(d, length + 1);
        for (size_t i = 0; i < ARRAY_COUNT; i++) {
            if (!one_in(d, 3))
                set_to_edge(d, &c->views[i], index);
        }
    }
    for (size_t i = K; i <= START; i++)
        c->ints[i] = one_in(d, i == START ? 4 : 7) ? edge_int(d) : ordinary_int(d, usual);
    c->x = one_in(d, 10) ? edge_real(d) : (double)ordinary_int(d, usual) / 0.9;
}

call call_of(const shape *s, uint32_t number, void *var)
{
    dice d = {s->seed << 24 | number};
    call c = {0};
    const bool is_long = number % CALLS_PER_LONG == CALLS_PER_LONG - 1 && s->home_of_c == IN_HOST &&
                         s->indexing != BY_ROW && !s->is_spoiled && s->pace == 1 &&
                         !s->has_inner_loop;
    const int64_t width = is_long ? LONG_LOOP : some_width(&d) / (s->indexing == BY_ROW ? 2 : 1);
    const size_t length = choose_bounds(&d, s, s->rounds > 0 ? s->rounds : width, &c);
    lay_out(&d, s, length, var, &c);
    choose_numbers(&d, length, &c);
    if (s->is_deep && number % CALLS_PER_DEEP == CALLS_PER_DEEP - 1)
        c.ints[DEPTH] = IMP_MAX_CALL_DEPTH - 1 - roll_below(&d, 3);
    const size_t steps = length * (s->has_inner_loop ? STEPS_OF_INNER_LOOPS : 2);
    c.max_steps = (uint64_t)c.ints[DEPTH] +
                  (!is_long && one_in(&d, 5) ? roll_below(&d, steps + 2) : 4 * steps + 1000);
    return c;
}

bool has_nan(const call *c)
{
    for (const view *v = c->views; v < c->views + ARRAY_COUNT; v++) {
        for (size_t i = 0; i < v->length && holds_reals(v->type); i++) {
            if (isnan(real_at(v, i)))
                return true;
        }
    }
    return false;
}

uint64_t digest_of_memory(const call *c)
{
    for (const view *v = c->views; v < c->views + ARRAY_COUNT; v++) {
        for (size_t i = 0; i < v->length && holds_reals(v->type); i++) {
            if (isnan(real_at(v, i)))
                memset(v->bytes + i * element_size(v->type), 0xFF, element_size(v->type));
        }
    }
    uint64_t digest = 0;
    for (const view *v = c->views; v < c->views + VIEW_COUNT; v++) {
        const view all = surroundings_of(v);
        for (size_t i = 0; i < all.length; i += sizeof(uint64_t)) {
            uint64_t word = 0;
            if (all.length - i >= sizeof word)
                memcpy(&word, all.bytes + i, sizeof word);
            else
                memcpy(&word, all.bytes + i, all.length - i);
            digest = roll(&(dice){digest ^ word});
        }
    }
    return digest;
}

void print_memory(const call *c, FILE *out)
{
    for (const view *v = c->views; v < c->views + VIEW_COUNT; v++) {
        fprintf(out, "%c, %zu at %p:", "abct"[v - c->views], v -> length, (void *)v -> bytes);
        for (size_t i = 0; i < v->length && i < VAR_LENGTH; i++) {
            if (holds_reals(v->type))
                fprintf(out, " %.17g", real_at(v, i));
            else
                fprintf(out, " %" PRId64, int_at(v, i));
        }
        fputc('\n', out);
    }
}
