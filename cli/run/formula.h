/* imp-run -e */
#ifndef CLI_RUN_FORMULA_H
#define CLI_RUN_FORMULA_H

#include "common/cli.h"

/* Prints its value, with each -D as an input. */
cli_exit run_formula(cli_session *session, const char *text);

#endif
