/* The digits of a real, by exact long division: Steele and White's free-format algorithm. For
 * everyday numbers one wide product gives the same digits. */
#include "base/support/real_text.h"

#include "base/support/attributes.h"
#include "base/support/decimal.h"
#include "base/support/slots.h"

enum {
    FRACTION_BITS = 52,
    EXPONENT_OF_INFINITY = 0x7FF,
    EXPONENT_BIAS = 1075, /* for a whole significand */
    MOST_SHORTEST_DIGITS = 17,
    UNIQUE_DIGITS = 15,
    /* The places of the point at which the shortest form has no exponent. */
    LOWEST_PLAIN_POINT = -3,
    HIGHEST_PLAIN_POINT = 16,
};

/* What is left to write is rest / unit, below 1, of the place of the last digit. Any number from
 * `below` less to `above` more reads back as the same real. */
typedef struct division {
    imp_bignum rest;
    imp_bignum unit;
    imp_bignum below;
    imp_bignum above;
    bool ends_count; /* a tie reads as the even significand */
    int32_t point;   /* the number is 0.DIGITS * 10^point */
} division;

/* For a finite real with no sign. The point may be too far right, which gives zeros in front. */
IMP_NOINLINE static void start_division(division *d, uint64_t bits)
{
    const int32_t stored = (int32_t)(bits >> FRACTION_BITS);
    const uint64_t fraction = bits & (((uint64_t)1 << FRACTION_BITS) - 1);
    const uint64_t significand = fraction | (uint64_t)(stored > 0) << FRACTION_BITS;
    const int32_t twos = (stored > 0 ? stored : 1) - EXPONENT_BIAS;
    const int32_t magnitude = twos + 64 - __builtin_clzll(significand | 1);
    d->point = magnitude * 30103 / 100000 + 1; /* log10(2) */
    d->ends_count = significand % 2 == 0;

    /* In quarters of the gap between reals, which is halved just below a power of two. */
    imp_bignum_set(&d->rest, 4 * significand);
    imp_bignum_set(&d->unit, 4);
    imp_bignum_set(&d->above, 2);
    imp_bignum_set(&d->below, fraction == 0 && stored > 1 ? 1 : 2);
    imp_bignum_raise(&d->rest, twos, -d->point);
    imp_bignum_raise(&d->above, twos, -d->point);
    imp_bignum_raise(&d->below, twos, -d->point);
    imp_bignum_raise(&d->unit, -twos, d->point);
}

static char next_digit(division *d)
{
    imp_bignum_scale(&d->rest, 10, 0);
    return (char)('0' + imp_bignum_divide(&d->rest, &d->unit));
}

/* To the nearest, and a tie to even. */
static bool rounds_up(const division *d, char last_digit)
{
    return imp_bignum_compare(&d->rest, &d->rest, &d->unit) + last_digit % 2 > 0;
}

/* Stops as soon as the digits, or the next number of as many, would read back. That never carries,
 * or it would have stopped a digit earlier. */
static int32_t find_shortest(division *d, char digits[MOST_SHORTEST_DIGITS])
{
    for (int32_t count = 0;;) {
        const char digit = next_digit(d);
        imp_bignum_scale(&d->below, 10, 0);
        imp_bignum_scale(&d->above, 10, 0);
        const bool may_stay = imp_bignum_compare(&d->below, NULL, &d->rest) + d->ends_count > 0;
        const bool may_rise = imp_bignum_compare(&d->rest, &d->above, &d->unit) + d->ends_count > 0;
        digits[count] = (char)(digit + (may_rise && (!may_stay || rounds_up(d, digit))));
        if (may_stay || may_rise)
            return count + 1;
        if (count == 0 && digit == '0')
            d->point--;
        else
            count++;
    }
}

__extension__ typedef unsigned __int128 wide;

/* The real times 10^places, to the nearest and a tie to even, with twice its distance from that in
 * units of the real's last bit, times 10^places too. False if the product is not of a size that
 * this can handle. */
static bool scale(uint64_t bits, int32_t places, int64_t *nearest, uint64_t *twice_error)
{
    const int32_t shift = EXPONENT_BIAS - (int32_t)(bits >> FRACTION_BITS);
    if (shift < 1 || shift > 63 || places < 0 || places >= IMP_POWER_OF_TEN_COUNT)
        return false;
    const uint64_t leading_bit = (uint64_t)1 << FRACTION_BITS;
    const wide product =
        (wide)(leading_bit | (bits & (leading_bit - 1))) * imp_powers_of_ten[places];
    const uint64_t high = (uint64_t)(product >> 64);
    if (high >> 1 >> (shift - 1) != 0)
        return false;
    const uint64_t unit = (uint64_t)1 << shift;
    const uint64_t whole = high << (64 - shift) | (uint64_t)product >> shift;
    const uint64_t rest = (uint64_t)product & (unit - 1);
    const bool rises = 2 * rest + whole % 2 > unit;
    *nearest = (int64_t)(whole + rises);
    *twice_error = 2 * (rises ? unit - rest : rest);
    return whole < INT64_MAX;
}

/* No two numbers of up to 15 digits read as the same real, so one that reads back is the shortest.
 * Gives 0 if there is none, or if the real is not an everyday one. */
static int32_t find_short(uint64_t bits, char digits[IMP_DECIMAL_LONGEST], int32_t *point)
{
    const int32_t magnitude = (int32_t)(bits >> FRACTION_BITS) - EXPONENT_BIAS + FRACTION_BITS + 1;
    const int32_t places = UNIQUE_DIGITS - (magnitude > 0 ? magnitude * 30103 / 100000 + 1 : 0);
    int64_t scaled;
    uint64_t twice_error;
    const bool has_narrow_gap = bits << (64 - FRACTION_BITS) == 0; /* below a power of two */
    if (!scale(bits, places, &scaled, &twice_error) ||
        twice_error >= imp_powers_of_ten[places] >> has_narrow_gap)
        return 0;
    int32_t count = (int32_t)imp_decimal_write(scaled, digits);
    *point = count - places;
    while (count > 0 && digits[count - 1] == '0')
        count--;
    return count;
}

/* Writes the sign and gives the bits of the magnitude. False if it has written all: inf or nan. */
IMP_NOINLINE static bool write_sign(double real, char **text, uint64_t *bits)
{
    const uint64_t infinity = (uint64_t)EXPONENT_OF_INFINITY << FRACTION_BITS;
    *bits = (uint64_t)(imp_real_to_slot(real) & INT64_MAX);
    if (imp_real_to_slot(real) < 0 && *bits <= infinity)
        *(*text)++ = '-';
    if (*bits < infinity)
        return true;
    for (const char *word = *bits == infinity ? "inf" : "nan"; *word != '\0'; word++)
        *(*text)++ = *word;
    return false;
}

static char *write_exponent(char *end, int32_t exponent)
{
    const int32_t size = exponent < 0 ? -exponent : exponent;
    *end++ = 'e';
    *end++ = exponent < 0 ? '-' : '+';
    if (size >= 100)
        *end++ = (char)('0' + size / 100);
    *end++ = (char)('0' + size / 10 % 10);
    *end++ = (char)('0' + size % 10);
    return end;
}

IMP_NOINLINE size_t imp_write_shortest(double real, char text[IMP_SHORTEST_REAL_SIZE])
{
    char *end = text;
    uint64_t bits;
    if (!write_sign(real, &end, &bits))
        return (size_t)(end - text);
    division d;
    char digits[IMP_DECIMAL_LONGEST];
    d.point = 0;
    int32_t count = find_short(bits, digits, &d.point);
    if (count == 0 && bits > 0) {
        start_division(&d, bits);
        count = find_shortest(&d, digits);
    }

    const bool is_plain = d.point >= LOWEST_PLAIN_POINT && d.point <= HIGHEST_PLAIN_POINT;
    const int32_t point = is_plain ? d.point : 1;
    for (int32_t i = point > 0 ? 0 : point - 1; i < count || i < point + is_plain; i++) {
        if (i == point)
            *end++ = '.';
        *end++ = (char)(i >= 0 && i < count ? digits[i] : '0');
    }
    return (size_t)((is_plain ? end : write_exponent(end, d.point - 1)) - text);
}

/* The digits of the real times 10^places, rounded; some zeros may lead. Returns their number. */
IMP_NOINLINE static int32_t find_fixed(uint64_t bits, int32_t places,
                                       char digits[IMP_FIXED_REAL_SIZE])
{
    division d;
    start_division(&d, bits);
    const int32_t whole = d.point > 0 ? d.point + 1 : 1; /* with a 0 in front, for a carry */
    imp_bignum_raise(&d.unit, 0, whole - d.point);

    const int32_t count = whole + places;
    for (int32_t i = 0; i < count; i++)
        digits[i] = next_digit(&d);
    if (rounds_up(&d, digits[count - 1])) {
        int32_t i = count - 1;
        for (; digits[i] == '9'; i--)
            digits[i] = '0';
        digits[i]++;
    }

    return count;
}

IMP_NOINLINE size_t imp_write_fixed(double real, int32_t places, char text[IMP_FIXED_REAL_SIZE])
{
    char *end = text;
    uint64_t bits;
    if (!write_sign(real, &end, &bits))
        return (size_t)(end - text);
    char digits[IMP_FIXED_REAL_SIZE] = "";
    int64_t scaled = 0;
    uint64_t twice_error;
    const int32_t count = bits == 0 || scale(bits, places, &scaled, &twice_error)
                              ? (int32_t)imp_decimal_write(scaled, digits)
                              : find_fixed(bits, places, digits);
    const int32_t point = count - places;
    int32_t first = point > 0 ? 0 : point - 1;
    while (first + 1 < point && digits[first] == '0')
        first++;
    for (int32_t i = first; i < count; i++) {
        if (i == point)
            *end++ = '.';
        *end++ = (char)(i >= 0 ? digits[i] : '0');
    }
    return (size_t)(end - text);
}
