/* How the runs ended and how far they got, which shows whether the programs test anything. */
#ifndef TESTS_RANDOM_TALLY_H
#define TESTS_RANDOM_TALLY_H

#include "random/plans.h"
#include "random/ways.h"

enum {
    STEP_DIGITS = 7
};

typedef struct tally {
    uint64_t programs, with_vectors, with_pretests;
    uint64_t runs;
    uint64_t endings[IMP_CODE_NOT_A_REAL + 1];
    uint64_t by_step_digits[STEP_DIGITS];
    usage used;
} tally;

void tally_add(tally *t, const reference *seen);
void tally_add_plans(tally *t, loop_forms forms);
void tally_print(const tally *t, FILE *out);

/* Prints how many programs have a faster form of some loop. False if too few of many do. */
bool tally_reaches_plans(const tally *t, FILE *out);

#endif
