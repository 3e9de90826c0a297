#include "llvm/ir/vector_calls.h"

#include "llvm/ir/avx2.h"
#include "llvm/ir/fuel.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/vector_function.h"

/* The blocks neither check nor record what is assigned, so the ordinary code must have done that.
 */
static LLVMValueRef has_all_assigned(imp_builder *b, const imp_node *loop)
{
    const imp_function *function = b->piece->function;
    const imp_node *body = imp_loop_body(loop);
    LLVMValueRef all = LLVMConstInt(b->i1, true, false);
    for (const imp_node *node = body; node; node = imp_walk(node, body)) {
        if (node->kind == IMP_NODE_VARIABLE &&
            imp_bookkeeping_for(function, node, b->keeps_state) != IMP_NO_BOOKKEEPING) {
            LLVMValueRef flag =
                imp_load_slot(b, imp_variable_of(function, node)->flag_slot, "assigned");
            all = LLVMBuildAnd(b->ir, LLVMBuildIsNotNull(b->ir, flag, ""), all, "");
        }
    }
    return all;
}

static LLVMValueRef is_ready(imp_builder *b, const imp_node *loop, LLVMValueRef rounds)
{
    const imp_loop_plan *plan = b->plan;
    LLVMValueRef ready = LLVMBuildICmp(b->ir, LLVMIntUGE, rounds, imp_i64(b, plan->lanes), "");
    if (b->counts_depth && plan->round.call_depth > 0) {
        LLVMValueRef may_call = LLVMBuildICmp(b->ir, LLVMIntUGE, b->piece->depth,
                                              imp_i64(b, plan->round.call_depth), "");
        ready = LLVMBuildAnd(b->ir, ready, may_call, "");
    }
    return LLVMBuildAnd(b->ir, ready, has_all_assigned(b, loop), "ready");
}

/* Both versions of a nest that has a guard call the same one. */
static LLVMValueRef function_for(imp_builder *b, const imp_node *loop, LLVMValueRef *arguments,
                                 unsigned count)
{
    for (size_t i = b->vector_loops.count; i > 0; i--) {
        if (b->vector_loops.items[i - 1].loop == loop)
            return b->vector_loops.items[i - 1].function;
    }
    const imp_vector_loop built = {loop, imp_build_vector_function(b, arguments, count)};
    b->out_of_memory |= !IMP_VECTOR_PUSH(b->allocator, &b->vector_loops, built);
    return built.function;
}

static LLVMValueRef call_vectors(imp_builder *b, const imp_node *loop, LLVMValueRef counter,
                                 LLVMValueRef rounds)
{
    const imp_loop_plan *plan = b->plan;
    LLVMValueRef arguments[2 + IMP_MOST_OPS] = {counter, rounds};
    unsigned count = 2;
    for (uint32_t id = 0; id < plan->round.op_count; id++) {
        if (plan->round.ops[id].kind == IMP_OP_INPUT)
            arguments[count++] = imp_load_input(b, &plan->round.ops[id]);
    }
    for (uint32_t i = 0; i < plan->reduction_count; i++) {
        const imp_node *variable = plan->reductions[i].place->node;
        arguments[count++] = variable ? imp_load_place(b, variable) : imp_i64(b, 0);
    }
    if (b->is_metered)
        arguments[count++] = imp_load_fuel(b);
    LLVMValueRef results = imp_call(b, function_for(b, loop, arguments, count), arguments, "");
    LLVMValueRef done = LLVMBuildExtractValue(b->ir, results, 0, "done");
    LLVMValueRef steps =
        b->is_metered
            ? LLVMBuildMul(b->ir, done,
                           LLVMBuildExtractValue(b->ir, results, 1 + plan->reduction_count, ""), "")
            : NULL;
    for (uint32_t i = 0; i < plan->reduction_count; i++) {
        const imp_node *variable = plan->reductions[i].place->node;
        LLVMValueRef result = LLVMBuildExtractValue(b->ir, results, 1 + i, "");
        if (variable)
            imp_store_place(b, variable, result);
        else
            steps = LLVMBuildAdd(b->ir, steps, result, "steps");
    }
    for (uint32_t i = 0; i < plan->round.place_count; i++) {
        const imp_place *place = &plan->round.places[i];
        if (place->increment != 0)
            imp_store_place(
                b, place->node,
                LLVMBuildAdd(b->ir, imp_load_place(b, place->node),
                             LLVMBuildMul(b->ir, done, imp_i64(b, place->increment), ""), ""));
    }
    imp_take_steps(b, steps);
    return done;
}

LLVMValueRef imp_try_vectors(imp_builder *b, const imp_node *loop, LLVMValueRef counter,
                             LLVMValueRef rounds)
{
    const imp_round *r = &b->plan->round;
    rounds = imp_affordable_rounds(b, rounds, r->loops[0].steps + r->conditional_steps);
    LLVMBasicBlockRef vectors = imp_new_block(b, "vectors");
    LLVMBasicBlockRef tried = imp_new_block(b, "vectors.tried");
    LLVMValueRef ready = is_ready(b, loop, rounds);
    if (b->vectors == IMP_AVX2_IF_PRESENT)
        ready = LLVMBuildAnd(b->ir, ready, imp_build_has_avx2(b), "");
    LLVMBasicBlockRef from[] = {LLVMGetInsertBlock(b->ir), vectors};
    LLVMBuildCondBr(b->ir, ready, vectors, tried);
    imp_enter_block(b, vectors);
    LLVMValueRef done[] = {imp_i64(b, 0), call_vectors(b, loop, counter, rounds)};
    imp_fall_into(b, tried);
    return imp_join(b, done, from);
}
