#include "llvm/ir/entries.h"

#include "llvm/ir/arguments.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/functions.h"
#include "llvm/ir/loop_versions.h"
#include "llvm/ir/loops.h"
#include "llvm/ir/pieces.h"
#include "llvm/ir/statements.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "optimizer/plans/effort.h"

static imp_piece entry_piece(imp_builder *b, const char *prefix, const imp_function *function,
                             bool is_hot)
{
    return (imp_piece){.function = function,
                       .llvm =
                           imp_add_function(b, prefix, function->name, imp_piece_type(b, false)),
                       .is_hot = is_hot};
}

LLVMValueRef imp_build_main(imp_builder *b, bool has_frame)
{
    const imp_function *main = b->ast->main;
    imp_piece piece = entry_piece(b, "imp", main, imp_fits_one_piece(main->body));
    piece.runs_at_once = !b->for_object && b->settings->standalone && b->settings->optimization < 3;
    imp_add_attribute(b, piece.llvm, "noinline");
    imp_open_piece(b, &piece, has_frame ? IMP_FRAME_IS_PASSED : IMP_FRAME_IS_IGNORED);
    piece.depth = imp_i64(b, IMP_MAX_CALL_DEPTH);
    imp_build_statement(b, main->body);
    imp_close_with_outcomes(b, b->keeps_state);
    return piece.llvm;
}

LLVMValueRef imp_build_function_entry(imp_builder *b, const imp_function *function)
{
    imp_piece piece = entry_piece(b, "entry", function, true);
    piece.is_wrapper = true;
    imp_open_piece(b, &piece, IMP_FRAME_IS_PASSED);
    imp_debug_locate(b, function->node->span.start);
    const size_t start = b->arguments.count;
    imp_push_argument(b, piece.machine);
    imp_push_argument(b, piece.depth);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        if (parameter->is_reference)
            imp_push_argument(b, imp_load_reference(b, parameter));
        else if (imp_is_view(parameter->type))
            imp_push_view(b, imp_load_view(b, parameter));
        else
            imp_push_argument(b, imp_load_scalar(b, parameter));
    }
    const bool is_composite = imp_is_composite(function->result);
    if (is_composite)
        imp_push_argument(b, imp_result_address(b));
    LLVMValueRef result =
        imp_unwrap_result(b, NULL, imp_call_function(b, imp_function_value(b, function), start));
    if (!is_composite)
        imp_store_slot(b, IMP_RESULT_SLOT, "result", result);
    imp_close_with_outcomes(b, true);
    return piece.llvm;
}

LLVMValueRef imp_build_loop_entry(imp_builder *b, const imp_function *function,
                                  const imp_node *loop)
{
    imp_piece piece = entry_piece(b, "loop", function, imp_fits_one_piece(loop));
    piece.in_loop = true;
    imp_open_piece(b, &piece, IMP_FRAME_IS_PASSED);
    imp_build_versions(b, loop, imp_resume_loop);
    imp_close_with_outcomes(b, true);
    return piece.llvm;
}
