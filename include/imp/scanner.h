/* The scanner: source text to tokens and a symbol table. Tokens are immutable. */
#ifndef IMP_SCANNER_H
#define IMP_SCANNER_H

#include <imp/options.h>
#include <imp/source.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_tokens imp_tokens;

/* One kind serves every dialect: Fortr-S spells IMP_TOKEN_DONE "ENDWHILE". */
typedef enum imp_token_kind {
    IMP_TOKEN_END_OF_FILE = 0,
    IMP_TOKEN_INVALID = 1, /* text that the scanner has reported */
    IMP_TOKEN_NAME = 2,
    IMP_TOKEN_NUMBER = 3,
    IMP_TOKEN_STRING = 4,
    IMP_TOKEN_PROGRAM_NAME = 5,
    IMP_TOKEN_END_OF_LINE = 6,

    IMP_TOKEN_SEMICOLON = 7,
    IMP_TOKEN_COMMA = 8,
    IMP_TOKEN_ASSIGN = 9,
    IMP_TOKEN_LEFT_PAREN = 10,
    IMP_TOKEN_RIGHT_PAREN = 11,
    IMP_TOKEN_LEFT_BRACKET = 12,
    IMP_TOKEN_RIGHT_BRACKET = 13,
    IMP_TOKEN_LEFT_BRACE = 14,
    IMP_TOKEN_RIGHT_BRACE = 15,
    IMP_TOKEN_PLUS = 16,
    IMP_TOKEN_MINUS = 17,
    IMP_TOKEN_TIMES = 18,
    IMP_TOKEN_DIVIDE = 19,
    IMP_TOKEN_REMAINDER = 20,
    IMP_TOKEN_EQUAL = 21,
    IMP_TOKEN_NOT_EQUAL = 22,
    IMP_TOKEN_LESS = 23,
    IMP_TOKEN_LESS_EQUAL = 24,
    IMP_TOKEN_GREATER = 25,
    IMP_TOKEN_GREATER_EQUAL = 26,

    IMP_TOKEN_BEGIN = 27,
    IMP_TOKEN_END = 28,
    IMP_TOKEN_IF = 29,
    IMP_TOKEN_THEN = 30,
    IMP_TOKEN_ELIF = 31,
    IMP_TOKEN_ELSE = 32,
    IMP_TOKEN_ENDIF = 33,
    IMP_TOKEN_WHILE = 34,
    IMP_TOKEN_DO = 35,
    IMP_TOKEN_DONE = 36,
    IMP_TOKEN_FOR = 37,
    IMP_TOKEN_FROM = 38,
    IMP_TOKEN_BY = 39,
    IMP_TOKEN_TO = 40,
    IMP_TOKEN_NOT = 41,
    IMP_TOKEN_AND = 42,
    IMP_TOKEN_OR = 43,
    IMP_TOKEN_TRUE = 44,
    IMP_TOKEN_FALSE = 45,
    IMP_TOKEN_PRINT = 46,
    IMP_TOKEN_WRITE = 47,
    IMP_TOKEN_READ = 48,
    IMP_TOKEN_FUNC = 49,
    IMP_TOKEN_ENDFUNC = 50,
    IMP_TOKEN_EXTERN = 51,
    IMP_TOKEN_RETURN = 52,
    IMP_TOKEN_BREAK = 53,
    IMP_TOKEN_CONTINUE = 54,

    IMP_TOKEN_BIT_AND = 55,
    IMP_TOKEN_BIT_OR = 56,
    IMP_TOKEN_TILDE = 57, /* exclusive or, and the complement */
    IMP_TOKEN_SHIFT_LEFT = 58,
    IMP_TOKEN_SHIFT_RIGHT = 59,
    IMP_TOKEN_SHIFT_RIGHT_UNSIGNED = 60,
    IMP_TOKEN_COLON = 61,

    IMP_TOKEN_LITERAL = 62, /* any keyword or sign of a described language */
    IMP_TOKEN_DOT = 63,
    IMP_TOKEN_RECORD = 64, /* these four are keywords only where no name could stand */
    IMP_TOKEN_IMPORT = 65,
    IMP_TOKEN_VAR = 66,
    IMP_TOKEN_IN = 67,
} imp_token_kind;

/* The dialect that a source is written in or, if it is broken, was meant to be. */
IMP_API imp_dialect imp_detect_dialect(const imp_source *source);

/* With IMP_REJECTED there are still tokens, so that imp_parse can report its errors too. */
IMP_API imp_status imp_scan(const imp_source *source, imp_dialect dialect,
                            imp_diagnostics *diagnostics, imp_tokens **tokens);

IMP_API void imp_tokens_free(imp_tokens *tokens);

IMP_API const imp_source *imp_tokens_source(const imp_tokens *tokens);

/* IMP_DIALECT_AUTO in a described language. */
IMP_API imp_dialect imp_tokens_dialect(const imp_tokens *tokens);

/* Any index from the count on gives IMP_TOKEN_END_OF_FILE. */
IMP_API size_t imp_tokens_count(const imp_tokens *tokens);
IMP_API imp_token_kind imp_tokens_kind(const imp_tokens *tokens, size_t index);
IMP_API imp_span imp_tokens_span(const imp_tokens *tokens, size_t index);

/* As imp_token_unit and imp_token_terminal below, for one token of any dialect or language. */
IMP_API const char *imp_tokens_unit(const imp_tokens *tokens, size_t index);
IMP_API const char *imp_tokens_terminal(const imp_tokens *tokens, size_t index);

/* The symbol table: each name once, in the order of first appearance, and where that was.
 * NULL and an empty span past the last one. */
IMP_API size_t imp_tokens_symbol_count(const imp_tokens *tokens);
IMP_API const char *imp_tokens_symbol_name(const imp_tokens *tokens, size_t index);
IMP_API imp_span imp_tokens_symbol_span(const imp_tokens *tokens, size_t index);

/* The course's name for a kind, such as "VARNAME"; NULL if the dialect has no such token. */
IMP_API const char *imp_token_unit(imp_dialect dialect, imp_token_kind kind);

/* The terminal that stands for a kind in the dialect's grammar, such as ":=" or "[VarName]";
 * NULL if the dialect has no such token. */
IMP_API const char *imp_token_terminal(imp_dialect dialect, imp_token_kind kind);

IMP_END_DECLARATIONS

#endif
