#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "common/cli.h"

/* Sets `answered` if --help, --version or --language=list has done all there is to do. */
cli_exit cli_parse_arguments(cli_session *session, int argc, char **argv, bool *answered);

#endif
