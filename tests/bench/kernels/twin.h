/* Input and output for the C twins, the way a C programmer would write them. */
#ifndef TWIN_H
#define TWIN_H

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static inline int64_t read_integer(void)
{
    int64_t value;
    if (scanf("%" SCNd64, &value) != 1) /* NOLINT(cert-err34-c): the benchmark writes the input */
        exit(EXIT_FAILURE);
    return value;
}

static inline void print_integer(int64_t value)
{
    printf("%" PRId64 "\n", value);
}

static inline void *new_elements(int64_t length, size_t size)
{
    void *elements = calloc((size_t)length, size);
    if (!elements)
        exit(EXIT_FAILURE);
    return elements;
}

static inline int64_t *new_array(int64_t length)
{
    return (int64_t *)new_elements(length, sizeof(int64_t)); /* C++ includes this too */
}

#endif
