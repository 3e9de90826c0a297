/* Equality and order, for two values of any one type. */
#ifndef IMP_RUNTIME_CORE_COMPARING_H
#define IMP_RUNTIME_CORE_COMPARING_H

#include "runtime/core/parts.h"

typedef enum imp_relation {
    IMP_FOR_EQUALITY, /* a NaN equals nothing, and maps are equal in any order */
    IMP_FOR_ORDER,    /* a NaN comes last, and maps tie */
} imp_relation;

/* Below 0, 0 or above 0; for equality, only 0 means anything. After a failure it is not 0. */
int64_t imp_compare_values(imp_machine *machine, imp_site site, imp_relation relation,
                           const imp_datatype *type, const void *a, const void *b);

static inline bool imp_real_sorts_before(double a, double b)
{
    return a < b || (b != b && a == a);
}

#endif
