/* Invariants of libimp's own: no input, and no wrong call by a host, can break one. They are
 * checked in a build with -Dassertions=true, and otherwise only compiled. */
#ifndef IMP_BASE_SUPPORT_ASSERTIONS_H
#define IMP_BASE_SUPPORT_ASSERTIONS_H

#ifdef IMP_ASSERTIONS

#include <stdio.h>
#include <stdlib.h>

#define IMP_ASSERTIONS_ARE_ON 1
#define IMP_BROKEN(what) ((void)fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, what), abort())

#else

#define IMP_ASSERTIONS_ARE_ON 0
#define IMP_BROKEN(what) __builtin_trap()

#endif

#define IMP_ASSERT(condition)                                                                      \
    (IMP_ASSERTIONS_ARE_ON && !(condition) ? IMP_BROKEN("assertion failed: " #condition) : (void)0)

/* After a switch that names every value, for one. A release traps here too, which costs nothing. */
#define IMP_UNREACHABLE() IMP_BROKEN("unreachable code was reached")

#endif
