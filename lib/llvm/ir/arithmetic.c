#include "llvm/ir/arithmetic.h"

#include "base/ranges/range.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/division.h"
#include "llvm/ir/operators.h"
#include "llvm/ir/strength_reduction.h"

typedef struct instructions {
    const char *with_overflow; /* an intrinsic that also says whether it has wrapped */
    LLVMValueRef (*without_overflow)(LLVMBuilderRef, LLVMValueRef, LLVMValueRef, const char *);
} instructions;

static instructions instructions_for(imp_operator operation)
{
    switch ((imp_arithmetic)operation) {
    case IMP_OPERATOR_ADD:
        return (instructions){"llvm.sadd.with.overflow", LLVMBuildNSWAdd};
    case IMP_OPERATOR_NEGATE:
    case IMP_OPERATOR_SUBTRACT:
        return (instructions){"llvm.ssub.with.overflow", LLVMBuildNSWSub};
    case IMP_OPERATOR_MULTIPLY:
        return (instructions){"llvm.smul.with.overflow", LLVMBuildNSWMul};
    case IMP_OPERATOR_DIVIDE:
    case IMP_OPERATOR_REMAINDER:
        break;
    }
    IMP_UNREACHABLE();
}

LLVMValueRef imp_build_with_overflow(imp_builder *b, imp_operator operation, LLVMValueRef left,
                                     LLVMValueRef right, LLVMValueRef *overflowed)
{
    LLVMValueRef pair =
        imp_call(b, imp_intrinsic(b, instructions_for(operation).with_overflow, b->i64),
                 (LLVMValueRef[]){left, right}, "");
    LLVMValueRef result = LLVMBuildExtractValue(b->ir, pair, 0, "");
    *overflowed = LLVMBuildExtractValue(b->ir, pair, 1, "");
    return result;
}

/* Code that is computed whether its branch is taken or not has no use for that branch's proofs. */
static LLVMValueRef build_unchecked(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                    LLVMValueRef right)
{
    if (imp_holds(b, node, IMP_MAY_OVERFLOW) || b->retry)
        return LLVMBuildBinOp(b->ir, imp_opcodes_of(node->operation).on_ints, left, right, "");
    return instructions_for(node->operation).without_overflow(b->ir, left, right, "");
}

/* A shift by 64 or more would be poison. Compared unsigned, a negative count is such a one. */
static LLVMValueRef build_on_bits(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                  LLVMValueRef right)
{
    if (imp_holds(b, node, IMP_MAY_BE_OUT_OF_BOUNDS))
        imp_fail_if(b,
                    LLVMBuildICmp(b->ir, LLVMIntUGT, right, imp_i64(b, IMP_SHIFT_COUNTS.high), ""),
                    node, RT_fail_shift_count, &right);
    return LLVMBuildBinOp(b->ir, imp_opcodes_of(node->operation).on_ints, left, right, "");
}

LLVMValueRef imp_build_absolute(imp_builder *b, const imp_node *call, LLVMValueRef value)
{
    if (imp_needs_overflow_check(b, call))
        imp_fail_if(b, imp_equals(b, value, INT64_MIN), call, RT_fail_overflow, NULL);
    LLVMValueRef smallest_is_poison = LLVMConstInt(b->i1, false, false);
    return imp_call(b, imp_intrinsic(b, "llvm.abs", b->i64),
                    (LLVMValueRef[]){value, smallest_is_poison}, "");
}

LLVMValueRef imp_build_arithmetic(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                  LLVMValueRef right)
{
    if (imp_family_of(node) == IMP_BITWISE)
        return imp_prefer_rotation(b, node, build_on_bits(b, node, left, right));
    if (imp_divides(node) && imp_holds(b, node, IMP_MAY_DIVIDE_BY_ZERO) &&
        !imp_divides_by_safe_constant(node))
        imp_fail_if(b, imp_equals(b, right, 0), node, RT_fail_division_by_zero, NULL);
    LLVMValueRef result = imp_reduce_strength(b, node, left, right);
    if (result)
        return result;
    if (imp_divides(node))
        return imp_build_division(b, node, left, right);
    if (!imp_needs_overflow_check(b, node))
        return build_unchecked(b, node, left, right);
    LLVMValueRef overflowed;
    result = imp_build_with_overflow(b, (imp_operator)node->operation, left, right, &overflowed);
    imp_fail_if(b, overflowed, node, RT_fail_overflow, NULL);
    return result;
}

LLVMValueRef imp_build_comparison(imp_builder *b, imp_operator comparison, LLVMValueRef left,
                                  LLVMValueRef right, bool is_unsigned)
{
    const imp_predicates predicates = imp_predicates_of(comparison);
    return LLVMBuildICmp(b->ir, is_unsigned ? predicates.on_unsigned : predicates.on_signed, left,
                         right, "");
}
