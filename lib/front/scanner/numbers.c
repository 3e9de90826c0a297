/* Numbers: 12 and, in impx, 1_000, 0xFF and 1.5e3. */
#include "front/scanner/scanner.h"

#include "base/support/float_mode.h"
#include "base/support/identifier.h"
#include "base/support/real_text.h"

#include <inttypes.h>

enum {
    MOST_HEX_DIGITS = 16,
    NO_DIGIT = 16,
};

static uint32_t digit_value(char byte)
{
    if (imp_is_digit(byte))
        return (uint32_t)(byte - '0');
    if (byte >= 'a' && byte <= 'f')
        return (uint32_t)(byte - 'a' + 10);
    return byte >= 'A' && byte <= 'F' ? (uint32_t)(byte - 'A' + 10) : NO_DIGIT;
}

static bool starts_hex(const char *text)
{
    return text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
}

/* False if the digits do not fit 64 bits. */
static bool read_digits(const char *digits, size_t length, uint32_t base, uint64_t *value)
{
    *value = 0;
    for (size_t i = 0; i < length; i++) {
        if (digits[i] != '_' && (__builtin_mul_overflow(*value, base, value) ||
                                 __builtin_add_overflow(*value, digit_value(digits[i]), value)))
            return false;
    }
    return true;
}

/* False if it is too large. */
IMP_NOINLINE static bool read_real(const char *token, size_t length, double *real)
{
    imp_real_reader reader;
    imp_real_reader_start(&reader);
    for (size_t i = 0; i < length; i++) {
        if (token[i] != '_')
            imp_real_reader_take(&reader, token[i]);
    }
    const bool switched = imp_use_default_float_mode();
    const bool fits = imp_real_reader_finish(&reader, real);
    imp_restore_float_mode(switched);
    return fits;
}

static bool is_whole_number(const char *token, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (!imp_is_digit(token[i]) && token[i] != '_')
            return false;
    }
    return true;
}

imp_value imp_number_value(const char *token, size_t length)
{
    uint64_t bits = 0;
    imp_value real = {.type = IMP_TYPE_REAL};
    if (token[0] == '\'')
        bits = imp_character_value(token, length);
    else if (length > 2 && starts_hex(token))
        read_digits(token + 2, length - 2, 16, &bits);
    else if (is_whole_number(token, length))
        read_digits(token, length, 10, &bits);
    else if (read_real(token, length, &real.as.real))
        return real;
    return imp_value_int((int64_t)bits);
}

/* Returns how many there were. It also passes each '_' that stands between two. */
static uint32_t skip_digits(imp_scanner *s, uint32_t base)
{
    uint32_t count = 0;
    for (; digit_value(s->text[s->at]) < base; count++) {
        s->at++;
        s->at +=
            s->text[s->at] == '_' && s->lexicon->has_bits && digit_value(s->text[s->at + 1]) < base;
    }
    return count;
}

/* As C++ groups digits. */
static bool starts_with_quote_and_digit(const char *text)
{
    return text[0] == '\'' && imp_is_digit(text[1]);
}

static void refuse_word(imp_scanner *s, const char *help)
{
    while (imp_is_word_part(s->text[s->at]) || starts_with_quote_and_digit(s->text + s->at))
        s->at++;
    imp_report_error(&s->reporter, IMP_CODE_INVALID_NUMBER, imp_scanned_span(s),
                     "'%s' is not a number", imp_scanned_text(s).text);
    imp_report_help(&s->reporter, "%s", help);
}

static void refuse_underscore(imp_scanner *s)
{
    refuse_word(s, "a '_' stands alone between two digits, as in 1_000");
}

static void scan_hexadecimal(imp_scanner *s)
{
    s->at += 2;
    const uint32_t count = skip_digits(s, 16);
    if (s->text[s->at] == '_')
        refuse_underscore(s);
    else if (count == 0 || imp_is_word_part(s->text[s->at]))
        refuse_word(s, "after '0x' come the digits 0 to 9 and A to F");
    else if (count > MOST_HEX_DIGITS)
        imp_report_error(&s->reporter, IMP_CODE_INVALID_NUMBER, imp_scanned_span(s),
                         "this number is too long: %d hexadecimal digits fill an integer",
                         MOST_HEX_DIGITS);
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

static void report_too_large(imp_scanner *s)
{
    uint64_t bits;
    imp_report_error(&s->reporter, IMP_CODE_INVALID_NUMBER, imp_scanned_span(s),
                     "this number is too large: the largest is %" PRId64, INT64_MAX);
    if (s->start > 0 && s->text[s->start - 1] == '-')
        imp_report_help(&s->reporter, "write the smallest integer as -%" PRId64 " - 1", INT64_MAX);
    else if (s->lexicon->has_bits && read_digits(s->text + s->start, s->at - s->start, 10, &bits))
        imp_report_help(&s->reporter, "for its 64 bits, write 0x%" PRIX64, bits);
    else if (s->lexicon->has_types)
        imp_report_help(&s->reporter, "for a real, end it with .0");
}

/* The length of what leads up to an exponent's digits, or 0. */
static uint32_t exponent_mark(const char *text)
{
    if (text[0] != 'e' && text[0] != 'E')
        return 0;
    const uint32_t length = text[1] == '+' || text[1] == '-' ? 2 : 1;
    return imp_is_digit(text[length]) ? length : 0;
}

/* From the end of the whole digits. */
static void scan_real(imp_scanner *s)
{
    const bool has_point = s->text[s->at] == '.';
    s->at += has_point;
    const bool lacks_fraction = has_point && skip_digits(s, 10) == 0;
    s->at += exponent_mark(s->text + s->at);
    skip_digits(s, 10);
    double real;
    if (!s->lexicon->has_types) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_NUMBER, imp_scanned_span(s),
                         "'%s' has a '.', but %s has only integers", imp_scanned_text(s).text,
                         s->lexicon->title);
        imp_suggest_impx(s, "reals");
    } else if (lacks_fraction || s->text[s->start] == '.') {
        refuse_word(s, "a real has digits on both sides of its point, as in 1.0 and 0.5");
    } else if (s->text[s->at] == '_') {
        refuse_underscore(s);
    } else if (s->text[s->at] == 'f' && !imp_is_word_part(s->text[s->at + 1])) {
        refuse_word(s, "remove the 'f': a real has no suffix");
    } else if (!read_real(s->text + s->start, s->at - s->start, &real)) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_NUMBER, imp_scanned_span(s),
                         "this number is too large: the largest real is about 1.8e308");
    }
}

static void scan_decimal(imp_scanner *s)
{
    skip_digits(s, 10);
    const char *rest = s->text + s->at;
    uint64_t value;
    if (s->lexicon->has_types ? (rest[0] == '.' && rest[1] != '.') || exponent_mark(rest) > 0
                              : rest[0] == '.' && imp_is_digit(rest[1])) {
        scan_real(s);
    } else if (s->lexicon->has_bits && (rest[0] == '_' || starts_with_quote_and_digit(rest))) {
        refuse_underscore(s);
    } else if (s->lexicon->has_bits && (rest[0] == 'b' || rest[0] == 'o') &&
               imp_is_digit(rest[1])) {
        refuse_word(s, "a number is decimal, or hexadecimal as in 0xFF");
    } else if (!read_digits(s->text + s->start, s->at - s->start, 10, &value) ||
               value > INT64_MAX) {
        report_too_large(s);
    } else if (s->text[s->start] == '0' && s->at - s->start > 1) {
        report_leading_zero(s, (int64_t)value);
    }
}

imp_token_kind imp_scan_number(imp_scanner *s)
{
    if (s->lexicon->has_bits && starts_hex(s->text + s->at))
        scan_hexadecimal(s);
    else
        scan_decimal(s);
    return IMP_TOKEN_NUMBER;
}
