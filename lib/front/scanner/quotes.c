/* Strings and characters. */
#include "front/scanner/scanner.h"

#include "base/support/utf8.h"

#include <inttypes.h>

/* NUL if there is no such escape. */
static char unescape(char letter, char quote)
{
    if (letter == quote)
        return letter;
    switch (letter) {
    case 'n':
        return '\n';
    case 't':
        return '\t';
    case '"':
    case '\\':
        return letter;
    default:
        return '\0';
    }
}

size_t imp_string_value(const char *token, size_t length, char *bytes)
{
    size_t count = 0;
    for (size_t i = 1; i + 1 < length; i++) {
        bytes[count] = token[i];
        if (token[i] == '\\')
            bytes[count] = unescape(token[++i], '"');
        count++;
    }
    return count;
}

uint32_t imp_character_value(const char *token, size_t length)
{
    uint32_t character = 0;
    if (token[1] == '\\')
        return (uint32_t)unescape(token[2], '\'');
    imp_utf8_decode(token + 1, length - 2, &character);
    return character;
}

static void skip_character(imp_scanner *s)
{
    do
        s->at++;
    while (imp_utf8_is_continuation(s->text[s->at]));
}

static bool at_line_end(const imp_scanner *s)
{
    return s->at == s->length || s->text[s->at] == '\n';
}

static void scan_escape(imp_scanner *s, char quote)
{
    const uint32_t start = s->at++;
    if (at_line_end(s))
        return;
    skip_character(s);
    if (unescape(s->text[start + 1], quote) != '\0')
        return;
    imp_report_error(&s->reporter, IMP_CODE_INVALID_STRING, (imp_span){start, s->at},
                     "unknown escape '%s'", imp_abbreviate(s->text + start, s->at - start).text);
    imp_report_help(&s->reporter, "the escapes are \\n, \\t, \\%c and \\\\", quote);
}

/* Returns the number of characters between the quotes, or -1 if the line ends first. */
static int64_t scan_quoted(imp_scanner *s, const char *what)
{
    const char quote = s->text[s->at++];
    bool is_text = true;
    int64_t count = 0;
    for (; !at_line_end(s) && s->text[s->at] != quote; count++) {
        if (s->text[s->at] == '\\') {
            scan_escape(s, quote);
            continue;
        }
        is_text &= s->text[s->at] != '\0' && !imp_source_is_guess(s->tokens->source, s->at);
        skip_character(s);
    }
    if (at_line_end(s)) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_STRING, imp_scanned_span(s),
                         "this %s is never closed", what);
        return -1;
    }
    s->at++;
    if (!is_text) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_STRING, imp_scanned_span(s),
                         "this %s holds bytes that are not UTF-8 text", what);
        imp_report_help(&s->reporter, "save the file as UTF-8");
    }
    return count;
}

imp_token_kind imp_scan_string(imp_scanner *s)
{
    if (scan_quoted(s, "string") >= 0)
        return IMP_TOKEN_STRING;
    imp_report_help(&s->reporter, "end it with '\"' on the same line; \\n is a line end");
    return IMP_TOKEN_INVALID;
}

imp_token_kind imp_scan_character(imp_scanner *s)
{
    const size_t errors = s->reporter.error_count;
    const int64_t count = scan_quoted(s, "character");
    if (count == 1)
        return IMP_TOKEN_NUMBER;
    if (count >= 0 && s->reporter.error_count > errors)
        return IMP_TOKEN_INVALID;
    if (count >= 0)
        imp_report_error(&s->reporter, IMP_CODE_INVALID_STRING, imp_scanned_span(s),
                         "single quotes hold one character, not %" PRId64, count);
    s->at += count == 0 && s->text[s->at] == '\''; /* three quotes are one mistake */
    imp_report_help(&s->reporter, count > 1 ? "a string stands between double quotes"
                                            : "a character is written 'a', '\\'' or '\\\\'");
    return IMP_TOKEN_INVALID;
}
