/* Between the host's values and the slots that a program keeps them in. */
#ifndef IMP_BASE_SEMANTICS_VALUES_H
#define IMP_BASE_SEMANTICS_VALUES_H

#include "base/semantics/types.h"

static inline const imp_datatype *imp_type_of_value(const imp_value *value)
{
    return imp_datatype_of(value->type);
}

/* Whether it can be read: a view may be NULL only if it is empty. */
static inline bool imp_value_is_whole(const imp_value *value)
{
    return !imp_is_view(imp_type_of_value(value)) ||
           value->length <= (value->as.elements ? (size_t)IMP_LONGEST_VIEW : 0);
}

/* Whether it is memory of the host's that is laid out as this array or record is. */
static inline bool imp_can_lend(const imp_value *value, const imp_datatype *type)
{
    if (value->type == IMP_TYPE_NONE || value->type != imp_lending_type(type))
        return false;
    if (imp_is_record(type))
        return value->as.elements != NULL;
    return value->length <= (value->as.elements ? (size_t)IMP_LONGEST_VIEW : 0);
}

/* These conversions take and give slots, and the same ones in any floating-point mode. */
int64_t imp_round_to_real(int64_t integer);

static inline int64_t imp_int_to_real(int64_t integer)
{
    const int64_t largest_exact = (int64_t)1 << 53;
    return integer >= -largest_exact && integer <= largest_exact ? imp_real_to_slot((double)integer)
                                                                 : imp_round_to_real(integer);
}

/* Rounds toward zero. False if no int can hold that. */
bool imp_real_to_int(int64_t real, int64_t *integer);

/* A host in another language may have left any byte there. */
static inline bool imp_value_is_true(const imp_value *value)
{
    return *(const unsigned char *)&value->as.boolean != 0;
}

/* The value's own type must convert to `type`. */
static inline void imp_value_to_slots(const imp_value *value, const imp_datatype *type,
                                      int64_t *slots)
{
    IMP_ASSERT(imp_converts_to(imp_type_of_value(value), type));
    if (value->type != type->public_type)
        slots[0] = imp_int_to_real(value->as.integer);
    else
        slots[0] = type == IMP_BOOL ? imp_value_is_true(value) : value->as.integer;
    if (imp_is_view(type))
        slots[IMP_LENGTH] = (int64_t)value->length;
    if (type == IMP_TEXT)
        slots[IMP_OWNER] = IMP_HOST_TEXT;
}

/* `length` counts only for a view. A record's slot is its address, and it has no length: the value
 * carries its descriptor there, so that it can be read with no program at hand. */
static inline imp_value imp_value_of_slot(const imp_datatype *type, int64_t slot, int64_t length)
{
    imp_value value = {type->public_type, false, {slot}, imp_is_view(type) ? (size_t)length : 0};
    if (type == IMP_BOOL)
        value.as.boolean = slot != 0;
    else if (type->public_type == IMP_TYPE_RECORD)
        value.length = (size_t)(uintptr_t)type;
    return value;
}

static inline imp_value imp_value_of_slots(const imp_datatype *type, const int64_t *slots)
{
    return imp_value_of_slot(type, slots[0], imp_is_view(type) ? slots[1] : 0);
}

/* Of a variable or a result, where a record lies in the slots themselves. */
static inline imp_value imp_value_held_in(const imp_datatype *type, const int64_t *slots)
{
    return imp_is_record(type) ? imp_value_of_slot(type, imp_address_to_slot(slots), 0)
                               : imp_value_of_slots(type, slots);
}

static inline const imp_datatype *imp_type_of_record(const imp_value *record)
{
    return imp_slot_to_address((int64_t)record->length);
}

/* Of a field, an element or a variable at this address. A bool there is a byte. */
imp_value imp_value_in_memory(const imp_datatype *type, const void *address);

/* For a message: "an integer". A host may have put any number in `type`. */
const char *imp_describe_value(const imp_value *value);

#endif
