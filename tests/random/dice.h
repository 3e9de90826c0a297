/* Seeded chance, the same on every machine. C leaves the order of arguments and operands open, so
 * no expression may roll twice. */
#ifndef TESTS_RANDOM_DICE_H
#define TESTS_RANDOM_DICE_H

#include "random/text.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct dice {
    uint64_t state;
} dice;

/* SplitMix64 */
static inline uint64_t roll(dice *d)
{
    uint64_t bits = d->state += 0x9E3779B97F4A7C15;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
}

static inline uint32_t roll_below(dice *d, uint64_t limit)
{
    REQUIRE(limit > 0);
    return (uint32_t)(roll(d) % limit);
}

static inline bool one_in(dice *d, uint32_t count)
{
    return roll_below(d, count) == 0;
}

#define ONE_OF(d, choices) ((choices)[roll_below(d, LENGTH_OF(choices))])

#endif
