/* Texts and arrays, each in two registers: the address, then the length. */
#include "interpreter/bytecode/compiler.h"

void imp_release_temporaries(imp_compiler *c, const imp_node *node)
{
    IMP_EACH_CHILD (child, node) {
        if (child->transfer == IMP_TEMPORARY)
            imp_emit_instruction(c, node, OP_RELEASE_ARRAY,
                                 (int32_t)imp_temporary_slot(c->function, child), 0, 0);
    }
}

void imp_release_variables(imp_compiler *c)
{
    const imp_function *function = c->function;
    for (size_t i = 0; i < function->variables.count; i++) {
        if (function->variables.items[i].is_released)
            imp_emit_instruction(c, function->node, OP_RELEASE_ARRAY,
                                 (int32_t)function->variables.items[i].slot, 0, 0);
    }
}

static void compile_list(imp_compiler *c, const imp_node *list, int32_t array)
{
    const int32_t first_free = c->free_register;
    imp_emit_with_constant(c, list, OP_LOAD, array + 1, 0, imp_child_count(list));
    imp_emit_instruction(c, list, OP_NEW_ARRAY, array, array + 1,
                         (int32_t)list->type->element->size);
    int32_t index = 0;
    IMP_EACH_CHILD (element, list) {
        const int32_t value = imp_compile_value(c, element, IMP_ANY_REGISTER);
        imp_emit_instruction(c, element, OP_SET_NTH, value, array, index++);
        c->free_register = first_free;
    }
}

static void compile_slice(imp_compiler *c, const imp_node *call, int32_t slice)
{
    const int32_t text = imp_compile_view(c, call->first);
    const int32_t bounds = imp_take_registers(c, 2);
    imp_compile_into(c, imp_second(call), bounds);
    imp_compile_into(c, imp_second(call)->next, bounds + 1);
    imp_emit_instruction(c, call, OP_SLICE, slice, text, bounds);
}

static void compile_call(imp_compiler *c, const imp_node *call, int32_t view)
{
    if (call->builtin == IMP_BUILTIN_ARRAY) {
        const int32_t length = imp_compile_value(c, call->first, IMP_ANY_REGISTER);
        imp_emit_instruction(c, call, OP_NEW_ARRAY, view, length,
                             (int32_t)call->type->element->size);
    } else if (call->builtin == IMP_BUILTIN_SLICE) {
        compile_slice(c, call, view);
    } else {
        imp_compile_call(c, call, view);
        imp_emit_instruction(c, call, OP_TAKE_LENGTH, view + 1, 0, 0);
    }
}

/* Into the registers at `view`, or else into new ones. A variable stays in its own. */
static int32_t compile_original(imp_compiler *c, const imp_node *node, int32_t view)
{
    if (view == IMP_ANY_REGISTER && node->kind != IMP_NODE_VARIABLE)
        view = imp_take_registers(c, 2);
    const int32_t first_free = c->free_register;
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_VARIABLE:
        return imp_compile_variable(c, node);
    case IMP_NODE_VAR_USE:
        imp_emit_on_global(c, node, OP_VIEW_VAR, view);
        break;
    case IMP_NODE_STRING:
        imp_emit_whole(c, node,
                       (imp_instruction){OP_LOAD_TEXT, .a = view, .c = (int32_t)node->name->length,
                                         .k = node->name->id});
        break;
    case IMP_NODE_ARRAY:
        compile_list(c, node, view);
        break;
    case IMP_NODE_CALL:
        compile_call(c, node, view);
        break;
    case IMP_SCALAR_NODES:
        IMP_UNREACHABLE();
    }
    c->free_register = first_free;
    return view;
}

int32_t imp_compile_view(imp_compiler *c, const imp_node *node)
{
    switch ((imp_transfer)node->transfer) {
    case IMP_BORROW:
    case IMP_MOVE:
        return compile_original(c, node, IMP_ANY_REGISTER);
    case IMP_TEMPORARY:
        return compile_original(c, node, (int32_t)imp_temporary_slot(c->function, node));
    case IMP_COPY: {
        const int32_t original = compile_original(c, node, IMP_ANY_REGISTER);
        const int32_t copy = imp_take_registers(c, 2);
        imp_emit_instruction(c, node, OP_COPY_ARRAY, copy, original,
                             (int32_t)node->type->element->size);
        return copy;
    }
    case IMP_REPLACE: /* a target is not evaluated */
        break;
    }
    IMP_UNREACHABLE();
}

void imp_compile_into(imp_compiler *c, const imp_node *node, int32_t target)
{
    const int32_t first_free = c->free_register;
    if (imp_is_view(node->type)) {
        const int32_t view = imp_compile_view(c, node);
        imp_emit_move(c, node, target, view);
        imp_emit_move(c, node, target + 1, view + 1);
    } else {
        imp_compile_value(c, node, target);
    }
    c->free_register = first_free;
}

static imp_opcode access_for(const imp_node *element, bool stores)
{
    switch (element->first->type->element->kind) {
    case IMP_KIND_INT:
    case IMP_KIND_REAL:
        return stores ? OP_SET : OP_GET;
    case IMP_KIND_BYTE:
        return stores ? OP_SET_BYTE : OP_GET_BYTE;
    case IMP_KIND_INT16:
        return stores ? OP_SET_INT16 : OP_GET_INT16;
    case IMP_KIND_INT32:
        return stores ? OP_SET_INT32 : OP_GET_INT32;
    case IMP_KIND_REAL32:
        return stores ? OP_SET_REAL32 : OP_GET_REAL32;
    case IMP_KIND_BOOL:
    case IMP_KIND_TEXT:
    case IMP_KIND_ARRAY:
        break;
    }
    IMP_UNREACHABLE();
}

int32_t imp_compile_element(imp_compiler *c, const imp_node *element, int32_t target)
{
    const int32_t first_free = c->free_register;
    const int32_t view = imp_compile_view(c, element->first);
    const int32_t index = imp_compile_value(c, imp_second(element), IMP_ANY_REGISTER);
    target = imp_choose_register(c, first_free, target);
    imp_emit_instruction(c, element, access_for(element, false), target, view, index);
    return target;
}

void imp_emit_element_store(imp_compiler *c, const imp_node *element, int32_t value, int32_t array,
                            int32_t index)
{
    imp_emit_whole(c, element,
                   (imp_instruction){(uint8_t)access_for(element, true), .a = value, array, index,
                                     imp_checks_overflow(element)});
}
