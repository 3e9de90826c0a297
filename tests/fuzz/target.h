/* What each fuzz target defines. libFuzzer calls it, and so does replay.c. */
#ifndef TESTS_FUZZ_TARGET_H
#define TESTS_FUZZ_TARGET_H

#include <stddef.h>
#include <stdint.h>

/* Returns 0, or aborts if libimp did wrong. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
