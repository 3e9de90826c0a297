#include "random/linked.h"

#include <imp/object.h>

#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* The first three have the numbers of their descriptors. */
enum {
    INPUT,
    OUTPUT,
    ERRORS,
    OBJECT,
    EXECUTABLE,
    FILE_COUNT,
};

enum {
    RUNTIME_ERROR_STATUS = 3
};

/* Returns the wait status. With `streams`, the three standard ones go to those files. */
static int run_command(char *const *arguments, char *const *streams)
{
    posix_spawn_file_actions_t actions;
    REQUIRE(posix_spawn_file_actions_init(&actions) == 0);
    for (int i = INPUT; streams && i <= ERRORS; i++) {
        const int flags = i == INPUT ? O_RDONLY : O_WRONLY | O_CREAT;
        REQUIRE(posix_spawn_file_actions_addopen(&actions, i, streams[i], flags, 0600) == 0);
    }
    pid_t child;
    int status;
    REQUIRE(posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ) == 0);
    REQUIRE(waitpid(child, &status, 0) == child);
    posix_spawn_file_actions_destroy(&actions);
    return status;
}

static text read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    REQUIRE(file);
    text contents;
    text_open(&contents);
    for (int byte; (byte = fgetc(file)) != EOF;)
        fputc(byte, contents.file);
    text_close(&contents);
    fclose(file);
    return contents;
}

static void write_files(char *const *paths, const imp_ast *ast, const imp_options *options,
                        const text *input)
{
    FILE *file = fopen(paths[INPUT], "wb");
    REQUIRE(file && fputs(input->bytes, file) != EOF && fclose(file) == 0);
    file = fopen(paths[OBJECT], "wb");
    REQUIRE(file);
    REQUIRE(imp_emit(ast, options, IMP_ARTIFACT_OBJECT, NULL, imp_writer_for_file(file)) == IMP_OK);
    REQUIRE(fclose(file) == 0);
}

/* From "sample:3:7: runtime error: division by zero". */
static void note_ending(outcome *seen, int status, const char *errors)
{
    static const char label[] = ": runtime error: ";
    const char *position = strchr(errors, ':');
    const char *end = strstr(errors, label);
    if (end && WIFEXITED(status) && WEXITSTATUS(status) == RUNTIME_ERROR_STATUS) {
        const char *message = end + strlen(label);
        seen->facets[FACET_POSITION] = text_of("%.*s", (int)(end - position - 1), position + 1);
        seen->facets[FACET_MESSAGE] = text_of("%.*s", (int)strcspn(message, "\n"), message);
    } else {
        seen->facets[FACET_MESSAGE] =
            status == 0 ? text_of("%s", errors) : text_of("wait status %d: %s", status, errors);
    }
}

outcome observe_linked(const imp_ast *ast, imp_options *options, const scenario *given)
{
    static const char *const names[FILE_COUNT] = {"in", "out", "errors", "sample.o", "sample"};
    const char *temporary = getenv("TMPDIR");
    char *folder = text_of("%s/imp-agree-XXXXXX", temporary ? temporary : "/tmp").bytes;
    REQUIRE(mkdtemp(folder));
    char *paths[FILE_COUNT];
    for (size_t i = 0; i < FILE_COUNT; i++)
        paths[i] = text_of("%s/%s", folder, names[i]).bytes;
    for (size_t i = 0; i < PRESET_COUNT; i++)
        REQUIRE(imp_options_define(options, preset_names[i], given->presets[i]) == IMP_OK);

    write_files(paths, ast, options, &given->input);
    char *link[] = {"cc", "-o", paths[EXECUTABLE], paths[OBJECT], HOST_SOURCE, NULL};
    REQUIRE(run_command(link, NULL) == 0);
    const int status = run_command((char *[]){paths[EXECUTABLE], NULL}, paths);

    outcome seen = {.facets[FACET_OUTPUT] = read_file(paths[OUTPUT])};
    char *errors = read_file(paths[ERRORS]).bytes;
    note_ending(&seen, status, errors);
    free(errors);
    for (size_t i = 0; i < FILE_COUNT; i++) {
        REQUIRE(remove(paths[i]) == 0);
        free(paths[i]);
    }
    REQUIRE(remove(folder) == 0);
    free(folder);
    return seen;
}
