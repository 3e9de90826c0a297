#include "base/semantics/types.h"

static const imp_datatype int_array, real_array, byte_array, int16_array, int32_array, real32_array;

#define SCALAR(c_type, low, high)                                                                  \
    sizeof(c_type), _Alignof(c_type), .slot_count = 1, .lowest = (low), .highest = (high)
#define VIEW(self, of)                                                                             \
    2 * sizeof(int64_t), _Alignof(int64_t), .slot_count = 2, .promoted = &(self),                  \
                                            .element = &(of), .highest = IMP_LONGEST_VIEW
#define ARRAY(self, public_type, name, description, of)                                            \
    static const imp_datatype self = {IMP_KIND_ARRAY, public_type,    name,                        \
                                      description,    VIEW(self, of), .owns_memory = true}

/* clang-format off */
const imp_datatype imp_int_type = {
    IMP_KIND_INT, IMP_TYPE_INT, "int", "an integer",
    SCALAR(int64_t, INT64_MIN, INT64_MAX), .promoted = IMP_INT, .array = &int_array};
const imp_datatype imp_real_type = {
    IMP_KIND_REAL, IMP_TYPE_REAL, "real", "a real",
    SCALAR(double, INT64_MIN, INT64_MAX), .promoted = IMP_REAL, .array = &real_array};
const imp_datatype imp_bool_type = {
    IMP_KIND_BOOL, IMP_TYPE_BOOL, "bool", "a bool",
    SCALAR(bool, false, true), .promoted = IMP_BOOL};
const imp_datatype imp_text_type = {
    IMP_KIND_TEXT, IMP_TYPE_TEXT, "text", "a text", VIEW(imp_text_type, imp_byte_type)};

const imp_datatype imp_byte_type = {
    IMP_KIND_BYTE, IMP_TYPE_NONE, "byte", "a byte",
    SCALAR(uint8_t, 0, UINT8_MAX), .promoted = IMP_INT, .array = &byte_array};
const imp_datatype imp_int16_type = {
    IMP_KIND_INT16, IMP_TYPE_NONE, "int16", "an int16",
    SCALAR(int16_t, INT16_MIN, INT16_MAX), .promoted = IMP_INT, .array = &int16_array};
const imp_datatype imp_int32_type = {
    IMP_KIND_INT32, IMP_TYPE_NONE, "int32", "an int32",
    SCALAR(int32_t, INT32_MIN, INT32_MAX), .promoted = IMP_INT, .array = &int32_array};
const imp_datatype imp_real32_type = {
    IMP_KIND_REAL32, IMP_TYPE_NONE, "real32", "a real32",
    SCALAR(float, INT64_MIN, INT64_MAX), .promoted = IMP_REAL, .array = &real32_array};

ARRAY(int_array,    IMP_TYPE_INT_ARRAY,    "int[]",    "an array",           imp_int_type);
ARRAY(real_array,   IMP_TYPE_REAL_ARRAY,   "real[]",   "an array of real",   imp_real_type);
ARRAY(byte_array,   IMP_TYPE_BYTE_ARRAY,   "byte[]",   "an array of byte",   imp_byte_type);
ARRAY(int16_array,  IMP_TYPE_INT16_ARRAY,  "int16[]",  "an array of int16",  imp_int16_type);
ARRAY(int32_array,  IMP_TYPE_INT32_ARRAY,  "int32[]",  "an array of int32",  imp_int32_type);
ARRAY(real32_array, IMP_TYPE_REAL32_ARRAY, "real32[]", "an array of real32", imp_real32_type);
/* clang-format on */

const imp_datatype *const imp_named_types[] = {IMP_INT,         IMP_REAL,         IMP_BOOL,
                                               IMP_TEXT,        &imp_byte_type,   &imp_int16_type,
                                               &imp_int32_type, &imp_real32_type, NULL};

const imp_datatype *imp_datatype_of(imp_type type)
{
    switch (type) {
    case IMP_TYPE_INT:
        return IMP_INT;
    case IMP_TYPE_REAL:
        return IMP_REAL;
    case IMP_TYPE_BOOL:
        return IMP_BOOL;
    case IMP_TYPE_TEXT:
        return IMP_TEXT;
    case IMP_TYPE_INT_ARRAY:
        return &int_array;
    case IMP_TYPE_REAL_ARRAY:
        return &real_array;
    case IMP_TYPE_BYTE_ARRAY:
        return &byte_array;
    case IMP_TYPE_INT16_ARRAY:
        return &int16_array;
    case IMP_TYPE_INT32_ARRAY:
        return &int32_array;
    case IMP_TYPE_REAL32_ARRAY:
        return &real32_array;
    case IMP_TYPE_NONE:
        break;
    }
    return IMP_NO_TYPE;
}

const char *imp_type_name(imp_type type)
{
    if (type == IMP_TYPE_NONE)
        return "nothing";
    return imp_datatype_of(type) ? imp_datatype_of(type)->name : "unknown";
}
