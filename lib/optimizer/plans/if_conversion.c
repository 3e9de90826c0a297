#include "optimizer/plans/if_conversion.h"

#include "base/ranges/range.h"

enum {
    HEAVIEST_BODIES = 24
};

static bool divides_by_shifting(const imp_node *node)
{
    const imp_node *divisor = imp_second(node);
    return divisor->kind == IMP_NODE_NUMBER && divisor->value > 0 &&
           (divisor->value & (divisor->value - 1)) == 0;
}

/* A proof that a count is valid may rest on the condition. */
static bool shifts_by_valid_constant(const imp_node *node)
{
    const imp_node *count = imp_second(node);
    return count->kind == IMP_NODE_NUMBER && imp_range_holds(IMP_SHIFT_COUNTS, count->value);
}

static bool is_cheap_and_harmless(const imp_code_version *version, const imp_node *root,
                                  bool *has_check)
{
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        if (node->type != IMP_INT)
            return false;
        if (imp_divides(node)) {
            if (!divides_by_shifting(node))
                return false;
        } else if (imp_shifts(node)) {
            if (!shifts_by_valid_constant(node))
                return false;
        } else if (node->kind == IMP_NODE_BINARY || node->kind == IMP_NODE_UNARY ||
                   imp_builtin_of(node)->keeps_type) {
            *has_check |= imp_checks_overflow_in(node, version->is_guarded);
        } else if (node->kind != IMP_NODE_NUMBER &&
                   (node->kind != IMP_NODE_VARIABLE || imp_has(node, IMP_MAY_BE_UNASSIGNED))) {
            return false;
        }
    }
    return true;
}

static bool only_assigns_integers(const imp_code_version *version, const imp_node *block,
                                  bool *has_check)
{
    const imp_function *function = version->function;
    IMP_EACH_CHILD (statement, block) {
        const imp_node *target = statement->first;
        if (statement->kind != IMP_NODE_ASSIGN || target->kind != IMP_NODE_VARIABLE ||
            imp_bookkeeping_for(function, target, version->keeps_state) != IMP_NO_BOOKKEEPING ||
            !is_cheap_and_harmless(version, target->next, has_check))
            return false;
    }
    return imp_child_count(block) <= IMP_MOST_SPECULATED;
}

bool imp_should_convert_if(const imp_code_version *version, const imp_node *statement)
{
    const imp_node *then = imp_second(statement);
    const imp_node *otherwise = then->next;
    bool has_check = false;
    return !(otherwise && imp_is_arm(otherwise)) &&
           statement->weight - statement->first->weight <= HEAVIEST_BODIES &&
           only_assigns_integers(version, then, &has_check) &&
           (!otherwise || only_assigns_integers(version, otherwise, &has_check)) && has_check;
}
