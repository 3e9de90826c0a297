/* How a block loads and stores the elements of its rounds. */
#include "llvm/ir/vector_function.h"

#include "llvm/ir/types.h"
#include "llvm/ir/views.h"

/* Between the order of the lanes and that of the element's memory. */
static LLVMValueRef turn(const imp_vector_block *k, const imp_place *element, LLVMValueRef lanes)
{
    if (imp_direction_of(k->plan, element) == k->plan->lane_order)
        return lanes;
    return imp_pick_lanes(k->builder, lanes, k->plan->lanes, (int32_t)k->plan->lanes - 1, -1);
}

static const imp_datatype *type_of(const imp_vector_block *k, const imp_place *element)
{
    return k->plan->round.ops[element->view].type;
}

static int32_t stride_of(const imp_vector_block *k, const imp_place *element)
{
    return (int32_t)imp_absolute_stride(&k->plan->round.ops[element->index]);
}

/* The block's elements, with those that it skips. */
static LLVMTypeRef wide_vector_type(const imp_vector_block *k, const imp_place *element)
{
    return LLVMVectorType(imp_llvm_type(k->builder, type_of(k, element)->element),
                          k->plan->lanes * (uint32_t)stride_of(k, element));
}

/* In the function's first round. Neighbours share their arithmetic, and so a register. */
static LLVMValueRef index_plus(imp_vector_block *k, const imp_place *element, LLVMValueRef moved)
{
    imp_builder *b = k->builder;
    const imp_round *r = &k->plan->round;
    const imp_op_id shared = imp_first_neighbour(r, element)->index;
    LLVMValueRef index =
        LLVMBuildAdd(b->ir, imp_round_value(&k->function->pretests.first, shared), moved, "");
    const uint64_t lead = r->ops[element->index].offset - r->ops[shared].offset;
    return lead == 0 ? index : LLVMBuildAdd(b->ir, index, imp_i64(b, (int64_t)lead), "");
}

static LLVMValueRef address_of(imp_vector_block *k, const imp_place *element)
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
static LLVMValueRef build_stride(imp_vector_block *k, const imp_place *element)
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
static LLVMValueRef load_one_by_one(imp_vector_block *k, const imp_place *element)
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

LLVMValueRef imp_load_lanes(imp_vector_block *k, const imp_place *element)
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
static void store_some(imp_vector_block *k, LLVMValueRef operands[4])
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

static LLVMValueRef lanes_to_store(imp_vector_block *k, const imp_place *element)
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
static void store_interleaved(imp_vector_block *k, const imp_place *element)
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

void imp_store_lanes(imp_vector_block *k, const imp_place *element)
{
    if (stride_of(k, element) > 1) {
        store_interleaved(k, element);
        return;
    }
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
