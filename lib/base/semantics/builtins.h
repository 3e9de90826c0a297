/* The built-in functions, each as one row of properties.
 *
 * One that only calls libm needs nothing but its row. One that only calls the runtime needs its row
 * and its function, imp_rt_NAME. The rest are inline: each pass has a case for them, in a switch
 * over imp_call_form that does not compile without it. */
#ifndef IMP_BASE_SEMANTICS_BUILTINS_H
#define IMP_BASE_SEMANTICS_BUILTINS_H

#include "base/semantics/types.h"

enum {
    IMP_MOST_BUILTIN_ARGUMENTS = 3
};

/* X(constant, name, number of arguments, further properties) */
/* clang-format off */
#define IMP_INLINE_BUILTINS(X)                                                                     \
    X(LEN,      len,      1, .result = IMP_INT, .is_reserved = true)                               \
    X(ARRAY,    array,    1, .is_reserved = true,                                                  \
                             .usage = "write array(n), or array(n, real) for another type")        \
    X(WRAP,     wrap,     1, .keeps_type = true)                                                   \
    X(IDENTITY, identity, 1, .keeps_type = true, .is_hidden = true) /* int(n), or real(x) */       \
    X(ABS,      abs,      1, .keeps_type = true)                                                   \
    X(MIN,      min,      2, .keeps_type = true,                                                   \
                             .usage = "write min(a, b), or min(a, min(b, c)) for more")            \
    X(MAX,      max,      2, .keeps_type = true,                                                   \
                             .usage = "write max(a, b), or max(a, max(b, c)) for more")            \
    X(INT,      int,      1, .result = IMP_INT)                                                    \
    X(REAL,     real,     1, .result = IMP_REAL)                                                   \
    X(FIXED,    fixed,    2, IMP_SIGNATURE(IMP_TEXT, IMP_REAL, IMP_INT),                           \
                             .usage = "write fixed(x, places)")                                    \
    X(SLICE,    slice,    3, IMP_SIGNATURE(IMP_TEXT, IMP_TEXT, IMP_INT, IMP_INT),                  \
                             .usage = "write slice(t, start, count)")

/* Each gives an int, a real or a bool. None may have an effect, since a `const` can call it. */
#define IMP_RUNTIME_BUILTINS(X)                                                                    \
    X(FIND,     find,     2, IMP_SIGNATURE(IMP_INT, IMP_TEXT, IMP_TEXT), .never_fails = true,      \
                             .usage = "write find(t, part)")                                       \
    X(COMPARE,  compare,  2, IMP_SIGNATURE(IMP_INT, IMP_TEXT, IMP_TEXT), .never_fails = true,      \
                             .is_hidden = true) /* compares with 0 as the texts do */

/* Each takes one real or two, and gives one. */
#define IMP_LIBM_BUILTINS(X)                                                                       \
    X(SQRT,     sqrt,     1, .is_exact = true, .intrinsic = "llvm.sqrt")                           \
    X(FLOOR,    floor,    1, .is_exact = true, .intrinsic = "llvm.floor", .on_real32 = "floorf")   \
    X(CEIL,     ceil,     1, .is_exact = true, .intrinsic = "llvm.ceil", .on_real32 = "ceilf")     \
    X(ROUND,    round,    1, .is_exact = true, .intrinsic = "llvm.round", .on_real32 = "roundf",   \
                             .usage = "write round(x), or print fixed(x, places)")                 \
    X(FMOD,     fmod,     2, .is_exact = true, .is_hidden = true) /* % on reals */                 \
    X(POW,      pow,      2, )                                                                     \
    X(ATAN2,    atan2,    2, )                                                                     \
    X(EXP,      exp,      1, )                                                                     \
    X(LOG,      log,      1, .usage = "write log(x), or log(x) / log(base)")                       \
    X(SIN,      sin,      1, )                                                                     \
    X(COS,      cos,      1, )                                                                     \
    X(TAN,      tan,      1, )

#define IMP_SIGNATURE(its_result, ...) .result = (its_result), .parameters = {__VA_ARGS__}

#define IMP_MEMBER(constant, ...) IMP_BUILTIN_##constant,
typedef enum imp_builtin {
    IMP_BUILTIN_NONE,
    IMP_INLINE_BUILTINS(IMP_MEMBER) IMP_RUNTIME_BUILTINS(IMP_MEMBER) IMP_LIBM_BUILTINS(IMP_MEMBER)
    IMP_BUILTIN_COUNT
} imp_builtin;
#undef IMP_MEMBER

/* How a call is carried out. */
#define IMP_MEMBER(constant, ...) IMP_FORM_##constant,
typedef enum imp_call_form {
    IMP_FORM_FUNCTION, /* of the program's own, or an extern */
    IMP_FORM_RUNTIME,
    IMP_FORM_LIBM,
    IMP_INLINE_BUILTINS(IMP_MEMBER)
} imp_call_form;
#undef IMP_MEMBER
/* clang-format on */

typedef struct imp_builtin_info {
    const char *name;
    imp_call_form form;
    uint32_t arity;
    const imp_datatype *result; /* these two are IMP_NO_TYPE where the arguments decide */
    const imp_datatype *parameters[IMP_MOST_BUILTIN_ARGUMENTS];
    const char *usage; /* the help for a wrong number of arguments; may be NULL */
    bool keeps_type;   /* it gives an int for ints, and otherwise a real */
    bool is_reserved;  /* no function of a program may take its name */
    bool is_hidden;    /* the compiler uses it, and no program can name it */
    bool never_fails;  /* of the runtime, except at a limit; so an unused call can be dropped */
    /* Of libm */
    bool is_exact;         /* its result is exactly defined, and so the same in every libm */
    const char *intrinsic; /* LLVM's, if that may stand for it */
    const char *on_real32; /* what LLVM may then call in its place */
} imp_builtin_info;

extern const imp_builtin_info imp_builtins[IMP_BUILTIN_COUNT];

/* IMP_BUILTIN_NONE if a program can call none by this name. */
imp_builtin imp_builtin_named(const char *name);

#endif
