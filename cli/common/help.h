#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "common/cli.h"

/* Prints the help, or else the version. */
cli_exit cli_answer(const cli_session *session, bool is_help);

#endif
