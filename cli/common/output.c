#include "common/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

cli_exit cli_protect_input(const cli_session *session, const char *input, const char *output)
{
    struct stat from;
    struct stat to;
    if (!input || cli_is_standard_stream(output) || stat(output, &to) != 0 || !S_ISREG(to.st_mode))
        return CLI_SUCCESS;
    if ((cli_is_standard_stream(input) ? fstat(STDIN_FILENO, &from) : stat(input, &from)) != 0 ||
        from.st_dev != to.st_dev || from.st_ino != to.st_ino)
        return CLI_SUCCESS;
    return cli_error(session, "the output '%s' is an input file; name another with -o", output);
}

static cli_exit report_failure(const cli_session *session, const cli_output *output)
{
    if (!output->path)
        return cli_error(session, "cannot write to standard output: %s", strerror(output->error));
    return cli_error(session, "cannot write '%s': %s", output->path, strerror(output->error));
}

static void remove_file(void *path)
{
    unlink(path);
}

static void open_temporary(cli_output *output)
{
    static const char pattern[] = ".imp-XXXXXX";
    output->target = realpath(output->path, NULL);
    if (!output->target)
        output->target = strdup(output->path);
    if (!output->target)
        return;
    const size_t folder = (size_t)(cli_base_name(output->target) - output->target);
    output->temporary = malloc(folder + sizeof pattern);
    if (!output->temporary)
        return;
    memcpy(output->temporary, output->target, folder);
    memcpy(output->temporary + folder, pattern, sizeof pattern);

    cli_hold_signals();
    output->descriptor = mkstemp(output->temporary);
    if (output->descriptor >= 0)
        cli_cleanup_add(&output->cleanup, remove_file, output->temporary);
    cli_release_signals();
}

static bool is_standard_output(const struct stat *file)
{
    struct stat standard;
    return fstat(STDOUT_FILENO, &standard) == 0 && standard.st_dev == file->st_dev &&
           standard.st_ino == file->st_ino;
}

/* With `-wt *.imp`, the first program would be the output. */
static bool is_program(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot &&
           (strcmp(dot, ".imp") == 0 || strcmp(dot, ".impx") == 0 || strcmp(dot, ".fs") == 0);
}

cli_exit cli_output_open(const cli_session *session, const char *path, cli_output *output)
{
    *output = (cli_output){.descriptor = STDOUT_FILENO};
    const cli_exit result = cli_protect_input(session, session->input, path);
    if (result != CLI_SUCCESS || cli_is_standard_stream(path))
        return result;
    struct stat existing;
    const bool exists = stat(path, &existing) == 0;
    if (exists && is_standard_output(&existing))
        return CLI_SUCCESS; /* /dev/stdout: replacing its file would lose what is there */

    if (exists && is_program(path))
        return cli_error(session, "'%s' is a program, and is not replaced by a result", path);

    *output = (cli_output){.path = path, .descriptor = -1};
    if (exists && !S_ISREG(existing.st_mode))
        output->descriptor = open(path, O_WRONLY | O_CLOEXEC);
    else
        open_temporary(output);
    if (output->descriptor >= 0)
        return CLI_SUCCESS;
    output->error = errno;
    free(output->temporary);
    free(output->target);
    return report_failure(session, output);
}

static bool write_all(void *data, const char *bytes, size_t length)
{
    cli_output *output = data;
    while (length > 0 && output->error == 0) {
        const ssize_t written = write(output->descriptor, bytes, length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno != EINTR) {
            output->error = errno;
        }
    }
    return output->error == 0;
}

imp_writer cli_output_writer(cli_output *output)
{
    return (imp_writer){write_all, output};
}

/* A file that is replaced keeps its permissions, and a new one follows the umask. */
static mode_t final_mode(const cli_output *output)
{
    struct stat existing;
    if (!output->executable && stat(output->target, &existing) == 0)
        return existing.st_mode & 0777;
    const mode_t mask = umask(0);
    umask(mask);
    return (output->executable ? 0777 : 0666) & ~mask;
}

static void finish_temporary(cli_output *output, bool keep)
{
    if (keep) {
        (void)chmod(output->temporary, final_mode(output)); /* some file systems have no modes */
        if (rename(output->temporary, output->target) != 0)
            output->error = errno;
    }
    if (!keep || output->error != 0)
        unlink(output->temporary);
    cli_cleanup_remove(&output->cleanup);
    free(output->temporary);
    free(output->target);
}

cli_exit cli_output_close(const cli_session *session, cli_output *output, cli_exit result)
{
    if (output->path && close(output->descriptor) != 0 && output->error == 0)
        output->error = errno;
    if (output->temporary)
        finish_temporary(output, result == CLI_SUCCESS && output->error == 0);
    if (output->error == EPIPE) /* which is all that CLI_TROUBLE then means */
        return result == CLI_TROUBLE ? CLI_SUCCESS : result;
    return output->error != 0 ? report_failure(session, output) : result;
}
