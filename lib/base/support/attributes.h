/* What the library asks of gcc and clang beyond C11. */
#ifndef IMP_BASE_SUPPORT_ATTRIBUTES_H
#define IMP_BASE_SUPPORT_ATTRIBUTES_H

#define IMP_PRINTF(format_index, first_index)                                                      \
    __attribute__((format(printf, format_index, first_index)))
#define IMP_COLD __attribute__((cold, noinline))
#define IMP_MUST_USE __attribute__((warn_unused_result))
#define IMP_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

/* Keeps a function's locals out of the stack frame of a recursive caller. */
#define IMP_NOINLINE __attribute__((noinline))

/* For a function that is written once, and compiled for each constant that it is called with. */
#define IMP_ALWAYS_INLINE static inline __attribute__((always_inline))

#define IMP_COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
