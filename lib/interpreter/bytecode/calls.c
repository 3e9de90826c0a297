/* Calls, to the program's functions and to those that are built in. */
#include "interpreter/bytecode/compiler.h"

#include "runtime/core/abi.h"

static imp_opcode opcode_for(const imp_node *call)
{
    const bool is_real = imp_takes_reals(call);
    switch ((imp_builtin)call->builtin) {
    case IMP_BUILTIN_ABS:
        return is_real ? OP_REAL_ABS : OP_MAX;
    case IMP_BUILTIN_MIN:
        return is_real ? OP_REAL_MIN : OP_MIN;
    case IMP_BUILTIN_MAX:
        return is_real ? OP_REAL_MAX : OP_MAX;
    case IMP_BUILTIN_INT:
        return OP_TO_INT;
    case IMP_BUILTIN_REAL:
        return OP_TO_REAL;
    default:
        return imp_second(call) ? OP_LIBM_TWO : OP_LIBM_ONE;
    }
}

/* abs(n) is max(n, -n). */
static int32_t compile_on_numbers(imp_compiler *c, const imp_node *call, int32_t target)
{
    const int32_t first_free = c->free_register;
    const int32_t left = imp_compile_value(c, call->first, IMP_ANY_REGISTER);
    int32_t right =
        imp_second(call) ? imp_compile_value(c, imp_second(call), IMP_ANY_REGISTER) : left;
    if (call->builtin == IMP_BUILTIN_ABS && !imp_takes_reals(call)) {
        right = imp_take_registers(c, 1);
        imp_emit_with_constant(c, call,
                               imp_checks_overflow(call) ? OP_MULTIPLY_K : OP_WRAP_MULTIPLY_K,
                               right, left, -1);
    }
    target = imp_choose_register(c, first_free, target);
    imp_emit_whole(c, call,
                   (imp_instruction){(uint8_t)opcode_for(call), target, left, right,
                                     imp_calls_libm(call) ? imp_libm_function_of(call) : 0});
    return target;
}

/* The callee's frame starts in the caller's temporaries, after one for the return address. */
static void compile_own_call(imp_compiler *c, const imp_node *call, int32_t target)
{
    const imp_function *callee = imp_callee(c->ast, call);
    const int32_t frame = imp_take_registers(c, 1 + IMP_FIRST_PARAMETER_SLOT) + 1;
    IMP_EACH_CHILD (argument, call)
        imp_compile_into(c, argument, imp_take_registers(c, (int32_t)argument->type->slot_count));
    imp_emit_step(c, call);
    imp_emit_instruction(c, call, callee->body ? OP_CALL : OP_CALL_EXTERN, target, frame,
                         (int32_t)call->function);
    if (c->is_metered && callee->call_height > IMP_RETURNS_BETWEEN_POLLS)
        imp_emit_instruction(c, call, OP_POLL, 0, 0, 0);
}

int32_t imp_compile_call(imp_compiler *c, const imp_node *call, int32_t target)
{
    if (call->builtin == IMP_BUILTIN_WRAP)
        return imp_compile_value(c, call->first, target);
    if (call->builtin == IMP_BUILTIN_FIND)
        return imp_compile_search(c, call, target);
    if (call->builtin > IMP_BUILTIN_LEN)
        return compile_on_numbers(c, call, target);
    if (call->builtin == IMP_BUILTIN_LEN && call->first->kind == IMP_NODE_VARIABLE)
        return imp_emit_move(c, call, target, imp_compile_variable(c, call->first) + 1);

    target = imp_choose_register(c, c->free_register, target);
    const int32_t first_free = c->free_register;
    const int32_t mark = imp_mark_temporary_arrays(c, call);
    if (call->builtin == IMP_BUILTIN_LEN)
        imp_emit_move(c, call, target, imp_compile_view(c, call->first) + 1);
    else
        compile_own_call(c, call, target);
    imp_release_temporary_arrays(c, call, mark);
    c->free_register = first_free;
    return target;
}
