#include "llvm/ir/expressions.h"

#include "llvm/ir/arithmetic.h"
#include "llvm/ir/builtins.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/comparisons.h"
#include "llvm/ir/composites.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/places.h"
#include "llvm/ir/reals.h"
#include "llvm/ir/state.h"
#include "llvm/ir/variables.h"

IMP_NOINLINE static LLVMValueRef build_short_circuit(imp_builder *b, const imp_node *node,
                                                     LLVMValueRef left)
{
    const bool is_or = imp_decisive_value(node->operation);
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
    if (imp_family_of(link) == IMP_LOGIC)
        return build_short_circuit(b, link, left);
    LLVMValueRef right = imp_build_value(b, imp_second(link));
    if (imp_takes_reals(link))
        return imp_build_on_reals(b, link, left, right);
    return imp_family_of(link) == IMP_COMPARISON
               ? imp_build_comparison(b, link->operation, left, right, false)
               : imp_build_arithmetic(b, link, left, right);
}

IMP_NOINLINE static LLVMValueRef build_chain(imp_builder *b, const imp_node *top)
{
    if (imp_calls_runtime(top))
        return imp_build_data_comparison(b, top);
    const imp_node *lowest = imp_lowest_link(top);
    LLVMValueRef first = imp_build_value(b, lowest->first);
    return imp_build_sequence(b, (imp_sequence){IMP_LINKS, lowest, top, build_link}, first);
}

static LLVMValueRef build_alone(imp_builder *b, const imp_node *node, LLVMValueRef unused)
{
    (void)unused;
    return imp_build_value(b, node);
}

LLVMValueRef imp_build_separable_value(imp_builder *b, const imp_node *node)
{
    return node->first
               ? imp_build_sequence(b, (imp_sequence){IMP_SIBLINGS, node, node, build_alone},
                                    imp_i64(b, 0))
               : imp_build_value(b, node);
}

IMP_NOINLINE static LLVMValueRef build_choice(imp_builder *b, const imp_node *choice)
{
    LLVMBasicBlockRef otherwise =
        imp_begin_if(b, imp_build_separable_value(b, choice->first), "then");
    LLVMBasicBlockRef done = imp_new_block(b, "endif");
    LLVMValueRef values[2] = {imp_build_separable_value(b, imp_second(choice))};
    LLVMBasicBlockRef from[2] = {LLVMGetInsertBlock(b->ir)};
    LLVMBuildBr(b->ir, done);
    imp_enter_block(b, otherwise);
    values[1] = imp_build_separable_value(b, imp_second(choice)->next);
    from[1] = LLVMGetInsertBlock(b->ir);
    imp_fall_into(b, done);
    return imp_join(b, values, from);
}

static LLVMValueRef build_unary(imp_builder *b, const imp_node *node)
{
    LLVMValueRef operand = imp_build_value(b, node->first);
    if (imp_family_of(node) != IMP_ARITHMETIC) /* `not` and `~` both flip every bit */
        return LLVMBuildNot(b->ir, operand, "");
    return imp_takes_reals(node) ? LLVMBuildFNeg(b->ir, operand, "")
                                 : imp_build_arithmetic(b, node, imp_i64(b, 0), operand);
}

/* `on_ints` is LLVM's intrinsic, for min and max. */
static LLVMValueRef build_on_numbers(imp_builder *b, const imp_node *call, const char *on_ints)
{
    LLVMValueRef operands[2] = {imp_build_value(b, call->first)};
    if (imp_second(call))
        operands[1] = imp_build_value(b, imp_second(call));
    if (imp_takes_reals(call))
        return imp_build_real_builtin(b, call, operands);
    return on_ints ? imp_call(b, imp_intrinsic(b, on_ints, b->i64), operands, "")
                   : imp_build_absolute(b, call, operands[0]);
}

static LLVMValueRef build_call(imp_builder *b, const imp_node *call)
{
    switch (imp_form_of(call)) {
    case IMP_FORM_FUNCTION:
        return imp_build_call(b, call, NULL);
    case IMP_FORM_RUNTIME:
        return imp_build_runtime_call(b, call, NULL);
    case IMP_FORM_LEN:
        return imp_build_length(b, call);
    case IMP_FORM_WRAP: /* the checker has marked its arithmetic */
    case IMP_FORM_IDENTITY:
        return imp_build_value(b, call->first);
    case IMP_FORM_REAL:
        return LLVMBuildSIToFP(b->ir, imp_build_value(b, call->first), b->f64, "");
    case IMP_FORM_MIN:
        return build_on_numbers(b, call, "llvm.smin");
    case IMP_FORM_MAX:
        return build_on_numbers(b, call, "llvm.smax");
    case IMP_FORM_ABS:
    case IMP_FORM_INT:
    case IMP_FORM_LIBM:
        return build_on_numbers(b, call, NULL);
    case IMP_FORM_ARRAY: /* these four are composite */
    case IMP_FORM_CONSTRUCT:
    case IMP_FORM_ZERO:
    case IMP_FORM_SLICE:
    case IMP_FORM_FIXED: /* and this is only printed */
        break;
    }
    IMP_UNREACHABLE();
}

LLVMValueRef imp_build_value(imp_builder *b, const imp_node *node)
{
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_NUMBER:
        return imp_i64(b, node->value);
    case IMP_NODE_REAL:
        return LLVMConstReal(b->f64, imp_slot_to_real(node->value));
    case IMP_NODE_BOOLEAN:
        return LLVMConstInt(b->i1, node->value != 0, false);
    case IMP_NODE_VAR_USE:
        return imp_load_global(b, node);
    case IMP_NODE_VARIABLE:
        return imp_load_scalar(b, imp_use_variable(b, node));
    case IMP_NODE_INDEX:
    case IMP_NODE_FIELD:
        return imp_build_selection(b, node);
    case IMP_NODE_CHOICE:
        return build_choice(b, node);
    case IMP_NODE_CALL:
        return build_call(b, node);
    case IMP_NODE_UNARY:
        return build_unary(b, node);
    case IMP_NODE_BINARY:
        return build_chain(b, node);
    case IMP_NODE_STRING: /* these are views */
    case IMP_NODE_ARRAY:
        break;
    }
    IMP_UNREACHABLE();
}
