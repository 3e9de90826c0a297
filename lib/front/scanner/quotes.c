/* Strings and characters. */
#include "front/scanner/scanner.h"

#include "base/support/utf8.h"

#include <inttypes.h>
#include <string.h>

enum {
    NO_BYTE = -1
};

static int32_t hex_digit(char letter)
{
    static const char digits[] = "0123456789abcdef0123456789ABCDEF";
    const char *found = letter == '\0' ? NULL : strchr(digits, letter);
    return found ? (int32_t)(found - digits) % 16 : NO_BYTE;
}

/* `escape` follows the backslash. NO_BYTE if there is no such escape. */
static int32_t unescape(const char *escape, char quote)
{
    switch (escape[0]) {
    case 'n':
        return '\n';
    case 't':
        return '\t';
    case 'r':
        return '\r';
    case '0':
        return '\0';
    case 'x':
        return hex_digit(escape[1]) == NO_BYTE || hex_digit(escape[2]) == NO_BYTE
                   ? NO_BYTE
                   : 16 * hex_digit(escape[1]) + hex_digit(escape[2]);
    case '"':
    case '\\':
        return escape[0];
    default:
        return escape[0] == quote ? quote : NO_BYTE;
    }
}

size_t imp_string_value(const char *token, size_t length, char *bytes)
{
    size_t count = 0;
    for (size_t i = 1; i + 1 < length; i++) {
        bytes[count] = token[i];
        if (token[i] == '\\') {
            bytes[count] = (char)unescape(token + i + 1, '"');
            i += token[i + 1] == 'x' ? strlen("xNN") : 1;
        }
        count++;
    }
    return count;
}

uint32_t imp_character_value(const char *token, size_t length)
{
    uint32_t character = 0;
    if (token[1] == '\\')
        return (uint32_t)unescape(token + 2, '\'');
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
    if (unescape(s->text + start + 1, quote) != NO_BYTE) {
        s->at += s->text[start + 1] == 'x' ? (uint32_t)strlen("NN") : 0;
        return;
    }
    imp_report_error(&s->reporter, IMP_CODE_INVALID_STRING, (imp_span){start, s->at},
                     "unknown escape '%s'", imp_abbreviate(s->text + start, s->at - start).text);
    imp_report_help(&s->reporter, "the escapes are \\n, \\t, \\r, \\0, \\xNN, \\%c and \\\\",
                    quote);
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
