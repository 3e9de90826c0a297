/* An output file that ends up complete or untouched: it is written under a temporary name beside
 * its place, and renamed at the end. A device, a pipe or an open descriptor is written directly. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "common/cleanup.h"
#include "common/cli.h"

typedef struct cli_output {
    const char *path; /* as the user gave it; NULL for standard output */
    char *target;     /* with links followed */
    char *temporary;  /* NULL when writing directly */
    int descriptor;
    int error; /* errno of the first failure */
    bool executable;
    cli_cleanup cleanup;
} cli_output;

/* NULL and "-" mean standard output. Refuses the session's input file. After success the output
 * must stay where it is until it is closed. */
cli_exit cli_output_open(const cli_session *session, const char *path, cli_output *output);

/* Unbuffered; the library's renderers write in blocks. */
imp_writer cli_output_writer(cli_output *output);

/* Keeps the file if `result` is CLI_SUCCESS and every write went well, and returns `result`, or
 * else reports the failed write. A reader that has stopped reading, such as head, is no failure. */
cli_exit cli_output_close(const cli_session *session, cli_output *output, cli_exit result);

/* Reports a usage error if writing `output` would replace the file `input`. Either may be NULL. */
cli_exit cli_protect_input(const cli_session *session, const char *input, const char *output);

#endif
