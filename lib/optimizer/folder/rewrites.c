#include "optimizer/folder/rewrites.h"

#include "base/ranges/range.h"

enum {
    HEAVIEST_REPEAT = 32
};

void imp_make_empty(imp_node *statement)
{
    imp_replace_by_descendant(statement,
                              &(imp_node){.kind = IMP_NODE_BLOCK, .span = statement->span});
}

static bool same_shape(const imp_node *a, const imp_node *b)
{
    if (a->kind != b->kind || a->operation != b->operation || imp_has_effect(a) ||
        a->transfer != b->transfer || imp_makes_array(a) ||
        imp_has(a, IMP_OVERFLOW_FAILS) != imp_has(b, IMP_OVERFLOW_FAILS) ||
        a->builtin != b->builtin ||
        (a->kind != IMP_NODE_BINARY && a->value != b->value)) /* or the name */
        return false;
    for (a = a->first, b = b->first; a && b; a = a->next, b = b->next) {
        if (!same_shape(a, b))
            return false;
    }
    return true;
}

bool imp_repeats(const imp_node *first, const imp_node *again)
{
    return first->weight <= HEAVIEST_REPEAT && same_shape(first, again);
}

static void simplify_unary(imp_node *node)
{
    imp_node *operand = node->first;
    if (operand->operation == node->operation && !imp_checks_overflow(operand)) {
        imp_replace_by_descendant(node, operand->first);
    } else if (node->operation == IMP_OPERATOR_NOT && operand->kind == IMP_NODE_BINARY &&
               imp_family_of(operand) == IMP_COMPARISON && !imp_takes_reals(operand) &&
               !imp_is_aggregate(operand->first->type)) { /* a NaN has no order */
        operand->operation = (uint8_t)imp_operator_of(operand)->opposite;
        imp_replace_by_descendant(node, operand);
    }
}

/* x + 0, 1 * x, c and true. */
static void drop_neutral(imp_node *node)
{
    const imp_operator_info *info = imp_operator_of(node);
    if (info->neutral == IMP_NO_NEUTRAL)
        return;
    const int64_t neutral = info->neutral == IMP_NEUTRAL_ONE;
    if (imp_is_constant(imp_second(node), neutral))
        imp_replace_by_descendant(node, node->first);
    else if ((info->commutes || info->family == IMP_LOGIC) && imp_is_constant(node->first, neutral))
        imp_replace_by_descendant(node, imp_second(node));
}

void imp_simplify(imp_node *operation)
{
    if (operation->kind == IMP_NODE_BINARY)
        drop_neutral(operation);
    else if (imp_family_of(operation) != IMP_BITWISE)
        simplify_unary(operation);
}
