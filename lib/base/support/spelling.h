/* Finds the word that someone probably meant. */
#ifndef IMP_BASE_SUPPORT_SPELLING_H
#define IMP_BASE_SUPPORT_SPELLING_H

#include <imp/base.h>

typedef struct imp_speller {
    const char *word;
    size_t length;
    size_t distance;  /* what a candidate has to beat */
    const char *best; /* NULL until one is near enough */
} imp_speller;

imp_speller imp_speller_for(const char *word, size_t length);

/* True if the candidate is the nearest so far. A difference of case alone is nearest of all. */
bool imp_speller_consider(imp_speller *speller, const char *candidate);

#endif
