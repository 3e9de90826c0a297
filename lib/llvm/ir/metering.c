#include "llvm/ir/metering.h"

#include "llvm/ir/fuel.h"
#include "llvm/ir/runtime_calls.h"

static void call_rarely(imp_builder *b, LLVMValueRef condition, const imp_node *node,
                        imp_runtime_function function)
{
    LLVMBasicBlockRef rare = imp_new_block(b, "meter");
    imp_branch_rarely(b, condition, rare);
    LLVMBasicBlockRef usual = LLVMGetInsertBlock(b->ir);
    LLVMPositionBuilderAtEnd(b->ir, rare);
    imp_call_runtime_at(b, node, function, NULL);
    LLVMBuildBr(b->ir, usual);
    LLVMPositionBuilderAtEnd(b->ir, usual);
}

void imp_build_step(imp_builder *b, const imp_node *node)
{
    if (!b->is_metered)
        return;
    imp_take_steps(b, imp_i64(b, 1));
    call_rarely(b, imp_is_out_of_fuel(b), node, RT_refuel);
}

void imp_build_poll(imp_builder *b, const imp_node *call)
{
    LLVMValueRef rest =
        LLVMBuildURem(b->ir, b->piece->depth, imp_i64(b, IMP_RETURNS_BETWEEN_POLLS), "");
    call_rarely(b, LLVMBuildIsNull(b->ir, rest, ""), call, RT_poll);
}
