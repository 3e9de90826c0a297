/* The operators, each as one row of properties.
 *
 * The rows are grouped into families, and each family is also an enum. A pass that must treat each
 * member in its own way switches over that enum, with no default, so it does not compile until it
 * handles a new row. */
#ifndef IMP_BASE_SEMANTICS_OPERATORS_H
#define IMP_BASE_SEMANTICS_OPERATORS_H

#include "base/support/assertions.h"

#include <imp/ast.h>

typedef enum imp_operator_family {
    IMP_NO_OPERATOR,
    IMP_ARITHMETIC, /* on ints, where it may overflow, or on reals */
    IMP_BITWISE,    /* on ints */
    IMP_COMPARISON, /* of numbers or of texts, and for equality of any one type */
    IMP_MEMBERSHIP, /* always a call of the runtime */
    IMP_LOGIC,      /* on bools; the right operand is evaluated only if it is needed */
} imp_operator_family;

/* The right operand that leaves the left one as it is, where the folder drops that. */
typedef enum imp_neutral {
    IMP_NO_NEUTRAL,
    IMP_NEUTRAL_ZERO, /* or false */
    IMP_NEUTRAL_ONE,
} imp_neutral;

typedef struct imp_operator_info {
    imp_operator_family family;
    char symbol[sizeof ">>>"];
    uint32_t width; /* of that */
    imp_token_kind token;
    imp_neutral neutral;
    bool is_unary;
    bool commutes;
    bool divides;          /* so the right operand must not be 0 */
    bool shifts;           /* so the right operand is a count from 0 to 63 */
    bool orders;           /* a comparison that tests more than equality */
    imp_operator opposite; /* of a comparison: a < b is not a >= b */
    imp_operator mirrored; /* and is b > a */
} imp_operator_info;

/* X(name, symbol, token, further properties) */
/* clang-format off */
#define IMP_ARITHMETIC_OPERATORS(X)                                                                \
    X(NEGATE,    "-", MINUS,     .is_unary = true)                                                 \
    X(ADD,       "+", PLUS,      .neutral = IMP_NEUTRAL_ZERO, .commutes = true)                    \
    X(SUBTRACT,  "-", MINUS,     .neutral = IMP_NEUTRAL_ZERO)                                      \
    X(MULTIPLY,  "*", TIMES,     .neutral = IMP_NEUTRAL_ONE, .commutes = true)                     \
    X(DIVIDE,    "/", DIVIDE,    .neutral = IMP_NEUTRAL_ONE, .divides = true)                      \
    X(REMAINDER, "%", REMAINDER, .divides = true)

#define IMP_BITWISE_OPERATORS(X)                                                                   \
    X(BIT_NOT,              "~",   TILDE,                .is_unary = true)                         \
    X(BIT_AND,              "&",   BIT_AND,              .commutes = true)                         \
    X(BIT_OR,               "|",   BIT_OR,               .commutes = true)                         \
    X(BIT_XOR,              "~",   TILDE,                .commutes = true)                         \
    X(SHIFT_LEFT,           "<<",  SHIFT_LEFT,           .shifts = true)                           \
    X(SHIFT_RIGHT,          ">>",  SHIFT_RIGHT,          .shifts = true)                           \
    X(SHIFT_RIGHT_UNSIGNED, ">>>", SHIFT_RIGHT_UNSIGNED, .shifts = true)

#define IMP_COMPARISON_OPERATORS(X)                                                                \
    X(EQUAL,         "=",  EQUAL,         IMP_EQUALITY(NOT_EQUAL, EQUAL))                          \
    X(NOT_EQUAL,     "<>", NOT_EQUAL,     IMP_EQUALITY(EQUAL, NOT_EQUAL))                          \
    X(LESS,          "<",  LESS,          IMP_ORDER(GREATER_EQUAL, GREATER))                       \
    X(LESS_EQUAL,    "<=", LESS_EQUAL,    IMP_ORDER(GREATER, GREATER_EQUAL))                       \
    X(GREATER,       ">",  GREATER,       IMP_ORDER(LESS_EQUAL, LESS))                             \
    X(GREATER_EQUAL, ">=", GREATER_EQUAL, IMP_ORDER(LESS, LESS_EQUAL))

#define IMP_MEMBERSHIP_OPERATORS(X)                                                                \
    X(IN, "in", IN, )

#define IMP_LOGIC_OPERATORS(X)                                                                     \
    X(NOT, "not", NOT, .is_unary = true)                                                           \
    X(AND, "and", AND, .neutral = IMP_NEUTRAL_ONE)                                                 \
    X(OR,  "or",  OR,  .neutral = IMP_NEUTRAL_ZERO)
/* clang-format on */

#define IMP_EQUALITY(opposite_name, mirrored_name)                                                 \
    .opposite = IMP_OPERATOR_##opposite_name, .mirrored = IMP_OPERATOR_##mirrored_name
#define IMP_ORDER(opposite_name, mirrored_name)                                                    \
    IMP_EQUALITY(opposite_name, mirrored_name), .orders = true

#define IMP_OPERATORS(X)                                                                           \
    IMP_ARITHMETIC_OPERATORS(X)                                                                    \
    IMP_BITWISE_OPERATORS(X)                                                                       \
    IMP_COMPARISON_OPERATORS(X) IMP_MEMBERSHIP_OPERATORS(X) IMP_LOGIC_OPERATORS(X)

#define IMP_OPERATOR_LABEL(name, ...) case IMP_OPERATOR_##name:

/* The members have the values of imp_operator, whose names serve as the labels of a switch. */
/* clang-format off */
#define IMP_MEMBER(name, ...) IMP_FAMILY_##name = IMP_OPERATOR_##name,
typedef enum imp_arithmetic { IMP_ARITHMETIC_OPERATORS(IMP_MEMBER) } imp_arithmetic;
typedef enum imp_bitwise { IMP_BITWISE_OPERATORS(IMP_MEMBER) } imp_bitwise;
typedef enum imp_comparison { IMP_COMPARISON_OPERATORS(IMP_MEMBER) } imp_comparison;
typedef enum imp_logic { IMP_LOGIC_OPERATORS(IMP_MEMBER) } imp_logic;
#undef IMP_MEMBER

#define IMP_ROW(name, ...) IMP_OPERATOR_ROW_##name,
enum { IMP_OPERATOR_ROW_NONE, IMP_OPERATORS(IMP_ROW) IMP_OPERATOR_COUNT };
#undef IMP_ROW
/* clang-format on */

extern const imp_operator_info imp_operators[IMP_OPERATOR_COUNT];

static inline const imp_operator_info *imp_operator_info_of(imp_operator operation)
{
    IMP_ASSERT((uint32_t)operation < IMP_OPERATOR_COUNT);
    return &imp_operators[operation];
}

/* The value of the left operand that decides the result alone. Every pass takes it that a binary
 * operator of this family has one, and skips the right operand then. */
static inline bool imp_decisive_value(imp_operator operation)
{
    switch ((imp_logic)operation) {
    case IMP_OPERATOR_AND:
        return false;
    case IMP_OPERATOR_OR:
        return true;
    case IMP_OPERATOR_NOT:
        break;
    }
    IMP_UNREACHABLE();
}

/* The operator that a token stands for, before one operand or between two. */
imp_operator imp_operator_for_token(imp_token_kind token, bool is_unary);

#endif
