#include "optimizer/plans/stack_arrays.h"

enum {
    MOST_BYTES = 512, /* for one variable */
    MOST_ARRAYS = 4,  /* only so many of a function's are considered */
};

int64_t imp_constant_length(const imp_node *array)
{
    if (array->kind == IMP_NODE_ARRAY)
        return imp_child_count(array);
    return array->builtin == IMP_BUILTIN_ARRAY && array->first->kind == IMP_NODE_NUMBER
               ? array->first->value
               : 0;
}

static bool is_candidate(const imp_variable *variable)
{
    return variable->is_released && imp_is_number_array(variable->type) && !variable->is_resized;
}

static bool names(const imp_node *node, uint32_t variable)
{
    return node->kind == IMP_NODE_VARIABLE && node->variable == variable;
}

/* Each assignment has one place for its array, so a new one must not be made from the old. */
static bool is_made_from(const imp_node *array, uint32_t variable)
{
    const imp_node *node = array;
    while (node && !names(node, variable))
        node = imp_walk(node, array);
    return node != NULL;
}

bool imp_fits_stack(const imp_function *function, const imp_variable *variable)
{
    uint32_t earlier = 0;
    for (const imp_variable *other = function->variables.items; other < variable; other++)
        earlier += is_candidate(other);
    if (!is_candidate(variable) || earlier >= MOST_ARRAYS)
        return false;
    const uint32_t number = (uint32_t)(variable - function->variables.items);
    int64_t room = MOST_BYTES / variable->type->element->size;
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body)) {
        if (!names(node, number))
            continue;
        if (node->transfer == IMP_TAKE)
            return false;
        if (!imp_is_target(node))
            continue;
        const int64_t length = imp_constant_length(node->next);
        if (length <= 0 || length > room || is_made_from(node->next, number))
            return false;
        room -= length;
    }
    return true;
}
