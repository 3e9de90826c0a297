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

bool is_named(const imp_node *node, const char *name)
{
    return imp_node_name(node) && strcmp(imp_node_name(node), name) == 0;
}

void note(const evaluator *e, const char *feature, imp_type type)
{
    if (!e->error)
        usage_note(e->sample->used, feature, type);
}

/* An error of a binary operation is at its operator. */
value fail(evaluator *e, const imp_node *node, imp_code code)
{
    if (e->error)
        return (value){0};
    e->error = code;
    e->error_offset = imp_node_span(node).start;
    if (imp_node_kind_of(node) == IMP_NODE_BINARY) {
        const uint32_t end = imp_node_span(child_at(node, 0)).end;
        e->error_offset = end + (uint32_t)strspn(e->sample->source.bytes + end, " )");
    }
    return (value){0};
}

bool take_step(evaluator *e, const imp_node *node)
{
    if (e->steps == e->sample->max_steps)
        fail(e, node, IMP_CODE_STEP_LIMIT);
    e->steps += !e->error;
    return !e->error;
}

/* The limit of memory holds for executions, and not for declarations. */
value new_array(evaluator *e, const imp_node *node, imp_type type, int64_t length)
{
    const size_t size = element_size(type);
    if (length < 0)
        fail(e, node, IMP_CODE_NEGATIVE_LENGTH);
    if (e->routine && (exact)length * size + e->memory > e->sample->max_memory) {
        note(e, "array over the memory limit", type);
        fail(e, node, IMP_CODE_MEMORY_LIMIT);
    }
    if (e->error)
        return (value){0};
    const value array = {type, true, .data = calloc((size_t)length + 1, size),
                         .length = (size_t)length};
    REQUIRE(array.data);
    e->memory += size * array.length;
    return array;
}

void release(evaluator *e, value v)
{
    if (v.is_owned) {
        e->memory -= element_size(v.type) * v.length;
        free(v.data);
    }
}

static variable **place_of(variable **list, const char *name)
{
    while (*list && strcmp((*list)->name, name) != 0)
        list = &(*list)->next;
    return list;
}

variable *find_variable(variable *list, const char *name)
{
    return *place_of(&list, name);
}

variable *assign(evaluator *e, variable **list, const char *name, value v)
{
    variable **place = place_of(list, name);
    if (!*place)
        *place = calloc(1, sizeof **place);
    REQUIRE(*place);
    release(e, (*place)->value);
    (*place)->name = name;
    (*place)->value = v;
    return *place;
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
    const variable *found = find_variable(e->model->globals, imp_node_name(node));
    if (found)
        note(e, imp_node_kind_of(found->declaration) == IMP_NODE_VAR ? "var" : "const",
             found->value.type);
    else
        found = find_variable(e->variables, imp_node_name(node));
    if (!found)
        return fail(e, node, IMP_CODE_UNASSIGNED);
    value borrowed = found->value;
    borrowed.is_owned = false;
    return borrowed;
}
