/* The ways to run a sample, each held to the reference: the interpreter on the unfolded AST. */
#ifndef TESTS_RANDOM_WAYS_H
#define TESTS_RANDOM_WAYS_H

#include "random/sample.h"

typedef enum way_kind {
    WAY_EVALUATOR,
    WAY_ENGINE,
    WAY_AS_IMPX,
    WAY_OBJECT,
} way_kind;

typedef struct way {
    way_kind kind;
    settings settings;
} way;

typedef struct reference {
    size_t count;
    outcome outcomes[MOST_SCENARIOS];
} reference;

/* False, with nothing to free, if the program is rejected. */
bool reference_run(const sample *s, imp_diagnostics *diagnostics, reference *expected);
void reference_free(reference *expected);

/* Whether the compiler and the evaluator find the same error in a `const` or a `var`, or none. */
bool rejection_agrees(const sample *s, const imp_diagnostics *diagnostics, FILE *report);

/* Describes the first disagreement to `report`, unless that is NULL. */
bool way_agrees(const way *w, const sample *s, const reference *expected, FILE *report);

#endif
