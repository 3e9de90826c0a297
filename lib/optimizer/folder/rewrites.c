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
    if (a->kind != b->kind || a->operation != b->operation || imp_calls_function(a) ||
        imp_makes_array(a) || imp_has(a, IMP_OVERFLOW_FAILS) != imp_has(b, IMP_OVERFLOW_FAILS) ||
        a->builtin != b->builtin || a->value != b->value) /* or the name */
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
               imp_class_of(operand) == IMP_COMPARISON &&
               !imp_takes_reals(operand)) { /* a NaN has no order */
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
