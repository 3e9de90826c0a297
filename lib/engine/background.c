#include "engine/background.h"

#include "base/support/clock.h"
#include "engine/threads.h"

#include <stdatomic.h>
#include <stdlib.h>

enum {
    /* Of the exit handler. LLVM soon stops making static objects, and each renewal takes memory. */
    MOST_RENEWALS = 256,
    /* A thread that gets no processor time for this many looks is taken to be blocked. */
    LOOKS_BEFORE_GIVING_UP = 20,
    NANOSECONDS_BETWEEN_LOOKS = IMP_NANOSECONDS_PER_SECOND / 10,
};

static atomic_bool is_working;
static atomic_bool is_exiting;
static atomic_uint renewals;
static atomic_bool was_alone;
static bool is_watching_forks;
static bool has_end_hook;

/* The lock guards what follows it. Whoever has it takes no signal, whose handler might exit. */
static atomic_bool is_locked;
static bool has_thread; /* that is still to be joined */
static imp_thread thread;
static void (*current_work)(void *data);
static imp_interruptions held_for_fork;

static bool try_lock(void)
{
    return !atomic_exchange(&is_locked, true);
}

static imp_interruptions lock(void)
{
    const imp_interruptions held = imp_hold_interruptions();
    while (!try_lock())
        imp_nap();
    return held;
}

static void unlock(imp_interruptions held)
{
    atomic_store(&is_locked, false);
    imp_allow_interruptions(&held);
}

/* A library's constructor may fork or exit, and it holds the loader's lock, which the work may
 * need. The work then cannot move, so it is safe to leave it where it is. */
static bool wait_for_work(void)
{
    int64_t next_look = 0;
    int64_t time_used = 0;
    for (uint32_t idle_looks = 0; atomic_load(&is_working); imp_nap()) {
        if (imp_clock_now() < next_look)
            continue;
        const int64_t before = time_used;
        time_used = imp_thread_time(thread);
        idle_looks = time_used == before ? idle_looks + 1 : 0;
        if (idle_looks == LOOKS_BEFORE_GIVING_UP)
            return false;
        next_look = imp_clock_now() + NANOSECONDS_BETWEEN_LOOKS;
    }
    return true;
}

/* If it outlives all the host's threads, it is the one that runs the exit handlers. */
static void end_thread(void)
{
    if (has_thread && !imp_is_this_thread(thread) && wait_for_work()) {
        imp_thread_join(thread);
        has_thread = false;
    }
}

static void before_fork(void)
{
    const imp_interruptions held = lock();
    held_for_fork = held;
    end_thread();
}

static void after_fork_in_parent(void)
{
    unlock(held_for_fork);
}

static void after_fork_in_child(void)
{
    has_thread = false;
    atomic_store(&is_working, false);
    unlock(held_for_fork);
}

static void before_exit(void)
{
    if (atomic_exchange(&is_exiting, true))
        return;
    const imp_interruptions held = lock();
    end_thread();
    unlock(held);
}

/* Exit handlers run latest first, and LLVM registers one for each static object that it makes. */
static void renew_exit_handler(void)
{
    if (atomic_load(&renewals) < MOST_RENEWALS && !atomic_load(&is_exiting)) {
        atomic_fetch_add(&renewals, 1);
        (void)atexit(before_exit);
    }
}

/* The main thread gets here only by exit(), and before any exit handler runs. */
static void at_thread_end(void *unused)
{
    (void)unused;
    if (atomic_load(&renewals) > 0 && imp_is_main_thread())
        before_exit();
}

/* The main thread may return from main without ever having run a program. */
__attribute__((constructor)) static void watch_loading_thread(void)
{
    has_end_hook = imp_is_never_unloaded() && imp_call_at_thread_end(at_thread_end);
}

bool imp_background_hears_first_of_exit(void)
{
    if (has_end_hook && imp_is_only_thread())
        atomic_store(&was_alone, true); /* the background's own thread will spoil that test */
    return atomic_load(&was_alone);
}

static void *do_work(void *data)
{
    imp_thread_stand_aside();
    current_work(data);
    atomic_store(&is_working, false);
    return NULL;
}

static imp_background_answer start(void (*work)(void *data), void *data)
{
    if (atomic_load(&is_working))
        return IMP_BACKGROUND_BUSY;
    end_thread();
    renew_exit_handler();
    if (atomic_load(&is_exiting))
        return IMP_BACKGROUND_UNAVAILABLE;
    current_work = work;
    atomic_store(&is_working, true);
    has_thread = imp_thread_start_beside(&thread, do_work, data);
    if (has_thread)
        return IMP_BACKGROUND_STARTED;
    atomic_store(&is_working, false);
    return IMP_BACKGROUND_UNAVAILABLE;
}

static void watch_forks(void)
{
    is_watching_forks =
        imp_call_around_forks(before_fork, after_fork_in_parent, after_fork_in_child);
}

static bool is_available(void)
{
    static imp_once once = IMP_ONCE;
    if (!imp_has_room_for_thread() || !imp_is_never_unloaded())
        return false;
    imp_call_once(&once, watch_forks);
    return is_watching_forks;
}

imp_background_answer imp_background_start(void (*work)(void *data), void *data)
{
    if (atomic_load(&is_working))
        return IMP_BACKGROUND_BUSY;
    const imp_interruptions held = imp_hold_interruptions();
    imp_background_answer answer =
        is_available() ? IMP_BACKGROUND_BUSY : IMP_BACKGROUND_UNAVAILABLE;
    if (answer == IMP_BACKGROUND_BUSY && try_lock()) {
        answer = start(work, data);
        atomic_store(&is_locked, false);
    }
    imp_allow_interruptions(&held);
    return answer;
}

bool imp_background_may_go_on(void)
{
    return !atomic_load(&is_exiting);
}
