/* What error handling learns from the tokens around a mistake, without consuming any. */
#ifndef IMP_FRONT_PARSER_LOOKAHEAD_H
#define IMP_FRONT_PARSER_LOOKAHEAD_H

#include "front/parser/parser.h"

enum {
    TOKENS_NEARBY = 32 /* how far it looks */
};

/* The keyword that a word of another language, such as `fi`, stands for; or IMP_TOKEN_INVALID. */
imp_token_kind imp_borrowed_keyword(const char *word);

/* The token's kind; or for a name such as `DO` or `od` that stands where no variable could, that of
 * the keyword, which the dialect may lack. */
imp_token_kind imp_kind_meant(const imp_parser *p, const imp_token *token);

/* The bracket that closes the one that is open at `token`, if it is near and only parts of
 * expressions or the `tolerated` come before it; or else NULL. */
const imp_token *imp_find_closer(const imp_token *token, imp_token_set tolerated);

/* For an `if` or a `for` of impx: whether it is part of a value, and so starts no statement. That
 * is a choice, or else Python's `a if c else b` or `[x for x in a]`. */
bool imp_is_inside_value(const imp_parser *p, const imp_token *token);

#endif
