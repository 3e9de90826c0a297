/* The runtime is never given the address of a view or of a small record, since that would keep the
 * variable out of registers. */
#include "llvm/ir/ownership.h"

#include "llvm/ir/descriptors.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/ir/views.h"
#include "optimizer/plans/stack_arrays.h"

enum {
    MOST_INLINE_OWNERS = 3 /* the runtime goes through a record that has more */
};

static uint32_t count_owners(const imp_datatype *type)
{
    uint32_t count = imp_is_view(type);
    for (uint32_t i = 0; i < type->field_count && type->owns_memory && count <= MOST_INLINE_OWNERS;
         i++)
        count += count_owners(type->fields[i].type);
    return count;
}

static LLVMBasicBlockRef begin_if_counted(imp_builder *b, imp_view text, const char *name)
{
    return imp_begin_if(
        b, LLVMBuildICmp(b->ir, LLVMIntUGT, text.owner, imp_i64(b, IMP_HOST_TEXT), "counted"),
        name);
}

static void add_owner(imp_builder *b, imp_view text)
{
    LLVMBasicBlockRef after = begin_if_counted(b, text, "share");
    LLVMValueRef block = LLVMBuildIntToPtr(b->ir, text.owner, b->words, "");
    LLVMValueRef address =
        imp_offset_address(b, block, IMP_BLOCK_OWNERS_WORD * (int64_t)sizeof(int64_t));
    LLVMBuildStore(
        b->ir,
        LLVMBuildAdd(b->ir, LLVMBuildLoad2(b->ir, b->i64, address, "owners"), imp_i64(b, 1), ""),
        address);
    imp_fall_into(b, after);
}

imp_view imp_build_view_copy(imp_builder *b, const imp_node *node, const imp_datatype *type,
                             imp_view view)
{
    if (type == IMP_TEXT) {
        add_owner(b, view);
    } else if (!b->ast->has_data) {
        view.elements = imp_call_runtime_at(
            b, node, RT_copy_array,
            (LLVMValueRef[]){view.elements, view.length, imp_i64(b, type->element->size)});
    } else {
        LLVMValueRef scratch = imp_scratch_view(b);
        imp_store_view_at(b, scratch, view);
        imp_call_runtime_at(b, node, RT_duplicate,
                            (LLVMValueRef[]){imp_descriptor_of(b, type), scratch});
        view.elements = imp_load_view_at(b, type, scratch).elements;
    }
    return view;
}

void imp_build_copy_at(imp_builder *b, const imp_node *node, const imp_datatype *type,
                       LLVMValueRef address)
{
    if (!type->owns_memory)
        return;
    if (imp_is_view(type)) {
        imp_store_view_at(b, address,
                          imp_build_view_copy(b, node, type, imp_load_view_at(b, type, address)));
    } else if (count_owners(type) > MOST_INLINE_OWNERS) {
        imp_call_runtime_at(b, node, RT_duplicate,
                            (LLVMValueRef[]){imp_descriptor_of(b, type), address});
    } else {
        for (const imp_field_info *field = type->fields; field < type->fields + type->field_count;
             field++)
            imp_build_copy_at(b, node, field->type, imp_offset_address(b, address, field->offset));
    }
}

/* Most texts are the program's own, and then stay in their registers. */
imp_view imp_build_kept_text(imp_builder *b, const imp_node *node, imp_view text)
{
    LLVMBasicBlockRef from[] = {LLVMGetInsertBlock(b->ir), imp_new_block(b, "keep")};
    imp_branch_rarely(b, imp_equals(b, text.owner, IMP_HOST_TEXT), from[1]);
    LLVMBasicBlockRef after = LLVMGetInsertBlock(b->ir);
    LLVMPositionBuilderAtEnd(b->ir, from[1]);
    LLVMValueRef slots = imp_scratch_view(b);
    imp_store_view_at(b, slots, text);
    imp_call_runtime_at(b, node, RT_keep_text, &slots);
    const imp_view copy = imp_load_view_at(b, IMP_TEXT, slots);
    from[1] = LLVMGetInsertBlock(b->ir);
    imp_fall_into(b, after);
    text.elements = imp_join(b, (LLVMValueRef[]){text.elements, copy.elements}, from);
    text.owner = imp_join(b, (LLVMValueRef[]){text.owner, copy.owner}, from);
    return text;
}

/* The tests are inline, so that LLVM drops the release of what has been moved away. */
static void release_view(imp_builder *b, const imp_datatype *type, imp_view view)
{
    LLVMBasicBlockRef after = NULL;
    if (b->ast->has_data)
        after = type == IMP_TEXT
                    ? begin_if_counted(b, view, "release")
                    : imp_begin_if(b, LLVMBuildIsNotNull(b->ir, view.elements, ""), "release");
    if (type == IMP_TEXT)
        imp_call_runtime(b, NULL, RT_release_text, &view.owner);
    else if (imp_is_array(type) && !type->element->owns_memory)
        imp_call_runtime(b, NULL, RT_release_array, &view.elements);
    else
        imp_call_runtime(b, NULL, RT_release_view,
                         (LLVMValueRef[]){imp_descriptor_of(b, type), view.elements, view.length});
    if (after)
        imp_fall_into(b, after);
}

void imp_build_release_at(imp_builder *b, const imp_datatype *type, LLVMValueRef address)
{
    if (!type->owns_memory)
        return;
    if (imp_is_view(type)) {
        release_view(b, type, imp_load_view_at(b, type, address));
    } else if (count_owners(type) > MOST_INLINE_OWNERS) {
        imp_call_runtime(b, NULL, RT_release,
                         (LLVMValueRef[]){imp_descriptor_of(b, type), address});
    } else {
        for (const imp_field_info *field = type->fields; field < type->fields + type->field_count;
             field++)
            imp_build_release_at(b, field->type, imp_offset_address(b, address, field->offset));
    }
}

void imp_hold_temporary(imp_builder *b, const imp_datatype *type, LLVMValueRef address)
{
    b->out_of_memory |=
        !IMP_VECTOR_PUSH(b->allocator, &b->temporaries, (imp_held_value){type, address});
}

void imp_build_temporary_releases(imp_builder *b, size_t count)
{
    for (size_t i = count; i < b->temporaries.count; i++)
        imp_build_release_at(b, b->temporaries.items[i].type, b->temporaries.items[i].address);
    b->temporaries.count = count;
}

void imp_build_parameter_copies(imp_builder *b)
{
    const imp_function *function = b->piece->function;
    for (size_t i = 0; i < function->parameter_count; i++) {
        if (function->variables.items[i].is_released)
            add_owner(b, imp_load_view(b, &function->variables.items[i]));
    }
}

/* With a frame, a piece may be taking over from the interpreter, whose arrays are blocks. */
bool imp_is_on_stack(const imp_builder *b, const imp_variable *variable)
{
    const imp_piece *piece = b->piece;
    return piece->is_hot && !piece->frame && b->settings->optimization >= 2 &&
           piece->function->call_height != IMP_UNBOUNDED_CALLS &&
           imp_fits_stack(piece->function, variable);
}

void imp_build_variable_release(imp_builder *b, const imp_variable *variable)
{
    if (!imp_is_on_stack(b, variable)) {
        imp_build_release_at(b, variable->type, imp_value_address(b, variable, false));
        return;
    }
    LLVMValueRef size = LLVMBuildMul(b->ir, imp_load_view(b, variable).length,
                                     imp_i64(b, variable->type->element->size), "");
    LLVMBasicBlockRef after = imp_begin_if(b, LLVMBuildIsNotNull(b->ir, size, ""), "release");
    imp_call_runtime(b, NULL, RT_discount_array, &size);
    imp_fall_into(b, after);
}

void imp_build_variable_releases(imp_builder *b)
{
    const imp_function *function = b->piece->function;
    for (size_t i = 0; i < function->variables.count; i++) {
        const imp_variable *variable = &function->variables.items[i];
        if (variable->is_released)
            imp_build_variable_release(b, variable);
    }
}
