#include "runtime/core/machine.h"

#include "base/diagnostics/reporter.h"
#include "base/support/decimal.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

/* A metered run must not block, and a pipe that is ready takes only so much without blocking. */
static bool write_standard_output(imp_machine *machine, const char *bytes, size_t length)
{
    const imp_site site = machine->output.last_site;
    (void)fflush(stdout); /* what the host printed comes first; its failures are the host's */
    for (bool must_wait = machine->is_metered; length > 0;) {
        if (must_wait && !imp_machine_wait(machine, site, STDOUT_FILENO, POLLOUT))
            return false;
        const ssize_t written =
            write(STDOUT_FILENO, bytes, must_wait && length > PIPE_BUF ? PIPE_BUF : length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno == EAGAIN) {
            must_wait = true;
        } else if (errno != EINTR) {
            return imp_machine_fail_with_text(machine, site, IMP_FAULT_WRITE_FAILED,
                                              imp_describe_errno(errno).text);
        }
    }
    return true;
}

bool imp_rt_flush(imp_machine *machine)
{
    imp_output *output = &machine->output;
    if (output->used == 0)
        return true;
    output->is_within_line = output->buffer[output->used - 1] != '\n';
    output->is_flushing = true;
    const bool succeeded =
        output->writer.write
            ? imp_machine_check_callback(
                  machine, output->last_site,
                  output->writer.write(output->writer.data, output->buffer, output->used),
                  IMP_FAULT_WRITE_FAILED, "the host refused it")
            : write_standard_output(machine, output->buffer, output->used);
    output->used = 0;
    atomic_signal_fence(memory_order_release);
    output->is_flushing = false;
    return succeeded;
}

/* In the middle of a flush nobody knows how much has gone, and half is better than twice. */
void imp_output_rescue(imp_output *output)
{
    struct pollfd ready = {.fd = STDOUT_FILENO, .events = POLLOUT};
    if (output->is_flushing || output->writer.write || output->used == 0 || poll(&ready, 1, 0) != 1)
        return;
    if (write(STDOUT_FILENO, output->buffer, output->used) >= 0)
        output->used = 0;
}

static bool wants_text(const imp_output *output)
{
    return output->writer.write || !output->on_print;
}

IMP_NOINLINE static bool make_room(imp_machine *machine, imp_site site)
{
    imp_output *output = &machine->output;
    if (output->buffer)
        return imp_rt_flush(machine) && imp_rt_poll(machine, site);
    output->buffer = imp_reallocate(machine->allocator, NULL, IMP_BUFFER_SIZE, 1);
    output->flushes_lines = output->writer.write || isatty(STDOUT_FILENO);
    return output->buffer || imp_machine_fail(machine, site, IMP_FAULT_OUT_OF_MEMORY, 0);
}

static bool reserve(imp_machine *machine, imp_site site, size_t size)
{
    imp_output *output = &machine->output;
    output->last_site = site;
    return (output->buffer && IMP_BUFFER_SIZE - output->used >= size) || make_room(machine, site);
}

/* The bytes are in place before a signal handler can see them counted. */
static void commit(imp_output *output, size_t length)
{
    atomic_signal_fence(memory_order_release);
    output->used += length;
}

bool imp_output_integer(imp_machine *machine, imp_site site, int64_t value, bool ends_line)
{
    imp_output *output = &machine->output;
    if (!wants_text(output))
        return true;
    if (!reserve(machine, site, IMP_DECIMAL_LONGEST + 1))
        return false;
    char *text = output->buffer + output->used;
    const size_t length = imp_decimal_write(value, text);
    text[length] = '\n';
    commit(output, length + ends_line);
    return !(ends_line && output->flushes_lines) || imp_rt_flush(machine);
}

bool imp_rt_print_text(imp_machine *machine, imp_site site, const char *text, int64_t length)
{
    imp_output *output = &machine->output;
    if (!wants_text(output))
        return true;
    for (size_t done = 0; done < (size_t)length;) {
        if (!reserve(machine, site, 1))
            return false;
        const size_t room = IMP_BUFFER_SIZE - output->used;
        const size_t part = (size_t)length - done < room ? (size_t)length - done : room;
        memcpy(output->buffer + output->used, text + done, part);
        commit(output, part);
        done += part;
    }
    return !(output->flushes_lines && memchr(text, '\n', (size_t)length)) || imp_rt_flush(machine);
}

bool imp_output_fresh_line(imp_machine *machine, imp_site site)
{
    return imp_rt_flush(machine) &&
           (!machine->output.is_within_line || imp_rt_print_text(machine, site, "\n", 1));
}

bool imp_output_array(imp_machine *machine, imp_site site, const int64_t *elements, int64_t length)
{
    bool succeeded = imp_rt_print_text(machine, site, "[", 1);
    for (int64_t i = 0; i < length && succeeded; i++)
        succeeded = imp_rt_print_text(machine, site, ", ", i > 0 ? 2 : 0) &&
                    imp_output_integer(machine, site, elements[i], false);
    return succeeded && imp_rt_print_text(machine, site, "]", 1);
}

static bool tell_host(imp_machine *machine, imp_site site, int64_t value)
{
    const imp_output *output = &machine->output;
    return !output->on_print ||
           imp_machine_check_callback(machine, site,
                                      output->on_print(output->data, machine->run, value),
                                      IMP_FAULT_WRITE_FAILED, "the host refused it");
}

bool imp_rt_print_integer(imp_machine *machine, imp_site site, int64_t value, int64_t ends_line)
{
    return tell_host(machine, site, value) &&
           imp_output_integer(machine, site, value, ends_line != 0);
}

bool imp_rt_print_array(imp_machine *machine, imp_site site, const int64_t *elements,
                        int64_t length)
{
    for (int64_t i = 0; i < length; i++) {
        if (!tell_host(machine, site, elements[i]))
            return false;
    }
    return imp_output_array(machine, site, elements, length);
}
