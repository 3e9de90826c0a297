#include "llvm/ir/division.h"

#include "llvm/ir/checks.h"
#include "llvm/ir/operators.h"

LLVMValueRef imp_build_division(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                LLVMValueRef right)
{
    const imp_opcodes opcodes = imp_opcodes_of(node->operation);
    if (imp_holds(b, node, IMP_OPERANDS_NATURAL))
        return LLVMBuildBinOp(b->ir, opcodes.on_naturals, left, right, "");
    if (imp_holds(b, node, IMP_MAY_OVERFLOW) && !imp_divides_by_safe_constant(node)) {
        LLVMValueRef by_minus_one = imp_equals(b, right, -1);
        LLVMValueRef overflows =
            LLVMBuildAnd(b->ir, by_minus_one, imp_equals(b, left, INT64_MIN), "");
        if (imp_has(node, IMP_OVERFLOW_FAILS))
            imp_fail_if(b, overflows, node, RT_fail_overflow, NULL);
        else /* dividing by 1 gives the wrapped quotient, and the remainder 0 */
            right = LLVMBuildSelect(b->ir, overflows, imp_i64(b, 1), right, "");
    }
    return LLVMBuildBinOp(b->ir, opcodes.on_ints, left, right, "");
}
