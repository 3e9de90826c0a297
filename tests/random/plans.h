/* Planning takes far less time than native code. So where that is made with a few random settings,
 * the loops are planned with all. */
#ifndef TESTS_RANDOM_PLANS_H
#define TESTS_RANDOM_PLANS_H

#include "random/text.h"

#include <imp/options.h>

/* What some loop of a program got, under some option. */
typedef struct loop_forms {
    bool has_vectors;
    bool has_pretests;
} loop_forms;

/* Plans the loops in each overflow mode, folded or not, standalone or not, and metered or not.
 * Aborts if a loop is refused vectors without a reason, or has them only when it is metered.
 * Takes the options, which say how to read the program and have no step or time limit. */
loop_forms check_plans(const text *program, imp_options *options);

#endif
