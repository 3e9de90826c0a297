#include "llvm/ir/avx2.h"

enum {
    NOT_ASKED,
    HAS_NOT,
    HAS,
};

static const char answer_name[] = "imp.has_avx2";
static const char question_name[] = "imp.ask_for_avx2";

static LLVMValueRef build_cpuid(imp_builder *b)
{
    static char code[] =
        "xor %esi, %esi\n"
        "xor %eax, %eax; cpuid; cmp $$7, %eax; jb 1f\n"             /* is there a leaf 7? */
        "mov $$1, %eax; cpuid; bt $$27, %ecx; jnc 1f\n"             /* and xgetbv? */
        "xor %ecx, %ecx; xgetbv; not %eax; test $$6, %al; jnz 1f\n" /* is ymm saved? */
        "mov $$7, %eax; cpuid; bt $$5, %ebx; adc $$0, %esi\n"
        "1:";
    static char registers[] = "={si},~{ax},~{bx},~{cx},~{dx},~{flags}";
    LLVMTypeRef type = LLVMFunctionType(b->i32, NULL, 0, false);
    LLVMValueRef assembly =
        LLVMGetInlineAsm(type, code, sizeof code - 1, registers, sizeof registers - 1, true, false,
                         LLVMInlineAsmDialectATT, false);
    return LLVMBuildAdd(b->ir, LLVMBuildCall2(b->ir, type, assembly, NULL, 0, ""),
                        imp_i32(b, HAS_NOT), "");
}

/* In a virtual machine cpuid takes microseconds, so the answer is kept. Threads may race to that.
 */
static void define_question(imp_builder *b)
{
    LLVMValueRef kept = LLVMAddGlobal(b->module, b->i32, answer_name);
    LLVMSetInitializer(kept, imp_i32(b, NOT_ASKED));
    LLVMSetLinkage(kept, LLVMInternalLinkage);
    LLVMValueRef function =
        LLVMAddFunction(b->module, question_name, LLVMFunctionType(b->i32, NULL, 0, false));
    LLVMSetLinkage(function, LLVMInternalLinkage);
    imp_add_attribute(b, function, "noinline");
    imp_add_attribute(b, function, "cold");

    LLVMBasicBlockRef caller = LLVMGetInsertBlock(b->ir);
    LLVMMetadataRef location = LLVMGetCurrentDebugLocation2(b->ir);
    LLVMSetCurrentDebugLocation2(b->ir, NULL);
    LLVMPositionBuilderAtEnd(b->ir, LLVMAppendBasicBlockInContext(b->context, function, "entry"));
    LLVMValueRef answer = build_cpuid(b);
    LLVMSetOrdering(LLVMBuildStore(b->ir, answer, kept), LLVMAtomicOrderingMonotonic);
    LLVMBuildRet(b->ir, answer);
    LLVMPositionBuilderAtEnd(b->ir, caller);
    LLVMSetCurrentDebugLocation2(b->ir, location);
}

LLVMValueRef imp_build_has_avx2(imp_builder *b)
{
    if (!LLVMGetNamedFunction(b->module, question_name))
        define_question(b);
    LLVMValueRef answers[2] = {
        LLVMBuildLoad2(b->ir, b->i32, LLVMGetNamedGlobal(b->module, answer_name), "")};
    LLVMSetOrdering(answers[0], LLVMAtomicOrderingMonotonic);
    LLVMBasicBlockRef from[] = {LLVMGetInsertBlock(b->ir), imp_new_block(b, "ask")};
    imp_branch_rarely(b, LLVMBuildIsNull(b->ir, answers[0], ""), from[1]);
    LLVMBasicBlockRef known = LLVMGetInsertBlock(b->ir);
    LLVMPositionBuilderAtEnd(b->ir, from[1]);
    answers[1] = imp_call(b, LLVMGetNamedFunction(b->module, question_name), NULL, "");
    LLVMBuildBr(b->ir, known);
    LLVMPositionBuilderAtEnd(b->ir, known);
    return LLVMBuildICmp(b->ir, LLVMIntEQ, imp_join(b, answers, from), imp_i32(b, HAS), "has.avx2");
}
