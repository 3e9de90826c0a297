/* Splits one line of a grammar file into lexemes. */
#ifndef IMP_GRAMMAR_LEXER_H
#define IMP_GRAMMAR_LEXER_H

#include "base/support/names.h"

typedef enum imp_lexeme_kind {
    IMP_LEXEME_END_OF_LINE, /* or the start of a comment */
    IMP_LEXEME_ARROW,
    IMP_LEXEME_BAR,
    IMP_LEXEME_EPSILON,
    IMP_LEXEME_DOLLAR,
    IMP_LEXEME_BARE,
    IMP_LEXEME_BRACKETED, /* <Name> */
    IMP_LEXEME_QUOTED,
    IMP_LEXEME_UNCLOSED_QUOTE,
} imp_lexeme_kind;

typedef struct imp_lexeme {
    imp_lexeme_kind kind;
    imp_span span;
    imp_span name; /* without quotes */
} imp_lexeme;

typedef struct imp_grammar_lexer {
    const char *text;
    uint32_t at;
    uint32_t end;
    bool bracketed;         /* spaces between symbols are optional */
    const imp_names *heads; /* only a head may have spaces between its brackets */
} imp_grammar_lexer;

/* The first lexeme of a line. It ends at an arrow, and may be bracketed in either notation. */
imp_lexeme imp_lex_head(imp_grammar_lexer *lexer);

imp_lexeme imp_lex_symbol(imp_grammar_lexer *lexer);

#endif
