/* The built-in functions, and what the operations on reals mean. */
#ifndef IMP_FRONT_AST_BUILTINS_H
#define IMP_FRONT_AST_BUILTINS_H

#include "base/support/libm.h"

#include <imp/ast.h>

typedef enum imp_builtin {
    IMP_BUILTIN_NONE,
    IMP_BUILTIN_LEN,
    IMP_BUILTIN_ARRAY,
    IMP_BUILTIN_WRAP, /* from here on, a function of the program may take the name */
    IMP_BUILTIN_ABS,
    IMP_BUILTIN_MIN,
    IMP_BUILTIN_MAX,
    IMP_BUILTIN_INT,
    IMP_BUILTIN_REAL,
    IMP_BUILTIN_FIXED,
    IMP_BUILTIN_SLICE,
    IMP_BUILTIN_FIND,
    IMP_BUILTIN_LIBM, /* plus an imp_libm_function */
    IMP_BUILTIN_COUNT = IMP_BUILTIN_LIBM + IMP_LIBM_COUNT,
} imp_builtin;

/* NULL for one that has no name in impx. */
const char *imp_builtin_name(imp_builtin builtin);
imp_builtin imp_builtin_named(const char *name);

/* Whether it is a built-in function that no function of a program may hide. */
bool imp_is_reserved_function(const char *name);

/* For any operator on reals. A unary one leaves `left` unused, and a comparison gives 0 or 1. */
int64_t imp_apply_to_reals(imp_operator operation, int64_t left, int64_t right);
/* For abs, min, max or one of libm. `second` counts only for those that take two. */
int64_t imp_call_on_reals(imp_builtin builtin, int64_t first, int64_t second);

#endif
