#include "front/checker/lost_fractions.h"

/* Whether a fraction in an operand would show in the result. Any other node wants a whole number:
 * an index, a count, a remainder as in `n / 10 % 10`, or a conversion that is written out. */
static bool carries_fractions(const imp_node *node)
{
    if (imp_family_of(node) == IMP_ARITHMETIC)
        return node->operation != IMP_OPERATOR_REMAINDER;
    return imp_builtin_of(node)->keeps_type && node->builtin != IMP_BUILTIN_IDENTITY;
}

static bool is_multiple_of(const imp_node *node, const imp_node *divisor)
{
    return node->kind == IMP_NODE_NUMBER && divisor->kind == IMP_NODE_NUMBER &&
           divisor->value > 0 && node->value % divisor->value == 0;
}

/* As `8 / 2` and `n * 60 / 4` are. */
static bool is_exact(const imp_node *quotient)
{
    const imp_node *dividend = quotient->first;
    const imp_node *divisor = imp_second(quotient);
    if (dividend->operation == IMP_OPERATOR_MULTIPLY)
        return is_multiple_of(dividend->first, divisor) ||
               is_multiple_of(imp_second(dividend), divisor);
    return is_multiple_of(dividend, divisor);
}

/* `n / 10 * 10` is the usual way to round to a multiple, and means to lose the fraction. */
static bool rounds_to_multiple(const imp_node *quotient)
{
    const imp_node *product = quotient->parent;
    if (product->operation != IMP_OPERATOR_MULTIPLY)
        return false;
    const imp_node *factor = product->first == quotient ? quotient->next : product->first;
    const imp_node *divisor = imp_second(quotient);
    if (factor->kind != divisor->kind)
        return false;
    return (factor->kind == IMP_NODE_NUMBER && factor->value == divisor->value) ||
           (factor->kind == IMP_NODE_VARIABLE && factor->name == divisor->name);
}

static const imp_node *without_signs(const imp_node *node)
{
    while (node->operation == IMP_OPERATOR_NEGATE)
        node = node->first;
    return node;
}

static void warn(imp_reporter *reporter, const imp_node *quotient, bool is_advisory)
{
    (is_advisory ? imp_report_advisory : imp_report_warning)(
        reporter, IMP_CODE_INTEGER_DIVISION, imp_fault_span(quotient),
        "this divides two integers, so its fraction is lost before it becomes a real");
    imp_report_help(reporter,
                    "write 1.0 / 2 or real(a) / b to keep the fraction, or int(a / b) to drop it");
}

void imp_warn_of_lost_fractions(imp_reporter *reporter, const imp_node *value)
{
    const imp_node *outermost = without_signs(value);
    for (const imp_node *node = outermost; node;
         node = carries_fractions(node) ? imp_walk(node, value) : imp_walk_past(node, value)) {
        if (node->operation != IMP_OPERATOR_DIVIDE)
            continue;
        if (node == outermost || !(is_exact(node) || rounds_to_multiple(node)))
            warn(reporter, node, node != outermost);
    }
}
