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
    int64_t *frame = imp_run_main_frame(run);
    memset(frame + main->frame.zeroed_start, 0,
           (main->frame.zeroed_end - main->frame.zeroed_start) * sizeof *frame);
    for (size_t i = 0; i < run->presets.count; i++) {
        const imp_preset *preset = &run->presets.items[i];
        const imp_variable *variable = &main->variables.items[preset->variable];
        frame[variable->slot] = preset->slots[0];
        for (size_t k = 1; k < variable->type->slot_count; k++)
            frame[variable->slot + k] = preset->slots[k];
        frame[variable->flag_slot] = true;
        imp_record_assignment(frame + main->frame.order_slot, preset->variable);
    }
}

static const int64_t *order_of(const imp_run *run)
{
    return imp_run_main_frame(run) + main_of(run)->frame.order_slot;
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
    const imp_site site = imp_site_for(main_of(run)->span);
    if (!imp_host_wants_text(&run->host))
        return true;
    if (!imp_output_fresh_line(&run->host.machine, site))
        return false;
    for (size_t i = 0; i < (size_t)order_of(run)[0]; i++) {
        const imp_variable *variable = nth_assigned(run, i);

        if (!imp_output_variable(&run->host.machine, site, variable->name->text,
                                 variable->name->length, variable->type,
                                 imp_run_main_frame(run) + variable->slot))
            return false;
    }
    return true;
}
