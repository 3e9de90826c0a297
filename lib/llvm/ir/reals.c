#include "llvm/ir/reals.h"

#include "llvm/ir/checks.h"
#include "llvm/ir/operators.h"

/* Without `nobuiltin` LLVM folds and rewrites such calls, and the last bit can change. */
static LLVMValueRef declare_libm(imp_builder *b, const imp_builtin_info *info)
{
    LLVMValueRef function = LLVMGetNamedFunction(b->module, info->name);
    if (function)
        return function;
    LLVMTypeRef type =
        LLVMFunctionType(b->f64, (LLVMTypeRef[]){b->f64, b->f64}, info->arity, false);
    function = LLVMAddFunction(b->module, info->name, type);
    imp_add_attribute(b, function, "nobuiltin");
    imp_add_attribute(b, function, "nounwind");
    return function;
}

static LLVMValueRef call_libm(imp_builder *b, const imp_builtin_info *info, LLVMValueRef *operands)
{
    LLVMValueRef function = info->intrinsic
                                ? imp_intrinsic(b, info->intrinsic, LLVMTypeOf(operands[0]))
                                : declare_libm(b, info);
    return imp_call(b, function, operands, "");
}

LLVMValueRef imp_build_on_reals(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                LLVMValueRef right)
{
    if (imp_family_of(node) == IMP_COMPARISON)
        return LLVMBuildFCmp(b->ir, imp_predicates_of(node->operation).on_reals, left, right, "");
    if (node->operation == IMP_OPERATOR_REMAINDER)
        return call_libm(b, &imp_builtins[IMP_BUILTIN_FMOD], (LLVMValueRef[]){left, right});
    return LLVMBuildBinOp(b->ir, imp_opcodes_of(node->operation).on_reals, left, right, "");
}

/* The comparisons are unordered, so a NaN is outside too. */
static LLVMValueRef build_to_int(imp_builder *b, const imp_node *call, LLVMValueRef real)
{
    LLVMValueRef below =
        LLVMBuildFCmp(b->ir, LLVMRealULT, real, LLVMConstReal(b->f64, -0x1p63), "");
    LLVMValueRef above = LLVMBuildFCmp(b->ir, LLVMRealUGE, real, LLVMConstReal(b->f64, 0x1p63), "");
    imp_fail_if(b, LLVMBuildOr(b->ir, below, above, "outside"), call, RT_fail_real_to_int, &real);
    return LLVMBuildFPToSI(b->ir, real, b->i64, "");
}

LLVMValueRef imp_build_real_builtin(imp_builder *b, const imp_node *call, LLVMValueRef operands[2])
{
    if (imp_form_of(call) == IMP_FORM_LIBM)
        return call_libm(b, imp_builtin_of(call), operands);
    if (call->builtin == IMP_BUILTIN_INT)
        return build_to_int(b, call, operands[0]);
    if (call->builtin == IMP_BUILTIN_ABS)
        return imp_call(b, imp_intrinsic(b, "llvm.fabs", LLVMTypeOf(operands[0])), operands, "");
    IMP_ASSERT(call->builtin == IMP_BUILTIN_MIN || call->builtin == IMP_BUILTIN_MAX);
    /* llvm.minnum treats a NaN and the two zeros otherwise. */
    const LLVMRealPredicate beats = call->builtin == IMP_BUILTIN_MIN ? LLVMRealOLT : LLVMRealOGT;
    return LLVMBuildSelect(b->ir, LLVMBuildFCmp(b->ir, beats, operands[1], operands[0], ""),
                           operands[1], operands[0], "");
}
