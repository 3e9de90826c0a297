/* From the one-line notation of patterns.h to each dialect's own. */
#ifndef TESTS_RANDOM_SPELLING_H
#define TESTS_RANDOM_SPELLING_H

#include "random/values.h"

#include <imp/options.h>

bool dialect_allows(imp_dialect dialect, const char *shape);

/* Parts of an impx heading: `a: byte[]`, and `): real`. */
void put_parameter(FILE *out, const char *name, imp_type type);
void put_result(FILE *out, imp_type type);

/* Indented, with one statement on a line. */
text spell(imp_dialect dialect, const char *program);

#endif
