/* Changes to the tree. A node keeps its address and its place, so a walk can go on from it. */
#include "optimizer/folder/folder.h"

enum {
    HEAVIEST_REPEAT = 32
};

static void replace_contents(imp_node *node, imp_node contents)
{
    contents.parent = node->parent;
    contents.next = node->next;
    *node = contents;
    IMP_EACH_CHILD (child, node)
        child->parent = node;
}

void imp_replace_by_constant(imp_node *node, imp_node_kind kind, int64_t value)
{
    replace_contents(
        node, (imp_node){.kind = (uint8_t)kind, .value = value, .span = node->span, .weight = 1});
}

void imp_replace_by_descendant(imp_node *node, const imp_node *descendant)
{
    replace_contents(node, *descendant);
}

static bool is_operation(const imp_node *node, imp_operator operation)
{
    return node->operation == operation;
}

static bool same_shape(const imp_node *a, const imp_node *b)
{
    if (a->kind != b->kind || a->operation != b->operation || imp_calls_function(a) ||
        imp_makes_array(a) || imp_has(a, IMP_OVERFLOW_FAILS) != imp_has(b, IMP_OVERFLOW_FAILS) ||
        (a->kind == IMP_NODE_NUMBER ? a->value != b->value : a->name != b->name))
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

/* The division in `a / b * b` or `b * (a / b)`. */
static imp_node *division_in_multiple(const imp_node *product)
{
    if (!is_operation(product, IMP_OPERATOR_MULTIPLY))
        return NULL;
    imp_node *left = product->first;
    imp_node *right = left->next;
    if (is_operation(left, IMP_OPERATOR_DIVIDE) && imp_repeats(imp_second(left), right))
        return left;
    return is_operation(right, IMP_OPERATOR_DIVIDE) && imp_repeats(left, imp_second(right)) ? right
                                                                                            : NULL;
}

/* Turns `product`, a multiple, into the remainder of `dividend` by the divisor that it evaluates
 * first. That keeps the division's facts and position, and so fails just as the division would. */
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

/* IMP has no remainder, so people write a - a / b * b, and test for a = a / b * b. */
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
            imp_replace_by_constant(left, IMP_NODE_NUMBER, 0);
        return;
    }
    division = subtracts ? NULL : division_in_multiple(left);
    if (!division || division != left->first || !imp_repeats(division->first, right))
        return;
    make_remainder(left, division, division->first);
    imp_replace_by_constant(right, IMP_NODE_NUMBER, 0);
}

void imp_find_remainders(imp_node *root)
{
    for (imp_node *node = root; node; node = imp_walk(node, root)) {
        if (is_operation(node, IMP_OPERATOR_SUBTRACT) || is_operation(node, IMP_OPERATOR_EQUAL) ||
            is_operation(node, IMP_OPERATOR_NOT_EQUAL))
            find_remainder(node);
    }
}

static void simplify_unary(imp_node *node)
{
    imp_node *operand = node->first;
    if (operand->operation == node->operation && !imp_checks_overflow(operand)) {
        imp_replace_by_descendant(node, operand->first);
    } else if (is_operation(node, IMP_OPERATOR_NOT) && operand->kind == IMP_NODE_BINARY &&
               imp_class_of(operand) == IMP_COMPARISON) {
        operand->operation = (uint8_t)imp_opposite_comparison((imp_operator)operand->operation);
        imp_replace_by_descendant(node, operand);
    }
}

static void drop_neutral(imp_node *node, int64_t neutral, bool commutes)
{
    if (imp_is_constant(imp_second(node), neutral))
        imp_replace_by_descendant(node, node->first);
    else if (commutes && imp_is_constant(node->first, neutral))
        imp_replace_by_descendant(node, imp_second(node));
}

void imp_simplify(imp_node *operation)
{
    switch ((imp_operator)operation->operation) {
    case IMP_OPERATOR_NEGATE:
    case IMP_OPERATOR_NOT:
        simplify_unary(operation);
        break;
    case IMP_OPERATOR_ADD:
    case IMP_OPERATOR_OR:
        drop_neutral(operation, 0, true);
        break;
    case IMP_OPERATOR_SUBTRACT:
        drop_neutral(operation, 0, false);
        break;
    case IMP_OPERATOR_MULTIPLY:
    case IMP_OPERATOR_AND:
        drop_neutral(operation, 1, true);
        break;
    case IMP_OPERATOR_DIVIDE:
        drop_neutral(operation, 1, false);
        break;
    default:
        break;
    }
}
