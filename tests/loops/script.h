/* Random impx around one counted loop, or a nest of two. */
#ifndef TESTS_LOOPS_SCRIPT_H
#define TESTS_LOOPS_SCRIPT_H

#include "loops/shape.h"

/* The loop is in the main block or else behind `entry`, which takes what a `call` holds. `report`
 * prints the scalar `var`s. The caller frees the bytes. */
text script_of(const shape *s);

/* The same with this body in place of the shape's, and with further functions. */
text script_around(const shape *s, const char *body, const char *own_functions);

/* Writes one expansion of a phrase of phrases.h. */
void put_phrase(const shape *s, const char *phrase, dice *d, FILE *out);

#endif
