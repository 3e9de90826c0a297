#include "llvm/ir/composites.h"

#include "llvm/ir/builtins.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/descriptors.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/places.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"
#include "optimizer/plans/stack_arrays.h"

/* An item of a list, or a field of a record. */
static void build_part(imp_builder *b, const imp_node *part, const imp_datatype *type,
                       LLVMValueRef address)
{
    if (imp_is_composite(type)) {
        imp_build_into(b, part, address);
        return;
    }
    LLVMValueRef value = imp_build_value(b, part);
    if (imp_has(part->parent, IMP_OVERFLOW_FAILS))
        imp_build_range_check(b, part->parent, type, value);
    imp_store_scalar_at_address(b, type, address, value);
}

static LLVMValueRef fill_element(imp_builder *b, const imp_node *element, LLVMValueRef address)
{
    const imp_datatype *type = element->parent->type->element;
    build_part(b, element, type, address);
    return imp_offset_address(b, address, type->size);
}

static LLVMValueRef fill_field(imp_builder *b, const imp_node *argument, LLVMValueRef record)
{
    const imp_field_info *field = argument->parent->type->fields;
    for (const imp_node *earlier = argument->parent->first; earlier != argument;
         earlier = earlier->next)
        field++;
    build_part(b, argument, field->type, imp_offset_address(b, record, field->offset));
    return record;
}

/* A list, or a call of `array`. */
static imp_view build_new_array(imp_builder *b, const imp_node *node)
{
    const bool is_literal = node->kind == IMP_NODE_ARRAY;
    LLVMValueRef length =
        is_literal ? imp_i64(b, imp_child_count(node)) : imp_build_value(b, node->first);
    LLVMValueRef type = imp_descriptor_of(b, imp_is_simple(node->type) ? IMP_NO_TYPE : node->type);
    LLVMValueRef elements =
        imp_call_runtime_at(b, node, RT_new_array,
                            (LLVMValueRef[]){length, imp_i64(b, node->type->element->size), type});
    if (is_literal)
        imp_build_sequence(b, (imp_sequence){IMP_SIBLINGS, node->first, NULL, fill_element},
                           elements);
    return (imp_view){elements, length, NULL};
}

void imp_build_stack_array(imp_builder *b, const imp_node *statement)
{
    const imp_variable *variable = imp_variable_of(b->piece->function, statement->first);
    const imp_node *array = imp_second(statement);
    const imp_datatype *element = array->type->element;
    const int64_t length = imp_constant_length(array);
    LLVMValueRef size = imp_i64(b, length * element->size);
    imp_call_runtime_at(b, array, RT_count_array, &size);
    if (b->counts_depth) /* inlined, it would swell each frame of a deep recursion */
        imp_add_attribute(b, b->piece->llvm, "noinline");

    LLVMValueRef room = LLVMBuildAlloca(
        b->entry_ir, LLVMArrayType(imp_llvm_type(b, element), (unsigned)length), "elements");
    LLVMValueRef elements = imp_as_pointer_to(b, room, b->i64);
    if (array->kind == IMP_NODE_ARRAY)
        imp_build_sequence(b, (imp_sequence){IMP_SIBLINGS, array->first, NULL, fill_element},
                           elements);
    else
        LLVMBuildMemSet(b->ir, elements, LLVMConstNull(LLVMInt8TypeInContext(b->context)), size,
                        element->size);
    imp_build_variable_release(b, variable);
    imp_store_view(b, variable, (imp_view){elements, imp_i64(b, length), NULL});
}

static imp_view build_slice(imp_builder *b, const imp_node *call)
{
    const imp_view text = imp_build_view(b, call->first);
    LLVMValueRef start = imp_build_value(b, imp_second(call));
    LLVMValueRef count = imp_build_value(b, imp_second(call)->next);
    LLVMValueRef rest = LLVMBuildSub(b->ir, text.length, start, "rest");
    LLVMValueRef outside =
        LLVMBuildOr(b->ir, LLVMBuildICmp(b->ir, LLVMIntUGT, start, text.length, ""),
                    LLVMBuildICmp(b->ir, LLVMIntUGT, count, rest, ""), "outside");
    imp_fail_if(b, outside, call, RT_fail_slice, (LLVMValueRef[]){start, count, text.length});
    LLVMValueRef first = imp_element_address(b, IMP_TEXT, text, start);
    return (imp_view){imp_as_pointer_to(b, first, b->i64), count, text.owner};
}

static LLVMValueRef append_link(imp_builder *b, const imp_node *link, LLVMValueRef text)
{
    const size_t temporaries = b->temporaries.count;
    const imp_view right = imp_build_view(b, imp_second(link));
    imp_call_runtime_at(b, link, RT_add_text,
                        (LLVMValueRef[]){text, right.elements, right.length, right.owner});
    imp_build_temporary_releases(b, temporaries);
    return text;
}

static void build_joining(imp_builder *b, const imp_node *top, LLVMValueRef text)
{
    const imp_node *lowest = imp_lowest_link(top);
    imp_build_into(b, lowest->first, text);
    imp_build_sequence(b, (imp_sequence){IMP_LINKS, lowest, top, append_link}, text);
}

static void build_choice(imp_builder *b, const imp_node *choice, LLVMValueRef address)
{
    LLVMBasicBlockRef otherwise = imp_begin_if(b, imp_build_value(b, choice->first), "then");
    LLVMBasicBlockRef done = imp_new_block(b, "endif");
    imp_build_into(b, imp_second(choice), address);
    LLVMBuildBr(b->ir, done);
    imp_enter_block(b, otherwise);
    imp_build_into(b, imp_second(choice)->next, address);
    imp_fall_into(b, done);
}

static imp_view view_of_place(imp_builder *b, const imp_node *place)
{
    const size_t temporaries = b->temporaries.count;
    const size_t mark = imp_build_indexes(b, place);
    if (place->transfer == IMP_BORROW)
        return imp_find_view(b, place, mark);
    imp_view view;
    if (place->transfer == IMP_COPY) {
        view = imp_build_view_copy(b, place, place->type, imp_find_view(b, place, mark));
    } else {
        LLVMValueRef address = imp_find_address(b, place, mark, true);
        view = imp_load_view_at(b, place->type, address);
        imp_zero_bits(b, place->type, address);
    }
    imp_build_temporary_releases(b, temporaries);
    return view;
}

static void record_of_place(imp_builder *b, const imp_node *place, LLVMValueRef target)
{
    const size_t temporaries = b->temporaries.count;
    const bool takes = place->transfer == IMP_TAKE && place->type->owns_memory;
    LLVMValueRef address = imp_find_address(b, place, imp_build_indexes(b, place), takes);
    imp_copy_bits(b, place->type, target, address);
    if (takes)
        imp_zero_bits(b, place->type, address);
    else
        imp_build_copy_at(b, place, place->type, target);
    imp_build_temporary_releases(b, temporaries);
}

/* For a record, and for a view that comes about in memory. */
static void make_in_memory(imp_builder *b, const imp_node *node, LLVMValueRef address)
{
    if (imp_has_role(node, 'l'))
        record_of_place(b, node, address);
    else if (node->kind == IMP_NODE_CHOICE)
        build_choice(b, node, address);
    else if (node->kind == IMP_NODE_BINARY)
        build_joining(b, node, address);
    else if (imp_calls_function(node))
        imp_build_call(b, node, address);
    else if (imp_calls_runtime(node))
        imp_build_runtime_call(b, node, address);
    else if (node->builtin == IMP_BUILTIN_ZERO)
        imp_zero_bits(b, node->type, address);
    else
        imp_build_sequence(b, (imp_sequence){IMP_SIBLINGS, node->first, NULL, fill_field}, address);
}

static imp_view make_view(imp_builder *b, const imp_node *node)
{
    if (imp_has_role(node, 'l'))
        return view_of_place(b, node);
    if (node->kind == IMP_NODE_STRING)
        return imp_view_literal(b, node);
    if (imp_is_zero_value(b->ast, node))
        return imp_empty_view(b, node->type);
    if (imp_makes_array(node))
        return build_new_array(b, node);
    if (node->builtin == IMP_BUILTIN_SLICE)
        return build_slice(b, node);
    LLVMValueRef address = b->ast->has_data ? imp_new_home(b, node->type) : imp_scratch_view(b);
    make_in_memory(b, node, address);
    return imp_load_view_at(b, node->type, address);
}

static imp_view make_kept_view(imp_builder *b, const imp_node *node)
{
    const imp_view view = make_view(b, node);
    return node->is_stored ? imp_build_kept_text(b, node, view) : view;
}

static LLVMValueRef put_value(imp_builder *b, const imp_node *node, LLVMValueRef address)
{
    if (imp_is_record(node->type))
        make_in_memory(b, node, address);
    else
        imp_store_view_at(b, address, make_kept_view(b, node));
    return address;
}

/* What it builds releases its own temporaries, so it can be a piece by itself. */
void imp_build_into(imp_builder *b, const imp_node *node, LLVMValueRef address)
{
    if (node->weight > 1)
        imp_build_sequence(b, (imp_sequence){IMP_SIBLINGS, node, node, put_value}, address);
    else
        put_value(b, node, address);
}

LLVMValueRef imp_build_address(imp_builder *b, const imp_node *node)
{
    if (node->transfer == IMP_BORROW)
        return imp_find_address(b, node, imp_build_indexes(b, node), true);
    LLVMValueRef home = imp_new_home(b, node->type);
    imp_build_into(b, node, home);
    if (node->is_temporary)
        imp_hold_temporary(b, node->type, home);
    return home;
}

imp_view imp_build_view(imp_builder *b, const imp_node *node)
{
    return node->is_temporary ? imp_load_view_at(b, node->type, imp_build_address(b, node))
                              : make_kept_view(b, node);
}

imp_operand imp_build_operand(imp_builder *b, const imp_node *node)
{
    if (imp_is_view(node->type))
        return (imp_operand){.view = imp_build_view(b, node)};
    return (imp_operand){.scalar_or_address = imp_is_record(node->type) ? imp_build_address(b, node)
                                                                        : imp_build_value(b, node)};
}

void imp_store_operand(imp_builder *b, const imp_datatype *type, LLVMValueRef address,
                       imp_operand value)
{
    if (imp_is_view(type))
        imp_store_view_at(b, address, value.view);
    else if (imp_is_record(type))
        imp_copy_bits(b, type, address, value.scalar_or_address);
    else
        imp_store_scalar_at_address(b, type, address, value.scalar_or_address);
}

LLVMValueRef imp_build_length(imp_builder *b, const imp_node *call)
{
    const size_t temporaries = b->temporaries.count;
    LLVMValueRef length = imp_build_view(b, call->first).length;
    imp_build_temporary_releases(b, temporaries);
    return length;
}
