#include "base/support/spelling.h"

#include <string.h>

enum {
    LONGEST_WORD = 64,
    ROWS = 3, /* a swap of two letters looks two rows back */
};

static bool same_letter(char a, char b)
{
    return a == b || ((a ^ b) == 0x20 && (a | 0x20) >= 'a' && (a | 0x20) <= 'z');
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* The insertions, deletions, changes and swaps of neighbours that turn `a` into `b`. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t rows[ROWS][LONGEST_WORD + 1];
    for (size_t j = 0; j <= b_length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % ROWS];
        const size_t *above = rows[(i - 1) % ROWS];
        row[0] = i;
        for (size_t j = 1; j <= b_length; j++) {
            row[j] = smaller(smaller(above[j], row[j - 1]) + 1,
                             above[j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                row[j] = smaller(row[j], rows[(i - 2) % ROWS][j - 2] + 1);
        }
    }
    return rows[a_length % ROWS][b_length];
}

imp_speller imp_speller_for(const char *word, size_t length)
{
    /* One slip in three letters; any two names of one letter are a slip apart. */
    const size_t slips = (length + 1) / 3;
    return (imp_speller){word, length, slips + 1, NULL};
}

bool imp_speller_consider(imp_speller *speller, const char *candidate)
{
    const size_t length = strnlen(candidate, LONGEST_WORD + 1);
    if (length > LONGEST_WORD || speller->length > LONGEST_WORD ||
        length >= speller->length + speller->distance ||
        speller->length >= length + speller->distance)
        return false;
    const size_t distance = edit_distance(speller->word, speller->length, candidate, length);
    if (distance >= speller->distance)
        return false;
    speller->distance = distance;
    speller->best = candidate;
    return true;
}
