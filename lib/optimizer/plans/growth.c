#include "optimizer/plans/growth.h"

#include "optimizer/plans/effort.h"
#include "optimizer/rounds/round.h"

enum {
    GROWTH_FACTOR = 2,
    ALLOWANCE = 2000,
    NODES_PER_CHECK = 3,
    HEAVIEST_FORCED = 120,
};

uint64_t imp_growth_limit(uint64_t weight, uint32_t sharers)
{
    return GROWTH_FACTOR * weight + ALLOWANCE / (sharers > 0 ? sharers : 1);
}

/* A function with a call or a loop may itself have grown by the time that it is inlined. */
uint32_t imp_inlined_size(const imp_function *callee)
{
    const imp_node *body = callee->body;
    if (!body)
        return 0;
    if (callee->call_height > 0 || imp_loop_height(body) > 0 || body->weight > IMP_LARGEST_COPY)
        return IMP_LARGEST_COPY;
    const uint32_t size = body->weight + NODES_PER_CHECK * imp_count_checks(body);
    return size < IMP_LARGEST_COPY ? size : IMP_LARGEST_COPY;
}

bool imp_deserves_inlining(const imp_node *call, const imp_function *callee)
{
    return callee->body && callee->call_height <= 1 && imp_loop_height(callee->body) == 0 &&
           callee->body->weight <= HEAVIEST_FORCED && !callee->releases_variables &&
           imp_is_inner_loop(call);
}

/* A loop that is not short leaves what is inside it to be counted for itself. */
static bool copies_code(const imp_ast *ast, const imp_node *body)
{
    const imp_node *node = body;
    while (node && !imp_calls_function(node) && !imp_is_short_loop(ast, node))
        node = imp_is_loop(node) ? imp_walk_past(node, body) : imp_walk(node, body);
    return node != NULL;
}

uint32_t imp_count_growing_loops(const imp_ast *ast)
{
    uint32_t count = 0;
    const imp_node *root = ast->root;
    for (const imp_node *node = root; node;
         node = imp_loop_height(node) > 0 ? imp_walk(node, root) : imp_walk_past(node, root))
        count += node->kind == IMP_NODE_FOR && copies_code(ast, imp_loop_body(node));
    return count;
}
