/* A sample as an object, linked and run as a process. */
#ifndef TESTS_RANDOM_LINKED_H
#define TESTS_RANDOM_LINKED_H

#include "random/sample.h"

typedef struct linked linked;

/* Builds the first scenario's presets in. Unless it is standalone, a C program calls the object. */
linked *linked_new(const sample *s, const imp_ast *ast, imp_options *options, bool is_standalone);
void linked_free(linked *l);

/* Sees the output and the error, and the state after a call. */
outcome observe_linked(const linked *l, const sample *s, size_t scenario_index);

#endif
