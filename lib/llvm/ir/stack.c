#include "llvm/ir/stack.h"

#include "llvm/ir/arguments.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/pieces.h"
#include "llvm/ir/runtime_calls.h"

static LLVMValueRef build_stack_pointer(imp_builder *b)
{
    return imp_call(b, imp_intrinsic(b, "llvm.stacksave", b->bytes), NULL, "stack");
}

/* An alloca of variable size makes LLVM reach this frame's data without the stack pointer. */
static void detach_from_stack_pointer(imp_builder *b)
{
    LLVMAddTargetDependentFunctionAttr(b->piece->llvm, "frame-pointer", "all");
    LLVMValueRef count = LLVMBuildAnd(b->ir, b->piece->depth, imp_i64(b, 1), "");
    count = LLVMBuildAdd(b->ir, count, imp_i64(b, 1), "");
    LLVMValueRef space = LLVMBuildArrayAlloca(b->ir, b->i64, count, "");
    LLVMSetVolatile(LLVMBuildStore(b->ir, count, space), true);
}

/* llvm.stackrestore sets the stack pointer on every target. A result of all zeros is a failure. */
static LLVMValueRef build_mover(imp_builder *b, const imp_piece *moved, imp_piece_frame frame)
{
    const imp_node *node = moved->function->node;
    LLVMTypeRef type = LLVMGlobalGetValueType(moved->llvm);
    imp_piece piece = {.function = moved->function,
                       .llvm = imp_add_function(b, "deep", moved->function->name, type),
                       .is_wrapper = true};
    imp_add_attribute(b, piece.llvm, "cold");
    imp_open_piece(b, &piece, frame);
    imp_debug_locate(b, node->span.start);
    LLVMValueRef top = imp_call_runtime_at(b, node, RT_grow_stack, NULL);
    detach_from_stack_pointer(b);

    LLVMValueRef set_stack = imp_intrinsic(b, "llvm.stackrestore", b->bytes);
    LLVMValueRef old = build_stack_pointer(b);
    imp_call(b, set_stack, &top, "");
    LLVMValueRef result = imp_forward_arguments(b, moved->llvm);
    imp_call(b, set_stack, &old, "");
    imp_call_runtime_at(b, node, RT_shrink_stack, NULL);
    LLVMBuildRet(b->ir, result);

    imp_enter_block(b, imp_target_of(b, IMP_OUTCOME_FAILED));
    LLVMBuildRet(b->ir, LLVMConstNull(LLVMGetReturnType(type)));
    imp_close_piece(b);
    return piece.llvm;
}

void imp_build_stack_check(imp_builder *b, imp_piece_frame frame)
{
    const imp_piece *piece = b->piece;
    LLVMValueRef mover = build_mover(b, piece, frame);
    LLVMValueRef limit = imp_load_machine_word(b, IMP_WORD_STACK_LIMIT, "limit");
    LLVMValueRef stack = LLVMBuildPtrToInt(b->ir, build_stack_pointer(b), b->i64, "");
    LLVMBasicBlockRef low = imp_new_block(b, "stack.low");
    imp_branch_rarely(b, LLVMBuildICmp(b->ir, LLVMIntULT, stack, limit, ""), low);
    LLVMBasicBlockRef usual = LLVMGetInsertBlock(b->ir);

    LLVMPositionBuilderAtEnd(b->ir, low);
    imp_debug_locate(b, piece->function->node->span.start);
    LLVMBuildRet(b->ir, imp_forward_arguments(b, mover));
    LLVMSetCurrentDebugLocation2(b->ir, NULL); /* still the prologue */
    LLVMPositionBuilderAtEnd(b->ir, usual);
    imp_target_of(b, IMP_OUTCOME_FAILED); /* so that a caller expects one */
}
