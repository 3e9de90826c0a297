/* A call with any arguments and any result. The host's memory is lent where the function can work
 * on it in place, and all else becomes a value of the program's for as long as the call lasts. */
#include "engine/conversion.h"
#include "engine/passing.h"
#include "engine/run_errors.h"
#include "runtime/core/ownership.h"

enum {
    CALLEES_HEADROOM = 128 /* in slots */
};

/* It lies in a block of the run's heap, so a failure need not find it. */
typedef struct made_argument {
    struct made_argument *earlier;
    const imp_datatype *type;
    int64_t slots[];
} made_argument;

int64_t *imp_run_open_frame(imp_run *run, const imp_function *function, size_t used)
{
    const bool has_callees = !run->program->entries && function->call_height > 0;
    return imp_push_chunk(&run->interpreter.frames, &run->host.machine,
                          imp_site_for(function->span), used, imp_run_frame_size(run, function),
                          has_callees ? CALLEES_HEADROOM : 0);
}

static bool is_converted(const imp_value *value, const imp_variable *parameter)
{
    return imp_is_aggregate(parameter->type) && imp_needs_conversion(value->type);
}

imp_status imp_check_host_arguments(const imp_function *function, const imp_value *arguments,
                                    imp_diagnostics *diagnostics)
{
    for (size_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        if (!imp_value_fits(&arguments[i], parameter) && !is_converted(&arguments[i], parameter))
            return imp_refuse_value(&arguments[i], parameter, function, diagnostics);
    }
    return IMP_OK;
}

/* By the call that it is passed to, if that replaces the `var` that it is a part of. */
static bool may_be_freed(const imp_run *run, const imp_value *value)
{
    const imp_state_layout *state = run->program->ast->state;
    return imp_is_programs_text(value) && state && state->owners.owns_memory;
}

static void release_arguments(imp_machine *machine, made_argument *made)
{
    while (made) {
        made_argument *earlier = made->earlier;
        imp_rt_release(machine, made->type, made->slots);
        imp_rt_release_array(machine, (int64_t *)made);
        made = earlier;
    }
}

IMP_NOINLINE static imp_status make_argument(imp_machine *machine, const imp_prepared *prepared,
                                             size_t index, const imp_value *value,
                                             made_argument **latest, imp_diagnostics *diagnostics)
{
    const imp_variable *parameter = &prepared->function->variables.items[index];
    const imp_site site = imp_site_for(prepared->function->span);
    made_argument *made = (made_argument *)imp_heap_allocate_zeros(
        machine, site, (int64_t)(sizeof *made + parameter->type->slot_count * sizeof(int64_t)),
        NULL);
    if (!made)
        return IMP_OK;
    made->earlier = *latest;
    made->type = parameter->type;
    *latest = made;
    imp_misfit misfit;
    if (!imp_convert(machine, site, value, parameter->type, made->slots, &misfit) &&
        !machine->failure.fault)
        return imp_refuse_because(misfit.reason, parameter, prepared->function, diagnostics);
    int64_t *slots = prepared->frame + parameter->slot;
    slots[0] =
        parameter->is_reference ? imp_address_to_slot(made->slots) : made->slots[IMP_ADDRESS];
    if (!parameter->is_reference)
        slots[IMP_LENGTH] = made->slots[IMP_LENGTH];
    if (parameter->type == IMP_TEXT)
        slots[IMP_OWNER] = IMP_HOST_TEXT;
    return IMP_OK;
}

imp_status imp_run_function(imp_run *run, const imp_prepared *prepared, int64_t depth,
                            const imp_value *arguments, imp_diagnostics *diagnostics,
                            imp_value *result)
{
    const imp_function *function = prepared->function;
    imp_machine *machine = &run->host.machine;
    const imp_site site = imp_site_for(function->span);
    imp_nest_level *level = imp_run_level(run, site, run->nesting);
    if (!level)
        return IMP_OK;
    level->arguments = arguments;
    level->argument_count = function->parameter_count;

    made_argument *made = NULL;
    imp_status status = IMP_OK;
    for (size_t i = 0; i < function->parameter_count && status == IMP_OK && !machine->failure.fault;
         i++) {
        const imp_variable *parameter = &function->variables.items[i];
        if (is_converted(&arguments[i], parameter) || may_be_freed(run, &arguments[i]))
            status = make_argument(machine, prepared, i, &arguments[i], &made, diagnostics);
        else
            imp_pass_value(&arguments[i], parameter, prepared->frame);
    }
    const bool has_returned = status == IMP_OK && !machine->failure.fault &&
                              imp_run_execute(run, function, prepared, depth);
    run->levels.items[run->nesting].argument_count = 0;
    if (has_returned && imp_keeps_result(run->program->ast, function)) {
        *result =
            imp_run_keep_result(run, site, function->result, prepared->frame + IMP_RESULT_SLOT);
    } else if (status == IMP_OK) {
        imp_run_drop_results(run, run->nesting);
        if (has_returned && function->result)
            *result = imp_value_of_slots(function->result, prepared->frame + IMP_RESULT_SLOT);
    }
    if (!machine->failure.fault)
        release_arguments(machine, made);
    return status;
}

/* The host's memory has no header to tell its type, as a program's own array has. */
imp_type imp_run_type_as_lent(const imp_run *run, const void *elements)
{
    for (size_t i = 0; i <= run->nesting && i < run->levels.count; i++) {
        const imp_nest_level *level = &run->levels.items[i];
        for (size_t k = 0; k < level->argument_count; k++) {
            const imp_value *lent = &level->arguments[k];
            if (imp_is_host_array(lent->type) && lent->as.elements == elements)
                return lent->type;
        }
    }
    return IMP_TYPE_ARRAY;
}
