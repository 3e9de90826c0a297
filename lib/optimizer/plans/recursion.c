#include "optimizer/plans/recursion.h"

#include "optimizer/plans/growth.h"

enum {
    UNROLLED_RECURSION = 600, /* the nodes that a function may grow to by inlining itself */
    MOST_UNROLLINGS = 4,
};

static bool is_small_recursion(const imp_function *function)
{
    const imp_node *body = function->body;
    if (function->call_height != IMP_UNBOUNDED_CALLS || imp_loop_height(body) > 0 ||
        body->weight > UNROLLED_RECURSION / 2 || function->frame.is_bulky)
        return false;
    const imp_node *node = body;
    while (node && !(imp_calls_function(node) && node->name == function->name))
        node = imp_walk(node, body);
    return node != NULL;
}

uint32_t imp_count_small_recursions(const imp_ast *ast)
{
    uint32_t count = 0;
    for (size_t i = 0; i < ast->functions.count; i++)
        count += is_small_recursion(&ast->functions.items[i]);
    return count;
}

uint32_t imp_count_unrollings(const imp_ast *ast, const imp_function *function,
                              uint32_t small_recursions)
{
    if (!is_small_recursion(function))
        return 0;
    const imp_node *body = function->body;
    uint64_t calls = 0;
    uint64_t size = body->weight; /* of a copy, with the other functions that it may inline */
    for (const imp_node *node = body; node; node = imp_walk(node, body)) {
        if (imp_calls_function(node) && node->name == function->name)
            calls++;
        else if (imp_calls_function(node))
            size += imp_inlined_size(imp_callee(ast, node));
    }
    const uint64_t limit = imp_growth_limit(body->weight, small_recursions);
    uint32_t count = 0;
    uint64_t copies = 1;
    for (uint64_t growth = 0; count < MOST_UNROLLINGS; count++) {
        copies *= calls;
        growth += copies * size;
        if (size + growth > UNROLLED_RECURSION || growth > limit)
            break;
    }
    return count;
}

/* Nor does it take or give anything that has an owner. */
static bool calls_nothing(const imp_node *root)
{
    const imp_node *node = root;
    while (node && !imp_has_effect(node) && node->transfer == IMP_BORROW)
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
