#include "front/ast/node.h"

#include <string.h>

imp_node_kind imp_node_kind_of(const imp_node *node)
{
    return node ? (imp_node_kind)node->kind : IMP_NODE_PROGRAM;
}

imp_span imp_node_span(const imp_node *node)
{
    return node ? node->span : (imp_span){0};
}

const imp_node *imp_node_parent(const imp_node *node)
{
    return node ? node->parent : NULL;
}

const imp_node *imp_node_first_child(const imp_node *node)
{
    return node ? node->first : NULL;
}

const imp_node *imp_node_next_sibling(const imp_node *node)
{
    return node ? node->next : NULL;
}

const char *imp_node_name(const imp_node *node)
{
    return node && imp_has_name(node) ? node->name->text : NULL;
}

int64_t imp_node_value(const imp_node *node)
{
    return node && imp_kind_of(node)->payload == IMP_HOLDS_INTEGER ? node->value : 0;
}

double imp_node_real(const imp_node *node)
{
    return node && node->kind == IMP_NODE_REAL ? imp_slot_to_real(node->value) : 0;
}

imp_type imp_node_type(const imp_node *node)
{
    return imp_public_type(node ? node->type : IMP_NO_TYPE);
}

imp_operator imp_node_operator(const imp_node *node)
{
    return node ? (imp_operator)node->operation : IMP_OPERATOR_NONE;
}

imp_for_parts imp_for_parts_of(const imp_node *loop)
{
    imp_node *first = imp_second(loop);
    imp_node *last = first->next->next;
    return (imp_for_parts){loop->first, first, first->next, last, last->next};
}

imp_node *imp_loop_body(const imp_node *loop)
{
    switch (imp_loop_kind_of(loop)) {
    case IMP_NODE_WHILE:
        return imp_second(loop);
    case IMP_NODE_FOR:
        return imp_for_parts_of(loop).body;
    }
    IMP_UNREACHABLE();
}

const imp_node *imp_repeated_part(const imp_node *loop)
{
    switch (imp_loop_kind_of(loop)) {
    case IMP_NODE_WHILE:
        return loop;
    case IMP_NODE_FOR:
        return imp_loop_body(loop);
    }
    IMP_UNREACHABLE();
}

uint32_t imp_child_count(const imp_node *node)
{
    uint32_t count = 0;
    IMP_EACH_CHILD (child, node)
        count++;
    return count;
}

/* Operators on bits share their levels of precedence with those of arithmetic. */
static imp_operator_family chain_family(const imp_node *link)
{
    return imp_family_of(link) == IMP_BITWISE ? IMP_ARITHMETIC : imp_family_of(link);
}

bool imp_continues_chain(const imp_node *link)
{
    return link->first->kind == IMP_NODE_BINARY &&
           chain_family(link->first) == chain_family(link) &&
           imp_family_of(link) != IMP_COMPARISON && imp_family_of(link) != IMP_MEMBERSHIP;
}

void imp_raise_nesting(imp_node *parent, const imp_node *child)
{
    const bool in_parentheses = parent->kind == IMP_NODE_BINARY && child->kind == IMP_NODE_BINARY &&
                                !(child == parent->first && imp_continues_chain(parent));
    const bool in_braces = parent->kind == IMP_NODE_BLOCK && child->kind == IMP_NODE_BLOCK;
    const uint32_t nesting =
        child->nesting + (in_parentheses || in_braces || imp_kind_of(parent)->nests);
    parent->nesting = nesting > parent->nesting ? nesting : parent->nesting;
}

imp_node *imp_lowest_link(const imp_node *top)
{
    while (imp_continues_chain(top))
        top = top->first;
    return (imp_node *)top;
}

const imp_datatype *imp_subject_type(const imp_node *node)
{
    const imp_datatype *const *pattern = imp_builtin_of(node)->parameters;
    IMP_EACH_CHILD (argument, node) {
        if (imp_is_subject(*pattern++))
            return argument->type;
    }
    return node->type;
}

static void fill(imp_node *place, imp_node contents)
{
    contents.parent = place->parent;
    contents.next = place->next;
    *place = contents;
    IMP_EACH_CHILD (child, place)
        child->parent = place;
}

void imp_replace_by_descendant(imp_node *node, const imp_node *descendant)
{
    fill(node, *descendant);
}

void imp_replace_by_constant(imp_node *node, const imp_datatype *type, int64_t value)
{
    IMP_ASSERT(imp_is_number(type) || type == IMP_BOOL);
    const imp_node_kind number = type == IMP_REAL ? IMP_NODE_REAL : IMP_NODE_NUMBER;
    fill(node, (imp_node){.kind = (uint8_t)(type == IMP_BOOL ? IMP_NODE_BOOLEAN : number),
                          .value = value,
                          .type = type,
                          .span = node->span,
                          .weight = 1});
}

void imp_push_down(imp_node *node, imp_node *child, imp_node_kind kind)
{
    fill(child, *node);
    fill(node, (imp_node){.kind = (uint8_t)kind, .first = child, .span = child->span});
}

/* The node's own children are done, so it adds itself to its parent. */
static void add_to_parent(const imp_node *node)
{
    imp_node *parent = node->parent;
    parent->weight += node->weight;
    if (!imp_kind_of(node)->has_statements)
        return;
    const uint32_t height = node->loop_height + imp_is_loop(parent);
    parent->loop_height = height > parent->loop_height ? height : parent->loop_height;
}

void imp_measure(imp_node *root)
{
    for (imp_node *node = root;;) {
        node->weight = 1;
        if (imp_kind_of(node)->has_statements)
            node->loop_height = imp_is_loop(node);
        if (node->first) {
            node = node->first;
            continue;
        }
        for (; node != root && !node->next; node = node->parent)
            add_to_parent(node);
        if (node == root)
            return;
        add_to_parent(node);
        node = node->next;
    }
}

bool imp_searches_short_list(const imp_node *node)
{
    enum {
        MOST_ITEMS = 32
    };
    if (node->builtin != IMP_BUILTIN_HAS_ELEMENT || imp_second(node)->kind != IMP_NODE_ARRAY ||
        imp_second(node)->type->element != node->first->type)
        return false;
    uint32_t count = 0;
    IMP_EACH_CHILD (item, imp_second(node)) {
        if ((item->type != IMP_INT && item->kind != IMP_NODE_STRING) || ++count > MOST_ITEMS)
            return false;
    }
    return count > 0;
}
