/* Conditions, as jumps. */
#include "interpreter/bytecode/compiler.h"

/* The instructions that jump on a comparison. Two registers are never tested for > or >=, but
 * swapped. With a NaN, `not a < b` is not `a >= b`, so a test of reals has a jump for either
 * outcome. */
typedef struct jump_forms {
    bool swaps_registers;
    imp_opcode on_registers;
    imp_opcode on_constant;
    imp_opcode if_reals;
    imp_opcode unless_reals;
} jump_forms;

static jump_forms jumps_for(imp_operator comparison)
{
    switch ((imp_comparison)comparison) {
    case IMP_OPERATOR_EQUAL:
        return (jump_forms){false, OP_IF_EQUAL, OP_IF_EQUAL_K, OP_IF_REAL_EQUAL,
                            OP_UNLESS_REAL_EQUAL};
    case IMP_OPERATOR_NOT_EQUAL:
        return (jump_forms){false, OP_IF_NOT_EQUAL, OP_IF_NOT_EQUAL_K, OP_UNLESS_REAL_EQUAL,
                            OP_IF_REAL_EQUAL};
    case IMP_OPERATOR_LESS:
        return (jump_forms){false, OP_IF_LESS, OP_IF_LESS_K, OP_IF_REAL_LESS, OP_UNLESS_REAL_LESS};
    case IMP_OPERATOR_LESS_EQUAL:
        return (jump_forms){false, OP_IF_LESS_EQUAL, OP_IF_LESS_EQUAL_K, OP_IF_REAL_AT_MOST,
                            OP_UNLESS_REAL_AT_MOST};
    case IMP_OPERATOR_GREATER:
        return (jump_forms){true, OP_IF_LESS, OP_IF_GREATER_K, OP_IF_REAL_LESS,
                            OP_UNLESS_REAL_LESS};
    case IMP_OPERATOR_GREATER_EQUAL:
        return (jump_forms){true, OP_IF_LESS_EQUAL, OP_IF_GREATER_EQUAL_K, OP_IF_REAL_AT_MOST,
                            OP_UNLESS_REAL_AT_MOST};
    }
    IMP_UNREACHABLE();
}

/* Returns the jump that is taken when the comparison is `when`. */
static int32_t compile_comparison(imp_compiler *c, const imp_node *node, bool when)
{
    const imp_node *left = node->first;
    const imp_node *right = left->next;
    const bool is_real = imp_takes_reals(node);
    imp_operator comparison =
        when || is_real ? imp_node_operator(node) : imp_operator_of(node)->opposite;
    if (left->type == IMP_TEXT)
        return imp_emit_with_constant(c, node, jumps_for(comparison).on_constant,
                                      imp_compile_runtime_call(c, node), 0, 0);
    if (left->kind == IMP_NODE_NUMBER) {
        right = left;
        left = left->next;
        comparison = imp_operator_info_of(comparison)->mirrored;
    }
    const jump_forms forms = jumps_for(comparison);
    const int32_t a = imp_compile_value(c, left, IMP_ANY_REGISTER);
    if (right->kind == IMP_NODE_NUMBER)
        return imp_emit_with_constant(c, node, forms.on_constant, a, 0, right->value);
    const int32_t b = imp_compile_value(c, right, IMP_ANY_REGISTER);
    const imp_opcode on_reals = when ? forms.if_reals : forms.unless_reals;
    return imp_emit_instruction(c, node, is_real ? on_reals : forms.on_registers,
                                forms.swaps_registers ? b : a, forms.swaps_registers ? a : b, 0);
}

/* `decided[v]` gathers the jumps taken because the chain so far is v. They skip the operands that
 * cannot change that, and land at the first one that can. */
static void compile_logic(imp_compiler *c, const imp_node *top, bool when, imp_jumps *jumps)
{
    imp_jumps decided[2] = {IMP_NO_JUMPS, IMP_NO_JUMPS};
    const imp_node *link = imp_lowest_link(top);
    const imp_node *operand = link->first;
    for (; link; link = imp_next_link(link, top)) {
        const bool decisive = imp_decisive_value(link->operation);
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
    } else if (operation == IMP_OPERATOR_NONE ||
               (imp_calls_runtime(condition) && condition->builtin != IMP_BUILTIN_COMPARE)) {
        const int32_t value = operation == IMP_OPERATOR_NONE
                                  ? imp_compile_value(c, condition, IMP_ANY_REGISTER)
                                  : imp_compile_runtime_call(c, condition);
        imp_add_jump(c, jumps,
                     imp_emit_with_constant(c, condition, when ? OP_IF_NOT_EQUAL_K : OP_IF_EQUAL_K,
                                            value, 0, false));
    } else if (operation == IMP_OPERATOR_NOT) {
        imp_compile_branch(c, condition->first, !when, jumps);
    } else if (imp_family_of(condition) == IMP_LOGIC) {
        compile_logic(c, condition, when, jumps);
    } else {
        imp_add_jump(c, jumps, compile_comparison(c, condition, when));
    }
    c->free_register = first_free;
}

int32_t imp_compile_truth(imp_compiler *c, const imp_node *condition, int32_t target)
{
    imp_jumps if_false = IMP_NO_JUMPS;
    imp_compile_branch(c, condition, false, &if_false);
    target = imp_choose_register(c, c->free_register, target);
    imp_emit_with_constant(c, condition, OP_LOAD, target, 0, true);
    imp_emit_instruction(c, condition, OP_JUMP, 0, 0, 2);
    imp_aim_jumps(c, &if_false, imp_here(c));
    imp_emit_with_constant(c, condition, OP_LOAD, target, 0, false);
    return target;
}

int32_t imp_compile_choice(imp_compiler *c, const imp_node *choice, int32_t target)
{
    imp_jumps if_false = IMP_NO_JUMPS;
    imp_jumps done = IMP_NO_JUMPS;
    imp_compile_branch(c, choice->first, false, &if_false);
    imp_compile_into(c, imp_second(choice), target);
    imp_add_jump(c, &done, imp_emit_instruction(c, choice, OP_JUMP, 0, 0, 0));
    imp_aim_jumps(c, &if_false, imp_here(c));
    imp_compile_into(c, imp_second(choice)->next, target);
    imp_aim_jumps(c, &done, imp_here(c));
    return target;
}
