#include "base/semantics/builtins.h"

#include <string.h>

const imp_datatype imp_patterns[IMP_PATTERN_COUNT];

#define ROW(its_form, constant, name, its_arity, ...)                                              \
    [IMP_BUILTIN_##constant] = {#name, its_form, .arity = (its_arity), __VA_ARGS__},
#define INLINE(constant, ...) ROW(IMP_FORM_##constant, constant, __VA_ARGS__)
#define RUNTIME(...) ROW(IMP_FORM_RUNTIME, __VA_ARGS__)
#define LIBM(constant, name, arity, ...)                                                           \
    ROW(IMP_FORM_LIBM, constant, name, arity, IMP_SIGNATURE(IMP_REAL, IMP_REAL, IMP_REAL),         \
        __VA_ARGS__)

#define FITS(constant, name, arity, ...)                                                           \
    _Static_assert((arity) <= IMP_MOST_BUILTIN_ARGUMENTS, #name " has too many arguments");
#define FITS_LIBM(constant, name, arity, ...)                                                      \
    _Static_assert((arity) == 1 || (arity) == 2, #name " must take one real or two");

/* clang-format off */
IMP_INLINE_BUILTINS(FITS)
IMP_RUNTIME_BUILTINS(FITS)
IMP_LIBM_BUILTINS(FITS_LIBM)

const imp_builtin_info imp_builtins[IMP_BUILTIN_COUNT] = {
    [IMP_BUILTIN_NONE] = {.form = IMP_FORM_FUNCTION, .is_hidden = true},
    IMP_INLINE_BUILTINS(INLINE)
    IMP_RUNTIME_BUILTINS(RUNTIME)
    IMP_LIBM_BUILTINS(LIBM)
};
/* clang-format on */

/* Unrolled, most rows cost one comparison with a constant letter. */
imp_builtin imp_next_builtin_named(const char *name, imp_builtin previous)
{
#pragma GCC unroll 255
    for (uint32_t builtin = IMP_BUILTIN_NONE + 1; builtin < IMP_BUILTIN_COUNT; builtin++) {
        const char *spelling = imp_spelling_of(&imp_builtins[builtin]);
        if (name[0] == spelling[0] && builtin > previous && !imp_builtins[builtin].is_hidden &&
            strcmp(name, spelling) == 0)
            return (imp_builtin)builtin;
    }
    return IMP_BUILTIN_NONE;
}
