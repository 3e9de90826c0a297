/* Builds `if c then n := n + 1 endif` with no branch on c.
 *
 * A C compiler does that by itself, and an unpredictable c then costs nothing. Here the overflow
 * check inside the branch would stop LLVM. So both sides are computed and a select picks one. An
 * overflow on either side, which is rare and well predicted, starts over with an ordinary `if`. */
#include "llvm/ir/builder.h"

enum {
    HEAVIEST_BODIES = 24,
    MOST_ASSIGNMENTS = 2,
};

typedef struct change {
    const imp_variable *variable;
    LLVMValueRef before;
    LLVMValueRef after;
} change;

typedef struct side {
    const imp_node *block; /* NULL for a missing `else` */
    LLVMValueRef is_taken;
    change changes[MOST_ASSIGNMENTS];
    size_t count;
} side;

static bool divides_by_shifting(const imp_node *node)
{
    const imp_node *divisor = imp_second(node);
    return divisor->kind == IMP_NODE_NUMBER && divisor->value > 0 &&
           (divisor->value & (divisor->value - 1)) == 0;
}

static bool is_cheap_and_harmless(const imp_builder *b, const imp_node *root, bool *has_check)
{
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        if (imp_divides(node)) {
            if (!divides_by_shifting(node))
                return false;
        } else if (node->kind == IMP_NODE_BINARY || node->kind == IMP_NODE_UNARY) {
            *has_check |= imp_needs_overflow_check(b, node);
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
            !is_cheap_and_harmless(b, target->next, has_check))
            return false;
    }
    return imp_child_count(block) <= MOST_ASSIGNMENTS;
}

static bool is_fit(const imp_builder *b, const imp_node *statement)
{
    const imp_piece *piece = b->piece;
    const imp_node *then = imp_second(statement);
    const imp_node *otherwise = then->next;
    bool has_check = false;
    return piece->is_hot && (piece->in_loop || piece->function->name) &&
           b->settings->optimization > 0 && !(otherwise && imp_is_arm(otherwise)) &&
           statement->weight - statement->first->weight <= HEAVIEST_BODIES &&
           only_assigns_integers(b, then, &has_check) &&
           (!otherwise || only_assigns_integers(b, otherwise, &has_check)) && has_check;
}

/* The commonest case, `x := x + y` alone, adds 0 when it is not taken, and needs no second try. */
static bool build_as_sum(imp_builder *b, const imp_node *then, LLVMValueRef condition)
{
    const imp_node *target = then->first ? then->first->first : NULL;
    if (!target || then->next || then->first->next)
        return false;
    const imp_node *sum = target->next;
    if ((sum->operation != IMP_OPERATOR_ADD && sum->operation != IMP_OPERATOR_SUBTRACT) ||
        sum->first->kind != IMP_NODE_VARIABLE || sum->first->variable != target->variable ||
        imp_second(sum)->first)
        return false;
    const imp_variable *variable = imp_variable_of(b->piece->function, target);
    LLVMValueRef amount =
        LLVMBuildSelect(b->ir, condition, imp_build_value(b, imp_second(sum)), imp_i64(b, 0), "");
    imp_store_integer(b, variable,
                      imp_build_arithmetic(b, sum, imp_load_integer(b, variable), amount));
    return true;
}

static void remember(imp_builder *b, side *s)
{
    for (const imp_node *assignment = s->block ? s->block->first : NULL; assignment;
         assignment = assignment->next) {
        const imp_variable *variable = imp_variable_of(b->piece->function, assignment->first);
        s->changes[s->count++] = (change){variable, imp_load_integer(b, variable), NULL};
    }
}

static void undo(imp_builder *b, const side *s)
{
    for (size_t i = 0; i < s->count; i++)
        imp_store_integer(b, s->changes[i].variable, s->changes[i].before);
}

static void try_out(imp_builder *b, side *s)
{
    if (s->block)
        imp_build_statement(b, s->block);
    for (size_t i = 0; i < s->count; i++)
        s->changes[i].after = imp_load_integer(b, s->changes[i].variable);
    undo(b, s);
}

static void commit(imp_builder *b, const side *s)
{
    for (size_t i = 0; i < s->count; i++) {
        LLVMValueRef current = imp_load_integer(b, s->changes[i].variable);
        imp_store_integer(b, s->changes[i].variable,
                          LLVMBuildSelect(b->ir, s->is_taken, s->changes[i].after, current, ""));
    }
}

static void start_over(imp_builder *b, const side sides[2], LLVMBasicBlockRef done)
{
    LLVMBasicBlockRef blocks[] = {imp_new_block(b, "then"), imp_new_block(b, "else")};
    undo(b, &sides[0]);
    undo(b, &sides[1]);
    LLVMBuildCondBr(b->ir, sides[0].is_taken, blocks[0], blocks[1]);
    for (size_t i = 0; i < 2; i++) {
        imp_enter_block(b, blocks[i]);
        if (sides[i].block)
            imp_build_statement(b, sides[i].block);
        LLVMBuildBr(b->ir, done);
    }
}

bool imp_build_as_selects(imp_builder *b, const imp_node *statement)
{
    if (!is_fit(b, statement))
        return false;
    const imp_node *then = imp_second(statement);
    LLVMValueRef condition = imp_build_value(b, statement->first);
    if (build_as_sum(b, then, condition))
        return true;

    side sides[] = {{.block = then, .is_taken = condition},
                    {.block = then->next, .is_taken = LLVMBuildNot(b->ir, condition, "")}};
    LLVMBasicBlockRef retry = imp_new_block(b, "if.retry");
    LLVMBasicBlockRef done = imp_new_block(b, "endif");
    remember(b, &sides[0]);
    remember(b, &sides[1]);
    b->retry = retry;
    try_out(b, &sides[0]);
    try_out(b, &sides[1]);
    b->retry = NULL;
    commit(b, &sides[1]);
    commit(b, &sides[0]);
    LLVMBuildBr(b->ir, done);

    imp_enter_block(b, retry);
    start_over(b, sides, done);
    imp_enter_block(b, done);
    return true;
}
