/* What comes before the blocks: how many rounds stay inside their arrays, and clear of each other.
 */
#include "llvm/ir/vector_function.h"

#include "llvm/ir/types.h"
#include "llvm/ir/views.h"

static void limit_rounds(imp_vector_function *f, LLVMValueRef most)
{
    imp_builder *b = f->builder;
    f->rounds = imp_call(b, imp_intrinsic(b, "llvm.umin", b->i64),
                         (LLVMValueRef[]){f->rounds, most}, "rounds");
}

/* Only whole strides count, since a block also loads the elements that it skips. */
static void limit_to_whole_strides(imp_vector_function *f, LLVMValueRef room, const imp_op *moving)
{
    imp_builder *b = f->builder;
    const int64_t stride = imp_absolute_stride(moving);
    limit_rounds(f, stride == 1 ? room : LLVMBuildUDiv(b->ir, room, imp_i64(b, stride), ""));
}

LLVMValueRef imp_load_invariant(imp_vector_function *f, const imp_op *load)
{
    imp_round_values *first = &f->pretests.first;
    const imp_datatype *type = f->builder->plan->round.ops[load->operands[0]].type;
    const imp_view view = imp_round_view(first, load->operands[0]);
    return imp_load_element_at(
        f->builder, type,
        imp_element_address(f->builder, type, view, imp_round_value(first, load->operands[1])));
}

static void pretest_op(imp_pass *pass, imp_op_id id)
{
    imp_vector_function *f = pass->function;
    imp_round_values *first = &f->pretests.first;
    const imp_op *op = &f->builder->plan->round.ops[id];
    if (op->motion == IMP_INVARIANT && op->kind == IMP_OP_LOAD) {
        imp_pretest_index(&f->pretests, first, op->operands[0], op->operands[1]);
        imp_branch_if_refused(f);
        first->values[id] = imp_load_invariant(f, op);
    } else if (op->motion == IMP_INVARIANT) {
        imp_round_value(first, id);
    }
    imp_pretest_assumption(&f->pretests, id);
}

static void stay_inside(imp_vector_function *f, const imp_place *element)
{
    imp_builder *b = f->builder;
    imp_round_values *first = &f->pretests.first;
    if (imp_is_gathered(&b->plan->round, element)) {
        imp_pretest_index(&f->pretests, first, element->view, element->index);
        imp_pretest_index(&f->pretests, &f->pretests.last, element->view, element->index);
        return;
    }
    const bool leads = !imp_has_neighbour(b->plan, element, 1);
    if (leads || !imp_has_neighbour(b->plan, element, -1))
        imp_pretest_index(&f->pretests, first, element->view, element->index);
    if (!leads)
        return;
    LLVMValueRef index = imp_round_value(first, element->index);
    LLVMValueRef room =
        imp_direction_of(b->plan, element) > 0
            ? LLVMBuildSub(b->ir, imp_round_view(first, element->view).length, index, "")
            : LLVMBuildAdd(b->ir, index, imp_i64(b, 1), "");
    limit_to_whole_strides(f, room, &b->plan->round.ops[element->index]);
}

/* The ordinary code takes the rounds at an edge, where a min or a max gives its bound, or a
 * comparison turns. */
static void stay_unclamped(imp_vector_function *f, const imp_op *clamp)
{
    imp_builder *b = f->builder;
    const bool is_min = clamp->operation == IMP_BUILTIN_MIN;
    LLVMValueRef lower = imp_round_value(&f->pretests.first, clamp->operands[!is_min]);
    LLVMValueRef higher = imp_round_value(&f->pretests.first, clamp->operands[is_min]);
    imp_refuse_if(&f->pretests, LLVMBuildICmp(b->ir, clamp->key ? LLVMIntSGE : LLVMIntSGT, lower,
                                              higher, "clamped"));
    const bool rises = (clamp->stride > 0) == (b->plan->direction > 0);
    if (rises == is_min)
        limit_to_whole_strides(f,
                               LLVMBuildAdd(b->ir, LLVMBuildSub(b->ir, higher, lower, ""),
                                            imp_i64(b, 1 - clamp->key - b->plan->leaves_last_round),
                                            ""),
                               clamp);
}

/* Whether `inner` starts within the bytes of `outer`. */
static LLVMValueRef starts_in(imp_vector_function *f, imp_op_id inner, imp_op_id outer,
                              LLVMValueRef *distance)
{
    imp_builder *b = f->builder;
    const imp_view view = imp_round_view(&f->pretests.first, outer);
    LLVMValueRef start = imp_to_slot(b, imp_round_view(&f->pretests.first, inner).elements);
    LLVMValueRef size = imp_i64(b, b->plan->round.ops[outer].type->element->size);
    *distance = LLVMBuildSub(b->ir, start, imp_to_slot(b, view.elements), "");
    return LLVMBuildICmp(b->ir, LLVMIntULT, *distance, LLVMBuildMul(b->ir, view.length, size, ""),
                         "");
}

static void test_views(imp_vector_function *f, const imp_hazard *hazard)
{
    imp_builder *b = f->builder;
    const imp_op_id stored = hazard->stored->view;
    const imp_op_id view = hazard->other->view;
    LLVMValueRef distance;
    LLVMValueRef overlap = starts_in(f, stored, view, &distance);
    overlap = LLVMBuildOr(b->ir, overlap, starts_in(f, view, stored, &distance), "overlap");
    if (hazard->kind == IMP_APART_OR_SAME) {
        f->may_repeat = LLVMBuildAnd(b->ir, LLVMBuildNot(b->ir, overlap, ""), f->may_repeat, "");
        overlap = LLVMBuildAnd(b->ir, overlap, LLVMBuildIsNotNull(b->ir, distance, ""), "");
    }
    imp_refuse_if(&f->pretests, overlap);
}

/* The gap is unsigned, so what lies behind is very far ahead. */
static void test_indexes(imp_vector_function *f, const imp_hazard *hazard)
{
    imp_builder *b = f->builder;
    const imp_place *stored = hazard->stored;
    const imp_place *other = hazard->other;
    const bool other_leads = hazard->kind == IMP_STANDS_AHEAD || hazard->kind == IMP_CROSSES;
    const bool other_is_higher = other_leads == (imp_direction_of(b->plan, stored) > 0);
    LLVMValueRef higher =
        imp_round_value(&f->pretests.first, (other_is_higher ? other : stored)->index);
    LLVMValueRef lower =
        imp_round_value(&f->pretests.first, (other_is_higher ? stored : other)->index);
    LLVMValueRef gap = LLVMBuildSub(b->ir, higher, lower, "gap");
    if (hazard->kind == IMP_STANDS_AHEAD &&
        b->plan->leaves_last_round) /* the last before it changes */
        gap = imp_call(b, imp_intrinsic(b, "llvm.usub.sat", b->i64),
                       (LLVMValueRef[]){gap, imp_i64(b, 1)}, "");
    if (other_leads) {
        limit_rounds(f, LLVMBuildLShr(b->ir, gap, imp_i64(b, hazard->kind == IMP_CROSSES), ""));
        return;
    }
    const int64_t nearest = hazard->kind == IMP_TRAILS;
    gap = LLVMBuildSub(b->ir, gap, imp_i64(b, nearest), "");
    imp_refuse_if(&f->pretests,
                  LLVMBuildICmp(b->ir, LLVMIntULT, gap, imp_i64(b, b->plan->lanes - nearest), ""));
}

static void require_a_block(imp_vector_function *f)
{
    imp_builder *b = f->builder;
    imp_refuse_if(&f->pretests,
                  LLVMBuildICmp(b->ir, LLVMIntULT, f->rounds, imp_i64(b, b->plan->lanes), ""));
    imp_branch_if_refused(f);
}

static void test_elements(imp_pass *pass, uint32_t loop)
{
    imp_vector_function *f = pass->function;
    const imp_loop_plan *plan = f->builder->plan;
    const imp_round *r = &plan->round;
    for (const imp_op *op = r->ops; op < r->ops + r->op_count; op++) {
        if (imp_op_limits_rounds(op) && op->loop == loop)
            stay_unclamped(f, op);
    }
    for (const imp_place *place = r->places; place < r->places + r->place_count; place++) {
        if (imp_is_element(place) && imp_direction_of(plan, place) != 0 &&
            imp_loop_of(r, place) == loop)
            stay_inside(f, place);
    }
    for (const imp_hazard *hazard = plan->hazards; hazard < plan->hazards + plan->hazard_count;
         hazard++) {
        if (hazard->loop == loop)
            (imp_is_of_two_views(hazard) ? test_views : test_indexes)(f, hazard);
    }
    require_a_block(f);
}

/* They must be few, or the pretests could run on for hours where the first round would fail. */
static LLVMValueRef count_steps(imp_vector_function *f, uint32_t loop)
{
    imp_builder *b = f->builder;
    const imp_round *r = &b->plan->round;
    LLVMValueRef steps = imp_i64(b, r->loops[loop].steps);
    for (uint32_t inner = loop + 1; inner < r->loop_count; inner++) {
        if (r->loops[inner].parent == loop)
            steps = LLVMBuildAdd(b->ir, steps, count_steps(f, inner), "");
    }
    LLVMValueRef last = imp_round_value(&f->pretests.first, r->loops[loop].last_iteration);
    steps = LLVMBuildMul(b->ir, steps, LLVMBuildAdd(b->ir, last, imp_i64(b, 1), ""), "steps");
    imp_require_within(&f->pretests, steps, (imp_range){0, 1 << IMP_ITERATION_BITS});
    return steps;
}

static void pretest_loop(imp_pass *pass, uint32_t loop)
{
    imp_vector_function *f = pass->function;
    imp_builder *b = f->builder;
    const imp_round *r = &b->plan->round;
    LLVMValueRef is_reached = imp_round_truths(&f->pretests.first, r->loops[loop].path, 64);
    imp_refuse_if(&f->pretests, LLVMBuildNot(b->ir, is_reached, ""));
    if (imp_is_innermost(r, loop) && b->plan->most_iterations < UINT32_MAX)
        imp_require_within(&f->pretests,
                           imp_round_value(&f->pretests.first, r->loops[loop].last_iteration),
                           (imp_range){0, b->plan->most_iterations - 1});
    if (r->loops[loop].parent == 0)
        f->steps = LLVMBuildAdd(b->ir, f->steps, count_steps(f, loop), "");
    if (r->loops[loop].parent == 0 && b->is_metered) {
        imp_branch_if_refused(f); /* until then the divisor may be anything */
        LLVMValueRef most = LLVMBuildAdd(b->ir, f->steps, imp_i64(b, r->conditional_steps), "");
        limit_rounds(f, LLVMBuildUDiv(b->ir, LLVMGetLastParam(f->llvm), most, ""));
    }
    require_a_block(f);
}

LLVMValueRef imp_counter_after(imp_builder *b, LLVMValueRef counter, LLVMValueRef rounds)
{
    return LLVMBuildAdd(b->ir, counter,
                        LLVMBuildMul(b->ir, rounds, imp_i64(b, b->plan->round.step), ""), "");
}

static void take_inputs(imp_vector_function *f)
{
    const imp_loop_plan *plan = f->builder->plan;
    unsigned parameter = 2;
    for (uint32_t id = 0; id < plan->round.op_count; id++) {
        if (plan->round.ops[id].kind == IMP_OP_INPUT)
            f->pretests.first.values[id] = LLVMGetParam(f->llvm, parameter++);
    }
    for (uint32_t i = 0; i < plan->reduction_count; i++) {
        if (plan->reductions[i].is_checked)
            imp_require_within(&f->pretests, f->initial[i], imp_range_within_bits(IMP_SUM_BITS));
    }
}

void imp_return_rounds(imp_vector_function *f, LLVMValueRef *results, LLVMValueRef steps)
{
    imp_builder *b = f->builder;
    results[1 + b->plan->reduction_count] = steps;
    LLVMBuildAggregateRet(b->ir, results, 1 + b->plan->reduction_count + b->is_metered);
}

static void build_body(imp_vector_function *f, unsigned first_reduction)
{
    imp_builder *b = f->builder;
    const imp_loop_plan *plan = b->plan;
    LLVMBasicBlockRef entry = LLVMAppendBasicBlockInContext(b->context, f->llvm, "entry");
    f->refused = LLVMAppendBasicBlockInContext(b->context, f->llvm, "refused");
    LLVMPositionBuilderAtEnd(b->ir, f->refused);
    LLVMValueRef results[2 + IMP_MOST_REDUCTIONS] = {imp_i64(b, 0)};
    for (uint32_t i = 0; i < plan->reduction_count; i++)
        results[1 + i] = f->initial[i] = LLVMGetParam(f->llvm, first_reduction + i);
    imp_return_rounds(f, results, imp_i64(b, 0));

    LLVMPositionBuilderAtEnd(b->ir, entry);
    LLVMValueRef counter = LLVMGetParam(f->llvm, 0);
    f->rounds = LLVMGetParam(f->llvm, 1);
    f->may_repeat = LLVMConstInt(b->i1, plan->may_repeat, false);
    limit_rounds(f, imp_i64(b, (int64_t)plan->lanes * IMP_MOST_BLOCKS));
    LLVMValueRef further = LLVMBuildSub(b->ir, f->rounds, imp_i64(b, 1), "");
    imp_start_pretests(&f->pretests, b, counter, imp_counter_after(b, counter, further));
    f->steps = imp_i64(b, plan->round.loops[0].steps);
    take_inputs(f);
    imp_build_iteration(&(imp_pass){f, NULL, pretest_op, pretest_loop, test_elements}, 0);
    imp_build_blocks(f);
}

/* Left to itself, LLVM avoids 512 bits on some processors, and joins two halves on others. */
static void ask_for_width(const imp_builder *b, LLVMValueRef function)
{
    const char *bits = b->plan->vector_bytes == IMP_AVX512_BYTES ? "512" : "256";
    LLVMAddTargetDependentFunctionAttr(function, "prefer-vector-width", bits);
    LLVMAddTargetDependentFunctionAttr(function, "min-legal-vector-width", bits);
}

LLVMValueRef imp_build_vector_function(imp_builder *b, LLVMValueRef *arguments, unsigned count)
{
    const unsigned first_reduction = count - b->plan->reduction_count - b->is_metered;
    LLVMTypeRef parameters[2 + IMP_MOST_OPS];
    for (unsigned i = 0; i < count; i++)
        parameters[i] = LLVMTypeOf(arguments[i]);
    LLVMTypeRef results[2 + IMP_MOST_REDUCTIONS] = {b->i64};
    for (unsigned i = first_reduction; i < count; i++)
        results[1 + i - first_reduction] = parameters[i];
    LLVMTypeRef result =
        LLVMStructTypeInContext(b->context, results, 1 + count - first_reduction, false);
    imp_vector_function f = {
        b, .llvm = imp_add_function(b, "vectors", b->piece->function->name,
                                    LLVMFunctionType(result, parameters, count, false))};
    imp_add_attribute(b, f.llvm, "noinline");
    imp_spare_optimizer(f.llvm);
    if (b->vectors != IMP_NEON)
        ask_for_width(b, f.llvm);
    if (b->vectors == IMP_AVX2_IF_PRESENT)
        LLVMAddTargetDependentFunctionAttr(f.llvm, "target-features", "+64bit,+avx2");

    LLVMBasicBlockRef caller = LLVMGetInsertBlock(b->ir);
    LLVMMetadataRef location = LLVMGetCurrentDebugLocation2(b->ir);
    LLVMSetCurrentDebugLocation2(b->ir, NULL);
    build_body(&f, first_reduction);
    LLVMPositionBuilderAtEnd(b->ir, caller);
    LLVMSetCurrentDebugLocation2(b->ir, location);
    return f.llvm;
}
