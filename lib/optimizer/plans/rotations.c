#include "optimizer/plans/rotations.h"

#include "optimizer/folder/rewrites.h"

enum {
    WIDTH = 32
};

/* What the node takes the low 32 bits of; NULL if it does something else. */
static const imp_node *masked_operand(const imp_node *node)
{
    if (node->operation != IMP_OPERATOR_BIT_AND)
        return NULL;
    if (imp_is_constant(imp_second(node), UINT32_MAX))
        return node->first;
    return imp_is_constant(node->first, UINT32_MAX) ? imp_second(node) : NULL;
}

static bool is_rest_of_width(const imp_node *count, const imp_node *other)
{
    if (other->kind == IMP_NODE_NUMBER)
        return other->value >= 0 && imp_is_constant(count, WIDTH - other->value);
    return count->operation == IMP_OPERATOR_SUBTRACT && imp_is_constant(count->first, WIDTH) &&
           imp_repeats(imp_second(count), other);
}

static bool are_halves(const imp_node *right, const imp_node *left, bool is_masked)
{
    if (masked_operand(left))
        left = masked_operand(left);
    else if (!is_masked)
        return false;
    return imp_shifts(right) && right->operation != IMP_OPERATOR_SHIFT_LEFT &&
           left->operation == IMP_OPERATOR_SHIFT_LEFT && imp_repeats(right->first, left->first) &&
           (is_rest_of_width(imp_second(right), imp_second(left)) ||
            is_rest_of_width(imp_second(left), imp_second(right)));
}

const imp_node *imp_rotating_shift(const imp_node *node)
{
    const imp_node *both = masked_operand(node) ? masked_operand(node) : node;
    if (both->operation != IMP_OPERATOR_BIT_OR)
        return NULL;
    if (are_halves(both->first, imp_second(both), both != node))
        return both->first;
    return are_halves(imp_second(both), both->first, both != node) ? imp_second(both) : NULL;
}
