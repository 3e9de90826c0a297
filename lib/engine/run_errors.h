/* Why an execution was refused, or has failed. Kept apart from the way in, which must be short. */
#ifndef IMP_ENGINE_RUN_ERRORS_H
#define IMP_ENGINE_RUN_ERRORS_H

#include "engine/run.h"

/* Each returns the status for the host. */
imp_status imp_report_failure(imp_run *run, imp_diagnostics *diagnostics);
imp_status imp_check_main(imp_run *run, imp_diagnostics *diagnostics);
imp_status imp_check_call(imp_run *run, const imp_function *function, const void *arguments,
                          size_t count, imp_diagnostics *diagnostics);
/* The part of that which holds for a nested call too. */
imp_status imp_check_signature(const imp_run *run, const imp_function *function,
                               const void *arguments, size_t count, imp_diagnostics *diagnostics);
imp_status imp_refuse_busy_run(imp_diagnostics *diagnostics);
/* For imp_run_call on a function that has other types than ints. */
imp_status imp_refuse_typed_function(imp_run *run, const imp_function *function,
                                     imp_diagnostics *diagnostics);

/* Whether the variable can take it as it is, with nothing copied. */
static inline bool imp_value_fits(const imp_value *value, const imp_variable *variable)
{
    if (imp_is_aggregate(variable->type))
        return imp_can_lend(value, variable->type) && !variable->is_resized &&
               !(value->is_read_only && variable->is_written);
    return imp_converts_to(imp_type_of_value(value), variable->type) && imp_value_is_whole(value);
}

/* For one that fits. */
static inline void imp_pass_value(const imp_value *value, const imp_variable *parameter,
                                  int64_t *frame)
{
    int64_t *slots = frame + parameter->slot;
    if (!imp_is_aggregate(parameter->type)) {
        imp_value_to_slots(value, parameter->type, slots);
        return;
    }
    slots[IMP_ADDRESS] = imp_address_to_slot(value->as.elements);
    if (imp_is_array(parameter->type))
        slots[IMP_LENGTH] = (int64_t)value->length;
}

/* Whether the run must hold the function's result for the host. */
static inline bool imp_keeps_result(const imp_ast *ast, const imp_function *function)
{
    return ast->has_data && imp_is_composite(function->result);
}

imp_status imp_refuse_because(const char *reason, const imp_variable *variable,
                              const imp_function *function, imp_diagnostics *diagnostics);

/* For one that does not fit. `function` is NULL unless the variable is its parameter. */
imp_status imp_refuse_value(const imp_value *value, const imp_variable *variable,
                            const imp_function *function, imp_diagnostics *diagnostics);

#endif
