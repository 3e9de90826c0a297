/* Between the host's values and the slots that a program keeps them in. */
#ifndef IMP_BASE_SUPPORT_VALUES_H
#define IMP_BASE_SUPPORT_VALUES_H

#include "base/support/types.h"

/* Whether a value of a known type can be read: a view may be NULL only if it is empty. */
static inline bool imp_value_is_whole(const imp_value *value)
{
    return !imp_is_view(value->type) ||
           value->length <= (value->as.elements ? (size_t)IMP_LONGEST_VIEW : 0);
}

static inline bool imp_is_type(imp_type type)
{
    return type != IMP_TYPE_NONE && (uint32_t)type < IMP_TYPE_COUNT;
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
static inline void imp_value_to_slots(const imp_value *value, imp_type type, int64_t *slots)
{
    if (value->type != type)
        slots[0] = imp_int_to_real(value->as.integer);
    else
        slots[0] = type == IMP_TYPE_BOOL ? imp_value_is_true(value) : value->as.integer;
    if (imp_is_view(type))
        slots[1] = (int64_t)value->length;
}

/* `length` counts only for a view. */
static inline imp_value imp_value_of_slot(imp_type type, int64_t slot, int64_t length)
{
    imp_value value = {type, false, {slot}, imp_is_view(type) ? (size_t)length : 0};
    if (type == IMP_TYPE_BOOL)
        value.as.boolean = slot != 0;
    return value;
}

static inline imp_value imp_value_of_slots(imp_type type, const int64_t *slots)
{
    return imp_value_of_slot(type, slots[0], imp_is_view(type) ? slots[1] : 0);
}

/* For a message: "an integer", "an array of byte". */
const char *imp_describe_type(imp_type type);

#endif
