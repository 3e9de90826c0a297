#include "llvm/ir/if_conversion.h"

#include "llvm/ir/arithmetic.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/statements.h"
#include "llvm/ir/variables.h"
#include "optimizer/plans/if_conversion.h"

typedef struct change {
    const imp_variable *variable;
    LLVMValueRef before;
    LLVMValueRef after;
} change;

typedef struct side {
    const imp_node *block; /* NULL for a missing `else` */
    LLVMValueRef is_taken;
    change changes[IMP_MOST_SPECULATED];
    size_t count;
} side;

static bool is_fit(const imp_builder *b, const imp_node *statement)
{
    const imp_piece *piece = b->piece;
    const imp_code_version version = {piece->function, b->is_guarded, b->keeps_state};
    return piece->is_hot && (piece->in_loop || piece->function->name) &&
           b->settings->optimization > 0 && imp_should_convert_if(&version, statement);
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
    imp_store_scalar(b, variable,
                     imp_build_arithmetic(b, sum, imp_load_scalar(b, variable), amount));
    return true;
}

static void remember(imp_builder *b, side *s)
{
    for (const imp_node *assignment = s->block ? s->block->first : NULL;
         assignment && s->count < IMP_MOST_SPECULATED; assignment = assignment->next) {
        const imp_variable *variable = imp_variable_of(b->piece->function, assignment->first);
        s->changes[s->count++] = (change){variable, imp_load_scalar(b, variable), NULL};
    }
}

static void undo(imp_builder *b, const side *s)
{
    for (size_t i = 0; i < s->count; i++)
        imp_store_scalar(b, s->changes[i].variable, s->changes[i].before);
}

static void try_out(imp_builder *b, side *s)
{
    if (s->block)
        imp_build_statement(b, s->block);
    for (size_t i = 0; i < s->count; i++)
        s->changes[i].after = imp_load_scalar(b, s->changes[i].variable);
    undo(b, s);
}

static void commit(imp_builder *b, const side *s)
{
    for (size_t i = 0; i < s->count; i++) {
        LLVMValueRef current = imp_load_scalar(b, s->changes[i].variable);
        imp_store_scalar(b, s->changes[i].variable,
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
