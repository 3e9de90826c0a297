/* Calls, to the program's functions and to those that are built in. */
#include "interpreter/bytecode/compiler.h"

#include "runtime/core/abi.h"

/* One instruction, with the call's arguments as its operands. */
static int32_t compile_builtin(imp_compiler *c, const imp_node *call, imp_opcode opcode,
                               int32_t target)
{
    const int32_t first_free = c->free_register;
    const int32_t first = imp_compile_value(c, call->first, IMP_ANY_REGISTER);
    const int32_t second =
        imp_second(call) ? imp_compile_value(c, imp_second(call), IMP_ANY_REGISTER) : 0;
    target = imp_choose_register(c, first_free, target);
    imp_emit_whole(c, call,
                   (imp_instruction){(uint8_t)opcode, call->builtin, .a = target, first, second});
    return target;
}

static void compile_argument(imp_compiler *c, const imp_node *argument, bool by_address,
                             int32_t target)
{
    const int32_t first_free = c->free_register;
    if (by_address)
        imp_compile_address(c, argument, target);
    else
        imp_compile_into(c, argument, target);
    c->free_register = first_free;
}

void imp_emit_runtime_call(imp_compiler *c, const imp_node *origin, imp_builtin builtin,
                           const imp_datatype *type, int32_t slots)
{
    imp_emit_whole(c, origin,
                   (imp_instruction){OP_CALL_RUNTIME, (uint8_t)builtin, slots,
                                     .k = imp_address_to_slot(type)});
}

/* The runtime has left an element's address in `slots`. `last` has the argument that it did not
 * get. */
static int32_t use_element(imp_compiler *c, const imp_node *call, int32_t slots, int32_t last)
{
    const imp_datatype *element = call->first->type->element;
    const imp_spot spot = {.base = slots};
    switch (imp_builtin_of(call)->element_use) {
    case IMP_STORES_ELEMENT:
        imp_put_at(c, call, element, spot, last);
        return slots;
    case IMP_TAKES_ELEMENT:
        return imp_fetch(c, call, element, spot, IMP_ANY_REGISTER);
    case IMP_COPIES_ELEMENT: {
        imp_jumps missing = IMP_NO_JUMPS;
        imp_add_jump(c, &missing, imp_emit_with_constant(c, call, OP_IF_EQUAL_K, slots, 0, 0));
        imp_fetch(c, call, element, spot, last);
        imp_aim_jumps(c, &missing, imp_here(c));
        imp_emit_copy(c, call, element, last);
        return last;
    }
    case IMP_NO_ELEMENT:
        break;
    }
    IMP_UNREACHABLE();
}

/* Gives the jump that is taken if they differ. */
static int32_t compare_with_item(imp_compiler *c, int32_t value, const imp_node *item)
{
    const imp_node *search = item->parent->parent;
    if (item->kind == IMP_NODE_NUMBER)
        return imp_emit_with_constant(c, search, OP_IF_NOT_EQUAL_K, value, 0, item->value);
    if (item->type == IMP_INT)
        return imp_emit_instruction(c, search, OP_IF_NOT_EQUAL, value,
                                    imp_compile_value(c, item, IMP_ANY_REGISTER), 0);
    const int32_t slots = imp_take_registers(c, 2 * IMP_MOST_VIEW_SLOTS);
    imp_emit_moves(c, search, slots, value, IMP_MOST_VIEW_SLOTS);
    imp_compile_into(c, item, slots + IMP_MOST_VIEW_SLOTS);
    imp_emit_runtime_call(c, search, IMP_BUILTIN_COMPARE, IMP_TEXT, slots);
    return imp_emit_with_constant(c, search, OP_IF_NOT_EQUAL_K, slots, 0, 0);
}

/* Every item is evaluated, as it would be for the array. */
IMP_NOINLINE static int32_t compile_list_search(imp_compiler *c, const imp_node *search)
{
    const size_t temporaries = c->temporaries.count;
    const int32_t result = imp_take_registers(c, 1);
    const int32_t value = imp_take_registers(c, (int32_t)search->first->type->slot_count);
    imp_compile_into(c, search->first, value);
    const int32_t first_free = c->free_register;
    imp_emit_with_constant(c, search, OP_LOAD, result, 0, false);
    IMP_EACH_CHILD (item, imp_second(search)) {
        imp_jumps differs = IMP_NO_JUMPS;
        imp_add_jump(c, &differs, compare_with_item(c, value, item));
        imp_emit_with_constant(c, search, OP_LOAD, result, 0, true);
        imp_aim_jumps(c, &differs, imp_here(c));
        c->free_register = first_free;
    }
    imp_release_temporaries(c, search, temporaries);
    return result;
}

int32_t imp_compile_runtime_call(imp_compiler *c, const imp_node *node)
{
    if (imp_searches_short_list(node))
        return compile_list_search(c, node);
    const imp_builtin_info *info = imp_builtin_of(node);
    const size_t temporaries = c->temporaries.count;
    const int32_t slots =
        imp_take_registers(c, IMP_MOST_VIEW_SLOTS * (int32_t)(info->arity > 0 ? info->arity : 1));
    const bool finds_last = imp_finds_subject_last(node);
    const size_t mark = finds_last ? imp_compile_indexes(c, node->first) : 0;
    int32_t next = slots;
    const imp_node *argument = node->first;
    for (uint32_t i = 0; i < imp_passed_count(info); i++, argument = argument->next) {
        const bool by_address = imp_goes_by_address(argument);
        if (i > 0 || !finds_last)
            compile_argument(c, argument, by_address, next);
        next += by_address ? 1 : (int32_t)argument->type->slot_count;
    }
    const int32_t last = argument ? imp_take_registers(c, (int32_t)argument->type->slot_count) : 0;
    if (argument)
        imp_compile_into(c, argument, last);
    if (argument && info->element_use == IMP_STORES_ELEMENT)
        imp_check_range(c, argument, node->first->type->element, last);
    if (finds_last && imp_goes_by_address(node->first))
        imp_address_of(c, node, imp_find_place(c, node->first, mark), slots);
    else if (finds_last)
        imp_fetch(c, node, node->first->type, imp_find_place(c, node->first, mark), slots);
    imp_emit_runtime_call(c, node, node->builtin, imp_subject_type(node), slots);
    const int32_t result = !node->first || info->element_use == IMP_NO_ELEMENT
                               ? slots
                               : use_element(c, node, slots, last);
    imp_release_temporaries(c, node, temporaries);
    return result;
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

/* The callee's frame starts in the caller's temporaries, after one for the return address. A
 * composite result stays there. */
int32_t imp_compile_own_call(imp_compiler *c, const imp_node *call, int32_t target)
{
    const imp_function *callee = imp_callee(c->ast, call);
    const bool leaves_result = imp_is_composite(call->type);
    target = leaves_result ? target : imp_choose_register(c, c->free_register, target);
    const int32_t first_free = c->free_register;
    const size_t temporaries = c->temporaries.count;
    const int32_t frame = imp_take_registers(c, 1 + (int32_t)callee->frame.parameters) + 1;
    const imp_variable *parameter = callee->variables.items;
    IMP_EACH_CHILD (argument, call) {
        compile_argument(c, argument, parameter->is_reference,
                         imp_take_registers(c, (int32_t)imp_slots_of(parameter)));
        parameter++;
    }
    imp_emit_step(c, call);
    target = leaves_result ? frame : target;
    imp_emit_whole(c, call,
                   (imp_instruction){callee->body ? OP_CALL : OP_CALL_EXTERN, .a = target, frame,
                                     (int32_t)callee->index, callee->frame.parameters});
    if (c->is_metered && callee->call_height > IMP_RETURNS_BETWEEN_POLLS)
        imp_emit_instruction(c, call, OP_POLL, 0, 0, 0);
    imp_release_temporaries(c, call, temporaries);
    c->free_register = leaves_result ? frame + (int32_t)callee->frame.parameters : first_free;
    return target;
}

/* A call further on may resize a variable, so then its length is copied now. */
static int32_t compile_length(imp_compiler *c, const imp_node *call, int32_t target)
{
    const imp_node *view = call->first;
    if (view->kind != IMP_NODE_VARIABLE || c->ast->has_data)
        target = imp_choose_register(c, c->free_register, target);
    const int32_t first_free = c->free_register;
    const size_t temporaries = c->temporaries.count;
    target = imp_emit_move(c, call, target, imp_compile_operand(c, view) + IMP_LENGTH);
    imp_release_temporaries(c, call, temporaries);
    c->free_register = first_free;
    return target;
}

static int32_t compile_runtime_value(imp_compiler *c, const imp_node *call, int32_t target)
{
    const int32_t first_free = c->free_register;
    const int32_t result = imp_compile_runtime_call(c, call);
    return call->type ? imp_emit_move(c, call, imp_choose_register(c, first_free, target), result)
                      : result;
}

int32_t imp_compile_call(imp_compiler *c, const imp_node *call, int32_t target)
{
    const bool is_real = call->type == IMP_REAL;
    switch (imp_form_of(call)) {
    case IMP_FORM_FUNCTION:
        return imp_compile_own_call(c, call, target);
    case IMP_FORM_LEN:
        return compile_length(c, call, target);
    case IMP_FORM_RUNTIME:
        return compile_runtime_value(c, call, target);
    case IMP_FORM_LIBM:
        return compile_builtin(c, call, OP_CALL_LIBM, target);
    case IMP_FORM_WRAP:
    case IMP_FORM_IDENTITY:
        return imp_compile_value(c, call->first, target);
    case IMP_FORM_ABS:
        return is_real ? compile_builtin(c, call, OP_REAL_ABS, target)
                       : compile_absolute(c, call, target);
    case IMP_FORM_MIN:
        return compile_builtin(c, call, is_real ? OP_REAL_MIN : OP_MIN, target);
    case IMP_FORM_MAX:
        return compile_builtin(c, call, is_real ? OP_REAL_MAX : OP_MAX, target);
    case IMP_FORM_INT:
        return compile_builtin(c, call, OP_TO_INT, target);
    case IMP_FORM_REAL:
        return compile_builtin(c, call, OP_TO_REAL, target);
    case IMP_FORM_ARRAY: /* these four are composite */
    case IMP_FORM_CONSTRUCT:
    case IMP_FORM_ZERO:
    case IMP_FORM_SLICE:
    case IMP_FORM_FIXED: /* and this is only printed */
        break;
    }
    IMP_UNREACHABLE();
}
