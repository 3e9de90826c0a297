#include "llvm/ir/statements.h"

#include "llvm/ir/composites.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/if_conversion.h"
#include "llvm/ir/loop_versions.h"
#include "llvm/ir/loops.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/places.h"
#include "llvm/ir/printing.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/state.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"

static void build_children(imp_builder *b, const imp_node *node, imp_sequence_kind kind,
                           imp_item_builder *build)
{
    imp_build_sequence(b, (imp_sequence){kind, node->first, NULL, build}, NULL);
}

/* The value of an assignment or a `read`. */
static LLVMValueRef build_source(imp_builder *b, const imp_node *statement)
{
    if (statement->kind == IMP_NODE_ASSIGN)
        return imp_build_value(b, imp_second(statement));
    imp_call_runtime_at(b, statement, imp_takes_reals(statement) ? RT_read_real : RT_read, NULL);
    return imp_from_slot(b, imp_load_machine_word(b, IMP_WORD_VALUE, "input"),
                         statement->first->type);
}

static void store_in_place(imp_builder *b, const imp_node *statement)
{
    const imp_node *target = statement->first;
    const imp_datatype *type = imp_stored_type(target);
    const size_t mark =
        imp_is_selection(target) ? imp_build_indexes(b, target) : b->arguments.count;
    const imp_operand value = target->next
                                  ? imp_build_operand(b, target->next)
                                  : (imp_operand){.scalar_or_address = build_source(b, statement)};
    LLVMValueRef address = imp_find_address(b, target, mark, true);
    if (imp_needs_overflow_check(b, target))
        imp_build_range_check(b, target, type, value.scalar_or_address);
    if (target->transfer == IMP_REPLACE)
        imp_build_release_at(b, type, address);
    imp_store_operand(b, type, address, value);
}

/* An assignment or a `read`. */
static void check_place(imp_builder *b, const imp_node *place)
{
    imp_find_address(b, place, imp_build_indexes(b, place), false);
}

IMP_NOINLINE static void build_store(imp_builder *b, const imp_node *statement)
{
    const imp_node *target = statement->first;
    if (imp_swapped_with(statement)) {
        check_place(b, target->next);
        check_place(b, imp_swapped_with(statement));
    }
    if (target->kind == IMP_NODE_VARIABLE && imp_is_array(target->type) &&
        imp_is_on_stack(b, imp_variable_of(b->piece->function, target)))
        imp_build_stack_array(b, statement);
    else if (imp_is_selection(target) || imp_is_composite(target->type))
        store_in_place(b, statement);
    else
        imp_store_place(b, target, build_source(b, statement));
    if (target->kind == IMP_NODE_VARIABLE)
        imp_note_assignment(b, target);
}

static LLVMValueRef build_arm(imp_builder *b, const imp_node *arm, LLVMValueRef nothing)
{
    if (!imp_is_arm(arm)) {
        imp_build_statement(b, arm);
        return nothing;
    }
    imp_debug_locate(b, arm->span.start);
    b->used_temporaries = 0;
    LLVMValueRef condition = imp_build_value(b, arm);
    LLVMBasicBlockRef then = imp_new_block(b, "then");
    LLVMBasicBlockRef otherwise = imp_new_block(b, "else");
    LLVMBuildCondBr(b->ir, condition, then, otherwise);
    imp_enter_block(b, then);
    imp_build_statement(b, arm->next);
    LLVMBuildBr(b->ir, imp_target_of(b, IMP_OUTCOME_CHOSE));
    imp_enter_block(b, otherwise);
    return nothing;
}

static void build_if(imp_builder *b, const imp_node *statement)
{
    if (imp_build_as_selects(b, statement))
        return;
    LLVMBasicBlockRef *target = &b->piece->targets[IMP_OUTCOME_CHOSE];
    LLVMBasicBlockRef outer = *target;
    *target = imp_new_block(b, "endif");
    build_children(b, statement, IMP_ARMS, build_arm);
    imp_fall_into(b, *target);
    *target = outer;
}

/* What follows a jump goes into a block that nothing reaches, and that LLVM drops. */
static void build_jump(imp_builder *b, imp_outcome outcome)
{
    LLVMBuildBr(b->ir, imp_target_of(b, outcome));
    imp_enter_block(b, imp_new_block(b, "unreached"));
}

IMP_NOINLINE static void build_result(imp_builder *b, const imp_node *value)
{
    if (imp_is_record(value->type))
        imp_build_into(b, value, imp_result_address(b));
    else if (imp_is_view(value->type))
        imp_store_view_at(b, imp_result_address(b), imp_build_view(b, value));
    else
        imp_store_slot(b, IMP_RESULT_SLOT, "result", imp_to_slot(b, imp_build_value(b, value)));
}

static LLVMValueRef build_listed(imp_builder *b, const imp_node *statement, LLVMValueRef nothing)
{
    imp_build_statement(b, statement);
    return nothing;
}

void imp_build_statement(imp_builder *b, const imp_node *node)
{
    if (node->kind != IMP_NODE_BLOCK || node->first)
        imp_debug_locate(b, node->span.start);
    b->used_temporaries = 0;
    switch (imp_statement_kind_of(node)) {
    case IMP_NODE_BLOCK:
        build_children(b, node, IMP_SIBLINGS, build_listed);
        break;
    case IMP_NODE_ASSIGN:
    case IMP_NODE_READ:
        build_store(b, node);
        break;
    case IMP_NODE_PRINT:
    case IMP_NODE_WRITE:
        imp_build_print(b, node);
        break;
    case IMP_NODE_IF:
        build_if(b, node);
        break;
    case IMP_NODE_WHILE:
    case IMP_NODE_FOR:
        if (!imp_outline_loop(b, node, build_listed))
            imp_build_versions(b, node, imp_build_loop);
        break;
    case IMP_NODE_BREAK:
        build_jump(b, IMP_OUTCOME_BROKE);
        break;
    case IMP_NODE_CONTINUE:
        build_jump(b, IMP_OUTCOME_CONTINUED);
        break;
    case IMP_NODE_RETURN:
        if (node->first)
            build_result(b, node->first);
        build_jump(b, IMP_OUTCOME_RETURNED);
        break;
    case IMP_NODE_CALL:
        imp_build_operand(b, node);
        break;
    }
    imp_build_temporary_releases(b, 0);
}
