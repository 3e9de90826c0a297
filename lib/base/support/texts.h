/* What impx does with two texts. Each takes time in proportion to their lengths. */
#ifndef IMP_BASE_SUPPORT_TEXTS_H
#define IMP_BASE_SUPPORT_TEXTS_H

#include <imp/base.h>

typedef struct imp_text {
    const char *bytes; /* may be NULL if there are none */
    int64_t length;
} imp_text;

/* Below 0, 0 or above 0, by unsigned bytes. */
int64_t imp_compare_texts(imp_text a, imp_text b);
/* The first index, or -1. */
int64_t imp_find_text(imp_text text, imp_text part);

#endif
