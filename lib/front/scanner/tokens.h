#ifndef IMP_FRONT_SCANNER_TOKENS_H
#define IMP_FRONT_SCANNER_TOKENS_H

#include "base/source/source.h"
#include "base/support/names.h"

#include <imp/scanner.h>

typedef uint64_t imp_token_set;
#define TOKEN(name) ((imp_token_set)1 << IMP_TOKEN_##name)

typedef struct imp_token {
    imp_span span;
    uint32_t word; /* of a name: its id in `words` */
    uint8_t kind;  /* an imp_token_kind */
    bool starts_line;
} imp_token;

typedef struct imp_symbol {
    const imp_name *name;
    imp_span first_use;
} imp_symbol;

struct imp_tokens {
    imp_owners owners;
    imp_source *source;
    imp_dialect dialect;
    bool dialect_was_detected;
    bool rejected;
    bool has_foreign_braces;    /* which explain any closer that is missing */
    IMP_VECTOR(imp_token) list; /* the last one is the end of the file */
    imp_names words;            /* names and keywords */
    IMP_VECTOR(imp_symbol) symbols;
};

imp_tokens *imp_tokens_share(const imp_tokens *tokens);

/* What a valid number token stands for. */
int64_t imp_number_value(const char *token, size_t length);

/* The same for one that is a character between single quotes. */
uint32_t imp_character_value(const char *token, size_t length);

/* Writes the bytes that a valid string token stands for, and returns how many: fewer than the
 * token has. */
size_t imp_string_value(const char *token, size_t length, char *bytes);

#endif
