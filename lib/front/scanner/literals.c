/* Numbers and strings. */
#include "front/scanner/scanner.h"

#include "base/support/decimal.h"
#include "base/support/utf8.h"

#include <inttypes.h>

static void skip_digits(imp_scanner *s)
{
    while (imp_is_digit(s->text[s->at]))
        s->at++;
}

static void report_leading_zero(imp_scanner *s, int64_t value)
{
    if (s->lexicon->refuses_leading_zero)
        imp_report_error(&s->reporter, IMP_CODE_LEADING_ZERO, imp_scanned_span(s),
                         "a number cannot have a leading zero in %s", s->lexicon->title);
    else
        imp_report_warning(&s->reporter, IMP_CODE_LEADING_ZERO, imp_scanned_span(s),
                           "'%s' has a leading zero, and is still decimal",
                           imp_scanned_text(s).text);
    imp_report_help(&s->reporter, "write %" PRId64, value);
}

imp_token_kind imp_scan_number(imp_scanner *s)
{
    skip_digits(s);
    int64_t value;
    if (s->text[s->at] == '.' && imp_is_digit(s->text[s->at + 1])) {
        s->at++;
        skip_digits(s);
        imp_report_error(&s->reporter, IMP_CODE_INVALID_NUMBER, imp_scanned_span(s),
                         "'%s' has a '.', but %s has only integers", imp_scanned_text(s).text,
                         s->lexicon->title);
    } else if (!imp_decimal_read(s->text + s->start, s->at - s->start, &value)) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_NUMBER, imp_scanned_span(s),
                         "this number is too large: the largest is %" PRId64, INT64_MAX);
        if (s->start > 0 && s->text[s->start - 1] == '-')
            imp_report_help(&s->reporter, "write the smallest integer as -%" PRId64 " - 1",
                            INT64_MAX);
    } else if (s->text[s->start] == '0' && s->at - s->start > 1) {
        report_leading_zero(s, value);
    }
    return IMP_TOKEN_NUMBER;
}

/* NUL if there is no such escape. */
static char unescape(char letter)
{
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
            bytes[count] = unescape(token[++i]);
        count++;
    }
    return count;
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

static void scan_escape(imp_scanner *s)
{
    const uint32_t start = s->at++;
    if (at_line_end(s))
        return;
    skip_character(s);
    if (unescape(s->text[start + 1]) != '\0')
        return;
    imp_report_error(&s->reporter, IMP_CODE_INVALID_STRING, (imp_span){start, s->at},
                     "unknown escape '%s'", imp_abbreviate(s->text + start, s->at - start).text);
    imp_report_help(&s->reporter, "the escapes are \\n, \\t, \\\" and \\\\");
}

imp_token_kind imp_scan_string(imp_scanner *s)
{
    bool is_text = true;
    for (s->at++; !at_line_end(s) && s->text[s->at] != '"';) {
        if (s->text[s->at] == '\\') {
            scan_escape(s);
            continue;
        }
        is_text &= s->text[s->at] != '\0' && !imp_source_is_guess(s->tokens->source, s->at);
        skip_character(s);
    }
    if (at_line_end(s)) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_STRING, imp_scanned_span(s),
                         "this string is never closed");
        imp_report_help(&s->reporter, "end it with '\"' on the same line; \\n is a line end");
        return IMP_TOKEN_INVALID;
    }
    s->at++;
    if (!is_text) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_STRING, imp_scanned_span(s),
                         "this string holds bytes that are not UTF-8 text");
        imp_report_help(&s->reporter, "save the file as UTF-8");
    }
    return IMP_TOKEN_STRING;
}
