/* How a language writes each construct. This is known apart from its description, which is under
 * test. A form has spaces between its tokens, and @1 to @5 for the operands that the twin's has. */
#ifndef TESTS_LANGUAGES_STYLE_H
#define TESTS_LANGUAGES_STYLE_H

#include "random/dice.h"

typedef enum operation {
    IMPLIES,
    OR,
    AND,
    NOT,
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    NEGATE,
    OPERATION_COUNT,
} operation;

/* How tightly an operator binds. Binary ones have the odd levels, and prefixes the even ones. */
typedef enum level {
    CONDITION_LEVEL = 1,
    COMPARISON_LEVEL = 7,
    NUMBER_LEVEL = 8,
    ATOM_LEVEL = 15,
} level;

typedef struct precedence {
    level levels[OPERATION_COUNT];
    bool groups_right[ATOM_LEVEL];
} precedence;

typedef enum construct {
    ASSIGN,
    PRINT,
    READ,
    WHILE,
    IF,
    IF_ELSE,
    FOR,
    FOR_BY,
    CONSTRUCT_COUNT,
} construct;

/* NULL stands for what the language lacks. */
typedef struct style {
    const char *name;
    const char *program;
    const char *forms[CONSTRUCT_COUNT];
    const char *signs[OPERATION_COUNT];
    const precedence *precedence;
    const char *separator;  /* between statements */
    const char *terminator; /* after each */
    const char *block;      /* where a body is just one statement */
    const char *brackets;   /* around a condition */
    const char *truths[2];
    const char *line_comment;
    const char *comment; /* a form */
    const char *column_comments;
    bool has_lists; /* of variables to read, and of values to print */
    bool not_repeats;
    bool for_takes_literals;
    bool ignores_case;
} style;

static inline bool is_prefix(operation o)
{
    return o == NOT || o == NEGATE;
}

static inline bool has_line_ends(const style *s)
{
    return s->terminator && s->terminator[0] == '\n';
}

/* Stops the process if a built-in language has none. */
const style *style_named(const char *name);

#endif
