#include "random/literals.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

int64_t random_edge(dice *d)
{
    /* 3037000500 is the least whose square overflows. */
    static const int64_t edges[] = {
        INT64_MAX,    INT64_MAX,     INT64_MIN, INT64_MIN,    INT32_MAX,  INT32_MIN,
        UINT32_MAX,   1LL << 31,     1LL << 32, -(1LL << 32), 3037000500, 1LL << 62,
        -(1LL << 62), INT64_MAX / 3, INT32_MAX, 65536,        64,         1000,
        UINT8_MAX,    INT16_MAX,     INT16_MIN, 1LL << 53,
    };
    return edges[roll_below(d, LENGTH_OF(edges))];
}

int64_t random_int(dice *d, const taste *t)
{
    static const int64_t small[] = {0, 0, 1, 1, -1, -1, 2, 2, -2, 3, -3, 4, 5, 6, 7, -7, 10, 17};
    static const int64_t nudges[] = {0, 0, 0, 1, -1, 2, -2};
    if (roll_below(d, 100) >= t->edge_percent)
        return small[roll_below(d, LENGTH_OF(small))];
    if (one_in(d, 12)) {
        const int64_t any = (int64_t)roll(d);
        return any / (1LL << roll_below(d, 63));
    }
    const int64_t edge =
        one_in(d, 3) ? random_edge(d) : t->favourites[roll_below(d, FAVOURITE_COUNT)];
    int64_t near;
    return __builtin_add_overflow(edge, nudges[roll_below(d, LENGTH_OF(nudges))], &near) ? edge
                                                                                         : near;
}

/* Any size of real, with too few digits or too many. */
static void put_any_real(dice *d, FILE *out)
{
    const double significand = one_in(d, 3) ? 1 : 1 + ldexp((double)(roll(d) >> 12), -52);
    const int exponent =
        one_in(d, 2) ? (int)roll_below(d, 90) - 20 : (int)roll_below(d, 2097) - 1074;
    const int places = one_in(d, 2) ? 16 : (int)roll_below(d, 40);
    fprintf(out, "%.*e", places, ldexp(significand, exponent));
}

void put_real_literal(dice *d, const taste *t, FILE *out)
{
    static const char *const small[] = {"0.0", "0.0", "1.0", "1.0",  "2.0",  "0.5",  "0.1",
                                        "1.5", "2.5", "3.0", "0.25", "2e-3", "7.75", "1.0e1"};
    static const char *const edges[] = {
        /* Where printing changes its form, or is hard */
        "1e16", "9999999999999998.0", "0.0001", "1e-5", "1e22", "1e23", "5.684341886080802e-14",
        /* The ends of the reals, and of real32 */
        "1.7976931348623157e308", "1e308", "2.2250738585072014e-308", "5e-324",
        "3.4028235677973366e38", "3.4028235677973362e38", "7.006492321624085e-46", "16777217.0",
        /* Where conversions and rounding turn */
        "9223372036854775808.0", "9223372036854774784.0", "9007199254740993.0",
        "4503599627370495.5", "0.49999999999999994", "255.5", "2147483648.0", "3.141592653589793"};
    if (roll_below(d, 100) < t->edge_percent) {
        if (one_in(d, 2))
            put_any_real(d, out);
        else
            fputs(edges[roll_below(d, LENGTH_OF(edges))], out);
    } else if (one_in(d, 4)) {
        fprintf(out, "%.3f", roll_below(d, 20000) / 1000.0);
    } else {
        fputs(small[roll_below(d, LENGTH_OF(small))], out);
    }
}

void put_real_word(dice *d, const taste *t, FILE *out)
{
    static const char *const signs[] = {"", "", "", "-", "-", "+"};
    static const char *const no_literals[] = {"inf", "-inf", "+inf", "nan", "-nan",    "-0",
                                              ".5",  "-3.",  "1E3",  "007", "-.25e+1", "1e-999"};
    if (one_in(d, 4)) {
        fputs(no_literals[roll_below(d, LENGTH_OF(no_literals))], out);
    } else {
        fputs(signs[roll_below(d, LENGTH_OF(signs))], out);
        put_real_literal(d, t, out);
    }
}

double random_real(dice *d, const taste *t)
{
    text word;
    put_real_word(d, t, text_open(&word));
    const double real = strtod(text_close(&word), NULL);
    free(word.bytes);
    return real;
}
