#ifndef CLI_DEFINITIONS_H
#define CLI_DEFINITIONS_H

#include "common/cli.h"

/* Takes the NAME=VALUE of a -D, or of a --const. */
cli_exit cli_define(cli_session *session, const char *text, bool is_constant);
void cli_free_definitions(cli_session *session);

#endif
