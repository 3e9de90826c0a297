/* Random valid programs, with their inputs and limits. */
#ifndef TESTS_RANDOM_GENERATOR_H
#define TESTS_RANDOM_GENERATOR_H

#include "random/sample.h"

/* The dialect and the seed decide the whole sample. */
sample generate(imp_dialect dialect, uint64_t seed);
sample generate_formula(uint64_t seed);
void sample_free(sample *s);

#endif
