/* Between the files of this folder. */
#ifndef CLI_INTERNAL_H
#define CLI_INTERNAL_H

#include "common/cli.h"

/* Sets `answered` if --help, --version or --language=list has done all there is to do. */
cli_exit cli_parse_arguments(cli_session *session, int argc, char **argv, bool *answered);

/* Prints the help, or else the version. */
cli_exit cli_answer(const cli_session *session, bool is_help);

cli_exit cli_list_languages(const cli_session *session);

/* Puts the language of --language in the options. */
cli_exit cli_load_language(cli_session *session);

/* Whether a file that was named as an input is meant for --language. */
bool cli_is_description(const char *path, const imp_source *source);

/* Takes the NAME=VALUE of a -D, or of a --const. */
cli_exit cli_define(cli_session *session, const char *text, bool is_constant);
void cli_free_definitions(cli_session *session);

/* An imp_stage_callback whose data is the session. */
void cli_print_stage_time(void *session, const char *stage, double seconds);

#endif
