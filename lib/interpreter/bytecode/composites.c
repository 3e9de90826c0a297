/* Texts, arrays, maps and records, each in as many registers as it has slots. */
#include "interpreter/bytecode/compiler.h"

static const imp_spot nowhere;

static imp_spot in_registers(int32_t first)
{
    return (imp_spot){first, 0, true};
}

void imp_release_temporaries(imp_compiler *c, const imp_node *origin, size_t count)
{
    for (size_t i = count; i < c->temporaries.count; i++)
        imp_emit_with_type(c, origin, OP_RELEASE, c->temporaries.items[i].slot, nowhere,
                           c->temporaries.items[i].type);
    c->temporaries.count = count;
}

void imp_retain_parameters(imp_compiler *c)
{
    const imp_function *function = c->function;
    for (size_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        if (parameter->is_released)
            imp_emit_copy(c, function->node, parameter->type, (int32_t)parameter->slot);
    }
}

void imp_release_variables(imp_compiler *c)
{
    const imp_function *function = c->function;
    for (size_t i = 0; i < function->variables.count; i++) {
        const imp_variable *variable = &function->variables.items[i];
        if (variable->is_released)
            imp_emit_with_type(c, function->node, OP_RELEASE, (int32_t)variable->slot, nowhere,
                               variable->type);
    }
}

void imp_emit_copy(imp_compiler *c, const imp_node *origin, const imp_datatype *type, int32_t value)
{
    if (type->owns_memory)
        imp_emit_with_type(c, origin, c->ast->has_data ? OP_DUPLICATE : OP_COPY_ARRAY, value,
                           nowhere, type);
}

static void compile_part(imp_compiler *c, const imp_node *part, const imp_datatype *type,
                         imp_spot spot)
{
    const int32_t first_free = c->free_register;
    const int32_t value = imp_compile_operand(c, part);
    imp_check_range(c, part, type, value);
    imp_put_at(c, part, type, spot, value);
    c->free_register = first_free;
}

static void compile_list(imp_compiler *c, const imp_node *list, int32_t array)
{
    imp_emit_with_constant(c, list, OP_LOAD, array + 1, 0, imp_child_count(list));
    imp_emit_with_type(c, list, OP_NEW_ARRAY, array, (imp_spot){.base = array + 1}, list->type);
    imp_spot spot = {.base = array};
    IMP_EACH_CHILD (element, list) {
        compile_part(c, element, list->type->element, spot);
        spot.offset += (int32_t)list->type->element->size;
    }
}

static void compile_record(imp_compiler *c, const imp_node *call, int32_t record)
{
    const imp_field_info *field = call->type->fields;
    IMP_EACH_CHILD (argument, call) {
        compile_part(c, argument, field->type, (imp_spot){record, (int32_t)field->offset, true});
        field++;
    }
}

static void compile_slice(imp_compiler *c, const imp_node *call, int32_t slice)
{
    const int32_t text = imp_compile_operand(c, call->first);
    const int32_t bounds = imp_take_registers(c, 2);
    imp_compile_into(c, imp_second(call), bounds);
    imp_compile_into(c, imp_second(call)->next, bounds + 1);
    imp_emit_instruction(c, call, OP_SLICE, slice, text, bounds);
}

/* The text so far stays in the registers where each `+` takes its left side, and leaves its result.
 */
static int32_t compile_joining(imp_compiler *c, const imp_node *top)
{
    const int32_t text = imp_take_registers(c, 2 * IMP_MOST_VIEW_SLOTS);
    const imp_node *link = imp_lowest_link(top);
    imp_compile_into(c, link->first, text);
    for (; link; link = imp_next_link(link, top)) {
        const size_t temporaries = c->temporaries.count;
        imp_compile_into(c, imp_second(link), text + IMP_MOST_VIEW_SLOTS);
        imp_emit_runtime_call(c, link, IMP_BUILTIN_APPEND, IMP_TEXT, text);
        imp_release_temporaries(c, link, temporaries);
    }
    return text;
}

static int32_t compile_place(imp_compiler *c, const imp_node *place)
{
    const size_t temporaries = c->temporaries.count;
    const imp_spot spot = imp_find_place(c, place, imp_compile_indexes(c, place));
    if (place->transfer == IMP_BORROW && imp_is_variable(place) && spot.is_in_registers)
        return spot.base;
    const int32_t value = imp_fetch(c, place, place->type, spot, IMP_ANY_REGISTER);
    if (place->transfer == IMP_BORROW)
        return value;
    if (place->transfer == IMP_COPY)
        imp_emit_copy(c, place, place->type, value);
    else if (place->type->owns_memory)
        imp_emit_with_type(c, place, OP_ERASE_AT, 0,
                           (imp_spot){.base = imp_address_of(c, place, spot, IMP_ANY_REGISTER)},
                           place->type);
    imp_release_temporaries(c, place, temporaries);
    return value;
}

static int32_t compile_call(imp_compiler *c, const imp_node *call)
{
    if (imp_calls_function(call))
        return imp_compile_own_call(c, call, IMP_ANY_REGISTER);
    if (imp_calls_runtime(call))
        return imp_compile_runtime_call(c, call);
    const int32_t value = imp_take_registers(c, (int32_t)call->type->slot_count);
    if (imp_is_zero_value(c->ast, call))
        imp_emit_instruction(c, call, OP_CLEAR, value, (int32_t)call->type->slot_count, 0);
    else if (call->kind == IMP_NODE_ARRAY)
        compile_list(c, call, value);
    else if (call->builtin == IMP_BUILTIN_ARRAY)
        imp_emit_with_type(c, call, OP_NEW_ARRAY, value,
                           (imp_spot){.base = imp_compile_value(c, call->first, IMP_ANY_REGISTER)},
                           call->type);
    else
        (call->builtin == IMP_BUILTIN_SLICE ? compile_slice : compile_record)(c, call, value);
    return value;
}

static int32_t compile_composite(imp_compiler *c, const imp_node *node)
{
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_VARIABLE:
    case IMP_NODE_VAR_USE:
    case IMP_NODE_INDEX:
    case IMP_NODE_FIELD:
        return compile_place(c, node);
    case IMP_NODE_STRING: {
        const int32_t text = imp_take_registers(c, IMP_MOST_VIEW_SLOTS);
        imp_emit_whole(c, node,
                       (imp_instruction){OP_LOAD_TEXT, .a = text, .c = (int32_t)node->name->length,
                                         .k = node->name->id});
        return text;
    }
    case IMP_NODE_ARRAY:
    case IMP_NODE_CALL:
        return compile_call(c, node);
    case IMP_NODE_BINARY:
        return compile_joining(c, node);
    case IMP_NODE_CHOICE:
        return imp_compile_choice(c, node, imp_take_registers(c, (int32_t)node->type->slot_count));
    case IMP_SCALAR_NODES:
        break;
    }
    IMP_UNREACHABLE();
}

static int32_t keep_as_temporary(imp_compiler *c, const imp_node *node, int32_t value)
{
    const imp_temporary temporary = {node->type, c->free_temporary};
    c->free_temporary += (int32_t)node->type->slot_count;
    IMP_ASSERT((uint32_t)c->free_temporary <= c->function->frame.size);
    imp_fetch(c, node, node->type, in_registers(value), temporary.slot);
    if (node->type->owns_memory)
        c->out_of_memory |= !IMP_VECTOR_PUSH(&c->ast->allocator, &c->temporaries, temporary);
    return temporary.slot;
}

int32_t imp_compile_operand(imp_compiler *c, const imp_node *node)
{
    if (!imp_is_composite(node->type))
        return imp_compile_value(c, node, IMP_ANY_REGISTER);
    const int32_t value = compile_composite(c, node);
    if (node->is_stored)
        imp_emit_instruction(c, node, OP_KEEP_TEXT, value, 0, 0);
    return node->is_temporary ? keep_as_temporary(c, node, value) : value;
}

void imp_compile_into(imp_compiler *c, const imp_node *node, int32_t target)
{
    const int32_t first_free = c->free_register;
    if (imp_is_composite(node->type))
        imp_fetch(c, node, node->type, in_registers(imp_compile_operand(c, node)), target);
    else
        imp_compile_value(c, node, target);
    c->free_register = first_free;
}

int32_t imp_compile_address(imp_compiler *c, const imp_node *node, int32_t target)
{
    const bool has_place = node->transfer == IMP_BORROW;
    return imp_address_of(c, node,
                          has_place ? imp_find_place(c, node, imp_compile_indexes(c, node))
                                    : in_registers(imp_compile_operand(c, node)),
                          target);
}
