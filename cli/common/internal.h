/* Between the files of this folder. */
#ifndef CLI_INTERNAL_H
#define CLI_INTERNAL_H

#include "common/cli.h"

/* Sets `answered` if --help or --version has done all there is to do. */
cli_exit cli_parse_arguments(cli_session *session, int argc, char **argv, bool *answered);

/* Prints the help, or else the version. */
cli_exit cli_answer(const cli_session *session, bool is_help);

/* An imp_stage_callback whose data is the session. */
void cli_print_stage_time(void *session, const char *stage, double seconds);

#endif
