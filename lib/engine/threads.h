/* All that the engine asks of the system about threads. */
#ifndef IMP_ENGINE_THREADS_H
#define IMP_ENGINE_THREADS_H
#include <imp/base.h>

#include <pthread.h>
#include <signal.h>

typedef pthread_t imp_thread;

typedef pthread_once_t imp_once;
#define IMP_ONCE PTHREAD_ONCE_INIT
void imp_call_once(imp_once *once, void (*work)(void));

/* Between these two the calling thread takes no signal and is not cancelled, and errno is kept. */
typedef struct imp_interruptions {
    sigset_t signals;
    int cancellation;
    int error;
} imp_interruptions;

imp_interruptions imp_hold_interruptions(void);
void imp_allow_interruptions(const imp_interruptions *held);

/* The thread has stack enough for LLVM, takes no signal, and keeps off the caller's processor where
 * it can. False if the system refuses. */
bool imp_thread_start_beside(imp_thread *thread, void *(*work)(void *data), void *data);
void imp_thread_join(imp_thread thread);

/* The processor time that it has used, in nanoseconds; -1 if that is not known. */
int64_t imp_thread_time(imp_thread thread);

bool imp_is_this_thread(imp_thread thread);
bool imp_is_main_thread(void);
/* Whether the process has never had another. False if that is not known. */
bool imp_is_only_thread(void);

/* For such a thread to call first, so that it does not take the time of the one that started it. */
void imp_thread_stand_aside(void);

/* Sleeps for some tens of microseconds. It is no cancellation point. */
void imp_nap(void);

/* Calls `work`, here or on a thread that lends its stack. The caller then waits, so there is no
 * concurrency. False if there was no such thread. */
bool imp_call_compiler(bool on_thread, void *(*work)(void *data), void *data);

/* Whether a further thread could run beside this one: it has a second processor, and no limit on
 * address space that its stack and its heap would use up. */
bool imp_has_room_for_thread(void);

/* Whether libimp's code stays in memory until the process ends, whatever is given to dlclose. */
bool imp_is_never_unloaded(void);

bool imp_call_around_forks(void (*before)(void), void (*in_parent)(void), void (*in_child)(void));

/* `hook` is called when this thread ends. If it ends by exit(), that is before any exit handler or
 * static destructor. False if the system has no such hooks. */
bool imp_call_at_thread_end(void (*hook)(void *unused));

#endif
