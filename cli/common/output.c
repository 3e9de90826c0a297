#include "common/output.h"

#include "common/format.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40
};

static bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

cli_exit cli_protect_input(const cli_session *session, const char *input, const char *output)
{
    struct stat from;
    struct stat to;
    if (!input || cli_is_standard_stream(output) || stat(output, &to) != 0 || !S_ISREG(to.st_mode))
        return CLI_SUCCESS;
    if ((cli_is_standard_stream(input) ? fstat(STDIN_FILENO, &from) : stat(input, &from)) != 0 ||
        !is_same_file(&from, &to))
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

/* The descriptor that a name such as /dev/fd/3 stands for; -1 for any other name. */
static int descriptor_named(const char *path)
{
    const char *name = cli_base_name(path);
    char *rest;
    const long number = strtol(name, &rest, 10);
    if (!isdigit((unsigned char)*name) || *rest != '\0' || number > INT_MAX)
        return -1;
    char folder[PATH_MAX];
    (void)snprintf(folder, sizeof folder, "%.*s.", (int)(name - path), path);
    struct stat own;
    struct stat given;
    const bool is_descriptor = (stat("/dev/fd", &own) == 0 || stat("/proc/self/fd", &own) == 0) &&
                               stat(folder, &given) == 0 && is_same_file(&own, &given);
    return is_descriptor ? (int)number : -1;
}

/* Follows links up to a descriptor's name or a file, which need not exist. NULL sets errno. */
static char *follow_links(const char *path)
{
    char *current = strdup(path);
    for (int links = 0; current && links < MOST_LINKS; links++) {
        char link[PATH_MAX];
        const ssize_t length = readlink(current, link, sizeof link);
        if (length <= 0 || descriptor_named(current) >= 0)
            return current;
        const int folder = link[0] == '/' ? 0 : (int)(cli_base_name(current) - current);
        const size_t size = (size_t)folder + (size_t)length + 1;
        char *next = malloc(size);
        if (next)
            (void)snprintf(next, size, "%.*s%.*s", folder, current, (int)length, link);
        free(current);
        current = next;
    }
    const int error = current ? ELOOP : ENOMEM;
    free(current);
    errno = error;
    return NULL;
}

static void open_temporary(cli_output *output)
{
    static const char pattern[] = ".imp-XXXXXX";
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
    return fstat(STDOUT_FILENO, &standard) == 0 && is_same_file(&standard, file);
}

/* With `-wt *.imp`, the first program would be the output. */
static bool is_program(const cli_session *session, const char *path)
{
    const char *extension = cli_extension(path);
    for (size_t i = 0; imp_builtin_language_name(i); i++) {
        if (strcmp(extension, imp_builtin_language_extension(i)) == 0 &&
            strcmp(extension, cli_extension(session->input)) == 0)
            return true;
    }
    return strcmp(extension, ".imp") == 0 || strcmp(extension, ".impx") == 0 ||
           strcmp(extension, ".fs") == 0;
}

/* What is open already is written where it stands, so a log keeps what it holds. */
static void open_target(cli_output *output, bool is_replaceable)
{
    const int inherited = descriptor_named(output->target);
    if (inherited >= 0)
        output->descriptor = fcntl(inherited, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    else if (is_replaceable)
        open_temporary(output);
    else
        output->descriptor = open(output->path, O_WRONLY | O_CLOEXEC);
}

cli_exit cli_output_open(const cli_session *session, const char *path, cli_output *output)
{
    *output = (cli_output){.descriptor = STDOUT_FILENO};
    cli_exit result = cli_protect_input(session, session->input, path);
    if (result == CLI_SUCCESS)
        result = cli_protect_input(session, session->description, path);
    if (result != CLI_SUCCESS || cli_is_standard_stream(path))
        return result;
    struct stat existing;
    const bool exists = stat(path, &existing) == 0;
    if (exists && is_standard_output(&existing))
        return CLI_SUCCESS; /* /dev/stdout: replacing its file would lose what is there */

    *output = (cli_output){.path = path, .target = follow_links(path), .descriptor = -1};
    if (exists && output->target &&
        (is_program(session, path) || is_program(session, output->target))) {
        free(output->target);
        return cli_error(session, "'%s' is a program, and is not replaced by a result", path);
    }
    if (output->target)
        open_target(output, !exists || S_ISREG(existing.st_mode));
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
    const imp_writer writer = imp_writer_for_descriptor(output->descriptor);
    if (output->error == 0 && !writer.write(writer.data, bytes, length))
        output->error = errno;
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
}

cli_exit cli_output_close(const cli_session *session, cli_output *output, cli_exit result)
{
    if (output->path && close(output->descriptor) != 0 && output->error == 0)
        output->error = errno;
    if (output->temporary)
        finish_temporary(output, result == CLI_SUCCESS && output->error == 0);
    free(output->target);
    if (output->error == EPIPE) /* which is all that CLI_TROUBLE then means */
        return result == CLI_TROUBLE ? CLI_SUCCESS : result;
    return output->error != 0 ? report_failure(session, output) : result;
}
