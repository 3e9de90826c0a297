#include "front/checker/signatures.h"

bool imp_fits_pattern(const imp_datatype *pattern, const imp_datatype *type)
{
    if (pattern == IMP_ANY_ARRAY || pattern == IMP_ANY_MAP)
        return pattern == IMP_ANY_ARRAY ? imp_is_array(type) : imp_is_map(type);
    return type && (pattern == IMP_ANY_VALUE || imp_converts_to(type, pattern));
}

const imp_datatype *imp_instantiate(const imp_datatype *pattern, const imp_datatype *subject)
{
    if (imp_is_subject(pattern) || pattern == IMP_ITS_TYPE)
        return subject;
    if (pattern == IMP_ITS_ELEMENT)
        return imp_is_container(subject) ? imp_element_type(subject) : IMP_NO_TYPE;
    if (pattern != IMP_ITS_KEY && pattern != IMP_ITS_KEYS)
        return pattern;
    if (!imp_is_map(subject))
        return IMP_NO_TYPE;
    return pattern == IMP_ITS_KEY ? imp_key_type(subject) : subject->keys;
}

const imp_datatype *imp_member_type(const imp_datatype *whole)
{
    return imp_is_map(whole) ? imp_key_type(whole) : imp_element_type(whole);
}

/* An item of `print` needs no text to be made of it. */
static bool is_in_place(imp_builtin builtin, const imp_node *call)
{
    return builtin != IMP_BUILTIN_FIXED || call->parent->kind == IMP_NODE_PRINT ||
           call->parent->kind == IMP_NODE_WRITE;
}

imp_builtin imp_choose_overload(const imp_node *call, const imp_datatype *first_argument)
{
    const uint32_t count = imp_child_count(call);
    imp_builtin best = (imp_builtin)call->builtin;
    if (imp_builtins[best].is_hidden || imp_builtins[best].is_reserved)
        return best;
    int32_t best_score = -1;
    for (imp_builtin each = best; each != IMP_BUILTIN_NONE;
         each = imp_next_builtin_named(call->name->text, each)) {
        const imp_builtin_info *info = &imp_builtins[each];
        const int32_t score = 4 * is_in_place(each, call) + 2 * (info->arity == count) +
                              imp_fits_pattern(info->parameters[0], first_argument);
        best = score > best_score ? each : best;
        best_score = score > best_score ? score : best_score;
    }
    return best;
}
