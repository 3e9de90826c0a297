/* From the one-line notation of patterns.h to each dialect's own. */
#ifndef TESTS_RANDOM_SPELLING_H
#define TESTS_RANDOM_SPELLING_H

#include "random/text.h"

#include <imp/options.h>

bool dialect_allows(imp_dialect dialect, const char *shape);

/* Indented, with one statement on a line. */
text spell(imp_dialect dialect, const char *program);

#endif
