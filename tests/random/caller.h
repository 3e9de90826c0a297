/* Writes the C program that calls a sample's object. */
#ifndef TESTS_RANDOM_CALLER_H
#define TESTS_RANDOM_CALLER_H

#include "random/sample.h"

#define ENTRY_NAME "sample"
#define HEADER_NAME "sample.h"

/* Its arguments are the number of a scenario, and the files for input, output, errors and state.
 * It first plays the scenarios whose `var`s that one keeps. The state is the bytes of the cells,
 * of the result, and of a text that is the result. */
void write_caller(FILE *out, const sample *s);

#endif
