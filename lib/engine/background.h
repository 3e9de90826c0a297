/* The one thread on which a process compiles while its runs go on.
 *
 * It does one piece of work and ends, and there is no queue: a spot that finds it busy asks again
 * if it stays hot. So no work goes stale, and an idle process has no thread of libimp's.
 *
 * A fork waits for the work to end, so the child finds LLVM and the dynamic loader in order. An
 * exit tells it to stop, and waits for that before LLVM's static objects are destroyed. */
#ifndef IMP_ENGINE_BACKGROUND_H
#define IMP_ENGINE_BACKGROUND_H
#include <imp/base.h>

typedef enum imp_background_answer {
    IMP_BACKGROUND_STARTED,
    IMP_BACKGROUND_BUSY,
    IMP_BACKGROUND_UNAVAILABLE,
} imp_background_answer;

/* Never waits. `work` must not call the host. */
imp_background_answer imp_background_start(void (*work)(void *data), void *data);

/* Whether an exit would stop the work before any exit handler runs, which it does in a host with
 * one thread. Otherwise the static objects that the work itself has made may be destroyed under it.
 */
bool imp_background_hears_first_of_exit(void);

/* For the work to ask between its phases. False once the process is exiting. */
bool imp_background_may_go_on(void);

#endif
