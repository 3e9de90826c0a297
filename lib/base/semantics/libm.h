/* The functions of libm that programs call. It is loaded when the first such program is checked, so
 * a host needs no -lm, and one that has no use for it pays no time or memory. */
#ifndef IMP_BASE_SEMANTICS_LIBM_H
#define IMP_BASE_SEMANTICS_LIBM_H

#include "base/semantics/builtins.h"

/* False if there is no libm to load. The two after it may be called once it has been true. */
bool imp_libm_load(void);
uintptr_t imp_libm_address(const char *name);
/* `second` counts only for a function that takes two. */
double imp_libm_call(imp_builtin function, double first, double second);

#endif
