#include "random/evaluator_internal.h"

#include <stdlib.h>

static const imp_node *child_of_kind(const imp_node *node, imp_node_kind kind)
{
    const imp_node *child = imp_node_first_child(node);
    while (child && imp_node_kind_of(child) != kind)
        child = imp_node_next_sibling(child);
    return child;
}

static imp_type type_named_by(const imp_node *word, bool is_array)
{
    return type_from_word(word ? imp_node_name(word) : "int", is_array);
}

static void declare(model *m, routine *r, const imp_node *name, imp_type type)
{
    assign(&(evaluator){.model = m}, &r->declared, imp_node_name(name), (value){.type = type});
}

routine *new_routine(model *m, const imp_node *node)
{
    routine *r = calloc(1, sizeof *r);
    REQUIRE(r);
    r->node = node;
    r->body = imp_node_kind_of(node) == IMP_NODE_BLOCK ? node : child_of_kind(node, IMP_NODE_BLOCK);
    r->result = type_named_by(child_of_kind(node, IMP_NODE_TYPE), false);
    EACH_CHILD(child, node)
    {
        const imp_node_kind kind = imp_node_kind_of(child);
        if (kind == IMP_NODE_PARAMETER || kind == IMP_NODE_ARRAY_PARAMETER)
            declare(m, r, child, type_named_by(child_at(child, 0), kind != IMP_NODE_PARAMETER));
    }
    return r;
}

static const variable *declaration_of(const model *m, const routine *r, const imp_node *name)
{
    const variable *global = find_variable(m->globals, imp_node_name(name));
    return global || !r ? global : find_variable(r->declared, imp_node_name(name));
}

/* A variable has the type of its first assignment in the text. */
void declare_variables(model *m, routine *r, const imp_node *node)
{
    const imp_node_kind kind = imp_node_kind_of(node);
    if (kind != IMP_NODE_ASSIGN && kind != IMP_NODE_READ) {
        EACH_CHILD(child, node)
        declare_variables(m, r, child);
        return;
    }
    const imp_node *target = child_at(node, 0);
    if (imp_node_kind_of(target) == IMP_NODE_VARIABLE && !declaration_of(m, r, target))
        declare(m, r, target,
                kind == IMP_NODE_READ ? IMP_TYPE_INT : type_of(m, r, child_at(node, 1)));
}

/* The main block has the name NULL. */
const routine *routine_named(const model *m, const char *name)
{
    const routine *r = m->routines;
    while (r && !(name ? is_named(r->node, name) : r->node == r->body))
        r = r->next;
    return r;
}

bool is_built_in(const model *m, const imp_node *node, const char *name)
{
    return imp_node_kind_of(node) == IMP_NODE_CALL && is_named(node, name) &&
           !routine_named(m, name);
}

static imp_type widest_child(const model *m, const routine *r, const imp_node *node)
{
    EACH_CHILD(child, node)
    {
        if (type_of(m, r, child) == IMP_TYPE_REAL)
            return IMP_TYPE_REAL;
    }
    return IMP_TYPE_INT;
}

static imp_type type_of_call(const model *m, const routine *r, const imp_node *call)
{
    const routine *callee = routine_named(m, imp_node_name(call));
    if (callee)
        return callee->result;
    if (is_named(call, "array"))
        return type_named_by(child_at(call, 1), true);
    if (is_named(call, "slice"))
        return IMP_TYPE_TEXT;
    if (is_named(call, "len") || is_named(call, "find") || is_named(call, "int"))
        return IMP_TYPE_INT;
    if (is_named(call, "wrap") || is_named(call, "abs") || is_named(call, "min") ||
        is_named(call, "max"))
        return widest_child(m, r, call);
    return IMP_TYPE_REAL;
}

static bool gives_bool(imp_operator operation)
{
    return operation == IMP_OPERATOR_NOT ||
           (operation >= IMP_OPERATOR_EQUAL && operation <= IMP_OPERATOR_OR);
}

imp_type type_of(const model *m, const routine *r, const imp_node *node)
{
    switch (imp_node_kind_of(node)) {
    case IMP_NODE_REAL:
        return IMP_TYPE_REAL;
    case IMP_NODE_BOOLEAN:
        return IMP_TYPE_BOOL;
    case IMP_NODE_STRING:
        return IMP_TYPE_TEXT;
    case IMP_NODE_VARIABLE: {
        const variable *declared = declaration_of(m, r, node);
        return declared ? declared->value.type : IMP_TYPE_INT;
    }
    case IMP_NODE_INDEX:
        return element_type(type_of(m, r, child_at(node, 0)));
    case IMP_NODE_ARRAY:
        return widest_child(m, r, node) == IMP_TYPE_REAL ? IMP_TYPE_REAL_ARRAY : IMP_TYPE_INT_ARRAY;
    case IMP_NODE_CALL:
        return type_of_call(m, r, node);
    default:
        return gives_bool(imp_node_operator(node)) ? IMP_TYPE_BOOL : widest_child(m, r, node);
    }
}
