/* The block that holds a run's `var`s. It is made when it is first needed. */
#include "engine/run.h"

#include "runtime/core/heap.h"

#include <string.h>

static bool make_state(imp_run *run, imp_site site, const imp_state_layout *layout)
{
    imp_machine *machine = &run->host.machine;
    int64_t *block = imp_allocate(run->host.allocator, (size_t)layout->words, sizeof *block);
    if (!block)
        return imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
    memcpy(block, run->program->state_image, layout->image.count * sizeof *block);
    if (!imp_rt_duplicate(machine, site, &layout->owners, block)) {
        imp_deallocate(run->host.allocator, block);
        return false;
    }
    machine->words[IMP_WORD_STATE] = imp_address_to_slot(block);
    return true;
}

bool imp_run_open_state(imp_run *run, imp_site site)
{
    const imp_state_layout *layout = run->program->ast->state;
    return !layout || (imp_machine_count_state(&run->host.machine, site, layout->array_bytes) &&
                       (imp_run_state(run) || make_state(run, site, layout)));
}

void imp_run_close_state(imp_run *run)
{
    imp_deallocate(run->host.allocator, imp_run_state(run));
    run->host.machine.words[IMP_WORD_STATE] = 0;
}

imp_status imp_run_reset(imp_run *run)
{
    if (!run || run->is_executing)
        return IMP_MISUSE;
    if (imp_run_state(run))
        imp_rt_release(&run->host.machine, &run->program->ast->state->owners, imp_run_state(run));
    imp_run_close_state(run);
    imp_run_tidy(run);
    run->prepared.function = NULL;
    return IMP_OK;
}
