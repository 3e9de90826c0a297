#include "llvm/ir/pieces.h"

#include "llvm/ir/debug.h"
#include "llvm/ir/fuel.h"
#include "llvm/ir/variables.h"
#include "optimizer/plans/effort.h"

static LLVMValueRef named_parameter(LLVMValueRef function, unsigned index, const char *name,
                                    size_t size)
{
    LLVMValueRef parameter = LLVMGetParam(function, index);
    LLVMSetValueName2(parameter, name, size - 1);
    return parameter;
}

void imp_open_piece(imp_builder *b, imp_piece *piece, imp_piece_frame frame)
{
    piece->machine = named_parameter(piece->llvm, 0, "machine", sizeof "machine");
    if (frame == IMP_FRAME_IS_IGNORED)
        named_parameter(piece->llvm, 1, "no.frame", sizeof "no.frame");
    if (frame == IMP_FRAME_IS_PASSED)
        piece->frame = named_parameter(piece->llvm, 1, "frame", sizeof "frame");
    piece->depth = named_parameter(piece->llvm, frame == IMP_NO_FRAME_PARAMETER ? 1 : 2, "depth",
                                   sizeof "depth");
    piece->room = IMP_LARGEST_PART;
    piece->outer = b->piece;
    piece->outer_block = LLVMGetInsertBlock(b->ir);
    piece->outer_location = LLVMGetCurrentDebugLocation2(b->ir);
    b->piece = piece;
    if (!piece->is_hot) {
        imp_add_attribute(b, piece->llvm, "noinline");
        imp_add_attribute(b, piece->llvm, "optnone");
    }
    piece->entry = imp_new_block(b, "entry");
    piece->start = imp_new_block(b, "start");
    LLVMPositionBuilderAtEnd(b->entry_ir, piece->entry);
    LLVMPositionBuilderAtEnd(b->ir, piece->start);
    imp_debug_open_piece(b);
    imp_start_metering(b);
}

void imp_close_piece(imp_builder *b)
{
    const imp_piece *piece = b->piece;
    LLVMBuildBr(b->entry_ir, piece->start);
    imp_forget_locals(b);
    b->piece = piece->outer;
    LLVMSetCurrentDebugLocation2(b->ir, piece->outer_location);
    if (piece->outer) {
        LLVMPositionBuilderAtEnd(b->entry_ir, piece->outer->entry);
        LLVMPositionBuilderAtEnd(b->ir, piece->outer_block);
    }
}

void imp_close_with_outcomes(imp_builder *b, bool writes_back)
{
    const imp_piece *piece = b->piece;
    for (int32_t outcome = IMP_OUTCOME_COMPLETED; outcome < IMP_OUTCOME_COUNT; outcome++) {
        if (outcome != IMP_OUTCOME_COMPLETED && !piece->exits[outcome])
            continue;
        if (outcome != IMP_OUTCOME_COMPLETED)
            imp_enter_block(b, piece->exits[outcome]);
        if (writes_back)
            imp_write_back_locals(b);
        imp_hand_over_fuel(b);
        LLVMBuildRet(b->ir, imp_i32(b, outcome));
    }
    if (piece->exits[IMP_OUTCOME_FAILED]) {
        imp_enter_block(b, piece->exits[IMP_OUTCOME_FAILED]);
        imp_hand_over_fuel(b);
        LLVMBuildRet(b->ir, imp_i32(b, IMP_OUTCOME_FAILED));
    }
    imp_close_piece(b);
}
