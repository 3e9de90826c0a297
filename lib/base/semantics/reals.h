/* What the operations on reals give, for constants. Operands and results are slots, and are those
 * of a run in any floating-point mode. */
#ifndef IMP_BASE_SEMANTICS_REALS_H
#define IMP_BASE_SEMANTICS_REALS_H

#include "base/semantics/builtins.h"
#include "base/semantics/operators.h"

/* A unary operator leaves `left` unused, and a comparison gives 0 or 1. */
int64_t imp_apply_to_reals(imp_operator operation, int64_t left, int64_t right);

/* For abs, min, max or one of libm. `second` counts only for those that take two. */
int64_t imp_call_on_reals(imp_builtin builtin, int64_t first, int64_t second);

#endif
