#include "random/evaluator_internal.h"

#include <stdlib.h>
#include <string.h>

const imp_node *child_at(const imp_node *node, size_t index)
{
    const imp_node *child = imp_node_first_child(node);
    for (; index > 0; index--)
        child = imp_node_next_sibling(child);
    return child;
}

/* An error of a binary operation is at its operator. */
int64_t fail(evaluator *e, const imp_node *node, imp_code code)
{
    if (e->error)
        return 0;
    e->error = code;
    e->error_offset = imp_node_span(node).start;
    if (imp_node_kind_of(node) == IMP_NODE_BINARY) {
        const uint32_t end = imp_node_span(child_at(node, 0)).end;
        e->error_offset = end + (uint32_t)strspn(e->sample->source.bytes + end, " )");
    }
    return 0;
}

bool take_step(evaluator *e, const imp_node *node)
{
    if (e->steps == e->sample->max_steps)
        fail(e, node, IMP_CODE_STEP_LIMIT);
    e->steps += !e->error;
    return !e->error;
}

value new_array(evaluator *e, const imp_node *node, int64_t length)
{
    if (length < 0)
        fail(e, node, IMP_CODE_NEGATIVE_LENGTH);
    if ((exact)length * 8 + e->memory > e->sample->max_memory)
        fail(e, node, IMP_CODE_MEMORY_LIMIT);
    if (e->error)
        return (value){0};
    const value array = {0, calloc((size_t)length + 1, sizeof(int64_t)), (size_t)length, true};
    REQUIRE(array.elements);
    e->memory += 8 * array.length;
    return array;
}

void release(evaluator *e, value v)
{
    if (v.is_owned) {
        e->memory -= 8 * v.length;
        free(v.elements);
    }
}

static variable **place_of(variable **list, const char *name)
{
    while (*list && strcmp((*list)->name, name) != 0)
        list = &(*list)->next;
    return list;
}

void assign(evaluator *e, variable **list, const char *name, value v)
{
    variable **place = place_of(list, name);
    if (!*place)
        *place = calloc(1, sizeof **place);
    REQUIRE(*place);
    release(e, (*place)->value);
    (*place)->name = name;
    (*place)->value = v;
}

void release_all(evaluator *e, variable *list)
{
    while (list) {
        variable *next = list->next;
        release(e, list->value);
        free(list);
        list = next;
    }
}

value borrow(evaluator *e, const imp_node *node)
{
    const variable *found = *place_of(&e->variables, imp_node_name(node));
    if (!found)
        return (value){.integer = fail(e, node, IMP_CODE_UNASSIGNED)};
    return (value){found->value.integer, found->value.elements, found->value.length, false};
}
