#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for pthread_getattr_np */
#include "runtime/library/stacks.h"

#include "runtime/core/host.h"

#include <pthread.h>

enum {
    /* What an execution leaves free: this, a share of the stack, and room for one more level. */
    SMALLEST_MARGIN = 16 * 1024,
    STACK_PER_MARGIN = 64,
    LARGEST_SHARE = 64 * 1024,
    LARGEST_LEVEL = 1024 * 1024,

    NEAR_FIRST_FRAME = 4 * 1024,
    MOST_GENERATIONS = 256, /* a gibibyte of segments */
};

/* Of a stack with no limit, which is said to reach down to the heap as that then was. */
#define MOST_BELIEVED ((uintptr_t)4 << 30)

/* Every thread's segments are on one list, since a run may be freed on any thread. */
typedef struct segment {
    struct segment *previous;
    struct segment *next;
    uint32_t generation;
    _Alignas(max_align_t) char bytes[IMP_SEGMENT_SIZE];
} segment;

static segment *segments;
static pthread_mutex_t segments_lock = PTHREAD_MUTEX_INITIALIZER;

static uintptr_t smaller(uintptr_t a, uintptr_t b)
{
    return a < b ? a : b;
}

static void lock(void)
{
    pthread_mutex_lock(&segments_lock);
}

static void unlock(void)
{
    pthread_mutex_unlock(&segments_lock);
}

static void hold_lock_across_forks(void)
{
    pthread_atfork(lock, unlock, unlock);
}

static void lock_segments(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, hold_lock_across_forks);
    lock();
}

void *imp_host_new_stack(imp_machine *machine)
{
    segment *fresh = imp_host_allocate(machine, sizeof *fresh);
    if (!fresh)
        return NULL;
    fresh->generation = imp_host_of(machine)->stack_generation + 1;
    lock_segments();
    fresh->previous = NULL;
    fresh->next = segments;
    if (segments)
        segments->previous = fresh;
    segments = fresh;
    unlock();
    return fresh->bytes;
}

void imp_host_free_stack(imp_machine *machine, void *stack)
{
    segment *old = (segment *)((char *)stack - offsetof(segment, bytes));
    lock_segments();
    *(old->previous ? &old->previous->next : &segments) = old->next;
    if (old->next)
        old->next->previous = old->previous;
    unlock();
    imp_host_free(machine, old);
}

static imp_stack_extent segment_around(uintptr_t address)
{
    imp_stack_extent found = {0};
    lock_segments();
    for (const segment *each = segments; each && found.high == 0; each = each->next) {
        const uintptr_t low = (uintptr_t)each->bytes;
        if (address - low < IMP_SEGMENT_SIZE)
            found = (imp_stack_extent){low, low + IMP_SEGMENT_SIZE, each->generation};
    }
    unlock();
    return found;
}

/* Only glibc tells how far the main thread's stack may grow. */
static imp_stack_extent stack_of_this_thread(void)
{
    static _Thread_local imp_stack_extent known;
#ifdef __GLIBC__
    pthread_attr_t attributes;
    if (known.high == 0 && pthread_getattr_np(pthread_self(), &attributes) == 0) {
        void *low = NULL;
        size_t size = 0;
        pthread_attr_getstack(&attributes, &low, &size);
        pthread_attr_destroy(&attributes);
        const uintptr_t high = (uintptr_t)low + size;
        known = (imp_stack_extent){high - smaller(size, MOST_BELIEVED), high, 0};
    }
#endif
    return known;
}

imp_stack_extent imp_stack_around(uintptr_t address)
{
    const imp_stack_extent own = stack_of_this_thread();
    return imp_stack_holds(own, address) ? own : segment_around(address);
}

/* Asking for the main thread's stack reads a file, so that waits until executions start to nest. */
static bool is_near_first_frame(uintptr_t frame)
{
    static _Thread_local uintptr_t first_frame;
    if (first_frame == 0)
        first_frame = frame;
    return frame + NEAR_FIRST_FRAME - first_frame < 2 * (uintptr_t)NEAR_FIRST_FRAME;
}

/* The stack that a level of a recursion takes, once two executions in turn have started lower. */
static uintptr_t size_of_a_level(uintptr_t frame)
{
    static _Thread_local uintptr_t last_frame;
    static _Thread_local uintptr_t last_descent;
    const uintptr_t descent = last_frame - frame <= LARGEST_LEVEL ? last_frame - frame : 0;
    const uintptr_t size = smaller(descent, last_descent);
    last_frame = frame;
    last_descent = descent;
    return size;
}

bool imp_host_claim_stack(imp_host *host, uintptr_t frame)
{
    const imp_stack_extent stack =
        is_near_first_frame(frame) ? (imp_stack_extent){0} : imp_stack_around(frame);
    const uintptr_t margin =
        SMALLEST_MARGIN + smaller((stack.high - stack.low) / STACK_PER_MARGIN, LARGEST_SHARE);
    if (frame < stack.low + margin + size_of_a_level(frame) || stack.generation >= MOST_GENERATIONS)
        return false;

    /* A segment is shared down to its reserve, or each level of a recursion might take its own. */
    uintptr_t limit = frame - IMP_HOST_STACK_SHARE;
    if (stack.generation > 0)
        limit = smaller(limit, stack.low + IMP_STACK_RESERVE);
    if (limit < stack.low + margin / 2)
        limit = stack.low + margin / 2;
    host->machine.words[IMP_WORD_STACK_LIMIT] = (int64_t)limit;
    host->stack_generation = stack.generation;
    return true;
}
