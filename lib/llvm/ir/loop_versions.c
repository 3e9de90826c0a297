#include "llvm/ir/loop_versions.h"

#include "llvm/ir/variables.h"

/* A variable that is unassigned holds anything; whichever version runs will say so. */
IMP_NOINLINE static LLVMValueRef build_guard(imp_builder *b, const imp_node *loop)
{
    LLVMValueRef bits = imp_i64(b, 0);
    for (const imp_node *node = loop; node; node = imp_walk(node, loop)) {
        if (!imp_has(node, IMP_IS_GUARDED))
            continue;
        const imp_variable *variable = imp_variable_of(b->piece->function, node);
        LLVMValueRef value =
            variable->is_array ? imp_load_array(b, variable).length : imp_load_integer(b, variable);
        bits = LLVMBuildOr(b->ir, bits, value, "");
    }
    return LLVMBuildICmp(b->ir, LLVMIntUGT, bits, imp_i64(b, IMP_LARGEST_GUARDED), "too.large");
}

void imp_build_versions(imp_builder *b, const imp_node *loop, imp_loop_builder *build)
{
    if (!imp_has(loop, IMP_HAS_GUARD) || !b->piece->is_hot || b->settings->optimization < 2) {
        build(b, loop);
        return;
    }
    LLVMBasicBlockRef guarded = imp_new_block(b, "guarded");
    LLVMBasicBlockRef general = imp_new_block(b, "general");
    LLVMBasicBlockRef done = imp_new_block(b, "loop.done");
    LLVMBuildCondBr(b->ir, build_guard(b, loop), general, guarded);

    imp_enter_block(b, guarded);
    b->is_guarded = true;
    build(b, loop);
    b->is_guarded = false;
    LLVMBuildBr(b->ir, done);

    imp_enter_block(b, general);
    build(b, loop);
    imp_fall_into(b, done);
}
