/* The externs that programs may declare. host.c is also linked with their objects. */
#ifndef TESTS_RANDOM_HOST_H
#define TESTS_RANDOM_HOST_H

#include <stdbool.h>
#include <stdint.h>

int64_t mix(int64_t a, int64_t b);

/* Counts its calls, which shows their order. */
int64_t tick(void);
void reset_ticks(void);

/* Gives its argument back. A callback fails the run instead, if the host refuses the value. */
int64_t vet(int64_t value);
bool host_refuses(int64_t value);

#endif
