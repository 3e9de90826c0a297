/* Buffered output, as text. */
#include "runtime/core/host.h"

#include "base/support/real_text.h"

#include <string.h>
#include <unistd.h>

IMP_NOINLINE bool imp_rt_flush(imp_machine *machine)
{
    imp_output *output = &machine->output;
    if (output->used == 0)
        return true;
    output->is_within_line = output->buffer[output->used - 1] != '\n';
    output->is_flushing = true;
    const bool succeeded = output->send(machine, output->buffer, output->used);
    output->used = 0;
    atomic_signal_fence(memory_order_release);
    output->is_flushing = false;
    return succeeded;
}

void imp_output_close(imp_machine *machine)
{
    imp_rt_flush(machine);
    imp_host_free(machine, machine->output.buffer);
    machine->output.buffer = NULL;
}

IMP_NOINLINE static bool make_room(imp_machine *machine, imp_site site)
{
    imp_output *output = &machine->output;
    if (output->buffer)
        return imp_rt_flush(machine) && imp_rt_poll(machine, site);
    output->send = imp_host_write;
    output->buffer = imp_host_allocate(machine, IMP_BUFFER_SIZE);
    return output->buffer || imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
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

static bool end_line(imp_machine *machine)
{
    imp_output *output = &machine->output;
    if (output->buffering == IMP_BUFFERING_UNDECIDED)
        output->buffering = isatty(STDOUT_FILENO) ? IMP_BUFFER_LINES : IMP_BUFFER_BLOCKS;
    return output->buffering == IMP_BUFFER_BLOCKS || imp_rt_flush(machine);
}

bool imp_output_integer(imp_machine *machine, imp_site site, int64_t value, bool ends_line)
{
    imp_output *output = &machine->output;
    if (!reserve(machine, site, IMP_DECIMAL_LONGEST + 1))
        return false;
    char *text = output->buffer + output->used;
    const size_t length = imp_decimal_write(value, text);
    text[length] = '\n';
    commit(output, length + ends_line);
    return !ends_line || end_line(machine);
}

IMP_NOINLINE bool imp_output_text(imp_machine *machine, imp_site site, const char *text,
                                  size_t length)
{
    imp_output *output = &machine->output;
    for (size_t done = 0; done < length;) {
        if (!reserve(machine, site, 1))
            return false;
        const size_t room = IMP_BUFFER_SIZE - output->used;
        const size_t part = length - done < room ? length - done : room;
        memcpy(output->buffer + output->used, text + done, part);
        commit(output, part);
        done += part;
    }
    return output->buffering == IMP_BUFFER_BLOCKS || length == 0 || !memchr(text, '\n', length) ||
           end_line(machine);
}

IMP_NOINLINE bool imp_output_real(imp_machine *machine, imp_site site, double real)
{
    imp_output *output = &machine->output;
    if (!reserve(machine, site, IMP_SHORTEST_REAL_SIZE))
        return false;
    commit(output, imp_write_shortest(real, output->buffer + output->used));
    return true;
}

bool imp_output_fixed(imp_machine *machine, imp_site site, double real, int64_t places,
                      bool is_wanted)
{
    if (places < 0 || places > IMP_MOST_PLACES)
        return imp_machine_fail(machine, site, &imp_fault_places, places);
    char text[IMP_FIXED_REAL_SIZE];
    return !is_wanted ||
           imp_output_text(machine, site, text, imp_write_fixed(real, (int32_t)places, text));
}

static bool output_number(imp_machine *machine, imp_site site, int64_t slot, imp_type_kind kind)
{
    return imp_is_real_kind(kind) ? imp_output_real(machine, site, imp_slot_to_real(slot))
                                  : imp_output_integer(machine, site, slot, false);
}

IMP_NOINLINE bool imp_output_array(imp_machine *machine, imp_site site, const void *elements,
                                   int64_t length, imp_type_kind element)
{
    bool succeeded = imp_output_text(machine, site, "[", 1);
    for (int64_t i = 0; i < length && succeeded; i++)
        succeeded = imp_output_text(machine, site, ", ", i > 0 ? 2 : 0) &&
                    output_number(machine, site, imp_load_element(element, elements, i), element);
    return succeeded && imp_output_text(machine, site, "]", 1);
}

bool imp_output_fresh_line(imp_machine *machine, imp_site site)
{
    return imp_rt_flush(machine) &&
           (!machine->output.is_within_line || imp_output_text(machine, site, "\n", 1));
}
