/* The productions of all four grammars. Dialects share the ones that have the same shape, and each
 * numbers them in its own way. A rule's role tells the AST builder what it means. */
#ifndef IMP_FRONT_PARSER_RULES_H
#define IMP_FRONT_PARSER_RULES_H

#include <imp/options.h>

typedef enum imp_role {
    IMP_ROLE_NONE, /* only leads on to other rules */
    IMP_ROLE_MORE, /* a list or chain goes on, or an optional part is there */
    IMP_ROLE_END,  /* it ends, or the part is absent */
    IMP_ROLE_MAIN,
    IMP_ROLE_FUNCTION,
    IMP_ROLE_EXTERN,
    IMP_ROLE_DEFINITION,
    IMP_ROLE_TYPE,
    IMP_ROLE_TYPE_SUFFIX, /* the first of a parameter's */
    IMP_ROLE_RECORD,
    IMP_ROLE_IMPORT,
    IMP_ROLE_VAR,
    IMP_ROLE_FOR_IN,
    IMP_ROLE_ASSIGN,
    IMP_ROLE_ASSIGN_PLACE, /* a place is a variable with an optional index */
    IMP_ROLE_IF,
    IMP_ROLE_ELIF,
    IMP_ROLE_WHILE,
    IMP_ROLE_FOR,
    IMP_ROLE_GROUP,
    IMP_ROLE_PRINT,
    IMP_ROLE_PRINT_LIST,
    IMP_ROLE_READ,
    IMP_ROLE_READ_PLACE,
    IMP_ROLE_RETURN,
    IMP_ROLE_JUMP,
    IMP_ROLE_CALL,
    IMP_ROLE_CHAIN,
    IMP_ROLE_COMPARISON,
    IMP_ROLE_OPTIONAL_COMPARISON,
    IMP_ROLE_PREFIX,
    IMP_ROLE_PARENTHESES,
    IMP_ROLE_ARRAY,
    IMP_ROLE_PLACE,
    IMP_ROLE_LEAF,
    IMP_ROLE_CHOICE,
    IMP_ROLE_SELECTOR, /* an index or a field that more may follow */
} imp_role;

/* clang-format off */
#define IMP_RULES(X)                                                                               \
    X(PROGRAM, MAIN)            X(PROGRAM_OF_DECLS, NONE)   X(NO_MAIN, END)                        \
    X(MORE_DECLS, NONE)         X(NO_MORE_DECLS, END)                                              \
    X(FUNCTION, FUNCTION)       X(EXTERN, EXTERN)                                                  \
    X(PARAMS, MORE)             X(NO_PARAMS, END)                                                  \
    X(MORE_PARAMS, MORE)        X(NO_MORE_PARAMS, END)                                             \
    X(PARAM, NONE)              X(ARRAY_PARAM, MORE)        X(INTEGER_PARAM, END)                  \
    X(TYPED_PARAM, TYPE)        X(ARRAY_TYPE, MORE)         X(PLAIN_TYPE, END)                     \
    X(TYPED_CODE, TYPE)         X(TYPED_DECLS, TYPE)                                               \
    X(DEFINITION, DEFINITION)   X(DECL_SEMICOLON, NONE)     X(NO_DECL_SEMICOLON, NONE)             \
    X(MORE_LINES, NONE)         X(NO_MORE_LINES, NONE)                                             \
                                                                                                   \
    X(NO_CODE, END)             X(CODE, NONE)               X(CODE_AFTER_SEPARATOR, NONE)          \
    X(INST_LIST, NONE)          X(MORE_INSTS, NONE)         X(NO_MORE_INSTS, END)                  \
    X(INST_ASSIGN, NONE)        X(INST_IF, NONE)            X(INST_WHILE, NONE)                    \
    X(INST_FOR, NONE)           X(INST_PRINT, NONE)         X(INST_READ, NONE)                     \
    X(ASSIGN, ASSIGN)           X(ASSIGN_PLACE, ASSIGN_PLACE)  X(CALL_STATEMENT, CALL)             \
    X(IF, IF)                   X(ENDIF, END)               X(ELSE, MORE)       X(ELIF, ELIF)      \
    X(WHILE, WHILE)             X(FOR, FOR)                 X(FOR_BY, MORE)     X(FOR_TO, END)     \
    X(PRINT, PRINT)             X(PRINT_LIST, PRINT_LIST)   X(WRITE_LIST, PRINT_LIST)              \
    X(READ, READ)               X(READ_PLACE, READ_PLACE)   X(GROUP, GROUP)                        \
    X(RETURN, RETURN)           X(RESULT, MORE)             X(NO_RESULT, END)                      \
    X(BREAK, JUMP)              X(CONTINUE, JUMP)                                                  \
                                                                                                   \
    X(SUM, CHAIN)               X(FIRST_TERM, NONE)         X(SUM_END, END)                        \
    X(PLUS, MORE)               X(MINUS, MORE)                                                     \
    X(PRODUCT, CHAIN)           X(FIRST_FACTOR, NONE)       X(PRODUCT_END, END)                    \
    X(TIMES, MORE)              X(DIVIDE, MORE)             X(REMAINDER, MORE)                     \
    X(BIT_AND, MORE)            X(BIT_OR, MORE)             X(BIT_XOR, MORE)    X(BIT_NOT, PREFIX) \
    X(SHIFT_LEFT, MORE)         X(SHIFT_RIGHT, MORE)        X(SHIFT_RIGHT_UNSIGNED, MORE)          \
    X(VARIABLE, LEAF)           X(NUMBER, LEAF)             X(STRING, LEAF)                        \
    X(TRUE, LEAF)               X(FALSE, LEAF)              X(NEGATE, PREFIX)                      \
    X(PARENTHESES, PARENTHESES) X(ARRAY, ARRAY)                                                    \
    X(NAMED_ATOM, NONE)         X(PLACE, PLACE)             X(CALL, CALL)                          \
    X(INDEX, MORE)              X(NO_INDEX, END)                                                   \
    X(ARGS, MORE)               X(NO_ARGS, END)                                                    \
    X(MORE_ARGS, MORE)          X(NO_MORE_ARGS, END)                                               \
                                                                                                   \
    X(COND, CHAIN)              X(FIRST_DISJUNCT, NONE)     X(OR, MORE)     X(COND_END, END)       \
    X(CONJUNCTION, CHAIN)       X(FIRST_CONJUNCT, NONE)     X(AND, MORE)    X(CONJUNCTION_END, END)\
    X(NOT, PREFIX)              X(COMPARISON, COMPARISON)                                          \
    X(OPTIONAL_COMPARISON, OPTIONAL_COMPARISON)  X(RELATION, MORE)  X(NO_RELATION, END)            \
    X(EQUAL, NONE)              X(NOT_EQUAL, NONE)          X(LESS, NONE)                          \
    X(LESS_EQUAL, NONE)         X(GREATER, NONE)            X(GREATER_EQUAL, NONE)                 \
                                                                                                   \
    X(RECORD, RECORD)           X(IMPORT, IMPORT)           X(TYPED_VAR, VAR)                      \
    X(SUFFIXED_FUNCTION, FUNCTION)  X(SUFFIXED_EXTERN, EXTERN)  X(SUFFIXED_PARAM, TYPE_SUFFIX)     \
    X(TYPE, NONE)               X(TYPE_SUFFIX, NONE)        X(NO_TYPE_SUFFIX, NONE)                \
    X(KEY, NONE)                X(NO_KEY, NONE)                                                    \
    X(INITIAL, NONE)            X(NO_INITIAL, NONE)                                                \
    X(LOCAL_VAR, VAR)           X(VAR_OF_TYPE, NONE)        X(VAR_OF_VALUE, NONE)                  \
    X(FOR_IN, FOR_IN)           X(IN, NONE)                                                        \
    X(INNER_INDEX, SELECTOR)    X(FIELD, SELECTOR)          X(SELECTED_CALL, CALL)                 \
    X(SELECTED_PARENTHESES, PARENTHESES)  X(SELECTED_ARRAY, ARRAY)  X(SELECTED_STRING, LEAF)       \
    X(CHOICE, CHOICE)           X(CHOICE_ELIF, ELIF)        X(CHOICE_ELSE, END)
/* clang-format on */

typedef enum imp_rule {
#define IMP_RULE_NAME(name, role) RULE_##name,
    IMP_RULES(IMP_RULE_NAME)
#undef IMP_RULE_NAME
    RULE_COUNT
} imp_rule;

_Static_assert(RULE_COUNT <= UINT8_MAX, "a rule is kept in a byte");

extern const uint8_t imp_rule_roles[RULE_COUNT];

static inline imp_role imp_rule_role(imp_rule rule)
{
    return (imp_role)imp_rule_roles[rule];
}

/* The rule's number in the dialect's grammar; 0 if that lacks it. */
uint32_t imp_rule_number(imp_dialect dialect, imp_rule rule);

#endif
