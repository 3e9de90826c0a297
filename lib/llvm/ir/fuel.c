#include "llvm/ir/fuel.h"

static LLVMValueRef fuel_address(imp_builder *b)
{
    return b->piece->fuel ? b->piece->fuel : imp_machine_word_address(b, IMP_WORD_FUEL);
}

LLVMValueRef imp_load_fuel(imp_builder *b)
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
        LLVMBuildStore(b->ir, imp_load_fuel(b), imp_machine_word_address(b, IMP_WORD_FUEL));
}

LLVMValueRef imp_is_out_of_fuel(imp_builder *b)
{
    return LLVMBuildICmp(b->ir, LLVMIntSLT, imp_load_fuel(b), imp_i64(b, 0), "");
}

LLVMValueRef imp_affordable_rounds(imp_builder *b, LLVMValueRef rounds, uint32_t steps_of_each)
{
    if (!b->is_metered)
        return rounds;
    LLVMValueRef operands[] = {
        rounds, LLVMBuildUDiv(b->ir, imp_load_fuel(b), imp_i64(b, steps_of_each), "")};
    return imp_call(b, imp_intrinsic(b, "llvm.umin", b->i64), operands, "");
}

void imp_take_steps(imp_builder *b, LLVMValueRef steps)
{
    if (b->is_metered)
        LLVMBuildStore(b->ir, LLVMBuildSub(b->ir, imp_load_fuel(b), steps, ""), fuel_address(b));
}
