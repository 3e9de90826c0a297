/* The functions of libm that programs call. It is loaded when the first such program is checked, so
 * a host needs no -lm, and one that has no use for it pays no time or memory. */
#ifndef IMP_BASE_SUPPORT_LIBM_H
#define IMP_BASE_SUPPORT_LIBM_H

#include <imp/base.h>

/* The result of each up to fmod is exactly defined, and so the same in every libm. */
/* clang-format off */
#define IMP_LIBM_FUNCTIONS(X)                                                                      \
    X(SQRT, sqrt) X(FLOOR, floor) X(CEIL, ceil) X(ROUND, round) X(FMOD, fmod)                      \
    X(POW, pow) X(ATAN2, atan2) X(EXP, exp) X(LOG, log) X(SIN, sin) X(COS, cos) X(TAN, tan)
/* clang-format on */

typedef enum imp_libm_function {
#define IMP_LIBM_NAME(upper, lower) IMP_LIBM_##upper,
    IMP_LIBM_FUNCTIONS(IMP_LIBM_NAME)
#undef IMP_LIBM_NAME
    IMP_LIBM_COUNT
} imp_libm_function;

static inline bool imp_libm_is_exact(imp_libm_function function)
{
    return function <= IMP_LIBM_FMOD;
}

static inline bool imp_libm_takes_two(imp_libm_function function)
{
    return function >= IMP_LIBM_FMOD && function <= IMP_LIBM_ATAN2;
}

const char *imp_libm_name(imp_libm_function function);

/* The symbols that compiled code may name, given a bit for each function that it uses; NULL for an
 * index that it does not. LLVM rounds what was a real32 with floorf, ceilf or roundf. */
enum {
    IMP_LIBM_SYMBOL_COUNT = IMP_LIBM_COUNT + 3
};
const char *imp_libm_symbol(uint32_t uses, size_t index);

/* False if there is no libm to load. The two after it may be called once it has been true. */
bool imp_libm_load(void);
uintptr_t imp_libm_address(const char *name);
/* `second` counts only for a function that takes two. */
double imp_libm_call(imp_libm_function function, double first, double second);

#endif
