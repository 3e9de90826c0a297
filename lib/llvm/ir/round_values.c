#include "llvm/ir/round_values.h"

#include "llvm/ir/arithmetic.h"
#include "llvm/ir/operators.h"
#include "llvm/ir/reals.h"
#include "llvm/ir/state.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"

static const imp_op *op_of(const imp_round_values *v, imp_op_id id)
{
    return &v->builder->plan->round.ops[id];
}

static LLVMTypeRef in_lanes(const imp_round_values *v, LLVMTypeRef type)
{
    return v->lanes > 0 ? LLVMVectorType(type, v->lanes) : type;
}

static LLVMTypeRef ints(const imp_round_values *v, uint32_t bits)
{
    return in_lanes(v, LLVMIntTypeInContext(v->builder->context, bits));
}

LLVMValueRef imp_splat(imp_builder *b, LLVMValueRef value, uint32_t lanes)
{
    if (lanes == 0)
        return value;
    LLVMValueRef nothing = LLVMGetUndef(LLVMVectorType(LLVMTypeOf(value), lanes));
    LLVMValueRef first = LLVMBuildInsertElement(b->ir, nothing, value, imp_i32(b, 0), "");
    return LLVMBuildShuffleVector(b->ir, first, nothing,
                                  LLVMConstNull(LLVMVectorType(b->i32, lanes)), "");
}

LLVMValueRef imp_constant_lanes(imp_builder *b, uint32_t bits, int64_t value)
{
    LLVMTypeRef type = LLVMIntTypeInContext(b->context, bits);
    return imp_splat(b, LLVMConstInt(type, (uint64_t)value, true), b->plan->lanes);
}

LLVMValueRef imp_pick_lanes(imp_builder *b, LLVMValueRef lanes, uint32_t count, int32_t first,
                            int32_t step)
{
    LLVMValueRef picks[IMP_MOST_LANES];
    for (uint32_t i = 0; i < count; i++)
        picks[i] = imp_i32(b, first + (int32_t)i * step);
    return LLVMBuildShuffleVector(b->ir, lanes, LLVMGetUndef(LLVMTypeOf(lanes)),
                                  LLVMConstVector(picks, count), "");
}

LLVMValueRef imp_reduce_lanes(imp_builder *b, const char *intrinsic, LLVMValueRef lanes)
{
    return imp_call(b, imp_intrinsic(b, intrinsic, LLVMTypeOf(lanes)), &lanes, "");
}

LLVMValueRef imp_either(imp_builder *b, LLVMValueRef one, LLVMValueRef other)
{
    if (LLVMIsNull(one) || LLVMIsNull(other))
        return LLVMIsNull(one) ? other : one;
    return LLVMBuildOr(b->ir, one, other, "");
}

LLVMValueRef imp_round_operand(imp_round_values *v, imp_op_id id, uint32_t bits)
{
    imp_builder *b = v->builder;
    const imp_op *op = op_of(v, id);
    const bool is_invariant = op->motion == IMP_INVARIANT;
    LLVMValueRef value = imp_round_value(v, id);
    LLVMTypeRef type = op->type != IMP_REAL ? LLVMIntTypeInContext(b->context, bits)
                       : bits == 32         ? LLVMFloatTypeInContext(b->context)
                                            : b->f64;
    type = is_invariant ? type : in_lanes(v, type);
    value = op->type == IMP_REAL ? LLVMBuildFPCast(b->ir, value, type, "")
                                 : LLVMBuildIntCast2(b->ir, value, type,
                                                     op->range.low < 0 || op->type == IMP_BOOL, "");
    return is_invariant ? imp_splat(b, value, v->lanes) : value;
}

LLVMValueRef imp_round_truths(imp_round_values *v, imp_op_id id, uint32_t bits)
{
    LLVMValueRef mask = imp_round_operand(v, id, bits);
    return LLVMBuildICmp(v->builder->ir, LLVMIntSLT, mask, LLVMConstNull(LLVMTypeOf(mask)), "");
}

imp_view imp_round_view(imp_round_values *v, imp_op_id id)
{
    LLVMValueRef view = imp_round_value(v, id);
    LLVMValueRef elements = LLVMBuildExtractValue(v->builder->ir, view, 0, "elements");
    return (imp_view){elements, LLVMBuildExtractValue(v->builder->ir, view, 1, "length"), NULL};
}

/* Of a variable, or of what fields alone lead to from one. */
static LLVMValueRef steady_address(imp_builder *b, const imp_node *node)
{
    if (node->kind == IMP_NODE_FIELD)
        return imp_offset_address(b, steady_address(b, node->first), imp_field_of(node)->offset);
    return node->kind == IMP_NODE_VAR_USE
               ? imp_global_address(b, node)
               : imp_value_address(b, imp_variable_of(b->piece->function, node), false);
}

static LLVMValueRef as_struct(imp_builder *b, imp_view view)
{
    LLVMValueRef half = LLVMBuildInsertValue(b->ir, LLVMGetUndef(b->view), view.elements, 0, "");
    return LLVMBuildInsertValue(b->ir, half, view.length, 1, "");
}

static LLVMValueRef load_from(imp_builder *b, const imp_node *node, LLVMValueRef address)
{
    return imp_is_view(node->type) ? as_struct(b, imp_load_view_at(b, node->type, address))
                                   : imp_load_scalar_at(b, imp_stored_type(node), address);
}

LLVMValueRef imp_load_input(imp_builder *b, const imp_op *input)
{
    const imp_node *node = input->node;
    if (imp_is_variable(node) && !imp_is_view(node->type))
        return imp_load_place(b, node);
    if (node->kind == IMP_NODE_STRING)
        return as_struct(b, imp_view_literal(b, node));
    return node->kind == IMP_NODE_VAR_USE ? as_struct(b, imp_view_global(b, node))
                                          : load_from(b, node, steady_address(b, node));
}

/* Its index has not been tested yet, so outside the array it reads zeros. */
static LLVMValueRef build_part(imp_round_values *v, const imp_op *part)
{
    imp_builder *b = v->builder;
    const imp_view array = imp_round_view(v, part->operands[0]);
    LLVMValueRef index = imp_round_value(v, part->operands[1]);
    LLVMValueRef is_inside = LLVMBuildICmp(b->ir, LLVMIntULT, index, array.length, "inside");
    LLVMValueRef element = imp_element_address(b, op_of(v, part->operands[0])->type, array, index);
    return load_from(b, part->node,
                     LLVMBuildSelect(b->ir, is_inside, imp_offset_address(b, element, part->key),
                                     imp_zero_words(b), ""));
}

/* From `first` in the first round, with `step` more in each. */
static LLVMValueRef build_sequence(imp_round_values *v, LLVMValueRef first, int64_t step,
                                   uint32_t bits)
{
    imp_builder *b = v->builder;
    if (v->lanes == 0)
        return first;
    LLVMTypeRef type = LLVMIntTypeInContext(b->context, bits);
    LLVMValueRef steps[IMP_MOST_LANES];
    for (int64_t lane = 0; lane < v->lanes; lane++)
        steps[b->plan->lane_order > 0 ? lane : v->lanes - 1 - lane] =
            LLVMConstInt(type, (uint64_t)(lane * step), true);
    first = imp_splat(b, LLVMBuildIntCast2(b->ir, first, type, true, ""), v->lanes);
    return LLVMBuildAdd(b->ir, first, LLVMConstVector(steps, v->lanes), "counter");
}

static LLVMValueRef rounds_gone_by(imp_round_values *v)
{
    imp_builder *b = v->builder;
    if (!v->invariants)
        return imp_i64(b, 0);
    const int64_t step = b->plan->round.step;
    LLVMValueRef way = LLVMBuildSub(b->ir, v->counter, v->invariants->counter, "");
    return LLVMBuildUDiv(b->ir, step > 0 ? way : LLVMBuildNeg(b->ir, way, ""),
                         imp_i64(b, step > 0 ? step : -step), "round");
}

/* Without the freeze, LLVM would pack the lanes of i1s together and unpack them for each use. */
LLVMValueRef imp_as_mask(imp_round_values *v, LLVMValueRef truths, uint32_t bits)
{
    return LLVMBuildFreeze(v->builder->ir, LLVMBuildSExt(v->builder->ir, truths, ints(v, bits), ""),
                           "");
}

/* This shows LLVM that it may multiply 32 bits by 32. */
static LLVMValueRef as_factor(imp_round_values *v, imp_op_id id, uint32_t bits)
{
    if (v->lanes == 0 || bits < 64 || !imp_range_covers(IMP_INT32_RANGE, op_of(v, id)->range))
        return imp_round_operand(v, id, bits);
    return LLVMBuildSExt(v->builder->ir, imp_round_operand(v, id, 32), ints(v, bits), "");
}

/* A shift by too large a count is poison in LLVM, and a lane's count is tested only after the
 * shift. So it is masked, unless it is loop-invariant and was tested before the vector loop. */
static LLVMValueRef as_count(imp_round_values *v, const imp_op *op, LLVMValueRef count,
                             uint32_t bits)
{
    imp_builder *b = v->builder;
    if (v->lanes > 0 && op->motion == IMP_INVARIANT)
        return count;
    return LLVMBuildAnd(b->ir, count,
                        v->lanes > 0 ? imp_constant_lanes(b, bits, bits - 1) : imp_i64(b, bits - 1),
                        "");
}

/* Division by invariant integers using multiplication, after Granlund and Montgomery. */
static LLVMValueRef shift_for_divisor(imp_round_values *v, imp_op_id divisor)
{
    imp_builder *b = v->builder;
    LLVMValueRef operands[] = {LLVMBuildSub(b->ir, imp_round_value(v, divisor), imp_i64(b, 1), ""),
                               LLVMConstNull(b->i1)};
    return LLVMBuildSub(b->ir, imp_i64(b, IMP_DIVISION_BITS + 64),
                        imp_call(b, imp_intrinsic(b, "llvm.ctlz", b->i64), operands, ""), "");
}

static LLVMValueRef build_reciprocal(imp_round_values *v, imp_op_id divisor)
{
    imp_builder *b = v->builder;
    LLVMValueRef power = LLVMBuildShl(b->ir, imp_i64(b, 1), shift_for_divisor(v, divisor), "");
    return LLVMBuildAdd(b->ir, LLVMBuildUDiv(b->ir, power, imp_round_value(v, divisor), ""),
                        imp_i64(b, 1), "reciprocal");
}

static LLVMValueRef divide_by_reciprocal(imp_round_values *v, const imp_op *op, uint32_t bits)
{
    imp_builder *b = v->builder;
    LLVMValueRef product = LLVMBuildMul(b->ir, as_factor(v, op->operands[0], 64),
                                        as_factor(v, op->operands[2], 64), "");
    LLVMValueRef shift = imp_splat(b, shift_for_divisor(v, op->operands[1]), v->lanes);
    const bool is_natural = op_of(v, op->operands[0])->range.low >= 0;
    LLVMValueRef quotient = LLVMBuildIntCast2(
        b->ir, LLVMBuildBinOp(b->ir, is_natural ? LLVMLShr : LLVMAShr, product, shift, ""),
        ints(v, bits), true, "");
    LLVMValueRef dividend = imp_round_operand(v, op->operands[0], bits);
    if (!is_natural) /* it was rounded down, and must be rounded towards zero */
        quotient = LLVMBuildAdd(
            b->ir, quotient,
            LLVMBuildLShr(b->ir, dividend, imp_constant_lanes(b, bits, bits - 1), ""), "");
    if (op->operation == IMP_OPERATOR_DIVIDE)
        return quotient;
    return LLVMBuildSub(
        b->ir, dividend,
        LLVMBuildMul(b->ir, quotient, imp_round_operand(v, op->operands[1], bits), ""), "");
}

static LLVMValueRef build_on_ints(imp_round_values *v, const imp_op *op, imp_lane_type type)
{
    LLVMBuilderRef ir = v->builder->ir;
    if (op_of(v, op->operands[2])->kind == IMP_OP_RECIPROCAL)
        return divide_by_reciprocal(v, op, type.bits);
    const bool multiplies = op->operation == IMP_OPERATOR_MULTIPLY;
    LLVMValueRef left = (multiplies ? as_factor : imp_round_operand)(v, op->operands[0], type.bits);
    if (op->operation == IMP_OPERATOR_NOT)
        return LLVMBuildNot(ir, left, "");
    LLVMValueRef right =
        (multiplies ? as_factor : imp_round_operand)(v, op->operands[1], type.bits);
    if (imp_operator_info_of(op->operation)->family == IMP_COMPARISON)
        return imp_as_mask(
            v, imp_build_comparison(v->builder, op->operation, left, right, type.is_unsigned),
            type.bits);
    if (imp_operator_info_of(op->operation)->shifts)
        right = as_count(v, op_of(v, op->operands[1]), right, type.bits);
    const bool is_natural = op_of(v, op->operands[0])->range.low >= 0;
    const imp_opcodes opcodes = imp_opcodes_of(op->operation);
    return LLVMBuildBinOp(ir, is_natural ? opcodes.on_naturals : opcodes.on_ints, left, right, "");
}

/* This intrinsic adds the lanes one after another, as the rounds would. */
static LLVMValueRef build_real_sum(imp_round_values *v, const imp_op *op)
{
    imp_builder *b = v->builder;
    const size_t sum = op_of(v, op->operands[0])->carried == 0;
    LLVMValueRef terms = imp_round_operand(v, op->operands[!sum], 64);
    if (op->operation == IMP_OPERATOR_SUBTRACT)
        terms = LLVMBuildFNeg(b->ir, terms, "");
    return imp_call(b, imp_intrinsic(b, "llvm.vector.reduce.fadd", LLVMTypeOf(terms)),
                    (LLVMValueRef[]){imp_round_value(v, op->operands[sum]), terms}, "sum");
}

LLVMValueRef imp_build_too_large(imp_round_values *v, const imp_op *conversion)
{
    imp_builder *b = v->builder;
    LLVMValueRef real = imp_round_operand(v, conversion->operands[0], 64);
    LLVMValueRef size = imp_call(b, imp_intrinsic(b, "llvm.fabs", LLVMTypeOf(real)), &real, "");
    return LLVMBuildFCmp(b->ir, LLVMRealUGE, size,
                         imp_splat(b, LLVMConstReal(b->f64, 0x1p31), v->lanes), "");
}

static LLVMValueRef build_on_reals(imp_round_values *v, const imp_op *op)
{
    imp_builder *b = v->builder;
    if (op->carried != 0)
        return build_real_sum(v, op);
    LLVMValueRef first = imp_round_operand(v, op->operands[0], 64);
    if (imp_op_is(op, IMP_OP_OPERATOR, IMP_OPERATOR_NEGATE))
        return LLVMBuildFNeg(b->ir, first, "");
    if (imp_op_is_test(op)) /* what does not fit is poison, which must not reach a branch */
        return LLVMBuildSExtOrBitCast(
            b->ir, LLVMBuildFreeze(b->ir, LLVMBuildFPToSI(b->ir, first, ints(v, 32), ""), ""),
            ints(v, v->lanes > 0 ? 32 : 64), "");
    LLVMValueRef operands[] = {first, imp_round_operand(v, op->operands[1], 64)};
    if (op->kind == IMP_OP_BUILTIN)
        return imp_build_real_builtin(b, op->node, operands);
    LLVMValueRef result = imp_build_on_reals(b, op->node, first, operands[1]);
    return op->type == IMP_BOOL ? imp_as_mask(v, result, 64) : result;
}

static LLVMValueRef build_builtin(imp_round_values *v, const imp_op *op, imp_lane_type type)
{
    static const char *const extremes[2][2] = {{"llvm.smin", "llvm.umin"},
                                               {"llvm.smax", "llvm.umax"}};
    imp_builder *b = v->builder;
    if (op->operation == IMP_BUILTIN_LEN)
        return imp_round_view(v, op->operands[0]).length;
    if (op->operation == IMP_BUILTIN_REAL)
        return LLVMBuildSIToFP(b->ir, imp_round_operand(v, op->operands[0], v->lanes > 0 ? 32 : 64),
                               in_lanes(v, b->f64), "");
    LLVMValueRef left = imp_round_operand(v, op->operands[0], type.bits);
    LLVMValueRef operands[] = {left, imp_round_operand(v, op->operands[1], type.bits)};
    IMP_ASSERT(op->operation == IMP_BUILTIN_MIN || op->operation == IMP_BUILTIN_MAX);
    const char *name = extremes[op->operation == IMP_BUILTIN_MAX][type.is_unsigned];
    return imp_call(b, imp_intrinsic(b, name, LLVMTypeOf(left)), operands, "");
}

/* A count adds 0 where it is not chosen, which is quicker than a choice between two sums. */
static LLVMValueRef build_select(imp_round_values *v, const imp_op *op, uint32_t bits)
{
    LLVMBuilderRef ir = v->builder->ir;
    const imp_op *yes = op_of(v, op->operands[1]);
    const imp_op *no = op_of(v, op->operands[2]);
    const bool counts = op->type == IMP_INT && imp_op_is(yes, IMP_OP_OPERATOR, IMP_OPERATOR_ADD) &&
                        yes->operands[0] == op->operands[2];
    LLVMValueRef chosen = imp_round_operand(v, counts ? yes->operands[1] : op->operands[1], bits);
    LLVMValueRef otherwise = imp_round_operand(v, op->operands[2], bits);
    if (!counts && (op->type != IMP_INT || no->kind != IMP_OP_CONSTANT || no->key != 0))
        return LLVMBuildSelect(ir, imp_round_truths(v, op->operands[0], bits), chosen, otherwise,
                               "");
    chosen = LLVMBuildAnd(ir, chosen, imp_round_operand(v, op->operands[0], bits), "");
    return LLVMBuildAdd(ir, otherwise, chosen, "");
}

static bool is_real32(const imp_round_values *v, imp_op_id id)
{
    const imp_op *op = op_of(v, id);
    if (op->kind == IMP_OP_CONSTANT)
        return (double)(float)imp_slot_to_real(op->key) == imp_slot_to_real(op->key);
    return op->kind == IMP_OP_LOAD && op_of(v, op->operands[0])->type->element == &imp_real32_type;
}

/* A double has over twice the bits of a float. So one of the four operations on two floats gives
 * the same, whether it is rounded to a float at once or through a double. */
static LLVMValueRef build_stored(imp_round_values *v, const imp_op *op)
{
    const imp_op *value = op_of(v, op->operands[0]);
    const uint32_t bits = 8 * (uint32_t)op->key;
    if (op->type != IMP_REAL || bits != 32 || value->kind != IMP_OP_OPERATOR ||
        value->operation == IMP_OPERATOR_NEGATE || !is_real32(v, value->operands[0]) ||
        !is_real32(v, value->operands[1]))
        return imp_round_operand(v, op->operands[0], bits);
    LLVMValueRef left = imp_round_operand(v, value->operands[0], 32);
    return imp_build_on_reals(v->builder, value->node, left,
                              imp_round_operand(v, value->operands[1], 32));
}

static LLVMValueRef build_op(imp_round_values *v, const imp_op *op, imp_lane_type type)
{
    imp_builder *b = v->builder;
    switch ((imp_op_kind)op->kind) {
    case IMP_OP_CONSTANT:
        return imp_from_slot(b, imp_i64(b, op->key), op->type);
    case IMP_OP_PART:
        return build_part(v, op);
    case IMP_OP_COUNTER:
        return build_sequence(v, v->counter, b->plan->round.step, type.bits);
    case IMP_OP_ROUND:
        return build_sequence(v, rounds_gone_by(v), 1, type.bits);
    case IMP_OP_SELECT:
        return build_select(v, op, type.bits);
    case IMP_OP_ASSUME:
    case IMP_OP_UNCLAMPED:
    case IMP_OP_FINAL:
        return imp_round_operand(v, op->operands[0], type.bits);
    case IMP_OP_RECIPROCAL:
        return build_reciprocal(v, op->operands[0]);
    case IMP_OP_STORED:
        return build_stored(v, op);
    case IMP_OP_OPERATOR:
    case IMP_OP_BUILTIN:
        if (op_of(v, op->operands[0])->type == IMP_REAL)
            return build_on_reals(v, op);
        return (op->kind == IMP_OP_BUILTIN ? build_builtin : build_on_ints)(v, op, type);
    case IMP_OP_INPUT: /* whoever runs the round supplies these */
    case IMP_OP_CARRIED:
    case IMP_OP_ITERATION:
    case IMP_OP_PHI:
    case IMP_OP_LOAD:
    case IMP_OP_EDGE: /* and no plan uses these */
    case IMP_OP_UNKNOWN:
        break;
    }
    IMP_UNREACHABLE();
}

LLVMValueRef imp_round_value(imp_round_values *v, imp_op_id id)
{
    const imp_op *op = op_of(v, id);
    if (op->motion == IMP_INVARIANT && v->invariants)
        return imp_round_value(v->invariants, id);
    if (!v->values[id])
        v->values[id] = build_op(
            v, op, v->lanes > 0 ? v->builder->plan->lane_types[id] : (imp_lane_type){64, false});
    return v->values[id];
}
