#include "runtime/library/callers.h"

#include "runtime/library/stacks.h"

#include <unwind.h>

typedef struct search {
    imp_call_mark call;
    imp_stack_extent stack; /* the call's */
    bool is_inside;
} search;

/* A walk that stops early, at code with no unwind tables, leaves `is_inside` true. */
static _Unwind_Reason_Code visit_caller(struct _Unwind_Context *context, void *data)
{
    search *s = data;
    const uintptr_t stack_pointer = _Unwind_GetCFA(context);
    const uintptr_t return_address = _Unwind_GetIP(context);
    const bool is_above = stack_pointer > s->call.frame;
    if (is_above && return_address == s->call.return_address)
        return _URC_END_OF_STACK;
    const bool is_outermost = return_address == 0;
    s->is_inside = !is_outermost && !(is_above && imp_stack_holds(s->stack, stack_pointer));
    return s->is_inside ? _URC_NO_REASON : _URC_END_OF_STACK;
}

bool imp_is_inside_call(imp_call_mark call)
{
    search s = {call, imp_stack_around(call.frame), true};
    _Unwind_Backtrace(visit_caller, &s);
    return s.is_inside;
}
