#include "random/evaluator_internal.h"

#include "random/externs.h"
#include "random/host.h"

#include <stdlib.h>
#include <string.h>

int64_t integer_at(evaluator *e, const imp_node *node, size_t index)
{
    return value_of(e, child_at(node, index)).integer;
}

/* Not inlined, since its array would be in every frame of a deep recursion. */
__attribute__((noinline)) static value call_extern(evaluator *e, const imp_node *call)
{
    value arguments[MOST_EXTERN_PARAMETERS];
    size_t count = 0;
    for (const variable *v = e->variables; v; v = v->next)
        arguments[count++] = v->value;
    const value result = call_host(imp_node_name(call), arguments);
    if (is_named(call, "vet") && host_refuses(result.integer))
        return fail(e, call, IMP_CODE_HOST_FAILED);
    if (is_named(call, "poke")) {
        note(e, "var set by a callback", result.type);
        assign(e, &e->model->globals, POKED_VAR, result);
    }
    return result;
}

static variable *arguments_of(evaluator *e, const imp_node *call, const routine *callee)
{
    variable *arguments = NULL;
    const variable *parameter = callee->declared;
    EACH_CHILD(argument, call)
    {
        const value v =
            converted(e, value_of(e, argument), parameter->value.type, "converted argument");
        note(e, callee->body ? "argument" : "extern argument", v.type);
        assign(e, &arguments, parameter->name, v);
        parameter = parameter->next;
    }
    return arguments;
}

value call_routine(evaluator *e, const imp_node *call)
{
    const routine *callee = routine_named(e->model, imp_node_name(call));
    const routine *caller = e->routine;
    variable *arguments = arguments_of(e, call, callee);
    variable *callers_variables = e->variables;
    e->routine = callee;
    e->variables = arguments;
    if (take_step(e, call) && !callee->body) {
        e->result = call_extern(e, call);
        note(e, "extern result", e->result.type);
    } else if (e->depth == IMP_MAX_CALL_DEPTH) {
        fail(e, call, IMP_CODE_CALL_DEPTH);
    } else if (!e->error) {
        e->depth++;
        execute(e, callee->body);
        e->depth--;
        if (e->error && e->calls_left++ < LISTED_CALLS)
            e->call_offsets[e->calls_left - 1] = imp_node_span(call).start;
    }
    if (is_named(call, "round"))
        note(e, "hidden built-in", callee->result);
    release_all(e, e->variables);
    e->variables = callers_variables;
    e->routine = caller;
    return e->result;
}

/* The array takes its memory before its elements are evaluated. */
static value value_of_list(evaluator *e, const imp_node *node)
{
    int64_t length = 0;
    EACH_CHILD(element, node)
    length++;
    const value array = new_array(e, node, type_of(e->model, e->routine, node), length);
    for (size_t i = 0; i < array.length; i++) {
        const value item = value_of(e, child_at(node, i));
        set_element(array, i, converted(e, item, element_type(array.type), "converted list item"));
    }
    return array;
}

bool check_index(evaluator *e, const imp_node *node, value array, int64_t index)
{
    if (index < 0 || (size_t)index >= array.length) {
        note(e, "index that fails", array.type);
        fail(e, node, IMP_CODE_OUT_OF_BOUNDS);
    }
    return !e->error;
}

static value element_of(evaluator *e, const imp_node *node)
{
    const value array = borrow(e, child_at(node, 0));
    const int64_t index = integer_at(e, node, 1);
    note(e, "index", array.type);
    return check_index(e, node, array, index) ? element_at(array, (size_t)index) : (value){0};
}

value value_of(evaluator *e, const imp_node *node)
{
    switch (imp_node_kind_of(node)) {
    case IMP_NODE_NUMBER:
        return int_value(imp_node_value(node));
    case IMP_NODE_REAL: /* from the text, so that the scanner's rounding is tested too */
        return real_value(strtod(e->sample->source.bytes + imp_node_span(node).start, NULL));
    case IMP_NODE_BOOLEAN:
        return bool_value(imp_node_value(node) != 0);
    case IMP_NODE_STRING:
        return text_value(imp_node_name(node), strlen(imp_node_name(node)));
    case IMP_NODE_VARIABLE:
        return borrow(e, node);
    case IMP_NODE_INDEX:
        return element_of(e, node);
    case IMP_NODE_ARRAY:
        return value_of_list(e, node);
    case IMP_NODE_CALL:
        return routine_named(e->model, imp_node_name(node)) ? call_routine(e, node)
                                                            : call_built_in(e, node);
    default:
        return operate(e, node);
    }
}
