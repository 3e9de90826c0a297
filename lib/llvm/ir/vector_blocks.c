/* The loop over the blocks: load, compute, test, store. */
#include "llvm/ir/vector_function.h"

void imp_branch_if_refused(imp_vector_function *f)
{
    imp_builder *b = f->builder;
    if (LLVMIsNull(f->pretests.failed))
        return;
    LLVMBasicBlockRef next = LLVMAppendBasicBlockInContext(b->context, f->llvm, "tested");
    LLVMBuildCondBr(b->ir, f->pretests.failed, f->refused, next);
    LLVMPositionBuilderAtEnd(b->ir, next);
    f->pretests.failed = LLVMConstNull(b->i1);
}

/* What the variable is, given what its lanes have gathered. */
static LLVMValueRef gather(imp_vector_block *k, const imp_reduction *reduction,
                           LLVMValueRef initial, LLVMValueRef lanes)
{
    static const char *const intrinsics[] = {
        [IMP_REDUCE_SUM] = "llvm.vector.reduce.add",  [IMP_REDUCE_MIN] = "llvm.vector.reduce.smin",
        [IMP_REDUCE_MAX] = "llvm.vector.reduce.smax", [IMP_REDUCE_OR] = "llvm.vector.reduce.or",
        [IMP_REDUCE_XOR] = "llvm.vector.reduce.xor",
    };
    static const LLVMOpcode opcodes[] = {
        [IMP_REDUCE_SUM] = LLVMAdd, [IMP_REDUCE_OR] = LLVMOr, [IMP_REDUCE_XOR] = LLVMXor};
    imp_builder *b = k->builder;
    if (reduction->kind == IMP_REDUCE_REAL_SUM)
        return lanes;
    const bool is_signed = k->plan->round.ops[reduction->carried].range.low < 0;
    lanes = LLVMBuildIntCast2(b->ir, lanes, LLVMVectorType(b->i64, k->plan->lanes), is_signed, "");
    LLVMValueRef operands[] = {initial, imp_reduce_lanes(b, intrinsics[reduction->kind], lanes)};
    if (reduction->kind == IMP_REDUCE_SUM)
        operands[1] =
            LLVMBuildSub(b->ir, operands[1], imp_i64(b, reduction->identity * k->plan->lanes), "");
    if (opcodes[reduction->kind])
        return LLVMBuildBinOp(b->ir, opcodes[reduction->kind], operands[0], operands[1], "");
    LLVMValueRef extreme = imp_call(
        b, imp_intrinsic(b, reduction->kind == IMP_REDUCE_MIN ? "llvm.smin" : "llvm.smax", b->i64),
        operands, "");
    return LLVMBuildSelect(b->ir, LLVMBuildIsNull(b->ir, k->offset, ""), initial, extreme, "");
}

static void flow_into(const imp_vector_block *k, imp_vector_progress *phis,
                      imp_vector_progress *values)
{
    LLVMBasicBlockRef here = LLVMGetInsertBlock(k->builder->ir);
    for (uint32_t i = 0; i <= k->plan->reduction_count; i++)
        LLVMAddIncoming(phis->values[i], &values->values[i], &here, 1);
}

static LLVMBasicBlockRef start_with_phis(const imp_vector_block *k, const char *name,
                                         const imp_vector_progress *like, imp_vector_progress *phis)
{
    imp_builder *b = k->builder;
    LLVMBasicBlockRef here = LLVMGetInsertBlock(b->ir);
    LLVMBasicBlockRef result = LLVMAppendBasicBlockInContext(b->context, k->function->llvm, name);
    LLVMPositionBuilderAtEnd(b->ir, result);
    for (uint32_t i = 0; i <= k->plan->reduction_count; i++)
        phis->values[i] = LLVMBuildPhi(b->ir, LLVMTypeOf(like->values[i]), "");
    LLVMPositionBuilderAtEnd(b->ir, here);
    return result;
}

static void build_op(imp_pass *pass, imp_op_id id)
{
    imp_vector_block *k = (imp_vector_block *)pass;
    imp_round_values *first = &k->function->pretests.first;
    const imp_op *op = &k->plan->round.ops[id];
    const bool is_scalar = op->motion == IMP_INVARIANT && op->loop != 0;
    if (is_scalar && op->kind == IMP_OP_LOAD)
        first->values[id] = imp_load_invariant(k->function, op);
    else if (k->plan->is_used[id] && op->kind == IMP_OP_LOAD)
        k->values.values[id] = imp_load_lanes(k, &k->plan->round.places[op->key]);
    else if (is_scalar || k->plan->is_used[id])
        imp_round_value(&k->values, id);
}

static void test_lanes(imp_pass *pass, uint32_t loop)
{
    imp_vector_block *k = (imp_vector_block *)pass;
    imp_builder *b = k->builder;
    LLVMValueRef failed = imp_build_lane_tests(&k->values, loop, false);
    if (LLVMIsNull(failed))
        return;
    LLVMBasicBlockRef passed =
        LLVMAppendBasicBlockInContext(b->context, k->function->llvm, "passed");
    LLVMBuildCondBr(b->ir, failed, k->leave, passed);
    flow_into(k, &k->end, &k->before);
    LLVMPositionBuilderAtEnd(b->ir, passed);
}

/* Up to the stores, which it only comes to if its tests pass. */
static void compute(imp_vector_block *k, imp_vector_progress *after)
{
    const imp_vector_progress *before = &k->before;
    imp_builder *b = k->builder;
    const imp_loop_plan *plan = k->plan;
    imp_round_values *first = &k->function->pretests.first;
    k->offset = before->values[0];
    k->values = (imp_round_values){b, first, plan->lanes,
                                   .counter = imp_counter_after(b, first->counter, k->offset)};
    for (uint32_t i = 0; i < plan->reduction_count; i++)
        k->values.values[plan->reductions[i].carried] = before->values[1 + i];
    for (uint32_t id = 0; id < plan->round.op_count; id++) {
        if (plan->round.ops[id].loop != 0) /* what the pretests' last iteration left */
            first->values[id] = NULL;
    }
    imp_build_iteration(&k->pass, 0);
    after->values[0] = LLVMBuildNSWAdd(b->ir, k->offset, imp_i64(b, plan->lanes), "done");
    for (uint32_t i = 0; i < plan->reduction_count; i++) {
        const imp_reduction *reduction = &plan->reductions[i];
        after->values[1 + i] = reduction->kind == IMP_REDUCE_REAL_SUM
                                   ? imp_round_value(&k->values, reduction->place->value)
                                   : imp_round_operand(&k->values, reduction->place->value,
                                                       plan->lane_types[reduction->carried].bits);
    }
}

static void test_first_block(imp_vector_block *k)
{
    imp_builder *b = k->builder;
    const imp_round *r = &k->plan->round;
    k->offset = imp_i64(b, 0);
    k->values = (imp_round_values){b, &k->function->pretests.first, .lanes = k->plan->lanes};
    for (uint32_t id = 0; id < r->op_count; id++) {
        const imp_op_id loaded = r->ops[id].operands[0];
        if (k->plan->tested_by[id] != IMP_ALWAYS)
            k->values.values[loaded] = imp_load_lanes(k, &r->places[r->ops[loaded].key]);
    }
    imp_refuse_if(&k->function->pretests, imp_build_lane_tests(&k->values, 0, true));
    imp_branch_if_refused(k->function);
}

void imp_build_blocks(imp_vector_function *f)
{
    imp_builder *b = f->builder;
    const imp_loop_plan *plan = b->plan;
    imp_round_values *first_round = &f->pretests.first;
    imp_vector_block k = {{f, &k.values, build_op, NULL, test_lanes}, f, b, .plan = plan};
    k.second = (imp_round_values){
        b, first_round, .counter = imp_counter_after(b, first_round->counter, imp_i64(b, 1))};
    test_first_block(&k);
    imp_vector_progress start = {{imp_i64(b, 0)}};
    for (uint32_t i = 0; i < plan->reduction_count; i++) {
        const imp_reduction *reduction = &plan->reductions[i];
        start.values[1 + i] = reduction->kind == IMP_REDUCE_REAL_SUM
                                  ? f->initial[i]
                                  : imp_constant_lanes(b, plan->lane_types[reduction->carried].bits,
                                                       reduction->identity);
    }
    imp_vector_progress first = {0};
    imp_vector_progress after = {0};
    LLVMBasicBlockRef pass = start_with_phis(&k, "pass", &start, &first);
    LLVMBasicBlockRef head = start_with_phis(&k, "block", &start, &k.before);
    LLVMBasicBlockRef rest = LLVMAppendBasicBlockInContext(b->context, f->llvm, "rest");
    k.leave = start_with_phis(&k, "leave", &start, &k.end);
    LLVMValueRef last_offset = LLVMBuildSub(b->ir, f->rounds, imp_i64(b, plan->lanes), "");
    LLVMValueRef goal = LLVMBuildSelect(b->ir, f->may_repeat, f->rounds, imp_i64(b, 0), "");
    flow_into(&k, &first, &start);
    imp_fall_into(b, pass);
    flow_into(&k, &k.before, &first);
    imp_fall_into(b, head);
    compute(&k, &after);
    for (uint32_t i = 0; i < plan->round.place_count; i++) {
        const imp_place *place = &plan->round.places[i];
        if (imp_is_stored(place))
            imp_store_lanes(&k, place);
    }
    imp_keep_loop_plain(
        b,
        LLVMBuildCondBr(b->ir, LLVMBuildICmp(b->ir, LLVMIntSLE, after.values[0], last_offset, ""),
                        head, rest));
    flow_into(&k, &k.before, &after);

    /* Where rounds may be repeated, a block that overlaps the last takes those that are left. */
    imp_enter_block(b, rest);
    LLVMValueRef has_rest = plan->may_repeat
                                ? LLVMBuildICmp(b->ir, LLVMIntSLT, after.values[0], goal, "")
                                : LLVMConstNull(b->i1);
    imp_keep_loop_plain(b, LLVMBuildCondBr(b->ir, has_rest, pass, k.leave));
    flow_into(&k, &k.end, &after);
    after.values[0] = last_offset;
    flow_into(&k, &first, &after);

    imp_enter_block(b, k.leave);
    LLVMValueRef *results = k.end.values;
    k.offset = results[0];
    for (uint32_t i = 0; i < plan->reduction_count; i++)
        results[1 + i] = gather(&k, &plan->reductions[i], f->initial[i], results[1 + i]);
    imp_return_rounds(f, results, f->steps);
}
