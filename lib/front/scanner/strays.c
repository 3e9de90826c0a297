/* Text that is no token of the dialect: say what it is, and what to type instead. */
#include "front/scanner/scanner.h"

#include "base/support/utf8.h"

#include <inttypes.h>
#include <string.h>

typedef struct look_alike {
    uint32_t character;
    const char *name;
    const char *ascii;
} look_alike;

static const look_alike look_alikes[] = {
    {0x00AC, "not sign", "not"},
    {0x00B7, "middle dot", "*"},
    {0x00D7, "multiplication sign", "*"},
    {0x00F7, "division sign", "/"},
    {0x037E, "Greek question mark", ";"},
    {0x2010, "hyphen", "-"},
    {0x2011, "non-breaking hyphen", "-"},
    {0x2012, "figure dash", "-"},
    {0x2013, "en dash", "-"},
    {0x2014, "em dash", "-"},
    {0x2018, "curly quote", "\""},
    {0x2019, "curly quote", "\""},
    {0x201C, "curly quote", "\""},
    {0x201D, "curly quote", "\""},
    {0x201E, "curly quote", "\""},
    {0x2044, "fraction slash", "/"},
    {0x2190, "left arrow", ":="},
    {0x2212, "minus sign", "-"},
    {0x2215, "division slash", "/"},
    {0x2217, "asterisk operator", "*"},
    {0x2227, "logical and", "and"},
    {0x2228, "logical or", "or"},
    {0x2254, "colon equals", ":="},
    {0x2260, "not equal to", "<>"},
    {0x2264, "less than or equal to", "<="},
    {0x2265, "greater than or equal to", ">="},
    {0x22C5, "dot operator", "*"},
    {0x2A7D, "less than or equal to", "<="},
    {0x2A7E, "greater than or equal to", ">="},
    {0xFB00, "ligature", "ff"},
    {0xFB01, "ligature", "fi"},
    {0xFB02, "ligature", "fl"},
    {0xFF08, "full-width parenthesis", "("},
    {0xFF09, "full-width parenthesis", ")"},
    {0xFF1B, "full-width semicolon", ";"},
};

/* Habits from other languages; a longer one comes before its prefix. */
static const struct {
    const char *text;
    imp_token_kind meant;
} habits[] = {
    {"!=", IMP_TOKEN_NOT_EQUAL}, {"&&", IMP_TOKEN_AND}, {"||", IMP_TOKEN_OR},
    {"!", IMP_TOKEN_NOT},        {"&", IMP_TOKEN_AND},  {"|", IMP_TOKEN_OR},
    {": =", IMP_TOKEN_ASSIGN},
};

static const look_alike *find_look_alike(uint32_t character)
{
    for (size_t i = 0; i < IMP_COUNT_OF(look_alikes); i++) {
        if (look_alikes[i].character == character)
            return &look_alikes[i];
    }
    return NULL;
}

static uint32_t take_character(imp_scanner *s)
{
    uint32_t character = 0;
    s->at += (uint32_t)imp_utf8_decode(s->text + s->at, s->length - s->at, &character);
    return character;
}

static bool is_quote(uint32_t character)
{
    const look_alike *alike = find_look_alike(character);
    return character == '"' || character == '\'' || (alike && alike->ascii[0] == '"');
}

/* What stands between two quotes is prose, and no further mistake. */
static void skip_quoted(imp_scanner *s)
{
    const uint32_t after_opener = s->at;
    while (s->at < s->length && s->text[s->at] != '\n') {
        if (is_quote(take_character(s)))
            return;
    }
    s->at = after_opener;
}

/* True for the first stray of a statement. */
static bool breaks_statement(imp_scanner *s)
{
    const bool first = !s->statement_is_broken;
    s->statement_is_broken = true;
    return first;
}

static void suggest_impx(imp_scanner *s, const char *feature)
{
    if (s->tokens->dialect == IMP_DIALECT_IMP)
        imp_report_help(&s->reporter, "impx has %s: " IMP_USE_IMPX, feature);
}

static bool report_habit(imp_scanner *s)
{
    for (size_t i = 0; i < IMP_COUNT_OF(habits); i++) {
        const char *meant = imp_token_terminal(s->tokens->dialect, habits[i].meant);
        const size_t length = strlen(habits[i].text);
        if (!meant || strncmp(s->text + s->start, habits[i].text, length) != 0)
            continue;
        s->at = s->start + (uint32_t)length;
        imp_report_error(&s->reporter, IMP_CODE_INVALID_CHARACTER, imp_scanned_span(s),
                         "%s writes '%s' as '%s'", s->lexicon->title, habits[i].text, meant);
        if (length == 1 && habits[i].meant != IMP_TOKEN_NOT)
            suggest_impx(s, "operators on bits");
        return true;
    }
    return false;
}

static void report_unknown(imp_scanner *s, uint32_t character)
{
    imp_reporter *reporter = &s->reporter;
    const imp_span span = imp_scanned_span(s);
    if (imp_is_unprintable(character)) {
        imp_report_error(reporter, IMP_CODE_INVALID_CHARACTER, span,
                         "unexpected invisible character U+%04" PRIX32, character);
        imp_report_help(reporter, "remove it");
    } else if (character > '~') {
        imp_report_error(reporter, IMP_CODE_INVALID_CHARACTER, span,
                         "unexpected character '%s' (U+%04" PRIX32 ")", imp_scanned_text(s).text,
                         character);
        imp_report_help(reporter, "names and operators are ASCII");
    } else {
        imp_report_error(reporter, IMP_CODE_INVALID_CHARACTER, span, "unexpected character '%c'",
                         (char)character);
    }
    if (character == '"')
        suggest_impx(s, "strings");
    if (character == '~')
        suggest_impx(s, "operators on bits");
    if (character == '^' && s->lexicon->has_bits)
        imp_report_help(reporter, "exclusive or is written '~'; for a power, multiply");
    if (character == '#')
        imp_report_help(reporter, "a comment is written %s ... %s", s->lexicon->comment_opener,
                        s->lexicon->comment_closer);
}

void imp_scan_stray_character(imp_scanner *s)
{
    const uint32_t character = take_character(s);
    const look_alike *alike = find_look_alike(character);
    if (character == 0) {
        imp_report_error(&s->reporter, IMP_CODE_NOT_TEXT, imp_scanned_span(s),
                         "this is not a text file: it holds a NUL byte");
        s->at = s->length;
    } else if (alike) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_CHARACTER, imp_scanned_span(s),
                         "'%s' (U+%04" PRIX32 ", %s) only looks like '%s'",
                         imp_scanned_text(s).text, character, alike->name, alike->ascii);
        imp_report_help(&s->reporter, "type the ASCII '%s' in its place", alike->ascii);
    } else if (!report_habit(s) && breaks_statement(s)) {
        report_unknown(s, character);
    }
    if (is_quote(character))
        skip_quoted(s);
    else if (character == '#')
        s->at = imp_line_end(s->text, s->length, s->at);
}

void imp_report_foreign_symbol(imp_scanner *s, imp_token_kind kind)
{
    const imp_dialect dialect = s->tokens->dialect;
    const imp_phrase text = imp_scanned_text(s);
    if (kind >= IMP_TOKEN_EQUAL && kind <= IMP_TOKEN_GREATER_EQUAL) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_CHARACTER, imp_scanned_span(s),
                         "%s has no '%s': its only comparisons are '=' and '%s'", s->lexicon->title,
                         text.text, dialect == IMP_DIALECT_BRACE ? "<=" : ">");
        if (kind == (dialect == IMP_DIALECT_BRACE ? IMP_TOKEN_GREATER_EQUAL : IMP_TOKEN_LESS))
            imp_report_help(&s->reporter, "swap the two sides");
        return;
    }
    const bool is_brace = kind == IMP_TOKEN_LEFT_BRACE || kind == IMP_TOKEN_RIGHT_BRACE;
    if ((is_brace && s->tokens->has_foreign_braces) || !breaks_statement(s))
        return;
    imp_report_error(&s->reporter, IMP_CODE_INVALID_CHARACTER, imp_scanned_span(s),
                     "%s has no '%s'", s->lexicon->title, text.text);
    s->tokens->has_foreign_braces |= kind == IMP_TOKEN_LEFT_BRACE;
    if (kind == IMP_TOKEN_LEFT_BRACE)
        imp_report_help(&s->reporter,
                        "nothing stands in braces: a body ends with a keyword, such as '%s'",
                        imp_token_terminal(dialect, IMP_TOKEN_ENDIF));
    else if (kind == IMP_TOKEN_SEMICOLON)
        imp_report_help(&s->reporter, "remove it: a statement ends with its line");
    else if (kind == IMP_TOKEN_REMAINDER)
        suggest_impx(s, "a remainder");
    else if (kind == IMP_TOKEN_COMMA)
        suggest_impx(s, "functions and lists");
    else if (kind == IMP_TOKEN_LEFT_BRACKET || kind == IMP_TOKEN_RIGHT_BRACKET)
        suggest_impx(s, "arrays");
}
