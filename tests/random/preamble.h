/* What an impx program has beside its random functions and its main block. */
#ifndef TESTS_RANDOM_PREAMBLE_H
#define TESTS_RANDOM_PREAMBLE_H

#include "random/expand.h"

void put_externs(FILE *out);

/* Constants and `var`s, or none, which it adds to the scope. None fails in this overflow mode. */
void put_declarations(expander *x, FILE *out, imp_overflow overflow);

/* `bump` if there is a `var`, `wide` for a large program, and `show`; or, with nothing to show, a
 * function that hides a built-in one. */
void put_helpers(expander *x, FILE *out, bool is_large);

/* The source, after a constant that is a compile error unless overflow wraps. */
text with_failing_const(expander *x, const char *source);

#endif
