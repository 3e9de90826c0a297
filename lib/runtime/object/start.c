/* Starts and ends an execution, as `main` or as a call from C. */
#include "runtime/core/machine.h"

#include "base/support/transfer.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

enum {
    FAILURE_STATUS = 3,
    LINE_SIZE = 512, /* a line that fits is one write, which no other thread's can split */
};

typedef struct error_line {
    size_t length;
    char bytes[LINE_SIZE];
} error_line;

static void send_line(error_line *line)
{
    (void)imp_write_all(STDERR_FILENO, line->bytes, line->length, NULL);
    line->length = 0;
}

IMP_NOINLINE static void put_text(error_line *line, const char *text)
{
    for (; *text != '\0'; text++) {
        if (line->length == LINE_SIZE)
            send_line(line);
        line->bytes[line->length++] = *text;
    }
}

static void put_coordinate(error_line *line, uint32_t number)
{
    char text[IMP_DECIMAL_LONGEST + 2];
    text[0] = ':';
    text[1 + imp_decimal_write(number, text + 1)] = '\0';
    put_text(line, text);
}

/* Undoes imp_object_site. `files` has the sources' names in a row, each with its NUL. */
static void put_site(error_line *line, imp_site site, const char *files)
{
    const uint32_t high = (uint32_t)(site >> 32);
    const uint32_t low = (uint32_t)site;
    uint32_t index = high / IMP_SITE_COORDINATES * IMP_SITE_FILE_RADIX + low / IMP_SITE_COORDINATES;
    while (index > 0)
        index -= *files++ == '\0';
    put_text(line, files);
    put_coordinate(line, high % IMP_SITE_COORDINATES);
    put_coordinate(line, low % IMP_SITE_COORDINATES);
}

IMP_COLD static void report(const imp_failure *failure, const char *files)
{
    const bool has_errno = failure->fault->details == IMP_DETAILS_ERRNO;
    imp_message message;
    imp_word_failure(failure, has_errno ? strerror((int)failure->first) : NULL, &message);
    error_line line;
    line.length = 0;
    put_site(&line, failure->site, files);
    put_text(&line, ": runtime error: ");
    for (size_t i = 0; i < IMP_MESSAGE_PARTS; i++)
        put_text(&line, message.parts[i]);
    put_text(&line, "\n");
    send_line(&line);
}

static int64_t run(imp_machine *machine, imp_native_code code, int64_t *frame, const char *files)
{
    const char here = 0;
    machine->words[IMP_WORD_STACK_LIMIT] = imp_address_to_slot(&here) - IMP_HOST_STACK_SHARE;
    machine->fuel_ration = INT64_MAX;
    machine->heap = &machine->own_heap;
    code(machine, frame, IMP_MAX_CALL_DEPTH);
    const bool succeeded = imp_machine_finish(machine);
    if (!succeeded)
        report(&machine->failure, files);
    imp_machine_free(machine);
    return succeeded ? 0 : FAILURE_STATUS;
}

/* All its state is on the stack, and signals are the C program's business. */
int64_t imp_rt_run_export(imp_native_code code, int64_t *frame, const char *files, uint64_t steps,
                          uint64_t memory, uint64_t stack)
{
    imp_machine machine = {.limits = {steps, memory, stack, 0}};
    return run(&machine, code, frame, files);
}

static imp_machine main_machine;

/* Ctrl-C keeps what was printed. */
static void rescue_and_die(int number)
{
    (void)signal(number, SIG_DFL);
    imp_output_rescue(&main_machine.output); /* NOLINT(bugprone-signal-handler,cert-sig30-c) */
    (void)raise(number);
}

static void catch_unless_ignored(int number)
{
    if (signal(number, SIG_IGN) != SIG_IGN)
        (void)signal(number, rescue_and_die);
}

IMP_NOINLINE int64_t imp_rt_run_main(imp_native_code code, const char *files, uint64_t steps,
                                     uint64_t memory, uint64_t stack)
{
    main_machine = (imp_machine){.limits = {steps, memory, stack, 0}, .input.is_sole_reader = true};
    (void)signal(SIGPIPE, SIG_IGN);
    catch_unless_ignored(SIGINT);
    catch_unless_ignored(SIGTERM);
    return run(&main_machine, code, NULL, files);
}
