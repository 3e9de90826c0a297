#include "llvm/ir/arrays.h"

#include "llvm/ir/checks.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/variables.h"

LLVMValueRef imp_checked_element(imp_builder *b, const imp_node *node, imp_array_value array,
                                 LLVMValueRef index)
{
    if (imp_holds(b, node, IMP_MAY_BE_OUT_OF_BOUNDS)) /* unsigned, so a negative index is huge */
        imp_fail_if(b, LLVMBuildICmp(b->ir, LLVMIntUGE, index, array.length, "outside"), node,
                    RT_fail_out_of_bounds, (LLVMValueRef[]){index, array.length});
    return LLVMBuildInBoundsGEP2(b->ir, b->i64, array.elements, &index, 1, "");
}

LLVMValueRef imp_build_element(imp_builder *b, const imp_node *node)
{
    const imp_array_value array = imp_build_array(b, node->first);
    LLVMValueRef index = imp_build_value(b, imp_second(node));
    return LLVMBuildLoad2(b->ir, b->i64, imp_checked_element(b, node, array, index), "element");
}

LLVMValueRef imp_mark_temporaries(imp_builder *b, const imp_node *node)
{
    if (!imp_has_temporary_arrays(node))
        return NULL;
    return imp_load_machine_word(b, IMP_WORD_NEWEST_ARRAY, "mark");
}

void imp_release_since_mark(imp_builder *b, LLVMValueRef mark)
{
    if (mark)
        imp_call_runtime_at(b, NULL, RT_release_since, &mark);
}

LLVMValueRef imp_build_length(imp_builder *b, const imp_node *call)
{
    LLVMValueRef mark = imp_mark_temporaries(b, call);
    LLVMValueRef length = imp_build_array(b, call->first).length;
    imp_release_since_mark(b, mark);
    return length;
}

static LLVMValueRef fill_element(imp_builder *b, const imp_node *element, LLVMValueRef address)
{
    LLVMBuildStore(b->ir, imp_build_value(b, element), address);
    return imp_word_address(b, address, 1);
}

imp_array_value imp_build_array(imp_builder *b, const imp_node *node)
{
    if (node->kind == IMP_NODE_VARIABLE)
        return imp_load_array(b, imp_use_variable(b, node));
    const bool is_literal = node->kind == IMP_NODE_ARRAY;
    LLVMValueRef length =
        is_literal ? imp_i64(b, imp_child_count(node)) : imp_build_value(b, node->first);
    LLVMValueRef elements = imp_call_runtime_at(b, node, RT_new_array, &length);
    if (is_literal)
        imp_build_sequence(b, (imp_sequence){IMP_SIBLINGS, node->first, NULL, fill_element},
                           elements);
    return (imp_array_value){elements, length};
}

void imp_build_array_assignment(imp_builder *b, const imp_variable *variable, const imp_node *value)
{
    imp_array_value array = imp_build_array(b, value);
    if (!imp_makes_array(value))
        array.elements = imp_call_runtime_at(b, value, RT_copy_array,
                                             (LLVMValueRef[]){array.elements, array.length});
    LLVMValueRef old = imp_load_array(b, variable).elements;
    imp_call_runtime_at(b, value, RT_release_array, &old);
    imp_store_array(b, variable, array);
}
