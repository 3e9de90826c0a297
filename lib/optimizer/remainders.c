/* Idiom recognition: IMP has no remainder, so people write a - a / b * b, and test for
 * a = a / b * b. Each becomes one operation.
 *
 * It assumes that a and b give the same value each time that they are written, which holds when
 * they call nothing. The product lies between 0 and a, so neither it nor the difference can
 * overflow: only the division can fail, and the remainder takes over its errors and position. */
#include "optimizer/remainders.h"

#include "optimizer/folder/rewrites.h"

static bool is_operation(const imp_node *node, imp_operator operation)
{
    return node->operation == operation;
}

/* The division in `a / b * b` or `b * (a / b)`. */
static imp_node *division_in_multiple(const imp_node *product)
{
    if (!is_operation(product, IMP_OPERATOR_MULTIPLY) || product->type != IMP_INT)
        return NULL;
    imp_node *left = product->first;
    imp_node *right = left->next;
    if (is_operation(left, IMP_OPERATOR_DIVIDE) && imp_repeats(imp_second(left), right))
        return left;
    return is_operation(right, IMP_OPERATOR_DIVIDE) && imp_repeats(left, imp_second(right)) ? right
                                                                                            : NULL;
}

/* Turns `product`, a multiple, into the remainder of `dividend` by the divisor that it evaluates
 * first. */
static void make_remainder(imp_node *product, imp_node *division, const imp_node *dividend)
{
    imp_node *divisor = division == product->first ? imp_second(division) : product->first;
    imp_replace_by_descendant(division->first, dividend);
    division->first->next = divisor;
    divisor->next = NULL;
    division->operation = IMP_OPERATOR_REMAINDER;
    division->span = product->parent->span;
    imp_replace_by_descendant(product, division);
}

static void find_remainder(imp_node *node)
{
    imp_node *left = node->first;
    imp_node *right = left->next;
    const bool subtracts = is_operation(node, IMP_OPERATOR_SUBTRACT);
    imp_node *division = division_in_multiple(right);
    if (division && imp_repeats(left, division->first)) {
        make_remainder(right, division, left);
        if (subtracts)
            imp_replace_by_descendant(node, right);
        else
            imp_replace_by_constant(left, IMP_INT, 0);
        return;
    }
    division = subtracts ? NULL : division_in_multiple(left);
    if (!division || division != left->first || !imp_repeats(division->first, right))
        return;
    make_remainder(left, division, division->first);
    imp_replace_by_constant(right, IMP_INT, 0);
}

void imp_find_remainders(imp_node *root)
{
    for (imp_node *node = root; node; node = imp_walk(node, root)) {
        if (is_operation(node, IMP_OPERATOR_SUBTRACT) || is_operation(node, IMP_OPERATOR_EQUAL) ||
            is_operation(node, IMP_OPERATOR_NOT_EQUAL))
            find_remainder(node);
    }
}
