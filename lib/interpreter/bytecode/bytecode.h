/* Register code. A register is a slot of the function's frame; temporaries follow the variables. */
#ifndef IMP_INTERPRETER_BYTECODE_BYTECODE_H
#define IMP_INTERPRETER_BYTECODE_BYTECODE_H

#include "base/options/options.h"
#include "front/ast/ast.h"
#include "runtime/core/abi.h"

/* Each instruction with its listing, which is also its meaning. There $a $b $c are registers, #b #c
 * numbers and @b @c jumps. The constant is $k an int, $r a real or $s a string; $f is a function
 * $v a `var` and $t a type. $m is the call of a built-in function, with its arguments in $b and $c,
 * and $n is only its name. A composite value takes as many registers as it has slots, and *($b +
 * #c) is what lies at an address. A `for` has its step in $b and its last value after that. */
/* clang-format off */
#define IMP_OPCODES(X)                                                                             \
    X(MOVE,                "$a := $b")                                                             \
    X(LOAD,                "$a := $k")                                                             \
    X(LOAD_REAL,           "$a := $r")                                                             \
    X(LOAD_TEXT,           "$a := $s")                                                             \
    X(LOAD_VAR,            "$a := $v")                                                             \
    X(STORE_VAR,           "$v := $a")                                                             \
    X(VIEW_VAR,            "$a := the array $v")                                                   \
    X(ADDRESS_VAR,         "$a := the address of $v")                                              \
    X(ADDRESS,             "$a := the address of $b + #c")                                         \
    X(OFFSET,              "$a := $b + #c as an address")                                          \
    X(ELEMENT,             "$a := the address of $b[$c]")                                          \
    X(FETCH,               "$a := *($b + #c)")                                                     \
    X(FETCH_VIEW,          "$a := *($b + #c) as $t")                                               \
    X(PUT,                 "*($b + #c) := $a")                                                     \
    X(CLEAR,               "clear #b registers from $a")                                           \
    X(ADD,                 "$a := $b + $c")                                                        \
    X(SUBTRACT,            "$a := $b - $c")                                                        \
    X(MULTIPLY,            "$a := $b * $c")                                                        \
    X(ADD_K,               "$a := $b + $k")                                                        \
    X(MULTIPLY_K,          "$a := $b * $k")                                                        \
    X(WRAP_ADD,            "$a := $b + $c unchecked")                                              \
    X(WRAP_SUBTRACT,       "$a := $b - $c unchecked")                                              \
    X(WRAP_MULTIPLY,       "$a := $b * $c unchecked")                                              \
    X(WRAP_ADD_K,          "$a := $b + $k unchecked")                                              \
    X(WRAP_MULTIPLY_K,     "$a := $b * $k unchecked")                                              \
    X(DIVIDE,              "$a := $b / $c")                                                        \
    X(REMAINDER,           "$a := $b % $c")                                                        \
    X(DIVIDE_K,            "$a := $b / $k")                                                        \
    X(REMAINDER_K,         "$a := $b % $k")                                                        \
    X(DIVIDE_POWER,        "$a := $b / $k by shifting")                                            \
    X(REMAINDER_POWER,     "$a := $b % $k by masking")                                             \
    X(BIT_AND,             "$a := $b & $c")                                                        \
    X(BIT_OR,              "$a := $b | $c")                                                        \
    X(BIT_XOR,             "$a := $b ~ $c")                                                        \
    X(SHIFT_LEFT,          "$a := $b << $c")                                                       \
    X(SHIFT_RIGHT,         "$a := $b >> $c")                                                       \
    X(SHIFT_UNSIGNED,      "$a := $b >>> $c")                                                      \
    X(BIT_AND_K,           "$a := $b & $k")                                                        \
    X(BIT_OR_K,            "$a := $b | $k")                                                        \
    X(BIT_XOR_K,           "$a := $b ~ $k")                                                        \
    X(SHIFT_LEFT_K,        "$a := $b << $k")                                                       \
    X(SHIFT_RIGHT_K,       "$a := $b >> $k")                                                       \
    X(SHIFT_UNSIGNED_K,    "$a := $b >>> $k")                                                      \
    X(MIN,                 "$a := min($b, $c)")                                                    \
    X(MAX,                 "$a := max($b, $c)")                                                    \
    X(REAL_ADD,            "$a := $b + $c as reals")                                               \
    X(REAL_SUBTRACT,       "$a := $b - $c as reals")                                               \
    X(REAL_MULTIPLY,       "$a := $b * $c as reals")                                               \
    X(REAL_DIVIDE,         "$a := $b / $c as reals")                                               \
    X(REAL_ADD_K,          "$a := $b + $r")                                                        \
    X(REAL_SUBTRACT_K,     "$a := $b - $r")                                                        \
    X(REAL_MULTIPLY_K,     "$a := $b * $r")                                                        \
    X(REAL_DIVIDE_K,       "$a := $b / $r")                                                        \
    X(REAL_NEGATE,         "$a := -$b as a real")                                                  \
    X(REAL_ABS,            "$a := abs($b) as a real")                                              \
    X(REAL_MIN,            "$a := min($b, $c) as reals")                                           \
    X(REAL_MAX,            "$a := max($b, $c) as reals")                                           \
    X(CALL_LIBM,           "$a := $m")                                                             \
    X(TO_REAL,             "$a := real($b)")                                                       \
    X(TO_INT,              "$a := int($b)")                                                        \
    X(JUMP,                "goto @c")                                                              \
    X(IF_EQUAL,            "if $a = $b goto @c")                                                   \
    X(IF_NOT_EQUAL,        "if $a <> $b goto @c")                                                  \
    X(IF_LESS,             "if $a < $b goto @c")                                                   \
    X(IF_LESS_EQUAL,       "if $a <= $b goto @c")                                                  \
    X(IF_EQUAL_K,          "if $a = $k goto @c")                                                   \
    X(IF_NOT_EQUAL_K,      "if $a <> $k goto @c")                                                  \
    X(IF_LESS_K,           "if $a < $k goto @c")                                                   \
    X(IF_LESS_EQUAL_K,     "if $a <= $k goto @c")                                                  \
    X(IF_GREATER_K,        "if $a > $k goto @c")                                                   \
    X(IF_GREATER_EQUAL_K,  "if $a >= $k goto @c")                                                  \
    X(IF_REAL_EQUAL,       "if $a = $b as reals goto @c")                                          \
    X(IF_REAL_LESS,        "if $a < $b as reals goto @c")                                          \
    X(IF_REAL_AT_MOST,     "if $a <= $b as reals goto @c")                                         \
    X(UNLESS_REAL_EQUAL,   "unless $a = $b as reals goto @c")                                      \
    X(UNLESS_REAL_LESS,    "unless $a < $b as reals goto @c")                                      \
    X(UNLESS_REAL_AT_MOST, "unless $a <= $b as reals goto @c")                                     \
    X(FOR_ENTER,           "if $a is past the last value for $b goto @c")                          \
    X(FOR_NEXT,            "$a += $b; unless past the last value goto @c")                         \
    X(FOR_NEXT_UP,         "$a += $b; unless above the last value goto @c")                        \
    X(FOR_NEXT_DOWN,       "$a += $b; unless below the last value goto @c")                        \
    X(CHECK,               "fail unless $a")                                                       \
    X(RECORD,              "set $a, and if it is new add variable #c to $b")                       \
    X(GET,                 "$a := $b[$c]")                                                         \
    X(SET,                 "$b[$c] := $a")                                                         \
    X(GET_BYTE,            "$a := $b[$c] of byte")                                                 \
    X(SET_BYTE,            "$b[$c] of byte := $a")                                                 \
    X(GET_INT16,           "$a := $b[$c] of int16")                                                \
    X(SET_INT16,           "$b[$c] of int16 := $a")                                                \
    X(GET_INT32,           "$a := $b[$c] of int32")                                                \
    X(SET_INT32,           "$b[$c] of int32 := $a")                                                \
    X(GET_REAL32,          "$a := $b[$c] of real32")                                               \
    X(SET_REAL32,          "$b[$c] of real32 := $a")                                               \
    IMP_SLOW_OPCODES(X)                                                                            \
    X(CALL,                "$a := call $f with its frame at $b")                                   \
    X(CALL_EXTERN,         "$a := call extern $f with its frame at $b")                            \
    X(RETURN,              "return $a")                                                            \
    X(LEAVE_CHUNK,         "go on in the chunk of the caller")                                     \
    X(LEAVE,               "go back to the host")                                                  \
    X(STEP,                "count a step")                                                         \
    X(POLL,                "now and then, look at the clock")                                     \
    X(HOT_SPOT,            "if hot, run native code and goto @b, or @c after a return")

/* These call the runtime, outside the dispatch loop. */
#define IMP_SLOW_OPCODES(X)                                                                        \
    X(SLICE,               "$a := the slice of $b at $c and the register after it")                \
    X(CALL_RUNTIME,        "$a := $n with its arguments from $a on")                               \
    X(NEW_ARRAY,           "$a := array($b)")                                                      \
    X(COPY_ARRAY,          "$a := copy of $a")                                                     \
    X(DUPLICATE,           "$a := copy of $a as $t")                                               \
    X(KEEP_TEXT,           "copy $a if its bytes are the host's")                                  \
    X(RELEASE,             "release $a")                                                           \
    X(RELEASE_AT,          "release *($b + #c) as $t")                                             \
    X(ERASE_AT,            "*($b + #c) := the zero of $t")                                         \
    X(FETCH_AS,            "$a := *($b + #c) as $t")                                               \
    X(PUT_AS,              "*($b + #c) := $a as $t")                                               \
    X(CHECK_RANGE,         "fail unless $a fits $t")                                               \
    X(READ,                "read $a")                                                              \
    X(READ_REAL,           "read the real $a")                                                     \
    X(PRINT,               "print $a")                                                             \
    X(WRITE,               "write $a")                                                             \
    X(WRITE_REAL,          "write the real $a")                                                    \
    X(WRITE_FIXED,         "write $a with $b places")                                              \
    X(WRITE_BOOL,          "write the bool $a")                                                    \
    X(WRITE_VIEW,          "write the text $a")                                                    \
    X(WRITE_TEXT,          "write $s")                                                             \
    X(WRITE_ARRAY,         "write the array $a")                                                   \
    X(WRITE_VALUE,         "write *$a as $t")                                                      \
    X(END_LINE,            "end the line")
/* clang-format on */

typedef enum imp_opcode {
#define IMP_OPCODE_NAME(name, listing) OP_##name,
    IMP_OPCODES(IMP_OPCODE_NAME)
#undef IMP_OPCODE_NAME
    IMP_OPCODE_COUNT
} imp_opcode;

typedef enum imp_slow_opcode {
#define IMP_OPCODE_NAME(name, listing) IMP_SLOW_##name = OP_##name,
    IMP_SLOW_OPCODES(IMP_OPCODE_NAME)
#undef IMP_OPCODE_NAME
} imp_slow_opcode;

_Static_assert(IMP_OPCODE_COUNT <= UINT8_MAX, "an opcode fits its byte");

static inline imp_site imp_site_for(imp_span span)
{
    return imp_site_of(span.start, span.end);
}

/* A jump counts instructions from its own. An instruction has all that its errors need, since the
 * tree may be gone. So `k` also holds the id of the variable's name for CHECK, whether GET_BYTE
 * reads a text, and whether an overflow is an error in DIVIDE or in a narrow SET. */
typedef struct imp_instruction {
    uint8_t opcode;
    uint8_t builtin; /* for $m and $n */
    int32_t a;
    int32_t b;
    int32_t c;
    int64_t k;
    imp_site site;
} imp_instruction;

typedef struct imp_routine {
    uint32_t start;
    uint32_t end;
    uint32_t frame_size; /* with the temporaries */
} imp_routine;

/* A place where native code can take over: a whole function, or a loop at the top of a round. */
typedef struct imp_hot_spot {
    const imp_function *function;
    const imp_node *loop; /* NULL for the function, and while the tree is packed */
    uint32_t loop_number; /* what finds it again then: see front/ast/packing.h */
    uint32_t weight : 31;
    bool is_loop : 1;
} imp_hot_spot;

/* Not while the tree is packed. */
static inline const imp_node *imp_hot_spot_node(const imp_hot_spot *spot)
{
    return spot->loop ? spot->loop : spot->function->node;
}

typedef struct imp_bytecode {
    const imp_ast *ast;
    IMP_VECTOR(imp_instruction) code;
    imp_routine *routines;              /* by function index */
    IMP_VECTOR(imp_hot_spot) hot_spots; /* the `a` of HOT_SPOT */
} imp_bytecode;

/* The AST must outlive the bytecode, but its nodes need not. Free it even after a failure. */
imp_status imp_bytecode_compile(imp_bytecode *bytecode, const imp_ast *ast,
                                const imp_settings *settings, bool has_hot_spots);
void imp_bytecode_free(imp_bytecode *bytecode);

#endif
