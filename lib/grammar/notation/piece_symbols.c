/* From pieces to symbols, spelled so that the plain notation reads them back. */
#include "grammar/notation/pieces.h"

#include "base/support/identifier.h"
#include "base/support/spelling.h"
#include "base/support/utf8.h"

#include <inttypes.h>
#include <string.h>

enum {
    MOST_HEADS_COMPARED = 500,
    SHORTEST_MISSPELLED = 5,
};

typedef struct spelling {
    char text[IMP_MAX_SYMBOL_LENGTH + 4];
} spelling;

static imp_text text_of(const char *text)
{
    return (imp_text){text, (int64_t)strlen(text)};
}

static spelling enclose(const char *opener, imp_text name, const char *closer)
{
    spelling result;
    const int length =
        name.length > IMP_MAX_SYMBOL_LENGTH ? IMP_MAX_SYMBOL_LENGTH + 1 : (int)name.length;
    (void)snprintf(result.text, sizeof result.text, "%s%.*s%s", opener, length, name.bytes, closer);
    return result;
}

static imp_lexeme lex_alone(const imp_grammar_reader *reader, const char *text)
{
    imp_grammar_lexer lexer = imp_reader_lexer(reader, (imp_span){0, (uint32_t)strlen(text)});
    lexer.text = text;
    const imp_lexeme lexeme = imp_lex_symbol(&lexer);
    return lexer.at == lexer.end ? lexeme : (imp_lexeme){.kind = IMP_LEXEME_END_OF_LINE};
}

static imp_grammar_symbol intern_quoted(imp_grammar_reader *reader, imp_text name, imp_span span)
{
    const bool has_single = memchr(name.bytes, '\'', (size_t)name.length) != NULL;
    const bool has_double = memchr(name.bytes, '"', (size_t)name.length) != NULL;
    if (has_single && has_double)
        imp_reader_error(reader, span, "a terminal cannot hold both kinds of quote");
    const char *quote = has_single || (reader->text[span.start] == '"' && !has_double) ? "\"" : "'";
    return imp_reader_intern(reader, IMP_LOOSE_TERMINAL, name,
                             text_of(enclose(quote, name, quote).text), span);
}

static imp_grammar_symbol intern_bare(imp_pieces *pieces, imp_piece piece)
{
    imp_grammar_reader *reader = pieces->reader;

    /* The token `string` is not the keyword "string". */
    const imp_piece keyword = {.kind = IMP_PIECE_LITERAL, .name = piece.name};
    const bool is_taken = pieces->words.items[2 * piece.name->id + 1].is_used &&
                          imp_word_of(pieces, keyword) != imp_word_of(pieces, piece);
    const spelling name = enclose(is_taken ? "[" : "", imp_piece_name(piece), is_taken ? "]" : "");
    if (lex_alone(reader, name.text).kind != IMP_LEXEME_BARE)
        return intern_quoted(reader, text_of(name.text), piece.span);
    return imp_reader_intern(reader, IMP_LOOSE_TERMINAL, text_of(name.text), text_of(name.text),
                             piece.span);
}

/* A head that the plain notation would take for ε gets an underscore. */
static spelling nonterminal_name(imp_piece piece)
{
    const imp_text name = imp_piece_name(piece);
    return enclose("", name, imp_is_among(name, "eps epsilon Epsilon ε ϵ") ? "_" : "");
}

imp_grammar_symbol imp_head_symbol(imp_pieces *pieces, imp_piece head)
{
    imp_grammar_reader *reader = pieces->reader;
    const spelling name = nonterminal_name(head);
    const char *closer = imp_closer_of(head.name->text, head.name->length, IMP_STYLE_PRINTED);
    if (reader->nonterminals.symbols.count == 0)
        reader->closer = closer;
    if (strcmp(closer, reader->closer) != 0 && imp_reader_is_news(reader, "brackets"))
        imp_reader_error(reader, head.span,
                         "write either every head as <Name> or none; '%s' differs",
                         imp_reader_show(reader, head.span).text);
    return imp_reader_intern(reader, IMP_LOOSE_NONTERMINAL, text_of(name.text), text_of(name.text),
                             head.span);
}

imp_grammar_symbol imp_piece_symbol(imp_pieces *pieces, imp_piece piece)
{
    imp_grammar_reader *reader = pieces->reader;
    const bool is_literal = piece.kind == IMP_PIECE_LITERAL;
    imp_word *word = imp_word_of(pieces, piece);
    if (word->symbol != 0 || word->is_end)
        return word->symbol;
    if (!piece.is_joined)
        imp_reader_check_characters(reader, piece.span, is_literal);
    const spelling name = nonterminal_name(piece);
    const bool is_bracketed =
        reader->closer[0] &&
        strcmp(imp_closer_of(piece.name->text, piece.name->length, IMP_STYLE_PRINTED),
               reader->closer) == 0;
    if (!is_literal && (is_bracketed || imp_reader_has_head(reader, text_of(name.text))))
        return imp_reader_intern(reader, IMP_LOOSE_NONTERMINAL, text_of(name.text),
                                 text_of(name.text), piece.span);
    if (!is_literal && imp_piece_is(pieces, piece, "EOF YYEOF"))
        return 0;
    word->symbol = is_literal ? intern_quoted(reader, imp_piece_name(piece), piece.span)
                              : intern_bare(pieces, piece);
    if (word->symbol != IMP_GRAMMAR_NO_SYMBOL)
        reader->symbols.items[word->symbol].traits.precedence = word->precedence;
    return word->symbol;
}

imp_grammar_symbol imp_character_symbol(imp_pieces *pieces, uint32_t character, imp_span span)
{
    char name[sizeof "#x10FFFF"] = {0};
    if (character < ' ' || imp_is_unprintable(character))
        (void)snprintf(name, sizeof name, "#x%" PRIX32, character & 0x1FFFFF);
    else
        imp_utf8_encode(character, name);
    return intern_quoted(pieces->reader, text_of(name), span);
}

imp_grammar_symbol imp_opaque_symbol(imp_pieces *pieces, imp_span span)
{
    imp_grammar_reader *reader = pieces->reader;
    spelling name = enclose("", imp_reader_text(reader, span), "");
    const bool has_single = strchr(name.text, '\'') != NULL;
    for (char *at = name.text; *at != '\0'; at++) {
        if (*at == '\t' || *at == '\n')
            *at = ' ';
        else if (*at == '"' && has_single)
            *at = '`';
    }
    for (uint32_t at = span.start, end; at < span.end; at = end + 1) {
        for (end = at; end < span.end && !strchr("\t\n", reader->text[end]);)
            end++;
        if (!imp_reader_check_characters(reader, (imp_span){at, end}, true))
            return 0;
    }
    imp_reader_warn(
        reader, span,
        "'%s' is read as one terminal, so a conflict with one of its members is not found",
        imp_abbreviate(name.text, strlen(name.text)).text);
    imp_report_help(&reader->reporter, "write out its members, with bars between them");
    return intern_quoted(reader, text_of(name.text), span);
}

/* The surest names come first. */
static const struct {
    imp_token_kind kind;
    const char *names;
} class_words[] = {
    {IMP_TOKEN_NAME, "ident identifier id"},
    {IMP_TOKEN_NUMBER, "number num numeral"},
    {IMP_TOKEN_STRING, "string_literal stringliteral"},
    {IMP_TOKEN_NAME, "name variable var"},
    {IMP_TOKEN_NUMBER, "integer int"},
    {IMP_TOKEN_STRING, "string"},
};

static bool is_bare_terminal(const imp_pieces *pieces, imp_piece piece)
{
    return piece.kind == IMP_PIECE_NAME && imp_word_of(pieces, piece)->symbol != 0;
}

static void guess_class(imp_pieces *pieces, imp_token_kind kind, const char *names)
{
    imp_grammar_reader *reader = pieces->reader;
    for (size_t s = 1; s < reader->symbols.count; s++) {
        const imp_loose_symbol *symbol = &reader->symbols.items[s];
        if (symbol->traits.token_class == kind ||
            (symbol->kind == IMP_LOOSE_TERMINAL &&
             imp_class_named(symbol->name, strlen(symbol->name)) == kind))
            return;
    }
    for (size_t i = 0; i < pieces->kept.count; i++) {
        if (!is_bare_terminal(pieces, pieces->kept.items[i]))
            continue;
        spelling name = enclose("", imp_piece_name(pieces->kept.items[i]), "");
        for (char *letter = name.text; *letter != '\0'; letter++)
            *letter = (char)(imp_is_upper(*letter) ? *letter - 'A' + 'a' : *letter);
        if (imp_is_among(text_of(name.text), names)) {
            reader->symbols.items[imp_word_of(pieces, pieces->kept.items[i])->symbol]
                .traits.token_class = kind;
            return;
        }
    }
}

/* NULL if there is none. The list `digits` is no other spelling of its `digit`. */
static const char *nearest_head(const imp_names *heads, const imp_name *name)
{
    imp_speller speller = imp_speller_for(name->text, name->length);
    speller.distance = 2;
    if (name->length < SHORTEST_MISSPELLED || !imp_is_lower(name->text[1]))
        return NULL;
    for (size_t h = 0; h < heads->by_id.count && h < MOST_HEADS_COMPARED; h++) {
        const char *head = heads->by_id.items[h]->text;
        if (strncmp(head, name->text, name->length) != 0 || strcmp(head + name->length, "s") != 0)
            imp_speller_consider(&speller, head);
    }
    return speller.best;
}

/* A name with no rule is a token, so a slip of the pen would pass unseen. */
static bool lint_name(imp_pieces *pieces, imp_piece piece)
{
    imp_grammar_reader *reader = pieces->reader;
    if (imp_word_of(pieces, piece)->is_token)
        return false;
    const char *head = nearest_head(&reader->nonterminals.names, piece.name);
    const bool is_empty = imp_means_empty_elsewhere(imp_piece_name(piece));
    if (!head && !is_empty && !pieces->knows_tokens)
        return false;
    imp_reader_warn(reader, piece.span, "'%s' has no rule, so it is read as a terminal",
                    imp_reader_show(reader, piece.span).text);
    if (is_empty)
        imp_report_help(&reader->reporter, "for the empty string, write %s",
                        pieces->has_code ? "nothing" : "eps");
    else if (head)
        imp_report_help(&reader->reporter, "did you mean '%s'?", head);
    return true;
}

void imp_settle_terminals(imp_pieces *pieces)
{
    for (size_t i = 0; i < IMP_COUNT_OF(class_words); i++)
        guess_class(pieces, class_words[i].kind, class_words[i].names);
    const imp_grammar_symbol line_end =
        imp_reader_find(pieces->reader, IMP_LOOSE_TERMINAL, text_of("\\n"));
    if (pieces->has_code && line_end != IMP_GRAMMAR_NO_SYMBOL)
        pieces->reader->symbols.items[line_end].traits.token_class = IMP_TOKEN_END_OF_LINE;
    imp_grammar_symbol newest = 0;
    for (size_t i = 0; i < pieces->kept.count && pieces->reader->reporter.list; i++) {
        const imp_piece piece = pieces->kept.items[i];
        if (!is_bare_terminal(pieces, piece) || imp_word_of(pieces, piece)->symbol <= newest)
            continue;
        newest = imp_word_of(pieces, piece)->symbol;
        if (lint_name(pieces, piece))
            return;
    }
}
