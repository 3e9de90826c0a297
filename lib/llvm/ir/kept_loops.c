/* The loops that a round keeps. Each runs at least once, so what it computes is there after it. */
#include "llvm/ir/vector_function.h"

/* Where an operation has its value in this pass; NULL if it needs none. */
static imp_round_values *home_of(const imp_pass *pass, uint32_t id)
{
    const imp_loop_plan *plan = pass->function->builder->plan;
    if (plan->round.ops[id].motion == IMP_INVARIANT)
        return &pass->function->pretests.first;
    return plan->is_used[id] ? pass->lanes : NULL;
}

/* `source` as the phi would hold it. */
static LLVMValueRef value_for_phi(const imp_pass *pass, uint32_t phi, imp_op_id source)
{
    imp_round_values *home = home_of(pass, phi);
    return imp_round_operand(home, source,
                             home->lanes > 0 ? home->builder->plan->lane_types[phi].bits : 64);
}

static uint32_t list_phis(const imp_pass *pass, uint32_t loop, imp_op_id *phis)
{
    const imp_round *r = &pass->function->builder->plan->round;
    uint32_t count = 0;
    for (uint32_t id = r->loops[loop].iteration; id < r->loops[loop].end; id++) {
        if (imp_op_is(&r->ops[id], IMP_OP_PHI, loop) && home_of(pass, id))
            phis[count++] = (imp_op_id)id;
    }
    return count;
}

static LLVMValueRef start_phi(imp_builder *b, LLVMValueRef first, LLVMBasicBlockRef before)
{
    LLVMValueRef phi = LLVMBuildPhi(b->ir, LLVMTypeOf(first), "");
    LLVMAddIncoming(phi, &first, &before, 1);
    return phi;
}

static void close_phi(imp_builder *b, LLVMValueRef phi, LLVMValueRef next)
{
    LLVMAddIncoming(phi, &next, (LLVMBasicBlockRef[]){LLVMGetInsertBlock(b->ir)}, 1);
}

static void build_loop(imp_pass *pass, uint32_t number)
{
    imp_vector_function *f = pass->function;
    imp_builder *b = f->builder;
    const imp_round *r = &b->plan->round;
    const imp_kept_loop *loop = &r->loops[number];
    if (pass->enter_loop)
        pass->enter_loop(pass, number);
    imp_op_id phis[IMP_MOST_PLACES];
    LLVMValueRef values[IMP_MOST_PLACES];
    const uint32_t count = list_phis(pass, number, phis);
    for (uint32_t i = 0; i < count; i++)
        values[i] = value_for_phi(pass, phis[i], r->ops[phis[i]].operands[0]);
    LLVMValueRef last = imp_round_value(&f->pretests.first, loop->last_iteration);

    LLVMBasicBlockRef before = LLVMGetInsertBlock(b->ir);
    LLVMBasicBlockRef head = LLVMAppendBasicBlockInContext(b->context, f->llvm, "iteration");
    imp_fall_into(b, head);
    LLVMValueRef iteration = start_phi(b, imp_i64(b, 0), before);
    f->pretests.first.values[loop->iteration] = iteration;
    for (uint32_t i = 0; i < count; i++)
        values[i] = home_of(pass, phis[i])->values[phis[i]] = start_phi(b, values[i], before);
    LLVMValueRef rounds = pass->lanes ? NULL : (f->rounds = start_phi(b, f->rounds, before));

    imp_build_iteration(pass, number);
    for (uint32_t i = 0; i < count; i++)
        close_phi(b, values[i], value_for_phi(pass, phis[i], r->ops[phis[i]].next));
    if (rounds)
        close_phi(b, rounds, f->rounds);
    close_phi(b, iteration, LLVMBuildNSWAdd(b->ir, iteration, imp_i64(b, 1), ""));
    LLVMBasicBlockRef after = LLVMAppendBasicBlockInContext(b->context, f->llvm, "iterated");
    LLVMBuildCondBr(b->ir, LLVMBuildICmp(b->ir, LLVMIntNE, iteration, last, ""), head, after);
    LLVMPositionBuilderAtEnd(b->ir, after);
}

/* A loop is built where it ends, so all that does not change in it comes before it. */
void imp_build_iteration(imp_pass *pass, uint32_t loop)
{
    const imp_round *r = &pass->function->builder->plan->round;
    const uint32_t end = loop == 0 ? r->op_count : r->loops[loop].end;
    for (uint32_t id = r->loops[loop].iteration; id <= end; id++) {
        for (uint32_t inner = loop + 1; inner < r->loop_count; inner++) {
            if (r->loops[inner].parent == loop && r->loops[inner].end == id)
                build_loop(pass, inner);
        }
        if (id < end && r->ops[id].loop == loop)
            pass->build_op(pass, (imp_op_id)id);
    }
    pass->end_iteration(pass, loop);
}
