/* A run's life and settings. */
#include "engine/run.h"

static bool warm_up(imp_interpreter *interpreter, uint32_t spot, imp_site site)
{
    imp_run *run = (imp_run *)interpreter;
    imp_program *program = run->program;
    if (program->warm_up(program, spot, &interpreter->heat[spot], &run->host) == IMP_NO_MEMORY)
        return imp_machine_fail(&run->host.machine, site, &imp_fault_out_of_memory, 0);
    return imp_rt_poll(&run->host.machine, site);
}

/* What it has counted since it last told the program. */
static void hand_over_heat(const imp_run *run)
{
    const imp_program *program = run->program;
    for (size_t spot = 0; spot < program->bytecode.hot_spots.count; spot++) {
        const imp_heat *heat = &run->interpreter.heat[spot];
        if (heat->countdown < heat->full_count)
            atomic_fetch_add(&program->heat[spot].count, heat->full_count - heat->countdown);
    }
}

static bool prepare(imp_run *run)
{
    const imp_program *program = run->program;
    for (size_t spot = 0; spot < program->bytecode.hot_spots.count; spot++)
        run->interpreter.heat[spot] = (imp_heat){1, 1, NULL}; /* it may be compiled already */
    for (size_t i = 0; i < program->presets.count; i++) {
        if (!imp_run_add_preset(run, program->presets.items[i]))
            return false;
    }
    return true;
}

imp_run *imp_run_new(const imp_program *program)
{
    if (!program)
        return NULL;
    const imp_ast *ast = program->ast;
    imp_run *run = imp_allocate(&ast->allocator, 1,
                                sizeof *run + program->bytecode.hot_spots.count * sizeof(imp_heat));
    if (!run)
        return NULL;
    imp_owners_add(&program->owners);
    run->program = (imp_program *)program;
    run->limits = program->settings.limits;
    run->interpreter = (imp_interpreter){.bytecode = &program->bytecode,
                                         .machine = &run->host.machine,
                                         .heat = run->heat,
                                         .warm_up = warm_up};

    run->host.run = run;
    run->host.allocator = &ast->allocator;
    run->host.uses_reals = ast->uses_reals;
    run->host.externs = program->externs;

    imp_machine *machine = &run->host.machine;
    machine->heap = &machine->own_heap;
    machine->heap->overhead = ast->has_data ? IMP_BLOCK_OVERHEAD : 0;
    run->needs_care = ast->has_data;
    machine->is_watched = imp_settings_metered(&program->settings);
    machine->input.is_sole_reader = program->settings.standalone;
    machine->fuel_ration = program->fuel_ration;
    if (prepare(run))
        return run;
    imp_run_free(run);
    return NULL;
}

void imp_run_free(imp_run *run)
{
    if (!run)
        return;
    if (run->is_executing && imp_is_inside_call(run->call)) {
        run->was_freed = run->needs_care = true;
        return;
    }
    imp_program *program = run->program;
    const imp_allocator *allocator = &program->ast->allocator;
    hand_over_heat(run);
    imp_host_release(&run->host);
    imp_run_close_state(run);
    imp_run_free_levels(run);
    imp_frames_free(&run->interpreter.frames, allocator);
    IMP_VECTOR_FREE(allocator, &run->presets);
    imp_deallocate(allocator, run->preset_of);
    imp_deallocate(allocator, run);
    imp_program_free(program);
}

void imp_run_set_user_data(imp_run *run, void *data)
{
    if (run)
        run->user_data = data;
}

void *imp_run_user_data(const imp_run *run)
{
    return run ? run->user_data : NULL;
}

imp_code imp_run_error(const imp_run *run)
{
    if (!run)
        return IMP_CODE_NONE;
    const imp_fault *fault = run->host.machine.failure.fault;
    return fault ? fault->code : run->nested_error;
}

uint64_t imp_run_steps(const imp_run *run)
{
    if (!run)
        return 0;
    const imp_machine *machine = &run->host.machine;
    return machine->steps_granted - (uint64_t)machine->words[IMP_WORD_FUEL];
}

void imp_run_set_input(imp_run *run, const char *text, size_t length)
{
    if (!run)
        return;
    imp_input *input = &run->host.machine.input;
    input->next = text;
    input->end = text ? text + length : NULL;
    input->is_text = text != NULL;
    input->has_started = input->ended_at_cr = input->is_closed = false;
    run->host.on_read = NULL;
}

void imp_run_on_read(imp_run *run, imp_read_callback callback, void *data)
{
    if (!run)
        return;
    run->host.on_read = callback;
    run->host.read_data = data;
    run->host.machine.input.is_closed = callback != NULL;
}

void imp_run_set_output(imp_run *run, imp_writer writer)
{
    if (!run)
        return;
    run->host.writer = writer;
    run->host.machine.output.buffering = writer.write ? IMP_BUFFER_LINES : IMP_BUFFERING_UNDECIDED;
}

void imp_run_on_print(imp_run *run, imp_print_callback callback, void *data)
{
    if (!run)
        return;
    run->host.on_print = callback;
    run->host.print_data = data;
}

void imp_run_rescue_output(imp_run *run)
{
    if (!run)
        return;
    if (!run->host.writer.write)
        imp_output_rescue(&run->host.machine.output);
}

/* The next execution then takes them over. */
static imp_limits *limits_to_change(imp_run *run)
{
    run->prepared.function = NULL;
    return &run->limits;
}

void imp_run_set_max_steps(imp_run *run, uint64_t steps)
{
    if (run)
        limits_to_change(run)->steps = steps;
}

imp_status imp_run_set_timeout(imp_run *run, double seconds)
{
    return run ? imp_limits_set_timeout(limits_to_change(run), seconds) : IMP_MISUSE;
}

void imp_run_set_max_memory(imp_run *run, uint64_t bytes)
{
    if (run)
        limits_to_change(run)->memory = bytes;
}

void imp_run_set_max_stack(imp_run *run, uint64_t bytes)
{
    if (run)
        limits_to_change(run)->stack = bytes;
}

void imp_run_clear_interrupt(imp_run *run)
{
    if (run)
        atomic_store(&run->host.interrupted, false);
}

imp_status imp_run_interrupt(imp_run *run)
{
    if (!run || !run->host.machine.is_watched)
        return IMP_MISUSE;
    atomic_store(&run->host.interrupted, true);
    return IMP_OK;
}
