/* A sample as an executable, in a temporary folder. */
#ifndef TESTS_RANDOM_LINKED_H
#define TESTS_RANDOM_LINKED_H

#include "random/sample.h"

/* Emits an object with the scenario's presets built in, links it with host.c and runs it. That
 * shows its output and its error's position and message. */
outcome observe_linked(const imp_ast *ast, imp_options *options, const scenario *given);

#endif
