#ifndef CLI_LANGUAGE_H
#define CLI_LANGUAGE_H

#include "common/cli.h"

cli_exit cli_list_languages(const cli_session *session);

/* Puts the language of --language in the options. */
cli_exit cli_load_language(cli_session *session);

#endif
