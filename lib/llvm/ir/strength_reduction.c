#include "llvm/ir/strength_reduction.h"

#include "llvm/ir/checks.h"
#include "llvm/ir/division.h"
#include "llvm/ir/expressions.h"
#include "optimizer/plans/rotations.h"

static LLVMValueRef divide_narrow(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                  LLVMValueRef right)
{
    const bool is_quotient = node->operation == IMP_OPERATOR_DIVIDE;
    left = LLVMBuildTrunc(b->ir, left, b->i32, "");
    right = LLVMBuildTrunc(b->ir, right, b->i32, "");
    LLVMValueRef result = (is_quotient ? LLVMBuildUDiv : LLVMBuildURem)(b->ir, left, right, "");
    return LLVMBuildZExt(b->ir, result, b->i64, "");
}

/* Most operands fit 32 bits. That division is quicker on x86, and cannot overflow. */
static LLVMValueRef divide_either(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                  LLVMValueRef right)
{
    LLVMBasicBlockRef narrow = imp_new_block(b, "divide.narrow");
    LLVMBasicBlockRef wide = imp_new_block(b, "divide.wide");
    LLVMBasicBlockRef done = imp_new_block(b, "divided");
    LLVMValueRef both = LLVMBuildOr(b->ir, left, right, "");
    LLVMBuildCondBr(b->ir, LLVMBuildICmp(b->ir, LLVMIntULE, both, imp_i64(b, UINT32_MAX), ""),
                    narrow, wide);
    LLVMValueRef results[2];
    imp_enter_block(b, narrow);
    results[0] = divide_narrow(b, node, left, right);
    LLVMBuildBr(b->ir, done);
    imp_enter_block(b, wide);
    results[1] = imp_build_division(b, node, left, right);
    LLVMBasicBlockRef from[] = {narrow, LLVMGetInsertBlock(b->ir)};
    imp_fall_into(b, done);
    return imp_join(b, results, from);
}

/* A factor that takes one shift or addition, where the checked instruction takes three cycles. */
static bool is_quick_factor(LLVMValueRef value)
{
    const int64_t factor = LLVMIsAConstantInt(value) ? LLVMConstIntGetSExtValue(value) : 0;
    return factor == 3 || factor == 4 || factor == 5 || factor == 8 || factor == 9;
}

/* The check is on the operand, beside the multiplication and not after it. */
static LLVMValueRef scale(imp_builder *b, const imp_node *node, LLVMValueRef value,
                          LLVMValueRef factor)
{
    const int64_t lowest = INT64_MIN / LLVMConstIntGetSExtValue(factor);
    const int64_t highest = INT64_MAX / LLVMConstIntGetSExtValue(factor);
    LLVMValueRef offset = LLVMBuildSub(b->ir, value, imp_i64(b, lowest), "");
    imp_fail_if(b, LLVMBuildICmp(b->ir, LLVMIntUGT, offset, imp_i64(b, highest - lowest), ""), node,
                RT_fail_overflow, NULL);
    return LLVMBuildNSWMul(b->ir, value, factor, "");
}

/* The operands of the shift call nothing and have passed their checks, so they can be built again.
 * LLVM moves the plain result to the rare branch. */
LLVMValueRef imp_prefer_rotation(imp_builder *b, const imp_node *node, LLVMValueRef plain)
{
    const imp_node *shift = imp_rotating_shift(node);
    if (!shift || !b->piece->is_hot || b->settings->optimization == 0)
        return plain;
    LLVMValueRef value = imp_build_value(b, shift->first);
    LLVMValueRef count = imp_build_value(b, imp_second(shift));
    LLVMBasicBlockRef from[] = {imp_new_block(b, "rotate.wide"), NULL};
    LLVMBasicBlockRef done = imp_new_block(b, "rotated");
    imp_branch_rarely(b, LLVMBuildICmp(b->ir, LLVMIntUGT, value, imp_i64(b, UINT32_MAX), ""),
                      from[0]);
    value = LLVMBuildTrunc(b->ir, value, b->i32, "");
    LLVMValueRef operands[] = {value, value, LLVMBuildTrunc(b->ir, count, b->i32, "")};
    LLVMValueRef rotated = imp_call(b, imp_intrinsic(b, "llvm.fshr", b->i32), operands, "");
    LLVMValueRef results[] = {plain, LLVMBuildZExt(b->ir, rotated, b->i64, "")};
    from[1] = LLVMGetInsertBlock(b->ir);
    LLVMBuildBr(b->ir, done);
    imp_enter_block(b, from[0]);
    imp_fall_into(b, done);
    return imp_join(b, results, from);
}

LLVMValueRef imp_reduce_strength(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                 LLVMValueRef right)
{
    if (!b->piece->is_hot || b->settings->optimization == 0)
        return NULL;
    if (imp_divides(node) && imp_holds(b, node, IMP_OPERANDS_NARROW))
        return divide_narrow(b, node, left, right);
    if (imp_divides(node) && b->divides_narrowly && !imp_divides_by_safe_constant(node))
        return divide_either(b, node, left, right);
    if (node->operation != IMP_OPERATOR_MULTIPLY || !imp_needs_overflow_check(b, node))
        return NULL;
    if (is_quick_factor(left))
        return scale(b, node, right, left);
    return is_quick_factor(right) ? scale(b, node, left, right) : NULL;
}
