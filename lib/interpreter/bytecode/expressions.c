#include "interpreter/bytecode/compiler.h"

#include "base/ranges/range.h"

int32_t imp_compile_variable(imp_compiler *c, const imp_node *node)
{
    const imp_variable *variable = imp_variable_of(c->function, node);
    if (imp_has(node, IMP_MAY_BE_UNASSIGNED))
        imp_emit_instruction(c, node, OP_CHECK, (int32_t)variable->flag_slot, 0, 0);
    return (int32_t)variable->slot;
}

_Static_assert(OP_SHIFT_UNSIGNED - OP_BIT_AND ==
                       IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED - IMP_OPERATOR_BIT_AND &&
                   OP_SHIFT_UNSIGNED_K - OP_BIT_AND_K == OP_SHIFT_UNSIGNED - OP_BIT_AND,
               "the instructions on bits are in the order of their operators");

static imp_opcode bit_form(imp_opcode bit_and, const imp_node *link)
{
    return (imp_opcode)(bit_and + link->operation - IMP_OPERATOR_BIT_AND);
}

static imp_opcode register_form(const imp_node *link)
{
    const bool checks = imp_checks_overflow(link);
    switch ((imp_operator)link->operation) {
    case IMP_OPERATOR_ADD:
        return checks ? OP_ADD : OP_WRAP_ADD;
    case IMP_OPERATOR_SUBTRACT:
        return checks ? OP_SUBTRACT : OP_WRAP_SUBTRACT;
    case IMP_OPERATOR_MULTIPLY:
        return checks ? OP_MULTIPLY : OP_WRAP_MULTIPLY;
    case IMP_OPERATOR_DIVIDE:
        return OP_DIVIDE;
    case IMP_OPERATOR_REMAINDER:
        return OP_REMAINDER;
    default:
        return bit_form(OP_BIT_AND, link);
    }
}

/* False if the operation has no form for this constant on its right. */
static bool constant_form(const imp_node *link, imp_opcode *opcode, int64_t *k)
{
    const bool checks = imp_checks_overflow(link);
    const bool is_power = *k > 0 && (*k & (*k - 1)) == 0;
    switch ((imp_operator)link->operation) {
    case IMP_OPERATOR_ADD:
        *opcode = checks ? OP_ADD_K : OP_WRAP_ADD_K;
        return true;
    case IMP_OPERATOR_SUBTRACT:
        *opcode = checks ? OP_ADD_K : OP_WRAP_ADD_K;
        return !__builtin_sub_overflow(0, *k, k);
    case IMP_OPERATOR_DIVIDE:
        *opcode = is_power ? OP_DIVIDE_POWER : OP_DIVIDE_K;
        return *k > 0;
    case IMP_OPERATOR_REMAINDER:
        *opcode = is_power ? OP_REMAINDER_POWER : OP_REMAINDER_K;
        return *k > 0;
    case IMP_OPERATOR_MULTIPLY:
        *opcode = checks ? OP_MULTIPLY_K : OP_WRAP_MULTIPLY_K;
        return true;
    default:
        *opcode = bit_form(OP_BIT_AND_K, link);
        return !imp_shifts(link) || imp_range_holds(IMP_SHIFT_COUNTS, *k);
    }
}

_Static_assert(OP_REAL_DIVIDE - OP_REAL_ADD == IMP_OPERATOR_DIVIDE - IMP_OPERATOR_ADD &&
                   OP_REAL_DIVIDE_K - OP_REAL_ADD_K == OP_REAL_DIVIDE - OP_REAL_ADD,
               "the instructions on reals are in the order of their operators");

IMP_NOINLINE static int32_t compile_real_link(imp_compiler *c, const imp_node *link, int32_t left,
                                              const imp_node *right, int32_t first_free,
                                              int32_t target)
{
    imp_instruction instruction = {(uint8_t)(OP_REAL_ADD + link->operation - IMP_OPERATOR_ADD),
                                   .b = left};
    if (link->operation == IMP_OPERATOR_REMAINDER) {
        instruction = (imp_instruction){
            OP_LIBM_TWO, 0, left, imp_compile_value(c, right, IMP_ANY_REGISTER), IMP_LIBM_FMOD};
    } else if (right->kind == IMP_NODE_REAL) {
        instruction.opcode += OP_REAL_ADD_K - OP_REAL_ADD;
        instruction.k = right->value;
    } else {
        instruction.c = imp_compile_value(c, right, IMP_ANY_REGISTER);
    }
    instruction.a = imp_choose_register(c, first_free, target);
    imp_emit_whole(c, link, instruction);
    return instruction.a;
}

static int32_t compile_link(imp_compiler *c, const imp_node *link, int32_t left,
                            const imp_node *right, int32_t first_free, int32_t target)
{
    if (imp_takes_reals(link))
        return compile_real_link(c, link, left, right, first_free, target);
    imp_opcode opcode;
    int64_t k = right->kind == IMP_NODE_NUMBER ? right->value : 0;
    if (right->kind == IMP_NODE_NUMBER && constant_form(link, &opcode, &k)) {
        target = imp_choose_register(c, first_free, target);
        imp_emit_with_constant(c, link, opcode, target, left, k);
    } else {
        const int32_t operand = imp_compile_value(c, right, IMP_ANY_REGISTER);
        target = imp_choose_register(c, first_free, target);
        imp_emit_instruction(c, link, register_form(link), target, left, operand);
    }
    return target;
}

static int32_t compile_chain(imp_compiler *c, const imp_node *top, int32_t target)
{
    const int32_t first_free = c->free_register;
    const imp_node *link = imp_lowest_link(top);
    const bool swaps =
        (link->first->kind == IMP_NODE_NUMBER || link->first->kind == IMP_NODE_REAL) &&
        (link->operation == IMP_OPERATOR_ADD || link->operation == IMP_OPERATOR_MULTIPLY);
    const imp_node *right = swaps ? link->first : imp_second(link);
    int32_t value = imp_compile_value(c, swaps ? imp_second(link) : link->first, IMP_ANY_REGISTER);
    for (; link != top; link = link->parent, right = imp_second(link))
        value = compile_link(c, link, value, right, first_free, IMP_ANY_REGISTER);
    return compile_link(c, top, value, right, first_free, target);
}

void imp_emit_negation(imp_compiler *c, const imp_node *node, int32_t target, int32_t operand)
{
    imp_emit_with_constant(c, node, imp_checks_overflow(node) ? OP_MULTIPLY_K : OP_WRAP_MULTIPLY_K,
                           target, operand, -1);
}

static int32_t compile_unary(imp_compiler *c, const imp_node *node, int32_t target)
{
    const int32_t first_free = c->free_register;
    const int32_t operand = imp_compile_value(c, node->first, IMP_ANY_REGISTER);
    target = imp_choose_register(c, first_free, target);
    if (imp_takes_reals(node))
        imp_emit_instruction(c, node, OP_REAL_NEGATE, target, operand, 0);
    else if (node->operation == IMP_OPERATOR_BIT_NOT)
        imp_emit_with_constant(c, node, OP_BIT_XOR_K, target, operand, -1);
    else
        imp_emit_negation(c, node, target, operand);
    return target;
}

int32_t imp_compile_value(imp_compiler *c, const imp_node *node, int32_t target)
{
    switch (imp_node_kind_of(node)) {
    case IMP_NODE_NUMBER:
    case IMP_NODE_REAL:
    case IMP_NODE_BOOLEAN:
        target = imp_choose_register(c, c->free_register, target);
        imp_emit_with_constant(c, node, node->kind == IMP_NODE_REAL ? OP_LOAD_REAL : OP_LOAD,
                               target, 0, node->value);
        return target;
    case IMP_NODE_VARIABLE:
        return imp_emit_move(c, node, target, imp_compile_variable(c, node));
    case IMP_NODE_VAR_USE: /* copied now, since a call further on may change it */
        target = imp_choose_register(c, c->free_register, target);
        imp_emit_on_var(c, node, OP_LOAD_VAR, target);
        return target;
    case IMP_NODE_INDEX:
        return imp_compile_element(c, node, target);
    case IMP_NODE_CALL:
        return imp_compile_call(c, node, target);
    default:
        if (node->type == IMP_TYPE_BOOL)
            return imp_compile_truth(c, node, target);
        return node->kind == IMP_NODE_UNARY ? compile_unary(c, node, target)
                                            : compile_chain(c, node, target);
    }
}
