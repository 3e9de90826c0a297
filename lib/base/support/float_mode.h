/* The processor's floating-point mode: its rounding, its traps, and whether it flushes tiny numbers
 * to zero. A host may have changed any of them, but impx's reals and LLVM assume the default. So
 * whatever computes with reals switches to that, and back for each call into the host:
 *
 *     const bool switched = imp_use_default_float_mode();
 *     ...
 *     imp_restore_float_mode(switched);
 *
 * <fenv.h> would need libm. Objects have their own code for this, in llvm/object/float_mode.c. */
#ifndef IMP_BASE_SUPPORT_FLOAT_MODE_H
#define IMP_BASE_SUPPORT_FLOAT_MODE_H

#include "base/support/attributes.h"
#include "base/support/slots.h"

/* The content of the control register. Some of its bits only record what has happened. */
typedef uint64_t imp_float_mode;

#if defined(__x86_64__) /* MXCSR; the x87 unit serves only long double */

enum {
    IMP_DEFAULT_FLOAT_MODE = 0x1F80,
    IMP_FLOAT_STATUS_BITS = 0x3F,
};

static inline imp_float_mode imp_read_float_mode(void)
{
    uint32_t mode;
    __asm__ volatile("stmxcsr %0" : "=m"(mode));
    return mode;
}

static inline void imp_write_float_mode(imp_float_mode mode)
{
    const uint32_t bits = (uint32_t)mode;
    __asm__ volatile("ldmxcsr %0" : : "m"(bits) : "memory");
}

#elif defined(__aarch64__) /* FPCR */

enum {
    IMP_DEFAULT_FLOAT_MODE = 0,
    IMP_FLOAT_STATUS_BITS = 0,
};

static inline imp_float_mode imp_read_float_mode(void)
{
    imp_float_mode mode;
    __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
}

static inline void imp_write_float_mode(imp_float_mode mode)
{
    __asm__ volatile("msr fpcr, %0" : : "r"(mode) : "memory");
}

#else /* the mode is taken to be the default */

enum {
    IMP_DEFAULT_FLOAT_MODE = 0,
    IMP_FLOAT_STATUS_BITS = 0,
};

static inline imp_float_mode imp_read_float_mode(void)
{
    return IMP_DEFAULT_FLOAT_MODE;
}

static inline void imp_write_float_mode(imp_float_mode mode)
{
    (void)mode;
}

#endif

/* Sets the host's mode aside, for this thread. */
IMP_COLD void imp_replace_float_mode(imp_float_mode host_mode);

/* Each returns whether it has changed the mode. */
static inline bool imp_use_default_float_mode(void)
{
    const imp_float_mode mode = imp_read_float_mode();
    const bool differs = (mode & ~(imp_float_mode)IMP_FLOAT_STATUS_BITS) != IMP_DEFAULT_FLOAT_MODE;
    if (IMP_UNLIKELY(differs))
        imp_replace_float_mode(mode);
    return differs;
}

bool imp_use_host_float_mode(void);

IMP_COLD void imp_toggle_float_mode(void);

/* Undoes either of those two, given its result. */
static inline void imp_restore_float_mode(bool switched)
{
    if (IMP_UNLIKELY(switched))
        imp_toggle_float_mode();
}

/* A C compiler does not know that arithmetic depends on the mode, and may move it past a switch. It
 * cannot once the operands and the result have each gone through this. */
static inline int64_t imp_pin(int64_t slot)
{
    __asm__ volatile("" : "+r"(slot) : : "memory");
    return slot;
}

static inline double imp_pinned_real(int64_t slot)
{
    return imp_slot_to_real(imp_pin(slot));
}

#endif
