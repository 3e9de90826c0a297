/* What each fuzz target defines. libFuzzer calls it, and so does replay.c. */
#ifndef TESTS_FUZZ_TARGET_H
#define TESTS_FUZZ_TARGET_H

#include <stddef.h>
#include <stdint.h>

/* Returns 0, or aborts if libimp did wrong. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A target may define the first, to change inputs in its own way. The second is libFuzzer's way,
 * and is weak since replay.c, which changes nothing, lacks it. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed);
__attribute__((weak)) size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);

#endif
