/* Calls and lists, which only impx has. */
#include "optimizer/folder/folder.h"

#include "base/semantics/values.h"

static imp_folded fold_absolute(imp_folder *f, imp_node *call, imp_folded operand)
{
    const bool overflow_fails = imp_has(call, IMP_OVERFLOW_FAILS);
    const imp_range_result result = imp_range_absolute(operand.range, !overflow_fails);
    imp_note_result(f, call, operand.range, result);
    return (imp_folded){result.range, operand.is_pure && !(overflow_fails && result.may_overflow)};
}

/* A `wrap` stays, so that no rewrite meets arithmetic of both kinds at once. */
static imp_folded fold_on_ints(imp_folder *f, imp_node *call, imp_folded first, imp_folded last)
{
    if (call->builtin == IMP_BUILTIN_ABS)
        return fold_absolute(f, call, first);
    return (imp_folded){
        (call->builtin == IMP_BUILTIN_MIN ? imp_range_min : imp_range_max)(first.range, last.range),
        first.is_pure && last.is_pure};
}

/* The last bit of a sine is up to the libm of the machine that runs the program. */
static imp_folded fold_on_reals(const imp_node *call, imp_folded first, imp_folded last)
{
    imp_folded result = {IMP_ANY_INTEGER, first.is_pure && last.is_pure};
    if (imp_range_is_exact(first.range) && imp_range_is_exact(last.range) && !imp_is_inexact(call))
        result.range =
            imp_exactly(imp_call_on_reals(call->builtin, first.range.low, last.range.low));
    return result;
}

static imp_folded fold_conversion(const imp_node *call, imp_folded operand)
{
    const bool is_known = imp_range_is_exact(operand.range);
    if (call->builtin == IMP_BUILTIN_REAL)
        return (imp_folded){is_known ? imp_exactly(imp_int_to_real(operand.range.low))
                                     : IMP_ANY_INTEGER,
                            operand.is_pure};
    int64_t integer;
    if (is_known && imp_real_to_int(operand.range.low, &integer))
        return (imp_folded){imp_exactly(integer), operand.is_pure};
    return (imp_folded){IMP_ANY_INTEGER, false};
}

/* For an array or a slice: a length that is not valid fails the run. */
static imp_folded fold_length(imp_folder *f, const imp_node *length, imp_range range)
{
    range = imp_range_overlap(range, IMP_ANY_LENGTH);
    if (imp_range_is_empty(range))
        return (imp_folded){IMP_ANY_LENGTH, false};
    imp_narrow_variable(f, length, range);
    return (imp_folded){range, false};
}

static imp_folded fold_builtin(imp_folder *f, imp_node *call, imp_folded first, imp_folded last)
{
    const imp_folded opaque = {imp_range_of_type(call->type), false};
    if (!call->first) /* no built-in function is without arguments */
        return opaque;
    switch ((imp_builtin)call->builtin) {
    case IMP_BUILTIN_LEN:
    case IMP_BUILTIN_WRAP:
    case IMP_BUILTIN_IDENTITY:
        return first;
    case IMP_BUILTIN_ARRAY:
        return fold_length(f, call->first, first.range);
    case IMP_BUILTIN_SLICE:
        return fold_length(f, imp_second(call)->next, last.range);
    case IMP_BUILTIN_FIND:
        return (imp_folded){{-1, first.range.high}, first.is_pure && last.is_pure};
    case IMP_BUILTIN_INT:
    case IMP_BUILTIN_REAL:
        return fold_conversion(call, first);
    case IMP_BUILTIN_NONE:
    case IMP_BUILTIN_FIXED:
        return opaque;
    default:
        return imp_takes_reals(call) ? fold_on_reals(call, first, last)
                                     : fold_on_ints(f, call, first, last);
    }
}

/* Apart, and with pointers, so that nested calls take little stack. */
IMP_NOINLINE static imp_folded settle_call(imp_folder *f, imp_node *call, const imp_folded *first,
                                           const imp_folded *last)
{
    return imp_settle(f, call, fold_builtin(f, call, *first, *last));
}

imp_folded imp_fold_call(imp_folder *f, imp_node *node)
{
    imp_folded first = {IMP_ANY_INTEGER, false};
    imp_folded last = first;
    int64_t count = 0;
    for (imp_node *item = node->first; item && item->kind != IMP_NODE_TYPE; item = item->next) {
        last = imp_fold_expression(f, item);
        first = count++ == 0 ? last : first;
    }
    if (node->kind == IMP_NODE_ARRAY)
        return (imp_folded){imp_exactly(count), false};
    return settle_call(f, node, &first, &last);
}
