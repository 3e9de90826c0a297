/* Failures, limits and calls to the host. */
#include "runtime/core/machine.h"

#include "base/support/clock.h"
#include "base/support/utf8.h"

#include <errno.h>
#include <poll.h>
#include <string.h>

enum {
    WAIT_MILLISECONDS = 10
};

_Static_assert(offsetof(imp_machine, words) == 0, "compiled code finds the words at the start");

void imp_machine_forget_last(imp_machine *machine)
{
    machine->failure.fault = IMP_FAULT_NONE;
    machine->words[IMP_WORD_FUEL] = 0;
    machine->steps_granted = 0;
    machine->output.is_within_line = false;
}

void imp_machine_start(imp_machine *machine)
{
    machine->words[IMP_WORD_STACK_LIMIT] =
        imp_address_to_slot(__builtin_frame_address(0)) - IMP_HOST_STACK_SHARE;
    if (machine->limits.seconds > 0)
        machine->deadline = imp_clock_now() + machine->limits.seconds;
}

bool imp_machine_finish(imp_machine *machine)
{
    imp_rt_flush(machine);
    imp_machine_free_stacks(machine);
    return machine->failure.fault == IMP_FAULT_NONE;
}

void imp_machine_free(imp_machine *machine)
{
    imp_rt_release_since(machine, 0);
    imp_deallocate(machine->allocator, machine->output.buffer);
    imp_deallocate(machine->allocator, machine->input.buffer);
}

void imp_rt_fail(imp_machine *machine, imp_site site, int64_t fault, int64_t first, int64_t second)
{
    imp_failure *failure = &machine->failure;
    if (failure->fault != IMP_FAULT_NONE)
        return;
    failure->fault = (imp_fault)fault;
    failure->site = site;
    failure->first = first;
    failure->second = second;
}

void imp_rt_fail_at(imp_machine *machine, uint32_t high, uint32_t low, int64_t fault, int64_t first,
                    int64_t second)
{
    imp_rt_fail(machine, imp_site_of(high, low), fault, first, second);
}

bool imp_machine_fail(imp_machine *machine, imp_site site, imp_fault fault, int64_t detail)
{
    imp_rt_fail(machine, site, fault, detail, 0);
    return false;
}

bool imp_machine_fail_with_text(imp_machine *machine, imp_site site, imp_fault fault,
                                const char *text)
{
    if (machine->failure.fault != IMP_FAULT_NONE)
        return false;
    size_t length = strnlen(text, IMP_DETAIL_SIZE - 1);
    while (length > 0 && imp_utf8_is_continuation(text[length]))
        length--;
    memcpy(machine->failure.detail, text, length);
    machine->failure.detail[length] = '\0';
    return imp_machine_fail(machine, site, fault, imp_address_to_slot(machine->failure.detail));
}

bool imp_machine_check_callback(imp_machine *machine, imp_site site, bool succeeded,
                                imp_fault fault, const char *reason)
{
    if (succeeded && machine->failure.fault == IMP_FAULT_NONE)
        return imp_rt_poll(machine, site);
    if (machine->failure.site == 0) /* imp_run_fail cannot know it */
        machine->failure.site = site;
    return imp_machine_fail_with_text(machine, site, fault, reason);
}

bool imp_rt_poll(imp_machine *machine, imp_site site)
{
    if (!machine->is_metered)
        return true;
    if (atomic_load_explicit(&machine->interrupted, memory_order_relaxed) &&
        atomic_exchange(&machine->interrupted, false))
        return imp_machine_fail(machine, site, IMP_FAULT_INTERRUPTED, 0);
    if (machine->limits.seconds > 0 && imp_clock_now() >= machine->deadline)
        return imp_machine_fail(machine, site, IMP_FAULT_TIME_LIMIT, 0);
    return true;
}

bool imp_machine_wait(imp_machine *machine, imp_site site, int descriptor, short events)
{
    struct pollfd wanted = {.fd = descriptor, .events = events};
    for (;;) {
        const int ready = poll(&wanted, 1, WAIT_MILLISECONDS);
        if (ready > 0 || (ready < 0 && errno != EINTR))
            return true; /* the read or write will say what is wrong */
        if (machine->failure.fault == IMP_FAULT_TIME_LIMIT ||
            machine->failure.fault == IMP_FAULT_INTERRUPTED || !imp_rt_poll(machine, site))
            return false;
    }
}

bool imp_rt_refuel(imp_machine *machine, imp_site site)
{
    const uint64_t left = machine->limits.steps - machine->steps_granted;
    machine->words[IMP_WORD_FUEL] = 0;
    if (left == 0)
        return imp_machine_fail(machine, site, IMP_FAULT_STEP_LIMIT,
                                (int64_t)machine->limits.steps);
    if (!imp_rt_poll(machine, site))
        return false;
    const uint64_t ration = left < machine->fuel_ration ? left : machine->fuel_ration;
    machine->steps_granted += ration;
    machine->words[IMP_WORD_FUEL] = (int64_t)ration - 1;
    return true;
}

uint64_t imp_machine_steps(const imp_machine *machine)
{
    return machine->steps_granted - (uint64_t)machine->words[IMP_WORD_FUEL];
}

bool imp_rt_call_extern(imp_machine *machine, imp_site site, int64_t function,
                        const int64_t *arguments)
{
    const imp_extern *bound = &machine->externs[function];
    if (!imp_rt_flush(machine)) /* the host may print too */
        return false;
    int64_t result = 0;
    const bool succeeded = bound->callback(bound->data, machine->run, arguments, &result);
    machine->words[IMP_WORD_VALUE] = result;
    return imp_machine_check_callback(machine, site, succeeded, IMP_FAULT_HOST_FAILED,
                                      IMP_HOST_FAILURE);
}
