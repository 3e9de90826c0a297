#include "front/checker/constant_data.h"

#include "base/support/float_mode.h"
#include "front/checker/signatures.h"
#include "runtime/core/heap.h"
#include "runtime/library/host.h"

#include <string.h>

static const imp_constant unknown;

bool imp_may_go_over(imp_checker *c, const imp_node *node, int64_t bytes)
{
    const bool was_within = c->text_work <= IMP_MAX_SOURCE_SIZE;
    if (was_within)
        c->text_work += bytes < INT32_MAX ? bytes : INT32_MAX;
    if (was_within && c->text_work > IMP_MAX_SOURCE_SIZE)
        imp_report_error(&c->reporter, IMP_CODE_SOURCE_TOO_LARGE, imp_fault_span(node),
                         "the constants go over more than %d bytes of text and data",
                         IMP_MAX_SOURCE_SIZE);
    return c->text_work <= IMP_MAX_SOURCE_SIZE;
}

/* Zeroed; NULL after an error. */
static char *new_memory(imp_checker *c, const imp_node *node, int64_t bytes)
{
    if (!imp_may_go_over(c, node, bytes))
        return NULL;
    char *memory = imp_arena_allocate(&c->ast->allocator, &c->ast->names.arena, (size_t)bytes + 1);
    c->reporter.out_of_memory |= !memory;
    return memory;
}

void imp_store_constant(const imp_datatype *type, void *address, const imp_constant *value)
{
    if (imp_is_record(type)) {
        if (value->data)
            memcpy(address, value->data, type->size);
        else
            memset(address, 0, type->size);
    } else if (imp_is_view(type)) {
        const int64_t view[] = {imp_address_to_slot(value->text ? value->text->text : value->data),
                                value->slot, IMP_STATIC_TEXT};
        memcpy(address, view, type->size);
    } else {
        const bool switched = imp_use_default_float_mode();
        imp_store_scalar_at(type->kind, address, imp_pin(value->slot));
        imp_restore_float_mode(switched);
    }
}

static imp_constant text_constant(imp_checker *c, const imp_node *node, const int64_t *view)
{
    const char *bytes = view[IMP_LENGTH] > 0 ? imp_slot_to_address(view[IMP_ADDRESS]) : "";
    const imp_name *text = imp_may_go_over(c, node, view[IMP_LENGTH])
                               ? imp_ast_intern(c->ast, bytes, (size_t)view[IMP_LENGTH])
                               : NULL;
    return text ? (imp_constant){IMP_TEXT, text->length, text, NULL} : unknown;
}

static imp_constant constant_at(imp_checker *c, const imp_node *node, const imp_datatype *type,
                                const void *address)
{
    const int64_t *view = address;
    if (type == IMP_TEXT)
        return text_constant(c, node, view);
    if (imp_is_container(type))
        return (imp_constant){type, view[IMP_LENGTH], NULL, imp_slot_to_address(view[IMP_ADDRESS])};
    if (imp_is_record(type))
        return (imp_constant){type, 0, NULL, address};
    const imp_value value = imp_value_in_memory(type, address);
    return (imp_constant){.type = type->promoted,
                          .slot = type == IMP_BOOL ? value.as.boolean : value.as.integer};
}

imp_constant imp_load_constant(imp_checker *c, const imp_node *selection, const imp_constant *whole,
                               int64_t offset)
{
    return constant_at(c, selection, imp_stored_type(selection),
                       (const char *)whole->data + offset);
}

static bool store_part(imp_checker *c, imp_node *part, const imp_datatype *type, void *address)
{
    const imp_constant value = imp_evaluate_constant(c, part);
    if (value.type && imp_is_narrow_integer(type) && imp_has(part->parent, IMP_OVERFLOW_FAILS) &&
        (value.slot < type->lowest || value.slot > type->highest)) {
        imp_report_error(&c->reporter, IMP_CODE_OUT_OF_RANGE, part->span,
                         "this is out of range for %s", type->description);
        return false;
    }
    if (value.type)
        imp_store_constant(type, address, &value);
    return value.type != IMP_NO_TYPE;
}

/* A `var` that is just array(n) takes no memory until it runs, however long it is. */
static imp_constant build_zeros(imp_checker *c, imp_node *call)
{
    const imp_constant length = imp_evaluate_constant(c, call->first);
    if (length.type && length.slot < 0)
        imp_report_error(&c->reporter, IMP_CODE_NEGATIVE_LENGTH, call->span,
                         "a negative length in a constant value");
    if (!length.type || length.slot < 0)
        return unknown;
    imp_constant zeros = {.type = call->type, .slot = length.slot};
    if (call->parent->kind == IMP_NODE_VAR)
        return zeros;
    zeros.data = new_memory(c, call, imp_bytes_of(length.slot, call->type->element->size));
    return zeros.data ? zeros : unknown;
}

imp_constant imp_build_constant(imp_checker *c, imp_node *node)
{
    const imp_datatype *type = node->type;
    if (node->builtin == IMP_BUILTIN_ARRAY)
        return build_zeros(c, node);
    const uint32_t count = imp_child_count(node);
    if (count == 0 && imp_is_view(type))
        return constant_at(c, node, type, (const int64_t[IMP_MOST_VIEW_SLOTS]){0});
    const bool is_record = type->element == IMP_NO_TYPE;
    char *memory =
        new_memory(c, node, is_record ? type->size : imp_bytes_of(count, type->element->size));
    size_t index = 0;
    for (imp_node *part = node->first; part && memory; part = part->next, index++) {
        if (!store_part(c, part, is_record ? type->fields[index].type : type->element,
                        memory +
                            (is_record ? type->fields[index].offset : index * type->element->size)))
            return unknown;
    }
    return memory ? (imp_constant){type, is_record ? 0 : count, NULL, memory} : unknown;
}

/* Moves what a value owns from the machine's heap to the AST. The runtime has copied that from
 * constants, so it is no deeper than an expression, and has no map with a key in it. */
static bool freeze(imp_checker *c, const imp_node *node, const imp_datatype *type, char *value)
{
    int64_t *view = (int64_t *)value;
    if (type == IMP_TEXT) {
        const imp_constant text = text_constant(c, node, view);
        if (text.type)
            imp_store_constant(type, value, &text);
        return text.type != IMP_NO_TYPE;
    }
    bool succeeded = true;
    for (uint32_t i = 0; i < type->field_count && succeeded; i++)
        succeeded = freeze(c, node, type->fields[i].type, value + type->fields[i].offset);
    if (!imp_is_array(type))
        return succeeded;
    const int64_t size = type->element->size;
    char *elements = new_memory(c, node, view[IMP_LENGTH] * size);
    if (elements && view[IMP_LENGTH] > 0)
        memcpy(elements, imp_slot_to_address(view[IMP_ADDRESS]), (size_t)(view[IMP_LENGTH] * size));
    view[IMP_ADDRESS] = imp_address_to_slot(elements);
    for (int64_t i = 0; elements && type->element->owns_memory && i < view[IMP_LENGTH] && succeeded;
         i++)
        succeeded = freeze(c, node, type->element, elements + i * size);
    return succeeded && elements;
}

static void report_failure(imp_checker *c, const imp_node *node, const imp_failure *failure)
{
    imp_message message;
    imp_word_failure(failure, NULL, &message);
    c->reporter.out_of_memory |= failure->fault == &imp_fault_out_of_memory;
    imp_report_error(&c->reporter, failure->fault->code, imp_fault_span(node),
                     "%s%s%s%s, in a constant value", message.parts[0], message.parts[1],
                     message.parts[2], message.parts[3]);
}

static bool pass_arguments(imp_checker *c, const imp_node *node, uint32_t count,
                           const imp_constant *arguments, int64_t *slots)
{
    for (const imp_constant *argument = arguments; argument < arguments + count; argument++) {
        if (imp_is_view(argument->type))
            imp_store_constant(argument->type, slots, argument);
        else
            *slots = argument->data ? imp_address_to_slot(argument->data) : argument->slot;
        slots += imp_is_view(argument->type) ? argument->type->slot_count : 1;
        if (imp_is_view(argument->type) && !imp_may_go_over(c, node, argument->slot))
            return false;
    }
    return true;
}

IMP_NOINLINE imp_constant imp_call_on_constants(imp_checker *c, const imp_node *node,
                                                imp_builtin builtin, const imp_constant *arguments)
{
    const imp_builtin_info *info = &imp_builtins[builtin];
    if (info->element_use == IMP_COPIES_ELEMENT) /* a constant map is empty */
        return arguments[info->arity - 1];
    int64_t slots[IMP_MOST_VIEW_SLOTS * IMP_MOST_BUILTIN_ARGUMENTS] = {0};
    if (!pass_arguments(c, node, info->arity, arguments, slots))
        return unknown;
    const imp_datatype *subject =
        node->kind == IMP_NODE_INDEX ? node->first->type : imp_subject_type(node);
    const imp_datatype *type = imp_instantiate(info->result, subject);

    imp_host host = {.machine.limits = {.memory = IMP_MAX_SOURCE_SIZE, .stack = IMP_UNLIMITED},
                     .allocator = &c->ast->allocator};
    host.machine.heap = &host.machine.own_heap;
    const bool switched = imp_use_default_float_mode();
    const bool succeeded = imp_runtime_builtins[builtin](&host.machine, 0, subject, slots);
    imp_restore_float_mode(switched);
    imp_constant result = unknown;
    if (!succeeded)
        report_failure(c, node, &host.machine.failure);
    else if (!imp_is_view(type))
        result = (imp_constant){.type = type, .slot = slots[0]};
    else if (type == IMP_TEXT || freeze(c, node, type, (char *)slots))
        result = constant_at(c, node, type, slots);
    imp_machine_free(&host.machine);
    return result;
}
