/* Each dialect's tokens and comments: all that the scanner needs to know of it. */
#ifndef IMP_FRONT_SCANNER_LEXICON_H
#define IMP_FRONT_SCANNER_LEXICON_H

#include "base/support/names.h"
#include "front/scanner/token_set.h"

/* Not for those that are keywords only in some places. */
bool imp_is_keyword(imp_token_kind kind);

/* "a name", "the end of the file"; NULL for a keyword or a symbol. */
const char *imp_describe_class(imp_token_kind kind);

typedef enum imp_line_comments {
    IMP_LINE_COMMENTS_REFUSED,
    IMP_LINE_COMMENTS_TOLERATED,
    IMP_LINE_COMMENTS_STANDARD,
} imp_line_comments;

typedef struct imp_lexicon {
    imp_token_set tokens;
    imp_token_set keywords; /* those of them that it reserves in lower case */
    const char *title;      /* as a message names the dialect */
    const char *comment_opener;
    const char *comment_closer;
    imp_line_comments line_comments;
    bool has_line_ends;
    bool has_underscores;
    bool has_bits;          /* their operators, and the numbers 0xFF, 1_000 and 'a' */
    bool has_types;         /* the colon before one, and real numbers */
    bool has_program_names; /* capitals are then kept for them and the keywords */
    bool refuses_leading_zero;
} imp_lexicon;

const imp_lexicon *imp_lexicon_of(imp_dialect dialect);

/* The keyword that is spelled so in lower case, in any dialect, even one that is a keyword only in
 * some places; or IMP_TOKEN_INVALID. */
imp_token_kind imp_find_keyword(const char *text, size_t length);

/* The keyword or symbol that is spelled so in the dialect, or IMP_TOKEN_INVALID. */
imp_token_kind imp_lexicon_find(imp_dialect dialect, const char *text, size_t length);

/* Of the keywords in `kinds`, the one that the word is a misspelling of, or
 * IMP_TOKEN_INVALID. Without `allows_typos`, only its case may differ. */
imp_token_kind imp_lexicon_nearest(imp_dialect dialect, const imp_name *word, imp_token_set kinds,
                                   bool allows_typos);

/* The longest symbol that starts the text, or IMP_TOKEN_INVALID. It may be another dialect's, but
 * `<<` is two symbols where there are no bit operators. */
imp_token_kind imp_lexicon_match_symbol(const imp_lexicon *lexicon, const char *text,
                                        uint32_t *length);

/* The terminal of impx's grammar for a token that context.c has marked. */
const char *imp_marked_terminal(imp_token_kind kind);

#endif
