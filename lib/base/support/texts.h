/* What impx does with two texts. Each takes time in proportion to their lengths. */
#ifndef IMP_BASE_SUPPORT_TEXTS_H
#define IMP_BASE_SUPPORT_TEXTS_H

#include "base/support/short_bytes.h"

typedef struct imp_text {
    const char *bytes; /* may be NULL if there are none */
    int64_t length;
} imp_text;

/* Below 0, 0 or above 0, by unsigned bytes. */
int64_t imp_compare_texts(imp_text a, imp_text b);

static inline bool imp_are_equal_texts(imp_text a, imp_text b)
{
    if (a.length != b.length || a.bytes == b.bytes)
        return a.length == b.length;
    if (a.length > IMP_SHORT_LENGTH)
        return memcmp(a.bytes, b.bytes, (size_t)a.length) == 0;
    uint64_t words[2][2];
    imp_load_short(a.bytes, a.length, words[0]);
    imp_load_short(b.bytes, a.length, words[1]);
    return ((words[0][0] ^ words[1][0]) | (words[0][1] ^ words[1][1])) == 0;
}

/* The first index, or -1. */
int64_t imp_find_text(imp_text text, imp_text part);

#endif
