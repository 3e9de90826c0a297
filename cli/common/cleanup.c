#include "common/cleanup.h"

#include <signal.h>
#include <stddef.h>

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP};
enum {
    SIGNAL_COUNT = sizeof ending_signals / sizeof ending_signals[0]
};

static cli_cleanup *_Atomic newest;

static sigset_t ending_set(void)
{
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < SIGNAL_COUNT; i++)
        sigaddset(&set, ending_signals[i]);
    return set;
}

/* Dies of the signal itself, so that a shell loop around the command stops too. */
static void clean_up_and_die(int number)
{
    for (const cli_cleanup *cleanup = newest; cleanup; cleanup = cleanup->older)
        cleanup->action(cleanup->data);
    newest = NULL;
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

void cli_cleanup_add(cli_cleanup *cleanup, void (*action)(void *data), void *data)
{
    *cleanup = (cli_cleanup){action, data, newest};
    newest = cleanup;

    const struct sigaction handler = {.sa_handler = clean_up_and_die, .sa_mask = ending_set()};
    for (size_t i = 0; i < SIGNAL_COUNT; i++) {
        struct sigaction old;
        if (sigaction(ending_signals[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            sigaction(ending_signals[i], &handler, NULL); /* nohup's choice stands */
    }
}

void cli_cleanup_remove(cli_cleanup *cleanup)
{
    if (newest == cleanup)
        newest = cleanup->older;
    for (cli_cleanup *newer = newest; newer; newer = newer->older) {
        if (newer->older == cleanup)
            newer->older = cleanup->older;
    }
}

void cli_hold_signals(void)
{
    const sigset_t set = ending_set();
    sigprocmask(SIG_BLOCK, &set, NULL);
}

void cli_release_signals(void)
{
    const sigset_t set = ending_set();
    sigprocmask(SIG_UNBLOCK, &set, NULL);
}
