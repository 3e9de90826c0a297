#include "build/linker.h"

#include <imp/object.h>

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum {
    MOST_WORDS = 64,
    COPY_SIZE = 64 * 1024,
};

/* A private folder for the object and the executable, and the linker that is at work in it. */
typedef struct workshop {
    char folder[PATH_MAX];
    char object[PATH_MAX + sizeof "/program.o"];
    char executable[PATH_MAX + sizeof "/program"];
    volatile pid_t linker;
    cli_cleanup cleanup;
} workshop;

static void clear_out(void *data)
{
    const workshop *shop = data;
    if (shop->linker > 0 && kill(-shop->linker, SIGTERM) == 0) {
        kill(-shop->linker, SIGCONT); /* one that is stopped would never hear it */
        waitpid(shop->linker, NULL, 0);
    }
    unlink(shop->object);
    unlink(shop->executable);
    rmdir(shop->folder);
}

static cli_exit open_workshop(const cli_session *session, workshop *shop)
{
    const char *parent = getenv("TMPDIR");
    parent = parent && parent[0] == '/' ? parent : "/tmp";
    (void)snprintf(shop->folder, sizeof shop->folder, "%s/imp-XXXXXX", parent);
    cli_hold_signals();
    const bool is_made = mkdtemp(shop->folder) != NULL;
    const int error = errno;
    (void)snprintf(shop->object, sizeof shop->object, "%s/program.o", shop->folder);
    (void)snprintf(shop->executable, sizeof shop->executable, "%s/program", shop->folder);
    if (is_made)
        cli_cleanup_add(&shop->cleanup, clear_out, shop);
    cli_release_signals();
    return is_made ? CLI_SUCCESS
                   : cli_error(session, "cannot write in '%s': %s", parent, strerror(error));
}

static cli_exit write_object(cli_session *session, const imp_ast *ast, const char *path)
{
    cli_output object;
    const cli_exit result = cli_output_open(session, path, &object);
    if (result != CLI_SUCCESS)
        return result;
    const imp_status status = imp_emit(ast, session->options, IMP_ARTIFACT_OBJECT,
                                       session->diagnostics, cli_output_writer(&object));
    const bool is_library = status == IMP_MISUSE && !imp_ast_has_main(ast);
    return cli_output_close(session, &object,
                            is_library ? CLI_REJECTED : cli_exit_for(session, status));
}

/* $CC is one path if that names a program, and otherwise words, as in "gcc -static". No shell
 * sees it. The files come right after the flags, so $CC can name further objects too. */
static void split_command(char *command, workshop *shop, bool needs_libm, char *words[MOST_WORDS])
{
    static char output_flag[] = "-o";
    static char libm_flag[] = "-lm";
    size_t count = 0;
    const char *separators = strchr(command, '/') && access(command, X_OK) == 0 ? "" : " \t";
    for (char *rest, *word = strtok_r(command, separators, &rest); word && count < MOST_WORDS - 5;
         word = strtok_r(NULL, separators, &rest))
        words[count++] = word;
    words[count++] = shop->object;
    if (needs_libm)
        words[count++] = libm_flag;
    words[count++] = output_flag;
    words[count++] = shop->executable;
    words[count] = NULL;
}

/* In a process group of its own, so that all that it starts can be stopped. Returns an errno. */
static int spawn_linker(workshop *shop, char **words)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);

    /* The terminal would stop such a group for writing under `stty tostop`, or for reading. */
    void (*on_write)(int) = signal(SIGTTOU, SIG_IGN);
    void (*on_read)(int) = signal(SIGTTIN, SIG_IGN);
    pid_t linker = 0;
    cli_hold_signals();
    const int error = posix_spawnp(&linker, words[0], &actions, &attributes, words, environ);
    shop->linker = error == 0 ? linker : 0;
    cli_release_signals();
    (void)signal(SIGTTOU, on_write);
    (void)signal(SIGTTIN, on_read);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

static bool has_externs(const imp_ast *ast)
{
    const imp_node *node = imp_node_first_child(imp_ast_root(ast));
    while (node && imp_node_kind_of(node) != IMP_NODE_EXTERN)
        node = imp_node_next_sibling(node);
    return node != NULL;
}

static cli_exit await_linker(const cli_session *session, const imp_ast *ast, workshop *shop,
                             const char *name)
{
    int status = -1;
    while (waitpid(shop->linker, &status, 0) < 0 && errno == EINTR)
        continue;
    shop->linker = 0;
    if (WIFEXITED(status) && WEXITSTATUS(status) == 0)
        return CLI_SUCCESS;
    if (!has_externs(ast))
        return cli_error(session,
                         "the linker '%s' failed; for another machine, CC must name its compiler",
                         name);
    cli_error(session,
              "the linker '%s' failed; to supply an extern function, use -c and link "
              "the object with the code that defines it",
              name);
    return CLI_REJECTED;
}

static cli_exit run_linker(const cli_session *session, const imp_ast *ast, workshop *shop)
{
    const char *chosen = getenv("CC");
    char *command = strdup(chosen && chosen[strspn(chosen, " \t")] != '\0' ? chosen : "cc");
    if (!command)
        return cli_exit_for(session, IMP_NO_MEMORY);
    char *words[MOST_WORDS];
    split_command(command, shop, imp_ast_needs_libm(ast), words);
    const int error = spawn_linker(shop, words);
    const cli_exit result =
        error == 0 ? await_linker(session, ast, shop, words[0])
                   : cli_error(session,
                               "cannot start the linker '%s': %s; install a C compiler, "
                               "or name one in CC",
                               words[0], strerror(error));
    free(command);
    return result;
}

/* The output may be standard output, or on another file system. */
static cli_exit deliver(const cli_session *session, const char *path, cli_output *output)
{
    const imp_writer writer = cli_output_writer(output);
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    char bytes[COPY_SIZE];
    ssize_t count = -1;
    while (file >= 0 && (count = read(file, bytes, sizeof bytes)) > 0 &&
           writer.write(writer.data, bytes, (size_t)count))
        continue;
    const int error = errno;
    if (file >= 0)
        close(file);
    output->executable = true;
    return count >= 0 ? CLI_SUCCESS
                      : cli_error(session, "the linker left no executable: %s", strerror(error));
}

cli_exit build_executable(cli_session *session, const imp_ast *ast, cli_output *output)
{
    workshop shop = {0};
    cli_exit result = open_workshop(session, &shop);
    if (result != CLI_SUCCESS)
        return result;
    result = write_object(session, ast, shop.object);
    cli_show_diagnostics(session);
    if (result == CLI_SUCCESS)
        result = run_linker(session, ast, &shop);
    if (result == CLI_SUCCESS)
        result = deliver(session, shop.executable, output);
    cli_end_stage(session, "link");
    clear_out(&shop);
    cli_cleanup_remove(&shop.cleanup);
    return result;
}
