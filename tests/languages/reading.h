/* What a front end makes of a program, as text to compare. */
#ifndef TESTS_LANGUAGES_READING_H
#define TESTS_LANGUAGES_READING_H

#include "random/sample.h"

typedef enum likeness {
    SAME_NODES,
    SAME_SPANS,
    SAME_DERIVATION,
} likeness;

/* Whether both are alike in this and all lesser ways, or neither parses. Prints any difference. */
bool read_alike(const sample *expected, const sample *found, likeness wanted);

/* Prints the errors and stops the process if the description is rejected. Frees the source. */
imp_language *language_of(imp_source *description);

#endif
