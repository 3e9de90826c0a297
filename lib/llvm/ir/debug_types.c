#include "llvm/ir/debug_types.h"

#include "runtime/core/maps.h"

#include <string.h>

enum {
    DW_ATE_BOOLEAN = 0x02,
    DW_ATE_FLOAT = 0x04,
    DW_ATE_SIGNED = 0x05,
    DW_ATE_SIGNED_CHAR = 0x06,
    DW_ATE_UNSIGNED = 0x07,
    DW_TAG_REFERENCE_TYPE = 0x10,
    DW_TAG_STRUCTURE_TYPE = 0x13,
    WORD_BITS = 64,

    /* LLVM recurses from a record through its arrays and maps into other records. Such links may
     * add up to this depth, and the rest show as `void *`. */
    DEEPEST_LINKS = 200,
};

static LLVMMetadataRef basic_type(imp_builder *b, const char *name, uint64_t bits,
                                  LLVMDWARFTypeEncoding encoding)
{
    return LLVMDIBuilderCreateBasicType(b->debug, name, strlen(name), bits, encoding,
                                        LLVMDIFlagZero);
}

static LLVMMetadataRef member(imp_builder *b, const char *name, uint64_t offset, uint64_t size,
                              LLVMMetadataRef type)
{
    return LLVMDIBuilderCreateMemberType(b->debug, b->debug_file, name, strlen(name), b->debug_file,
                                         0, 8 * size, 0, 8 * offset, LLVMDIFlagZero, type);
}

static LLVMMetadataRef word_member(imp_builder *b, const char *name, uint64_t offset,
                                   LLVMMetadataRef type)
{
    return member(b, name, offset, sizeof(int64_t), type);
}

static LLVMMetadataRef struct_type(imp_builder *b, const char *name, uint64_t size,
                                   LLVMMetadataRef *members, uint32_t count)
{
    return LLVMDIBuilderCreateStructType(b->debug, b->debug_file, name, strlen(name), b->debug_file,
                                         0, 8 * size, 0, LLVMDIFlagZero, NULL, members, count, 0,
                                         NULL, "", 0);
}

static LLVMMetadataRef view_type(imp_builder *b, const imp_datatype *type, const char *first,
                                 LLVMMetadataRef target)
{
    LLVMMetadataRef pointer =
        LLVMDIBuilderCreatePointerType(b->debug, target, WORD_BITS, 0, 0, "", 0);
    LLVMMetadataRef members[] = {
        word_member(b, first, 0, pointer),
        word_member(b, "length", sizeof(int64_t), imp_debug_type(b, IMP_INT))};
    return struct_type(b, type->name, type->size, members, IMP_COUNT_OF(members));
}

/* So that `m.table.entries[0]@m.table.used` shows them. One that was removed has the hash 0. */
static LLVMMetadataRef table_type(imp_builder *b, const imp_datatype *map)
{
    LLVMMetadataRef integer = imp_debug_type(b, IMP_INT);
    const imp_datatype *key = imp_key_type(map);
    LLVMMetadataRef parts[] = {word_member(b, "hash", 0, integer),
                               member(b, "key", sizeof(int64_t), key->size, imp_debug_type(b, key)),
                               member(b, "value", sizeof(int64_t) + key->size, map->element->size,
                                      imp_debug_stored_type(b, map->element))};
    LLVMMetadataRef entry = struct_type(
        b, "entry", (uint64_t)imp_entry_words(map) * sizeof(int64_t), parts, IMP_COUNT_OF(parts));
    LLVMMetadataRef no_bound = LLVMDIBuilderGetOrCreateSubrange(b->debug, 0, -1);
    LLVMMetadataRef members[] = {
        word_member(b, "used", offsetof(imp_map, used), integer),
        member(b, "entries", offsetof(imp_map, entries), 0,
               LLVMDIBuilderCreateArrayType(b->debug, 0, 0, entry, &no_bound, 1))};
    return struct_type(b, "table", sizeof(imp_map), members, IMP_COUNT_OF(members));
}

/* A record may lead back to itself, so each starts as a stand-in. */
static LLVMMetadataRef record_type(imp_builder *b, const imp_datatype *type)
{
    const imp_allocator *allocator = b->allocator;
    if (!b->debug_records)
        b->debug_records =
            imp_allocate(allocator, IMP_BUILTIN_TYPE_COUNT + b->ast->types->types.count,
                         sizeof(LLVMMetadataRef));
    b->out_of_memory |=
        !b->debug_records || !IMP_VECTOR_RESERVE(allocator, &b->undefined_records, 1);
    if (b->out_of_memory)
        return imp_debug_type(b, IMP_INT);
    LLVMMetadataRef *record = &b->debug_records[type->id];
    if (!*record) {
        *record = LLVMDIBuilderCreateReplaceableCompositeType(
            b->debug, DW_TAG_STRUCTURE_TYPE, type->name, strlen(type->name), b->debug_file,
            b->debug_file, 0, 0, (uint64_t)8 * type->size, 0, LLVMDIFlagZero, "", 0);
        b->undefined_records.items[b->undefined_records.count++] = type;
    }
    return *record;
}

static bool is_link(const imp_datatype *type)
{
    return imp_is_container(type) && (imp_is_record(type->element) || is_link(type->element));
}

static void define_record(imp_builder *b, const imp_datatype *type, uint64_t *depth_of_links)
{
    LLVMMetadataRef members[IMP_MAX_PARAMETERS];
    uint32_t count = 0;
    for (uint32_t i = 0; i < type->field_count; i++) {
        const imp_field_info *field = &type->fields[i];
        if (field->is_c_string || imp_is_inline_array(field)) /* not laid out as its type says */
            continue;
        const bool is_cut = is_link(field->type) &&
                            (*depth_of_links += type->depth + field->type->depth) > DEEPEST_LINKS;
        members[count++] = member(b, field->name, field->offset, field->type->size,
                                  is_cut ? view_type(b, field->type, "elements", NULL)
                                         : imp_debug_stored_type(b, field->type));
    }
    LLVMMetadataRef defined = struct_type(b, type->name, type->size, members, count);

    LLVMMetadataRef stand_in = b->debug_records[type->id];
    b->debug_records[type->id] = defined;
    LLVMMetadataReplaceAllUsesWith(stand_in, defined);
}

/* A record's fields may add others to the list. */
void imp_debug_define_records(imp_builder *b)
{
    uint64_t depth_of_links = 0;
    for (size_t i = 0; i < b->undefined_records.count; i++)
        define_record(b, b->undefined_records.items[i], &depth_of_links);
    imp_deallocate(b->allocator, b->debug_records);
    IMP_VECTOR_FREE(b->allocator, &b->undefined_records);
}

LLVMMetadataRef imp_debug_reference_to(imp_builder *b, LLVMMetadataRef type)
{
    return LLVMDIBuilderCreateReferenceType(b->debug, DW_TAG_REFERENCE_TYPE, type);
}

LLVMMetadataRef imp_debug_stored_type(imp_builder *b, const imp_datatype *type)
{
    return type == IMP_BOOL ? basic_type(b, type->name, 8, DW_ATE_BOOLEAN)
                            : imp_debug_type(b, type);
}

LLVMMetadataRef imp_debug_type(imp_builder *b, const imp_datatype *type)
{
    if (!type)
        return NULL;
    const uint64_t bits = (uint64_t)8 * type->size;
    switch (type->kind) {
    case IMP_KIND_INT: /* to a debugger, `int` is C's */
        return basic_type(b, "integer", bits, DW_ATE_SIGNED);
    case IMP_KIND_BOOL: /* it fills its slot */
        return basic_type(b, type->name, WORD_BITS, DW_ATE_BOOLEAN);
    case IMP_KIND_BYTE:
    case IMP_KIND_UINT16:
    case IMP_KIND_UINT32:
        return basic_type(b, type->name, bits, DW_ATE_UNSIGNED);
    case IMP_KIND_INT16:
    case IMP_KIND_INT32:
        return basic_type(b, type->name, bits, DW_ATE_SIGNED);
    case IMP_KIND_REAL:
    case IMP_KIND_REAL32:
        return basic_type(b, type->name, bits, DW_ATE_FLOAT);
    case IMP_KIND_TEXT:
        return view_type(b, type, "elements", basic_type(b, "char", 8, DW_ATE_SIGNED_CHAR));
    case IMP_KIND_ARRAY:
        return view_type(b, type, "elements", imp_debug_stored_type(b, type->element));
    case IMP_KIND_MAP:
        return view_type(b, type, "table", table_type(b, type));
    case IMP_KIND_RECORD:
        return record_type(b, type);
    }
    IMP_UNREACHABLE();
}

LLVMMetadataRef imp_debug_type_of_global(imp_builder *b, const imp_global *var)
{
    const imp_datatype *type = var->variable.type;
    if (!var->is_fixed)
        return imp_debug_type(b, type);
    LLVMMetadataRef indexes = LLVMDIBuilderGetOrCreateSubrange(b->debug, 0, var->length);
    return LLVMDIBuilderCreateArrayType(b->debug, (uint64_t)var->length * 8 * type->element->size,
                                        0, imp_debug_type(b, type->element), &indexes, 1);
}
