#include "llvm/ir/views.h"

#include "llvm/ir/types.h"

enum {
    MOST_LEAVES =
        12 /* a record with more is copied as a block; one with fewer can stay in registers */
};

static LLVMTypeRef stored_type(const imp_builder *b, const imp_datatype *type)
{
    LLVMTypeRef byte = LLVMInt8TypeInContext(b->context);
    if (imp_is_record(type))
        return LLVMArrayType(byte, type->size);
    return type == IMP_BOOL ? byte : imp_llvm_type(b, type);
}

imp_view imp_view_literal(imp_builder *b, const imp_node *string)
{
    return (imp_view){LLVMConstBitCast(imp_name_constant(b, string->name), b->words),
                      imp_i64(b, string->name->length), imp_i64(b, IMP_STATIC_TEXT)};
}

LLVMValueRef imp_element_address(imp_builder *b, const imp_datatype *type, imp_view view,
                                 LLVMValueRef index)
{
    LLVMTypeRef stored = stored_type(b, type->element);
    return LLVMBuildInBoundsGEP2(b->ir, stored, imp_as_pointer_to(b, view.elements, stored), &index,
                                 1, "");
}

static LLVMValueRef convert(imp_builder *b, LLVMValueRef value, const imp_datatype *type,
                            LLVMTypeRef to)
{
    if (type->promoted == IMP_REAL)
        return LLVMBuildFPCast(b->ir, value, to, "");
    return LLVMBuildIntCast2(b->ir, value, to, type->lowest < 0, "");
}

LLVMValueRef imp_convert_element(imp_builder *b, LLVMValueRef value, const imp_datatype *view,
                                 LLVMTypeRef to)
{
    return convert(b, value, view->element, to);
}

static LLVMValueRef load(imp_builder *b, LLVMTypeRef type, LLVMValueRef address,
                         imp_memory_kind kind, const char *name)
{
    return imp_tag_access(b, LLVMBuildLoad2(b->ir, type, imp_as_pointer_to(b, address, type), name),
                          kind);
}

static void store(imp_builder *b, LLVMValueRef value, LLVMValueRef address, imp_memory_kind kind)
{
    imp_tag_access(
        b, LLVMBuildStore(b->ir, value, imp_as_pointer_to(b, address, LLVMTypeOf(value))), kind);
}

LLVMValueRef imp_load_scalar_at(imp_builder *b, const imp_datatype *type, LLVMValueRef address)
{
    LLVMValueRef stored = load(b, stored_type(b, type), address, IMP_ELEMENT_MEMORY, "element");
    return type == IMP_BOOL ? LLVMBuildIsNotNull(b->ir, stored, "")
                            : convert(b, stored, type, imp_llvm_type(b, type->promoted));
}

LLVMValueRef imp_load_element_at(imp_builder *b, const imp_datatype *view, LLVMValueRef address)
{
    return imp_load_scalar_at(b, view->element, address);
}

void imp_store_scalar_at_address(imp_builder *b, const imp_datatype *type, LLVMValueRef address,
                                 LLVMValueRef value)
{
    store(b, convert(b, value, type, stored_type(b, type)), address, IMP_ELEMENT_MEMORY);
}

LLVMValueRef imp_exceeds(imp_builder *b, const imp_datatype *type, LLVMValueRef value)
{
    return LLVMBuildICmp(b->ir, LLVMIntNE,
                         convert(b, convert(b, value, type, stored_type(b, type)), type, b->i64),
                         value, "changed");
}

LLVMValueRef imp_offset_address(imp_builder *b, LLVMValueRef address, int64_t bytes)
{
    if (bytes % (int64_t)sizeof(int64_t) == 0) {
        address = imp_as_pointer_to(b, address, b->i64);
        return bytes == 0
                   ? address
                   : LLVMBuildInBoundsGEP2(
                         b->ir, b->i64, address,
                         (LLVMValueRef[]){imp_i64(b, bytes / (int64_t)sizeof(int64_t))}, 1, "");
    }
    LLVMTypeRef byte = LLVMInt8TypeInContext(b->context);
    return imp_as_pointer_to(b,
                             LLVMBuildInBoundsGEP2(b->ir, byte, imp_as_pointer_to(b, address, byte),
                                                   (LLVMValueRef[]){imp_i64(b, bytes)}, 1, ""),
                             b->i64);
}

static LLVMValueRef slot_address(imp_builder *b, LLVMValueRef view, imp_view_slot slot)
{
    return imp_offset_address(b, view, slot * (int64_t)sizeof(int64_t));
}

imp_view imp_load_view_at(imp_builder *b, const imp_datatype *type, LLVMValueRef address)
{
    imp_view view = {.elements = load(b, b->words, address, IMP_VIEW_MEMORY, "elements")};
    view.length = load(b, b->i64, slot_address(b, address, IMP_LENGTH), IMP_VIEW_MEMORY, "length");
    if (type == IMP_TEXT)
        view.owner = load(b, b->i64, slot_address(b, address, IMP_OWNER), IMP_VIEW_MEMORY, "owner");
    return view;
}

void imp_store_view_at(imp_builder *b, LLVMValueRef address, imp_view view)
{
    store(b, view.elements, address, IMP_VIEW_MEMORY);
    store(b, view.length, slot_address(b, address, IMP_LENGTH), IMP_VIEW_MEMORY);
    if (view.owner)
        store(b, view.owner, slot_address(b, address, IMP_OWNER), IMP_VIEW_MEMORY);
}

imp_view imp_empty_view(imp_builder *b, const imp_datatype *type)
{
    return (imp_view){LLVMConstNull(b->words), imp_i64(b, 0),
                      type == IMP_TEXT ? imp_i64(b, IMP_STATIC_TEXT) : NULL};
}

/* A number, a bool or a view within a value. */
typedef struct leaf {
    const imp_datatype *type;
    int64_t offset;
    imp_view value; /* a scalar has only the first part */
} leaf;

/* Gives the new count, which is above MOST_LEAVES if they do not fit. */
static size_t list_leaves(const imp_datatype *type, int64_t offset, leaf *leaves, size_t count)
{
    if (!imp_is_record(type) && count < MOST_LEAVES)
        leaves[count] = (leaf){.type = type, .offset = offset};
    for (uint32_t i = 0; i < type->field_count && count <= MOST_LEAVES; i++)
        count = list_leaves(type->fields[i].type, offset + type->fields[i].offset, leaves, count);
    return count + !imp_is_record(type);
}

static void store_leaves(imp_builder *b, const leaf *leaves, size_t count, LLVMValueRef target)
{
    for (const leaf *each = leaves; each < leaves + count; each++) {
        if (imp_is_view(each->type))
            imp_store_view_at(b, imp_offset_address(b, target, each->offset), each->value);
        else
            store(b, each->value.elements, imp_offset_address(b, target, each->offset),
                  IMP_ELEMENT_MEMORY);
    }
}

void imp_copy_bits(imp_builder *b, const imp_datatype *type, LLVMValueRef target,
                   LLVMValueRef source)
{
    leaf leaves[MOST_LEAVES];
    const size_t count = list_leaves(type, 0, leaves, 0);
    if (count > MOST_LEAVES) {
        LLVMBuildMemMove(b->ir, target, type->alignment, source, type->alignment,
                         imp_i64(b, type->size));
        return;
    }
    for (leaf *each = leaves; each < leaves + count; each++) {
        LLVMValueRef address = imp_offset_address(b, source, each->offset);
        if (imp_is_view(each->type))
            each->value = imp_load_view_at(b, each->type, address);
        else
            each->value.elements =
                load(b, stored_type(b, each->type), address, IMP_ELEMENT_MEMORY, "");
    }
    store_leaves(b, leaves, count, target);
}

void imp_zero_bits(imp_builder *b, const imp_datatype *type, LLVMValueRef target)
{
    leaf leaves[MOST_LEAVES];
    const size_t count = list_leaves(type, 0, leaves, 0);
    if (count > MOST_LEAVES) {
        LLVMBuildMemSet(b->ir, target, LLVMConstNull(LLVMInt8TypeInContext(b->context)),
                        imp_i64(b, type->size), type->alignment);
        return;
    }
    for (leaf *each = leaves; each < leaves + count; each++)
        each->value = imp_is_view(each->type)
                          ? imp_empty_view(b, each->type)
                          : (imp_view){.elements = LLVMConstNull(stored_type(b, each->type))};
    store_leaves(b, leaves, count, target);
}
