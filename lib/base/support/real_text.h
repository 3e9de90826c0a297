/* Reals as decimal text, exactly. printf and strtod would follow the host's locale, and have no
 * way to ask for the shortest digits. */
#ifndef IMP_BASE_SUPPORT_REAL_TEXT_H
#define IMP_BASE_SUPPORT_REAL_TEXT_H

#include "base/support/bignum.h"

enum {
    IMP_MOST_PLACES = 20,
    IMP_SHORTEST_REAL_SIZE = sizeof "-2.2250738585072014e-308",
    IMP_FIXED_REAL_SIZE = sizeof "-." + 309 + IMP_MOST_PLACES,
};

/* real_writer.c. Each returns the length, and writes no NUL. */

/* The fewest digits that read back as the same real, laid out as Python's repr does. */
size_t imp_write_shortest(double real, char text[IMP_SHORTEST_REAL_SIZE]);
/* As %.*f does. */
size_t imp_write_fixed(double real, int32_t places, char text[IMP_FIXED_REAL_SIZE]);

/* real_reader.c. It takes a byte at a time, since a word of the input has no limit. */

typedef enum imp_real_part {
    IMP_REAL_START,
    IMP_REAL_WHOLE,
    IMP_REAL_FRACTION,
    IMP_REAL_EXPONENT_START,
    IMP_REAL_EXPONENT,
    IMP_REAL_MALFORMED,
} imp_real_part;

typedef struct imp_real_reader {
    imp_real_part part;
    bool has_digits; /* in that part, where the whole and the fraction count as one */
    bool is_negative;
    bool has_negative_exponent;
    bool is_inexact; /* a digit other than 0 was dropped */
    int32_t digit_count;
    int64_t tens; /* the number is digits * 10^tens, before its exponent */
    int64_t exponent;
    imp_bignum digits;
} imp_real_reader;

void imp_real_reader_start(imp_real_reader *reader);
void imp_real_reader_take(imp_real_reader *reader, char byte);

/* Whether it has taken a number such as 3, -2.5, .5 or 1e3. */
static inline bool imp_real_reader_is_complete(const imp_real_reader *reader)
{
    return reader->has_digits && reader->part != IMP_REAL_MALFORMED;
}

/* The nearest real to a complete number. False if that is too large. */
bool imp_real_reader_finish(imp_real_reader *reader, double *real);

#endif
