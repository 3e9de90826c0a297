#include "optimizer/plans/effort.h"

enum {
    MOST_SIMPLE_LOOPS = 64 /* with none inside; each takes LLVM as long as fifty cold statements;
                              -O3 has no limit */
};

uint32_t imp_count_checks(const imp_node *root)
{
    uint32_t count = 0;
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        count += imp_has(node, IMP_MAY_BE_OUT_OF_BOUNDS);
        count += imp_has(node, IMP_MAY_DIVIDE_BY_ZERO);
        count += imp_checks_overflow(node);
    }
    return count;
}

static bool indexes_too_many_arrays(const imp_node *loop)
{
    const imp_node *arrays[IMP_MOST_LOOP_ARRAYS];
    uint32_t count = 0;
    for (const imp_node *node = loop; node; node = imp_walk(node, loop)) {
        if (!imp_is_element_base(node) ||
            (node->kind != IMP_NODE_VARIABLE && node->kind != IMP_NODE_VAR_USE))
            continue;
        uint32_t i = 0;
        while (i < count &&
               (arrays[i]->kind != node->kind || arrays[i]->variable != node->variable))
            i++;
        if (i == IMP_MOST_LOOP_ARRAYS)
            return true;
        if (i == count)
            arrays[count++] = node;
    }
    return false;
}

bool imp_has_crowded_loop(const imp_node *root)
{
    for (const imp_node *node = root; node;
         node = imp_loop_height(node) > 0 ? imp_walk(node, root) : imp_walk_past(node, root)) {
        if (imp_is_loop(node) && imp_loop_height(node) == 1 && indexes_too_many_arrays(node))
            return true;
    }
    return false;
}

bool imp_has_unwieldy_loop(const imp_node *root)
{
    return imp_loop_height(root) > IMP_DEEPEST_NEST || imp_has_crowded_loop(root);
}

bool imp_fits_one_piece(const imp_node *node)
{
    return node->weight <= IMP_LARGEST_WHOLE && !imp_has_unwieldy_loop(node) &&
           imp_count_checks(node) <= IMP_MOST_WHOLE_CHECKS;
}

uint32_t imp_lightest_optimized_loop(const imp_ast *ast, uint32_t optimization)
{
    uint32_t counts[IMP_LARGEST_WHOLE + 1] = {0};
    const imp_node *root = ast->root;
    for (const imp_node *node = root; node && optimization < 3;) {
        const bool is_whole = node->kind == IMP_NODE_FUNCTION && imp_fits_one_piece(node);
        const bool is_simple = imp_is_loop(node) && imp_loop_height(node) == 1;
        if (is_simple && !imp_has(node, IMP_IS_BRIEF) && node->weight <= IMP_LARGEST_WHOLE)
            counts[node->weight]++;
        const bool goes_inside = imp_loop_height(node) > 0 && !imp_is_loop(node) && !is_whole;
        node = goes_inside ? imp_walk(node, root) : imp_walk_past(node, root);
    }
    uint32_t weight = IMP_LARGEST_WHOLE;
    for (uint32_t taken = 0; weight > 0 && taken + counts[weight] <= MOST_SIMPLE_LOOPS; weight--)
        taken += counts[weight];
    return weight + 1;
}
