#include "random/linked.h"

#include "random/caller.h"

#include <imp/object.h>

#include <errno.h>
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
    STATE,
    OBJECT,
    HEADER,
    CALLER,
    EXECUTABLE,
    FILE_COUNT,
};

struct linked {
    char *folder;
    char *paths[FILE_COUNT];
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
        const int flags = i == INPUT ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC;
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

static void write_artifact(const char *path, const imp_ast *ast, const imp_options *options,
                           imp_artifact artifact)
{
    FILE *file = fopen(path, "wb");
    REQUIRE(file);
    REQUIRE(imp_emit(ast, options, artifact, NULL, imp_writer_for_file(file)) == IMP_OK);
    REQUIRE(fclose(file) == 0);
}

static linked *new_folder(void)
{
    static const char *const names[FILE_COUNT] = {"in",       "out",       "errors",   "state",
                                                  "sample.o", HEADER_NAME, "caller.c", "sample"};
    linked *l = malloc(sizeof *l);
    REQUIRE(l);
    const char *temporary = getenv("TMPDIR");
    l->folder = text_of("%s/imp-agree-XXXXXX", temporary ? temporary : "/tmp").bytes;
    REQUIRE(mkdtemp(l->folder));
    for (size_t i = 0; i < FILE_COUNT; i++)
        l->paths[i] = text_of("%s/%s", l->folder, names[i]).bytes;
    return l;
}

linked *linked_new(const sample *s, const imp_ast *ast, imp_options *options, bool is_standalone)
{
    linked *l = new_folder();
    char *const *paths = l->paths;
    for (size_t i = 0; i < PRESET_COUNT; i++)
        REQUIRE(imp_options_define(options, preset_names[i], s->scenarios[0].presets[i]) == IMP_OK);
    if (!is_standalone) {
        REQUIRE(imp_options_set_entry(options, ENTRY_NAME) == IMP_OK);
        write_artifact(paths[HEADER], ast, options, IMP_ARTIFACT_C_HEADER);
        FILE *caller = fopen(paths[CALLER], "w");
        REQUIRE(caller);
        write_caller(caller, s);
        REQUIRE(fclose(caller) == 0);
    }
    write_artifact(paths[OBJECT], ast, options, IMP_ARTIFACT_OBJECT);
    char *link[] = {LINK_COMMAND,
                    "-pthread",
                    "-o",
                    paths[EXECUTABLE],
                    paths[OBJECT],
                    HOST_SOURCE,
                    imp_ast_needs_libm(ast) ? "-lm" : "-lc",
                    is_standalone ? NULL : paths[CALLER],
                    NULL};
    REQUIRE(run_command(link, NULL) == 0);
    return l;
}

void linked_free(linked *l)
{
    if (!l)
        return;
    for (size_t i = 0; i < FILE_COUNT; i++) {
        REQUIRE(remove(l->paths[i]) == 0 || errno == ENOENT);
        free(l->paths[i]);
    }
    REQUIRE(remove(l->folder) == 0);
    free(l->folder);
    free(l);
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

static void see_call_state(outcome *seen, const host_call *call, bool has_failed, const char *path)
{
    const text state = read_file(path);
    host_cells cells = {.type = call->cells.type};
    imp_value result = {.type = has_failed ? IMP_TYPE_NONE : call->result};
    const size_t before_text = sizeof cells.as + sizeof result.as;
    if (state.length >= before_text) {
        memcpy(&cells.as, state.bytes, sizeof cells.as);
        memcpy(&result.as, state.bytes + sizeof cells.as, sizeof result.as);
        if (result.type == IMP_TYPE_TEXT)
            result = imp_value_text(state.bytes + before_text, state.length - before_text);
    }
    outcome_set_call_state(seen, from_library(result), &cells);
    free(state.bytes);
}

outcome observe_linked(const linked *l, const sample *s, size_t scenario_index)
{
    const scenario *given = &s->scenarios[scenario_index];
    char *const *paths = l->paths;
    FILE *input = fopen(paths[INPUT], "wb");
    REQUIRE(input && fputs(given->input.bytes, input) != EOF && fclose(input) == 0);
    char *number = text_of("%zu", scenario_index).bytes;
    char *const command[] = {paths[EXECUTABLE], number,       paths[INPUT], paths[OUTPUT],
                             paths[ERRORS],     paths[STATE], NULL};
    const int status = run_command(command, paths);
    free(number);

    outcome seen = {.facets[FACET_OUTPUT] = read_file(paths[OUTPUT])};
    if (given->call.function)
        see_call_state(&seen, &given->call, status != 0, paths[STATE]);
    char *errors = read_file(paths[ERRORS]).bytes;
    note_ending(&seen, status, errors);
    free(errors);
    return seen;
}
