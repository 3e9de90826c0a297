#include "llvm/ir/strength_reduction.h"

#include "llvm/ir/checks.h"
#include "llvm/ir/division.h"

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
