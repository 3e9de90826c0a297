#include "base/support/values.h"

#include "base/support/float_mode.h"
#include "base/support/printer.h"
#include "base/support/real_text.h"

static const struct {
    const char *name;
    const char *description;
} words[IMP_TYPE_COUNT] = {
    [IMP_TYPE_NONE] = {"nothing", "nothing"},
    [IMP_TYPE_INT] = {"int", "an integer"},
    [IMP_TYPE_REAL] = {"real", "a real"},
    [IMP_TYPE_BOOL] = {"bool", "a bool"},
    [IMP_TYPE_TEXT] = {"text", "a text"},
    [IMP_TYPE_INT_ARRAY] = {"int[]", "an array"},
    [IMP_TYPE_REAL_ARRAY] = {"real[]", "an array of real"},
    [IMP_TYPE_BYTE_ARRAY] = {"byte[]", "an array of byte"},
    [IMP_TYPE_INT16_ARRAY] = {"int16[]", "an array of int16"},
    [IMP_TYPE_INT32_ARRAY] = {"int32[]", "an array of int32"},
    [IMP_TYPE_REAL32_ARRAY] = {"real32[]", "an array of real32"},
};

const char *imp_type_name(imp_type type)
{
    return (uint32_t)type < IMP_TYPE_COUNT ? words[type].name : "unknown";
}

const char *imp_describe_type(imp_type type)
{
    return (uint32_t)type < IMP_TYPE_COUNT ? words[type].description : "an unknown type";
}

int64_t imp_round_to_real(int64_t integer)
{
    const bool switched = imp_use_default_float_mode();
    const int64_t real = imp_pin(imp_real_to_slot((double)imp_pin(integer)));
    imp_restore_float_mode(switched);
    return real;
}

bool imp_real_to_int(int64_t real, int64_t *integer)
{
    const bool switched = imp_use_default_float_mode();
    const double pinned = imp_pinned_real(real);
    const bool fits = imp_real_fits_int(pinned);
    *integer = imp_pin(fits ? (int64_t)pinned : 0);
    imp_restore_float_mode(switched);
    return fits;
}

imp_value imp_value_int(int64_t integer)
{
    return (imp_value){.type = IMP_TYPE_INT, .as.integer = integer};
}

imp_value imp_value_real(double real)
{
    return (imp_value){.type = IMP_TYPE_REAL, .as.real = real};
}

imp_value imp_value_bool(bool boolean)
{
    return imp_value_of_slot(IMP_TYPE_BOOL, boolean, 0);
}

imp_value imp_value_text(const char *text, size_t length)
{
    return (imp_value){.type = IMP_TYPE_TEXT, .as.text = text, .length = length};
}

imp_value imp_value_array(imp_type type, void *elements, size_t length)
{
    return (imp_value){
        imp_is_array(type) ? type : IMP_TYPE_NONE, false, {.elements = elements}, length};
}

imp_value imp_value_const_array(imp_type type, const void *elements, size_t length)
{
    imp_value value = imp_value_array(type, (void *)elements, length);
    value.is_read_only = true;
    return value;
}

static void put_number(imp_printer *out, imp_type type, int64_t slot)
{
    char text[IMP_SHORTEST_REAL_SIZE];
    if (type == IMP_TYPE_REAL)
        imp_put_bytes(out, text, imp_write_shortest(imp_slot_to_real(slot), text));
    else
        imp_put_integer(out, slot);
}

/* Widening a real32 depends on the mode, if it is tiny or a signalling NaN. */
static int64_t element_of(const imp_value *array, size_t index)
{
    const bool switched = imp_use_default_float_mode();
    const int64_t slot =
        imp_pin(imp_load_element(array->type, array->as.elements, imp_pin((int64_t)index)));
    imp_restore_float_mode(switched);
    return slot;
}

static void put_array(imp_printer *out, const imp_value *array)
{
    imp_put(out, "[");
    for (size_t i = 0; i < array->length && !out->failed; i++) {
        imp_put(out, i > 0 ? ", " : "");
        put_number(out, imp_element_type(array->type), element_of(array, i));
    }
    imp_put(out, "]");
}

imp_status imp_value_render(imp_value value, imp_writer writer)
{
    if (!imp_is_type(value.type) || !imp_value_is_whole(&value))
        return IMP_MISUSE;
    imp_printer out;
    imp_printer_start(&out, writer);
    if (imp_is_array(value.type))
        put_array(&out, &value);
    else if (value.type == IMP_TYPE_TEXT)
        imp_put_bytes(&out, value.length > 0 ? value.as.text : "", value.length);
    else if (value.type == IMP_TYPE_BOOL)
        imp_put(&out, imp_value_is_true(&value) ? "true" : "false");
    else
        put_number(&out, value.type, value.as.integer);
    return imp_printer_finish(&out);
}
