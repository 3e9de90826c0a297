#include "base/semantics/values.h"

#include "base/support/float_mode.h"

const char *imp_describe_value(const imp_value *value)
{
    const imp_datatype *type = imp_type_of_value(value);
    static const char *const others[] = {[IMP_TYPE_NONE] = "nothing",
                                         [IMP_TYPE_RECORD] = "a record",
                                         [IMP_TYPE_ARRAY] = "an array of another type",
                                         [IMP_TYPE_MAP] = "a map",
                                         [IMP_TYPE_LIST] = "a list"};
    if (type)
        return type->description;
    if (imp_is_host_type(value->type))
        return imp_is_host_array(value->type) ? "an array of structs of another type or size"
                                              : "a struct of another type or size";
    return (uint32_t)value->type <= IMP_TYPE_LIST ? others[value->type] : "an unknown type";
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
    const bool is_array = imp_is_array(imp_datatype_of(type)) || imp_is_host_array(type);
    return (imp_value){is_array ? type : IMP_TYPE_NONE, false, {.elements = elements}, length};
}

imp_value imp_value_const_array(imp_type type, const void *elements, size_t length)
{
    imp_value value = imp_value_array(type, (void *)elements, length);
    value.is_read_only = true;
    return value;
}

imp_value imp_value_struct(imp_type type, void *address)
{
    const bool is_struct = imp_is_host_type(type) && !imp_is_host_array(type);
    return (imp_value){.type = is_struct ? type : IMP_TYPE_NONE, .as.elements = address};
}

imp_value imp_value_list(const imp_value *items, size_t count)
{
    return (imp_value){.type = IMP_TYPE_LIST, .as.elements = (void *)items, .length = count};
}

imp_value imp_value_in_memory(const imp_datatype *type, const void *address)
{
    if (imp_is_record(type))
        return imp_value_of_slot(type, imp_address_to_slot(address), 0);
    if (imp_is_view(type))
        return imp_value_of_slots(type, address);
    /* Widening a real32 depends on the mode, if it is tiny or a signalling NaN. */
    const bool switched = imp_use_default_float_mode();
    const int64_t slot = imp_pin(imp_load_element(type->kind, address, imp_pin(0)));
    imp_restore_float_mode(switched);
    return imp_value_of_slot(type->promoted, slot, 0);
}
