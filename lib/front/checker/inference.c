#include "front/checker/inference.h"

imp_typing *imp_typing_of(imp_typing *typings, uint32_t variable)
{
    while (typings[variable].leader != variable) {
        typings[variable].leader = typings[typings[variable].leader].leader;
        variable = typings[variable].leader;
    }
    return &typings[variable];
}

const imp_datatype *imp_type_of_leaf(const imp_node *leaf)
{
    switch (imp_value_kind_of(leaf)) {
    case IMP_NODE_NUMBER:
        return IMP_INT;
    case IMP_NODE_REAL:
        return IMP_REAL;
    case IMP_NODE_BOOLEAN:
        return IMP_BOOL;
    case IMP_NODE_STRING:
        return IMP_TEXT;
    case IMP_NODE_VAR_USE: /* which got its type with its meaning */
        return leaf->type;
    case IMP_NODE_VARIABLE:
    case IMP_NODE_INDEX:
    case IMP_NODE_ARRAY:
    case IMP_NODE_UNARY:
    case IMP_NODE_BINARY:
    case IMP_NODE_CALL:
        break;
    }
    IMP_UNREACHABLE();
}

const imp_datatype *imp_type_of_call(const imp_ast *ast, const imp_node *call)
{
    if (imp_calls_function(call))
        return imp_callee(ast, call) && !imp_callee(ast, call)->result_has_error
                   ? imp_callee(ast, call)->result
                   : IMP_NO_TYPE;
    if (call->builtin == IMP_BUILTIN_ARRAY)
        return call->first && imp_second(call) ? imp_second(call)->type : IMP_INT->array;
    return imp_builtin_of(call)->result;
}

/* Whether the node is of reals if any operand is, and otherwise of ints. */
static bool follows_operands(const imp_node *node)
{
    if (node->kind == IMP_NODE_UNARY || node->kind == IMP_NODE_BINARY)
        return imp_family_of(node) == IMP_ARITHMETIC;
    return node->kind == IMP_NODE_ARRAY || imp_builtin_of(node)->keeps_type;
}

/* For a node whose type does not follow its operands. */
static const imp_datatype *type_of_operand(const imp_ast *ast, const imp_typing *typings,
                                           const imp_node *node)
{
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_VARIABLE:
        return typings[node->variable].type;
    case IMP_NODE_INDEX: /* what no assignment makes an array is taken for one of ints */
        return imp_element_type(type_of_operand(ast, typings, node->first)) == IMP_REAL ? IMP_REAL
                                                                                        : IMP_INT;
    case IMP_NODE_CALL:
        return imp_type_of_call(ast, node);
    case IMP_NODE_UNARY:
    case IMP_NODE_BINARY:
        return imp_family_of(node) == IMP_BITWISE ? IMP_INT : IMP_BOOL;
    case IMP_NODE_NUMBER:
    case IMP_NODE_REAL:
    case IMP_NODE_BOOLEAN:
    case IMP_NODE_STRING:
    case IMP_NODE_VAR_USE:
        return imp_type_of_leaf(node);
    case IMP_NODE_ARRAY:
        break;
    }
    IMP_UNREACHABLE();
}

/* The search keeps its own stack, since one variable may wait for any number of others. */
typedef struct visit {
    const imp_node *target; /* of the first assignment; NULL if there is none to look at */
    const imp_node *resume_at;
    struct visit *waiter;
    bool is_started;
    bool has_real;
} visit;

static visit *start(visit *started, visit *waiter)
{
    *started = (visit){started->target, started->target->next, waiter, true, false};
    return started;
}

static const imp_datatype *type_of_value(const imp_ast *ast, const imp_typing *typings,
                                         const visit *done)
{
    const imp_node *value = done->target->next;
    if (!follows_operands(value))
        return type_of_operand(ast, typings, value);
    if (value->kind == IMP_NODE_ARRAY)
        return done->has_real ? IMP_REAL->array : IMP_INT->array;
    return done->has_real ? IMP_REAL : IMP_INT;
}

static void search_from(const imp_ast *ast, imp_typing *typings, visit *visits, visit *current)
{
    while (current) {
        const imp_node *node = current->resume_at;
        const imp_node *name = node->kind == IMP_NODE_INDEX ? node->first : node;
        visit *needed = name->kind == IMP_NODE_VARIABLE ? &visits[name->variable] : NULL;
        if (needed && needed->target && !needed->is_started) {
            current = start(needed, current);
        } else if (follows_operands(node)) {
            current->resume_at = imp_walk(node, current->target->next);
        } else {
            current->has_real |= type_of_operand(ast, typings, node) == IMP_REAL;
            current->resume_at = imp_walk_past(node, current->target->next);
        }
        if (!current->resume_at) {
            typings[current->target->variable].type = type_of_value(ast, typings, current);
            current = current->waiter;
        }
    }
}

static void find_first_assignments(const imp_node *body, imp_typing *typings, visit *visits)
{
    for (const imp_node *node = body; node;) {
        const imp_node *target = imp_assigned_variable(node);
        imp_typing *typing = target ? &typings[target->variable] : NULL;
        if (typing && !typing->type && !visits[target->variable].target) {
            typing->reason = target->span;
            if (node->kind == IMP_NODE_ASSIGN)
                visits[target->variable].target = target;
            else
                typing->type = IMP_INT;
        }
        node = imp_kind_of(node)->has_statements ? imp_walk(node, body) : imp_walk_past(node, body);
    }
}

/* A parameter's type is written, and the host may give one to a variable of the main block. */
static imp_typing given_typing(imp_checker *c, uint32_t index)
{
    imp_variable *variable = &c->function->variables.items[index];
    const imp_host_name *host = c->function->name || !c->ast->is_typed
                                    ? NULL
                                    : imp_options_host_name(c->options, variable->name);
    if (!host || !host->type)
        return (imp_typing){index, variable->type, variable->first_use, variable->has_error};
    variable->is_borrowed = imp_is_array(host->type);
    return (imp_typing){index, host->type, IMP_NOWHERE, false};
}

imp_typing *imp_infer_types(imp_checker *c)
{
    const imp_allocator *allocator = &c->ast->allocator;
    const size_t count = c->function->variables.count;
    visit *visits = imp_allocate(allocator, count, sizeof *visits);
    imp_typing *typings = visits ? imp_allocate(allocator, count, sizeof *typings) : NULL;
    for (uint32_t i = 0; typings && i < count; i++)
        typings[i] = given_typing(c, i);
    if (typings)
        find_first_assignments(c->function->body, typings, visits);
    for (uint32_t i = 0; typings && i < count; i++) {
        if (visits[i].target && !visits[i].is_started)
            search_from(c->ast, typings, visits, start(&visits[i], NULL));
    }
    imp_deallocate(allocator, visits);
    return typings;
}
