/* Reals to and from text, by way of the C library, which libimp does not use for either. */
#ifndef TESTS_RANDOM_REALS_H
#define TESTS_RANDOM_REALS_H

#include <stdbool.h>
#include <stdio.h>

/* The shortest digits that read back, laid out as Python's repr does. */
void print_real(FILE *out, double real);

/* Whether `read` takes the word, which a space or a NUL follows. strtod alone takes more. */
bool is_real_word(const char *word, size_t length);

#endif
