/* A slot is the 64-bit unit of frames and of the `var`s. It holds an int, a real's bits, 0 or 1 for
 * a bool, an address or a length. */
#ifndef IMP_BASE_SUPPORT_SLOTS_H
#define IMP_BASE_SUPPORT_SLOTS_H

#include <imp/base.h>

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

#endif
