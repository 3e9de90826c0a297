#include "llvm/ir/places.h"

#include "llvm/ir/arguments.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/pretests.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/state.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"

static void push_indexes(imp_builder *b, const imp_node *node)
{
    if (imp_is_selection(node))
        push_indexes(b, node->first);
    else if (node->kind == IMP_NODE_VARIABLE)
        imp_use_variable(b, node);
    else if (node->kind != IMP_NODE_VAR_USE)
        imp_push_operand(b, node, imp_is_record(node->type));
    if (node->kind == IMP_NODE_INDEX)
        imp_push_operand(b, imp_second(node), false);
}

size_t imp_build_indexes(imp_builder *b, const imp_node *place)
{
    const size_t mark = b->arguments.count;
    push_indexes(b, place);
    return mark;
}

/* Reads on from the mark. */
static LLVMValueRef take(imp_builder *b, LLVMTypeRef type)
{
    return b->out_of_memory ? LLVMConstNull(type) : b->arguments.items[b->arguments.count++];
}

static imp_view take_view(imp_builder *b, const imp_datatype *type)
{
    imp_view view = {.elements = take(b, b->words)};
    view.length = take(b, b->i64);
    view.owner = type == IMP_TEXT ? take(b, b->i64) : NULL;
    return view;
}

static LLVMValueRef find(imp_builder *b, const imp_node *node, bool may_write);

static imp_view find_view(imp_builder *b, const imp_node *node)
{
    if (node->kind == IMP_NODE_VAR_USE)
        return imp_view_global(b, node);
    return imp_has_role(node, 'l') ? imp_load_view_at(b, node->type, find(b, node, false))
                                   : take_view(b, node->type);
}

/* A map that may grow is lent to the runtime in a copy of its view, which then comes back. */
static LLVMValueRef find_in_map(imp_builder *b, const imp_node *element)
{
    const imp_datatype *type = element->first->type;
    LLVMValueRef slots = imp_argument_slots(b);
    LLVMValueRef map = imp_has(element, IMP_MAY_ADD_KEY) ? find(b, element->first, true) : NULL;
    LLVMValueRef lent = map ? imp_scratch_view(b) : slots;
    imp_store_view_at(b, lent, map ? imp_load_view_at(b, type, map) : find_view(b, element->first));
    if (map)
        LLVMBuildStore(b->ir, imp_to_slot(b, lent), slots);
    for (uint32_t i = 0; i < imp_key_type(type)->slot_count; i++)
        LLVMBuildStore(b->ir, imp_to_slot(b, take(b, b->i64)),
                       imp_word_address(b, slots, (map ? 1 : type->slot_count) + i));
    imp_call_runtime_builtin(b, element, map ? IMP_BUILTIN_ADD_KEY : IMP_BUILTIN_LOOK_UP, type);
    if (map)
        imp_store_view_at(b, map, imp_load_view_at(b, type, lent));
    return LLVMBuildLoad2(b->ir, b->words, imp_as_pointer_to(b, slots, b->words), "value");
}

static LLVMValueRef find_element(imp_builder *b, const imp_node *element)
{
    const imp_datatype *type = element->first->type;
    const imp_view view = imp_pretested_view(b, element, find_view(b, element->first));
    LLVMValueRef index = take(b, b->i64);
    if (imp_holds(b, element, IMP_MAY_BE_OUT_OF_BOUNDS)) /* unsigned, so a negative index is huge */
        imp_fail_if(b, LLVMBuildICmp(b->ir, LLVMIntUGE, index, view.length, "outside"), element,
                    type == IMP_TEXT ? RT_fail_text_index : RT_fail_out_of_bounds,
                    (LLVMValueRef[]){index, view.length});
    LLVMValueRef address = imp_element_address(b, type, view, index);
    return imp_is_composite(element->type) ? imp_as_pointer_to(b, address, b->i64) : address;
}

/* An inline array has no view, so it gets one for the moment. */
static LLVMValueRef find_field(imp_builder *b, const imp_node *node, bool may_write)
{
    const imp_field_info *field = imp_field_of(node);
    LLVMValueRef address = imp_offset_address(b, find(b, node->first, may_write), field->offset);
    if (!imp_is_inline_array(field))
        return address;
    LLVMValueRef view = imp_scratch_view(b);
    imp_store_view_at(b, view, (imp_view){address, imp_i64(b, field->capacity), NULL});
    return view;
}

static LLVMValueRef find(imp_builder *b, const imp_node *node, bool may_write)
{
    if (node->kind == IMP_NODE_FIELD)
        return find_field(b, node, may_write);
    if (node->kind == IMP_NODE_INDEX)
        return imp_is_map(node->first->type) ? find_in_map(b, node) : find_element(b, node);
    if (node->kind == IMP_NODE_VARIABLE)
        return imp_value_address(b, imp_variable_of(b->piece->function, node), may_write);
    return node->kind == IMP_NODE_VAR_USE ? imp_global_address(b, node) : take(b, b->words);
}

LLVMValueRef imp_find_address(imp_builder *b, const imp_node *place, size_t mark, bool may_write)
{
    b->arguments.count = mark;
    LLVMValueRef address = find(b, place, may_write);
    b->arguments.count = mark;
    return address;
}

imp_view imp_find_view(imp_builder *b, const imp_node *place, size_t mark)
{
    b->arguments.count = mark;
    const imp_view view = find_view(b, place);
    b->arguments.count = mark;
    return view;
}

static void promise_32_bits(imp_builder *b, LLVMValueRef load)
{
    static const char kind[] = "range";
    LLVMMetadataRef bounds[] = {LLVMValueAsMetadata(imp_i64(b, 0)),
                                LLVMValueAsMetadata(imp_i64(b, (int64_t)UINT32_MAX + 1))};
    LLVMSetMetadata(load, LLVMGetMDKindIDInContext(b->context, kind, sizeof kind - 1),
                    LLVMMetadataAsValue(b->context, LLVMMDNodeInContext2(b->context, bounds, 2)));
}

LLVMValueRef imp_build_selection(imp_builder *b, const imp_node *selection)
{
    const size_t temporaries = b->temporaries.count;
    LLVMValueRef address = imp_find_address(b, selection, imp_build_indexes(b, selection), false);
    LLVMValueRef value = imp_load_scalar_at(b, imp_stored_type(selection), address);
    if (imp_holds(b, selection, IMP_FITS_32_BITS))
        promise_32_bits(b, value);
    imp_build_temporary_releases(b, temporaries);
    return value;
}

void imp_build_range_check(imp_builder *b, const imp_node *node, const imp_datatype *type,
                           LLVMValueRef value)
{
    if (imp_is_narrow_integer(type))
        imp_fail_if(b, imp_exceeds(b, type, value), node, RT_fail_element_range,
                    (LLVMValueRef[]){value, imp_i64(b, type->kind)});
}
