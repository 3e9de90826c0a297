#include "runtime/core/host.h"

#include <string.h>

enum {

    BYTES_BETWEEN_POLLS = 256 * 1024,
};

typedef struct imp_array {
    struct imp_array *older;
    struct imp_array *newer;
    uint64_t bytes;
    uint64_t *account; /* the machine's count that `bytes` is a part of */
    int64_t elements[];
} array;

bool imp_machine_fill(imp_machine *machine, imp_site site, void *target, const void *source,
                      size_t bytes)
{
    const size_t most = machine->is_watched ? BYTES_BETWEEN_POLLS : bytes;
    for (size_t done = 0; done < bytes; done += most) {
        if (done > 0 && !imp_rt_poll(machine, site))
            return false;
        const size_t part = bytes - done < most ? bytes - done : most;
        if (source)
            memcpy((char *)target + done, (const char *)source + done, part);
        else
            memset((char *)target + done, 0, part);
    }
    return true;
}

static int64_t *allocate(imp_machine *machine, imp_site site, uint64_t bytes, uint64_t *account,
                         bool is_zeroed)
{
    const uint64_t on_stack = account == &machine->stack_bytes ? bytes : 0;
    if (!imp_machine_has_stack_for(machine, site, IMP_ARRAY_OVERHEAD + on_stack))
        return NULL;
    array *block = is_zeroed ? imp_host_allocate_zeros(machine, site, sizeof *block + bytes)
                             : imp_host_allocate(machine, sizeof *block + bytes);
    if (!block) {
        imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
        return NULL;
    }
    *block = (array){machine->newest_array, NULL, bytes, account};
    machine->release_all = imp_machine_release_all;
    *account += bytes;
    machine->stack_bytes += IMP_ARRAY_OVERHEAD;
    if (block->older)
        block->older->newer = block;
    machine->newest_array = block;
    return block->elements;
}

static uint64_t memory_limit(const imp_machine *machine)
{
    return machine->limits.memory < INT64_MAX ? machine->limits.memory : INT64_MAX;
}

bool imp_machine_count_state(imp_machine *machine, imp_site site, int64_t array_bytes)
{
    machine->state_bytes = (uint64_t)array_bytes;
    return machine->state_bytes <= memory_limit(machine) ||
           imp_machine_fail(machine, site, &imp_fault_memory_limit, (int64_t)memory_limit(machine));
}

static bool may_allocate(imp_machine *machine, imp_site site, int64_t length, int64_t size)
{
    const uint64_t limit = memory_limit(machine);
    const uint64_t used = machine->array_bytes + machine->state_bytes;
    if (length < 0)
        return imp_machine_fail(machine, site, &imp_fault_negative_length, length);
    if (used > limit || length > IMP_LONGEST_VIEW || (uint64_t)(length * size) > limit - used)
        return imp_machine_fail(machine, site, &imp_fault_memory_limit, (int64_t)limit);
    return length <= IMP_LONGEST_UNPOLLED || imp_rt_poll(machine, site);
}

IMP_NOINLINE int64_t *imp_rt_new_array(imp_machine *machine, imp_site site, int64_t length,
                                       int64_t size)
{
    if (!may_allocate(machine, site, length, size))
        return NULL;
    return allocate(machine, site, (uint64_t)(length * size), &machine->array_bytes, true);
}

IMP_NOINLINE int64_t *imp_rt_copy_array(imp_machine *machine, imp_site site,
                                        const int64_t *elements, int64_t length, int64_t size)
{
    if (!may_allocate(machine, site, length, size))
        return NULL;
    const size_t bytes = (size_t)(length * size);
    int64_t *copy = allocate(machine, site, bytes, &machine->array_bytes, false);
    return copy && imp_machine_fill(machine, site, copy, elements, bytes) ? copy : NULL;
}

IMP_NOINLINE int64_t *imp_rt_new_frame(imp_machine *machine, imp_site site, int64_t slots)
{
    return allocate(machine, site, (uint64_t)slots * sizeof(int64_t), &machine->stack_bytes, true);
}

IMP_NOINLINE static void release(imp_machine *machine, array *block)
{
    if (block->older)
        block->older->newer = block->newer;
    if (block->newer)
        block->newer->older = block->older;
    else
        machine->newest_array = block->older;
    *block->account -= block->bytes;
    machine->stack_bytes -= IMP_ARRAY_OVERHEAD;
    imp_host_free(machine, block);
}

void imp_rt_release_array(imp_machine *machine, int64_t *elements)
{
    if (elements)
        release(machine, (array *)((char *)elements - offsetof(array, elements)));
}

IMP_NOINLINE void imp_machine_release_all(imp_machine *machine)
{
    while (machine->newest_array)
        release(machine, machine->newest_array);
}
