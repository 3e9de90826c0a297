/* Calls, to the program's functions and to those that are built in. */
#include "interpreter/bytecode/compiler.h"

#include "runtime/core/abi.h"

int32_t imp_compile_builtin(imp_compiler *c, const imp_node *node, imp_opcode opcode,
                            imp_builtin builtin, int32_t target)
{
    const int32_t first_free = c->free_register;
    int32_t registers[IMP_MOST_BUILTIN_ARGUMENTS] = {0};
    int32_t *next = registers;
    IMP_EACH_CHILD (argument, node)
        *next++ = imp_is_view(argument->type) ? imp_compile_view(c, argument)
                                              : imp_compile_value(c, argument, IMP_ANY_REGISTER);
    target = imp_choose_register(c, first_free, target);
    imp_emit_whole(c, node,
                   (imp_instruction){(uint8_t)opcode, (uint8_t)builtin, target, registers[0],
                                     registers[1], registers[2]});
    return target;
}

/* abs(n) is max(n, -n). */
static int32_t compile_absolute(imp_compiler *c, const imp_node *call, int32_t target)
{
    const int32_t first_free = c->free_register;
    const int32_t value = imp_compile_value(c, call->first, IMP_ANY_REGISTER);
    const int32_t negated = imp_take_registers(c, 1);
    imp_emit_with_constant(c, call, imp_checks_overflow(call) ? OP_MULTIPLY_K : OP_WRAP_MULTIPLY_K,
                           negated, value, -1);
    target = imp_choose_register(c, first_free, target);
    imp_emit_instruction(c, call, OP_MAX, target, value, negated);
    return target;
}

/* The callee's frame starts in the caller's temporaries, after one for the return address. */
static int32_t compile_own_call(imp_compiler *c, const imp_node *call, int32_t target)
{
    target = imp_choose_register(c, c->free_register, target);
    const int32_t first_free = c->free_register;
    const imp_function *callee = imp_callee(c->ast, call);
    const int32_t frame = imp_take_registers(c, 1 + IMP_FIRST_PARAMETER_SLOT) + 1;
    IMP_EACH_CHILD (argument, call)
        imp_compile_into(c, argument, imp_take_registers(c, (int32_t)argument->type->slot_count));
    imp_emit_step(c, call);
    imp_emit_instruction(c, call, callee->body ? OP_CALL : OP_CALL_EXTERN, target, frame,
                         (int32_t)callee->index);
    if (c->is_metered && callee->call_height > IMP_RETURNS_BETWEEN_POLLS)
        imp_emit_instruction(c, call, OP_POLL, 0, 0, 0);
    c->free_register = first_free;
    return target;
}

static int32_t compile_length(imp_compiler *c, const imp_node *call, int32_t target)
{
    if (call->first->kind != IMP_NODE_VARIABLE)
        target = imp_choose_register(c, c->free_register, target);
    const int32_t first_free = c->free_register;
    target = imp_emit_move(c, call, target, imp_compile_view(c, call->first) + 1);
    c->free_register = first_free;
    return target;
}

static int32_t compile_form(imp_compiler *c, const imp_node *call, int32_t target)
{
    const imp_builtin builtin = (imp_builtin)call->builtin;
    const bool is_real = call->type == IMP_REAL;
    switch (imp_form_of(call)) {
    case IMP_FORM_FUNCTION:
        return compile_own_call(c, call, target);
    case IMP_FORM_LEN:
        return compile_length(c, call, target);
    case IMP_FORM_RUNTIME:
        return imp_compile_builtin(c, call, OP_CALL_RUNTIME, builtin, target);
    case IMP_FORM_LIBM:
        return imp_compile_builtin(c, call, OP_CALL_LIBM, builtin, target);
    case IMP_FORM_WRAP:
    case IMP_FORM_IDENTITY:
        return imp_compile_value(c, call->first, target);
    case IMP_FORM_ABS:
        return is_real ? imp_compile_builtin(c, call, OP_REAL_ABS, builtin, target)
                       : compile_absolute(c, call, target);
    case IMP_FORM_MIN:
        return imp_compile_builtin(c, call, is_real ? OP_REAL_MIN : OP_MIN, builtin, target);
    case IMP_FORM_MAX:
        return imp_compile_builtin(c, call, is_real ? OP_REAL_MAX : OP_MAX, builtin, target);
    case IMP_FORM_INT:
        return imp_compile_builtin(c, call, OP_TO_INT, builtin, target);
    case IMP_FORM_REAL:
        return imp_compile_builtin(c, call, OP_TO_REAL, builtin, target);
    case IMP_FORM_ARRAY: /* these two are views */
    case IMP_FORM_SLICE:
    case IMP_FORM_FIXED: /* and this is only printed */
        break;
    }
    IMP_UNREACHABLE();
}

int32_t imp_compile_call(imp_compiler *c, const imp_node *call, int32_t target)
{
    target = compile_form(c, call, target);
    imp_release_temporaries(c, call);
    return target;
}
