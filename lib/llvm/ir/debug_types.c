#include "llvm/ir/debug_types.h"

#include <string.h>

enum {
    DW_ATE_BOOLEAN = 0x02,
    DW_ATE_FLOAT = 0x04,
    DW_ATE_SIGNED = 0x05,
    DW_ATE_SIGNED_CHAR = 0x06,
    DW_ATE_UNSIGNED = 0x07,
    WORD_BITS = 64,
};

static LLVMMetadataRef basic_type(imp_builder *b, const char *name, uint64_t bits,
                                  LLVMDWARFTypeEncoding encoding)
{
    return LLVMDIBuilderCreateBasicType(b->debug, name, strlen(name), bits, encoding,
                                        LLVMDIFlagZero);
}

static LLVMMetadataRef member(imp_builder *b, const char *name, uint64_t index,
                              LLVMMetadataRef type)
{
    return LLVMDIBuilderCreateMemberType(b->debug, b->debug_file, name, strlen(name), b->debug_file,
                                         0, WORD_BITS, 0, index * WORD_BITS, LLVMDIFlagZero, type);
}

static LLVMMetadataRef view_type(imp_builder *b, const char *name, LLVMMetadataRef element)
{
    LLVMMetadataRef pointer =
        LLVMDIBuilderCreatePointerType(b->debug, element, WORD_BITS, 0, 0, "", 0);
    LLVMMetadataRef members[] = {member(b, "elements", 0, pointer),
                                 member(b, "length", 1, imp_debug_type(b, IMP_INT))};
    return LLVMDIBuilderCreateStructType(b->debug, b->debug_file, name, strlen(name), b->debug_file,
                                         0, (uint64_t)2 * WORD_BITS, 0, LLVMDIFlagZero, NULL,
                                         members, 2, 0, NULL, "", 0);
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
        return basic_type(b, type->name, bits, DW_ATE_UNSIGNED);
    case IMP_KIND_INT16:
    case IMP_KIND_INT32:
        return basic_type(b, type->name, bits, DW_ATE_SIGNED);
    case IMP_KIND_REAL:
    case IMP_KIND_REAL32:
        return basic_type(b, type->name, bits, DW_ATE_FLOAT);
    case IMP_KIND_TEXT:
        return view_type(b, "text", basic_type(b, "char", 8, DW_ATE_SIGNED_CHAR));
    case IMP_KIND_ARRAY:
        return view_type(b, "array", imp_debug_type(b, type->element));
    }
    IMP_UNREACHABLE();
}

LLVMMetadataRef imp_debug_type_of_global(imp_builder *b, const imp_global *var)
{
    const imp_datatype *type = var->variable.type;
    if (!imp_is_array(type))
        return imp_debug_type(b, type);
    LLVMMetadataRef indexes = LLVMDIBuilderGetOrCreateSubrange(b->debug, 0, var->length);
    return LLVMDIBuilderCreateArrayType(b->debug, (uint64_t)var->length * 8 * type->element->size,
                                        0, imp_debug_type(b, type->element), &indexes, 1);
}
