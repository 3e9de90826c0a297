/* The variables of the main block, before and after a run. */
#include "engine/run.h"

#include <string.h>

static const imp_function *main_of(const imp_run *run)
{
    return run->program->ast->main;
}

bool imp_run_add_preset(imp_run *run, imp_preset preset)
{
    if (!run->preset_of)
        run->preset_of =
            imp_allocate(run->host.allocator, main_of(run)->variables.count, sizeof(uint32_t));
    if (!run->preset_of)
        return false;
    uint32_t *number = &run->preset_of[preset.variable];
    if (*number > 0) {
        run->presets.items[*number - 1] = preset;
        return true;
    }
    if (!IMP_VECTOR_PUSH(run->host.allocator, &run->presets, preset))
        return false;
    *number = (uint32_t)run->presets.count;
    return true;
}

void imp_run_unset_all(imp_run *run)
{
    if (!run)
        return;
    while (run->presets.count > 0)
        run->preset_of[run->presets.items[--run->presets.count].variable] = 0;
}

void imp_run_prepare_frame(imp_run *run)
{
    const imp_function *main = main_of(run);
    int64_t *frame = run->interpreter.slots.items;
    memset(frame + main->frame.zeroed_start, 0,
           (main->frame.zeroed_end - main->frame.zeroed_start) * sizeof *frame);
    for (size_t i = 0; i < run->presets.count; i++) {
        const imp_preset *preset = &run->presets.items[i];
        const imp_variable *variable = &main->variables.items[preset->variable];
        frame[variable->slot] = preset->slots[0];
        if (imp_is_view(variable->type))
            frame[variable->slot + 1] = preset->slots[1];
        frame[variable->flag_slot] = true;
        imp_record_assignment(frame + main->frame.order_slot, preset->variable);
    }
}

void imp_run_keep_arrays(imp_run *run)
{
    imp_machine *machine = &run->host.machine;
    run->final_arrays =
        (imp_array_list){machine->newest_array, machine->array_bytes, machine->stack_bytes};
    machine->newest_array = NULL;
    machine->array_bytes = 0;
    machine->stack_bytes = 0;
}

/* The machine has no others at this point. */
void imp_run_release_final_arrays(imp_run *run)
{
    imp_machine *machine = &run->host.machine;
    machine->newest_array = run->final_arrays.newest;
    machine->array_bytes = run->final_arrays.array_bytes;
    machine->stack_bytes = run->final_arrays.stack_bytes;
    imp_machine_release_all(machine);
    run->final_arrays = (imp_array_list){0};
}

static const int64_t *order_of(const imp_run *run)
{
    return run->interpreter.slots.items + main_of(run)->frame.order_slot;
}

static const imp_variable *nth_assigned(const imp_run *run, size_t index)
{
    return &main_of(run)->variables.items[order_of(run)[1 + index]];
}

size_t imp_run_assigned_count(const imp_run *run)
{
    return run && run->has_state ? (size_t)order_of(run)[0] : 0;
}

const char *imp_run_assigned_name(const imp_run *run, size_t index)
{
    return index < imp_run_assigned_count(run) ? nth_assigned(run, index)->name->text : NULL;
}

bool imp_run_print_state(imp_run *run)
{
    const imp_site site = imp_site_at(main_of(run)->node);
    if (!imp_host_wants_text(&run->host))
        return true;
    if (!imp_output_fresh_line(&run->host.machine, site))
        return false;
    for (size_t i = 0; i < (size_t)order_of(run)[0]; i++) {
        const imp_variable *variable = nth_assigned(run, i);
        const imp_datatype *type = variable->type;
        if (!imp_output_variable(&run->host.machine, site, variable->name->text,
                                 variable->name->length,
                                 run->interpreter.slots.items + variable->slot, type->kind,
                                 imp_is_view(type) ? type->element->kind : type->kind))
            return false;
    }
    return true;
}
