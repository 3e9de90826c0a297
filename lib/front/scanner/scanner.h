/* The scanner's state, shared by the files of this folder. */
#ifndef IMP_FRONT_SCANNER_SCANNER_H
#define IMP_FRONT_SCANNER_SCANNER_H

#include "base/diagnostics/reporter.h"
#include "front/scanner/lexicon.h"
#include "front/scanner/tokens.h"

/* How messages here and in the parser point to the larger dialect. */
#define IMP_USE_IMPX "name the file .impx or pass --dialect=impx (in C, IMP_DIALECT_IMPX)"

typedef struct imp_scanner {
    imp_tokens *tokens;
    const imp_lexicon *lexicon;
    imp_reporter reporter;
    const char *text; /* ends with a NUL, so one byte of lookahead is always safe */
    uint32_t length;
    uint32_t start; /* of the token being read */
    uint32_t at;
    bool statement_is_broken; /* one stray character explains the others near it */
    bool warned_of_line_comment;
    bool needs_context;             /* it has met something that the pass of context.h may change */
    IMP_VECTOR(uint8_t) word_kinds; /* by word id, in a dialect that has program names */
} imp_scanner;

static inline imp_span imp_scanned_span(const imp_scanner *s)
{
    return (imp_span){s->start, s->at};
}

static inline imp_phrase imp_scanned_text(const imp_scanner *s)
{
    return imp_abbreviate(s->text + s->start, s->at - s->start);
}

typedef enum imp_comment {
    IMP_COMMENT_NONE,
    IMP_COMMENT_SKIPPED,
    IMP_COMMENT_BROKEN, /* reported; it stands as an invalid token */
} imp_comment;

/* False where nothing opens or closes a comment, in any dialect, as the second byte shows. */
static inline bool imp_may_mark_comment(const char *text)
{
    return text[1] == '/' || text[1] == '*' || text[1] == '-' || text[1] == ')' || text[1] == '}';
}

/* Each of these reads from `s->at`, and moves it on. */
bool imp_skip_blanks(imp_scanner *s); /* returns whether it passed a line end */
imp_comment imp_scan_comment(imp_scanner *s);
imp_token_kind imp_scan_word(imp_scanner *s, uint32_t *word);
imp_token_kind imp_scan_number(imp_scanner *s);
imp_token_kind imp_scan_character(imp_scanner *s);
imp_token_kind imp_scan_string(imp_scanner *s);

/* Reports the character. Returns the token that it stands for, or IMP_TOKEN_INVALID. */
imp_token_kind imp_scan_stray_character(imp_scanner *s);

/* Adds advice to the latest error, if the dialect is IMP. */
void imp_suggest_impx(imp_scanner *s, const char *feature);

/* For the symbol just read, which only other dialects have. Returns the same. */
imp_token_kind imp_report_foreign_symbol(imp_scanner *s, imp_token_kind kind);

/* If the token starts a declaration such as `int a`, in a dialect that has none: adds advice to
 * the latest error. Another token must follow it. */
bool imp_hint_at_needless_declaration(imp_reporter *reporter, const imp_tokens *tokens,
                                      const imp_token *token);

/* Moves `at` from the opener of a nesting comment to past its closer. False if it has none. */
bool imp_skip_block_comment(const imp_lexicon *lexicon, const char *text, uint32_t length,
                            uint32_t *at);

/* The dialect whose block comments open with the text, or NULL. */
const imp_lexicon *imp_comment_owner(const char *text);

/* Where the line that holds `at` ends. */
uint32_t imp_line_end(const char *text, uint32_t length, uint32_t at);

/* Where the program starts: after a first line that starts with "#!". */
uint32_t imp_skip_shebang(const char *text, uint32_t length);

/* Whether the source's name ends so, in any case. The extension has its dot. */
bool imp_has_extension(const imp_source *source, const char *extension);

#endif
