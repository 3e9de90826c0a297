#include "llvm/ir/calls.h"

#include "llvm/ir/arguments.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/composites.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/fuel.h"
#include "llvm/ir/functions.h"
#include "llvm/ir/growth_sites.h"
#include "llvm/ir/metering.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"

void imp_push_operand(imp_builder *b, const imp_node *node, bool by_address)
{
    if (by_address)
        imp_push_argument(b, imp_build_address(b, node));
    else if (imp_is_view(node->type))
        imp_push_view(b, imp_build_view(b, node));
    else
        imp_push_argument(b, imp_build_separable_value(b, node));
}

/* Returns where they start on the stack of arguments. */
static size_t push_arguments(imp_builder *b, const imp_node *call)
{
    const size_t start = b->arguments.count;
    const uint32_t count = imp_child_count(call);
    b->piece->room -= count < b->piece->room ? count : b->piece->room; /* each waits in its frame */
    imp_push_argument(b, b->piece->machine);
    imp_push_argument(b, b->piece->depth);
    const imp_variable *parameter = imp_callee(b->ast, call)->variables.items;
    IMP_EACH_CHILD (argument, call)
        imp_push_operand(b, argument, parameter++->is_reference);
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
        imp_note_call_site(b, result, call);
    imp_fetch_fuel(b);
    result = imp_unwrap_result(b, call, result);
    if (b->is_metered && !b->for_object && callee->call_height > IMP_RETURNS_BETWEEN_POLLS)
        imp_build_poll(b, call);
    return result;
}

/* The linker's symbol. The host's code may print too, so what is pending goes first. */
static LLVMValueRef call_linked(imp_builder *b, const imp_node *call, size_t start,
                                LLVMValueRef target)
{
    imp_call_runtime_at(b, call, RT_flush, NULL);
    LLVMValueRef thunk = imp_function_value(b, imp_callee(b->ast, call));
    LLVMValueRef result = imp_to_slot(b, imp_call_function(b, thunk, start));
    if (call->type == IMP_TEXT)
        imp_store_view_at(b, target,
                          imp_build_kept_text(b, call, imp_load_view_at(b, IMP_TEXT, target)));
    return result;
}

void imp_pop_into_slots(imp_builder *b, size_t start)
{
    for (size_t i = start; i < b->arguments.count; i++)
        LLVMBuildStore(b->ir, imp_to_slot(b, b->arguments.items[i]),
                       imp_word_address(b, imp_argument_slots(b), (uint32_t)(i - start)));
    b->arguments.count = start;
}

/* In this process an extern goes through the table of what the host bound, and never by name. It
 * may call the program in turn, and so take steps. */
static LLVMValueRef call_bound(imp_builder *b, const imp_node *call, size_t start,
                               LLVMValueRef target)
{
    LLVMValueRef result = target ? target : imp_scratch_view(b);
    if (!target)
        LLVMBuildStore(b->ir, imp_i64(b, 0), result);
    if (!b->out_of_memory)
        imp_pop_into_slots(b, start + IMP_FIRST_ARGUMENT);
    b->arguments.count = start;
    imp_call_runtime_at(b, call, RT_call_extern,
                        (LLVMValueRef[]){imp_i64(b, imp_callee(b->ast, call)->index),
                                         imp_argument_slots(b), result, b->piece->depth});
    return target ? NULL : LLVMBuildLoad2(b->ir, b->i64, result, "");
}

LLVMValueRef imp_build_call(imp_builder *b, const imp_node *call, LLVMValueRef target)
{
    const size_t temporaries = b->temporaries.count;
    const size_t start = push_arguments(b, call);
    const bool is_bound = !imp_callee(b->ast, call)->body && !b->for_object;
    if (target && !is_bound)
        imp_push_argument(b, target);
    imp_build_step(b, call);
    LLVMValueRef result;
    if (imp_callee(b->ast, call)->body)
        result = call_own(b, call, start);
    else
        result = (is_bound ? call_bound : call_linked)(b, call, start, target);
    imp_build_temporary_releases(b, temporaries);
    return call->type && !target ? imp_from_slot(b, result, call->type) : result;
}
