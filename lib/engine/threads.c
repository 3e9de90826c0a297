#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for sched_getaffinity and syscall */
#include "engine/threads.h"

#include "base/support/clock.h"

#include <errno.h>
#include <link.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

enum {
    STACK_SIZE = 16 * 1024 * 1024,
    NAP_NANOSECONDS = 20 * 1000,
    MOST_PROCESSORS = 8192,
};

typedef struct processors {
    cpu_set_t sets[MOST_PROCESSORS / CPU_SETSIZE];
} processors;

/* glibc's, for the destructors of C++'s thread_local. The last argument names a library. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier) */
int __cxa_thread_atexit_impl(void (*hook)(void *), void *data, void *library);
#pragma weak __cxa_thread_atexit_impl
extern char __libc_single_threaded; /* NOLINT(bugprone-reserved-identifier) */
#pragma weak __libc_single_threaded
#pragma weak _DYNAMIC

void imp_call_once(imp_once *once, void (*work)(void))
{
    pthread_once(once, work);
}

imp_interruptions imp_hold_interruptions(void)
{
    imp_interruptions held = {.error = errno};
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &held.signals);
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &held.cancellation);
    return held;
}

void imp_allow_interruptions(const imp_interruptions *held)
{
    pthread_setcancelstate(held->cancellation, NULL);
    pthread_sigmask(SIG_SETMASK, &held->signals, NULL);
    errno = held->error;
}

/* Those that this thread may use. Returns their number, or 0 if that is not known. */
static int get_processors(processors *allowed)
{
    const bool is_known = sched_getaffinity(0, sizeof *allowed, allowed->sets) == 0;
    return is_known ? CPU_COUNT_S(sizeof *allowed, allowed->sets) : 0;
}

/* Linux often puts a new thread on its creator's processor, though another is idle, and the two
 * then take turns of 4 ms. A service's seccomp filter often kills a process that sets an affinity.
 */
static void avoid_this_processor(pthread_attr_t *attributes)
{
#ifdef __GLIBC__
    processors allowed;
    const int here = sched_getcpu();
    if (here < 0 || get_processors(&allowed) < 2 || prctl(PR_GET_SECCOMP) != 0)
        return;
    CPU_CLR_S((size_t)here, sizeof allowed, allowed.sets);
    pthread_attr_setaffinity_np(attributes, sizeof allowed, allowed.sets);
#else
    (void)attributes;
#endif
}

static bool start(imp_thread *thread, bool is_beside, void *(*work)(void *data), void *data)
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    if (is_beside)
        avoid_this_processor(&attributes);
    const imp_interruptions held = imp_hold_interruptions(); /* it inherits the mask */
    const bool has_started = pthread_create(thread, &attributes, work, data) == 0;
    imp_allow_interruptions(&held);
    pthread_attr_destroy(&attributes);
    return has_started;
}

/* The other processors may have been taken away since they were counted. */
bool imp_thread_start_beside(imp_thread *thread, void *(*work)(void *data), void *data)
{
    return start(thread, true, work, data) || start(thread, false, work, data);
}

void imp_thread_join(imp_thread thread)
{
    pthread_join(thread, NULL);
}

int64_t imp_thread_time(imp_thread thread)
{
    clockid_t clock;
    struct timespec used;
    if (pthread_getcpuclockid(thread, &clock) != 0 || clock_gettime(clock, &used) != 0)
        return -1;
    return (int64_t)used.tv_sec * IMP_NANOSECONDS_PER_SECOND + used.tv_nsec;
}

bool imp_is_this_thread(imp_thread thread)
{
    return pthread_equal(thread, pthread_self());
}

bool imp_is_main_thread(void)
{
    return syscall(SYS_gettid) == getpid();
}

bool imp_is_only_thread(void)
{
    return &__libc_single_threaded && __libc_single_threaded;
}

/* A real-time priority is inherited. As it wakes from a nap, a thread moves to an idle processor.
 */
void imp_thread_stand_aside(void)
{
    const int policy = sched_getscheduler(0);
    if (policy == SCHED_FIFO || policy == SCHED_RR)
        pthread_setschedparam(pthread_self(), SCHED_OTHER, &(struct sched_param){0});
    imp_nap();
}

void imp_nap(void)
{
    const imp_interruptions held = imp_hold_interruptions();
    nanosleep(&(struct timespec){.tv_nsec = NAP_NANOSECONDS}, NULL);
    imp_allow_interruptions(&held);
}

/* A cancellation waits, since the work has the caller's data and LLVM's locks. */
bool imp_call_compiler(bool on_thread, void *(*work)(void *data), void *data)
{
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    imp_thread thread;
    const bool was_called = !on_thread || start(&thread, false, work, data);
    if (!on_thread)
        work(data);
    else if (was_called)
        imp_thread_join(thread);
    pthread_setcancelstate(cancellation, NULL);
    return was_called;
}

static bool is_memory_unlimited(void)
{
    struct rlimit space;
    struct rlimit data;
    return getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur == RLIM_INFINITY &&
           getrlimit(RLIMIT_DATA, &data) == 0 && data.rlim_cur == RLIM_INFINITY;
}

bool imp_has_room_for_thread(void)
{
    processors allowed;
    return get_processors(&allowed) > 1 && is_memory_unlimited();
}

/* Only an executable has DT_DEBUG, and a static one may have no such table at all. */
bool imp_is_never_unloaded(void)
{
    const ElfW(Dyn) *entry = _DYNAMIC;
    for (; entry && entry->d_tag != DT_NULL; entry++) {
        if (entry->d_tag == DT_DEBUG ||
            (entry->d_tag == DT_FLAGS_1 && entry->d_un.d_val & DF_1_NODELETE))
            return true;
    }
    return !entry;
}

bool imp_call_around_forks(void (*before)(void), void (*in_parent)(void), void (*in_child)(void))
{
    return pthread_atfork(before, in_parent, in_child) == 0;
}

bool imp_call_at_thread_end(void (*hook)(void *unused))
{
    static char in_this_library;
    return __cxa_thread_atexit_impl && __cxa_thread_atexit_impl(hook, NULL, &in_this_library) == 0;
}
