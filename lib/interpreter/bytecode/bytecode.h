/* Register code. A register is a slot of the function's frame; temporaries follow the variables. */
#ifndef IMP_INTERPRETER_BYTECODE_BYTECODE_H
#define IMP_INTERPRETER_BYTECODE_BYTECODE_H

#include "base/options/options.h"
#include "front/ast/ast.h"

/* Each instruction with its listing, which is also its meaning. There $a $b $c are registers, #b #c
 * numbers, $k the constant, @b @c jumps, $s a string and $f a function. An array takes two
 * registers. A `for` has its step in $b and its last value after that. */
/* clang-format off */
#define IMP_OPCODES(X)                                                                             \
    X(MOVE,                "$a := $b")                                                             \
    X(LOAD,                "$a := $k")                                                             \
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
    X(FOR_ENTER,           "if $a is past the last value for $b goto @c")                          \
    X(FOR_NEXT,            "$a += $b; unless past the last value goto @c")                         \
    X(FOR_NEXT_UP,         "$a += $b; unless above the last value goto @c")                        \
    X(FOR_NEXT_DOWN,       "$a += $b; unless below the last value goto @c")                        \
    X(CHECK,               "fail unless $a")                                                       \
    X(RECORD,              "set $a, and if it is new add variable #c to $b")                       \
    X(GET,                 "$a := $b[$c]")                                                         \
    X(SET,                 "$b[$c] := $a")                                                         \
    X(SET_NTH,             "$b[#c] := $a")                                                         \
    X(NEW_ARRAY,           "$a := array($b)")                                                      \
    X(COPY_ARRAY,          "$a := copy of $b")                                                     \
    X(REPLACE_ARRAY,       "release $a; $a := $b")                                                 \
    X(MARK_ARRAYS,         "$a := the newest array")                                               \
    X(RELEASE_SINCE,       "release the arrays newer than $a")                                     \
    X(READ,                "read $a")                                                              \
    X(PRINT,               "print $a")                                                             \
    X(WRITE,               "write $a")                                                             \
    X(WRITE_TEXT,          "write $s")                                                             \
    X(WRITE_ARRAY,         "write the array $a")                                                   \
    X(END_LINE,            "end the line")                                                         \
    X(CALL,                "$a := call $f with its frame at $b")                                   \
    X(CALL_EXTERN,         "$a := call extern $f with its frame at $b")                            \
    X(RETURN,              "return $a")                                                            \
    X(STEP,                "count a step")                                                         \
    X(POLL,                "now and then, look at the clock")                                     \
    X(HOT_SPOT,            "if hot, run native code and goto @b, or @c after a return")
/* clang-format on */

typedef enum imp_opcode {
#define IMP_OPCODE_NAME(name, listing) OP_##name,
    IMP_OPCODES(IMP_OPCODE_NAME)
#undef IMP_OPCODE_NAME
} imp_opcode;

/* A jump counts instructions from its own. */
typedef struct imp_instruction {
    uint8_t opcode;
    int32_t a;
    int32_t b;
    int32_t c;
    int64_t k;
} imp_instruction;

typedef struct imp_routine {
    uint32_t start;
    uint32_t end;
    uint32_t frame_size; /* with the temporaries */
} imp_routine;

/* A place where native code can take over: a whole function, or a loop at the top of a round. */
typedef struct imp_hot_spot {
    const imp_function *function;
    const imp_node *loop; /* NULL for the function */
} imp_hot_spot;

static inline const imp_node *imp_hot_spot_node(const imp_hot_spot *spot)
{
    return spot->loop ? spot->loop : spot->function->node;
}

typedef struct imp_bytecode {
    const imp_ast *ast;
    IMP_VECTOR(imp_instruction) code;
    IMP_VECTOR(const imp_node *) origins; /* of each instruction, for errors */
    imp_routine *routines;                /* by function index */
    IMP_VECTOR(imp_hot_spot) hot_spots;   /* the `a` of HOT_SPOT */
} imp_bytecode;

/* The AST must outlive the bytecode. Free it even after a failure. */
imp_status imp_bytecode_compile(imp_bytecode *bytecode, const imp_ast *ast,
                                const imp_settings *settings, bool has_hot_spots);
void imp_bytecode_free(imp_bytecode *bytecode);

#endif
