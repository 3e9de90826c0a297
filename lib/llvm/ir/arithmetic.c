/* Checked arithmetic. A check is left out, or a flag such as nsw put in, only on the folder's
 * proof, so the IR has no undefined behaviour. */
#include "llvm/ir/builder.h"

LLVMValueRef imp_build_with_overflow(imp_builder *b, imp_operator operation, LLVMValueRef left,
                                     LLVMValueRef right, LLVMValueRef *overflowed)
{
    static const char *const intrinsics[] = {
        [IMP_OPERATOR_NEGATE] = "llvm.ssub.with.overflow",
        [IMP_OPERATOR_ADD] = "llvm.sadd.with.overflow",
        [IMP_OPERATOR_SUBTRACT] = "llvm.ssub.with.overflow",
        [IMP_OPERATOR_MULTIPLY] = "llvm.smul.with.overflow",
    };
    LLVMValueRef pair = imp_call(b, imp_intrinsic(b, intrinsics[operation], b->i64),
                                 (LLVMValueRef[]){left, right}, "");
    LLVMValueRef result = LLVMBuildExtractValue(b->ir, pair, 0, "");
    *overflowed = LLVMBuildExtractValue(b->ir, pair, 1, "");
    return result;
}

/* Code that is computed whether its branch is taken or not has no use for that branch's proofs. */
static LLVMValueRef build_unchecked(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                    LLVMValueRef right)
{
    const bool wraps = imp_holds(b, node, IMP_MAY_OVERFLOW) || b->retry;
    switch ((imp_operator)node->operation) {
    case IMP_OPERATOR_ADD:
        return (wraps ? LLVMBuildAdd : LLVMBuildNSWAdd)(b->ir, left, right, "");
    case IMP_OPERATOR_MULTIPLY:
        return (wraps ? LLVMBuildMul : LLVMBuildNSWMul)(b->ir, left, right, "");
    default:
        return (wraps ? LLVMBuildSub : LLVMBuildNSWSub)(b->ir, left, right, "");
    }
}

static LLVMValueRef divide_unsigned(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                    LLVMValueRef right)
{
    return (node->operation == IMP_OPERATOR_DIVIDE ? LLVMBuildUDiv : LLVMBuildURem)(b->ir, left,
                                                                                    right, "");
}

static LLVMValueRef divide_narrow(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                  LLVMValueRef right)
{
    left = LLVMBuildTrunc(b->ir, left, b->i32, "");
    right = LLVMBuildTrunc(b->ir, right, b->i32, "");
    return LLVMBuildZExt(b->ir, divide_unsigned(b, node, left, right), b->i64, "");
}

static LLVMValueRef equals(imp_builder *b, LLVMValueRef value, int64_t constant)
{
    return LLVMBuildICmp(b->ir, LLVMIntEQ, value, imp_i64(b, constant), "");
}

static bool divides_by_safe_constant(const imp_node *node)
{
    const imp_node *divisor = imp_second(node);
    return divisor->kind == IMP_NODE_NUMBER && divisor->value != 0 && divisor->value != -1;
}

static LLVMValueRef divide_wide(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                LLVMValueRef right)
{
    if (imp_holds(b, node, IMP_OPERANDS_NATURAL))
        return divide_unsigned(b, node, left, right);
    if (imp_holds(b, node, IMP_MAY_OVERFLOW) && !divides_by_safe_constant(node)) {
        LLVMValueRef by_minus_one = equals(b, right, -1);
        LLVMValueRef overflows = LLVMBuildAnd(b->ir, by_minus_one, equals(b, left, INT64_MIN), "");
        if (imp_has(node, IMP_OVERFLOW_FAILS))
            imp_fail_if(b, overflows, node, IMP_FAULT_OVERFLOW, NULL, NULL);
        else /* dividing by 1 gives the wrapped quotient, and the remainder 0 */
            right = LLVMBuildSelect(b->ir, overflows, imp_i64(b, 1), right, "");
    }
    return (node->operation == IMP_OPERATOR_DIVIDE ? LLVMBuildSDiv : LLVMBuildSRem)(b->ir, left,
                                                                                    right, "");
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
    results[1] = divide_wide(b, node, left, right);
    LLVMBasicBlockRef from[] = {narrow, LLVMGetInsertBlock(b->ir)};
    imp_fall_into(b, done);
    return imp_join(b, results, from);
}

static LLVMValueRef build_division(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                   LLVMValueRef right)
{
    const bool by_constant = divides_by_safe_constant(node);
    if (imp_holds(b, node, IMP_MAY_DIVIDE_BY_ZERO) && !by_constant)
        imp_fail_if(b, equals(b, right, 0), node, IMP_FAULT_DIVISION_BY_ZERO, NULL, NULL);
    if (imp_holds(b, node, IMP_OPERANDS_NARROW) && b->piece->is_hot)
        return divide_narrow(b, node, left, right);
    if (b->divides_narrowly && b->piece->is_hot && !by_constant)
        return divide_either(b, node, left, right);
    return divide_wide(b, node, left, right);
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
                IMP_FAULT_OVERFLOW, NULL, NULL);
    return LLVMBuildNSWMul(b->ir, value, factor, "");
}

LLVMValueRef imp_build_arithmetic(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                  LLVMValueRef right)
{
    if (imp_divides(node))
        return build_division(b, node, left, right);
    if (!imp_needs_overflow_check(b, node))
        return build_unchecked(b, node, left, right);
    if (node->operation == IMP_OPERATOR_MULTIPLY && b->piece->is_hot &&
        (is_quick_factor(left) || is_quick_factor(right)))
        return is_quick_factor(left) ? scale(b, node, right, left) : scale(b, node, left, right);
    LLVMValueRef overflowed;
    LLVMValueRef result =
        imp_build_with_overflow(b, (imp_operator)node->operation, left, right, &overflowed);
    imp_fail_if(b, overflowed, node, IMP_FAULT_OVERFLOW, NULL, NULL);
    return result;
}
