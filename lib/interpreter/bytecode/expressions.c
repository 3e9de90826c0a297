#include "interpreter/bytecode/compiler.h"

#include "base/ranges/range.h"
#include "runtime/core/abi.h"

static int32_t choose(imp_compiler *c, int32_t target)
{
    return target == IMP_ANY_REGISTER ? imp_take_registers(c, 1) : target;
}

/* An operand's temporaries are free again once the instruction that reads it is emitted. */
static int32_t choose_from(imp_compiler *c, int32_t first_free, int32_t target)
{
    c->free_register = first_free;
    return choose(c, target);
}

static int32_t move(imp_compiler *c, const imp_node *origin, int32_t target, int32_t source)
{
    if (target == IMP_ANY_REGISTER || target == source)
        return source;
    imp_emit_instruction(c, origin, OP_MOVE, target, source, 0);
    return target;
}

static int32_t compile_variable(imp_compiler *c, const imp_node *node)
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

static int32_t compile_link(imp_compiler *c, const imp_node *link, int32_t left,
                            const imp_node *right, int32_t first_free, int32_t target)
{
    imp_opcode opcode;
    int64_t k = right->kind == IMP_NODE_NUMBER ? right->value : 0;
    if (right->kind == IMP_NODE_NUMBER && constant_form(link, &opcode, &k)) {
        target = choose_from(c, first_free, target);
        imp_emit_with_constant(c, link, opcode, target, left, k);
    } else {
        const int32_t operand = imp_compile_value(c, right, IMP_ANY_REGISTER);
        target = choose_from(c, first_free, target);
        imp_emit_instruction(c, link, register_form(link), target, left, operand);
    }
    return target;
}

static int32_t compile_chain(imp_compiler *c, const imp_node *top, int32_t target)
{
    const int32_t first_free = c->free_register;
    const imp_node *link = imp_lowest_link(top);
    const bool swaps =
        link->first->kind == IMP_NODE_NUMBER &&
        (link->operation == IMP_OPERATOR_ADD || link->operation == IMP_OPERATOR_MULTIPLY);
    const imp_node *right = swaps ? link->first : imp_second(link);
    int32_t value = imp_compile_value(c, swaps ? imp_second(link) : link->first, IMP_ANY_REGISTER);
    for (; link != top; link = link->parent, right = imp_second(link))
        value = compile_link(c, link, value, right, first_free, IMP_ANY_REGISTER);
    return compile_link(c, top, value, right, first_free, target);
}

static void emit_negation(imp_compiler *c, const imp_node *node, int32_t target, int32_t operand)
{
    imp_emit_with_constant(c, node, imp_checks_overflow(node) ? OP_MULTIPLY_K : OP_WRAP_MULTIPLY_K,
                           target, operand, -1);
}

static int32_t compile_unary(imp_compiler *c, const imp_node *node, int32_t target)
{
    const int32_t first_free = c->free_register;
    const int32_t operand = imp_compile_value(c, node->first, IMP_ANY_REGISTER);
    target = choose_from(c, first_free, target);
    if (node->operation == IMP_OPERATOR_BIT_NOT)
        imp_emit_with_constant(c, node, OP_BIT_XOR_K, target, operand, -1);
    else
        emit_negation(c, node, target, operand);
    return target;
}

/* abs(x) is max(x, -x). */
static int32_t compile_integer_builtin(imp_compiler *c, const imp_node *call, int32_t target)
{
    if (call->builtin == IMP_BUILTIN_WRAP)
        return imp_compile_value(c, call->first, target);
    const int32_t first_free = c->free_register;
    const int32_t left = imp_compile_value(c, call->first, IMP_ANY_REGISTER);
    const bool negates = call->builtin == IMP_BUILTIN_ABS;
    const int32_t right = negates ? imp_take_registers(c, 1)
                                  : imp_compile_value(c, imp_second(call), IMP_ANY_REGISTER);
    if (negates)
        emit_negation(c, call, right, left);
    target = choose_from(c, first_free, target);
    imp_emit_instruction(c, call, call->builtin == IMP_BUILTIN_MIN ? OP_MIN : OP_MAX, target, left,
                         right);
    return target;
}

static int32_t compile_element(imp_compiler *c, const imp_node *node, int32_t target)
{
    const int32_t first_free = c->free_register;
    const int32_t array = compile_variable(c, node->first);
    const int32_t index = imp_compile_value(c, imp_second(node), IMP_ANY_REGISTER);
    target = choose_from(c, first_free, target);
    imp_emit_instruction(c, node, OP_GET, target, array, index);
    return target;
}

int32_t imp_mark_temporary_arrays(imp_compiler *c, const imp_node *node)
{
    if (!imp_has_temporary_arrays(node))
        return IMP_ANY_REGISTER;
    const int32_t mark = imp_take_registers(c, 1);
    imp_emit_instruction(c, node, OP_MARK_ARRAYS, mark, 0, 0);
    return mark;
}

void imp_release_temporary_arrays(imp_compiler *c, const imp_node *node, int32_t mark)
{
    if (mark != IMP_ANY_REGISTER)
        imp_emit_instruction(c, node, OP_RELEASE_SINCE, mark, 0, 0);
}

static void compile_argument(imp_compiler *c, const imp_node *argument)
{
    const bool is_array = imp_is_array(c->function, argument);
    const int32_t slot = imp_take_registers(c, is_array ? 2 : 1);
    const int32_t first_free = c->free_register;
    if (is_array) {
        const int32_t array = imp_compile_array(c, argument);
        move(c, argument, slot, array);
        move(c, argument, slot + 1, array + 1);
    } else {
        imp_compile_value(c, argument, slot);
    }
    c->free_register = first_free;
}

/* The callee's frame starts in the caller's temporaries, after one for the return address. */
static int32_t compile_call(imp_compiler *c, const imp_node *call, int32_t target)
{
    target = choose(c, target);
    const int32_t first_free = c->free_register;
    const int32_t mark = imp_mark_temporary_arrays(c, call);
    if (call->builtin == IMP_BUILTIN_LEN) {
        move(c, call, target, imp_compile_array(c, call->first) + 1);
    } else {
        const int32_t frame = imp_take_registers(c, 1 + IMP_FIRST_PARAMETER_SLOT) + 1;
        IMP_EACH_CHILD (argument, call)
            compile_argument(c, argument);
        imp_emit_step(c, call);
        imp_emit_instruction(c, call, imp_callee(c->ast, call)->body ? OP_CALL : OP_CALL_EXTERN,
                             target, frame, (int32_t)call->function);
        if (c->is_metered && imp_callee(c->ast, call)->call_height > IMP_RETURNS_BETWEEN_POLLS)
            imp_emit_instruction(c, call, OP_POLL, 0, 0, 0);
    }
    imp_release_temporary_arrays(c, call, mark);
    c->free_register = first_free;
    return target;
}

int32_t imp_compile_value(imp_compiler *c, const imp_node *node, int32_t target)
{
    switch ((imp_node_kind)node->kind) {
    case IMP_NODE_NUMBER:
        target = choose(c, target);
        imp_emit_with_constant(c, node, OP_LOAD, target, 0, node->value);
        return target;
    case IMP_NODE_VARIABLE:
        return move(c, node, target, compile_variable(c, node));
    case IMP_NODE_INDEX:
        return compile_element(c, node, target);
    case IMP_NODE_CALL:
        if (imp_is_integer_builtin(node))
            return compile_integer_builtin(c, node, target);
        if (node->builtin == IMP_BUILTIN_LEN && node->first->kind == IMP_NODE_VARIABLE)
            return move(c, node, target, compile_variable(c, node->first) + 1);
        return compile_call(c, node, target);
    case IMP_NODE_UNARY:
        return compile_unary(c, node, target);
    default:
        return compile_chain(c, node, target);
    }
}

int32_t imp_compile_array(imp_compiler *c, const imp_node *node)
{
    if (node->kind == IMP_NODE_VARIABLE)
        return compile_variable(c, node);
    const int32_t array = imp_take_registers(c, 2);
    const int32_t first_free = c->free_register;
    if (node->kind == IMP_NODE_CALL) {
        const int32_t length = imp_compile_value(c, node->first, IMP_ANY_REGISTER);
        imp_emit_instruction(c, node, OP_NEW_ARRAY, array, length, 0);
    } else {
        imp_emit_with_constant(c, node, OP_LOAD, array + 1, 0, imp_child_count(node));
        imp_emit_instruction(c, node, OP_NEW_ARRAY, array, array + 1, 0);
        int32_t index = 0;
        IMP_EACH_CHILD (element, node) {
            const int32_t value = imp_compile_value(c, element, IMP_ANY_REGISTER);
            imp_emit_instruction(c, element, OP_SET_NTH, value, array, index++);
            c->free_register = first_free;
        }
    }
    c->free_register = first_free;
    return array;
}

_Static_assert(OP_IF_LESS_EQUAL - OP_IF_EQUAL == IMP_OPERATOR_LESS_EQUAL - IMP_OPERATOR_EQUAL &&
                   OP_IF_GREATER_EQUAL_K - OP_IF_EQUAL_K ==
                       IMP_OPERATOR_GREATER_EQUAL - IMP_OPERATOR_EQUAL,
               "the jumps are in the order of the comparisons");

static imp_opcode jump_for(imp_opcode if_equal, imp_operator comparison)
{
    return (imp_opcode)(if_equal + (comparison - IMP_OPERATOR_EQUAL));
}

static int32_t compile_comparison(imp_compiler *c, const imp_node *node, imp_operator comparison)
{
    const imp_node *left = node->first;
    const imp_node *right = left->next;
    if (left->kind == IMP_NODE_NUMBER) {
        right = left;
        left = left->next;
        comparison = imp_mirrored_comparison(comparison);
    }
    const int32_t a = imp_compile_value(c, left, IMP_ANY_REGISTER);
    if (right->kind == IMP_NODE_NUMBER)
        return imp_emit_with_constant(c, node, jump_for(OP_IF_EQUAL_K, comparison), a, 0,
                                      right->value);
    const int32_t b = imp_compile_value(c, right, IMP_ANY_REGISTER);
    if (comparison < IMP_OPERATOR_GREATER)
        return imp_emit_instruction(c, node, jump_for(OP_IF_EQUAL, comparison), a, b, 0);
    return imp_emit_instruction(c, node, jump_for(OP_IF_EQUAL, imp_mirrored_comparison(comparison)),
                                b, a, 0);
}

/* `decided[v]` gathers the jumps taken because the chain so far is v. They skip the operands that
 * cannot change that, and land at the first one that can. */
static void compile_logic(imp_compiler *c, const imp_node *top, bool when, imp_jumps *jumps)
{
    imp_jumps decided[2] = {IMP_NO_JUMPS, IMP_NO_JUMPS};
    const imp_node *link = imp_lowest_link(top);
    const imp_node *operand = link->first;
    for (; link; link = imp_next_link(link, top)) {
        const bool decisive = link->operation == IMP_OPERATOR_OR;
        imp_compile_branch(c, operand, decisive, &decided[decisive]);
        imp_aim_jumps(c, &decided[!decisive], imp_here(c));
        operand = imp_second(link);
    }
    imp_compile_branch(c, operand, when, jumps);
    imp_aim_jumps(c, &decided[!when], imp_here(c));
    while (decided[when] != IMP_NO_JUMPS && !c->out_of_memory) {
        const int32_t jump = decided[when];
        decided[when] = c->bytecode->code.items[jump].c;
        imp_add_jump(c, jumps, jump);
    }
}

void imp_compile_branch(imp_compiler *c, const imp_node *condition, bool when, imp_jumps *jumps)
{
    const imp_operator operation = (imp_operator)condition->operation;
    const int32_t first_free = c->free_register;
    if (condition->kind == IMP_NODE_BOOLEAN) {
        if (condition->value == when)
            imp_add_jump(c, jumps, imp_emit_instruction(c, condition, OP_JUMP, 0, 0, 0));
    } else if (operation == IMP_OPERATOR_NOT) {
        imp_compile_branch(c, condition->first, !when, jumps);
    } else if (imp_class_of(condition) == IMP_LOGIC) {
        compile_logic(c, condition, when, jumps);
    } else {
        const imp_operator comparison = when ? operation : imp_opposite_comparison(operation);
        imp_add_jump(c, jumps, compile_comparison(c, condition, comparison));
    }
    c->free_register = first_free;
}
