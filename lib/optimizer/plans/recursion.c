#include "optimizer/plans/recursion.h"

enum {
    UNROLLED_RECURSION = 600, /* the nodes that a function may grow to by inlining itself */
    MOST_UNROLLINGS = 4,
};

uint32_t imp_count_unrollings(const imp_function *function)
{
    uint64_t calls = 0;
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body))
        calls += imp_calls_function(node) && node->function == function->index;
    if (calls == 0 || function->body->loop_height > 0)
        return 0;
    uint32_t count = 0;
    uint64_t copies = 1;
    for (uint64_t all = 1; count < MOST_UNROLLINGS; count++) {
        copies *= calls;
        all += copies;
        if (all * function->body->weight > UNROLLED_RECURSION)
            break;
    }
    return count;
}

static bool calls_nothing(const imp_node *root)
{
    const imp_node *node = root;
    while (node && !imp_calls_function(node) && !imp_makes_array(node))
        node = imp_walk(node, root);
    return !node;
}

const imp_node *imp_next_base_case(const imp_function *function, const imp_node *previous)
{
    const imp_node *arm = previous ? previous->next->next : NULL;
    const imp_node *statement = previous ? previous->parent->next : function->body->first;
    if (!arm && statement && statement->kind == IMP_NODE_IF)
        arm = statement->first;
    const imp_node *action = arm && imp_is_arm(arm) ? arm->next->first : NULL;
    return action && action->kind == IMP_NODE_RETURN && calls_nothing(arm) && calls_nothing(action)
               ? arm
               : NULL;
}
