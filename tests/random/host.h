/* The externs that programs may declare, in C. host.c is also linked with their objects. */
#ifndef TESTS_RANDOM_HOST_H
#define TESTS_RANDOM_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

void reset_host(void);

int64_t mix(int64_t a, int64_t b);

/* Counts its calls, which shows their order. */
int64_t tick(void);

/* Gives its argument back. A callback fails the run instead, if the host refuses the value. */
int64_t vet(int64_t value);
bool host_refuses(int64_t value);

/* Gives its argument back. A callback also sets the `var` POKED_VAR to it. */
#define POKED_VAR "C"
int64_t poke(int64_t value);
bool host_has_poked(void);

double blend(double a, int64_t n, bool subtracts, double b);
bool is_above(double a, double b);

/* Takes more arguments than there are registers. */
int64_t weigh(const char *a, size_t a_length, bool first, int64_t n, double real, const char *b,
              size_t b_length, bool second, int64_t m);

/* Each reverses the elements, and returns how many there are. */
int64_t flip(void *elements, size_t length, size_t element_size);
int64_t flip_int(int64_t *elements, size_t length);
int64_t flip_real(double *elements, size_t length);
int64_t flip_byte(uint8_t *elements, size_t length);
int64_t flip_int16(int16_t *elements, size_t length);
int64_t flip_int32(int32_t *elements, size_t length);
int64_t flip_real32(float *elements, size_t length);

#endif
