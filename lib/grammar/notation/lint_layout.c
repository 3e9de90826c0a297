/* Valid EBNF that follows the habits of another notation, in which it means something else. */
#include "grammar/notation/pieces.h"

#include "base/support/identifier.h"

#include <stdlib.h>
#include <string.h>

/* The kept pieces end with the end of the text, and start with a head. */
#define EACH_PIECE(piece, pieces)                                                                  \
    for (const imp_piece *(piece) = (pieces)->kept.items; (piece)->kind != IMP_PIECE_END_OF_TEXT;  \
         (piece)++)

static bool is_symbol(const imp_piece *piece)
{
    return piece->kind == IMP_PIECE_NAME || piece->kind == IMP_PIECE_LITERAL ||
           piece->kind == IMP_PIECE_NUMBER;
}

/* Whether what stands between a head and the next piece holds a comment. */
static bool has_comment_after(const imp_pieces *pieces, const imp_piece *head)
{
    const imp_text gap =
        imp_reader_text(pieces->reader, (imp_span){head->span.end, head[1].span.start});
    return memchr(gap.bytes, '*', (size_t)gap.length) != NULL;
}

/* In OCaml's and Python's grammars, each body has a bar before it. */
void imp_lint_leading_bars(imp_pieces *pieces)
{
    const imp_piece *first = NULL;
    size_t count = 0;
    bool has_leading_bar = false;
    EACH_PIECE (piece, pieces) {
        if (piece->kind == IMP_PIECE_HEAD) {
            has_leading_bar = piece[1].starts_line && imp_piece_is(pieces, piece[1], "|") &&
                              !has_comment_after(pieces, piece);
            count += has_leading_bar;
            first = has_leading_bar && !first ? &piece[1] : first;
        } else if (piece->starts_line && imp_piece_is(pieces, *piece, "|") && !has_leading_bar) {
            return;
        }
    }
    if (count > pieces->has_code) { /* one such list is everyday yacc */
        imp_reader_warn(
            pieces->reader, first->span,
            "a bar before the first body adds an empty body, here and in each such rule");
        imp_report_help(&pieces->reader->reporter, "remove it, or write %s before it",
                        pieces->has_code ? "%empty" : "eps");
    }
}

/* Of a rule that starts below its head and has no bar; or else NULL. */
static const imp_piece *second_line_of(const imp_pieces *pieces, const imp_piece *head)
{
    const imp_piece *second_line = NULL;
    if (imp_ends_rule(&head[1]) || !head[1].starts_line || imp_piece_is(pieces, head[1], "|"))
        return NULL;
    for (const imp_piece *piece = &head[2]; !imp_ends_rule(piece); piece++) {
        if (imp_piece_is(pieces, *piece, "| . ;"))
            return NULL;
        second_line = piece->starts_line && !second_line ? piece : second_line;
    }
    return second_line;
}

/* The manuals of C and Java give each body a line below its head, or list them after `one of`. */
static void lint_missing_bars(imp_pieces *pieces, const imp_piece *head)
{
    imp_grammar_reader *reader = pieces->reader;
    const imp_piece *words = &head[1 + imp_piece_is(pieces, head[1], "(")];
    const imp_piece *second_line = second_line_of(pieces, head);
    if (imp_piece_is(pieces, words[0], "one") && imp_piece_is(pieces, words[1], "of")) {
        imp_reader_warn(reader, (imp_span){words[0].span.start, words[1].span.end},
                        "'one of' is read as two terminals, and what follows as one body");
        imp_report_help(&reader->reporter, "leave it out, and write '|' between the bodies");
    } else if (second_line) {
        imp_reader_warn(reader, second_line->span,
                        "this line is read as more of the body above it, not as another body");
        imp_report_help(&reader->reporter,
                        "between bodies, write '|'; after a body of several lines, write ';'");
    }
}

/* Go's specification describes some tokens in a comment, which is all that their rule has. */
static void lint_prose(imp_pieces *pieces, const imp_piece *head)
{
    imp_grammar_reader *reader = pieces->reader;
    const imp_text gap = imp_reader_text(reader, (imp_span){head->span.end, head[1].span.start});
    if (!imp_piece_is(pieces, head[1], ". ;") || !has_comment_after(pieces, head) ||
        imp_mentions(gap, "empty Empty nothing eps ε"))
        return;
    imp_reader_warn(reader, head->span,
                    "'%s' has only a comment, so it is read as the empty string",
                    imp_reader_show(reader, head->span).text);
    imp_report_help(&reader->reporter,
                    "remove the rule to make it a terminal; for the empty string, write eps");
}

/* `digit{4}` and `digit{2,3}` of regular expressions, and ABNF's `4DIGIT`. */
static void warning_count(imp_pieces *pieces, const imp_piece *number)
{
    const char *text = number->name->text;
    const char *word = text + strspn(text, "0123456789");
    const bool is_braced =
        imp_piece_is(pieces, number[-1], "{") && number[-2].kind != IMP_PIECE_HEAD &&
        imp_pieces_touch(number[-2], number[-1]) && *word == '\0' &&
        imp_piece_is(pieces, number[1], strtoull(text, NULL, 10) > 1 ? "} ," : ",");
    if (!is_braced && !(imp_is_upper(word[0]) && imp_is_upper(word[1])))
        return;
    imp_reader_warn(pieces->reader, number->span, "'%s' is read as a terminal, not as a count",
                    imp_reader_show(pieces->reader, number->span).text);
    imp_report_help(&pieces->reader->reporter,
                    "a count is written as in 4 * digit; for a terminal, use quotes");
}

/* Where spaces alone join symbols, a comma was probably meant as a terminal. */
static void lint_commas(imp_pieces *pieces)
{
    const imp_piece *comma = NULL;
    bool has_neighbours = false;
    EACH_PIECE (piece, pieces) {
        if (!comma && imp_piece_is(pieces, *piece, ","))
            comma = piece;
        has_neighbours |= is_symbol(piece) && is_symbol(&piece[1]);
    }
    if (comma && has_neighbours) {
        imp_reader_warn(pieces->reader, comma->span,
                        "this ',' only joins two symbols, and is no terminal");
        imp_report_help(&pieces->reader->reporter, "for a terminal, write \",\"");
    }
}

void imp_lint_layout(imp_pieces *pieces)
{
    if (pieces->kept.count == 0)
        return;
    lint_commas(pieces);
    imp_lint_leading_bars(pieces);
    EACH_PIECE (piece, pieces) {
        if (piece->kind == IMP_PIECE_NUMBER)
            warning_count(pieces, piece);
        if (piece->kind == IMP_PIECE_HEAD && piece[1].kind != IMP_PIECE_END_OF_TEXT) {
            lint_missing_bars(pieces, piece);
            lint_prose(pieces, piece);
        }
    }
}
