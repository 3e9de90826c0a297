/* The block that holds a run's `var`s. It is made when it is first needed. */
#include "engine/run.h"

#include <string.h>

static int64_t *block_of(const imp_run *run)
{
    return imp_slot_to_address(run->host.machine.words[IMP_WORD_STATE]);
}

int64_t *imp_run_state(imp_run *run)
{
    const imp_state_layout *layout = run->program->ast->state;
    if (block_of(run) || (uint64_t)layout->array_bytes > run->limits.memory)
        return block_of(run);
    int64_t *block = imp_allocate(run->host.allocator, (size_t)layout->words, sizeof *block);
    if (block)
        memcpy(block, run->program->state_image, layout->image.count * sizeof *block);
    run->host.machine.words[IMP_WORD_STATE] = imp_address_to_slot(block);
    return block;
}

bool imp_run_open_state(imp_run *run, imp_site site)
{
    const imp_state_layout *layout = run->program->ast->state;
    imp_machine *machine = &run->host.machine;
    return !layout ||
           (imp_machine_count_state(machine, site, layout->array_bytes) &&
            (imp_run_state(run) || imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0)));
}

void imp_run_close_state(imp_run *run)
{
    imp_deallocate(run->host.allocator, block_of(run));
    run->host.machine.words[IMP_WORD_STATE] = 0;
}

imp_status imp_run_reset(imp_run *run)
{
    if (!run || run->is_executing)
        return IMP_MISUSE;
    imp_run_close_state(run);
    run->prepared.function = NULL;
    return IMP_OK;
}
