#include "random/values.h"

#include "random/reals.h"

#include <inttypes.h>
#include <string.h>

static const struct {
    const char *word;
    size_t element_size;
} types[] = {
    [IMP_TYPE_NONE] = {"nothing", 0},        [IMP_TYPE_INT] = {"int", 0},
    [IMP_TYPE_REAL] = {"real", 0},           [IMP_TYPE_BOOL] = {"bool", 0},
    [IMP_TYPE_TEXT] = {"text", 1},           [IMP_TYPE_INT_ARRAY] = {"int", 8},
    [IMP_TYPE_REAL_ARRAY] = {"real", 8},     [IMP_TYPE_BYTE_ARRAY] = {"byte", 1},
    [IMP_TYPE_INT16_ARRAY] = {"int16", 2},   [IMP_TYPE_INT32_ARRAY] = {"int32", 4},
    [IMP_TYPE_REAL32_ARRAY] = {"real32", 4},
};

bool is_among(imp_type type, type_set set)
{
    return (set >> type & 1) != 0;
}

const char *type_word(imp_type type)
{
    return types[type].word;
}

imp_type type_from_word(const char *word, bool is_array)
{
    imp_type type = is_array ? IMP_TYPE_INT_ARRAY : IMP_TYPE_INT;
    while (type < LENGTH_OF(types) && strcmp(types[type].word, word) != 0)
        type++;
    REQUIRE(type < LENGTH_OF(types));
    return type;
}

value int_value(int64_t integer)
{
    return (value){IMP_TYPE_INT, .integer = integer};
}

value real_value(double real)
{
    return (value){IMP_TYPE_REAL, .real = real};
}

value bool_value(bool truth)
{
    return (value){IMP_TYPE_BOOL, .integer = truth};
}

value text_value(const char *bytes, size_t length)
{
    return (value){IMP_TYPE_TEXT, .data = (char *)bytes, .length = length};
}

imp_type element_type(imp_type type)
{
    return is_among(type, REAL_ARRAYS) ? IMP_TYPE_REAL : IMP_TYPE_INT;
}

size_t element_size(imp_type type)
{
    return types[type].element_size;
}

value element_at(value array, size_t index)
{
    switch (array.type) {
    case IMP_TYPE_INT_ARRAY:
        return int_value(((const int64_t *)array.data)[index]);
    case IMP_TYPE_INT32_ARRAY:
        return int_value(((const int32_t *)array.data)[index]);
    case IMP_TYPE_INT16_ARRAY:
        return int_value(((const int16_t *)array.data)[index]);
    case IMP_TYPE_REAL_ARRAY:
        return real_value(((const double *)array.data)[index]);
    case IMP_TYPE_REAL32_ARRAY:
        return real_value(((const float *)array.data)[index]);
    default:
        return int_value(((const uint8_t *)array.data)[index]);
    }
}

void set_element(value array, size_t index, value element)
{
    switch (array.type) {
    case IMP_TYPE_INT_ARRAY:
        ((int64_t *)array.data)[index] = element.integer;
        break;
    case IMP_TYPE_INT32_ARRAY:
        ((uint32_t *)array.data)[index] = (uint32_t)element.integer;
        break;
    case IMP_TYPE_INT16_ARRAY:
        ((uint16_t *)array.data)[index] = (uint16_t)element.integer;
        break;
    case IMP_TYPE_REAL_ARRAY:
        ((double *)array.data)[index] = element.real;
        break;
    case IMP_TYPE_REAL32_ARRAY:
        ((float *)array.data)[index] = (float)element.real;
        break;
    default:
        ((uint8_t *)array.data)[index] = (uint8_t)element.integer;
    }
}

static void print_elements(FILE *out, value array)
{
    fputc('[', out);
    for (size_t i = 0; i < array.length; i++) {
        fputs(i > 0 ? ", " : "", out);
        print_value(out, element_at(array, i));
    }
    fputc(']', out);
}

void print_value(FILE *out, value v)
{
    if (v.type == IMP_TYPE_INT)
        fprintf(out, "%" PRId64, v.integer);
    else if (v.type == IMP_TYPE_REAL)
        print_real(out, v.real);
    else if (v.type == IMP_TYPE_BOOL)
        fputs(v.integer ? "true" : "false", out);
    else if (is_among(v.type, ARRAYS))
        print_elements(out, v);
    else if (v.length > 0)
        fwrite(v.data, 1, v.length, out);
}

imp_value to_library(value v)
{
    switch (v.type) {
    case IMP_TYPE_INT:
        return imp_value_int(v.integer);
    case IMP_TYPE_REAL:
        return imp_value_real(v.real);
    case IMP_TYPE_BOOL:
        return imp_value_bool(v.integer != 0);
    case IMP_TYPE_TEXT:
        return imp_value_text(v.data, v.length);
    default:
        return imp_value_array(v.type, v.data, v.length);
    }
}

value from_library(imp_value v)
{
    switch (v.type) {
    case IMP_TYPE_NONE:
        return (value){0};
    case IMP_TYPE_INT:
        return int_value(v.as.integer);
    case IMP_TYPE_REAL:
        return real_value(v.as.real);
    case IMP_TYPE_BOOL:
        return bool_value(v.as.boolean);
    case IMP_TYPE_TEXT:
        return text_value(v.as.text, v.length);
    default:
        return (value){v.type, .data = v.as.elements, .length = v.length};
    }
}
