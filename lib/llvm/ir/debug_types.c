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

/* For a view, the type of its elements. */
static LLVMMetadataRef basic_type(imp_builder *b, imp_type type)
{
    static const struct {
        char name[sizeof "integer"];
        LLVMDWARFTypeEncoding encoding;
    } basics[IMP_TYPE_COUNT] = {
        [IMP_TYPE_INT] = {"integer", DW_ATE_SIGNED},
        [IMP_TYPE_REAL] = {"real", DW_ATE_FLOAT},
        [IMP_TYPE_BOOL] = {"bool", DW_ATE_BOOLEAN},
        [IMP_TYPE_TEXT] = {"char", DW_ATE_SIGNED_CHAR},
        [IMP_TYPE_INT_ARRAY] = {"integer", DW_ATE_SIGNED},
        [IMP_TYPE_REAL_ARRAY] = {"real", DW_ATE_FLOAT},
        [IMP_TYPE_BYTE_ARRAY] = {"byte", DW_ATE_UNSIGNED},
        [IMP_TYPE_INT16_ARRAY] = {"int16", DW_ATE_SIGNED},
        [IMP_TYPE_INT32_ARRAY] = {"int32", DW_ATE_SIGNED},
        [IMP_TYPE_REAL32_ARRAY] = {"real32", DW_ATE_FLOAT},
    };
    const char *name = basics[type].name;
    return LLVMDIBuilderCreateBasicType(b->debug, name, strlen(name),
                                        (uint64_t)8 * imp_element_size(type), basics[type].encoding,
                                        LLVMDIFlagZero);
}

static LLVMMetadataRef member(imp_builder *b, const char *name, uint64_t index,
                              LLVMMetadataRef type)
{
    return LLVMDIBuilderCreateMemberType(b->debug, b->debug_file, name, strlen(name), b->debug_file,
                                         0, WORD_BITS, 0, index * WORD_BITS, LLVMDIFlagZero, type);
}

static LLVMMetadataRef view_type(imp_builder *b, imp_type type)
{
    const char *name = type == IMP_TYPE_TEXT ? "text" : "array";
    LLVMMetadataRef pointer =
        LLVMDIBuilderCreatePointerType(b->debug, basic_type(b, type), WORD_BITS, 0, 0, "", 0);
    LLVMMetadataRef members[] = {member(b, "elements", 0, pointer),
                                 member(b, "length", 1, basic_type(b, IMP_TYPE_INT))};
    return LLVMDIBuilderCreateStructType(b->debug, b->debug_file, name, strlen(name), b->debug_file,
                                         0, (uint64_t)2 * WORD_BITS, 0, LLVMDIFlagZero, NULL,
                                         members, 2, 0, NULL, "", 0);
}

LLVMMetadataRef imp_debug_type(imp_builder *b, imp_type type)
{
    if (type == IMP_TYPE_NONE)
        return NULL;
    return imp_is_view(type) ? view_type(b, type) : basic_type(b, type);
}

LLVMMetadataRef imp_debug_type_of_var(imp_builder *b, const imp_var *var)
{
    const imp_type type = var->variable.type;
    if (!imp_is_array(type))
        return basic_type(b, type);
    LLVMMetadataRef indexes = LLVMDIBuilderGetOrCreateSubrange(b->debug, 0, var->length);
    return LLVMDIBuilderCreateArrayType(b->debug,
                                        (uint64_t)var->length * 8 * imp_element_size(type), 0,
                                        basic_type(b, type), &indexes, 1);
}
