#include "llvm/ir/builtins.h"

#include "llvm/ir/arguments.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/composites.h"
#include "llvm/ir/descriptors.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/places.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"

/* An empty array may have no block, so it reads its capacity from a constant. */
static LLVMValueRef capacity_in_bytes(imp_builder *b, imp_view array)
{

    LLVMValueRef word = imp_i64(b, IMP_BLOCK_SIZE_WORD);
    LLVMValueRef address =
        LLVMBuildSelect(b->ir, LLVMBuildIsNull(b->ir, array.elements, ""), imp_zero_words(b),
                        LLVMBuildGEP2(b->ir, b->i64, array.elements, &word, 1, ""), "");
    return LLVMBuildLoad2(b->ir, b->i64, address, "capacity");
}

/* Each gives the address of the element. */
static LLVMValueRef build_push(imp_builder *b, const imp_node *call, LLVMValueRef address)
{
    const imp_datatype *type = call->first->type;
    imp_view array = imp_load_view_at(b, type, address);
    LLVMValueRef index = array.length;
    array.length = LLVMBuildNSWAdd(b->ir, index, imp_i64(b, 1), "");
    LLVMValueRef needed = LLVMBuildNSWMul(b->ir, array.length, imp_i64(b, type->element->size), "");
    LLVMValueRef is_full =
        LLVMBuildICmp(b->ir, LLVMIntSGT, needed, capacity_in_bytes(b, array), "full");
    LLVMBasicBlockRef from[] = {LLVMGetInsertBlock(b->ir), imp_new_block(b, "grow")};
    imp_branch_rarely(b, is_full, from[1]);
    LLVMBasicBlockRef after = LLVMGetInsertBlock(b->ir);
    LLVMPositionBuilderAtEnd(b->ir, from[1]);
    LLVMValueRef grown =
        imp_call_runtime_at(b, call, RT_grow_array,
                            (LLVMValueRef[]){imp_descriptor_of(b, type), array.elements, index});
    from[1] = LLVMGetInsertBlock(b->ir);
    imp_fall_into(b, after);
    array.elements = imp_join(b, (LLVMValueRef[]){array.elements, grown}, from);
    imp_store_view_at(b, address, array);
    return imp_element_address(b, type, array, index);
}

static LLVMValueRef build_pop(imp_builder *b, const imp_node *call, LLVMValueRef address)
{
    const imp_datatype *type = call->first->type;
    imp_view array = imp_load_view_at(b, type, address);
    imp_fail_if(b, imp_equals(b, array.length, 0), call, RT_fail_empty_array, NULL);
    array.length = LLVMBuildNSWSub(b->ir, array.length, imp_i64(b, 1), "");
    imp_store_view_at(b, address, array);
    return imp_element_address(b, type, array, array.length);
}

static LLVMValueRef first_slot_as(imp_builder *b, LLVMTypeRef type)
{
    return LLVMBuildLoad2(b->ir, type, imp_as_pointer_to(b, imp_argument_slots(b), type), "");
}

static void call_with_pushed(imp_builder *b, const imp_node *node, size_t start)
{
    imp_pop_into_slots(b, start);
    imp_call_runtime_builtin(b, node, node->builtin, imp_subject_type(node));
}

/* Its subject is found now. One that may be resized is lent in a copy of its view, which then comes
 * back. */
static LLVMValueRef call_on_place(imp_builder *b, const imp_node *call, size_t mark, size_t start)
{
    const imp_node *place = call->first;
    LLVMValueRef others[IMP_MOST_VIEW_SLOTS * IMP_MOST_BUILTIN_ARGUMENTS];
    const size_t count = b->out_of_memory ? 0 : b->arguments.count - start;
    for (size_t i = 0; i < count; i++)
        others[i] = b->arguments.items[start + i];
    LLVMValueRef address =
        imp_goes_by_address(place) ? imp_find_address(b, place, mark, true) : NULL;
    if (call->builtin == IMP_BUILTIN_PUSH || call->builtin == IMP_BUILTIN_POP)
        return (call->builtin == IMP_BUILTIN_PUSH ? build_push : build_pop)(b, call, address);
    LLVMValueRef lent = address ? imp_scratch_view(b) : NULL;
    if (lent) {
        imp_copy_bits(b, place->type, lent, address);
        imp_push_argument(b, lent);
    } else {
        imp_push_view(b, imp_find_view(b, place, mark));
    }
    for (size_t i = 0; i < count; i++)
        imp_push_argument(b, others[i]);
    call_with_pushed(b, call, mark);
    if (lent)
        imp_copy_bits(b, place->type, address, lent);
    return NULL;
}

/* Gives a number or a bool, or else leaves the value at `target`. */
static LLVMValueRef fetch(imp_builder *b, const imp_datatype *type, LLVMValueRef address,
                          LLVMValueRef target)
{
    if (!imp_is_composite(type))
        return imp_load_scalar_at(b, type, address);
    imp_copy_bits(b, type, target, address);
    return NULL;
}

static LLVMValueRef copy_found(imp_builder *b, const imp_node *call, LLVMValueRef address,
                               imp_operand otherwise, LLVMValueRef target)
{
    const imp_datatype *type = call->first->type->element;
    if (imp_is_composite(type))
        imp_store_operand(b, type, target, otherwise);
    LLVMBasicBlockRef from[] = {LLVMGetInsertBlock(b->ir), NULL};
    LLVMBasicBlockRef after = imp_begin_if(b, LLVMBuildIsNotNull(b->ir, address, ""), "found");
    LLVMValueRef found = fetch(b, type, address, target);
    from[1] = LLVMGetInsertBlock(b->ir);
    imp_fall_into(b, after);
    if (found)
        return imp_join(b, (LLVMValueRef[]){otherwise.scalar_or_address, found}, from);
    imp_build_copy_at(b, call, type, target);
    return NULL;
}

/* `element` is NULL if the runtime has left that address, or the result, in the slots. */
static LLVMValueRef take_result(imp_builder *b, const imp_node *node, LLVMValueRef element,
                                imp_operand last, LLVMValueRef target)
{
    const imp_element_use use = node->first ? imp_builtin_of(node)->element_use : IMP_NO_ELEMENT;
    if (use != IMP_NO_ELEMENT && !element)
        element = first_slot_as(b, b->words);
    switch (use) {
    case IMP_STORES_ELEMENT:
        imp_store_operand(b, node->first->type->element, element, last);
        return NULL;
    case IMP_TAKES_ELEMENT:
        return fetch(b, node->first->type->element, element, target);
    case IMP_COPIES_ELEMENT:
        return copy_found(b, node, element, last, target);
    case IMP_NO_ELEMENT:
        break;
    }
    if (imp_is_composite(node->type))
        return fetch(b, node->type, imp_argument_slots(b), target);
    return node->type ? imp_from_slot(b, first_slot_as(b, b->i64), node->type) : NULL;
}

/* It stands apart, so that nested calls take little stack. */
IMP_NOINLINE static LLVMValueRef finish_call(imp_builder *b, const imp_node *node,
                                             const size_t marks[2], const imp_operand *last,
                                             LLVMValueRef target)
{
    if (node->first && imp_builtin_of(node)->element_use == IMP_STORES_ELEMENT &&
        imp_has(node, IMP_OVERFLOW_FAILS))
        imp_build_range_check(b, node, node->first->type->element, last->scalar_or_address);
    LLVMValueRef element = NULL;
    if (imp_finds_subject_last(node))
        element = call_on_place(b, node, marks[0], marks[1]);
    else
        call_with_pushed(b, node, marks[1]);
    return take_result(b, node, element, *last, target);
}

LLVMValueRef imp_build_runtime_call(imp_builder *b, const imp_node *node, LLVMValueRef target)
{
    const size_t temporaries = b->temporaries.count;
    const bool finds_last = imp_finds_subject_last(node);
    size_t marks[2] = {finds_last ? imp_build_indexes(b, node->first)
                                  : 0}; /* of those indexes, and of the rest */
    marks[1] = b->arguments.count;
    const imp_node *argument = finds_last ? imp_second(node) : node->first;
    for (uint32_t i = finds_last; i < imp_passed_count(imp_builtin_of(node));
         i++, argument = argument->next)
        imp_push_operand(b, argument, imp_is_record(argument->type));
    const imp_operand last = argument ? imp_build_operand(b, argument) : (imp_operand){0};
    LLVMValueRef result = finish_call(b, node, marks, &last, target);
    imp_build_temporary_releases(b, temporaries);
    return result;
}
