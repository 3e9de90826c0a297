#include "engine/compiler_stack.h"

#include "runtime/library/stacks.h"

#include <pthread.h>
#include <signal.h>

enum {
    LENT_STACK_SIZE = 16 * 1024 * 1024
};

size_t imp_stack_room(void)
{
    const uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    const imp_stack_extent stack = imp_stack_around(here);
    return imp_stack_holds(stack, here) ? here - stack.low : 0;
}

/* The thread takes none of the host's signals. */
static bool call_on_thread(void *(*work)(void *data), void *data)
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, LENT_STACK_SIZE);
    sigset_t all;
    sigset_t old;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &old);
    pthread_t thread;
    const bool started = pthread_create(&thread, &attributes, work, data) == 0;
    pthread_sigmask(SIG_SETMASK, &old, NULL);
    if (started)
        pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

/* A cancellation waits, since the work has the caller's data and LLVM's locks. */
bool imp_call_compiler(bool on_thread, void *(*work)(void *data), void *data)
{
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    bool was_called = true;
    if (on_thread)
        was_called = call_on_thread(work, data);
    else
        work(data);
    pthread_setcancelstate(cancellation, NULL);
    return was_called;
}
