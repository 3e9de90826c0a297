/* Why an execution was refused, or has failed. Kept apart from the way in, which must be short. */
#ifndef IMP_ENGINE_RUN_ERRORS_H
#define IMP_ENGINE_RUN_ERRORS_H

#include "engine/run.h"

static inline imp_span imp_span_of_site(imp_site site)
{
    return (imp_span){(uint32_t)(site >> 32), (uint32_t)site};
}

/* Each returns the status for the host. */
imp_status imp_report_failure(imp_run *run, imp_diagnostics *diagnostics);
imp_status imp_check_main(imp_run *run, imp_diagnostics *diagnostics);
imp_status imp_check_call(imp_run *run, const imp_function *function, const void *arguments,
                          size_t count, imp_diagnostics *diagnostics);
/* The part of that which holds for a nested call too. */
imp_status imp_check_signature(const imp_run *run, const imp_function *function,
                               const void *arguments, size_t count, imp_diagnostics *diagnostics);
imp_status imp_refuse_null_run(const char *function, imp_diagnostics *diagnostics);
imp_status imp_refuse_busy_run(imp_diagnostics *diagnostics);
/* For imp_run_call on a function that has other types than ints. */
imp_status imp_refuse_typed_function(imp_run *run, const imp_function *function,
                                     imp_diagnostics *diagnostics);

imp_status imp_refuse_because(const char *reason, const imp_variable *variable,
                              const imp_function *function, imp_diagnostics *diagnostics);

/* For one that does not fit. `function` is NULL unless the variable is its parameter. */
imp_status imp_refuse_value(const imp_value *value, const imp_variable *variable,
                            const imp_function *function, imp_diagnostics *diagnostics);

#endif
