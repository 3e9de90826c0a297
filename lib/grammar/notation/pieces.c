#include "grammar/notation/pieces.h"

#include "base/support/identifier.h"
#include "base/support/utf8.h"

#include <string.h>
#include <strings.h>

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static uint32_t line_end(const char *text, uint32_t at)
{
    return at + (uint32_t)strcspn(text + at, "\n");
}

static uint32_t size_at(const imp_pieces *pieces, uint32_t at, uint32_t *character)
{
    *character = 0;
    const imp_grammar_reader *reader = pieces->reader;
    return (uint32_t)imp_utf8_decode(reader->text + at, imp_source_length(reader->source) - at,
                                     character);
}

/* Nothing after an unclosed construct can be trusted. */
static uint32_t give_up(imp_pieces *pieces, uint32_t at, const char *what)
{
    imp_reader_error(pieces->reader, (imp_span){at, at + 1}, "this %s is not closed", what);
    pieces->reader->has_given_up = true;
    return (uint32_t)imp_source_length(pieces->reader->source);
}

/* Each function named `after_...` returns `at` itself if nothing of its kind is there. */
static uint32_t after_closer(imp_pieces *pieces, uint32_t at, const char *closer, const char *what)
{
    const char *text = pieces->reader->text;
    const char *end = strstr(text + at + strlen(closer), closer);
    return end ? (uint32_t)(end - text) + (uint32_t)strlen(closer) : give_up(pieces, at, what);
}

/* The W3C's notes: [ WFC: ... ] */
static bool starts_constraint(const char *text)
{
    const char *word = text + 1 + strspn(text + 1, " ");
    return strncasecmp(word, "wfc:", 4) == 0 || strncasecmp(word, "vc:", 3) == 0;
}

static bool starts_code_point(const char *text)
{
    return starts_with(text, "#x") && strspn(text + 2, "0123456789ABCDEFabcdef") > 0;
}

static uint32_t after_comment(imp_pieces *pieces, uint32_t at)
{
    const char *text = pieces->reader->text;
    if (starts_with(text + at, "/*"))
        return after_closer(pieces, at, "*/", "comment");
    if (starts_with(text + at, "//"))
        return line_end(text, at);
    if (pieces->has_code)
        return at;
    if (starts_with(text + at, "(*"))
        return after_closer(pieces, at, "*)", "comment");
    if (text[at] == '[' && starts_constraint(text + at))
        return after_closer(pieces, at, "]", "note");
    return text[at] == '#' && !starts_code_point(text + at) ? line_end(text, at) : at;
}

/* `#` is PL/0's "not equal". A comment that is the rest of a rule has a bar or a terminator. */
static void lint_hash(imp_pieces *pieces, uint32_t end)
{
    imp_grammar_reader *reader = pieces->reader;
    const char *text = reader->text;
    while (text[end - 1] == ' ')
        end--;
    const bool has_terminator = strchr(".;", text[end - 1]) && strchr(" \"')]}", text[end - 2]);
    if (imp_piece_is(pieces, pieces->next, ". ;") ||
        (!has_terminator && !memchr(text + pieces->at, '|', end - pieces->at)))
        return;
    imp_reader_warn(reader, (imp_span){pieces->at, pieces->at + 1},
                    "'#' starts a comment, so the rest of the line is not read");
    imp_report_help(&reader->reporter, "for a terminal, write \"#\"");
}

/* Returns whether it passed a line end. */
static bool skip_space(imp_pieces *pieces)
{
    bool is_new_line = pieces->at == 0;
    for (;;) {
        uint32_t character;
        const uint32_t size = size_at(pieces, pieces->at, &character);
        const bool is_space = character == '\n' || character == '\f' || imp_is_blank(character);
        const uint32_t end = is_space ? pieces->at + size : after_comment(pieces, pieces->at);
        if (end == pieces->at)
            return is_new_line;
        if (character == '#' && !is_new_line)
            lint_hash(pieces, end);
        is_new_line |= character == '\n';
        pieces->at = end;
    }
}

/* EBNF has no escapes, but people write a quote as "\"" or, as Wirth does, as """". */
static uint32_t after_literal(const imp_pieces *pieces, uint32_t at)
{
    const char *text = pieces->reader->text;
    const char quote = text[at];
    if (!pieces->has_code && (text[at + 1] == quote || text[at + 1] == '\\') &&
        text[at + 2] == quote && text[at + 3] == quote)
        return at + 4;
    if (!pieces->has_code && text[at + 1] == quote && text[at + 2] == quote)
        return at + 3;
    for (uint32_t end = at + 1; text[end] != '\n' && text[end] != '\0'; end++) {
        if (text[end] == quote)
            return end + 1;
        end += pieces->has_code && text[end] == '\\' && text[end + 1] != '\0';
    }
    return at;
}

/* Up to the bracket that matches. Code has comments and literals, in which none counts. */
static uint32_t after_nested(imp_pieces *pieces, uint32_t at, char closer)
{
    const char *text = pieces->reader->text;
    const char opener = text[at];
    uint32_t depth = 0;
    for (uint32_t end = at; text[end] != '\0';) {
        uint32_t next = end;
        if (text[end + 1] != '\0' && (text[end] == '\\' || starts_with(text + end, "->")))
            next = end + 2;
        else if (closer == '}')
            next = text[end] == '"' || text[end] == '\'' ? after_literal(pieces, end)
                                                         : after_comment(pieces, end);
        depth += text[end] == opener && (closer != ']' || end == at);
        depth -= text[end] == closer;
        end = next > end ? next : end + 1;
        if (depth == 0)
            return end;
    }
    return pieces->reader->has_given_up ? (uint32_t)strlen(text) : give_up(pieces, at, "bracket");
}

static uint32_t after_name(const imp_pieces *pieces, uint32_t at)
{
    const char *text = pieces->reader->text;
    for (uint32_t end = at;;) {
        uint32_t character;
        const uint32_t size = size_at(pieces, end, &character);
        const bool joins = end > at &&
                           (text[end] == '-' || (text[end] == '.' && pieces->has_code)) &&
                           imp_is_word_part(text[end + 1]);
        const bool is_prime =
            end > at && !pieces->has_code &&
            (character == IMP_PRIME ||
             (character == '\'' &&
              (text[end + 1] == '\0' || text[end + 1] == '\n' ||
               (strchr(" \t)]}|.;,=:*+?'", text[end + 1]) && text[end + 2] != '\''))));
        if (!imp_is_letter(character) && !joins && !is_prime)
            return end;
        end += size;
    }
}

/* As in ['"], but not in ["]"]. */
static bool has_lone_quote(const char *inside, size_t length)
{
    const size_t at = strcspn(inside, "\"']");
    return at < length && !memchr(inside + at + 1, inside[at], length + 1 - at);
}

/* [0-9] and [^"], which are no options. One that reads as a name, as [a-z] does, has to wait until
 * the heads are known. */
static uint32_t after_set(const imp_pieces *pieces, uint32_t at)
{
    const char *inside = pieces->reader->text + at + 1;
    const uint32_t length = (uint32_t)strcspn(inside, inside[0] == '^' ? "[]\n" : "[] \n");
    if (inside[length] != ']' || length == 0 ||
        (!imp_is_digit(inside[0]) && after_name(pieces, at + 1) == at + 1 + length))
        return at;
    const bool has_structure = strcspn(inside, "\"'|<{(]") < length;
    const bool has_range = strcspn(inside, "-]") < length;
    const bool is_set = inside[0] == '^' || starts_code_point(inside) ||
                        has_lone_quote(inside, length) ||
                        (!has_structure && (has_range || !imp_is_word_part(inside[0])));
    return is_set ? at + length + 2 : at;
}

static uint32_t after_definer(const char *text, uint32_t at)
{
    static const char *const definers[] = {"::=", ":=", "=>", "-->", "->", "→", "=", ":"};
    for (size_t i = 0; i < IMP_COUNT_OF(definers); i++) {
        if (starts_with(text + at, definers[i]))
            return at + (uint32_t)strlen(definers[i]);
    }
    return at;
}

/* The W3C's number for a rule that was added later: [4a] */
static uint32_t after_lettered_number(const char *text, uint32_t at)
{
    const uint32_t end = at + 1 + (uint32_t)strspn(text + at + 1, "0123456789");
    return end > at + 1 && imp_is_lower(text[end]) && text[end + 1] == ']' ? end + 2 : at;
}

static void skip_rule_number(imp_pieces *pieces)
{
    const char *text = pieces->reader->text;
    imp_grammar_lexer lexer =
        imp_reader_lexer(pieces->reader, (imp_span){pieces->at, line_end(text, pieces->at)});
    if (!imp_lex_rule_number(&lexer) && text[lexer.at] == '[')
        lexer.at = after_lettered_number(text, lexer.at);
    if (lexer.at == pieces->at)
        return;
    const uint32_t mark = lexer.at + (uint32_t)strcspn(text + lexer.at, "=:\"'|*\n");
    if (after_definer(text, mark) > mark) {
        pieces->at = lexer.at;
        skip_space(pieces);
    }
}

static imp_piece_kind end_at(imp_pieces *pieces, uint32_t end, imp_piece_kind kind)
{
    pieces->at = end;
    return kind;
}

/* These two return IMP_PIECE_END_OF_TEXT if nothing of theirs is there. */
static imp_piece_kind scan_beside_code(imp_pieces *pieces)
{
    const uint32_t at = pieces->at;
    const char *here = pieces->reader->text + at;
    if (starts_with(here, "%{"))
        return end_at(pieces, after_closer(pieces, at, "%}", "prologue"), IMP_PIECE_CODE);
    if (here[0] == '%')
        return end_at(pieces, here[1] == '%' ? at + 2 : after_name(pieces, at + 1),
                      IMP_PIECE_DIRECTIVE);
    if (here[0] == '{')
        return end_at(pieces, after_nested(pieces, at, '}'), IMP_PIECE_CODE);
    if (here[0] == '<')
        return end_at(pieces, after_nested(pieces, at, '>'), IMP_PIECE_TAG);
    return here[0] == '[' ? end_at(pieces, after_nested(pieces, at, ']'), IMP_PIECE_SET)
                          : IMP_PIECE_END_OF_TEXT;
}

static imp_piece_kind scan_ebnf(imp_pieces *pieces, bool starts_line)
{
    const uint32_t at = pieces->at;
    const char *text = pieces->reader->text;
    if (text[at] == '%' && starts_line)
        return end_at(pieces, line_end(text, at), IMP_PIECE_DIRECTIVE);
    if (starts_code_point(text + at))
        return end_at(pieces, after_name(pieces, at + 1), IMP_PIECE_SET);
    if (text[at] == '[' && after_set(pieces, at) > at)
        return end_at(pieces, after_set(pieces, at), IMP_PIECE_SET);

    /* ISO's special sequence, where no operand comes before the '?'. */
    const uint32_t closer = text[at] == '?' ? at + 1 + (uint32_t)strcspn(text + at + 1, "?\n") : at;
    if (text[closer] == '?' && (pieces->next.kind == IMP_PIECE_DEFINER ||
                                imp_piece_is(pieces, pieces->next, "| , - ( [ {")))
        return end_at(pieces, closer + 1, IMP_PIECE_SET);
    const uint32_t end =
        imp_after_bracketed_name(text, at, (uint32_t)imp_source_length(pieces->reader->source));
    return end > at ? end_at(pieces, end, IMP_PIECE_NAME) : IMP_PIECE_END_OF_TEXT;
}

static imp_piece_kind scan_kind(imp_pieces *pieces, bool starts_line)
{
    const uint32_t at = pieces->at;
    const char *text = pieces->reader->text;
    if (text[at] == '\0')
        return IMP_PIECE_END_OF_TEXT;
    const imp_piece_kind own =
        pieces->has_code ? scan_beside_code(pieces) : scan_ebnf(pieces, starts_line);
    if (own != IMP_PIECE_END_OF_TEXT)
        return own;
    if (text[at] == '"' || text[at] == '\'' || (text[at] == '`' && !pieces->has_code)) {
        const uint32_t end = after_literal(pieces, at);
        return end_at(pieces, end > at ? end : give_up(pieces, at, "quote"), IMP_PIECE_LITERAL);
    }
    if (after_name(pieces, at) > at)
        return end_at(pieces, after_name(pieces, at),
                      imp_is_digit(text[at]) ? IMP_PIECE_NUMBER : IMP_PIECE_NAME);
    if (after_definer(text, at) > at)
        return end_at(pieces, after_definer(text, at), IMP_PIECE_DEFINER);
    uint32_t character;
    return end_at(
        pieces,
        at + (text[at] == '.' ? (uint32_t)strspn(text + at, ".") : size_at(pieces, at, &character)),
        IMP_PIECE_SIGN);
}

const imp_name *imp_pieces_intern(imp_pieces *pieces, const char *text, size_t length)
{
    imp_grammar_reader *reader = pieces->reader;
    const imp_name *name = IMP_VECTOR_RESERVE(reader->allocator, &pieces->words, 2)
                               ? imp_names_intern(reader->allocator, &pieces->names, text, length)
                               : NULL;
    while (pieces->words.count < 2 * pieces->names.by_id.count)
        pieces->words.items[pieces->words.count++] = (imp_word){0};
    imp_reader_allocated(reader, name != NULL);
    return name;
}

/* Other escapes than those of a quote and a backslash stay as they are: \n has no visible form. */
static const imp_name *intern_literal(imp_pieces *pieces, imp_span span)
{
    const char *text = pieces->reader->text;
    char name[IMP_MAX_SYMBOL_LENGTH + 1]; /* one more, for the limit to be seen */
    size_t length = 0;
    if (!pieces->has_code && span.end - span.start == 4 && text[span.start + 2] == text[span.start])
        span.start++;
    for (uint32_t at = span.start + 1; at + 1 < span.end && length < sizeof name; at++) {
        at += pieces->has_code && text[at] == '\\' && strchr("\\\"'", text[at + 1]);
        name[length++] = text[at];
    }
    return imp_pieces_intern(pieces, name, length);
}

imp_piece imp_take_piece(imp_pieces *pieces)
{
    imp_grammar_reader *reader = pieces->reader;
    const imp_piece taken = pieces->next;
    imp_piece piece = {.starts_line = skip_space(pieces)};
    if (piece.starts_line && !pieces->has_code)
        skip_rule_number(pieces);
    piece.span.start = pieces->at;
    piece.kind =
        imp_reader_must_stop(reader) ? IMP_PIECE_END_OF_TEXT : scan_kind(pieces, piece.starts_line);
    piece.span.end = pieces->at;
    if (piece.kind == IMP_PIECE_LITERAL)
        piece.name = intern_literal(pieces, piece.span);
    else if (piece.kind == IMP_PIECE_NAME || piece.kind == IMP_PIECE_NUMBER)
        piece.name = imp_pieces_intern(pieces, reader->text + piece.span.start,
                                       piece.span.end - piece.span.start);
    if (piece.kind == IMP_PIECE_END_OF_TEXT || imp_reader_must_stop(reader))
        piece = (imp_piece){.span = {taken.span.end, taken.span.end}};
    pieces->next = piece;
    return taken;
}

void imp_pieces_start(imp_pieces *pieces, imp_grammar_reader *reader, bool has_code)
{
    *pieces = (imp_pieces){.reader = reader, .has_code = has_code};
    imp_take_piece(pieces);
}

void imp_pieces_free(imp_pieces *pieces)
{
    const imp_allocator *allocator = pieces->reader->allocator;
    imp_names_free(allocator, &pieces->names);
    IMP_VECTOR_FREE(allocator, &pieces->words);
    IMP_VECTOR_FREE(allocator, &pieces->kept);
}

static uint32_t index_of(imp_piece piece)
{
    return 2 * piece.name->id + (piece.kind == IMP_PIECE_LITERAL);
}

imp_word *imp_word_of(const imp_pieces *pieces, imp_piece piece)
{
    imp_word *word = &pieces->words.items[index_of(piece)];
    return word->alias_of != 0 ? &pieces->words.items[word->alias_of - 1] : word;
}

void imp_make_alias(imp_pieces *pieces, imp_piece literal, imp_piece name)
{
    imp_word *word = &pieces->words.items[index_of(literal)];
    imp_word *token = &pieces->words.items[index_of(name)];
    if (word->alias_of != 0)
        return;
    word->alias_of = index_of(name) + 1;
    if (word->level != 0) {
        token->level = word->level;
        token->precedence = word->precedence;
    }
}

bool imp_report_piece(imp_pieces *pieces, imp_piece found, const char *wanted)
{
    imp_grammar_reader *reader = pieces->reader;
    if (imp_reader_must_stop(reader) ||
        (found.kind == IMP_PIECE_SIGN && !imp_reader_check_characters(reader, found.span, false)))
        return false;
    if (found.kind == IMP_PIECE_END_OF_TEXT)
        imp_reader_error(reader, found.span, "expected %s, found the end of the file", wanted);
    else
        imp_reader_error(reader, found.span, "expected %s, found %s'%s'", wanted,
                         found.kind == IMP_PIECE_HEAD ? "the rule for " : "",
                         imp_reader_show(reader, found.span).text);
    return true;
}
