#include "llvm/ir/statements.h"

#include "llvm/ir/arrays.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/if_conversion.h"
#include "llvm/ir/loop_versions.h"
#include "llvm/ir/loops.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/printing.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/state.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"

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

static void assign_variable(imp_builder *b, const imp_node *statement)
{
    const imp_node *target = statement->first;
    const imp_variable *variable = imp_variable_of(b->piece->function, target);
    if (imp_is_view(variable->type)) {
        const imp_view value = imp_build_view(b, target->next);
        if (target->transfer == IMP_REPLACE)
            imp_build_release(b, variable);
        imp_store_view(b, variable, value);
    } else {
        imp_store_scalar(b, variable, build_source(b, statement));
    }
    imp_note_assignment(b, target);
}

/* An assignment or a `read`. */
IMP_NOINLINE static void build_store(imp_builder *b, const imp_node *statement)
{
    const imp_node *target = statement->first;
    if (target->kind == IMP_NODE_VARIABLE) {
        assign_variable(b, statement);
    } else if (target->kind == IMP_NODE_VAR_USE) {
        imp_store_global(b, target, build_source(b, statement));
    } else {
        IMP_ASSERT(target->kind == IMP_NODE_INDEX);
        const imp_view array = imp_build_view(b, target->first);
        LLVMValueRef index = imp_build_value(b, imp_second(target));
        imp_store_element(b, target, array, index, build_source(b, statement));
    }
}

static LLVMValueRef build_arm(imp_builder *b, const imp_node *arm, LLVMValueRef nothing)
{
    if (!imp_is_arm(arm)) {
        imp_build_statement(b, arm);
        return nothing;
    }
    imp_debug_locate(b, arm->span.start);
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

static LLVMValueRef build_result(imp_builder *b, const imp_node *value)
{
    if (value->type != IMP_TEXT)
        return imp_build_value(b, value);
    const imp_view text = imp_build_view(b, value);
    LLVMBuildStore(b->ir, text.length, imp_machine_word_address(b, IMP_WORD_VALUE));
    return text.elements;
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
            imp_store_slot(b, IMP_RESULT_SLOT, "result",
                           imp_to_slot(b, build_result(b, node->first)));
        build_jump(b, IMP_OUTCOME_RETURNED);
        break;
    case IMP_NODE_CALL:
        imp_build_call(b, node);
        break;
    }
}
