#include "front/checker/synthesis.h"

#include <string.h>

imp_node *imp_new_node(imp_checker *c, imp_node_kind kind, const imp_datatype *type, imp_span span)
{
    imp_node *node = imp_ast_allocate_node(c->ast, kind);
    if (node) {
        node->type = type;
        node->span = span;
    }
    c->has_added_nodes = true;
    return node;
}

imp_node *imp_new_number(imp_checker *c, int64_t value, imp_span span)
{
    imp_node *number = imp_new_node(c, IMP_NODE_NUMBER, IMP_INT, span);
    if (number)
        number->value = value;
    return number;
}

void imp_make_call(imp_checker *c, imp_node *node, imp_builtin builtin)
{
    const char *text = imp_builtins[builtin].name;
    const imp_name *name = imp_ast_intern(c->ast, text, strlen(text));
    if (!name)
        return;
    node->kind = IMP_NODE_CALL;
    node->name = name;
    node->builtin = (uint8_t)builtin;
    if (c->function && imp_calls_runtime(node))
        imp_note_builtin(c->ast, builtin);
}

imp_node *imp_new_call(imp_checker *c, imp_builtin builtin, const imp_datatype *type, imp_span span)
{
    imp_node *call = imp_new_node(c, IMP_NODE_CALL, type, span);
    if (call)
        imp_make_call(c, call, builtin);
    return call && call->name ? call : NULL;
}

imp_node *imp_new_zero(imp_checker *c, const imp_datatype *type, imp_span span)
{
    if (imp_is_composite(type))
        return imp_new_call(c, IMP_BUILTIN_ZERO, type, span);
    imp_node *zero = imp_new_number(c, 0, span);
    if (zero && type)
        imp_replace_by_constant(zero, type, 0);
    return zero;
}

imp_node *imp_new_use(imp_checker *c, const imp_node *variable, imp_span span)
{
    imp_node *use =
        variable ? imp_new_node(c, (imp_node_kind)variable->kind, variable->type, span) : NULL;
    if (use) {
        use->name = variable->name;
        use->variable = variable->variable;
    }
    return use;
}

imp_node *imp_adopt(imp_node *parent, imp_node *child)
{
    if (!parent || !child)
        return NULL;
    imp_node **end = &parent->first;
    while (*end)
        end = &(*end)->next;
    *end = child;
    child->parent = parent;
    child->next = NULL;
    return parent;
}
