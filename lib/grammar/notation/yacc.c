/* The files of yacc and bison, without their code and their types. */
#include "grammar/notation/pieces.h"

#include "base/support/identifier.h"

#include <string.h>

/* A prefix operator on the line of binary ones binds a little more tightly than they do if they
 * group to the left, and a little more loosely if not. So each line takes three levels. */
enum {
    LEVELS_PER_LINE = 3
};

typedef struct yacc_reader {
    imp_pieces pieces;
    imp_grammar_reader *reader;
    uint32_t level;
    imp_piece start;
    imp_piece_list operators; /* all that have a precedence */
    imp_piece head;
    size_t body_start; /* in the kept pieces */
    imp_piece model;   /* the body's %prec */
    bool is_closed;    /* by a ';' */
} yacc_reader;

static bool is_symbol(imp_piece piece)
{
    return piece.kind == IMP_PIECE_NAME || piece.kind == IMP_PIECE_LITERAL;
}

static bool at_declaration_end(const imp_pieces *pieces)
{
    return pieces->next.kind == IMP_PIECE_END_OF_TEXT || pieces->next.kind == IMP_PIECE_DIRECTIVE ||
           imp_piece_is(pieces, pieces->next, ";") ||
           (pieces->next.kind == IMP_PIECE_NAME &&
            pieces->reader->text[pieces->at + strspn(pieces->reader->text + pieces->at, " \t\n")] ==
                ':');
}

static void leave_out(yacc_reader *y, imp_piece directive, const char *consequence)
{
    if (imp_reader_is_news(y->reader, consequence))
        imp_report_warning(&y->reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, directive.span,
                           "'%s' has no counterpart here, so %s",
                           imp_reader_show(y->reader, directive.span).text, consequence);
}

/* %token <type> NAME 258 "alias" ... */
static void read_tokens(yacc_reader *y)
{
    imp_pieces *pieces = &y->pieces;
    imp_piece name = {0};
    pieces->knows_tokens = true;
    while (!at_declaration_end(pieces)) {
        const imp_piece piece = imp_take_piece(pieces);
        const bool is_string = y->reader->text[piece.span.start] == '"';
        if (is_symbol(piece) && !is_string && !imp_piece_is(pieces, piece, "_")) {
            name = piece;
            imp_word_of(pieces, name)->is_token = true;
        } else if (name.name && is_string) {
            imp_make_alias(pieces, piece, name);
        } else if (name.name && imp_piece_is(pieces, piece, "0")) {
            imp_word_of(pieces, name)->is_end = true;
        }
    }
}

static void read_precedence(yacc_reader *y, imp_piece directive)
{
    imp_pieces *pieces = &y->pieces;
    y->level += LEVELS_PER_LINE;
    if (imp_piece_is(pieces, directive, "%nonassoc %binary"))
        leave_out(y, directive, "its operators group to the left, and a chain of them is accepted");
    while (!at_declaration_end(pieces)) {
        const imp_piece piece = imp_take_piece(pieces);
        if (!is_symbol(piece))
            continue;
        imp_word *word = imp_word_of(pieces, piece);
        word->is_token = true;
        word->level = y->level;
        word->precedence.groups_right = imp_piece_is(pieces, directive, "%right");
        word->precedence.binary = imp_piece_is(pieces, directive, "%precedence") ? 0 : y->level;
        IMP_READER_PUSH(y->reader, &y->operators, piece);
    }
}

static void read_start(yacc_reader *y, imp_piece directive)
{
    if (y->pieces.next.kind != IMP_PIECE_NAME)
        imp_report_piece(&y->pieces, y->pieces.next, "the start symbol");
    else if (!y->start.name)
        y->start = imp_take_piece(&y->pieces);
    if (!at_declaration_end(&y->pieces))
        leave_out(y, directive, "of several start symbols only the first is used");
}

static void read_declaration(yacc_reader *y)
{
    imp_pieces *pieces = &y->pieces;
    const imp_piece directive = imp_take_piece(pieces);
    if (imp_piece_is(pieces, directive, "%token %term"))
        read_tokens(y);
    else if (imp_piece_is(pieces, directive, "%left %right %nonassoc %binary %precedence"))
        read_precedence(y, directive);
    else if (imp_piece_is(pieces, directive, "%start"))
        read_start(y, directive);
    else if (imp_piece_is(pieces, directive, "%glr-parser %expect %expect-rr") &&
             !imp_piece_is(pieces, pieces->next, "0"))
        leave_out(y, directive, "every conflict is reported");
    while (!at_declaration_end(pieces))
        imp_take_piece(pieces); /* the others concern only the code that is generated */
}

static bool is_head(const yacc_reader *y, imp_piece piece)
{
    return piece.kind == IMP_PIECE_NAME && piece.name == y->head.name;
}

/* A precedence counts only in E op E and in op E, where %prec may borrow it. */
static void end_body(yacc_reader *y)
{
    imp_pieces *pieces = &y->pieces;
    const size_t length = pieces->kept.count - y->body_start;
    const imp_piece *body = length > 0 ? &pieces->kept.items[y->body_start] : NULL;
    const bool is_prefix = length == 2 && is_head(y, body[1]);
    const bool is_binary = length == 3 && is_head(y, body[0]) && is_head(y, body[2]);
    if ((is_prefix || is_binary) && is_symbol(body[length - 2])) {
        imp_word *sign = imp_word_of(pieces, body[length - 2]);
        imp_word *model = y->model.name ? imp_word_of(pieces, y->model) : sign;
        sign->is_operator = model->is_operator = true;
        if (is_prefix && model->level != 0)
            sign->precedence.unary =
                model->precedence.groups_right ? model->level - 1 : model->level + 1;
        else if (is_binary)
            sign->precedence = (imp_precedence){model->precedence.binary, sign->precedence.unary,
                                                model->precedence.groups_right};
    } else if (y->model.name) {
        imp_word_of(pieces, y->model)->is_operator = true;
        imp_reader_warn(y->reader, y->model.span,
                        "'%%prec' has no counterpart outside the rules E op E and op E, so a "
                        "conflict that it settles is reported");
    }
    y->model = (imp_piece){0};
}

static void keep_separator(yacc_reader *y, imp_piece separator)
{
    end_body(y);
    imp_keep_piece(&y->pieces, separator);
    y->body_start = y->pieces.kept.count;
    y->is_closed = false;
}

static void read_rule_directive(yacc_reader *y)
{
    imp_pieces *pieces = &y->pieces;
    const imp_piece directive = pieces->next;
    if (imp_accept_piece(pieces, "%prec")) {
        y->model = imp_take_piece(pieces);
        if (!is_symbol(y->model))
            imp_report_piece(pieces, y->model, "a terminal after '%prec'");
    } else if (imp_accept_piece(pieces, "%dprec %merge %expect %expect-rr")) {
        leave_out(y, directive, "every conflict is reported");
        imp_take_piece(pieces);
    } else if (imp_accept_piece(pieces, "%")) {
        imp_accept_piece(pieces, "?");
        leave_out(y, directive, "a conflict that its predicate settles is reported");
    } else if (!imp_accept_piece(pieces, "%empty")) {
        read_declaration(y);
    }
}

/* exp[left], but not EBNF's [ "else" s ]. */
static bool at_value_name(const imp_pieces *pieces)
{
    const imp_text text = imp_reader_text(pieces->reader, pieces->next.span);
    if (pieces->next.kind != IMP_PIECE_SET)
        return false;
    const char *end = text.bytes + 1;
    while (imp_is_word_part(*end) || *end == '.' || *end == '-')
        end++;
    return *end == ']';
}

static void keep_symbol(yacc_reader *y, imp_piece symbol)
{
    imp_pieces *pieces = &y->pieces;
    if (y->is_closed || !y->head.name) {
        imp_report_piece(pieces, symbol, "a rule, such as: list : list ',' item | item ;");
    } else if (imp_piece_is(pieces, symbol, "error")) {
        imp_word_of(pieces, symbol)->is_token = true;
        leave_out(y, symbol, "it is read as an ordinary terminal");
    }
    imp_keep_piece(pieces, symbol);
}

static void read_rule_piece(yacc_reader *y)
{
    imp_pieces *pieces = &y->pieces;
    imp_piece piece = imp_take_piece(pieces);
    const bool types_action = piece.kind == IMP_PIECE_TAG && pieces->next.kind == IMP_PIECE_CODE;
    if (at_value_name(pieces))
        imp_take_piece(pieces);
    if (piece.kind == IMP_PIECE_NAME && imp_accept_piece(pieces, ":")) {
        piece.kind = IMP_PIECE_HEAD;
        keep_separator(y, piece);
        y->head = piece;
    } else if (imp_piece_is(pieces, piece, "|")) {
        keep_separator(y, piece);
    } else if (imp_piece_is(pieces, piece, ";")) {
        y->is_closed = true;
    } else if (is_symbol(piece)) {
        keep_symbol(y, piece);
    } else if (piece.kind != IMP_PIECE_CODE && !types_action &&
               !(imp_piece_is(pieces, piece, "=") && pieces->next.kind == IMP_PIECE_CODE)) {
        if (imp_report_piece(pieces, piece, "a symbol, an action, '|' or ';'"))
            imp_report_help(
                &y->reader->reporter,
                "a sign that is a terminal needs quotes; for EBNF, pass --notation=ebnf");
    }
}

static void lint_unused_precedence(yacc_reader *y)
{
    for (size_t i = 0; i < y->operators.count; i++) {
        const imp_piece sign = y->operators.items[i];
        const imp_word *word = imp_word_of(&y->pieces, sign);
        if (!word->is_operator && word->symbol != 0)
            imp_reader_warn(y->reader, sign.span,
                            "the precedence of %s has no counterpart outside the rules E op E and "
                            "op E, so a conflict that it settles is reported",
                            imp_reader_show(y->reader, sign.span).text);
    }
}

/* The rules of a posted excerpt may come with no %% before them. The epilogue is never scanned. */
static void read_sections(yacc_reader *y)
{
    imp_pieces *pieces = &y->pieces;
    while (pieces->next.kind != IMP_PIECE_END_OF_TEXT && !imp_reader_has_failed(y->reader)) {
        if (imp_piece_is(pieces, pieces->next, "%%") && y->head.name)
            break;
        if (imp_accept_piece(pieces, "%%"))
            continue;
        if (pieces->next.kind != IMP_PIECE_DIRECTIVE)
            read_rule_piece(y);
        else if (y->head.name)
            read_rule_directive(y);
        else
            read_declaration(y);
    }
}

void imp_read_yacc(imp_grammar_reader *reader)
{
    yacc_reader y = {.reader = reader};
    imp_pieces_start(&y.pieces, reader, true);
    read_sections(&y);
    if (!imp_reader_has_failed(reader)) {
        end_body(&y);
        imp_expand_pieces(&y.pieces);
    }
    if (y.start.name && !imp_reader_has_failed(reader))
        imp_reader_set_start(reader, imp_piece_name(y.start), y.start.span);
    if (!imp_reader_has_failed(reader)) {
        lint_unused_precedence(&y);
        imp_lint_leading_bars(&y.pieces);
    }
    IMP_VECTOR_FREE(reader->allocator, &y.operators);
    imp_pieces_free(&y.pieces);
}
