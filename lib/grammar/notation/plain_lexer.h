/* Splits one line of a grammar in the plain or the letters notation into lexemes. */
#ifndef IMP_GRAMMAR_NOTATION_PLAIN_LEXER_H
#define IMP_GRAMMAR_NOTATION_PLAIN_LEXER_H

#include "base/support/names.h"

enum {
    IMP_PRIME = 0x2032
};

typedef enum imp_plain_style {
    IMP_STYLE_STRICT,  /* the three arrows and <Name>. A file that is valid so is read so */
    IMP_STYLE_PRINTED, /* also numbered rules, more arrows and ⟨Name⟩ */
    IMP_STYLE_LETTERS, /* as printed, with one character a symbol */
} imp_plain_style;

typedef enum imp_lexeme_kind {
    IMP_LEXEME_END_OF_LINE, /* or the start of a comment */
    IMP_LEXEME_ARROW,
    IMP_LEXEME_BAR,
    IMP_LEXEME_EPSILON,
    IMP_LEXEME_DOLLAR,
    IMP_LEXEME_BARE,
    IMP_LEXEME_NONTERMINAL, /* by its look: <Name>, or a capital among letters */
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
    imp_plain_style style;
    const char *closer;     /* as in imp_grammar. With one, spaces between symbols are optional */
    const imp_names *heads; /* only a head may have spaces between < and > */
} imp_grammar_lexer;

/* The first lexeme of a line. It ends at an arrow, and may have brackets of any kind. */
imp_lexeme imp_lex_head(imp_grammar_lexer *lexer);

imp_lexeme imp_lex_symbol(imp_grammar_lexer *lexer);

/* Passes a number such as [1], (1) or 1. and says whether there was one. */
bool imp_lex_rule_number(imp_grammar_lexer *lexer);

/* Where <Name> or ⟨Name⟩ ends; `at` if neither starts there. */
uint32_t imp_after_bracketed_name(const char *text, uint32_t at, uint32_t end);

/* The bracket that ends a head, or "". It is static. */
const char *imp_closer_of(const char *name, uint32_t length, imp_plain_style style);

/* With digits and `_`. Beyond ASCII, all but punctuation and mathematical signs counts. */
bool imp_is_letter(uint32_t value);

#endif
