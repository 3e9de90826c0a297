#include "llvm/ir/pretests.h"

void imp_refuse_if(imp_pretests *p, LLVMValueRef condition)
{
    p->failed = imp_either(p->first.builder, p->failed, condition);
}

void imp_require_within(imp_pretests *p, LLVMValueRef value, imp_range range)
{
    imp_builder *b = p->first.builder;
    LLVMValueRef above_low = LLVMBuildSub(b->ir, value, imp_i64(b, range.low), "");
    imp_refuse_if(
        p, LLVMBuildICmp(b->ir, LLVMIntUGT, above_low, imp_i64(b, range.high - range.low), ""));
}

void imp_start_pretests(imp_pretests *p, imp_builder *b, LLVMValueRef first, LLVMValueRef last)
{
    *p = (imp_pretests){
        {b, .counter = first}, {b, &p->first, .counter = last}, LLVMConstNull(b->i1)};
    imp_require_within(p, first, IMP_INT32_RANGE);
    imp_require_within(p, last, IMP_INT32_RANGE);
}

void imp_pretest_assumption(imp_pretests *p, imp_op_id id)
{
    const imp_op *op = &p->first.builder->plan->round.ops[id];
    if (op->kind == IMP_OP_INPUT && op->type == IMP_INT &&
        !imp_range_covers(op->range, IMP_ANY_INTEGER))
        imp_require_within(p, p->first.values[id], op->range);
    if (op->kind == IMP_OP_PART)
        imp_pretest_index(p, &p->first, op->operands[0], op->operands[1]);
    if (!imp_op_is_test(op) || op->motion == IMP_VARYING)
        return;
    if (op->kind != IMP_OP_ASSUME) {
        imp_refuse_if(p, imp_build_too_large(&p->first, op));
        return;
    }
    imp_require_within(p, imp_round_value(&p->first, id), imp_assumed_range(op));
    if (op->motion == IMP_LINEAR)
        imp_require_within(p, imp_round_value(&p->last, id), imp_assumed_range(op));
}

void imp_pretest_index(imp_pretests *p, imp_round_values *round, imp_op_id view, imp_op_id index)
{
    LLVMValueRef length = imp_round_view(round, view).length;
    imp_refuse_if(p, LLVMBuildICmp(round->builder->ir, LLVMIntUGE, imp_round_value(round, index),
                                   length, "outside"));
}

void imp_build_pretests(imp_pretests *p)
{
    imp_builder *b = p->first.builder;
    const imp_round *r = &b->plan->round;
    for (uint32_t id = 0; id < r->op_count; id++) {
        if (b->plan->is_used[id] && r->ops[id].kind == IMP_OP_INPUT)
            p->first.values[id] = imp_load_input(b, &r->ops[id]);
        if (b->plan->is_used[id])
            imp_pretest_assumption(p, (imp_op_id)id);
    }
    for (const imp_check_site *check = r->checks; check < r->checks + r->check_count; check++) {
        if (check->node->kind == IMP_NODE_INDEX && imp_plan_covers(b->plan, check->node)) {
            imp_pretest_index(p, &p->first, check->view, check->value);
            imp_pretest_index(p, &p->last, check->view, check->value);
        }
    }
}

imp_view imp_pretested_view(imp_builder *b, const imp_node *element, imp_view found)
{
    if (!b->passed || !imp_is_selection(element->first) || !imp_plan_covers(b->plan, element))
        return found;
    const imp_round *r = &b->plan->round;
    imp_op_id view = IMP_ALWAYS;
    for (const imp_check_site *check = r->checks; check < r->checks + r->check_count; check++) {
        if (check->node == element && view != IMP_ALWAYS && check->view != view)
            return found; /* it is another in each iteration of an inner loop */
        view = check->node == element ? check->view : view;
    }
    return imp_round_view(&b->passed->first, view);
}
