/* Failures, steps, and the end of an execution. */
#include "runtime/core/host.h"

#include "base/support/real_text.h"
#include "base/support/utf8.h"

enum {
    LONGEST_MESSAGE = 1000
};

_Static_assert(offsetof(imp_machine, words) == 0, "compiled code finds the words at the start");

void imp_machine_free(imp_machine *machine)
{
    if (machine->free_heap)
        machine->free_heap(machine);
    imp_host_free(machine, machine->message);
    imp_host_free(machine, machine->input.buffer);
}

IMP_COLD bool imp_machine_fail_twofold(imp_machine *machine, imp_site site, const imp_fault *fault,
                                       int64_t first, int64_t second)
{
    if (!machine->failure.fault)
        machine->failure = (imp_failure){fault, site, first, second};
    return false;
}

bool imp_machine_fail(imp_machine *machine, imp_site site, const imp_fault *fault, int64_t detail)
{
    imp_machine_fail_twofold(machine, site, fault, detail, 0);
    return false;
}

/* `target` has room for the longest message, three dots and a NUL. */
static char *excerpt(char *target, const char *text, size_t length)
{
    size_t kept = length < LONGEST_MESSAGE ? length : LONGEST_MESSAGE;
    while (kept > 0 && kept < length && imp_utf8_is_continuation(text[kept]))
        kept--;
    for (size_t i = 0; i < kept; i++)
        target[i] = (char)((uint8_t)text[i] < ' ' || text[i] == 0x7F ? '?' : text[i]);
    for (size_t dots = kept < length ? 3 : 0; dots > 0; dots--)
        target[kept++] = '.';
    target[kept] = '\0';
    return target;
}

IMP_COLD bool imp_machine_fail_with_text(imp_machine *machine, imp_site site,
                                         const imp_fault *fault, const char *text, size_t length)
{
    if (!machine->message)
        machine->message = imp_host_allocate(machine, LONGEST_MESSAGE + sizeof "...");
    if (!machine->message)
        return imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
    return imp_machine_fail(machine, site, fault,
                            imp_address_to_slot(excerpt(machine->message, text, length)));
}

IMP_COLD void imp_rt_fail_overflow(imp_machine *machine, uint64_t high, uint64_t low)
{
    imp_machine_fail(machine, imp_site_of(high, low), &imp_fault_overflow, 0);
}

IMP_COLD void imp_rt_fail_division_by_zero(imp_machine *machine, uint64_t high, uint64_t low)
{
    imp_machine_fail(machine, imp_site_of(high, low), &imp_fault_division_by_zero, 0);
}

IMP_COLD void imp_rt_fail_shift_count(imp_machine *machine, uint64_t high, uint64_t low,
                                      int64_t count)
{
    imp_machine_fail(machine, imp_site_of(high, low), &imp_fault_shift_count, count);
}

IMP_COLD void imp_rt_fail_unassigned(imp_machine *machine, uint64_t high, uint64_t low,
                                     const char *name)
{
    imp_machine_fail(machine, imp_site_of(high, low), &imp_fault_unassigned,
                     imp_address_to_slot(name));
}

IMP_COLD void imp_rt_fail_out_of_bounds(imp_machine *machine, uint64_t high, uint64_t low,
                                        int64_t index, int64_t length)
{
    imp_machine_fail_twofold(machine, imp_site_of(high, low), &imp_fault_out_of_bounds, index,
                             length);
}

static const imp_fault *range_fault_of(imp_type_kind element)
{
    switch (element) {
    case IMP_KIND_BYTE:
        return &imp_fault_byte_range;
    case IMP_KIND_INT16:
        return &imp_fault_int16_range;
    case IMP_KIND_INT32:
        return &imp_fault_int32_range;
    case IMP_KIND_UINT16:
        return &imp_fault_uint16_range;
    case IMP_KIND_UINT32:
        return &imp_fault_uint32_range;
    case IMP_KIND_INT:
    case IMP_KIND_REAL:
    case IMP_KIND_BOOL:
    case IMP_KIND_REAL32:
    case IMP_COMPOSITE_KINDS:
        break;
    }
    IMP_UNREACHABLE();
}

IMP_COLD void imp_rt_fail_element_range(imp_machine *machine, uint64_t high, uint64_t low,
                                        int64_t value, int64_t element_kind)
{
    imp_machine_fail(machine, imp_site_of(high, low), range_fault_of((imp_type_kind)element_kind),
                     value);
}

IMP_COLD void imp_rt_fail_real_to_int(imp_machine *machine, uint64_t high, uint64_t low,
                                      double real)
{
    char *quote = machine->input.quote;
    quote[imp_write_shortest(real, quote)] = '\0';
    imp_machine_fail(machine, imp_site_of(high, low), &imp_fault_real_to_int,
                     imp_address_to_slot(quote));
}

IMP_COLD void imp_rt_fail_call_depth(imp_machine *machine, uint64_t high, uint64_t low)
{
    imp_machine_fail(machine, imp_site_of(high, low), &imp_fault_call_depth, IMP_MAX_CALL_DEPTH);
}

IMP_COLD bool imp_rt_refuel(imp_machine *machine, imp_site site)
{
    const uint64_t left = machine->limits.steps - machine->steps_granted;
    machine->words[IMP_WORD_FUEL] = 0;
    if (left == 0)
        return imp_machine_fail(machine, site, &imp_fault_step_limit,
                                (int64_t)machine->limits.steps);
    if (!imp_rt_poll(machine, site))
        return false;
    const uint64_t ration = left < machine->fuel_ration ? left : machine->fuel_ration;
    machine->steps_granted += ration;
    machine->words[IMP_WORD_FUEL] = (int64_t)ration - 1;
    return true;
}
