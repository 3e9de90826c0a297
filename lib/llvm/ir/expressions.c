#include "llvm/ir/builder.h"

static LLVMValueRef build_comparison(imp_builder *b, const imp_node *node, LLVMValueRef left)
{
    static const LLVMIntPredicate predicates[] = {
        [IMP_OPERATOR_EQUAL] = LLVMIntEQ,    [IMP_OPERATOR_NOT_EQUAL] = LLVMIntNE,
        [IMP_OPERATOR_LESS] = LLVMIntSLT,    [IMP_OPERATOR_LESS_EQUAL] = LLVMIntSLE,
        [IMP_OPERATOR_GREATER] = LLVMIntSGT, [IMP_OPERATOR_GREATER_EQUAL] = LLVMIntSGE,
    };
    LLVMValueRef right = imp_build_value(b, imp_second(node));
    return LLVMBuildICmp(b->ir, predicates[node->operation], left, right, "");
}

static LLVMValueRef build_short_circuit(imp_builder *b, const imp_node *node, LLVMValueRef left)
{
    const bool is_or = node->operation == IMP_OPERATOR_OR;
    LLVMBasicBlockRef right = imp_new_block(b, is_or ? "or.right" : "and.right");
    LLVMBasicBlockRef done = imp_new_block(b, is_or ? "or.done" : "and.done");
    LLVMBasicBlockRef from[] = {LLVMGetInsertBlock(b->ir), NULL};
    LLVMBuildCondBr(b->ir, left, is_or ? done : right, is_or ? right : done);

    imp_enter_block(b, right);
    LLVMValueRef values[] = {LLVMConstInt(b->i1, is_or, false),
                             imp_build_value(b, imp_second(node))};
    from[1] = LLVMGetInsertBlock(b->ir);
    imp_fall_into(b, done);
    return imp_join(b, values, from);
}

static LLVMValueRef build_link(imp_builder *b, const imp_node *link, LLVMValueRef left)
{
    switch (imp_class_of(link)) {
    case IMP_LOGIC:
        return build_short_circuit(b, link, left);
    case IMP_COMPARISON:
        return build_comparison(b, link, left);
    default:
        return imp_build_arithmetic(b, link, left, imp_build_value(b, imp_second(link)));
    }
}

static LLVMValueRef build_chain(imp_builder *b, const imp_node *top)
{
    const imp_node *lowest = imp_lowest_link(top);
    LLVMValueRef first = imp_build_value(b, lowest->first);
    return imp_build_sequence(b, (imp_sequence){IMP_LINKS, lowest, top, build_link}, first);
}

LLVMValueRef imp_checked_element(imp_builder *b, const imp_node *node, imp_array_value array,
                                 LLVMValueRef index)
{
    if (imp_holds(b, node, IMP_MAY_BE_OUT_OF_BOUNDS)) /* unsigned, so a negative index is huge */
        imp_fail_if(b, LLVMBuildICmp(b->ir, LLVMIntUGE, index, array.length, "outside"), node,
                    IMP_FAULT_OUT_OF_BOUNDS, index, array.length);
    return LLVMBuildInBoundsGEP2(b->ir, b->i64, array.elements, &index, 1, "");
}

static LLVMValueRef build_element(imp_builder *b, const imp_node *node)
{
    const imp_array_value array = imp_build_array(b, node->first);
    LLVMValueRef index = imp_build_value(b, imp_second(node));
    return LLVMBuildLoad2(b->ir, b->i64, imp_checked_element(b, node, array, index), "element");
}

LLVMValueRef imp_mark_temporaries(imp_builder *b, const imp_node *node)
{
    if (!imp_has_temporary_arrays(node))
        return NULL;
    return imp_load_word(b, b->piece->machine, IMP_WORD_NEWEST_ARRAY, "mark");
}

void imp_release_since_mark(imp_builder *b, LLVMValueRef mark)
{
    if (mark)
        imp_call_runtime_at(b, NULL, RT_release_since, &mark);
}

static LLVMValueRef build_length(imp_builder *b, const imp_node *call)
{
    LLVMValueRef mark = imp_mark_temporaries(b, call);
    LLVMValueRef length = imp_build_array(b, call->first).length;
    imp_release_since_mark(b, mark);
    return length;
}

LLVMValueRef imp_build_value(imp_builder *b, const imp_node *node)
{
    switch ((imp_node_kind)node->kind) {
    case IMP_NODE_NUMBER:
        return imp_i64(b, node->value);
    case IMP_NODE_BOOLEAN:
        return LLVMConstInt(b->i1, node->value != 0, false);
    case IMP_NODE_VARIABLE:
        return imp_load_integer(b, imp_use_variable(b, node));
    case IMP_NODE_INDEX:
        return build_element(b, node);
    case IMP_NODE_CALL:
        return imp_calls_function(node) ? imp_build_call(b, node) : build_length(b, node);
    case IMP_NODE_UNARY:
        if (node->operation == IMP_OPERATOR_NOT)
            return LLVMBuildNot(b->ir, imp_build_value(b, node->first), "");
        return imp_build_arithmetic(b, node, imp_i64(b, 0), imp_build_value(b, node->first));
    default:
        return build_chain(b, node);
    }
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
