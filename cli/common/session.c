/* The life of a command: set up, run, report. */
#include "common/arguments.h"
#include "common/definitions.h"
#include "common/imports.h"
#include "common/language.h"
#include "common/messages.h"

#include <signal.h>

static cli_exit run_command(cli_session *session, int argc, char **argv)
{
    bool answered = false;
    cli_exit result = cli_parse_arguments(session, argc, argv, &answered);
    if (result != CLI_SUCCESS || answered)
        return result;

    cli_allow_imports(session);
    cli_start_stage(session);
    result = cli_load_language(session);
    if (result == CLI_SUCCESS)
        result = session->command->run(session);
    cli_finish_diagnostics(session);
    return result;
}

int cli_main(const cli_command *command, void *settings, int argc, char **argv)
{
    /* A closed pipe or a size limit then fails the write, and the command can clean up. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    (void)signal(SIGCHLD, SIG_DFL); /* if it were ignored, the status of a tool would be lost */

    cli_session session = {.command = command,
                           .settings = settings,
                           .options = imp_options_new(NULL),
                           .diagnostics = imp_diagnostics_new(NULL)};
    const cli_exit result = session.options && session.diagnostics
                                ? run_command(&session, argc, argv)
                                : cli_exit_for(&session, IMP_NO_MEMORY);
    cli_free_definitions(&session);
    cli_forget_imports(&session);
    imp_diagnostics_free(session.diagnostics);
    imp_options_free(session.options);
    return (int)result;
}
