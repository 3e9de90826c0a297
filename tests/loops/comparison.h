/* A script in native code, held to the interpreter call by call. */
#ifndef TESTS_LOOPS_COMPARISON_H
#define TESTS_LOOPS_COMPARISON_H

#include "loops/player.h"

enum {
    MOST_RIVALS = 2
};

typedef struct comparison {
    const text *script;
    player oracle;
    player rivals[MOST_RIVALS];
    size_t rival_count;
    uint64_t completed; /* the calls that ended with no error */
} comparison;

/* There is a rival for each of the settings. The shape and the script must outlive it. */
comparison comparison_new(const shape *s, const text *script, const settings *ways, size_t count);
void comparison_free(comparison *c);

/* Prints the call, both outcomes and the script if they differ. */
bool call_agrees(comparison *c, uint32_t number);

#endif
