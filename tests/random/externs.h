/* The functions of host.h as a program declares them, and as the engines and the evaluator call
 * them. */
#ifndef TESTS_RANDOM_EXTERNS_H
#define TESTS_RANDOM_EXTERNS_H

#include "random/values.h"

#include <imp/options.h>

enum {
    MOST_EXTERN_PARAMETERS = 7
};

typedef struct host_function {
    const char *name;
    imp_type result;
    uint32_t count;
    imp_type parameters[MOST_EXTERN_PARAMETERS];
} host_function;

/* Ends with a name of NULL. */
extern const host_function host_functions[];

void bind_host(imp_options *options);

/* What the C function does. To refuse and to poke is left to the caller. */
value call_host(const char *name, const value *arguments);

#endif
