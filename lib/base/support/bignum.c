#include "base/support/bignum.h"

#include "base/support/attributes.h"

enum {
    LIMB_BITS = 32,
    TENS_IN_A_LIMB = 9,
    BILLION = 1000 * 1000 * 1000,
};

static uint32_t limb_of(const imp_bignum *n, uint32_t index)
{
    return n && index < n->count ? n->limbs[index] : 0;
}

IMP_NOINLINE void imp_bignum_set(imp_bignum *n, uint64_t value)
{
    n->limbs[0] = (uint32_t)value;
    n->limbs[1] = (uint32_t)(value >> LIMB_BITS);
    n->count = n->limbs[1] > 0 ? 2 : value > 0;
}

IMP_NOINLINE void imp_bignum_scale(imp_bignum *n, uint32_t factor, uint32_t addend)
{
    uint64_t carry = addend;
    for (uint32_t i = 0; i < n->count; i++) {
        carry += (uint64_t)n->limbs[i] * factor;
        n->limbs[i] = (uint32_t)carry;
        carry >>= LIMB_BITS;
    }
    if (carry > 0)
        n->limbs[n->count++] = (uint32_t)carry;
}

IMP_NOINLINE void imp_bignum_raise(imp_bignum *n, int32_t twos, int32_t tens)
{
    for (; twos > 0; twos -= LIMB_BITS - 1)
        imp_bignum_scale(n, 1U << (twos < LIMB_BITS ? twos : LIMB_BITS - 1), 0);
    for (; tens >= TENS_IN_A_LIMB; tens -= TENS_IN_A_LIMB)
        imp_bignum_scale(n, BILLION, 0);
    for (; tens > 0; tens--)
        imp_bignum_scale(n, 10, 0);
}

/* From the top, until the lower limbs can no longer make up for the difference. */
IMP_NOINLINE int32_t imp_bignum_compare(const imp_bignum *a, const imp_bignum *more,
                                        const imp_bignum *b)
{
    uint32_t i = a->count > b->count ? a->count : b->count;
    i = more && more->count > i ? more->count : i;
    int64_t difference = 0;
    while (i > 0 && (difference == 0 || difference == -1)) {
        i--;
        difference = difference * ((int64_t)1 << LIMB_BITS) + limb_of(a, i) + limb_of(more, i) -
                     limb_of(b, i);
    }
    return (difference > 0) - (difference < 0);
}

IMP_NOINLINE uint32_t imp_bignum_divide(imp_bignum *n, const imp_bignum *divisor)
{
    uint32_t quotient = 0;
    for (; imp_bignum_compare(n, NULL, divisor) >= 0; quotient++) {
        uint64_t borrow = 0;
        for (uint32_t i = 0; i < n->count; i++) {
            const uint64_t difference = (uint64_t)n->limbs[i] - limb_of(divisor, i) - borrow;
            n->limbs[i] = (uint32_t)difference;
            borrow = difference >> LIMB_BITS & 1;
        }
        while (n->count > 0 && n->limbs[n->count - 1] == 0)
            n->count--;
    }
    return quotient;
}
