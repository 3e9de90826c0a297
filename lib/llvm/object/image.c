/* The checker's image has this machine's addresses and byte order, so each value is written out
 * again by its type. A constant is no deeper than the expression that it came from. */
#include "llvm/object/image.h"

#include "llvm/ir/arguments.h"
#include "llvm/ir/types.h"

#include <string.h>

/* Of what has been pushed from `start` on. */
static LLVMValueRef pop_constant(imp_builder *b, size_t start, const char *name)
{
    const unsigned count = b->out_of_memory ? 0 : (unsigned)(b->arguments.count - start);
    LLVMValueRef packed = LLVMConstStructInContext(
        b->context, count > 0 ? b->arguments.items + start : NULL, count, true);
    b->arguments.count = start;
    LLVMValueRef global = LLVMAddGlobal(b->module, LLVMTypeOf(packed), name);
    LLVMSetInitializer(global, packed);
    LLVMSetGlobalConstant(global, true);
    LLVMSetLinkage(global, LLVMPrivateLinkage);
    LLVMSetAlignment(global, sizeof(int64_t));
    return LLVMConstBitCast(global, b->words);
}

static void push_padding(imp_builder *b, size_t bytes)
{
    if (bytes > 0)
        imp_push_argument(
            b, LLVMConstNull(LLVMArrayType(LLVMInt8TypeInContext(b->context), (unsigned)bytes)));
}

static void push_bits(imp_builder *b, const void *value, uint32_t size)
{
    const imp_type_kind kind = size == 1   ? IMP_KIND_BYTE
                               : size == 2 ? IMP_KIND_INT16
                               : size == 4 ? IMP_KIND_INT32
                                           : IMP_KIND_INT;
    int64_t aligned;
    memcpy(&aligned, value, size);
    imp_push_argument(b, LLVMConstInt(LLVMIntTypeInContext(b->context, 8 * size),
                                      (uint64_t)imp_load_element(kind, &aligned, 0), size > 1));
}

static void push_value(imp_builder *b, const imp_datatype *type, const char *value);

static void push_view(imp_builder *b, const imp_datatype *type, const int64_t *view)
{
    const char *elements = imp_slot_to_address(view[IMP_ADDRESS]);
    const size_t start = b->arguments.count;
    for (int64_t i = 0; elements && type != IMP_TEXT && i < view[IMP_LENGTH]; i++)
        push_value(b, type->element, elements + i * type->element->size);
    if (!elements || view[IMP_LENGTH] == 0)
        imp_push_argument(b, LLVMConstNull(b->words));
    else
        imp_push_argument(b, type == IMP_TEXT
                                 ? imp_text_constant(b, elements, (size_t)view[IMP_LENGTH])
                                 : pop_constant(b, start, "imp.elements"));
    for (uint32_t slot = IMP_LENGTH; slot < type->slot_count; slot++)
        imp_push_argument(b, imp_i64(b, view[slot]));
}

static void push_value(imp_builder *b, const imp_datatype *type, const char *value)
{
    if (imp_is_view(type)) {
        push_view(b, type, (const int64_t *)value);
    } else if (imp_is_record(type)) {
        uint32_t end = 0;
        for (const imp_field_info *field = type->fields; field < type->fields + type->field_count;
             field++) {
            push_padding(b, field->offset - end);
            push_value(b, field->type, value + field->offset);
            end = field->offset + field->type->size;
        }
        push_padding(b, type->size - end);
    } else {
        push_bits(b, value, type->size);
    }
}

static void push_global(imp_builder *b, const imp_global *var, const int64_t *words)
{
    const imp_datatype *type = var->variable.type;
    if (var->is_fixed || !imp_is_composite(type)) {
        for (int64_t i = 0; i < (var->is_fixed ? var->length : 1); i++)
            imp_push_argument(b, imp_i64(b, words[i]));
        return;
    }
    push_value(b, type, (const char *)words);
    push_padding(b, type->slot_count * sizeof *words - type->size);
}

LLVMValueRef imp_build_state_image(imp_builder *b, const imp_options *options)
{
    const imp_state_layout *layout = b->ast->state;
    int64_t *image = imp_allocate(&b->ast->allocator, layout->image.count, sizeof *image);
    b->out_of_memory |= !image;
    const size_t start = b->arguments.count;
    if (image)
        imp_fill_state_image(b->ast, options, image);
    for (size_t i = 0; image && i < layout->globals.count; i++) {
        const imp_global *var = &layout->globals.items[i];
        if (var->offset < (int64_t)layout->image.count)
            push_global(b, var, image + var->offset);
    }
    imp_deallocate(&b->ast->allocator, image);
    return pop_constant(b, start, "imp.state");
}
