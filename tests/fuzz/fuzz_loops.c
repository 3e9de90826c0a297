/* A loop over arrays, whose body a mutator keeps valid. It is planned under every option. Then its
 * native code, with settings that follow from the input, must do what the interpreter does. */
#include "fuzz/loop_input.h"
#include "fuzz/loop_mutator.h"
#include "fuzz/target.h"
#include "loops/comparison.h"
#include "random/plans.h"

#include <stdlib.h>

enum {
    CALLS = 24,
    PLAIN_ODDS = 8, /* of compiling a loop that has no plan, since LLVM takes most of the time */
};

static dice dice_from(const uint8_t *data, size_t size)
{
    dice d = {0};
    for (size_t i = 0; i < size; i++)
        d.state = roll(&d) ^ data[i];
    return d;
}

static void compare_with_interpreter(const shape *s, const text *script, dice *d)
{
    const settings way = settings_for(s, d);
    comparison c = comparison_new(s, script, &way, 1);
    for (uint32_t number = 0; number < CALLS; number++) {
        const bool agrees = call_agrees(&c, number);
        fflush(stdout); /* which an abort would not */
        REQUIRE(agrees);
    }
    comparison_free(&c);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    loop_input input = loop_input_of(data, size);
    const shape s = shape_of_input(&input);
    const text script = script_of_input(&input);
    if (is_valid_script(&s, &script)) {
        dice d = dice_from(data, size);
        const loop_forms forms = check_plans(&script, options_of(&s));
        if (forms.has_vectors || forms.has_pretests || one_in(&d, PLAIN_ODDS))
            compare_with_interpreter(&s, &script, &d);
    }
    free(script.bytes);
    free(input.code.bytes);
    return 0;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed)
{
    return mutate_loop(data, size, capacity, &(dice){seed}, LLVMFuzzerMutate);
}
