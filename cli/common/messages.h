/* What a command writes to standard error: its own errors, diagnostics and the times of stages.
 * The functions that the commands call are in cli.h. */
#ifndef CLI_MESSAGES_H
#define CLI_MESSAGES_H

#include "common/cli.h"

/* Shows the diagnostics that are left, which in JSON are all of them. */
void cli_finish_diagnostics(cli_session *session);

void cli_start_stage(cli_session *session);

/* An imp_stage_callback whose data is the session. */
void cli_print_stage_time(void *session, const char *stage, double seconds);

#endif
