#include "common/messages.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum {
    LONGEST_MESSAGE = 4096
};

/* If standard error fails, there is nowhere left to say so. */
__attribute__((format(printf, 1, 2))) static void print_aside(const char *format, ...)
{
    char text[2 * LONGEST_MESSAGE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    const imp_writer writer = imp_writer_for_descriptor(STDERR_FILENO);
    (void)writer.write(writer.data, text, strlen(text));
}

__attribute__((format(printf, 2, 0))) static void print_error(const cli_session *session,
                                                              const char *format, va_list arguments)
{
    char message[LONGEST_MESSAGE];
    (void)vsnprintf(message, sizeof message, format, arguments);
    for (char *at = message; *at != '\0'; at++) {
        if ((unsigned char)*at < ' ')
            *at = '?'; /* a file's name must not drive the terminal */
    }
    print_aside("%s: error: %s\n", session->command->name, message);
}

cli_exit cli_error(const cli_session *session, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_error(session, format, arguments);
    va_end(arguments);
    return CLI_TROUBLE;
}

cli_exit cli_usage_error(const cli_session *session, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_error(session, format, arguments);
    va_end(arguments);
    print_aside("Try '%s --help'.\n", session->command->name);
    return CLI_TROUBLE;
}

cli_exit cli_exit_for(const cli_session *session, imp_status status)
{
    switch (status) {
    case IMP_OK:
        return CLI_SUCCESS;
    case IMP_REJECTED:
        return CLI_REJECTED;
    case IMP_RUNTIME_ERROR:
        return CLI_RUNTIME_ERROR;
    case IMP_NO_MEMORY:
        return cli_error(session, "%s", imp_status_message(status));
    case IMP_MISUSE:
    case IMP_IO_ERROR:
    case IMP_MISSING_TOOL:
    case IMP_LLVM_ERROR:
        break;
    }
    return CLI_TROUBLE;
}

static bool wants_color(const cli_session *session)
{
    if (session->color != CLI_COLOR_AUTO)
        return session->color == CLI_COLOR_ALWAYS;
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return !(refusal && *refusal) && !(terminal && strcmp(terminal, "dumb") == 0) &&
           isatty(STDERR_FILENO);
}

static void render(cli_session *session, imp_diagnostics_style style)
{
    (void)imp_diagnostics_render(session->diagnostics, style,
                                 imp_writer_for_descriptor(STDERR_FILENO));
    imp_diagnostics_clear(session->diagnostics);
}

void cli_show_diagnostics(cli_session *session)
{
    if (!session->json_diagnostics && imp_diagnostics_count(session->diagnostics) > 0)
        render(session, wants_color(session) ? IMP_DIAGNOSTICS_COLOR : IMP_DIAGNOSTICS_TEXT);
}

void cli_finish_diagnostics(cli_session *session)
{
    cli_show_diagnostics(session);
    if (session->json_diagnostics)
        render(session, IMP_DIAGNOSTICS_JSON);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

void cli_start_stage(cli_session *session)
{
    session->stage_started = now();
}

void cli_print_stage_time(void *session, const char *stage, double seconds)
{
    print_aside("%-10s %10.3f ms\n", stage, seconds * 1e3);
    cli_start_stage(session);
}

void cli_end_stage(cli_session *session, const char *stage)
{
    if (session->timed)
        cli_print_stage_time(session, stage, now() - session->stage_started);
}
