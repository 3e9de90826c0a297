#ifndef TESTS_FUZZ_DESCRIPTIONS_H
#define TESTS_FUZZ_DESCRIPTIONS_H

#include <stddef.h>

/* Aborts unless the bytes are rejected with an error that can be shown, or else describe a language
 * in which random sentences and their mutations pass try_program. Returns how many of those ran. */
size_t try_description(const void *bytes, size_t size);

#endif
