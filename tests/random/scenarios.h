/* What a random program is given: presets, input, and the arguments of calls from C. */
#ifndef TESTS_RANDOM_SCENARIOS_H
#define TESTS_RANDOM_SCENARIOS_H

#include "random/expand.h"
#include "random/sample.h"

/* The presets and the input. */
void choose_scenario(expander *x, scenario *given);

/* A call of f0, f1 and so on; a call of `dive`. */
host_call random_call(expander *x, uint32_t function);
host_call random_dive(expander *x);

#endif
