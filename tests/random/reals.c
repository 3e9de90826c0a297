#include "random/reals.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* significand * 10 ^ exponent */
typedef struct decimal {
    uint64_t significand;
    int exponent;
} decimal;

static decimal rounded(double real, int places)
{
    char written[32];
    snprintf(written, sizeof written, "%.*e", places, real);
    decimal d = {0};
    const char *at = written;
    for (; *at != 'e'; at++) {
        if (*at != '.')
            d.significand = 10 * d.significand + (uint64_t)(*at - '0');
    }
    d.exponent = (int)strtol(at + 1, NULL, 10) - places;
    return d;
}

static bool reads_back(decimal d, double real)
{
    char written[40];
    snprintf(written, sizeof written, "%" PRIu64 "e%d", d.significand, d.exponent);
    return strtod(written, NULL) == real;
}

/* Reals lie twice as far apart above a power of two as below it. So the nearest decimal may fail
 * to read back where the next one up does. */
static decimal shortest(double real)
{
    for (int places = 0;; places++) {
        decimal d = rounded(real, places);
        if (reads_back(d, real))
            return d;
        d.significand++;
        if (reads_back(d, real))
            return d;
    }
}

static void print_decimal(FILE *out, decimal d)
{
    static const char zeros[] = "0000000000000000";
    char digits[24];
    const int count = snprintf(digits, sizeof digits, "%" PRIu64, d.significand);
    const int point = count + d.exponent;
    if (point > 16 || point < -3)
        fprintf(out, "%c%s%se%+03d", digits[0], count > 1 ? "." : "", digits + 1, point - 1);
    else if (point <= 0)
        fprintf(out, "0.%.*s%s", -point, zeros, digits);
    else if (point >= count)
        fprintf(out, "%s%.*s.0", digits, point - count, zeros);
    else
        fprintf(out, "%.*s.%s", point, digits, digits + point);
}

void print_real(FILE *out, double real)
{
    if (isnan(real)) {
        fputs("nan", out);
        return;
    }
    fputs(signbit(real) ? "-" : "", out);
    if (isinf(real))
        fputs("inf", out);
    else
        print_decimal(out, shortest(fabs(real)));
}

bool is_real_word(const char *word, size_t length)
{
    char *end;
    (void)strtod(word, &end);
    if (end != word + length)
        return false;
    const size_t sign = strspn(word, "+-");
    return strspn(word, "+-.0123456789eE") == length ||
           strncmp(word + sign, "inf", length - sign) == 0 ||
           strncmp(word + sign, "nan", length - sign) == 0;
}
