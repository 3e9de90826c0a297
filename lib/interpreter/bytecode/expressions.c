#include "interpreter/bytecode/compiler.h"

#include "base/ranges/range.h"

int32_t imp_compile_variable(imp_compiler *c, const imp_node *node)
{
    const imp_variable *variable = imp_variable_of(c->function, node);
    if (imp_has(node, IMP_MAY_BE_UNASSIGNED))
        imp_emit_whole(
            c, node,
            (imp_instruction){OP_CHECK, .a = (int32_t)variable->flag_slot, .k = node->name->id});
    return (int32_t)variable->slot;
}

/* An operator's instruction with a register on its right, and that with a constant there. */
typedef struct forms {
    imp_opcode on_register;
    imp_opcode on_constant;
} forms;

static forms forms_on_bits(const imp_node *link)
{
    switch ((imp_bitwise)link->operation) {
    case IMP_OPERATOR_BIT_AND:
        return (forms){OP_BIT_AND, OP_BIT_AND_K};
    case IMP_OPERATOR_BIT_OR:
        return (forms){OP_BIT_OR, OP_BIT_OR_K};
    case IMP_OPERATOR_BIT_NOT: /* x ~ -1 */
    case IMP_OPERATOR_BIT_XOR:
        return (forms){OP_BIT_XOR, OP_BIT_XOR_K};
    case IMP_OPERATOR_SHIFT_LEFT:
        return (forms){OP_SHIFT_LEFT, OP_SHIFT_LEFT_K};
    case IMP_OPERATOR_SHIFT_RIGHT:
        return (forms){OP_SHIFT_RIGHT, OP_SHIFT_RIGHT_K};
    case IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return (forms){OP_SHIFT_UNSIGNED, OP_SHIFT_UNSIGNED_K};
    }
    IMP_UNREACHABLE();
}

/* `k` is the constant, if there is one. */
static forms forms_on_ints(const imp_node *link, int64_t k)
{
    if (imp_family_of(link) == IMP_BITWISE)
        return forms_on_bits(link);
    const bool checks = imp_checks_overflow(link);
    const bool is_power = k > 0 && (k & (k - 1)) == 0;
    switch ((imp_arithmetic)link->operation) {
    case IMP_OPERATOR_ADD:
        return checks ? (forms){OP_ADD, OP_ADD_K} : (forms){OP_WRAP_ADD, OP_WRAP_ADD_K};
    case IMP_OPERATOR_SUBTRACT: /* x + -k */
        return checks ? (forms){OP_SUBTRACT, OP_ADD_K} : (forms){OP_WRAP_SUBTRACT, OP_WRAP_ADD_K};
    case IMP_OPERATOR_NEGATE: /* x * -1 */
    case IMP_OPERATOR_MULTIPLY:
        return checks ? (forms){OP_MULTIPLY, OP_MULTIPLY_K}
                      : (forms){OP_WRAP_MULTIPLY, OP_WRAP_MULTIPLY_K};
    case IMP_OPERATOR_DIVIDE:
        return (forms){OP_DIVIDE, is_power ? OP_DIVIDE_POWER : OP_DIVIDE_K};
    case IMP_OPERATOR_REMAINDER:
        return (forms){OP_REMAINDER, is_power ? OP_REMAINDER_POWER : OP_REMAINDER_K};
    }
    IMP_UNREACHABLE();
}

static forms forms_on_reals(const imp_node *link)
{
    switch ((imp_arithmetic)link->operation) {
    case IMP_OPERATOR_ADD:
        return (forms){OP_REAL_ADD, OP_REAL_ADD_K};
    case IMP_OPERATOR_SUBTRACT:
        return (forms){OP_REAL_SUBTRACT, OP_REAL_SUBTRACT_K};
    case IMP_OPERATOR_MULTIPLY:
        return (forms){OP_REAL_MULTIPLY, OP_REAL_MULTIPLY_K};
    case IMP_OPERATOR_DIVIDE:
        return (forms){OP_REAL_DIVIDE, OP_REAL_DIVIDE_K};
    case IMP_OPERATOR_NEGATE:    /* is unary */
    case IMP_OPERATOR_REMAINDER: /* is a call of fmod */
        break;
    }
    IMP_UNREACHABLE();
}

/* An instruction does not check its constant, so a divisor or a count that may fail is no such. */
static bool fits_instruction(const imp_node *link, const imp_node *right)
{
    if (right->kind != IMP_NODE_NUMBER)
        return false;
    if (imp_divides(link))
        return right->value > 0;
    if (imp_shifts(link))
        return imp_range_holds(IMP_SHIFT_COUNTS, right->value);
    return link->operation != IMP_OPERATOR_SUBTRACT || right->value != INT64_MIN;
}

IMP_NOINLINE static int32_t compile_real_link(imp_compiler *c, const imp_node *link, int32_t left,
                                              const imp_node *right, int32_t first_free,
                                              int32_t target)
{
    imp_instruction instruction = {.b = left};
    if (link->operation == IMP_OPERATOR_REMAINDER) {
        instruction.opcode = OP_CALL_LIBM;
        instruction.c = imp_compile_value(c, right, IMP_ANY_REGISTER);
        instruction.builtin = IMP_BUILTIN_FMOD;
    } else if (right->kind == IMP_NODE_REAL) {
        instruction.opcode = (uint8_t)forms_on_reals(link).on_constant;
        instruction.k = right->value;
    } else {
        instruction.opcode = (uint8_t)forms_on_reals(link).on_register;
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
    if (fits_instruction(link, right)) {
        const int64_t k = link->operation == IMP_OPERATOR_SUBTRACT ? -right->value : right->value;
        target = imp_choose_register(c, first_free, target);
        imp_emit_with_constant(c, link, forms_on_ints(link, k).on_constant, target, left, k);
    } else {
        const int32_t operand = imp_compile_value(c, right, IMP_ANY_REGISTER);
        target = imp_choose_register(c, first_free, target);
        imp_emit_whole(c, link,
                       (imp_instruction){(uint8_t)forms_on_ints(link, 0).on_register, .a = target,
                                         left, operand, imp_checks_overflow(link)});
    }
    return target;
}

static int32_t compile_chain(imp_compiler *c, const imp_node *top, int32_t target)
{
    const int32_t first_free = c->free_register;
    const imp_node *link = imp_lowest_link(top);
    const bool swaps =
        (link->first->kind == IMP_NODE_NUMBER || link->first->kind == IMP_NODE_REAL) &&
        imp_family_of(link) == IMP_ARITHMETIC && imp_operator_of(link)->commutes;
    const imp_node *right = swaps ? link->first : imp_second(link);
    int32_t value = imp_compile_value(c, swaps ? imp_second(link) : link->first, IMP_ANY_REGISTER);
    for (; link != top; link = link->parent, right = imp_second(link))
        value = compile_link(c, link, value, right, first_free, IMP_ANY_REGISTER);
    return compile_link(c, top, value, right, first_free, target);
}

static int32_t compile_unary(imp_compiler *c, const imp_node *node, int32_t target)
{
    const int32_t first_free = c->free_register;
    const int32_t operand = imp_compile_value(c, node->first, IMP_ANY_REGISTER);
    target = imp_choose_register(c, first_free, target);
    if (imp_takes_reals(node))
        imp_emit_instruction(c, node, OP_REAL_NEGATE, target, operand, 0);
    else
        imp_emit_with_constant(c, node, forms_on_ints(node, -1).on_constant, target, operand, -1);
    return target;
}

int32_t imp_compile_value(imp_compiler *c, const imp_node *node, int32_t target)
{
    switch (imp_value_kind_of(node)) {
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
        imp_emit_on_global(c, node, OP_LOAD_VAR, target);
        return target;
    case IMP_NODE_INDEX:
    case IMP_NODE_FIELD:
        return imp_compile_selection(c, node, target);
    case IMP_NODE_CHOICE:
        return imp_compile_choice(c, node, imp_choose_register(c, c->free_register, target));
    case IMP_NODE_CALL:
        return imp_compile_call(c, node, target);
    case IMP_NODE_UNARY:
        return (node->type == IMP_BOOL ? imp_compile_truth : compile_unary)(c, node, target);
    case IMP_NODE_BINARY:
        return (node->type == IMP_BOOL ? imp_compile_truth : compile_chain)(c, node, target);
    case IMP_NODE_STRING: /* these are views */
    case IMP_NODE_ARRAY:
        break;
    }
    IMP_UNREACHABLE();
}
