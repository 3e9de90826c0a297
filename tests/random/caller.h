/* Writes the C program that calls a sample's object. */
#ifndef TESTS_RANDOM_CALLER_H
#define TESTS_RANDOM_CALLER_H

#include "random/sample.h"

#define ENTRY_NAME "sample"
#define HEADER_NAME "sample.h"

/* Its arguments are the number of a scenario, and a file for the state that a call leaves. */
void write_caller(FILE *out, const sample *s);

#endif
