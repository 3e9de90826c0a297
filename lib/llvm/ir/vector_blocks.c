/* The loop over the blocks: load, compute, test, store. */
#include "llvm/ir/vector_function.h"

#include "llvm/ir/types.h"
#include "llvm/ir/views.h"

/* What goes from block to block: the rounds done, then the lanes of each reduction. */
typedef struct progress {
    LLVMValueRef values[2 + IMP_MOST_REDUCTIONS]; /* with room for imp_return_rounds */
} progress;

typedef struct block {
    imp_pass pass; /* first, so that its callbacks can find the rest */
    imp_vector_function *function;
    imp_builder *builder;
    const imp_loop_plan *plan;
    imp_round_values values;
    imp_round_values second; /* the round after the function's first, which shows each stride */
    LLVMValueRef offset;     /* the rounds before it */
    progress before;
    progress end;
    LLVMBasicBlockRef leave;
} block;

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

/* Between the order of the lanes and that of the element's memory. */
static LLVMValueRef turn(const block *k, const imp_place *element, LLVMValueRef lanes)
{
    if (imp_direction_of(k->plan, element) == k->plan->lane_order)
        return lanes;
    return imp_pick_lanes(k->builder, lanes, k->plan->lanes, (int32_t)k->plan->lanes - 1, -1);
}

static const imp_datatype *type_of(const block *k, const imp_place *element)
{
    return k->plan->round.ops[element->view].type;
}

static int32_t stride_of(const block *k, const imp_place *element)
{
    return (int32_t)imp_absolute_stride(&k->plan->round.ops[element->index]);
}

/* The block's elements, with those that it skips. */
static LLVMTypeRef wide_vector_type(const block *k, const imp_place *element)
{
    return LLVMVectorType(imp_llvm_type(k->builder, type_of(k, element)->element),
                          k->plan->lanes * (uint32_t)stride_of(k, element));
}

/* In the function's first round. Neighbours share their arithmetic, and so a register. */
static LLVMValueRef index_plus(block *k, const imp_place *element, LLVMValueRef moved)
{
    imp_builder *b = k->builder;
    const imp_round *r = &k->plan->round;
    const imp_op_id shared = imp_first_neighbour(r, element)->index;
    LLVMValueRef index =
        LLVMBuildAdd(b->ir, imp_round_value(&k->function->pretests.first, shared), moved, "");
    const uint64_t lead = r->ops[element->index].offset - r->ops[shared].offset;
    return lead == 0 ? index : LLVMBuildAdd(b->ir, index, imp_i64(b, (int64_t)lead), "");
}

static LLVMValueRef address_of(block *k, const imp_place *element)
{
    imp_builder *b = k->builder;
    imp_round_values *first = &k->function->pretests.first;
    const int64_t stride = stride_of(k, element);
    LLVMValueRef moved =
        stride == 1 ? k->offset : LLVMBuildMul(b->ir, k->offset, imp_i64(b, stride), "");
    if (imp_direction_of(k->plan, element) < 0)
        moved = LLVMBuildSub(b->ir, imp_i64(b, 1 - stride * k->plan->lanes), moved, "");
    LLVMValueRef index = index_plus(k, element, moved);
    LLVMValueRef lowest =
        imp_element_address(b, type_of(k, element), imp_round_view(first, element->view), index);
    return imp_as_pointer_to(b, lowest, wide_vector_type(k, element));
}

/* From one round to the next. */
static LLVMValueRef build_stride(block *k, const imp_place *element)
{
    const imp_round *r = &k->plan->round;
    const imp_op_id index = imp_first_neighbour(r, element)->index;
    if (r->ops[index].stride != IMP_UNKNOWN_STRIDE)
        return imp_i64(k->builder, (int64_t)r->ops[index].stride * k->plan->direction);
    LLVMValueRef second = imp_round_value(&k->second, index);
    return LLVMBuildSub(k->builder->ir, second,
                        imp_round_value(&k->function->pretests.first, index), "stride");
}

/* The processors' own gathers are no faster than this. */
static LLVMValueRef load_one_by_one(block *k, const imp_place *element)
{
    imp_builder *b = k->builder;
    const uint32_t count = k->plan->lanes;
    const imp_view view = imp_round_view(&k->function->pretests.first, element->view);
    LLVMTypeRef type = imp_llvm_type(b, type_of(k, element)->element);
    LLVMValueRef stride = build_stride(k, element);
    LLVMValueRef index = index_plus(k, element, LLVMBuildMul(b->ir, k->offset, stride, ""));
    LLVMValueRef lanes = LLVMGetUndef(LLVMVectorType(type, count));
    for (uint32_t round = 0; round < count; round++) {
        LLVMValueRef address = imp_element_address(b, type_of(k, element), view, index);
        const uint32_t lane = k->plan->lane_order > 0 ? round : count - 1 - round;
        lanes = LLVMBuildInsertElement(b->ir, lanes, LLVMBuildLoad2(b->ir, type, address, ""),
                                       imp_i32(b, (int32_t)lane), "");
        index = LLVMBuildAdd(b->ir, index, stride, "");
    }
    return lanes;
}

static LLVMValueRef load(block *k, const imp_place *element)
{
    if (imp_is_gathered(&k->plan->round, element))
        return load_one_by_one(k, element);
    imp_builder *b = k->builder;
    LLVMValueRef lanes =
        LLVMBuildLoad2(b->ir, wide_vector_type(k, element), address_of(k, element), "loaded");
    LLVMSetAlignment(lanes, type_of(k, element)->element->size);
    const int32_t stride = stride_of(k, element);
    if (stride > 1)
        lanes = imp_pick_lanes(b, lanes, k->plan->lanes,
                               imp_direction_of(k->plan, element) > 0 ? 0 : stride - 1, stride);
    return turn(k, element, lanes);
}

/* Such a store is slow on some processors, and often has no lane to store. */
static void store_some(block *k, LLVMValueRef operands[4])
{
    imp_builder *b = k->builder;
    LLVMBasicBlockRef some = LLVMAppendBasicBlockInContext(b->context, k->function->llvm, "store");
    LLVMBasicBlockRef next = LLVMAppendBasicBlockInContext(b->context, k->function->llvm, "stored");
    LLVMBuildCondBr(b->ir, imp_reduce_lanes(b, "llvm.vector.reduce.or", operands[3]), some, next);
    LLVMPositionBuilderAtEnd(b->ir, some);
    static const char name[] = "llvm.masked.store";
    LLVMTypeRef types[] = {LLVMTypeOf(operands[0]), LLVMTypeOf(operands[1])};
    LLVMValueRef intrinsic = LLVMGetIntrinsicDeclaration(
        b->module, LLVMLookupIntrinsicID(name, sizeof name - 1), types, 2);
    if (LLVMCountParams(intrinsic) == 3) /* from LLVM 22 on it takes no alignment */
        operands[2] = operands[3];
    imp_call(b, intrinsic, operands, "");
    imp_fall_into(b, next);
}

static LLVMValueRef lanes_to_store(block *k, const imp_place *element)
{
    return turn(
        k, element,
        imp_round_operand(&k->values, element->value, 8 * type_of(k, element)->element->size));
}

static LLVMValueRef join_vectors(imp_builder *b, LLVMValueRef low, LLVMValueRef high)
{
    LLVMValueRef picks[2 * IMP_MOST_LANES];
    const uint32_t count = 2 * LLVMGetVectorSize(LLVMTypeOf(low));
    for (uint32_t i = 0; i < count; i++)
        picks[i] = imp_i32(b, (int32_t)i);
    return LLVMBuildShuffleVector(b->ir, low, high, LLVMConstVector(picks, count), "");
}

/* One store for the whole group, in the shape that LLVM's back ends know. It is left to the member
 * that comes first in the direction of the loop. */
static void store_interleaved(block *k, const imp_place *element)
{
    imp_builder *b = k->builder;
    const uint32_t stride = (uint32_t)stride_of(k, element);
    const uint32_t count = k->plan->lanes;
    const imp_place *group[IMP_LONGEST_STRIDE];
    imp_find_interleaved(&k->plan->round, element, group);
    if (element != group[imp_direction_of(k->plan, element) > 0 ? 0 : stride - 1])
        return;
    LLVMValueRef parts[IMP_LONGEST_STRIDE] = {lanes_to_store(k, group[0])};
    for (uint32_t i = 1; i < IMP_LONGEST_STRIDE; i++)
        parts[i] = i < stride ? lanes_to_store(k, group[i]) : LLVMGetUndef(LLVMTypeOf(parts[0]));
    if (stride > 2) {
        parts[0] = join_vectors(b, parts[0], parts[1]);
        parts[1] = join_vectors(b, parts[2], parts[3]);
    }
    LLVMValueRef picks[IMP_LONGEST_STRIDE * IMP_MOST_LANES];
    for (uint32_t i = 0; i < stride * count; i++)
        picks[i] = imp_i32(b, (int32_t)(i % stride * count + i / stride));
    LLVMValueRef all = LLVMBuildShuffleVector(b->ir, parts[0], parts[1],
                                              LLVMConstVector(picks, stride * count), "");
    LLVMSetAlignment(LLVMBuildStore(b->ir, all, address_of(k, element)),
                     type_of(k, element)->element->size);
}

static void store(block *k, const imp_place *element)
{
    imp_builder *b = k->builder;
    const uint32_t size = type_of(k, element)->element->size;
    LLVMValueRef operands[4] = {lanes_to_store(k, element)};
    operands[1] = address_of(k, element);
    if (element->written == IMP_ALWAYS) {
        LLVMSetAlignment(LLVMBuildStore(b->ir, operands[0], operands[1]), size);
        return;
    }
    operands[2] = imp_i32(b, (int32_t)size);
    operands[3] = turn(k, element, imp_round_truths(&k->values, element->written, 8 * size));
    store_some(k, operands);
}

/* What the variable is, given what its lanes have gathered. */
static LLVMValueRef gather(block *k, const imp_reduction *reduction, LLVMValueRef initial,
                           LLVMValueRef lanes)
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

static void flow_into(const block *k, progress *phis, progress *values)
{
    LLVMBasicBlockRef here = LLVMGetInsertBlock(k->builder->ir);
    for (uint32_t i = 0; i <= k->plan->reduction_count; i++)
        LLVMAddIncoming(phis->values[i], &values->values[i], &here, 1);
}

static LLVMBasicBlockRef start_with_phis(const block *k, const char *name, const progress *like,
                                         progress *phis)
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
    block *k = (block *)pass;
    imp_round_values *first = &k->function->pretests.first;
    const imp_op *op = &k->plan->round.ops[id];
    const bool is_scalar = op->motion == IMP_INVARIANT && op->loop != 0;
    if (is_scalar && op->kind == IMP_OP_LOAD)
        first->values[id] = imp_load_invariant(k->function, op);
    else if (k->plan->is_used[id] && op->kind == IMP_OP_LOAD)
        k->values.values[id] = load(k, &k->plan->round.places[op->key]);
    else if (is_scalar || k->plan->is_used[id])
        imp_round_value(&k->values, id);
}

static void test_lanes(imp_pass *pass, uint32_t loop)
{
    block *k = (block *)pass;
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
static void compute(block *k, progress *after)
{
    const progress *before = &k->before;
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

static void test_first_block(block *k)
{
    imp_builder *b = k->builder;
    const imp_round *r = &k->plan->round;
    k->offset = imp_i64(b, 0);
    k->values = (imp_round_values){b, &k->function->pretests.first, .lanes = k->plan->lanes};
    for (uint32_t id = 0; id < r->op_count; id++) {
        const imp_op_id loaded = r->ops[id].operands[0];
        if (k->plan->tested_by[id] != IMP_ALWAYS)
            k->values.values[loaded] = load(k, &r->places[r->ops[loaded].key]);
    }
    imp_refuse_if(&k->function->pretests, imp_build_lane_tests(&k->values, 0, true));
    imp_branch_if_refused(k->function);
}

void imp_build_blocks(imp_vector_function *f)
{
    imp_builder *b = f->builder;
    const imp_loop_plan *plan = b->plan;
    imp_round_values *first_round = &f->pretests.first;
    block k = {{f, &k.values, build_op, NULL, test_lanes}, f, b, .plan = plan};
    k.second = (imp_round_values){
        b, first_round, .counter = imp_counter_after(b, first_round->counter, imp_i64(b, 1))};
    test_first_block(&k);
    progress start = {{imp_i64(b, 0)}};
    for (uint32_t i = 0; i < plan->reduction_count; i++) {
        const imp_reduction *reduction = &plan->reductions[i];
        start.values[1 + i] = reduction->kind == IMP_REDUCE_REAL_SUM
                                  ? f->initial[i]
                                  : imp_constant_lanes(b, plan->lane_types[reduction->carried].bits,
                                                       reduction->identity);
    }
    progress first = {0};
    progress after = {0};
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
            (stride_of(&k, place) > 1 ? store_interleaved : store)(&k, place);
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
