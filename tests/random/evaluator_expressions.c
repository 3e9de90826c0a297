#include "random/evaluator_internal.h"

#include "random/host.h"

#include <string.h>

static bool is_named(const imp_node *node, const char *name)
{
    return imp_node_name(node) && strcmp(imp_node_name(node), name) == 0;
}

int64_t integer_at(evaluator *e, const imp_node *node, size_t index)
{
    return value_of(e, child_at(node, index)).integer;
}

static bool is_built_in(const evaluator *e, const imp_node *node, const char *name)
{
    return imp_node_kind_of(node) == IMP_NODE_CALL && is_named(node, name) &&
           !function_named(e, name);
}

static bool wraps(const evaluator *e, const imp_node *node)
{
    while (node && !is_built_in(e, node, "wrap"))
        node = imp_node_parent(node);
    return node || e->sample->overflow == IMP_OVERFLOW_WRAP;
}

static int64_t fitted(evaluator *e, const imp_node *node, exact result)
{
    if ((result < INT64_MIN || result > INT64_MAX) && !wraps(e, node))
        return fail(e, node, IMP_CODE_OVERFLOW);
    return (int64_t)(uint64_t)result;
}

/* By arithmetic, which is not how any engine does it. */
static int64_t shifted(evaluator *e, const imp_node *node, exact a, exact count)
{
    if (count < 0 || count > 63)
        return fail(e, node, IMP_CODE_SHIFT_COUNT);
    exact power = 1;
    while (count-- > 0)
        power *= 2;
    if (imp_node_operator(node) == IMP_OPERATOR_SHIFT_LEFT)
        return (int64_t)(uint64_t)(a * power);
    if (imp_node_operator(node) == IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED)
        a = (uint64_t)a;
    return (int64_t)(uint64_t)(a / power - (a % power < 0));
}

static int64_t operate(evaluator *e, const imp_node *node)
{
    const exact a = integer_at(e, node, 0);
    switch (imp_node_operator(node)) {
    case IMP_OPERATOR_NEGATE:
        return fitted(e, node, -a);
    case IMP_OPERATOR_BIT_NOT:
        return (int64_t)(-a - 1);
    case IMP_OPERATOR_NOT:
        return !a;
    case IMP_OPERATOR_AND:
        return a && integer_at(e, node, 1);
    case IMP_OPERATOR_OR:
        return a || integer_at(e, node, 1);
    default:
        break;
    }
    const exact b = integer_at(e, node, 1);
    switch (imp_node_operator(node)) {
    case IMP_OPERATOR_ADD:
        return fitted(e, node, a + b);
    case IMP_OPERATOR_SUBTRACT:
        return fitted(e, node, a - b);
    case IMP_OPERATOR_MULTIPLY:
        return fitted(e, node, a * b);
    case IMP_OPERATOR_DIVIDE:
        return b == 0 ? fail(e, node, IMP_CODE_DIVISION_BY_ZERO) : fitted(e, node, a / b);
    case IMP_OPERATOR_REMAINDER:
        return b == 0 ? fail(e, node, IMP_CODE_DIVISION_BY_ZERO) : fitted(e, node, a % b);
    case IMP_OPERATOR_BIT_AND:
        return (int64_t)(a & b);
    case IMP_OPERATOR_BIT_OR:
        return (int64_t)(a | b);
    case IMP_OPERATOR_BIT_XOR:
        return (int64_t)(a ^ b);
    case IMP_OPERATOR_SHIFT_LEFT:
    case IMP_OPERATOR_SHIFT_RIGHT:
    case IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return shifted(e, node, a, b);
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
    default:
        return a >= b;
    }
}

static int64_t call_extern(evaluator *e, const imp_node *call)
{
    if (is_named(call, "tick"))
        return tick();
    const int64_t first = e->variables->value.integer;
    if (is_named(call, "mix"))
        return mix(first, e->variables->next->value.integer);
    return host_refuses(first) ? fail(e, call, IMP_CODE_HOST_FAILED) : vet(first);
}

const imp_node *function_named(const evaluator *e, const char *name)
{
    const imp_node *function = imp_node_first_child(imp_ast_root(e->ast));
    while (function && !is_named(function, name))
        function = imp_node_next_sibling(function);
    return function;
}

int64_t call_function(evaluator *e, const imp_node *call)
{
    const imp_node *part = imp_node_first_child(function_named(e, imp_node_name(call)));
    variable *locals = NULL;
    EACH_CHILD(argument, call)
    {
        assign(e, &locals, imp_node_name(part), value_of(e, argument));
        part = imp_node_next_sibling(part);
    }

    variable *callers = e->variables;
    e->variables = locals;
    if (take_step(e, call) && !part) {
        e->result = call_extern(e, call);
    } else if (e->depth == IMP_MAX_CALL_DEPTH) {
        fail(e, call, IMP_CODE_CALL_DEPTH);
    } else if (!e->error) {
        e->depth++;
        execute(e, part);
        e->depth--;
        if (e->error && e->calls_left++ < LISTED_CALLS)
            e->call_offsets[e->calls_left - 1] = imp_node_span(call).start;
    }
    release_all(e, e->variables);
    e->variables = callers;
    return e->result;
}

static int64_t integer_of_builtin(evaluator *e, const imp_node *call)
{
    const int64_t a = integer_at(e, call, 0);
    if (is_named(call, "wrap"))
        return a;
    if (is_named(call, "abs"))
        return fitted(e, call, a < 0 ? -(exact)a : a);
    const int64_t b = integer_at(e, call, 1);
    return (a < b) == is_named(call, "min") ? a : b;
}

static value value_of_call(evaluator *e, const imp_node *call)
{
    if (function_named(e, imp_node_name(call)))
        return (value){.integer = call_function(e, call)};
    if (is_named(call, "array"))
        return new_array(e, call, integer_at(e, call, 0));
    if (!is_named(call, "len"))
        return (value){.integer = integer_of_builtin(e, call)};
    const value array = value_of(e, child_at(call, 0));
    release(e, array);
    return (value){.integer = (int64_t)array.length};
}

/* The array takes its memory before its elements are evaluated. */
static value value_of_literal(evaluator *e, const imp_node *node)
{
    int64_t length = 0;
    EACH_CHILD(element, node)
    length++;
    const value array = new_array(e, node, length);
    for (size_t i = 0; i < array.length; i++)
        array.elements[i] = integer_at(e, node, i);
    return array;
}

bool check_index(evaluator *e, const imp_node *node, value array, int64_t index)
{
    if (index >= 0 && (size_t)index < array.length)
        return true;
    fail(e, node, IMP_CODE_OUT_OF_BOUNDS);
    return false;
}

static int64_t element_of(evaluator *e, const imp_node *node)
{
    const value array = borrow(e, child_at(node, 0));
    const int64_t index = integer_at(e, node, 1);
    return check_index(e, node, array, index) ? array.elements[index] : 0;
}

value value_of(evaluator *e, const imp_node *node)
{
    switch (imp_node_kind_of(node)) {
    case IMP_NODE_NUMBER:
    case IMP_NODE_BOOLEAN:
        return (value){.integer = imp_node_value(node)};
    case IMP_NODE_VARIABLE:
        return borrow(e, node);
    case IMP_NODE_INDEX:
        return (value){.integer = element_of(e, node)};
    case IMP_NODE_ARRAY:
        return value_of_literal(e, node);
    case IMP_NODE_CALL:
        return value_of_call(e, node);
    default:
        return (value){.integer = operate(e, node)};
    }
}
