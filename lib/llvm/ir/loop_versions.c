#include "llvm/ir/loop_versions.h"

#include "llvm/ir/growth_sites.h"
#include "llvm/ir/pretests.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/vector_calls.h"

#include <stdlib.h>

static imp_loop_setting setting_of(const imp_builder *b)
{
    static const uint32_t bytes[] = {[IMP_NEON] = IMP_NEON_BYTES,
                                     [IMP_AVX2] = IMP_AVX2_BYTES,
                                     [IMP_AVX512] = IMP_AVX512_BYTES,
                                     [IMP_AVX2_IF_PRESENT] = IMP_AVX2_BYTES};
    return (imp_loop_setting){b->ast,
                              b->piece->function,
                              b->keeps_state,
                              b->is_metered,
                              b->piece->runs_at_once,
                              imp_vector_bytes(b->settings->vector_bits, bytes[b->vectors]),
                              b->growing_loops};
}

IMP_NOINLINE static bool has_guard(imp_builder *b, const imp_node *loop)
{
    const imp_loop_setting setting = setting_of(b);
    return imp_has(loop, IMP_HAS_GUARD) && b->piece->is_hot && b->settings->optimization >= 2 &&
           (!b->plan || imp_guard_pays(b->plan, &setting, loop));
}

/* A variable that is unassigned holds anything; whichever version runs will say so. */
IMP_NOINLINE static LLVMValueRef build_guard(imp_builder *b, const imp_node *loop)
{
    LLVMValueRef bits = imp_i64(b, 0);
    for (const imp_node *node = loop; node; node = imp_walk(node, loop)) {
        if (!imp_has(node, IMP_IS_GUARDED))
            continue;
        const imp_variable *variable = imp_variable_of(b->piece->function, node);
        LLVMValueRef value = imp_is_view(variable->type) ? imp_load_view(b, variable).length
                                                         : imp_load_scalar(b, variable);
        bits = LLVMBuildOr(b->ir, bits, value, "");
    }
    return LLVMBuildICmp(b->ir, LLVMIntUGT, bits, imp_i64(b, IMP_LARGEST_GUARDED), "too.large");
}

void imp_build_versions(imp_builder *b, const imp_node *loop, imp_loop_builder *build)
{
    if (!has_guard(b, loop)) {
        build(b, loop);
        return;
    }
    LLVMBasicBlockRef guarded = imp_new_block(b, "guarded");
    LLVMBasicBlockRef general = imp_new_block(b, "general");
    LLVMBasicBlockRef done = imp_new_block(b, "loop.done");
    LLVMBuildCondBr(b->ir, build_guard(b, loop), general, guarded);

    imp_enter_block(b, guarded);
    b->is_guarded = true;
    build(b, loop);
    b->is_guarded = false;
    LLVMBuildBr(b->ir, done);

    imp_enter_block(b, general);
    b->used_temporaries = 0;
    b->is_rare = true;
    build(b, loop);
    b->is_rare = false;
    imp_fall_into(b, done);
}

/* After the one of this counter, which is not past `stop`. For a round's `step`. */
static LLVMValueRef rounds_left(imp_builder *b, LLVMValueRef counter, LLVMValueRef stop)
{
    const int64_t step = b->plan->round.step;
    LLVMValueRef way =
        LLVMBuildSub(b->ir, step > 0 ? stop : counter, step > 0 ? counter : stop, "left");
    return llabs(step) == 1 ? way : LLVMBuildUDiv(b->ir, way, imp_i64(b, llabs(step)), "left");
}

/* The counter of the last round. Unless the round has a `step`, a value beyond it will do. */
static LLVMValueRef last_counter(imp_builder *b, const imp_for_loop *loop, LLVMValueRef stop)
{
    const int64_t step = b->plan->round.step;
    if (llabs(step) <= 1)
        return step == 0 ? loop->last : stop;
    LLVMValueRef counter = imp_load_place(b, loop->node->first);
    LLVMValueRef bound = LLVMBuildSub(
        b->ir, loop->last, imp_i64(b, b->ast->excludes_last ? step / llabs(step) : 0), "");
    return LLVMBuildAdd(b->ir, counter,
                        LLVMBuildMul(b->ir, rounds_left(b, counter, bound), loop->step, ""),
                        "last");
}

IMP_NOINLINE static void build_pretested(imp_builder *b, const imp_for_loop *loop,
                                         LLVMValueRef stop)
{
    LLVMBasicBlockRef checked = imp_new_block(b, "checked");
    LLVMBasicBlockRef done = imp_new_block(b, "rounds.done");
    imp_pretests pretests;
    LLVMValueRef counter = imp_load_place(b, loop->node->first);
    imp_start_pretests(&pretests, b, counter, last_counter(b, loop, stop));
    imp_build_pretests(&pretests);
    imp_branch_rarely(b, pretests.failed, checked);
    b->is_planned = true;
    b->passed = &pretests;
    imp_note_loop_site(b, imp_build_rounds(b, loop, stop), loop->node);
    b->passed = NULL;
    LLVMBuildBr(b->ir, done);

    imp_enter_block(b, checked);
    imp_keep_loop_plain(b, imp_build_rounds(b, loop, stop));
    b->is_planned = false;
    imp_fall_into(b, done);
}

/* Blocks and ordinary rounds take turns. The latter get past whatever stopped the blocks, or find
 * the error. Their turn doubles while the blocks make little headway, so failing costs little. The
 * rounds of a nest are long, so their turn starts short. */
static void build_with_vectors(imp_builder *b, const imp_for_loop *loop, LLVMValueRef stop)
{
    const int64_t shortest_turn = b->plan->round.is_nest ? 2 : b->plan->lanes;
    LLVMBasicBlockRef before = LLVMGetInsertBlock(b->ir);
    LLVMBasicBlockRef head = imp_new_block(b, "for.turn");
    imp_fall_into(b, head);
    LLVMValueRef last_turn = LLVMBuildPhi(b->ir, b->i64, "");
    LLVMValueRef counter = imp_load_place(b, loop->node->first);
    LLVMValueRef left = rounds_left(b, counter, stop);
    LLVMValueRef offered = LLVMBuildAdd(b->ir, left, imp_i64(b, !b->plan->leaves_last_round), "");
    LLVMValueRef done = imp_try_vectors(b, loop->node, counter, offered);
    LLVMBasicBlockRef some_left = imp_new_block(b, "for.rest");
    LLVMBasicBlockRef finished = imp_new_block(b, "for.finished");
    LLVMBuildCondBr(b->ir, LLVMBuildICmp(b->ir, LLVMIntUGT, done, left, ""), finished, some_left);
    imp_enter_block(b, some_left);
    counter = LLVMBuildAdd(b->ir, counter, LLVMBuildMul(b->ir, done, loop->step, ""), "");
    imp_store_place(b, loop->node->first, counter);

    LLVMValueRef turn = LLVMBuildSelect(
        b->ir, LLVMBuildICmp(b->ir, LLVMIntUGT, done, last_turn, ""), imp_i64(b, shortest_turn),
        LLVMBuildAdd(b->ir, last_turn, last_turn, ""), "turn");
    LLVMValueRef operands[] = {turn, LLVMBuildSub(b->ir, left, done, "")};
    LLVMValueRef further = imp_call(b, imp_intrinsic(b, "llvm.umin", b->i64), operands, "");
    LLVMValueRef pause =
        LLVMBuildAdd(b->ir, counter, LLVMBuildMul(b->ir, further, loop->step, ""), "pause");
    b->is_planned = b->plan->round.loop_count == 1; /* a kept loop gets a plan of its own */
    imp_keep_loop_plain(b, imp_build_rounds(b, loop, pause));
    b->is_planned = false;

    LLVMValueRef back = imp_step_if_before(b, loop, stop, head);
    imp_keep_loop_plain(b, back);
    LLVMAddIncoming(last_turn, (LLVMValueRef[]){imp_i64(b, shortest_turn / 2), turn},
                    (LLVMBasicBlockRef[]){before, LLVMGetInstructionParent(back)}, 2);
    imp_fall_into(b, finished);
    imp_store_place(b, loop->node->first, stop);
}

static void build_short_or_with_vectors(imp_builder *b, const imp_for_loop *loop, LLVMValueRef stop)
{
    LLVMBasicBlockRef few = imp_new_block(b, "for.short");
    LLVMBasicBlockRef many = imp_new_block(b, "for.long");
    LLVMBasicBlockRef done = imp_new_block(b, "rounds.done");
    LLVMValueRef left = rounds_left(b, imp_load_place(b, loop->node->first), stop);
    LLVMValueRef block = imp_i64(b, b->plan->lanes - !b->plan->leaves_last_round);
    LLVMBuildCondBr(b->ir, LLVMBuildICmp(b->ir, LLVMIntULT, left, block, "short"), few, many);
    imp_enter_block(b, few);
    imp_keep_loop_plain(b, imp_build_rounds(b, loop, stop));
    LLVMBuildBr(b->ir, done);

    imp_enter_block(b, many);
    build_with_vectors(b, loop, stop);
    imp_fall_into(b, done);
}

bool imp_build_as_planned(imp_builder *b, const imp_for_loop *loop, LLVMValueRef stop)
{
    if (!b->plan || !b->piece->is_hot || b->is_planned)
        return false;
    const imp_loop_setting setting = setting_of(b);
    imp_plan_loop(b->plan, &setting, loop->node);
    if (b->plan->form == IMP_VECTOR_LOOP && b->plan->has_short_version && !b->is_rare)
        build_short_or_with_vectors(b, loop, last_counter(b, loop, stop));
    else if (b->plan->form == IMP_VECTOR_LOOP)
        build_with_vectors(b, loop, last_counter(b, loop, stop));
    else if (b->plan->form == IMP_PRETESTED_LOOP && !b->is_rare)
        build_pretested(b, loop, stop);
    else
        return false;
    return true;
}
