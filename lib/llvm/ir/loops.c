#include "llvm/ir/loops.h"

#include "llvm/ir/arithmetic.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/growth_sites.h"
#include "llvm/ir/loop_versions.h"
#include "llvm/ir/metering.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/statements.h"
#include "llvm/ir/variables.h"

static void build_body(imp_builder *b, const imp_node *loop, LLVMBasicBlockRef next,
                       LLVMBasicBlockRef done)
{
    imp_piece *piece = b->piece;
    LLVMBasicBlockRef outer_next = piece->targets[IMP_OUTCOME_CONTINUED];
    LLVMBasicBlockRef outer_done = piece->targets[IMP_OUTCOME_BROKE];
    const bool was_in_loop = piece->in_loop;
    LLVMMetadataRef outer_scope = piece->scope;
    piece->targets[IMP_OUTCOME_CONTINUED] = next;
    piece->targets[IMP_OUTCOME_BROKE] = done;
    piece->in_loop = imp_deserves_optimizing(b, loop);

    imp_debug_enter_body(b, loop);
    imp_build_step(b, loop);
    imp_build_statement(b, imp_loop_body(loop));

    piece->targets[IMP_OUTCOME_CONTINUED] = outer_next;
    piece->targets[IMP_OUTCOME_BROKE] = outer_done;
    piece->in_loop = was_in_loop;
    piece->scope = outer_scope;
}

static void build_while(imp_builder *b, const imp_node *loop)
{
    LLVMBasicBlockRef test = imp_new_block(b, "while.test");
    LLVMBasicBlockRef body = imp_new_block(b, "while.body");
    LLVMBasicBlockRef done = imp_new_block(b, "while.done");
    imp_fall_into(b, test);
    LLVMBuildCondBr(b->ir, imp_build_value(b, loop->first), body, done);
    imp_enter_block(b, body);
    build_body(b, loop, test, done);
    imp_note_loop_site(b, LLVMBuildBr(b->ir, test), loop);
    imp_enter_block(b, done);
}

static LLVMValueRef compare_step(imp_builder *b, const imp_for_loop *loop,
                                 LLVMIntPredicate predicate)
{
    return LLVMBuildICmp(b->ir, predicate, loop->step, imp_i64(b, 0), "");
}

/* Whether `value` comes before `bound` in the loop's direction; always, for a step of 0. */
static LLVMValueRef comes_before(imp_builder *b, const imp_for_loop *loop, LLVMValueRef value,
                                 LLVMValueRef bound, bool or_equal)
{
    const LLVMIntPredicate below = or_equal ? LLVMIntSLE : LLVMIntSLT;
    if (imp_holds(b, loop->node, IMP_COUNTS_UP))
        return LLVMBuildICmp(b->ir, below, value, bound, "");
    if (imp_holds(b, loop->node, IMP_COUNTS_DOWN))
        return LLVMBuildICmp(b->ir, below, bound, value, "");

    /* Complementing both sides turns the order round, with no branch. */
    LLVMValueRef flip = LLVMBuildAShr(b->ir, loop->step, imp_i64(b, 63), "flip");
    value = LLVMBuildXor(b->ir, value, flip, "");
    bound = LLVMBuildXor(b->ir, bound, flip, "");
    LLVMValueRef in_order = LLVMBuildICmp(b->ir, below, value, bound, "");
    return LLVMBuildOr(b->ir, in_order, compare_step(b, loop, LLVMIntEQ), "");
}

/* The counter goes on exactly when it comes before this. Testing before the step is added means
 * that the addition cannot overflow, and gives LLVM a loop whose trip count it can see. */
IMP_NOINLINE static LLVMValueRef build_stop(imp_builder *b, const imp_for_loop *loop)
{
    LLVMValueRef margin = loop->step;
    if (!b->ast->excludes_last) {
        LLVMValueRef one = LLVMBuildSelect(b->ir, compare_step(b, loop, LLVMIntSLT), imp_i64(b, -1),
                                           imp_i64(b, 1), "");
        margin = LLVMBuildSub(b->ir, margin, one, "");
    }
    if (LLVMIsNull(margin))
        return loop->last;
    return imp_call(b, imp_intrinsic(b, "llvm.ssub.sat", b->i64),
                    (LLVMValueRef[]){loop->last, margin}, "stop");
}

LLVMValueRef imp_step_if_before(imp_builder *b, const imp_for_loop *loop, LLVMValueRef stop,
                                LLVMBasicBlockRef target)
{
    LLVMBasicBlockRef again = imp_new_block(b, "for.again");
    LLVMBasicBlockRef last = imp_new_block(b, "for.last");
    imp_debug_locate(b, loop->node->span.start);
    LLVMValueRef counter = imp_load_place(b, loop->node->first);
    LLVMBuildCondBr(b->ir, comes_before(b, loop, counter, stop, false), again, last);

    imp_enter_block(b, again);
    imp_store_place(b, loop->node->first, LLVMBuildNSWAdd(b->ir, counter, loop->step, ""));
    LLVMValueRef back = LLVMBuildBr(b->ir, target);
    imp_enter_block(b, last);
    return back;
}

LLVMValueRef imp_build_rounds(imp_builder *b, const imp_for_loop *loop, LLVMValueRef stop)
{
    LLVMBasicBlockRef body = imp_new_block(b, "for.body");
    LLVMBasicBlockRef next = imp_new_block(b, "for.next");
    imp_fall_into(b, body);
    build_body(b, loop->node, next, loop->done);
    imp_fall_into(b, next);
    return imp_step_if_before(b, loop, stop, body);
}

/* The counter keeps the value that failed the test, unless there is no such integer. */
IMP_NOINLINE static void build_for_end(imp_builder *b, const imp_for_loop *loop)
{
    LLVMValueRef counter = imp_load_place(b, loop->node->first);
    LLVMValueRef overflowed;
    LLVMValueRef beyond =
        imp_build_with_overflow(b, IMP_OPERATOR_ADD, counter, loop->step, &overflowed);
    imp_store_place(b, loop->node->first, LLVMBuildSelect(b->ir, overflowed, counter, beyond, ""));
    imp_fall_into(b, loop->done);
}

static void build_entered_for(imp_builder *b, const imp_for_loop *loop)
{
    LLVMValueRef stop = build_stop(b, loop);
    if (!imp_build_as_planned(b, loop, stop))
        imp_note_loop_site(b, imp_build_rounds(b, loop, stop), loop->node);
    build_for_end(b, loop);
}

static imp_for_loop start_for(imp_builder *b, const imp_node *node)
{
    return (imp_for_loop){.node = node, .done = imp_new_block(b, "for.done")};
}

IMP_NOINLINE static void build_for_header(imp_builder *b, imp_for_loop *loop)
{
    const imp_for_parts parts = imp_for_parts_of(loop->node);
    LLVMValueRef first = imp_build_value(b, parts.first);
    loop->step = imp_build_value(b, parts.step);
    loop->last = imp_build_value(b, parts.last);
    imp_store_place(b, loop->node->first, first);
    if (imp_assigned_variable(loop->node))
        imp_note_assignment(b, parts.variable);

    LLVMBasicBlockRef enter = imp_new_block(b, "for.enter");
    LLVMBuildCondBr(b->ir, comes_before(b, loop, first, loop->last, !b->ast->excludes_last), enter,
                    loop->done);
    imp_enter_block(b, enter);
}

static void build_for(imp_builder *b, const imp_node *loop)
{
    imp_for_loop counted = start_for(b, loop);
    build_for_header(b, &counted);
    build_entered_for(b, &counted);
}

void imp_build_loop(imp_builder *b, const imp_node *loop)
{
    switch (imp_loop_kind_of(loop)) {
    case IMP_NODE_WHILE:
        build_while(b, loop);
        break;
    case IMP_NODE_FOR:
        build_for(b, loop);
        break;
    }
}

/* A bound that the interpreter has evaluated; a constant stays one. */
static LLVMValueRef saved_bound(imp_builder *b, const imp_node *bound, uint32_t slot)
{
    return bound->kind == IMP_NODE_NUMBER ? imp_i64(b, bound->value)
                                          : imp_load_slot(b, slot, "bound");
}

static void resume_for(imp_builder *b, const imp_node *loop)
{
    const imp_for_parts parts = imp_for_parts_of(loop);
    const uint32_t slot = imp_step_slot(b->piece->function, loop);
    imp_for_loop counted = start_for(b, loop);
    counted.step = saved_bound(b, parts.step, slot);
    counted.last = saved_bound(b, parts.last, slot + 1);
    build_entered_for(b, &counted);
}

void imp_resume_loop(imp_builder *b, const imp_node *loop)
{
    switch (imp_loop_kind_of(loop)) {
    case IMP_NODE_WHILE:
        build_while(b, loop);
        break;
    case IMP_NODE_FOR:
        resume_for(b, loop);
        break;
    }
}
