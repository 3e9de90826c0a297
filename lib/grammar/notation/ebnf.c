/* EBNF as Wirth, ISO 14977 and the W3C write it. A rule needs no terminator, so the whole text is
 * scanned before the heads are found. */
#include "grammar/notation/pieces.h"

#include "base/support/identifier.h"

#include <string.h>

typedef struct sifter {
    imp_pieces *pieces;
    imp_piece_list all; /* ends with the end of the text */
    imp_names heads;
    imp_names spaced_heads; /* those of several words */
    bool has_brackets;      /* that can only be an option or a repetition */
    bool has_commas;
    bool has_postfix;
} sifter;

static bool is_name(const imp_piece *piece)
{
    return piece->kind == IMP_PIECE_NAME;
}

static void scan_all(sifter *s)
{
    imp_grammar_reader *reader = s->pieces->reader;
    for (imp_piece piece = s->pieces->next; piece.kind != IMP_PIECE_END_OF_TEXT;) {
        piece = imp_take_piece(s->pieces);
        if (piece.kind == IMP_PIECE_DIRECTIVE)
            IMP_READER_PUSH(reader, &reader->declarations, piece.span);
        else
            IMP_READER_PUSH(reader, &s->all, piece);
    }
}

/* [word], which Wirth reads as an option and the W3C as a set of characters. */
static bool is_bracketed_word(const sifter *s, const imp_piece *opener)
{
    return imp_piece_is(s->pieces, *opener, "[") &&
           (is_name(&opener[1]) || opener[1].kind == IMP_PIECE_NUMBER) &&
           imp_piece_is(s->pieces, opener[2], "]");
}

static bool is_tight(const imp_piece *opener)
{
    return imp_pieces_touch(opener[0], opener[1]) && imp_pieces_touch(opener[1], opener[2]);
}

static void note_habits(sifter *s)
{
    for (const imp_piece *piece = s->all.items; piece->kind != IMP_PIECE_END_OF_TEXT; piece++) {
        s->has_brackets |= imp_piece_is(s->pieces, *piece, "{ [") &&
                           !(is_bracketed_word(s, piece) && is_tight(piece));
        s->has_commas |= imp_piece_is(s->pieces, *piece, ",");
        s->has_postfix |= imp_piece_is(s->pieces, *piece, "? * +");
    }
}

static bool is_word(const imp_piece *piece)
{
    return is_name(piece) &&
           !imp_closer_of(piece->name->text, piece->name->length, IMP_STYLE_PRINTED)[0];
}

/* ISO's names may have spaces. How many words stand in a row; 1 for <Name>. */
static size_t count_names(const imp_piece *first, bool spans_lines)
{
    size_t count = is_name(first);
    while (is_word(first) && is_word(&first[count]) && (spans_lines || !first[count].starts_line))
        count++;
    return count;
}

/* The names as one, with underscores between them. */
static imp_piece join(sifter *s, const imp_piece *first, size_t count)
{
    char name[IMP_MAX_SYMBOL_LENGTH + 2] = "";
    size_t length = 0;
    for (size_t i = 0; i < count && length <= IMP_MAX_SYMBOL_LENGTH; i++)
        length += (size_t)snprintf(name + length, sizeof name - length, "%s%s", i > 0 ? "_" : "",
                                   first[i].name->text);
    imp_piece joined = *first;
    joined.is_joined = count > 1;
    for (size_t i = 0; i < count && joined.is_joined; i++)
        imp_reader_check_characters(s->pieces->reader, first[i].span, false);
    joined.span.end = first[count - 1].span.end;
    const imp_name *interned = imp_pieces_intern(s->pieces, name, strlen(name));
    joined.name = interned ? interned : first->name;
    return joined;
}

/* A head starts a line or follows a terminator, and has the first rule's definer after it. Returns
 * how many names it has; 0 if there is none here. */
static size_t count_head(const sifter *s, const imp_piece *piece, const imp_piece **definer)
{
    const bool is_after_rule = piece == s->all.items || imp_piece_is(s->pieces, piece[-1], ". ;");
    const size_t count =
        is_after_rule ? count_names(piece, false) : piece->starts_line && is_name(piece);
    if (count == 0 || piece[count].kind != IMP_PIECE_DEFINER)
        return 0;
    *definer = *definer ? *definer : &piece[count];
    const imp_grammar_reader *reader = s->pieces->reader;
    return imp_compare_texts(imp_reader_text(reader, piece[count].span),
                             imp_reader_text(reader, (*definer)->span)) == 0
               ? count
               : 0;
}

static void remember(sifter *s, imp_names *names, const imp_name *name)
{
    imp_grammar_reader *reader = s->pieces->reader;
    imp_reader_allocated(
        reader, imp_names_intern(reader->allocator, names, name->text, name->length) != NULL);
}

static void mark_heads(sifter *s)
{
    const imp_piece *definer = NULL;
    for (imp_piece *piece = s->all.items; piece->kind != IMP_PIECE_END_OF_TEXT; piece++) {
        const size_t count = count_head(s, piece, &definer);
        if (count == 0)
            continue;
        *piece = join(s, piece, count);
        piece->kind = IMP_PIECE_HEAD;
        remember(s, &s->heads, piece->name);
        if (count > 1)
            remember(s, &s->spaced_heads, piece->name);
    }
}

static bool holds(const imp_names *names, imp_piece piece)
{
    return imp_names_find(names, piece.name->text, piece.name->length) != NULL;
}

static bool has_range(const imp_name *name)
{
    const char *dash = strchr(name->text, '-');
    return dash && (dash == name->text + 1 || (dash == name->text + 2 && name->text[0] == '_'));
}

static bool is_w3c(const sifter *s)
{
    return s->has_postfix && !s->has_brackets;
}

static void lint_set(imp_grammar_reader *reader, imp_span set)
{
    imp_reader_warn(reader, set, "'%s' is read as the W3C reads it: as one of these characters",
                    imp_reader_show(reader, set).text);
    imp_report_help(&reader->reporter,
                    "for an option, put spaces inside the brackets, and quotes around a sign");
}

/* [-] and [,item], but neither [0-9] nor [#x9]. */
static bool may_be_option(imp_text set)
{
    return set.bytes[0] == '[' && !strchr("^#", set.bytes[1]) &&
           (set.length < 5 || !memchr(set.bytes + 2, '-', (size_t)set.length - 4));
}

/* [a-z], the W3C's [eE] and our own [VarName] look like options. True if it kept one as it is. */
static bool keep_bracketed_word(sifter *s, const imp_piece *opener)
{
    imp_pieces *pieces = s->pieces;
    if (!is_bracketed_word(s, opener) || holds(&s->heads, opener[1]))
        return false;
    imp_piece whole = {.kind = IMP_PIECE_SET, .span = {opener->span.start, opener[2].span.end}};
    const imp_text text = imp_reader_text(pieces->reader, whole.span);
    if (imp_class_name(imp_class_named(text.bytes, (size_t)text.length))) {
        whole.kind = IMP_PIECE_NAME;
        whole.name = imp_pieces_intern(pieces, text.bytes, (size_t)text.length);
    } else if (!has_range(opener[1].name)) {
        if (!is_w3c(s) || !is_tight(opener) || !imp_is_word_part(text.bytes[1]))
            return false;
        lint_set(pieces->reader, whole.span);
    }
    imp_keep_piece(pieces, whole);
    return true;
}

/* Names in a row are one if a head is written so, or in ISO's manner throughout. Returns how many
 * it kept as one. */
static size_t keep_spaced_name(sifter *s, const imp_piece *first)
{
    const bool is_first = first == s->all.items || first->starts_line || !is_name(&first[-1]);
    const size_t count =
        is_first && s->spaced_heads.by_id.count > 0 ? count_names(first, s->has_commas) : 0;
    if (count < 2)
        return 0;
    const imp_piece joined = join(s, first, count);
    if (!s->has_commas && !holds(&s->spaced_heads, joined))
        return 0;
    imp_keep_piece(s->pieces, joined);
    return count;
}

/* Returns how many pieces it used. */
static size_t keep_next(sifter *s, const imp_piece *piece)
{
    imp_grammar_reader *reader = s->pieces->reader;
    if (keep_bracketed_word(s, piece))
        return 3;
    const size_t names = keep_spaced_name(s, piece);
    if (names > 0)
        return names;
    if (piece->kind == IMP_PIECE_SET && may_be_option(imp_reader_text(reader, piece->span)) &&
        imp_reader_check_characters(reader, piece->span, false) && !is_w3c(s))
        lint_set(reader, piece->span);
    imp_keep_piece(s->pieces, *piece);
    size_t count = 1;
    while (piece->kind == IMP_PIECE_HEAD && piece[count - 1].kind != IMP_PIECE_DEFINER)
        count++;
    return count;
}

void imp_read_ebnf(imp_grammar_reader *reader)
{
    imp_pieces pieces;
    imp_pieces_start(&pieces, reader, false);
    sifter s = {.pieces = &pieces};
    scan_all(&s);
    if (s.all.count > 0 && !imp_reader_must_stop(reader)) {
        note_habits(&s);
        mark_heads(&s);
        for (const imp_piece *piece = s.all.items; piece->kind != IMP_PIECE_END_OF_TEXT;)
            piece += keep_next(&s, piece);
        imp_expand_pieces(&pieces);
    }
    if (!imp_reader_has_failed(reader)) {
        imp_lint_layout(&pieces);
        imp_lint_glued_symbols(reader);
        imp_reader_read_declarations(reader);
    }
    IMP_VECTOR_FREE(reader->allocator, &s.all);
    imp_names_free(reader->allocator, &s.heads);
    imp_names_free(reader->allocator, &s.spaced_heads);
    imp_pieces_free(&pieces);
}
