#include "llvm/ir/checks.h"

#include "llvm/ir/runtime_calls.h"

#include <string.h>

static LLVMBasicBlockRef new_failure_block(imp_builder *b, imp_runtime_function failure)
{
    return imp_new_block(b, imp_runtime_name(failure) + strlen("imp_rt_"));
}

static void build_failure(imp_builder *b, LLVMValueRef site, imp_runtime_function failure,
                          const LLVMValueRef *details)
{
    imp_call_runtime(b, site, failure, details);
    LLVMBuildBr(b->ir, imp_target_of(b, IMP_OUTCOME_FAILED));
}

/* Cold code costs what it takes to compile, so its checks share a block. A phi gives the site. */
static void share_failure(imp_builder *b, LLVMValueRef condition, const imp_node *node,
                          imp_runtime_function failure)
{
    LLVMValueRef *site = &b->piece->shared_sites[failure];
    LLVMBasicBlockRef here = LLVMGetInsertBlock(b->ir);
    if (!*site) {
        LLVMPositionBuilderAtEnd(b->ir, new_failure_block(b, failure));
        *site = LLVMBuildPhi(b->ir, b->i64, "site");
        build_failure(b, *site, failure, NULL);
        LLVMPositionBuilderAtEnd(b->ir, here);
    }
    LLVMAddIncoming(*site, (LLVMValueRef[]){imp_site_constant(b, node)}, &here, 1);
    imp_branch_rarely(b, condition, LLVMGetInstructionParent(*site));
}

void imp_fail_if(imp_builder *b, LLVMValueRef condition, const imp_node *node,
                 imp_runtime_function failure, const LLVMValueRef *details)
{
    if (b->retry) {
        imp_branch_rarely(b, condition, b->retry);
        return;
    }
    if (!b->piece->is_hot && !details) {
        share_failure(b, condition, node, failure);
        return;
    }
    LLVMBasicBlockRef failed = new_failure_block(b, failure);
    imp_branch_rarely(b, condition, failed);
    LLVMBasicBlockRef usual = LLVMGetInsertBlock(b->ir);

    LLVMPositionBuilderAtEnd(b->ir, failed);
    build_failure(b, imp_site_constant(b, node), failure, details);
    LLVMPositionBuilderAtEnd(b->ir, usual);
}
