/* Setting and getting variables by name: the `var`s, and those of the main block. */
#include "engine/run_errors.h"

#include "base/diagnostics/reporter.h"
#include "engine/conversion.h"
#include "engine/passing.h"
#include "engine/value_parts.h"

#include <inttypes.h>
#include <string.h>

/* The fault, if the `var`s are not there and cannot be made. */
static const imp_fault *open_state(imp_run *run)
{
    if (imp_run_state(run))
        return NULL;
    const imp_errand errand = imp_run_begin_errand(run);
    imp_run_open_state(run, 0);
    return imp_run_end_errand(run, &errand);
}

static imp_status refuse_for_memory(const imp_fault *fault, const imp_global *var,
                                    imp_diagnostics *diagnostics)
{
    if (fault == &imp_fault_out_of_memory)
        return IMP_NO_MEMORY;
    return imp_report_misuse(
        diagnostics, "cannot set '%s': the 'var's exceed the memory limit",
        imp_abbreviate(var->variable.name->text, var->variable.name->length).text);
}

/* A number, a bool, or the elements of an array that keeps its length. */
static imp_status set_in_place(imp_run *run, const imp_global *var, imp_value value,
                               imp_diagnostics *diagnostics)
{
    const imp_datatype *type = var->variable.type;
    value.is_read_only = false; /* the `var` gets a copy */
    if (!imp_value_fits(&value, &var->variable))
        return imp_refuse_value(&value, &var->variable, NULL, diagnostics);
    if (var->is_fixed && value.length != (uint64_t)var->length)
        return imp_report_misuse(
            diagnostics, "'%s' has %" PRId64 " elements, not %zu",
            imp_abbreviate(var->variable.name->text, var->variable.name->length).text, var->length,
            value.length);
    const imp_fault *fault = open_state(run);
    if (fault)
        return refuse_for_memory(fault, var, diagnostics);
    int64_t *place = imp_run_state(run) + var->offset;
    if (!var->is_fixed)
        imp_value_to_slots(&value, type, place);
    else if (value.length > 0)
        memmove(place, value.as.elements, value.length * type->element->size);
    return IMP_OK;
}

/* False if there was no memory to say it. */
static bool warn_of_loss(const imp_misfit *misfit, const imp_global *var,
                         imp_diagnostics *diagnostics)
{
    const imp_field_info *field = misfit->lost_field;
    if (!field)
        return true;
    const char *record = misfit->lost_from->name;
    imp_reporter reporter = imp_reporter_for(diagnostics, NULL);
    imp_report_advisory(&reporter, IMP_CODE_UNKNOWN_FIELD, IMP_NOWHERE,
                        "'%s' loses a value: the record '%s' has no field '%s' that can hold %s",
                        imp_abbreviate(var->variable.name->text, var->variable.name->length).text,
                        imp_abbreviate(record, strlen(record)).text,
                        imp_abbreviate(field->name, strlen(field->name)).text,
                        field->type->description);
    return !reporter.out_of_memory;
}

/* The new value is made aside, since it may come from the old one, and may prove not to fit. */
static imp_status replace(imp_run *run, const imp_global *var, const imp_value *value,
                          int64_t *made, imp_diagnostics *diagnostics)
{
    imp_machine *machine = &run->host.machine;
    const imp_datatype *type = var->variable.type;
    int64_t *place = imp_run_state(run) + var->offset;
    if (imp_is_record(type) && !imp_rt_duplicate(machine, 0, type, memcpy(made, place, type->size)))
        return IMP_OK;
    imp_misfit misfit;
    imp_status status = IMP_OK;
    if (!imp_convert(machine, 0, value, type, made, &misfit)) {
        if (!machine->failure.fault)
            status = imp_refuse_because(misfit.reason, &var->variable, NULL, diagnostics);
    } else if (!warn_of_loss(&misfit, var, diagnostics)) {
        status = IMP_NO_MEMORY;
    } else if (var->is_fixed) {
        status = set_in_place(run, var, imp_value_of_slots(type, made), diagnostics);
    } else {
        imp_rt_release(machine, type, place);
        memcpy(place, made, type->size);
        return IMP_OK;
    }
    imp_rt_release(machine, type, made);
    return status;
}

static imp_status set_global(imp_run *run, const imp_global *var, const imp_value *value,
                             imp_diagnostics *diagnostics)
{
    const imp_datatype *type = var->variable.type;
    if (!imp_is_composite(type) || (var->is_fixed && value->type != IMP_TYPE_LIST))
        return set_in_place(run, var, *value, diagnostics);
    if (run->is_executing && type->owns_memory && !var->is_fixed) {
        if (!imp_run_is_in_extern(run))
            return imp_refuse_because("can be replaced during an execution only by an extern",
                                      &var->variable, NULL, diagnostics);
        if (imp_run_is_in_use(run, var))
            return imp_refuse_because("cannot be replaced now: a loop or an argument refers to it",
                                      &var->variable, NULL, diagnostics);
    }
    const imp_fault *fault = open_state(run);
    if (fault)
        return refuse_for_memory(fault, var, diagnostics);
    int64_t *made = imp_allocate(run->host.allocator, type->slot_count, sizeof *made);
    if (!made)
        return IMP_NO_MEMORY;
    const imp_errand errand = imp_run_begin_errand(run);
    const imp_status status = replace(run, var, value, made, diagnostics);
    fault = imp_run_end_errand(run, &errand);
    imp_deallocate(run->host.allocator, made);
    return fault ? refuse_for_memory(fault, var, diagnostics) : status;
}

imp_status imp_run_set_value(imp_run *run, const char *name, imp_value value,
                             imp_diagnostics *diagnostics)
{
    if (!run)
        return imp_refuse_null_run(__func__, diagnostics);
    if (!name)
        return imp_report_null(diagnostics, __func__);
    const imp_ast *ast = run->program->ast;
    const imp_global *var = imp_ast_find_global(ast, name);
    const imp_variable *variable = var ? &var->variable : imp_ast_find_variable(ast, name);
    if (!variable)
        return imp_report_misuse(diagnostics, "the program has no variable '%s'",
                                 imp_abbreviate(name, strlen(name)).text);
    if (var)
        return set_global(run, var, &value, diagnostics);
    if (!imp_is_simple(variable->type) || variable->is_resized)
        return imp_refuse_because(
            "is the main block's own; to pass such a value in, make it a 'var'", variable, NULL,
            diagnostics);
    if (!imp_value_fits(&value, variable))
        return imp_refuse_value(&value, variable, NULL, diagnostics);
    if (imp_is_array(variable->type) && !variable->is_borrowed)
        return imp_report_misuse(
            diagnostics,
            "the array '%s' is the program's own; to pass one in, use imp_options_declare_type",
            imp_abbreviate(name, strlen(name)).text);
    return imp_run_add_preset(run, imp_preset_for(ast, variable, &value)) ? IMP_OK : IMP_NO_MEMORY;
}

imp_status imp_run_set(imp_run *run, const char *name, int64_t value)
{
    return imp_run_set_value(run, name, imp_value_int(value), NULL);
}

static imp_value get_global(imp_run *run, const imp_global *var)
{
    if (open_state(run))
        return (imp_value){0};
    const int64_t *place = imp_run_state(run) + var->offset;
    return var->is_fixed
               ? imp_value_of_slot(var->variable.type, imp_address_to_slot(place), var->length)
               : imp_mark_if_text(imp_value_held_in(var->variable.type, place));
}

imp_value imp_run_get_value(imp_run *run, const char *name)
{
    if (!run || !name)
        return (imp_value){0};
    const imp_ast *ast = run->program->ast;
    const imp_variable *variable = imp_ast_find_variable(ast, name);
    const int64_t *frame = run->has_state ? imp_run_main_frame(run) : NULL;
    if (variable && frame && frame[variable->flag_slot]) {
        imp_value value = imp_value_held_in(variable->type, frame + variable->slot);
        value.is_read_only =
            variable->is_borrowed && !variable->is_written; /* as it may have come */
        return value;
    }
    const imp_global *var = imp_ast_find_global(ast, name);
    return var ? get_global(run, var) : (imp_value){0};
}

/* The run is const in that making its `var`s early changes nothing that a host can see. */
bool imp_run_get(const imp_run *run, const char *name, int64_t *value)
{
    const imp_value found = imp_run_get_value((imp_run *)run, name);
    if (found.type == IMP_TYPE_INT && value)
        *value = found.as.integer;
    return found.type == IMP_TYPE_INT;
}

bool imp_run_get_array(const imp_run *run, const char *name, const int64_t **elements,
                       size_t *length)
{
    const imp_value found = imp_run_get_value((imp_run *)run, name);
    if (found.type == IMP_TYPE_INT_ARRAY && elements)
        *elements = found.as.elements;
    if (found.type == IMP_TYPE_INT_ARRAY && length)
        *length = found.length;
    return found.type == IMP_TYPE_INT_ARRAY;
}
