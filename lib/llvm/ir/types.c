#include "llvm/ir/types.h"

#include <string.h>

LLVMTypeRef imp_llvm_type(const imp_builder *b, const imp_datatype *type)
{
    switch (type->kind) {
    case IMP_KIND_INT:
        return b->i64;
    case IMP_KIND_REAL:
        return b->f64;
    case IMP_KIND_BOOL:
        return b->i1;
    case IMP_KIND_BYTE:
    case IMP_KIND_INT16:
    case IMP_KIND_INT32:
    case IMP_KIND_UINT16:
    case IMP_KIND_UINT32:
        return LLVMIntTypeInContext(b->context, 8 * type->size);
    case IMP_KIND_REAL32:
        return LLVMFloatTypeInContext(b->context);
    case IMP_KIND_TEXT:
        return b->text;
    case IMP_KIND_ARRAY:
    case IMP_KIND_MAP:
        return b->view;
    case IMP_KIND_RECORD:
        return LLVMArrayType(b->i64, type->slot_count);
    }
    IMP_UNREACHABLE();
}

LLVMTypeRef imp_piece_type(const imp_builder *b, bool has_carrier)
{
    LLVMTypeRef parameters[] = {b->machine, b->words, b->i64, b->words};
    return LLVMFunctionType(b->i32, parameters, 3 + has_carrier, false);
}

LLVMValueRef imp_to_slot(imp_builder *b, LLVMValueRef value)
{
    if (LLVMGetTypeKind(LLVMTypeOf(value)) == LLVMPointerTypeKind)
        return LLVMBuildPtrToInt(b->ir, value, b->i64, "");
    return LLVMBuildZExtOrBitCast(b->ir, value, b->i64, "");
}

LLVMValueRef imp_from_slot(imp_builder *b, LLVMValueRef slot, const imp_datatype *type)
{
    if (imp_is_view(type))
        return LLVMBuildIntToPtr(b->ir, slot, b->words, "");
    return LLVMBuildTruncOrBitCast(b->ir, slot, imp_llvm_type(b, type), "");
}

LLVMValueRef imp_as_pointer_to(imp_builder *b, LLVMValueRef address, LLVMTypeRef type)
{
    return LLVMBuildBitCast(b->ir, address, LLVMPointerType(type, 0), "");
}

static LLVMMetadataRef string(const imp_builder *b, const char *text)
{
    return LLVMMDStringInContext2(b->context, text, strlen(text));
}

/* In type-based alias analysis, two types under one root never overlap. */
static LLVMValueRef make_alias_tag(const imp_builder *b, const char *name)
{
    LLVMMetadataRef zero = LLVMValueAsMetadata(imp_i64(b, 0));
    LLVMMetadataRef root =
        LLVMMDNodeInContext2(b->context, (LLVMMetadataRef[]){string(b, "imp")}, 1);
    LLVMMetadataRef type =
        LLVMMDNodeInContext2(b->context, (LLVMMetadataRef[]){string(b, name), root, zero}, 3);
    return LLVMMetadataAsValue(
        b->context, LLVMMDNodeInContext2(b->context, (LLVMMetadataRef[]){type, type, zero}, 3));
}

LLVMValueRef imp_tag_access(imp_builder *b, LLVMValueRef access, imp_memory_kind kind)
{
    static const char *const names[] = {
        [IMP_ELEMENT_MEMORY] = "element", [IMP_GLOBAL_MEMORY] = "var", [IMP_VIEW_MEMORY] = "view"};
    if (!b->piece->is_hot || !b->tags_memory)
        return access;
    if (!b->alias_tags[kind])
        b->alias_tags[kind] = make_alias_tag(b, names[kind]);
    LLVMSetMetadata(access, LLVMGetMDKindIDInContext(b->context, "tbaa", 4), b->alias_tags[kind]);
    return access;
}
