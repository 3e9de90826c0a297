/* What must happen even if a signal such as Ctrl-C ends the command. */
#ifndef CLI_CLEANUP_H
#define CLI_CLEANUP_H

/* The caller owns the record, and keeps it until it is removed. The action runs in a signal
 * handler, after those that were added later. */
typedef struct cli_cleanup {
    void (*action)(void *data);
    void *data;
    struct cli_cleanup *older;
} cli_cleanup;

void cli_cleanup_add(cli_cleanup *cleanup, void (*action)(void *data), void *data);

/* Does nothing for a record that was never added. */
void cli_cleanup_remove(cli_cleanup *cleanup);

/* Makes the signals wait, so that a file can be created and recorded as one step. */
void cli_hold_signals(void);
void cli_release_signals(void);

#endif
