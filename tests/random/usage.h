/* Which features of impx the programs came to execute, and with which types. */
#ifndef TESTS_RANDOM_USAGE_H
#define TESTS_RANDOM_USAGE_H

#include "random/values.h"

enum {
    MOST_FEATURES = 96
};

typedef struct usage {
    type_set seen[MOST_FEATURES];
} usage;

/* Ignores a feature that usage.c does not list, and does nothing with NULL. */
void usage_note(usage *u, const char *feature, imp_type type);

/* Names each listed feature that was not seen. */
bool usage_is_complete(const usage *u, FILE *report);

#endif
