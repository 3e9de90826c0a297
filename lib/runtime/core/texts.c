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

bool imp_rt_compare_texts(imp_machine *machine, imp_site site, const char *a, int64_t a_length,
                          const char *b, int64_t b_length)
{
    machine->words[IMP_WORD_VALUE] =
        imp_compare_texts((imp_text){a, a_length}, (imp_text){b, b_length});
    return a_length <= IMP_LONGEST_UNPOLLED || imp_rt_poll(machine, site);
}

bool imp_rt_find_text(imp_machine *machine, imp_site site, const char *text, int64_t length,
                      const char *part, int64_t part_length)
{
    machine->words[IMP_WORD_VALUE] =
        imp_find_text((imp_text){text, length}, (imp_text){part, part_length});
    return length <= IMP_LONGEST_UNPOLLED || imp_rt_poll(machine, site);
}
