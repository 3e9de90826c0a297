/* Stacks for deep recursion in compiled code. The host's thread may have little to spare, and the
 * depth at which a program fails must not depend on it. */
#include "runtime/core/host.h"

enum {
    STACK_ALIGNMENT = 16
};

/* A segment stays until the execution ends, so calls across its edge are cheap. */
typedef struct imp_stack_segment {
    struct imp_stack_segment *outer;
    struct imp_stack_segment *inner;
    int64_t outer_limit;
} imp_stack_segment;

bool imp_machine_has_stack_for(imp_machine *machine, imp_site site, uint64_t bytes)
{
    return machine->stack_bytes + bytes <= machine->limits.stack ||
           imp_machine_fail(machine, site, &imp_fault_stack_full, (int64_t)machine->limits.stack);
}

static imp_stack_segment *new_segment(imp_machine *machine, imp_site site)
{
    if (!imp_machine_has_stack_for(machine, site, IMP_SEGMENT_SIZE))
        return NULL;
    imp_stack_segment *segment = imp_host_new_stack(machine);
    if (!segment) {
        imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
        return NULL;
    }
    *segment = (imp_stack_segment){.outer = machine->segment};
    machine->stack_bytes += IMP_SEGMENT_SIZE;
    return segment;
}

char *imp_rt_grow_stack(imp_machine *machine, imp_site site)
{
    imp_stack_segment **next =
        machine->segment ? &machine->segment->inner : &machine->first_segment;
    if (!*next)
        *next = new_segment(machine, site);
    if (!*next)
        return NULL;
    machine->segment = *next;
    machine->segment->outer_limit = machine->words[IMP_WORD_STACK_LIMIT];
    machine->words[IMP_WORD_STACK_LIMIT] =
        imp_address_to_slot(machine->segment) + IMP_STACK_RESERVE;
    char *top = (char *)machine->segment + IMP_SEGMENT_TOP;
    return top - (uintptr_t)top % STACK_ALIGNMENT;
}

void imp_rt_shrink_stack(imp_machine *machine)
{
    machine->words[IMP_WORD_STACK_LIMIT] = machine->segment->outer_limit;
    machine->segment = machine->segment->outer;
}

void imp_machine_free_stacks(imp_machine *machine)
{
    while (machine->first_segment) {
        imp_stack_segment *segment = machine->first_segment;
        machine->first_segment = segment->inner;
        machine->stack_bytes -= IMP_SEGMENT_SIZE;
        imp_host_free_stack(machine, segment);
    }
}
