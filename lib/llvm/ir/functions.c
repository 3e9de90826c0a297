#include "llvm/ir/functions.h"

#include "llvm/ir/arguments.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/fuel.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/pieces.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/stack.h"
#include "llvm/ir/statements.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"
#include "optimizer/plans/effort.h"
#include "optimizer/plans/recursion.h"

enum {
    SHALLOW_CALLS = 2 /* so few frames fit below any stack limit */
};

IMP_NOINLINE static LLVMTypeRef type_of(const imp_builder *b, const imp_function *function)
{
    LLVMTypeRef types[IMP_MOST_LLVM_PARAMETERS] = {b->machine, b->i64};
    unsigned count = IMP_FIRST_ARGUMENT;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        types[count++] =
            imp_is_composite(parameter->type) ? b->words : imp_llvm_type(b, parameter->type);
        for (uint32_t slot = 1; slot < imp_slots_of(parameter); slot++)
            types[count++] = b->i64;
    }
    const bool takes_address = imp_is_composite(function->result);
    if (takes_address)
        types[count++] = b->words;
    LLVMTypeRef bare =
        takes_address || function->body ? b->i64 : imp_llvm_type(b, function->result);
    return LLVMFunctionType(function->body ? b->result : bare, types, count, false);
}

LLVMValueRef imp_function_value(imp_builder *b, const imp_function *function)
{
    LLVMValueRef *value = &b->functions[function->index];
    if (*value)
        return *value;
    *value = imp_add_function(b, function->body ? "func" : "thunk", function->name,
                              type_of(b, function));
    if (function->body)
        b->declared.items[b->declared.count++] = function->index;
    return *value;
}

/* One `ret`, with a phi for each half: once inlined, the caller's test of it then folds away. */
static void close_function(imp_builder *b, LLVMValueRef value)
{
    LLVMBasicBlockRef from[] = {LLVMGetInsertBlock(b->ir), imp_target_of(b, IMP_OUTCOME_FAILED)};
    LLVMBasicBlockRef leave = imp_new_block(b, "leave");
    LLVMBuildBr(b->ir, leave);
    imp_enter_block(b, from[1]);
    imp_fall_into(b, leave);
    LLVMValueRef halves[2];
    halves[0] = imp_join(b, (LLVMValueRef[]){value, imp_i64(b, 0)}, from);
    halves[1] =
        imp_join(b, (LLVMValueRef[]){LLVMConstInt(b->i1, true, false), LLVMConstNull(b->i1)}, from);
    imp_hand_over_fuel(b);
    LLVMBuildAggregateRet(b->ir, halves, 2);
    imp_close_piece(b);
}

static void take_parameters(imp_builder *b)
{
    imp_piece *piece = b->piece;
    unsigned next = IMP_FIRST_ARGUMENT;
    for (uint32_t i = 0; i < piece->function->parameter_count; i++) {
        const imp_variable *parameter = &piece->function->variables.items[i];
        LLVMValueRef value = LLVMGetParam(piece->llvm, next);
        if (parameter->is_reference)
            imp_store_reference(b, parameter, value);
        else if (imp_is_view(parameter->type))
            imp_store_view(b, parameter,
                           (imp_view){value, LLVMGetParam(piece->llvm, next + IMP_LENGTH),
                                      parameter->type == IMP_TEXT
                                          ? LLVMGetParam(piece->llvm, next + IMP_OWNER)
                                          : NULL});
        else
            imp_store_scalar(b, parameter, value);
        next += imp_slots_of(parameter);
    }
    if (!imp_is_composite(piece->function->result))
        return;
    piece->result = LLVMGetParam(piece->llvm, next);
    LLVMAddAttributeAtIndex(piece->llvm, next + 1, imp_attribute(b, "noalias"));
}

static void build_version(imp_builder *b, imp_piece *piece, bool checks_stack)
{
    const imp_function *function = piece->function;
    imp_open_piece(b, piece, IMP_NO_FRAME_PARAMETER);
    if (checks_stack)
        imp_build_stack_check(b, IMP_NO_FRAME_PARAMETER);
    if (!piece->is_hot || function->frame.is_bulky)
        imp_allocate_frame(b);
    take_parameters(b);
    imp_build_parameter_copies(b);
    imp_build_statement(b, function->body);

    imp_fall_into(b, imp_target_of(b, IMP_OUTCOME_RETURNED));
    imp_debug_locate(b, function->node->span.end - (function->node->span.end > 0));
    LLVMValueRef result =
        piece->result ? imp_i64(b, 0) : imp_load_slot(b, IMP_RESULT_SLOT, "result");
    if (piece->result && piece->frame)
        imp_copy_bits(b, function->result, piece->result, imp_result_address(b));
    imp_build_variable_releases(b);
    if (piece->frame || piece->bulk_frame)
        imp_call_runtime_at(b, NULL, RT_release_frame,
                            piece->frame ? &piece->frame : &piece->bulk_frame);
    close_function(b, result);
}

void imp_allocate_frame(imp_builder *b)
{
    imp_piece *piece = b->piece;
    LLVMValueRef size = imp_i64(b, piece->function->frame.size);
    *(piece->is_hot ? &piece->bulk_frame : &piece->frame) =
        imp_call_runtime_at(b, piece->function->node, RT_new_frame, &size);
    imp_debug_show_frame(b);
}

static imp_piece copy_of(imp_builder *b, const imp_function *function, LLVMValueRef recursion)
{
    const imp_piece copy = {.function = function,
                            .llvm =
                                imp_add_function(b, "copy", function->name, type_of(b, function)),
                            .recursion = recursion,
                            .is_hot = true};
    imp_add_attribute(b, copy.llvm, "alwaysinline");
    return copy;
}

static LLVMValueRef build_base_cases(imp_builder *b, const imp_function *function)
{
    imp_piece piece = copy_of(b, function, NULL);
    imp_open_piece(b, &piece, IMP_NO_FRAME_PARAMETER);
    take_parameters(b);
    for (const imp_node *arm = NULL; (arm = imp_next_base_case(function, arm));) {
        LLVMBasicBlockRef then = imp_new_block(b, "then");
        LLVMBasicBlockRef otherwise = imp_new_block(b, "else");
        imp_debug_locate(b, arm->span.start);
        LLVMBuildCondBr(b->ir, imp_build_value(b, arm), then, otherwise);
        imp_enter_block(b, then);
        imp_build_statement(b, arm->next->first);
        imp_fall_into(b, otherwise);
    }
    imp_debug_locate(b, function->node->span.start);
    imp_hand_over_fuel(b);
    LLVMValueRef result = imp_forward_arguments(b, imp_function_value(b, function));
    imp_fetch_fuel(b);
    imp_store_slot(b, IMP_RESULT_SLOT, "result", imp_unwrap_result(b, NULL, result));
    imp_fall_into(b, imp_target_of(b, IMP_OUTCOME_RETURNED));
    close_function(b, imp_load_slot(b, IMP_RESULT_SLOT, "result"));
    return piece.llvm;
}

void imp_build_function(imp_builder *b, const imp_function *function)
{
    const uint32_t copies = b->settings->optimization < 2
                                ? 0
                                : imp_count_unrollings(b->ast, function, b->small_recursions);
    LLVMValueRef recursion =
        copies > 0 && imp_next_base_case(function, NULL) ? build_base_cases(b, function) : NULL;
    for (uint32_t i = copies; i > 0; i--) {
        imp_piece copy = copy_of(b, function, recursion);
        build_version(b, &copy, false);
        recursion = copy.llvm;
    }
    imp_piece piece = {.function = function,
                       .llvm = imp_function_value(b, function),
                       .recursion = recursion,
                       .is_hot = imp_fits_one_piece(function->node)};
    if (recursion)
        imp_add_attribute(b, piece.llvm, "noinline");
    build_version(b, &piece, function->call_height > SHALLOW_CALLS || !piece.is_hot);
}
