#include "llvm/ir/checks.h"

#include "llvm/ir/pieces.h"
#include "llvm/ir/runtime_calls.h"

void imp_leave_unless(imp_builder *b, LLVMValueRef succeeded)
{
    imp_branch_rarely(b, LLVMBuildNot(b->ir, succeeded, "failed"),
                      imp_target_of(b, IMP_OUTCOME_FAILED));
}

static void build_failure(imp_builder *b, LLVMValueRef site, imp_fault fault, LLVMValueRef first,
                          LLVMValueRef second)
{
    LLVMValueRef zero = imp_i64(b, 0);
    LLVMValueRef high = LLVMBuildLShr(b->ir, site, imp_i64(b, 32), "");
    high = LLVMBuildTrunc(b->ir, high, b->i32, "");
    LLVMValueRef details[] = {high, LLVMBuildTrunc(b->ir, site, b->i32, ""), imp_i64(b, fault),
                              first ? first : zero, second ? second : zero};
    imp_call_runtime_at(b, NULL, RT_fail_at, details);
    LLVMBuildBr(b->ir, imp_target_of(b, IMP_OUTCOME_FAILED));
}

static LLVMBasicBlockRef new_failure_block(imp_builder *b, imp_fault fault)
{
    return imp_new_block(b, imp_code_name(imp_wording_of(fault)->code));
}

/* Cold code costs what it takes to compile, so its checks share a block, where a phi is the site.
 */
static void share_failure(imp_builder *b, LLVMValueRef condition, const imp_node *node,
                          imp_fault fault)
{
    LLVMValueRef *site = &b->piece->shared_sites[fault];
    LLVMBasicBlockRef here = LLVMGetInsertBlock(b->ir);
    if (!*site) {
        LLVMPositionBuilderAtEnd(b->ir, new_failure_block(b, fault));
        *site = LLVMBuildPhi(b->ir, b->i64, "site");
        build_failure(b, *site, fault, NULL, NULL);
        LLVMPositionBuilderAtEnd(b->ir, here);
    }
    LLVMAddIncoming(*site, (LLVMValueRef[]){imp_site_constant(b, node)}, &here, 1);
    imp_branch_rarely(b, condition, LLVMGetInstructionParent(*site));
}

void imp_fail_if(imp_builder *b, LLVMValueRef condition, const imp_node *node, imp_fault fault,
                 LLVMValueRef first, LLVMValueRef second)
{
    if (b->retry) {
        imp_branch_rarely(b, condition, b->retry);
        return;
    }
    if (!b->piece->is_hot && !first) {
        share_failure(b, condition, node, fault);
        return;
    }
    LLVMBasicBlockRef failure = new_failure_block(b, fault);
    imp_branch_rarely(b, condition, failure);
    LLVMBasicBlockRef usual = LLVMGetInsertBlock(b->ir);

    LLVMPositionBuilderAtEnd(b->ir, failure);
    build_failure(b, imp_site_constant(b, node), fault, first, second);
    LLVMPositionBuilderAtEnd(b->ir, usual);
}
