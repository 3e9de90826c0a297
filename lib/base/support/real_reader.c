/* The real nearest to a decimal, by exact long division in base 2. */
#include "base/support/real_text.h"

#include "base/support/attributes.h"
#include "base/support/decimal.h"
#include "base/support/slots.h"

enum {
    MOST_DIGITS = 800,     /* no number halfway between two reals has more than 768 */
    LARGEST_POINT = 309,   /* 0.DIGITS * 10^point is too large above this */
    SMALLEST_POINT = -324, /* and nearest to 0 below this */
    SIGNIFICAND_BITS = 53,
    SMALLEST_TWOS = -1074, /* of the last bit of a significand */
    EXPONENT_OF_INFINITY = 0x7FF,
    EXACT_DIGITS = 15, /* a real holds so many, and a power of ten up to the next */
    EXACT_TENS = 22,
};

void imp_real_reader_start(imp_real_reader *reader)
{
    reader->part = IMP_REAL_START;
    reader->has_digits = reader->is_negative = reader->has_negative_exponent = false;
    reader->is_inexact = false;
    reader->tens = reader->exponent = reader->digit_count = 0;
    reader->digits.count = 0;
}

static void take_digit(imp_real_reader *reader, uint32_t digit)
{
    reader->has_digits = true;
    if (reader->part == IMP_REAL_EXPONENT) {
        if (reader->exponent < INT64_MAX / 100)
            reader->exponent = reader->exponent * 10 + digit;
        return;
    }
    reader->tens -= reader->part == IMP_REAL_FRACTION;
    if (reader->digit_count == MOST_DIGITS) {
        reader->tens++;
        reader->is_inexact |= digit > 0;
    } else {
        imp_bignum_scale(&reader->digits, 10, digit);
        reader->digit_count += reader->digits.count > 0;
    }
}

IMP_NOINLINE void imp_real_reader_take(imp_real_reader *reader, char byte)
{
    if (reader->part == IMP_REAL_START || reader->part == IMP_REAL_EXPONENT_START) {
        const bool is_first = reader->part == IMP_REAL_START;
        *(is_first ? &reader->is_negative : &reader->has_negative_exponent) = byte == '-';
        reader->part = is_first ? IMP_REAL_WHOLE : IMP_REAL_EXPONENT;
        if (byte == '-' || byte == '+')
            return;
    }
    if (imp_is_digit(byte)) {
        take_digit(reader, (uint32_t)(byte - '0'));
    } else if (byte == '.' && reader->part == IMP_REAL_WHOLE) {
        reader->part = IMP_REAL_FRACTION;
    } else if ((byte == 'e' || byte == 'E') &&
               (reader->part == IMP_REAL_WHOLE || reader->part == IMP_REAL_FRACTION) &&
               reader->has_digits) {
        reader->part = IMP_REAL_EXPONENT_START;
        reader->has_digits = false;
    } else {
        reader->part = IMP_REAL_MALFORMED;
    }
}

/* Both operands are exact, so the one operation rounds as it should. */
static double scale_short(const imp_bignum *digits, int32_t tens)
{
    const uint64_t high = digits->count > 1 ? digits->limbs[1] : 0;
    const double value = (double)(int64_t)(high << 32 | digits->limbs[0]);
    double power = 1;
    for (int32_t i = 0; i < tens || i < -tens; i++)
        power *= 10;
    return tens < 0 ? value / power : value * power;
}

static int32_t bit_length(const imp_bignum *n)
{
    return (int32_t)(32 * n->count) - __builtin_clz(n->limbs[n->count - 1]);
}

/* The bits of the real nearest to rest * 10^tens, or those of infinity and beyond. */
IMP_NOINLINE static uint64_t divide(imp_bignum *rest, int32_t tens, bool is_inexact)
{
    imp_bignum unit;
    imp_bignum_set(&unit, 1);
    imp_bignum_raise(rest, 0, tens);
    imp_bignum_raise(&unit, 0, -tens);

    /* The number is significand + rest / unit, times 2^twos. */
    int32_t twos = bit_length(rest) - bit_length(&unit) + 1;
    twos = twos > SMALLEST_TWOS ? twos : SMALLEST_TWOS;
    imp_bignum_raise(rest, -twos, 0);
    imp_bignum_raise(&unit, twos, 0);
    uint64_t significand = 0;
    for (; significand >> (SIGNIFICAND_BITS - 1) == 0 && twos > SMALLEST_TWOS; twos--) {
        imp_bignum_scale(rest, 2, 0);
        significand = 2 * significand + imp_bignum_divide(rest, &unit);
    }
    significand += imp_bignum_compare(rest, rest, &unit) + (is_inexact || significand % 2) > 0;
    /* The leading bit, and a carry past it, add to the exponent. */
    return ((uint64_t)(twos - SMALLEST_TWOS) << (SIGNIFICAND_BITS - 1)) + significand;
}

IMP_NOINLINE bool imp_real_reader_finish(imp_real_reader *reader, double *real)
{
    const int64_t tens =
        reader->tens + (reader->has_negative_exponent ? -reader->exponent : reader->exponent);
    const int64_t point = tens + reader->digit_count;
    uint64_t bits;
    if (reader->digit_count == 0 || point < SMALLEST_POINT)
        bits = 0;
    else if (point > LARGEST_POINT)
        return false;
    else if (reader->digit_count <= EXACT_DIGITS && tens >= -EXACT_TENS && tens <= EXACT_TENS)
        bits = (uint64_t)imp_real_to_slot(scale_short(&reader->digits, (int32_t)tens));
    else
        bits = divide(&reader->digits, (int32_t)tens, reader->is_inexact);
    *real = imp_slot_to_real((int64_t)(bits | (uint64_t)reader->is_negative << 63));
    return bits >> (SIGNIFICAND_BITS - 1) < EXPONENT_OF_INFINITY;
}
