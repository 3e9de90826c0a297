/* What the target `loops` makes of its bytes: a seed, which gives the loop's shape, then the loop's
 * body, and then any functions of its own. Those of loops/phrases.c need not be written. */
#ifndef TESTS_FUZZ_LOOP_INPUT_H
#define TESTS_FUZZ_LOOP_INPUT_H

#include "loops/shape.h"

typedef struct loop_input {
    uint64_t seed;
    text code;
} loop_input;

/* The caller frees the bytes of the code, and of the script. */
loop_input loop_input_of(const uint8_t *data, size_t size);
text script_of_input(const loop_input *input);

shape shape_of_input(const loop_input *input);
bool is_valid_script(const shape *s, const text *script);

#endif
