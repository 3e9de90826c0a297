/* The built-in functions, each as one row of properties.
 *
 * One that only calls libm needs nothing but its row. One that only calls the runtime needs its row
 * and its function, imp_rt_NAME. The rest are inline: each pass has a case for them, in a switch
 * over imp_call_form that does not compile without it.
 *
 * Rows may share a spelling. A call gets the one that fits its first argument and their number. */
#ifndef IMP_BASE_SEMANTICS_BUILTINS_H
#define IMP_BASE_SEMANTICS_BUILTINS_H

#include "base/semantics/types.h"

enum {
    IMP_MOST_BUILTIN_ARGUMENTS = 4
};

/* X(constant, name, number of arguments, further properties) */
/* clang-format off */
#define IMP_INLINE_BUILTINS(X)                                                                     \
    X(LEN,       len,       1, IMP_RELEASED, .result = IMP_INT, .is_reserved = true)               \
    X(ARRAY,     array,     1, IMP_RELEASED, .is_reserved = true,                                  \
                               .usage = "write array(n), or array(n, real) for another type")      \
    X(WRAP,      wrap,      1, IMP_RELEASED, .keeps_type = true)                                   \
    X(IDENTITY,  identity,  1, .keeps_type = true, .is_hidden = true) /* int(n), or real(x) */     \
    X(ABS,       abs,       1, IMP_RELEASED, .keeps_type = true)                                   \
    X(MIN,       min,       2, IMP_RELEASED, .keeps_type = true,                                   \
                               .usage = "write min(a, b), or min(a, min(b, c)) for more")          \
    X(MAX,       max,       2, IMP_RELEASED, .keeps_type = true,                                   \
                               .usage = "write max(a, b), or max(a, max(b, c)) for more")          \
    X(INT,       int,       1, IMP_RELEASED, .result = IMP_INT)                                    \
    X(REAL,      real,      1, IMP_RELEASED, .result = IMP_REAL)                                   \
    X(FIXED,     fixed,     2, IMP_RELEASED, IMP_SIGNATURE(IMP_TEXT, IMP_REAL, IMP_INT),           \
                               .usage = "write fixed(x, places)") /* as an item of `print` */      \
    X(SLICE,     slice,     3, IMP_RELEASED, IMP_SIGNATURE(IMP_TEXT, IMP_TEXT, IMP_INT, IMP_INT),  \
                               .usage = "write slice(t, start, count)")                            \
    X(CONSTRUCT, construct, 0, .is_hidden = true) /* a record, from its fields */                  \
    X(ZERO,      zero,      0, .is_hidden = true) /* the zero value of a composite type */

#define IMP_TEXT_BUILTINS(X)                                                                       \
    X(FIND,        find,        2, IMP_SIGNATURE(IMP_INT, IMP_TEXT, IMP_TEXT), IMP_RELEASED,       \
      .never_fails = true, .usage = "write find(t, part), or find(t, part, start)")                \
    X(FIND_FROM,   find_from,   3, IMP_SIGNATURE(IMP_INT, IMP_TEXT, IMP_TEXT, IMP_INT),            \
      .spelling = "find")                                                                          \
    X(STARTS_WITH, starts_with, 2, IMP_SIGNATURE(IMP_BOOL, IMP_TEXT, IMP_TEXT))                    \
    X(ENDS_WITH,   ends_with,   2, IMP_SIGNATURE(IMP_BOOL, IMP_TEXT, IMP_TEXT))                    \
    X(TRIM,        trim,        1, IMP_SIGNATURE(IMP_TEXT, IMP_TEXT))                              \
    X(LOWER,       lower,       1, IMP_SIGNATURE(IMP_TEXT, IMP_TEXT))                              \
    X(UPPER,       upper,       1, IMP_SIGNATURE(IMP_TEXT, IMP_TEXT))                              \
    X(REPLACE,     replace,     3, IMP_SIGNATURE(IMP_TEXT, IMP_TEXT, IMP_TEXT, IMP_TEXT),          \
      .usage = "write replace(t, old, new)")                                                       \
    X(REPEAT,      repeat,      2, IMP_SIGNATURE(IMP_TEXT, IMP_TEXT, IMP_INT),                     \
      .usage = "write repeat(t, count)")                                                           \
    X(PAD_LEFT,    pad_left,    2, IMP_SIGNATURE(IMP_TEXT, IMP_TEXT, IMP_INT),                     \
      .usage = "write pad_left(t, width)")                                                         \
    X(PAD_RIGHT,   pad_right,   2, IMP_SIGNATURE(IMP_TEXT, IMP_TEXT, IMP_INT),                     \
      .usage = "write pad_right(t, width)")                                                        \
    X(SPLIT,       split,       1, IMP_SIGNATURE(IMP_TEXTS, IMP_TEXT),                             \
      .usage = "write split(t), or split(t, separator)")                                           \
    X(SPLIT_AT,    split_at,    2, IMP_SIGNATURE(IMP_TEXTS, IMP_TEXT, IMP_TEXT),                   \
      .spelling = "split")                                                                         \
    X(JOIN,        join,        2, IMP_SIGNATURE(IMP_TEXT, IMP_TEXTS, IMP_TEXT),                   \
      .usage = "write join(a, separator)")                                                         \
    X(TEXT,        text,        1, IMP_SIGNATURE(IMP_TEXT, IMP_ANY_VALUE))                         \
    X(FIXED_TEXT,  fixed_text,  2, IMP_SIGNATURE(IMP_TEXT, IMP_REAL, IMP_INT), .spelling = "fixed")\
    X(CHAR,        char,        1, IMP_SIGNATURE(IMP_TEXT, IMP_INT))                               \
    X(PARSE_INT,   parse_int,   1, IMP_SIGNATURE(IMP_INT, IMP_TEXT), .spelling = "int")            \
    X(PARSE_REAL,  parse_real,  1, IMP_SIGNATURE(IMP_REAL, IMP_TEXT), .spelling = "real")          \
    X(IS_INT,      is_int,      1, IMP_SIGNATURE(IMP_BOOL, IMP_TEXT))                              \
    X(IS_REAL,     is_real,     1, IMP_SIGNATURE(IMP_BOOL, IMP_TEXT))                              \
    X(READ_LINE,   read_line,   0, .result = IMP_TEXT, .effect = IMP_READS_INPUT)                  \
    X(AT_END,      at_end,      0, .result = IMP_BOOL, .effect = IMP_READS_INPUT)                  \
    X(FAIL,        fail,        1, IMP_SIGNATURE(IMP_NO_TYPE, IMP_TEXT), .effect = IMP_ENDS_RUN,   \
      .usage = "write fail(message)")

#define IMP_CONTAINER_BUILTINS(X)                                                                  \
    X(PUSH,       push,       2, IMP_SIGNATURE(IMP_NO_TYPE, IMP_ANY_ARRAY, IMP_ITS_ELEMENT),       \
      .effect = IMP_RESIZES, .element_use = IMP_STORES_ELEMENT, .adds_keys = true,                 \
      .usage = "write push(a, x)")                                                                 \
    X(INSERT,     insert,     3,                                                                   \
      IMP_SIGNATURE(IMP_NO_TYPE, IMP_ANY_ARRAY, IMP_INT, IMP_ITS_ELEMENT),                         \
      .effect = IMP_RESIZES, .element_use = IMP_STORES_ELEMENT, .usage = "write insert(a, i, x)")  \
    X(POP,        pop,        1, IMP_SIGNATURE(IMP_ITS_ELEMENT, IMP_ANY_ARRAY),                    \
      .effect = IMP_RESIZES, .element_use = IMP_TAKES_ELEMENT,                                     \
      .usage = "write pop(a) for the last element, or remove(a, i) for another")                   \
    X(REMOVE,     remove,     2, IMP_SIGNATURE(IMP_ITS_ELEMENT, IMP_ANY_ARRAY, IMP_INT),           \
      .effect = IMP_RESIZES, .element_use = IMP_TAKES_ELEMENT,                                     \
      .usage = "write remove(a, i), or remove(m, key)")                                            \
    X(RESIZE,     resize,     2, IMP_SIGNATURE(IMP_NO_TYPE, IMP_ANY_ARRAY, IMP_INT),               \
      .effect = IMP_RESIZES, .usage = "write resize(a, n)")                                        \
    X(CLEAR,      clear,      1, IMP_SIGNATURE(IMP_NO_TYPE, IMP_ANY_ARRAY), .effect = IMP_RESIZES) \
    X(SORT,       sort,       1, IMP_SIGNATURE(IMP_NO_TYPE, IMP_ANY_ARRAY), .effect = IMP_REORDERS,\
      .usage = "write sort(a); records are ordered by their fields, so put the key first")         \
    X(REVERSE,    reverse,    1, IMP_SIGNATURE(IMP_NO_TYPE, IMP_ANY_ARRAY), .effect = IMP_REORDERS)\
    X(SUBARRAY,   subarray,   3, IMP_SIGNATURE(IMP_ITS_TYPE, IMP_ANY_ARRAY, IMP_INT, IMP_INT),     \
      .spelling = "slice")                                                                         \
    X(GET,        get,        3,                                                                   \
      IMP_SIGNATURE(IMP_ITS_ELEMENT, IMP_ANY_MAP, IMP_ITS_KEY, IMP_ITS_ELEMENT),                   \
      .element_use = IMP_COPIES_ELEMENT, .usage = "write get(m, key, otherwise)")                  \
    X(REMOVE_KEY, remove_key, 2, IMP_SIGNATURE(IMP_BOOL, IMP_ANY_MAP, IMP_ITS_KEY),                \
      .effect = IMP_RESIZES, .spelling = "remove")                                                 \
    X(CLEAR_MAP,  clear_map,  1, IMP_SIGNATURE(IMP_NO_TYPE, IMP_ANY_MAP), .effect = IMP_RESIZES,   \
      .spelling = "clear")                                                                         \
    X(KEYS,       keys,       1, IMP_SIGNATURE(IMP_ITS_KEYS, IMP_ANY_MAP))

/* What operators, indexes, loops and the host's strings come to. */
#define IMP_HIDDEN_BUILTINS(X)                                                                     \
    X(COMPARE,     compare,     2, IMP_HIDDEN(IMP_INT, IMP_TEXT, IMP_TEXT), .never_fails = true)   \
    X(APPEND,      append,      2, IMP_HIDDEN(IMP_TEXT, IMP_TEXT, IMP_TEXT), .takes_over = true)   \
    X(EQUAL,       equal,       2, IMP_HIDDEN(IMP_BOOL, IMP_ANY_VALUE, IMP_ITS_TYPE))              \
    X(UNEQUAL,     unequal,     2, IMP_HIDDEN(IMP_BOOL, IMP_ANY_VALUE, IMP_ITS_TYPE))              \
    X(HAS_PART,    has_part,    2, IMP_HIDDEN(IMP_BOOL, IMP_TEXT, IMP_TEXT))                       \
    X(HAS_ELEMENT, has_element, 2, IMP_HIDDEN(IMP_BOOL, IMP_ITS_ELEMENT, IMP_ANY_ARRAY))           \
    X(HAS_KEY,     has_key,     2, IMP_HIDDEN(IMP_BOOL, IMP_ITS_KEY, IMP_ANY_MAP))                 \
    X(LOOK_UP,     look_up,     2, IMP_HIDDEN(IMP_ITS_ELEMENT, IMP_ANY_MAP, IMP_ITS_KEY))          \
    X(ADD_KEY,     add_key,     2, IMP_HIDDEN(IMP_ITS_ELEMENT, IMP_ANY_MAP, IMP_ITS_KEY),          \
      .effect = IMP_RESIZES) /* these two give the address of m[k] */                              \
    X(NEXT_ENTRY,  next_entry,  2, IMP_HIDDEN(IMP_INT, IMP_ANY_MAP, IMP_INT))                      \
    X(KEY_AT,      key_at,      2, IMP_HIDDEN(IMP_ITS_KEY, IMP_ANY_MAP, IMP_INT))                  \
    X(C_STRING,    c_string,    3, IMP_HIDDEN(IMP_TEXT, IMP_ANY_VALUE, IMP_INT, IMP_INT))                \
    X(SET_C_STRING, set_c_string, 4,                                                               \
      IMP_HIDDEN(IMP_NO_TYPE, IMP_ANY_VALUE, IMP_INT, IMP_INT, IMP_TEXT), .effect = IMP_REORDERS)

#define IMP_RUNTIME_BUILTINS(X) IMP_TEXT_BUILTINS(X) IMP_CONTAINER_BUILTINS(X) IMP_HIDDEN_BUILTINS(X)

/* Each takes one real or two, and gives one. */
#define IMP_LIBM_BUILTINS(X)                                                                       \
    X(SQRT,  sqrt,  1, IMP_RELEASED, .is_exact = true, .intrinsic = "llvm.sqrt")                   \
    X(FLOOR, floor, 1, IMP_RELEASED, .is_exact = true, .intrinsic = "llvm.floor",                  \
                       .on_real32 = "floorf")                                                      \
    X(CEIL,  ceil,  1, IMP_RELEASED, .is_exact = true, .intrinsic = "llvm.ceil",                   \
                       .on_real32 = "ceilf")                                                       \
    X(ROUND, round, 1, IMP_RELEASED, .is_exact = true, .intrinsic = "llvm.round",                  \
                       .on_real32 = "roundf", .usage = "write round(x), or fixed(x, places)")      \
    X(FMOD,  fmod,  2, .is_exact = true, .is_hidden = true) /* % on reals */                       \
    X(POW,   pow,   2, IMP_RELEASED)                                                               \
    X(ATAN2, atan2, 2, IMP_RELEASED)                                                               \
    X(EXP,   exp,   1, IMP_RELEASED)                                                               \
    X(LOG,   log,   1, IMP_RELEASED, .usage = "write log(x), or log(x) / log(base)")               \
    X(SIN,   sin,   1, IMP_RELEASED)                                                               \
    X(COS,   cos,   1, IMP_RELEASED)                                                               \
    X(TAN,   tan,   1, IMP_RELEASED)                                                               \
    X(ASIN,  asin,  1, )                                                                           \
    X(ACOS,  acos,  1, )                                                                           \
    X(ATAN,  atan,  1, )                                                                           \
    X(SINH,  sinh,  1, )                                                                           \
    X(COSH,  cosh,  1, )                                                                           \
    X(TANH,  tanh,  1, )                                                                           \
    X(LOG2,  log2,  1, )                                                                           \
    X(LOG10, log10, 1, )                                                                           \
    X(HYPOT, hypot, 2, )

#define IMP_RELEASED .outranks_host = true
#define IMP_HIDDEN(...) IMP_SIGNATURE(__VA_ARGS__), .is_hidden = true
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

/* In a signature these stand for types. The argument of the first three decides the others. */
enum {
    IMP_PATTERN_COUNT = 7
};
extern const imp_datatype imp_patterns[IMP_PATTERN_COUNT];
#define IMP_ANY_VALUE (&imp_patterns[0])
#define IMP_ANY_ARRAY (&imp_patterns[1])
#define IMP_ANY_MAP (&imp_patterns[2])
#define IMP_ITS_TYPE (&imp_patterns[3])
#define IMP_ITS_ELEMENT (&imp_patterns[4])
#define IMP_ITS_KEY (&imp_patterns[5])
#define IMP_ITS_KEYS (&imp_patterns[6])

typedef enum imp_effect {
    IMP_NO_EFFECT,
    IMP_REORDERS, /* the elements of its first argument, or otherwise writes in place */
    IMP_RESIZES,  /* that argument, which the runtime gets by its address */
    IMP_READS_INPUT,
    IMP_ENDS_RUN,
} imp_effect;

/* The runtime never sees the value of an element. It gives an address, and the caller does this. */
typedef enum imp_element_use {
    IMP_NO_ELEMENT,
    IMP_STORES_ELEMENT, /* stores the last argument there */
    IMP_TAKES_ELEMENT,  /* moves the result from there */
    IMP_COPIES_ELEMENT, /* copies the result from there, or for NULL from the last argument */
} imp_element_use;

typedef struct imp_builtin_info {
    const char *name; /* in C, and unless it has a spelling also in impx */
    imp_call_form form;
    uint32_t arity;
    const imp_datatype *result; /* these two are IMP_NO_TYPE where the arguments decide */
    const imp_datatype *parameters[IMP_MOST_BUILTIN_ARGUMENTS];
    const char *spelling;
    const char *usage; /* the help for wrong arguments; may be NULL */
    imp_effect effect;
    imp_element_use element_use;
    bool outranks_host; /* a release had it, so the host's function hides it only as an extern */
    bool adds_keys;     /* that are missing on the way to its first argument */
    bool takes_over;    /* its first argument, which it need not copy then */

    bool keeps_type;  /* it gives an int for ints, and otherwise a real */
    bool is_reserved; /* no function of a program may take its name */
    bool is_hidden;   /* the compiler uses it, and no program can name it */
    bool never_fails; /* of the runtime, except at a limit; so an unused call can be dropped */
    /* Of libm */
    bool is_exact;         /* its result is exactly defined, and so the same in every libm */
    const char *intrinsic; /* LLVM's, if that may stand for it */
    const char *on_real32; /* what LLVM may then call in its place */
} imp_builtin_info;

extern const imp_builtin_info imp_builtins[IMP_BUILTIN_COUNT];

static inline const char *imp_spelling_of(const imp_builtin_info *info)
{
    return info->spelling ? info->spelling : info->name;
}

/* IMP_BUILTIN_NONE if a program can call no later row by this name. */
imp_builtin imp_next_builtin_named(const char *name, imp_builtin previous);

static inline imp_builtin imp_builtin_named(const char *name)
{
    return imp_next_builtin_named(name, IMP_BUILTIN_NONE);
}

static inline bool imp_is_subject(const imp_datatype *pattern)
{
    return pattern == IMP_ANY_VALUE || pattern == IMP_ANY_ARRAY || pattern == IMP_ANY_MAP;
}

static inline bool imp_changes_subject(const imp_builtin_info *info)
{
    return info->effect == IMP_REORDERS || info->effect == IMP_RESIZES;
}

/* How many of its arguments the runtime gets. */
static inline uint32_t imp_passed_count(const imp_builtin_info *info)
{
    return info->arity -
           (info->element_use == IMP_STORES_ELEMENT || info->element_use == IMP_COPIES_ELEMENT);
}

#endif
