/* A random program, written twice. */
#ifndef TESTS_LANGUAGES_TWINS_H
#define TESTS_LANGUAGES_TWINS_H

#include "languages/style.h"

typedef struct twins {
    text own;  /* in the style, with spaces between tokens and few needless brackets */
    text impx; /* with all brackets, which IMP does not allow around a condition */
} twins;

/* What each construct takes, in order: a Variable, a Number, a Condition or Statements. */
extern const char *const operands_of[CONSTRUCT_COUNT];

/* In impx, which has no `implies`. */
extern const char *const impx_signs[OPERATION_COUNT];

twins random_twins(const style *s, dice *d);

#endif
