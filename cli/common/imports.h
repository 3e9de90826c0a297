#ifndef CLI_IMPORTS_H
#define CLI_IMPORTS_H

#include "common/cli.h"

/* Lets the session's program import files. */
void cli_allow_imports(cli_session *session);
void cli_forget_imports(cli_session *session);

#endif
