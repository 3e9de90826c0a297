/* Externs, and the input and output that a C program has taken over. */
#include "runtime/library/host.h"

#include "base/semantics/values.h"
#include "base/support/utf8.h"
#include "runtime/core/host.h"
#include "runtime/core/writing.h"

#include <stdio.h>
#include <string.h>

enum {
    LONGEST_MESSAGE = 255
};

static const char general_failure[] = "the host's function failed";

/* The callback cannot know its site, which check_callback fills in. */
bool imp_host_fail(imp_host *host, const char *message)
{
    if (host->machine.failure.fault)
        return false;
    message = message ? message : general_failure;
    size_t length = strnlen(message, LONGEST_MESSAGE);
    while (length > 0 && imp_utf8_is_continuation(message[length]))
        length--;
    imp_deallocate(host->allocator, host->message);
    host->message = imp_copy_text(host->allocator, message, length);
    if (!host->message)
        return imp_machine_fail(&host->machine, 0, &imp_fault_out_of_memory, 0);
    return imp_machine_fail(&host->machine, 0, &imp_fault_host_failed,
                            imp_address_to_slot(host->message));
}

/* False if the callback or imp_run_fail has failed the run, or a limit has been reached. */
static bool check_callback(imp_machine *machine, imp_site site, bool succeeded,
                           const imp_fault *fault)
{
    if (succeeded && !machine->failure.fault)
        return !machine->is_watched || imp_rt_poll(machine, site);
    if (machine->failure.site == 0)
        machine->failure.site = site;
    return imp_machine_fail(machine, site, fault, imp_address_to_slot(general_failure));
}

static bool after_callback(imp_machine *machine, imp_site site, bool succeeded,
                           const imp_fault *fault)
{
    imp_switch_to_program(imp_host_of(machine));
    return check_callback(machine, site, succeeded, fault);
}

IMP_NOINLINE static bool check_extern(imp_host *host, const imp_extern *bound, bool succeeded)
{
    if (!succeeded && !host->machine.failure.fault) {
        char message[LONGEST_MESSAGE];
        (void)snprintf(message, sizeof message, "the host's function '%.80s' failed", bound->name);
        imp_host_fail(host, message);
    }
    return check_callback(&host->machine, host->open_extern.site, succeeded,
                          &imp_fault_host_failed);
}

/* A recursion through the host has this frame at each level, so it is kept small. */
static inline bool call_extern(imp_machine *machine, imp_site site, int64_t function,
                               const int64_t *arguments, int64_t *result, int64_t depth)
{
    imp_host *host = imp_host_of(machine);
    const imp_extern *bound = &host->externs[function];
    host->open_extern = (imp_open_extern){IMP_THIS_CALL, site, depth};
    const bool succeeded = bound->callback(bound->data, host->run, arguments, result);
    host->open_extern.call.frame = 0;
    imp_switch_to_program(host);
    return !IMP_UNLIKELY(!succeeded || machine->failure.fault || machine->is_watched) ||
           check_extern(host, bound, succeeded);
}

/* The host may print too, and has a floating-point mode of its own. */
IMP_NOINLINE static bool call_extern_with_care(imp_machine *machine, imp_site site,
                                               int64_t function, const int64_t *arguments,
                                               int64_t *result, int64_t depth)
{
    if (machine->output.used > 0 && !imp_rt_flush(machine))
        return false;
    imp_switch_to_host(imp_host_of(machine));
    return call_extern(machine, site, function, arguments, result, depth);
}

bool imp_rt_call_extern(imp_machine *machine, imp_site site, int64_t function,
                        const int64_t *arguments, int64_t *result, int64_t depth)
{
    if (IMP_UNLIKELY(machine->output.used > 0 || imp_host_of(machine)->switched_float_mode))
        return call_extern_with_care(machine, site, function, arguments, result, depth);
    return call_extern(machine, site, function, arguments, result, depth);
}

static bool read_number(imp_machine *machine, imp_site site, bool is_real)
{
    imp_host *host = imp_host_of(machine);
    if (host->on_read && !imp_rt_flush(machine))
        return false;
    if (!host->on_read) /* tested again, since the flush may have called a writer that removed it */
        return is_real ? imp_input_real(machine, site) : imp_input_integer(machine, site);
    int64_t value = 0;
    imp_switch_to_host(host);
    const bool succeeded = host->on_read(host->read_data, host->run, &value);
    machine->words[IMP_WORD_VALUE] = is_real ? imp_int_to_real(value) : value;
    return after_callback(machine, site, succeeded,
                          is_real ? &imp_fault_end_before_real : &imp_fault_end_of_input);
}

bool imp_rt_read(imp_machine *machine, imp_site site)
{
    return read_number(machine, site, false);
}

bool imp_rt_read_real(imp_machine *machine, imp_site site)
{
    return read_number(machine, site, true);
}

bool imp_host_write(imp_machine *machine, const char *bytes, size_t length)
{
    const imp_writer writer = imp_host_of(machine)->writer;
    if (!writer.write)
        return imp_write_standard_output(machine, bytes, length);
    imp_switch_to_host(imp_host_of(machine));
    return after_callback(machine, machine->output.last_site,
                          writer.write(writer.data, bytes, length), &imp_fault_write_refused);
}

static bool tell_host(imp_host *host, imp_site site, int64_t value)
{
    if (!host->on_print)
        return true;
    imp_switch_to_host(host);
    return after_callback(&host->machine, site, host->on_print(host->print_data, host->run, value),
                          &imp_fault_write_refused);
}

IMP_NOINLINE static bool tell_and_print(imp_host *host, imp_site site, int64_t value,
                                        bool ends_line)
{
    return tell_host(host, site, value) &&
           (!imp_host_wants_text(host) ||
            imp_output_integer(&host->machine, site, value, ends_line));
}

bool imp_rt_print_integer(imp_machine *machine, imp_site site, int64_t value, int64_t ends_line)
{
    if (imp_host_of(machine)->on_print)
        return tell_and_print(imp_host_of(machine), site, value, ends_line != 0);
    return imp_output_integer(machine, site, value, ends_line != 0);
}

bool imp_rt_print_text(imp_machine *machine, imp_site site, const char *text, int64_t length)
{
    return !imp_host_wants_text(imp_host_of(machine)) ||
           imp_output_text(machine, site, text, (size_t)length);
}

bool imp_rt_print_real(imp_machine *machine, imp_site site, double real)
{
    return !imp_host_wants_text(imp_host_of(machine)) || imp_output_real(machine, site, real);
}

bool imp_rt_print_fixed(imp_machine *machine, imp_site site, double real, int64_t places)
{
    return imp_output_fixed(machine, site, real, places, imp_host_wants_text(imp_host_of(machine)));
}

bool imp_rt_print_array(imp_machine *machine, imp_site site, const int64_t *elements,
                        int64_t length, int64_t element_kind)
{
    imp_host *host = imp_host_of(machine);
    const imp_type_kind kind = (imp_type_kind)element_kind;
    for (int64_t i = 0; i < length && host->on_print && !imp_is_real_kind(kind); i++) {
        if (!tell_host(host, site, imp_load_element(kind, elements, i)))
            return false;
    }
    return !imp_host_wants_text(host) || imp_output_array(machine, site, elements, length, kind);
}

bool imp_rt_print_value(imp_machine *machine, imp_site site, const imp_datatype *type,
                        const int64_t *value)
{
    return !imp_host_wants_text(imp_host_of(machine)) ||
           imp_output_value(machine, site, type, value);
}
