#ifndef IMP_FRONT_SCANNER_TOKENS_H
#define IMP_FRONT_SCANNER_TOKENS_H

#include "base/source/source.h"
#include "base/support/names.h"

#include <imp/language.h>

enum {
    IMP_TOKEN_KIND_COUNT = IMP_TOKEN_IN + 1
};

typedef struct imp_token {
    imp_span span;
    union {
        uint32_t word;     /* of a name: its id in `words` */
        uint32_t terminal; /* of an IMP_TOKEN_LITERAL: its index in the vocabulary */
    };
    uint8_t kind; /* an imp_token_kind */
    bool starts_line : 1;
    bool is_guessed : 1; /* its text was refused, and `kind` is a guess for the parser alone */
    bool is_ignored : 1; /* a line end that the parser of a described language does not see */
    bool is_marked : 1;  /* it is a terminal of its own to the grammar: see context.c */
} imp_token;

_Static_assert(IMP_TOKEN_KIND_COUNT <= UINT8_MAX + 1, "a token's kind is kept in a byte");

typedef struct imp_symbol {
    const imp_name *name;
    imp_span first_use;
} imp_symbol;

/* The layout of a course's token listing. */
typedef struct imp_listing {
    const char *heading; /* of the symbol table */
    uint32_t columns;    /* that a token's text is padded to */
    bool has_tab;        /* after the text */
    bool joins_lines;    /* a run of line ends is one token, with no text */
} imp_listing;

/* A terminal of a described language. */
typedef struct imp_term {
    const char *name;
    const char *unit;
} imp_term;

/* What the later stages need to know of a described language's tokens. */
typedef struct imp_vocabulary {
    imp_listing listing;
    const imp_term *terms;
    uint32_t classes[IMP_TOKEN_END_OF_LINE + 1]; /* by kind: the index of its terminal */
} imp_vocabulary;

struct imp_tokens {
    imp_owners owners;
    imp_source *source;
    imp_language *language; /* or else the dialect counts */
    const imp_vocabulary *vocabulary;
    imp_dialect dialect;
    bool dialect_was_detected;
    bool rejected;
    bool has_foreign_braces;    /* which explain any closer that is missing */
    IMP_VECTOR(imp_token) list; /* the last one is the end of the file */
    imp_names words;            /* all but the keywords in lower case */
    IMP_VECTOR(imp_symbol) symbols;
};

imp_tokens *imp_tokens_share(const imp_tokens *tokens);

/* In a described language, for any token but an invalid one. */
static inline uint32_t imp_term_of(const imp_vocabulary *vocabulary, const imp_token *token)
{
    return token->kind == IMP_TOKEN_LITERAL ? token->terminal : vocabulary->classes[token->kind];
}

/* What a valid number token stands for: an int or a real. */
imp_value imp_number_value(const char *token, size_t length);

/* The same for one that is a character between single quotes. */
uint32_t imp_character_value(const char *token, size_t length);

/* Writes the bytes that a valid string token stands for, and returns how many: fewer than the
 * token has. */
size_t imp_string_value(const char *token, size_t length, char *bytes);

#endif
