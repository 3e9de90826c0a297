#include "llvm/ir/arrays.h"

#include "llvm/ir/checks.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/state.h"
#include "llvm/ir/texts.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"

static LLVMValueRef checked_address(imp_builder *b, const imp_node *node, imp_view view,
                                    LLVMValueRef index)
{
    const imp_datatype *type = node->first->type;
    if (imp_holds(b, node, IMP_MAY_BE_OUT_OF_BOUNDS)) /* unsigned, so a negative index is huge */
        imp_fail_if(b, LLVMBuildICmp(b->ir, LLVMIntUGE, index, view.length, "outside"), node,
                    type == IMP_TEXT ? RT_fail_text_index : RT_fail_out_of_bounds,
                    (LLVMValueRef[]){index, view.length});
    return imp_element_address(b, type, view, index);
}

LLVMValueRef imp_build_element(imp_builder *b, const imp_node *node)
{
    const imp_view view = imp_build_view(b, node->first);
    LLVMValueRef address = checked_address(b, node, view, imp_build_value(b, imp_second(node)));
    return imp_load_element_at(b, node->first->type, address);
}

void imp_store_element(imp_builder *b, const imp_node *node, imp_view array, LLVMValueRef index,
                       LLVMValueRef value)
{
    const imp_datatype *type = node->first->type;
    LLVMValueRef address = checked_address(b, node, array, index);
    LLVMValueRef stored = imp_convert_element(b, value, type, imp_llvm_type(b, type->element));
    if (imp_needs_overflow_check(b, node))
        imp_fail_if(b,
                    LLVMBuildICmp(b->ir, LLVMIntNE, imp_convert_element(b, stored, type, b->i64),
                                  value, "changed"),
                    node, RT_fail_element_range,
                    (LLVMValueRef[]){value, imp_i64(b, type->element->kind)});
    imp_tag_access(b, LLVMBuildStore(b->ir, stored, address), IMP_ELEMENT_MEMORY);
}

LLVMValueRef imp_build_length(imp_builder *b, const imp_node *call)
{
    LLVMValueRef length = imp_build_view(b, call->first).length;
    imp_build_temporary_releases(b, call);
    return length;
}

static LLVMValueRef fill_element(imp_builder *b, const imp_node *element, LLVMValueRef address)
{
    LLVMBuildStore(b->ir, imp_to_slot(b, imp_build_value(b, element)), address);
    return imp_word_address(b, address, 1);
}

/* A list, or a call of `array`. */
static imp_view build_new_array(imp_builder *b, const imp_node *node)
{
    const bool is_literal = node->kind == IMP_NODE_ARRAY;
    LLVMValueRef length =
        is_literal ? imp_i64(b, imp_child_count(node)) : imp_build_value(b, node->first);
    LLVMValueRef elements = imp_call_runtime_at(
        b, node, RT_new_array, (LLVMValueRef[]){length, imp_i64(b, node->type->element->size)});
    if (is_literal)
        imp_build_sequence(b, (imp_sequence){IMP_SIBLINGS, node->first, NULL, fill_element},
                           elements);
    return (imp_view){elements, length};
}

static imp_view build_original(imp_builder *b, const imp_node *node)
{
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_VARIABLE:
        return imp_load_view(b, imp_use_variable(b, node));
    case IMP_NODE_VAR_USE:
        return imp_view_global(b, node);
    case IMP_NODE_STRING:
    case IMP_NODE_ARRAY:
    case IMP_NODE_CALL:
        return imp_makes_array(node) ? build_new_array(b, node) : imp_build_text(b, node);
    case IMP_SCALAR_NODES:
        break;
    }
    IMP_UNREACHABLE();
}

imp_view imp_build_view(imp_builder *b, const imp_node *node)
{
    return imp_build_transfer(b, node, build_original(b, node));
}
