/* EBNF, ANTLR and yacc share one way to rules. A scanner cuts the text into pieces; each notation
 * keeps those that make up its rules; and one parser expands these into plain ones. */
#ifndef IMP_GRAMMAR_NOTATION_PIECES_H
#define IMP_GRAMMAR_NOTATION_PIECES_H

#include "grammar/notation/reader.h"

typedef enum imp_piece_kind {
    IMP_PIECE_END_OF_TEXT,
    IMP_PIECE_NAME,
    IMP_PIECE_LITERAL,
    IMP_PIECE_NUMBER,
    IMP_PIECE_SET,       /* [a-z] and #x20 in EBNF; whatever stands between [ and ] elsewhere */
    IMP_PIECE_DEFINER,   /* ::= and its like */
    IMP_PIECE_SIGN,      /* any other character; also `..` and `...` */
    IMP_PIECE_DIRECTIVE, /* %token and %%; in EBNF, its whole line */
    IMP_PIECE_CODE,      /* { ... } and %{ ... %} */
    IMP_PIECE_TAG,       /* <type> */
    IMP_PIECE_HEAD,      /* a name that starts a rule; only among the kept ones */
} imp_piece_kind;

typedef struct imp_piece {
    imp_piece_kind kind;
    bool starts_line;
    bool is_joined; /* from several words, whose characters have been checked */
    imp_span span;
    const imp_name *name; /* of a name, a number or a literal, which has lost its quotes */
} imp_piece;

/* What is known of a name or a literal. */
typedef struct imp_word {
    uint32_t alias_of;         /* another word's index plus one, or 0 */
    imp_grammar_symbol symbol; /* of a terminal that has been used; or 0 */
    bool is_end;               /* of the input */
    bool is_token;             /* by a declaration, or by ANTLR's capital */
    bool is_used;              /* in a body */
    bool is_operator;          /* in a rule that a precedence applies to */
    uint32_t level;            /* of yacc's precedence */
    imp_precedence precedence;
} imp_word;

typedef IMP_VECTOR(imp_piece) imp_piece_list;

typedef struct imp_pieces {
    imp_grammar_reader *reader;
    bool has_code;     /* as ANTLR and yacc have, with escapes in literals */
    bool knows_tokens; /* so any other name needs a rule */
    uint32_t at;
    imp_piece next; /* the one that imp_take_piece will return */
    imp_names names;
    IMP_VECTOR(imp_word) words; /* two for each of the names: bare, and as a literal */
    imp_piece_list kept;
} imp_pieces;

/* pieces.c */

void imp_pieces_start(imp_pieces *pieces, imp_grammar_reader *reader, bool has_code);
void imp_pieces_free(imp_pieces *pieces);

/* After an error of the scanner, or with no memory, the text ends. */
imp_piece imp_take_piece(imp_pieces *pieces);

/* NULL if there is no memory. */
const imp_name *imp_pieces_intern(imp_pieces *pieces, const char *text, size_t length);

/* For a piece that has a name. An alias gives the word that it stands for. */
imp_word *imp_word_of(const imp_pieces *pieces, imp_piece piece);
void imp_make_alias(imp_pieces *pieces, imp_piece literal, imp_piece name);

/* Whether it is written as one of the `words`. */
static inline bool imp_piece_is(const imp_pieces *pieces, imp_piece piece, const char *words)
{
    return imp_is_among(imp_reader_text(pieces->reader, piece.span), words);
}

static inline bool imp_accept_piece(imp_pieces *pieces, const char *words)
{
    const bool fits = imp_piece_is(pieces, pieces->next, words);
    if (fits)
        imp_take_piece(pieces);
    return fits;
}

static inline void imp_keep_piece(imp_pieces *pieces, imp_piece piece)
{
    IMP_READER_PUSH(pieces->reader, &pieces->kept, piece);
}

static inline imp_text imp_piece_name(imp_piece piece)
{
    return (imp_text){piece.name->text, piece.name->length};
}

static inline bool imp_ends_rule(const imp_piece *piece)
{
    return piece->kind == IMP_PIECE_HEAD || piece->kind == IMP_PIECE_END_OF_TEXT;
}

static inline bool imp_pieces_touch(imp_piece left, imp_piece right)
{
    return left.span.end == right.span.start;
}

/* "expected ..., found ...", unless the text ended with an error or the piece is a character
 * in disguise. True if it said so. */
bool imp_report_piece(imp_pieces *pieces, imp_piece found, const char *wanted);

/* piece_symbols.c */

/* Each is IMP_GRAMMAR_NO_SYMBOL once reading has to stop. All heads come first. */
imp_grammar_symbol imp_head_symbol(imp_pieces *pieces, imp_piece head);
imp_grammar_symbol imp_piece_symbol(imp_pieces *pieces, imp_piece piece);
imp_grammar_symbol imp_character_symbol(imp_pieces *pieces, uint32_t character, imp_span span);

/* A terminal for a set of characters or tokens that is not written out. */
imp_grammar_symbol imp_opaque_symbol(imp_pieces *pieces, imp_span span);

/* Gives `ident`, `number` and '\n' their classes, and warns of a name that seems to lack its rule.
 */
void imp_settle_terminals(imp_pieces *pieces);

/* character_sets.c */

enum {
    IMP_LARGEST_SET = 128
};

typedef struct imp_character_set {
    uint32_t members[IMP_LARGEST_SET];
    size_t count; /* 0 for one that is negated, too large or empty */
} imp_character_set;

/* [a-z_] or #x20 */
void imp_read_character_set(imp_character_set *set, imp_text text);

/* "a".."z" */
void imp_read_character_range(imp_character_set *set, imp_text first, imp_text last);

/* lint_layout.c: once the kept pieces have been expanded without an error */

void imp_lint_layout(imp_pieces *pieces);

/* The one lint that holds for yacc too. */
void imp_lint_leading_bars(imp_pieces *pieces);

/* expand.c */

/* Turns the kept pieces into rules. */
void imp_expand_pieces(imp_pieces *pieces);

#endif
