#include "llvm/ir/expressions.h"

#include "llvm/ir/arithmetic.h"
#include "llvm/ir/arrays.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/variables.h"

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

static LLVMValueRef build_builtin(imp_builder *b, const imp_node *call)
{
    if (call->builtin == IMP_BUILTIN_LEN)
        return imp_build_length(b, call);
    LLVMValueRef first = imp_build_value(b, call->first);
    if (call->builtin == IMP_BUILTIN_WRAP)
        return first; /* the checker has marked its arithmetic */
    if (call->builtin == IMP_BUILTIN_ABS)
        return imp_build_absolute(b, call, first);
    LLVMValueRef operands[] = {first, imp_build_value(b, imp_second(call))};
    const char *name = call->builtin == IMP_BUILTIN_MIN ? "llvm.smin" : "llvm.smax";
    return imp_call(b, imp_intrinsic(b, name, b->i64), operands, "");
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
        return imp_build_element(b, node);
    case IMP_NODE_CALL:
        return imp_calls_function(node) ? imp_build_call(b, node) : build_builtin(b, node);
    case IMP_NODE_UNARY:
        if (node->operation != IMP_OPERATOR_NEGATE)
            return LLVMBuildNot(b->ir, imp_build_value(b, node->first), "");
        return imp_build_arithmetic(b, node, imp_i64(b, 0), imp_build_value(b, node->first));
    default:
        return build_chain(b, node);
    }
}
