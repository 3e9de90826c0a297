/* What a run's values own between executions: its `var`s, the variables of its main block, and the
 * results that the host may still read. */
#include "engine/run.h"

#include "runtime/core/ownership.h"

#include <string.h>

imp_nest_level *imp_run_level(imp_run *run, imp_site site, size_t index)
{
    while (run->levels.count <= index) {
        if (!IMP_VECTOR_PUSH(run->host.allocator, &run->levels, (imp_nest_level){0})) {
            imp_machine_fail(&run->host.machine, site, &imp_fault_out_of_memory, 0);
            return NULL;
        }
    }
    return &run->levels.items[index];
}

/* A call drops the results of the level within it as it ends, so no deeper one has any. */
void imp_run_drop_results(imp_run *run, size_t level)
{
    for (size_t i = level; i < run->levels.count && i < level + 2; i++) {
        imp_nest_level *each = &run->levels.items[i];
        if (each->result_type)
            imp_rt_release(&run->host.machine, each->result_type, each->result.items);
        each->result_type = IMP_NO_TYPE;
    }
}

/* A text may be a part of an argument, and that of the result which is dropped here. */
imp_value imp_run_keep_result(imp_run *run, imp_site site, const imp_datatype *type, int64_t *slots)
{
    imp_machine *machine = &run->host.machine;
    if (type == IMP_TEXT && !imp_rt_keep_text(machine, site, slots))
        return (imp_value){0};
    imp_run_drop_results(run, run->nesting);
    imp_nest_level *level = &run->levels.items[run->nesting];
    if (!IMP_VECTOR_RESERVE(run->host.allocator, &level->result, type->slot_count)) {
        imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
        return (imp_value){0};
    }
    level->result_type = type;
    return imp_value_held_in(type, memcpy(level->result.items, slots, type->size));
}

void imp_run_free_levels(imp_run *run)
{
    for (size_t i = 0; i < run->levels.count; i++)
        IMP_VECTOR_FREE(run->host.allocator, &run->levels.items[i].result);
    IMP_VECTOR_FREE(run->host.allocator, &run->levels);
}

typedef void value_job(imp_machine *machine, const imp_datatype *type, const void *value);

static void release_value(imp_machine *machine, const imp_datatype *type, const void *value)
{
    imp_release_elements(machine, type, value, 1);
}

static void visit_variables(imp_run *run, value_job *job)
{
    const imp_ast *ast = run->program->ast;
    for (size_t i = 0; i < ast->main->variables.count; i++) {
        const imp_variable *variable = &ast->main->variables.items[i];
        if (!variable->is_borrowed && imp_needs_release(ast, variable->type))
            job(&run->host.machine, variable->type, imp_run_main_frame(run) + variable->slot);
    }
}

/* Where the heap holds nothing but main's arrays, they count against no later call. */
void imp_run_keep_variables(imp_run *run)
{
    imp_machine *machine = &run->host.machine;
    run->has_state = true;
    machine->heap->uncounted_bytes = run->program->ast->has_data ? 0 : machine->heap->bytes;
    machine->stack_bytes = 0;
}

void imp_run_drop_variables(imp_run *run)
{
    imp_machine *machine = &run->host.machine;
    if (run->program->ast->has_data)
        visit_variables(run, release_value);
    else if (machine->heap->newest)
        imp_heap_sweep(machine);
    machine->heap->uncounted_bytes = 0;
    run->has_state = false;
}

static void collect_garbage(imp_run *run)
{
    imp_machine *machine = &run->host.machine;
    if (imp_run_state(run))
        imp_mark_value(machine, &run->program->ast->state->owners, imp_run_state(run));
    if (run->has_state)
        visit_variables(run, imp_mark_value);
    if (run->levels.count > 0 && run->levels.items[0].result_type)
        imp_mark_value(machine, run->levels.items[0].result_type,
                       run->levels.items[0].result.items);
    imp_heap_sweep(machine);
}

void imp_run_tidy(imp_run *run)
{
    if (run->host.machine.heap->has_garbage)
        collect_garbage(run);
    imp_heap_trim(&run->host.machine);
}

imp_errand imp_run_begin_errand(imp_run *run)
{
    imp_machine *machine = &run->host.machine;
    const imp_errand errand = {machine->failure, machine->is_watched};
    machine->failure.fault = NULL;
    machine->is_watched = false;
    if (!run->is_executing)
        machine->limits = run->limits;
    return errand;
}

const imp_fault *imp_run_end_errand(imp_run *run, const imp_errand *errand)
{
    imp_machine *machine = &run->host.machine;
    const imp_fault *fault = machine->failure.fault;
    machine->failure = errand->failure;
    machine->is_watched = errand->is_watched;
    machine->heap->has_garbage |= fault != NULL;
    run->needs_care |= fault != NULL;
    if (!run->is_executing)
        imp_run_tidy(run);
    return fault;
}
