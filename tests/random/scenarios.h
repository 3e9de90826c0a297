/* What a random program is given: presets, input, calls from C and values for its `var`s. */
#ifndef TESTS_RANDOM_SCENARIOS_H
#define TESTS_RANDOM_SCENARIOS_H

#include "random/expand.h"
#include "random/sample.h"

/* Runs of the main block, with more edge values in each than in the last. */
void add_main_scenarios(expander *x, sample *s);

/* For a finished source: mostly calls of f0, f1 and so on, or of `dive`. */
void add_further_scenarios(expander *x, sample *s, uint32_t function_count, bool is_deep);

/* As many calls of f0 as a sample can hold. */
void add_formula_scenarios(expander *x, sample *s);

#endif
