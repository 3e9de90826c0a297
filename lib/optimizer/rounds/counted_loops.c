/* What the text of a loop says of how often it runs. */
#include "optimizer/folder/rewrites.h"
#include "optimizer/rounds/lowering.h"

enum {
    MOST_UNROLLED_ITERATIONS = 16,
    HUGE_WEIGHT = 1 << 20,
};

static bool assigns_counter(const imp_node *loop)
{
    for (const imp_node *node = imp_walk(loop, loop); node; node = imp_walk(node, loop)) {
        const imp_node *target = imp_assigned_variable(node);
        if (target && target->variable == loop->first->variable)
            return true;
    }
    return false;
}

const char *imp_obstacle_to_counting(const imp_node *loop)
{
    if (loop->kind != IMP_NODE_FOR)
        return "it does not count its rounds, as a 'for' does";
    return !imp_assigned_variable(loop) || assigns_counter(loop)
               ? "its counter is a 'var', or is assigned in it"
               : NULL;
}

/* Takes the constant terms off a bound. NULL if that leaves nothing. */
static const imp_node *base_of(const imp_node *bound, uint64_t *offset)
{
    if (bound->kind == IMP_NODE_NUMBER) {
        *offset += (uint64_t)bound->value;
        return NULL;
    }
    const bool adds = bound->operation == IMP_OPERATOR_ADD;
    if ((!adds && bound->operation != IMP_OPERATOR_SUBTRACT) ||
        imp_second(bound)->kind != IMP_NODE_NUMBER)
        return bound;
    const uint64_t term = (uint64_t)imp_second(bound)->value;
    *offset += adds ? term : -term;
    return base_of(bound->first, offset);
}

uint64_t imp_most_iterations(const imp_ast *ast, const imp_node *loop)
{
    const imp_for_parts parts = imp_for_parts_of(loop);
    uint64_t offsets[2] = {0};
    const imp_node *first = base_of(parts.first, &offsets[0]);
    const imp_node *last = base_of(parts.last, &offsets[1]);
    if (first && last ? !imp_repeats(first, last) : first != last)
        return UINT64_MAX;
    const uint64_t distance = offsets[1] - offsets[0];
    return ((int64_t)distance < 0 ? -distance : distance) + !ast->excludes_last;
}

bool imp_is_short_loop(const imp_ast *ast, const imp_node *node)
{
    return node->kind == IMP_NODE_FOR && imp_most_iterations(ast, node) <= MOST_UNROLLED_ITERATIONS;
}

uint64_t imp_unrolled_weight(const imp_ast *ast, const imp_node *root, bool may_keep_loops)
{
    uint64_t weight = 0;
    for (const imp_node *node = root; node && weight < HUGE_WEIGHT;
         node = imp_is_loop(node) ? imp_walk_past(node, root) : imp_walk(node, root)) {
        weight++;
        if (imp_is_short_loop(ast, node))
            weight += imp_most_iterations(ast, node) *
                      imp_unrolled_weight(ast, imp_loop_body(node), may_keep_loops);
        else if (imp_is_loop(node))
            weight +=
                may_keep_loops ? imp_unrolled_weight(ast, imp_loop_body(node), true) : HUGE_WEIGHT;
        else if (imp_calls_function(node) && imp_is_small_function(imp_callee(ast, node)))
            weight += imp_unrolled_weight(ast, imp_callee(ast, node)->body, may_keep_loops);
    }
    return weight;
}
