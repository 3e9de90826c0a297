#include "base/semantics/values.h"

#include "base/support/float_mode.h"
#include "base/support/printer.h"
#include "base/support/real_text.h"

const char *imp_describe_value(const imp_value *value)
{
    const imp_datatype *type = imp_type_of_value(value);
    return type || value->type == IMP_TYPE_NONE ? imp_describe_type(type) : "an unknown type";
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
    return imp_value_of_slot(IMP_BOOL, boolean, 0);
}

imp_value imp_value_text(const char *text, size_t length)
{
    return (imp_value){.type = IMP_TYPE_TEXT, .as.text = text, .length = length};
}

imp_value imp_value_array(imp_type type, void *elements, size_t length)
{
    return (imp_value){imp_is_array(imp_datatype_of(type)) ? type : IMP_TYPE_NONE,
                       false,
                       {.elements = elements},
                       length};
}

imp_value imp_value_const_array(imp_type type, const void *elements, size_t length)
{
    imp_value value = imp_value_array(type, (void *)elements, length);
    value.is_read_only = true;
    return value;
}

static void put_number(imp_printer *out, bool is_real, int64_t slot)
{
    char text[IMP_SHORTEST_REAL_SIZE];
    if (is_real)
        imp_put_bytes(out, text, imp_write_shortest(imp_slot_to_real(slot), text));
    else
        imp_put_integer(out, slot);
}

/* Widening a real32 depends on the mode, if it is tiny or a signalling NaN. */
static int64_t element_of(imp_type_kind kind, const void *elements, int64_t index)
{
    const bool switched = imp_use_default_float_mode();
    const int64_t slot = imp_pin(imp_load_element(kind, elements, imp_pin(index)));
    imp_restore_float_mode(switched);
    return slot;
}

static void put_array(imp_printer *out, imp_type_kind kind, const imp_value *array)
{
    imp_put(out, "[");
    for (size_t i = 0; i < array->length && !out->failed; i++) {
        imp_put(out, i > 0 ? ", " : "");
        put_number(out, imp_is_real_kind(kind), element_of(kind, array->as.elements, (int64_t)i));
    }
    imp_put(out, "]");
}

imp_status imp_value_render(imp_value value, imp_writer writer)
{
    const imp_datatype *type = imp_type_of_value(&value);
    if (!type || !imp_value_is_whole(&value))
        return IMP_MISUSE;
    imp_printer out;
    imp_printer_start(&out, writer);
    switch (type->kind) {
    case IMP_KIND_INT:
    case IMP_KIND_REAL:
        put_number(&out, type == IMP_REAL, value.as.integer);
        break;
    case IMP_KIND_BOOL:
        imp_put(&out, imp_value_is_true(&value) ? "true" : "false");
        break;
    case IMP_KIND_TEXT:
        imp_put_bytes(&out, value.length > 0 ? value.as.text : "", value.length);
        break;
    case IMP_KIND_ARRAY:
        put_array(&out, type->element->kind, &value);
        break;
    case IMP_NARROW_KINDS:
        IMP_UNREACHABLE();
    }
    return imp_printer_finish(&out);
}
