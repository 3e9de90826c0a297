/* How the values of each type are stored. A slot is 64 bits: an int, a real's bits, or 0 or 1 for a
 * bool. A text or an array is a view, and takes two slots: its address, then its length. */
#ifndef IMP_BASE_SUPPORT_TYPES_H
#define IMP_BASE_SUPPORT_TYPES_H

#include <imp/value.h>

enum {
    IMP_TYPE_COUNT = IMP_TYPE_REAL32_ARRAY + 1
};

/* No view is longer, so its bytes can be counted whatever its elements are. */
#define IMP_LONGEST_VIEW (INT64_MAX / 8)

static inline bool imp_is_view(imp_type type)
{
    return type >= IMP_TYPE_TEXT;
}

static inline bool imp_is_array(imp_type type)
{
    return type >= IMP_TYPE_INT_ARRAY;
}

static inline uint32_t imp_slot_count(imp_type type)
{
    return imp_is_view(type) ? 2 : 1;
}

/* What reading an element of a view gives. */
static inline imp_type imp_element_type(imp_type view)
{
    return view == IMP_TYPE_REAL_ARRAY || view == IMP_TYPE_REAL32_ARRAY ? IMP_TYPE_REAL
                                                                        : IMP_TYPE_INT;
}

static inline uint32_t imp_element_size(imp_type view)
{
    if (view == IMP_TYPE_TEXT || view == IMP_TYPE_BYTE_ARRAY)
        return 1;
    if (view == IMP_TYPE_INT16_ARRAY)
        return 2;
    return view == IMP_TYPE_INT32_ARRAY || view == IMP_TYPE_REAL32_ARRAY ? 4 : 8;
}

/* Whether there are ints that its elements cannot hold. */
static inline bool imp_has_narrow_integers(imp_type view)
{
    return imp_element_type(view) == IMP_TYPE_INT && view != IMP_TYPE_INT_ARRAY;
}

static inline bool imp_converts_to(imp_type found, imp_type wanted)
{
    return found == wanted || (found == IMP_TYPE_INT && wanted == IMP_TYPE_REAL);
}

typedef union imp_real_bits {
    double real;
    int64_t slot;
} imp_real_bits;

static inline int64_t imp_real_to_slot(double real)
{
    return (imp_real_bits){.real = real}.slot;
}

static inline double imp_slot_to_real(int64_t slot)
{
    return (imp_real_bits){.slot = slot}.real;
}

static inline int64_t imp_address_to_slot(const void *address)
{
    return (int64_t)(intptr_t)address;
}

static inline void *imp_slot_to_address(int64_t slot)
{
    return (void *)(intptr_t)slot; /* NOLINT(performance-no-int-to-ptr) */
}

/* Whether int(real) exists. Nothing lies between the smallest int and the real below it. */
static inline bool imp_real_fits_int(double real)
{
    return real >= -0x1p63 && real < 0x1p63;
}

/* As a slot. */
static inline int64_t imp_load_element(imp_type view, const void *elements, int64_t index)
{
    switch (view) {
    case IMP_TYPE_INT_ARRAY:
        return ((const int64_t *)elements)[index];
    case IMP_TYPE_REAL_ARRAY:
        return imp_real_to_slot(((const double *)elements)[index]);
    case IMP_TYPE_INT16_ARRAY:
        return ((const int16_t *)elements)[index];
    case IMP_TYPE_INT32_ARRAY:
        return ((const int32_t *)elements)[index];
    case IMP_TYPE_REAL32_ARRAY:
        return imp_real_to_slot(((const float *)elements)[index]);
    default:
        return ((const uint8_t *)elements)[index];
    }
}

#endif
