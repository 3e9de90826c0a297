/* Builds `if c then n := n + 1 endif` with no branch on c.
 *
 * A C compiler does that by itself, and an unpredictable c then costs nothing. Here the overflow
 * check inside the branch would stop LLVM. So both sides are computed and a select picks one; an
 * overflow, which is rare and predicted, only then asks whether its side was the one taken. */
#include "llvm/builder.h"

enum {
    HEAVIEST_BODIES = 24,
    MOST_ASSIGNMENTS = 2,
};

static bool is_cheap_and_harmless(const imp_node *root, bool *has_check)
{
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        if (node->kind == IMP_NODE_BINARY && imp_divides(node)) {
            const int64_t divisor = imp_second(node)->value;
            if (!imp_divides_by_safe_constant(node) || divisor < 0 ||
                (divisor & (divisor - 1)) != 0)
                return false;
        } else if (node->kind == IMP_NODE_BINARY || node->kind == IMP_NODE_UNARY) {
            *has_check |= imp_checks_overflow(node);
        } else if (node->kind != IMP_NODE_NUMBER &&
                   (node->kind != IMP_NODE_VARIABLE || imp_has(node, IMP_MAY_BE_UNASSIGNED))) {
            return false;
        }
    }
    return true;
}

static bool only_assigns_integers(const imp_builder *b, const imp_node *block, bool *has_check)
{
    const imp_function *function = b->piece->function;
    IMP_EACH_CHILD (statement, block) {
        const imp_node *target = statement->first;
        if (statement->kind != IMP_NODE_ASSIGN || target->kind != IMP_NODE_VARIABLE ||
            imp_is_array(function, target) ||
            imp_bookkeeping_for(function, target, b->keeps_state) != IMP_NO_BOOKKEEPING ||
            !is_cheap_and_harmless(target->next, has_check))
            return false;
    }
    return imp_child_count(block) <= MOST_ASSIGNMENTS;
}

static bool is_fit(const imp_builder *b, const imp_node *statement)
{
    const imp_node *then = imp_second(statement);
    const imp_node *otherwise = then->next;
    bool has_check = false;
    return b->piece->is_hot && b->settings->optimization > 0 && !imp_is_arm(otherwise) &&
           statement->weight - statement->first->weight <= HEAVIEST_BODIES &&
           only_assigns_integers(b, then, &has_check) &&
           (!otherwise || only_assigns_integers(b, otherwise, &has_check)) && has_check;
}

typedef struct change {
    const imp_variable *variable;
    LLVMValueRef before;
    LLVMValueRef after;
} change;

static size_t compute(imp_builder *b, const imp_node *block, LLVMValueRef is_taken, change *changes)
{
    size_t count = 0;
    b->predicate = is_taken;
    IMP_EACH_CHILD (statement, block) {
        change *made = &changes[count++];
        imp_debug_locate(b, statement->span.start);
        made->variable = imp_variable_of(b->piece->function, statement->first);
        made->before = imp_load_integer(b, made->variable);
        imp_store_integer(b, made->variable, imp_build_value(b, imp_second(statement)));
    }
    b->predicate = NULL;

    /* The other side starts from the same values as this one did. */
    for (size_t i = 0; i < count; i++)
        changes[i].after = imp_load_integer(b, changes[i].variable);
    for (size_t i = count; i > 0; i--)
        imp_store_integer(b, changes[i - 1].variable, changes[i - 1].before);
    return count;
}

static void commit(imp_builder *b, const change *changes, size_t count, LLVMValueRef is_taken)
{
    for (size_t i = 0; i < count; i++) {
        LLVMValueRef current = imp_load_integer(b, changes[i].variable);
        imp_store_integer(b, changes[i].variable,
                          LLVMBuildSelect(b->ir, is_taken, changes[i].after, current, ""));
    }
}

bool imp_build_as_selects(imp_builder *b, const imp_node *statement)
{
    if (!is_fit(b, statement))
        return false;
    const imp_node *then = imp_second(statement);
    LLVMValueRef condition = imp_build_value(b, statement->first);
    LLVMValueRef opposite = LLVMBuildNot(b->ir, condition, "");

    change then_changes[MOST_ASSIGNMENTS];
    change else_changes[MOST_ASSIGNMENTS];
    const size_t then_count = compute(b, then, condition, then_changes);
    const size_t else_count = then->next ? compute(b, then->next, opposite, else_changes) : 0;
    commit(b, else_changes, else_count, opposite);
    commit(b, then_changes, then_count, condition);
    return true;
}
