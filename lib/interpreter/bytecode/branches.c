/* Conditions, as jumps. */
#include "interpreter/bytecode/compiler.h"

#include "base/ranges/range.h"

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
    if (left->type == IMP_TYPE_TEXT)
        return imp_emit_with_constant(c, node, jump_for(OP_IF_EQUAL_K, comparison),
                                      imp_compile_search(c, node, IMP_ANY_REGISTER), 0, 0);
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

/* With a NaN, `not a < b` is not `a >= b`, so each test has a jump for either outcome. */
static int32_t compile_real_comparison(imp_compiler *c, const imp_node *node, bool when)
{
    static const uint8_t jumps[][2] = {
        [IMP_OPERATOR_EQUAL] = {OP_UNLESS_REAL_EQUAL, OP_IF_REAL_EQUAL},
        [IMP_OPERATOR_NOT_EQUAL] = {OP_IF_REAL_EQUAL, OP_UNLESS_REAL_EQUAL},
        [IMP_OPERATOR_LESS] = {OP_UNLESS_REAL_LESS, OP_IF_REAL_LESS},
        [IMP_OPERATOR_LESS_EQUAL] = {OP_UNLESS_REAL_AT_MOST, OP_IF_REAL_AT_MOST},
    };
    const imp_operator comparison = imp_node_operator(node);
    const int32_t a = imp_compile_value(c, node->first, IMP_ANY_REGISTER);
    const int32_t b = imp_compile_value(c, imp_second(node), IMP_ANY_REGISTER);
    if (comparison < IMP_OPERATOR_GREATER)
        return imp_emit_instruction(c, node, jumps[comparison][when], a, b, 0);
    return imp_emit_instruction(c, node, jumps[imp_mirrored_comparison(comparison)][when], b, a, 0);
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
    } else if (operation == IMP_OPERATOR_NONE) {
        const int32_t value = imp_compile_value(c, condition, IMP_ANY_REGISTER);
        imp_add_jump(c, jumps,
                     imp_emit_with_constant(c, condition, when ? OP_IF_NOT_EQUAL_K : OP_IF_EQUAL_K,
                                            value, 0, false));
    } else if (operation == IMP_OPERATOR_NOT) {
        imp_compile_branch(c, condition->first, !when, jumps);
    } else if (imp_class_of(condition) == IMP_LOGIC) {
        compile_logic(c, condition, when, jumps);
    } else if (imp_takes_reals(condition)) {
        imp_add_jump(c, jumps, compile_real_comparison(c, condition, when));
    } else {
        const imp_operator comparison = when ? operation : imp_opposite_comparison(operation);
        imp_add_jump(c, jumps, compile_comparison(c, condition, comparison));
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
