#include "base/semantics/reals.h"

#include "base/semantics/libm.h"
#include "base/support/float_mode.h"

static double calculate(imp_arithmetic operation, double a, double b)
{
    switch (operation) {
    case IMP_OPERATOR_NEGATE:
        return -b;
    case IMP_OPERATOR_ADD:
        return a + b;
    case IMP_OPERATOR_SUBTRACT:
        return a - b;
    case IMP_OPERATOR_MULTIPLY:
        return a * b;
    case IMP_OPERATOR_DIVIDE:
        return a / b;
    case IMP_OPERATOR_REMAINDER:
        return imp_libm_call(IMP_BUILTIN_FMOD, a, b);
    }
    IMP_UNREACHABLE();
}

static bool compare(imp_comparison comparison, double a, double b)
{
    switch (comparison) {
    case IMP_OPERATOR_EQUAL:
        return a == b;
    case IMP_OPERATOR_NOT_EQUAL:
        return a != b;
    case IMP_OPERATOR_LESS:
        return a < b;
    case IMP_OPERATOR_LESS_EQUAL:
        return a <= b;
    case IMP_OPERATOR_GREATER:
        return a > b;
    case IMP_OPERATOR_GREATER_EQUAL:
        return a >= b;
    }
    IMP_UNREACHABLE();
}

static int64_t apply(imp_operator operation, double a, double b)
{
    return imp_operator_info_of(operation)->family == IMP_COMPARISON
               ? compare((imp_comparison)operation, a, b)
               : imp_real_to_slot(calculate((imp_arithmetic)operation, a, b));
}

int64_t imp_apply_to_reals(imp_operator operation, int64_t left, int64_t right)
{
    const bool switched = imp_use_default_float_mode();
    const int64_t result = imp_pin(apply(operation, imp_pinned_real(left), imp_pinned_real(right)));
    imp_restore_float_mode(switched);
    return result;
}

static int64_t call(imp_builtin builtin, int64_t first, int64_t second)
{
    const double a = imp_slot_to_real(first);
    const double b = imp_slot_to_real(second);
    if (builtin == IMP_BUILTIN_ABS)
        return first & INT64_MAX;
    if (builtin == IMP_BUILTIN_MIN || builtin == IMP_BUILTIN_MAX)
        return (builtin == IMP_BUILTIN_MIN ? b < a : b > a) ? second : first;
    return imp_real_to_slot(imp_libm_call(builtin, a, b));
}

int64_t imp_call_on_reals(imp_builtin builtin, int64_t first, int64_t second)
{
    const bool switched = imp_use_default_float_mode();
    const int64_t result = imp_pin(call(builtin, imp_pin(first), imp_pin(second)));
    imp_restore_float_mode(switched);
    return result;
}
