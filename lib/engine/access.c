/* Setting and getting variables by name: the `var`s, and those of the main block. */
#include "engine/run_errors.h"

#include "base/diagnostics/reporter.h"

#include <inttypes.h>
#include <string.h>

static imp_status set_global(imp_run *run, const imp_global *var, const imp_value *value,
                             imp_diagnostics *diagnostics)
{
    const imp_datatype *type = var->variable.type;
    const imp_phrase name = imp_abbreviate(var->variable.name->text, var->variable.name->length);
    if (imp_is_array(type) && value->length != (uint64_t)var->length)
        return imp_report_misuse(diagnostics, "'%s' has %" PRId64 " elements, not %zu", name.text,
                                 var->length, value->length);
    int64_t *state = imp_run_state(run);
    if (!state && (uint64_t)run->program->ast->state->array_bytes > run->limits.memory)
        return imp_report_misuse(
            diagnostics, "cannot set '%s': the 'var' arrays exceed the memory limit", name.text);
    if (!state)
        return IMP_NO_MEMORY;
    if (!imp_is_array(type))
        imp_value_to_slots(value, type, state + var->offset);
    else if (value->length > 0)
        memmove(state + var->offset, value->as.elements, value->length * type->element->size);
    return IMP_OK;
}

imp_status imp_run_set_value(imp_run *run, const char *name, imp_value value,
                             imp_diagnostics *diagnostics)
{
    if (!run || !name)
        return imp_report_null(diagnostics, __func__);
    const imp_ast *ast = run->program->ast;
    const imp_global *var = imp_ast_find_global(ast, name);
    const imp_variable *variable = var ? &var->variable : imp_ast_find_variable(ast, name);
    if (!variable)
        return imp_report_misuse(diagnostics, "the program has no variable '%s'",
                                 imp_abbreviate(name, strlen(name)).text);
    value.is_read_only &= !var; /* which gets a copy */
    if (!imp_value_fits(&value, variable))
        return imp_refuse_value(&value, variable, NULL, diagnostics);
    if (var)
        return set_global(run, var, &value, diagnostics);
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
    const int64_t *state = imp_run_state(run);
    const imp_datatype *type = var->variable.type;
    if (!state)
        return (imp_value){0};
    const int64_t *place = state + var->offset;
    return imp_value_of_slot(type, imp_is_array(type) ? imp_address_to_slot(place) : *place,
                             var->length);
}

imp_value imp_run_get_value(imp_run *run, const char *name)
{
    if (!run || !name)
        return (imp_value){0};
    const imp_ast *ast = run->program->ast;
    const imp_variable *variable = imp_ast_find_variable(ast, name);
    const int64_t *frame = run->interpreter.slots.items;
    if (variable && run->has_state && frame[variable->flag_slot]) {
        imp_value value = imp_value_of_slots(variable->type, frame + variable->slot);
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
