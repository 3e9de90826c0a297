/* Comparing and searching texts, and their checks that fail. */
#include "runtime/core/machine.h"

#include "base/support/texts.h"

IMP_COLD void imp_rt_fail_text_index(imp_machine *machine, uint64_t high, uint64_t low,
                                     int64_t index, int64_t length)
{
    imp_machine_fail_twofold(machine, imp_site_of(high, low), &imp_fault_text_index, index, length);
}

IMP_COLD void imp_rt_fail_slice(imp_machine *machine, uint64_t high, uint64_t low, int64_t start,
                                int64_t count, int64_t length)
{
    if (start < 0 || start > length)
        imp_machine_fail_twofold(machine, imp_site_of(high, low), &imp_fault_slice_start, start,
                                 length);
    else
        imp_machine_fail_twofold(machine, imp_site_of(high, low), &imp_fault_slice_count, count,
                                 length - start);
}

/* `length` bounds the work that it took. */
static bool give(imp_machine *machine, imp_site site, int64_t result, int64_t length)
{
    machine->words[IMP_WORD_VALUE] = result;
    return length <= IMP_LONGEST_UNPOLLED || imp_rt_poll(machine, site);
}

bool imp_rt_compare(imp_machine *machine, imp_site site, const int64_t *arguments)
{
    const imp_text a = {imp_slot_to_address(arguments[0]), arguments[1]};
    const imp_text b = {imp_slot_to_address(arguments[2]), arguments[3]};
    return give(machine, site, imp_compare_texts(a, b), a.length);
}

bool imp_rt_find(imp_machine *machine, imp_site site, const int64_t *arguments)
{
    const imp_text text = {imp_slot_to_address(arguments[0]), arguments[1]};
    const imp_text part = {imp_slot_to_address(arguments[2]), arguments[3]};
    return give(machine, site, imp_find_text(text, part), text.length);
}
