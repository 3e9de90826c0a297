#include "llvm/ir/metering.h"

#include "llvm/ir/runtime_calls.h"

static LLVMValueRef fuel_address(imp_builder *b)
{
    return b->piece->fuel ? b->piece->fuel : imp_machine_word_address(b, IMP_WORD_FUEL);
}

static LLVMValueRef load_fuel(imp_builder *b)
{
    return LLVMBuildLoad2(b->ir, b->i64, fuel_address(b), "fuel");
}

void imp_start_metering(imp_builder *b)
{
    imp_piece *piece = b->piece;
    const imp_function *function = piece->function;
    if (b->is_metered && piece->is_hot && !piece->is_wrapper &&
        (function->call_height > 0 || imp_loop_height(function->body) > 0))
        piece->fuel = LLVMBuildAlloca(b->entry_ir, b->i64, "fuel");
    imp_fetch_fuel(b);
}

void imp_fetch_fuel(imp_builder *b)
{
    if (b->piece->fuel)
        LLVMBuildStore(b->ir, imp_load_machine_word(b, IMP_WORD_FUEL, ""), b->piece->fuel);
}

void imp_hand_over_fuel(imp_builder *b)
{
    if (b->piece->fuel)
        LLVMBuildStore(b->ir, load_fuel(b), imp_machine_word_address(b, IMP_WORD_FUEL));
}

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
    call_rarely(b, LLVMBuildICmp(b->ir, LLVMIntSLT, load_fuel(b), imp_i64(b, 0), ""), node,
                RT_refuel);
}

LLVMValueRef imp_affordable_rounds(imp_builder *b, LLVMValueRef rounds, uint32_t steps_of_each)
{
    if (!b->is_metered)
        return rounds;
    LLVMValueRef operands[] = {rounds,
                               LLVMBuildUDiv(b->ir, load_fuel(b), imp_i64(b, steps_of_each), "")};
    return imp_call(b, imp_intrinsic(b, "llvm.umin", b->i64), operands, "");
}

void imp_take_steps(imp_builder *b, LLVMValueRef steps)
{
    if (b->is_metered)
        LLVMBuildStore(b->ir, LLVMBuildSub(b->ir, load_fuel(b), steps, ""), fuel_address(b));
}

void imp_build_poll(imp_builder *b, const imp_node *call)
{
    LLVMValueRef rest =
        LLVMBuildURem(b->ir, b->piece->depth, imp_i64(b, IMP_RETURNS_BETWEEN_POLLS), "");
    call_rarely(b, LLVMBuildIsNull(b->ir, rest, ""), call, RT_poll);
}
