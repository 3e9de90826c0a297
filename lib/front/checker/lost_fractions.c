#include "front/checker/lost_fractions.h"

/* Whether a fraction in an operand would show in the result. Any other node wants a whole number:
 * an index, a count, a remainder as in `n / 10 % 10`, or a conversion that is written out. */
static bool carries_fractions(const imp_node *node)
{
    if (imp_family_of(node) == IMP_ARITHMETIC)
        return node->operation != IMP_OPERATOR_REMAINDER;
    return imp_builtin_of(node)->keeps_type && node->builtin != IMP_BUILTIN_IDENTITY;
}

static bool is_exact(const imp_node *quotient)
{
    const imp_node *dividend = quotient->first;
    const imp_node *divisor = imp_second(quotient);
    return dividend->kind == IMP_NODE_NUMBER && divisor->kind == IMP_NODE_NUMBER &&
           divisor->value > 0 && dividend->value % divisor->value == 0;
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
        if (node == outermost || !is_exact(node))
            warn(reporter, node, node != outermost);
    }
}
