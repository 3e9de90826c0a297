/* LLVM's C interface cannot be asked whether it knows a CPU: it complains on standard error and
 * carries on, or aborts. So a child process compiles an empty program, and must say nothing. */
#include "build/cpu.h"

#include <imp/checker.h>
#include <imp/object.h>

#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static bool discard(void *data, const char *bytes, size_t length)
{
    (void)data;
    (void)bytes;
    (void)length;
    return true;
}

/* Any other failure will come again, with its message, in the real compilation. */
static _Noreturn void compile_nothing(const char *target, const char *cpu)
{
    imp_options *options = imp_options_new(NULL);
    imp_ast *ast = imp_ast_new(NULL);
    if (options && ast && imp_options_set_target(options, target) == IMP_OK &&
        imp_options_set_cpu(options, cpu) == IMP_OK &&
        imp_options_set_entry(options, "nothing") == IMP_OK && imp_check(ast, NULL, NULL) == IMP_OK)
        imp_emit(ast, options, IMP_ARTIFACT_OBJECT, NULL, (imp_writer){discard, NULL});
    _exit(0);
}

cli_exit check_cpu(const cli_session *session, const char *target, const char *cpu)
{
    int channel[2];
    if (!cpu || strcmp(cpu, "native") == 0 || pipe(channel) != 0)
        return CLI_SUCCESS;
    const pid_t child = fork();
    if (child == 0) {
        close(channel[0]);
        dup2(channel[1], STDERR_FILENO);
        compile_nothing(target, cpu);
    }
    close(channel[1]);
    char byte;
    const bool complained = read(channel[0], &byte, 1) > 0;
    close(channel[0]);
    if (child > 0)
        waitpid(child, NULL, 0);
    return complained ? cli_usage_error(session, "LLVM knows no CPU '%s' for this target", cpu)
                      : CLI_SUCCESS;
}
