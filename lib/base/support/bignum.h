/* Natural numbers large enough to hold any real, or any decimal that is read as one, exactly. */
#ifndef IMP_BASE_SUPPORT_BIGNUM_H
#define IMP_BASE_SUPPORT_BIGNUM_H

#include <imp/base.h>

enum {
    IMP_BIGNUM_LIMBS = 128 /* 800 digits over 10^1124 take 3,740 bits, and then a shift or two */
};

typedef struct imp_bignum {
    uint32_t count;                   /* the highest of them is not 0 */
    uint32_t limbs[IMP_BIGNUM_LIMBS]; /* the lowest first */
} imp_bignum;

void imp_bignum_set(imp_bignum *n, uint64_t value);
/* n := n * factor + addend, for a factor above 0. */
void imp_bignum_scale(imp_bignum *n, uint32_t factor, uint32_t addend);
/* n := n * 2^twos * 10^tens, where a negative power counts as 0. */
void imp_bignum_raise(imp_bignum *n, int32_t twos, int32_t tens);
/* -1, 0 or 1, as a + more compares with b. `more` may be NULL. */
int32_t imp_bignum_compare(const imp_bignum *a, const imp_bignum *more, const imp_bignum *b);
/* Returns a quotient that is known to be small, and leaves the remainder in `n`. */
uint32_t imp_bignum_divide(imp_bignum *n, const imp_bignum *divisor);

#endif
