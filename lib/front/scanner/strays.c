/* Text that is no token of the dialect: say what it is, and what to type instead. */
#include "front/scanner/scanner.h"

#include "base/support/identifier.h"
#include "base/support/utf8.h"
#include "front/scanner/borrowed_words.h"

#include <inttypes.h>
#include <string.h>

enum {
    LONGEST_HEADING = 40 /* of a function, in tokens */
};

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
    {0x22C6, "star operator", "*"},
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
    {"!=", IMP_TOKEN_NOT_EQUAL}, {"&&", IMP_TOKEN_AND},     {"||", IMP_TOKEN_OR},
    {"!", IMP_TOKEN_NOT},        {"&", IMP_TOKEN_AND},      {"|", IMP_TOKEN_OR},
    {": =", IMP_TOKEN_ASSIGN},   {"::=", IMP_TOKEN_ASSIGN}, {"~=", IMP_TOKEN_NOT_EQUAL},
    {"~", IMP_TOKEN_NOT},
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

void imp_suggest_impx(imp_scanner *s, const char *feature)
{
    if (s->tokens->dialect == IMP_DIALECT_IMP)
        imp_report_help(&s->reporter, "impx has %s: " IMP_USE_IMPX, feature);
}

bool imp_hint_at_needless_declaration(imp_reporter *reporter, const imp_tokens *tokens,
                                      const imp_token *token)
{
    if (imp_lexicon_of(tokens->dialect)->has_types || token->kind != IMP_TOKEN_NAME ||
        token[1].kind != IMP_TOKEN_NAME || token[1].starts_line)
        return false;
    const char *word = tokens->words.by_id.items[token->word]->text;
    if (!imp_type_meant_by(word, false) && strcmp(word, "var") != 0)
        return false;
    imp_report_help(reporter, "a variable needs no declaration: remove it, and assign a first "
                              "value, as in x := 0");
    return true;
}

/* For the ',' of `int a, b` and the ':' of `var a: int`. */
static bool hint_within_declaration(imp_scanner *s)
{
    const imp_token *tokens = s->tokens->list.items;
    for (size_t i = s->tokens->list.count; i > 1 && !tokens[i - 1].starts_line; i--) {
        if (tokens[i - 1].kind == IMP_TOKEN_SEMICOLON)
            break;
        if (imp_hint_at_needless_declaration(&s->reporter, s->tokens, &tokens[i - 2]))
            return true;
    }
    return false;
}

static bool follows_func(const imp_scanner *s)
{
    for (size_t i = s->tokens->list.count, left = LONGEST_HEADING; i > 0 && left > 0; i--, left--) {
        const imp_token *token = &s->tokens->list.items[i - 1];
        if (token->kind == IMP_TOKEN_NAME &&
            strcmp(s->tokens->words.by_id.items[token->word]->text, "func") == 0)
            return true;
    }
    return false;
}

static bool is_missing_comparison(const imp_scanner *s, imp_token_kind kind)
{
    return is_in_set(kind, COMPARISONS) && !s->tokens->language &&
           !imp_token_terminal(s->tokens->dialect, kind);
}

/* Returns a comparison that the dialect has, to stand in its place. */
static imp_token_kind report_missing_comparison(imp_scanner *s, imp_token_kind kind)
{
    const bool is_brace = s->tokens->dialect == IMP_DIALECT_BRACE;
    imp_report_error(&s->reporter, IMP_CODE_INVALID_CHARACTER, imp_scanned_span(s),
                     "%s has no '%s': its only comparisons are '=' and '%s'", s->lexicon->title,
                     imp_scanned_text(s).text, is_brace ? "<=" : ">");
    if (kind == (is_brace ? IMP_TOKEN_GREATER_EQUAL : IMP_TOKEN_LESS))
        imp_report_help(&s->reporter, "swap the two sides");
    else if (is_brace)
        imp_report_help(&s->reporter, "for a %s b, write: not %s", imp_scanned_text(s).text,
                        kind == IMP_TOKEN_NOT_EQUAL ? "a = b"
                        : kind == IMP_TOKEN_LESS    ? "b <= a"
                                                    : "a <= b");
    return IMP_TOKEN_EQUAL;
}

static bool report_habit(imp_scanner *s, imp_token_kind *guess)
{
    for (size_t i = 0; i < IMP_COUNT_OF(habits); i++) {
        const imp_token_kind kind = habits[i].meant;
        const char *meant = imp_token_terminal(s->tokens->dialect, kind);
        const size_t length = strlen(habits[i].text);
        if ((!meant && !is_missing_comparison(s, kind)) ||
            strncmp(s->text + s->start, habits[i].text, length) != 0)
            continue;
        s->at = s->start + (uint32_t)length;
        if (!meant) {
            *guess = report_missing_comparison(s, kind);
            return true;
        }
        imp_report_error(&s->reporter, IMP_CODE_INVALID_CHARACTER, imp_scanned_span(s),
                         "%s writes '%s' as '%s'", s->lexicon->title, habits[i].text, meant);
        if (length == 1 && habits[i].text[0] != '!')
            imp_suggest_impx(s, "operators on bits");
        if (length > 1 || kind == IMP_TOKEN_NOT) /* a lone '&' may well join numbers */
            *guess = kind;
        return true;
    }
    return false;
}

static imp_token_kind report_look_alike(imp_scanner *s, const look_alike *alike)
{
    const size_t length = strlen(alike->ascii);
    const imp_token_kind kind = imp_lexicon_find(IMP_DIALECT_IMP, alike->ascii, length);
    if (is_missing_comparison(s, kind))
        return report_missing_comparison(s, kind);
    imp_report_error(&s->reporter, IMP_CODE_INVALID_CHARACTER, imp_scanned_span(s),
                     "'%s' (U+%04" PRIX32 ", %s) only looks like '%s'", imp_scanned_text(s).text,
                     alike->character, alike->name, alike->ascii);
    imp_report_help(&s->reporter, "type the ASCII '%s' in its place", alike->ascii);
    return imp_token_terminal(s->tokens->dialect, kind) ? kind : IMP_TOKEN_INVALID;
}

/* NULL if there is none. */
static const char *advice_in_impx(const char *stray)
{
    static const struct {
        const char *start;
        const char *advice;
    } strays[] = {
        {"^", "a power is written pow(x, y), and exclusive or is '~'"},
        {"?\?", "for a key that may be missing, write get(m, key, otherwise)"},
        {"?", IMP_ADVICE_ON_CHOICES},
        {"..",
         "there is no '..': texts are joined with '+', and a loop counts with 'from' and 'to'"},
        {"`", "a text stands between double quotes"},
    };
    for (size_t i = 0; i < IMP_COUNT_OF(strays); i++) {
        if (strncmp(stray, strays[i].start, strlen(strays[i].start)) == 0)
            return strays[i].advice;
    }
    if (stray[0] != '#' || !imp_is_word_part(stray[1]) || imp_is_digit(stray[1]))
        return NULL;
    size_t length = 0;
    while (imp_is_word_part(stray[1 + length]))
        length++;
    const char *directive = imp_advice_on_declaration(imp_abbreviate(stray + 1, length).text);
    return directive ? directive : "a length is written len(t)";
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
        imp_suggest_impx(s, "strings");
    if (character == ':' && !s->tokens->language && !hint_within_declaration(s) && follows_func(s))
        imp_suggest_impx(s, "functions with types");
    const char *advice = s->lexicon->has_types ? advice_in_impx(s->text + s->start) : NULL;
    if (advice)
        imp_report_help(reporter, "%s", advice);
    if (character == '#' && s->lexicon->comment_opener)
        imp_report_help(reporter, "a comment is written %s ... %s", s->lexicon->comment_opener,
                        s->lexicon->comment_closer);
}

imp_token_kind imp_scan_stray_character(imp_scanner *s)
{
    const uint32_t character = take_character(s);
    const look_alike *alike = find_look_alike(character);
    imp_token_kind guess = IMP_TOKEN_INVALID;
    if (character == 0) {
        imp_report_error(&s->reporter, IMP_CODE_NOT_TEXT, imp_scanned_span(s),
                         "this is not a text file: it holds a NUL byte");
        s->at = s->length;
    } else if (alike) {
        guess = report_look_alike(s, alike);
    } else if (!report_habit(s, &guess) && breaks_statement(s)) {
        report_unknown(s, character);
    }
    if (is_quote(character))
        skip_quoted(s);
    else if (character == '#')
        s->at = imp_line_end(s->text, s->length, s->at);
    return guess;
}

/* For a '{' in impx, by what stands before it in its statement. NULL if it seems to open a body. */
static const char *advice_on_braces(const imp_scanner *s)
{
    const imp_token *first = s->tokens->list.items;
    const imp_token *end = first + s->tokens->list.count;
    const imp_token_set before_value = TOKEN(ASSIGN) | TOKEN(EQUAL) | TOKEN(RETURN) | TOKEN(COMMA) |
                                       TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET);
    const imp_token *token = end - 1;
    while (token > first && end - token < LONGEST_HEADING && token->kind == IMP_TOKEN_NAME &&
           !token->starts_line)
        token--;
    if (token->kind == IMP_TOKEN_NAME)
        return imp_advice_on_declaration(s->tokens->words.by_id.items[token->word]->text);
    if (!is_in_set((imp_token_kind)token->kind, token + 1 < end ? TOKEN(ASSIGN) : before_value))
        return NULL;
    return "a list is written [1.0, 2.0] and a record Point(1, 2); a map starts empty, as in: "
           "var ages: int[text]";
}

static void report_missing_symbol(imp_scanner *s, imp_token_kind kind)
{
    const imp_dialect dialect = s->tokens->dialect;
    const bool is_brace = kind == IMP_TOKEN_LEFT_BRACE || kind == IMP_TOKEN_RIGHT_BRACE;
    if ((is_brace && s->tokens->has_foreign_braces) || !breaks_statement(s))
        return;
    imp_report_error(&s->reporter, IMP_CODE_INVALID_CHARACTER, imp_scanned_span(s),
                     "%s has no '%s'", s->lexicon->title, imp_scanned_text(s).text);
    s->tokens->has_foreign_braces |= kind == IMP_TOKEN_LEFT_BRACE;
    const bool has_context = dialect == IMP_DIALECT_IMPX && s->tokens->list.count > 0;
    const char *advice = kind == IMP_TOKEN_LEFT_BRACE && has_context ? advice_on_braces(s) : NULL;
    if (advice)
        imp_report_help(&s->reporter, "%s", advice);
    else if (kind == IMP_TOKEN_LEFT_BRACE)
        imp_report_help(&s->reporter,
                        "nothing stands in braces: a body ends with a keyword, such as '%s'",
                        imp_token_terminal(dialect, IMP_TOKEN_ENDIF));
    else if (kind == IMP_TOKEN_SEMICOLON)
        imp_report_help(&s->reporter, "remove it: a statement ends with its line");
    else if (kind == IMP_TOKEN_REMAINDER)
        imp_suggest_impx(s, "a remainder");
    else if (kind == IMP_TOKEN_COMMA && !hint_within_declaration(s))
        imp_suggest_impx(s, "functions and lists");
    else if (kind == IMP_TOKEN_LEFT_BRACKET || kind == IMP_TOKEN_RIGHT_BRACKET)
        imp_suggest_impx(s, "arrays");
}

imp_token_kind imp_report_foreign_symbol(imp_scanner *s, imp_token_kind kind)
{
    if (is_missing_comparison(s, kind))
        return report_missing_comparison(s, kind);
    report_missing_symbol(s, kind);
    return IMP_TOKEN_INVALID;
}
