#include "base/semantics/types.h"

static const imp_datatype int_array, real_array, byte_array, int16_array, int32_array, real32_array,
    bool_array;

/* The ids of the first kinds are followed by those of their arrays, and then by the unsigned. */
#define ID_OF(kind)                                                                                \
    ((kind) < IMP_KIND_UINT16 ? (kind) : (kind)-IMP_KIND_UINT16 + 2 * IMP_KIND_ARRAY)

#define SCALAR(its_kind, its_name, its_description, c_type, low, high)                             \
    .kind = IMP_KIND_##its_kind, .id = ID_OF(IMP_KIND_##its_kind), .name = (its_name),             \
    .description = (its_description), .size = sizeof(c_type), .alignment = _Alignof(c_type),       \
    .slot_count = 1, .lowest = (low), .highest = (high)

#define VIEW(self, slots, of)                                                                      \
    .size = (slots) * sizeof(int64_t), .alignment = _Alignof(int64_t), .slot_count = (slots),      \
    .promoted = &(self), .element = &(of), .highest = IMP_LONGEST_VIEW, .owns_memory = true

#define ARRAY(self, its_public_type, its_name, its_description, of, element_kind)                  \
    const imp_datatype self = {IMP_KIND_ARRAY,                                                     \
                               .id = IMP_KIND_ARRAY + IMP_KIND_##element_kind,                     \
                               .public_type = (its_public_type),                                   \
                               .name = (its_name),                                                 \
                               .description = (its_description),                                   \
                               .depth = 1,                                                         \
                               VIEW(self, 2, of)}

_Static_assert(ID_OF(IMP_KIND_UINT32) + 1 == IMP_BUILTIN_TYPE_COUNT, "the ids have no gap");

/* clang-format off */
const imp_datatype imp_int_type = {
    SCALAR(INT, "int", "an integer", int64_t, INT64_MIN, INT64_MAX),
    .public_type = IMP_TYPE_INT, .promoted = IMP_INT, .array = &int_array};
const imp_datatype imp_real_type = {
    SCALAR(REAL, "real", "a real", double, INT64_MIN, INT64_MAX),
    .public_type = IMP_TYPE_REAL, .promoted = IMP_REAL, .array = &real_array};
const imp_datatype imp_bool_type = {
    SCALAR(BOOL, "bool", "a bool", bool, false, true),
    .public_type = IMP_TYPE_BOOL, .promoted = IMP_BOOL, .array = &bool_array};
const imp_datatype imp_text_type = {
    IMP_KIND_TEXT, .id = IMP_KIND_TEXT, .name = "text", .description = "a text",
    .public_type = IMP_TYPE_TEXT, VIEW(imp_text_type, 3, imp_byte_type), .array = IMP_TEXTS};

const imp_datatype imp_byte_type = {
    SCALAR(BYTE, "byte", "a byte", uint8_t, 0, UINT8_MAX),
    .promoted = IMP_INT, .array = &byte_array};
const imp_datatype imp_int16_type = {
    SCALAR(INT16, "int16", "an int16", int16_t, INT16_MIN, INT16_MAX),
    .promoted = IMP_INT, .array = &int16_array};
const imp_datatype imp_int32_type = {
    SCALAR(INT32, "int32", "an int32", int32_t, INT32_MIN, INT32_MAX),
    .promoted = IMP_INT, .array = &int32_array};
const imp_datatype imp_uint16_type = {
    SCALAR(UINT16, "uint16", "a uint16", uint16_t, 0, UINT16_MAX), .promoted = IMP_INT};
const imp_datatype imp_uint32_type = {
    SCALAR(UINT32, "uint32", "a uint32", uint32_t, 0, UINT32_MAX), .promoted = IMP_INT};
const imp_datatype imp_real32_type = {
    SCALAR(REAL32, "real32", "a real32", float, INT64_MIN, INT64_MAX),
    .promoted = IMP_REAL, .array = &real32_array};
/* clang-format on */

static ARRAY(int_array, IMP_TYPE_INT_ARRAY, "int[]", "an array", imp_int_type, INT);
static ARRAY(real_array, IMP_TYPE_REAL_ARRAY, "real[]", "an array of real", imp_real_type, REAL);
static ARRAY(byte_array, IMP_TYPE_BYTE_ARRAY, "byte[]", "an array of byte", imp_byte_type, BYTE);
static ARRAY(int16_array, IMP_TYPE_INT16_ARRAY, "int16[]", "an array of int16", imp_int16_type,
             INT16);
static ARRAY(int32_array, IMP_TYPE_INT32_ARRAY, "int32[]", "an array of int32", imp_int32_type,
             INT32);
static ARRAY(real32_array, IMP_TYPE_REAL32_ARRAY, "real32[]", "an array of real32", imp_real32_type,
             REAL32);
static ARRAY(bool_array, IMP_TYPE_ARRAY, "bool[]", "an array of bool", imp_bool_type, BOOL);
ARRAY(imp_texts_type, IMP_TYPE_ARRAY, "text[]", "an array of text", imp_text_type, TEXT);

const imp_datatype *imp_builtin_type(uint32_t id)
{
    static const imp_datatype *const types[IMP_BUILTIN_TYPE_COUNT] = {
        IMP_INT,         IMP_REAL,        IMP_BOOL,         IMP_TEXT,         &imp_byte_type,
        &imp_int16_type, &imp_int32_type, &imp_real32_type, &imp_uint16_type, &imp_uint32_type,
        &int_array,      &real_array,     &bool_array,      IMP_TEXTS,        &byte_array,
        &int16_array,    &int32_array,    &real32_array};
    size_t at = 0;
    while (types[at]->id != id)
        at++;
    return types[at];
}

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
    case IMP_TYPE_RECORD:
    case IMP_TYPE_ARRAY:
    case IMP_TYPE_MAP:
    case IMP_TYPE_LIST:
    case IMP_TYPE_LAST:
        break;
    }
    return IMP_NO_TYPE;
}

const char *imp_type_name(imp_type type)
{
    static const char *const others[] = {[IMP_TYPE_NONE] = "nothing",
                                         [IMP_TYPE_RECORD] = "record",
                                         [IMP_TYPE_ARRAY] = "array",
                                         [IMP_TYPE_MAP] = "map",
                                         [IMP_TYPE_LIST] = "list"};
    if (imp_datatype_of(type))
        return imp_datatype_of(type)->name;
    if (imp_is_host_type(type))
        return imp_is_host_array(type) ? "struct[]" : "struct";
    return (uint32_t)type <= IMP_TYPE_LIST ? others[type] : "unknown";
}

imp_type imp_lending_type(const imp_datatype *type)
{
    if (imp_is_simple(type) || type->is_hosts)
        return type->public_type;
    const imp_datatype *record = imp_is_array(type) ? type->element : type;
    if (!imp_is_plain_record(record))
        return IMP_TYPE_NONE;
    return record == type ? IMP_TYPE_PLAIN(record->size)
                          : IMP_TYPE_ARRAY_OF(IMP_TYPE_PLAIN(record->size));
}
