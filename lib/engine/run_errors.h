/* Why an execution was refused, or has failed. Kept apart from the way in, which must be short. */
#ifndef IMP_ENGINE_RUN_ERRORS_H
#define IMP_ENGINE_RUN_ERRORS_H

#include "engine/run.h"

/* Each returns the status for the host. */
imp_status imp_report_failure(imp_run *run, imp_diagnostics *diagnostics);
imp_status imp_check_main(imp_run *run, imp_diagnostics *diagnostics);
imp_status imp_check_call(imp_run *run, const imp_function *function, const imp_argument *arguments,
                          size_t count, imp_diagnostics *diagnostics);
imp_status imp_refuse_argument(imp_run *run, const imp_function *function,
                               const imp_argument *arguments, size_t index,
                               imp_diagnostics *diagnostics);

#endif
