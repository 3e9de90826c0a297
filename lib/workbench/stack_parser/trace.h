/* Replays a parse one step at a time. */
#ifndef IMP_WORKBENCH_STACK_PARSER_TRACE_H
#define IMP_WORKBENCH_STACK_PARSER_TRACE_H

#include "workbench/stack_parser/machine.h"

typedef struct imp_trace_step {
    size_t number;               /* from 1 */
    const imp_pushdown *machine; /* before the action */
    imp_action action;
    uint32_t rule; /* of an expansion */
} imp_trace_step;

/* Calls `visit` until it returns false or the steps end. False if there is no memory. */
bool imp_trace(const imp_stack_parse *parse, bool (*visit)(void *data, imp_trace_step step),
               void *data);

#endif
