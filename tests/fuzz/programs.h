#ifndef TESTS_FUZZ_PROGRAMS_H
#define TESTS_FUZZ_PROGRAMS_H

#include "random/sample.h"

/* Aborts unless the bytes are rejected with an error that can be shown, or else run the same with
 * and without folding. `language` may be NULL. Returns whether they ran. */
bool try_program(imp_dialect dialect, const imp_language *language, const void *bytes, size_t size);

#endif
