#include "workbench/stack_parser/trace.h"

bool imp_trace(const imp_stack_parse *parse, bool (*visit)(void *data, imp_trace_step step),
               void *data)
{
    imp_pushdown machine;
    bool allocated = imp_pushdown_start(&machine, parse);
    size_t applied = 0;
    for (size_t number = 1; allocated; number++) {
        imp_trace_step step = {number, &machine, imp_pushdown_action(&machine), 0};
        if (step.action == IMP_ACTION_EXPAND) {
            step.rule = imp_stack_parse_rule(parse, applied++);
            step.action = step.rule != 0 ? IMP_ACTION_EXPAND : IMP_ACTION_ERROR;
        }
        if (!visit(data, step) || step.action == IMP_ACTION_ACCEPT ||
            step.action == IMP_ACTION_ERROR)
            break;
        if (step.action == IMP_ACTION_MATCH)
            imp_pushdown_match(&machine);
        else
            allocated = imp_pushdown_expand(&machine, step.rule);
    }
    imp_pushdown_free(&machine);
    return allocated;
}
