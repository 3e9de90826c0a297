/* The parser rules of an ANTLR 4 grammar. Of a lexer rule, only PLUS : '+' ; says something. */
#include "grammar/notation/pieces.h"

#include "base/support/identifier.h"

static bool at_end(const imp_pieces *pieces)
{
    return pieces->next.kind == IMP_PIECE_END_OF_TEXT;
}

/* Either of ':' and ';' stops it, or a missing one would swallow the next rule. */
static void skip_past(imp_pieces *pieces, const char *sign)
{
    while (!at_end(pieces) && !imp_piece_is(pieces, pieces->next, ": ;"))
        imp_take_piece(pieces);
    if (!imp_accept_piece(pieces, sign) && !imp_reader_has_failed(pieces->reader))
        imp_report_piece(pieces, pieces->next, sign[0] == ';' ? "';'" : "':'");
}

static void skip_past_code(imp_pieces *pieces)
{
    while (!at_end(pieces) && imp_take_piece(pieces).kind != IMP_PIECE_CODE) {
    }
}

static void read_lexer_rule(imp_pieces *pieces, imp_piece name)
{
    skip_past(pieces, ":");
    if (pieces->next.kind == IMP_PIECE_LITERAL) {
        const imp_piece literal = imp_take_piece(pieces);
        if (imp_piece_is(pieces, pieces->next, ";"))
            imp_make_alias(pieces, literal, name);
    }
    skip_past(pieces, ";");
}

/* ~X, ~(X | Y) and the wildcard. */
static void keep_token_set(imp_pieces *pieces, imp_piece first)
{
    imp_piece last = imp_piece_is(pieces, first, "~") ? imp_take_piece(pieces) : first;
    for (const bool is_list = imp_piece_is(pieces, last, "(");
         is_list && !at_end(pieces) && !imp_piece_is(pieces, last, ")");)
        last = imp_take_piece(pieces);
    imp_keep_piece(pieces,
                   (imp_piece){.kind = IMP_PIECE_SET, .span = {first.span.start, last.span.end}});
}

static void read_element(imp_pieces *pieces)
{
    const imp_piece piece = imp_take_piece(pieces);
    if (piece.kind == IMP_PIECE_CODE && imp_accept_piece(pieces, "?")) {
        imp_reader_warn(pieces->reader, piece.span,
                        "this predicate is left out, so a conflict that it settles is reported");
    } else if (imp_piece_is(pieces, piece, "#")) {
        imp_take_piece(pieces); /* the label of an alternative */
    } else if (imp_piece_is(pieces, piece, "~ .")) {
        keep_token_set(pieces, piece);
    } else if (piece.kind == IMP_PIECE_NAME && imp_accept_piece(pieces, "=")) {
        return; /* a label */
    } else if (imp_piece_is(pieces, piece, "+") && imp_accept_piece(pieces, "=")) {
        pieces->kept.count -=
            pieces->kept.count > 0 && pieces->kept.items[pieces->kept.count - 1].kind ==
                                          IMP_PIECE_NAME; /* the label of a list */
    } else if (piece.kind != IMP_PIECE_CODE && piece.kind != IMP_PIECE_TAG &&
               piece.kind != IMP_PIECE_SET) {
        imp_keep_piece(pieces, piece);
        if (piece.kind == IMP_PIECE_NAME)
            imp_word_of(pieces, piece)->is_token = imp_is_upper(piece.name->text[0]);
        if (imp_piece_is(pieces, piece, "? * +"))
            imp_accept_piece(pieces, "?"); /* not greedy */
    }
}

static void read_parser_rule(imp_pieces *pieces, imp_piece head)
{
    head.kind = IMP_PIECE_HEAD;
    imp_keep_piece(pieces, head);
    skip_past(pieces, ":");
    while (!at_end(pieces) && !imp_piece_is(pieces, pieces->next, ";"))
        read_element(pieces);
    skip_past(pieces, ";");
}

static void read_definition(imp_pieces *pieces)
{
    const imp_piece first = imp_take_piece(pieces);
    const bool is_rule = imp_piece_is(pieces, pieces->next, ":");
    if (imp_piece_is(pieces, first, "public private protected fragment") && !is_rule)
        return;
    if (imp_piece_is(pieces, first, "import") && !is_rule) {
        pieces->knows_tokens = false;
        imp_reader_warn(pieces->reader, first.span,
                        "no imported grammar is read, so its rules are taken for terminals");
    }
    if (imp_piece_is(pieces, first, "grammar lexer parser import mode") && !is_rule) {
        skip_past(pieces, ";");
    } else if (imp_piece_is(pieces, first, "options tokens channels @ catch finally") && !is_rule) {
        skip_past_code(pieces);
    } else if (first.kind != IMP_PIECE_NAME) {
        imp_report_piece(pieces, first, "a rule");
    } else if (imp_is_upper(first.name->text[0])) {
        read_lexer_rule(pieces, first);
    } else {
        read_parser_rule(pieces, first);
    }
}

void imp_read_antlr(imp_grammar_reader *reader)
{
    imp_pieces pieces;
    imp_pieces_start(&pieces, reader, true);
    pieces.knows_tokens = true;
    while (!at_end(&pieces) && !imp_reader_has_failed(reader))
        read_definition(&pieces);
    imp_expand_pieces(&pieces);
    imp_pieces_free(&pieces);
}
