#include "llvm/ir/descriptors.h"

#include <string.h>

/* The two structs below mirror these, for targets whose pointers have 64 bits. */
_Static_assert(sizeof(void *) != 8 ||
                   (offsetof(imp_datatype, owns_memory) == 12 &&
                    offsetof(imp_datatype, name) == 16 && offsetof(imp_datatype, fields) == 40),
               "the runtime's part of a descriptor is as descriptor_type has it");
_Static_assert(sizeof(void *) != 8 ||
                   (offsetof(imp_field_info, offset) == 16 && sizeof(imp_field_info) == 32),
               "a field is as field_type has it");

static LLVMTypeRef descriptor_type(const imp_builder *b)
{
    LLVMTypeRef members[] = {b->i32,   b->i32,   b->i32,   LLVMInt8TypeInContext(b->context),
                             b->bytes, b->bytes, b->bytes, b->bytes};
    return LLVMStructTypeInContext(b->context, members, IMP_COUNT_OF(members), false);
}

static LLVMTypeRef field_type(const imp_builder *b)
{
    LLVMTypeRef members[] = {b->bytes, b->bytes, b->i32, b->i64};
    return LLVMStructTypeInContext(b->context, members, IMP_COUNT_OF(members), false);
}

/* The record of the `var`s has no id, and takes the place after the last. */
static size_t last_index(const imp_ast *ast)
{
    return IMP_BUILTIN_TYPE_COUNT + (ast->types ? ast->types->types.count : 0);
}

static LLVMValueRef *global_of(const imp_builder *b, const imp_datatype *type)
{
    return &b->descriptors[type->id < last_index(b->ast) ? type->id : last_index(b->ast)];
}

LLVMValueRef imp_descriptor_of(imp_builder *b, const imp_datatype *type)
{
    if (!b->for_object || !type)
        return LLVMConstIntToPtr(imp_i64(b, imp_address_to_slot(type)), b->bytes);
    const imp_allocator *allocator = b->allocator;
    if (!b->descriptors)
        b->descriptors = imp_allocate(allocator, last_index(b->ast) + 1, sizeof(LLVMValueRef));
    b->out_of_memory |= !b->descriptors || !IMP_VECTOR_RESERVE(allocator, &b->described, 1);
    if (b->out_of_memory)
        return LLVMConstNull(b->bytes);
    LLVMValueRef *global = global_of(b, type);
    if (!*global) {
        *global = LLVMAddGlobal(b->module, descriptor_type(b), "imp.type");
        LLVMSetGlobalConstant(*global, true);
        LLVMSetLinkage(*global, LLVMPrivateLinkage);
        b->described.items[b->described.count++] = type;
    }
    return LLVMConstBitCast(*global, b->bytes);
}

static LLVMValueRef describe_fields(imp_builder *b, const imp_datatype *type)
{
    LLVMValueRef *fields = type->field_count > 0
                               ? imp_allocate(b->allocator, type->field_count, sizeof(LLVMValueRef))
                               : NULL;
    b->out_of_memory |= type->field_count > 0 && !fields;
    if (!fields)
        return LLVMConstNull(b->bytes);
    for (uint32_t i = 0; i < type->field_count; i++) {
        LLVMValueRef members[] = {LLVMConstNull(b->bytes),
                                  imp_descriptor_of(b, type->fields[i].type),
                                  imp_i32(b, (int32_t)type->fields[i].offset), imp_i64(b, 0)};
        fields[i] = LLVMConstStructInContext(b->context, members, IMP_COUNT_OF(members), false);
    }
    LLVMValueRef table = LLVMConstArray(field_type(b), fields, type->field_count);
    imp_deallocate(b->allocator, fields);
    return imp_add_constant(b, "imp.fields", table);
}

/* A descriptor may add others to the list, so a chain of types of any length needs no recursion. */
void imp_define_descriptors(imp_builder *b)
{
    for (size_t i = 0; i < b->described.count; i++) {
        const imp_datatype *type = b->described.items[i];
        LLVMValueRef members[] = {
            imp_i32(b, (int32_t)type->kind),
            imp_i32(b, (int32_t)type->size),
            imp_i32(b, (int32_t)type->field_count),
            LLVMConstInt(LLVMInt8TypeInContext(b->context), type->owns_memory, false),
            imp_is_record(type) ? imp_text_constant(b, type->name, strlen(type->name))
                                : LLVMConstNull(b->bytes),
            imp_descriptor_of(b, type->element),
            imp_descriptor_of(b, type->keys),
            describe_fields(b, type)};
        LLVMSetInitializer(
            *global_of(b, type),
            LLVMConstStructInContext(b->context, members, IMP_COUNT_OF(members), false));
    }
}
