/* Changed bytes seldom make a valid program. So most changes here follow the grammar of
 * loops/phrases.c, and one that the checker rejects is taken back. */
#ifndef TESTS_FUZZ_LOOP_MUTATOR_H
#define TESTS_FUZZ_LOOP_MUTATOR_H

#include "random/dice.h"

/* Changes the bytes in place, and returns their new size. */
typedef size_t byte_mutator(uint8_t *data, size_t size, size_t capacity);

/* The same for an input of loop_input.h. Some changes are left to `mutate_bytes`, which can write
 * what the grammar lacks. */
size_t mutate_loop(uint8_t *data, size_t size, size_t capacity, dice *d,
                   byte_mutator *mutate_bytes);

#endif
