#include "llvm/ir/calls.h"

#include "llvm/ir/arguments.h"
#include "llvm/ir/arrays.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/fuel.h"
#include "llvm/ir/functions.h"
#include "llvm/ir/growth_sites.h"
#include "llvm/ir/metering.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"

static LLVMValueRef build_argument(imp_builder *b, const imp_node *argument, LLVMValueRef unused)
{
    (void)unused;
    return imp_build_value(b, argument);
}

/* Returns where they start on the stack of arguments. */
static size_t push_arguments(imp_builder *b, const imp_node *call)
{
    const size_t start = b->arguments.count;
    const uint32_t count = imp_child_count(call);
    b->piece->room -= count < b->piece->room ? count : b->piece->room; /* each waits in its frame */
    imp_push_argument(b, b->piece->machine);
    imp_push_argument(b, b->piece->depth);
    IMP_EACH_CHILD (argument, call) {
        if (imp_is_view(argument->type)) {
            imp_push_view(b, imp_build_view(b, argument));
        } else {
            const imp_sequence alone = {IMP_SIBLINGS, argument, argument, build_argument};
            imp_push_argument(b, argument->first ? imp_build_sequence(b, alone, imp_i64(b, 0))
                                                 : imp_build_value(b, argument));
        }
    }
    return start;
}

LLVMValueRef imp_unwrap_result(imp_builder *b, const imp_node *call, LLVMValueRef result)
{
    LLVMValueRef value = LLVMBuildExtractValue(b->ir, result, 0, "");
    LLVMValueRef succeeded = LLVMBuildExtractValue(b->ir, result, 1, "succeeded");
    if (call && !b->for_object)
        imp_fail_if(b, LLVMBuildNot(b->ir, succeeded, ""), call, RT_note_call, NULL);
    else
        imp_leave_unless(b, succeeded);
    return value;
}

static LLVMValueRef call_own(imp_builder *b, const imp_node *call, size_t start)
{
    const imp_function *callee = imp_callee(b->ast, call);
    const imp_piece *piece = b->piece;
    if (b->counts_depth && !b->out_of_memory) {
        imp_fail_if(b, LLVMBuildIsNull(b->ir, piece->depth, "too.deep"), call, RT_fail_call_depth,
                    NULL);
        b->arguments.items[start + 1] = LLVMBuildSub(b->ir, piece->depth, imp_i64(b, 1), "depth");
    }
    LLVMValueRef function = callee == piece->function && piece->recursion
                                ? piece->recursion
                                : imp_function_value(b, callee);
    imp_hand_over_fuel(b);
    LLVMValueRef result = imp_call_function(b, function, start);
    if (function != piece->recursion)
        imp_note_call_site(b, result, callee);
    imp_fetch_fuel(b);
    result = imp_unwrap_result(b, call, result);
    if (b->is_metered && !b->for_object && callee->call_height > IMP_RETURNS_BETWEEN_POLLS)
        imp_build_poll(b, call);
    return result;
}

/* The linker's symbol. The host's code may print too, so what is pending goes first. */
static LLVMValueRef call_linked(imp_builder *b, const imp_node *call, size_t start)
{
    imp_call_runtime_at(b, call, RT_flush, NULL);
    LLVMValueRef thunk = imp_function_value(b, imp_callee(b->ast, call));
    return imp_to_slot(b, imp_call_function(b, thunk, start));
}

/* Pops the arguments into slots, and gives the address of those. */
static LLVMValueRef pass_in_slots(imp_builder *b, size_t start)
{
    imp_piece *piece = b->piece;
    if (!piece->argument_slots)
        piece->argument_slots = LLVMBuildArrayAlloca(
            b->entry_ir, b->i64, imp_i64(b, b->most_argument_slots), "arguments");
    const size_t first = start + IMP_FIRST_ARGUMENT;
    for (size_t i = first; i < b->arguments.count; i++)
        LLVMBuildStore(b->ir, imp_to_slot(b, b->arguments.items[i]),
                       imp_word_address(b, piece->argument_slots, (uint32_t)(i - first)));
    b->arguments.count = start;
    return piece->argument_slots;
}

/* In this process an extern goes through the table of what the host bound, and never by name. */
static LLVMValueRef call_bound(imp_builder *b, const imp_node *call, size_t start)
{
    imp_call_runtime_at(
        b, call, RT_call_extern,
        (LLVMValueRef[]){imp_i64(b, imp_callee(b->ast, call)->index), pass_in_slots(b, start)});
    return imp_load_machine_word(b, IMP_WORD_VALUE, "");
}

LLVMValueRef imp_build_runtime_builtin(imp_builder *b, const imp_node *node, imp_builtin builtin)
{
    LLVMValueRef arguments = pass_in_slots(b, push_arguments(b, node));
    LLVMValueRef result = imp_call_runtime_builtin(b, node, builtin, arguments);
    imp_build_temporary_releases(b, node);
    return imp_from_slot(b, result, imp_builtins[builtin].result);
}

LLVMValueRef imp_build_call(imp_builder *b, const imp_node *call)
{
    const size_t start = push_arguments(b, call);
    imp_build_step(b, call);
    LLVMValueRef result;
    if (imp_callee(b->ast, call)->body)
        result = call_own(b, call, start);
    else
        result = b->for_object ? call_linked(b, call, start) : call_bound(b, call, start);
    imp_build_temporary_releases(b, call);
    return call->type ? imp_from_slot(b, result, call->type) : result;
}
