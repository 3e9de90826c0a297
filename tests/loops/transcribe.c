/* transcribe_loops SEED writes that script to p.impx. It prints a line of flags for imp-build, then
 * what the interpreter makes of each call. It prints nothing if the script suits no object. */
#include "loops/objects.h"
#include "loops/player.h"
#include "loops/script.h"

#include <inttypes.h>
#include <stdlib.h>

/* Returns the step limit. It is built in, so the calls differ only in where they meet it. */
static uint64_t print_flags(const shape *s)
{
    dice d = {s->seed ^ (uint64_t)1
                            << 62}; /* unlike those of the shape, the script and the calls */
    const settings way = settings_for(s, &d);
    printf("-O%" PRIu32 "%s%s ", way.optimization, way.has_debug_info ? " -g" : "",
           way.folds ? "" : " --no-fold");
    if (way.vector_bits > 0)
        printf("--vector-bits=%" PRIu32 " ", way.vector_bits);
    print_meaning(s, stdout);
    uint64_t max_steps = IMP_UNLIMITED;
    if (way.metering != UNMETERED) {
        max_steps = (s->is_deep ? IMP_MAX_CALL_DEPTH : 0) + 90 + roll_below(&d, 64);
        printf(" --max-steps=%" PRIu64, max_steps);
    }
    putchar('\n');
    return max_steps;
}

int main(int count, char **arguments)
{
    REQUIRE(count == 2);
    const shape s = shape_of(strtoull(arguments[1], NULL, 10));
    if (!suits_object(&s))
        return 0;
    const text script = script_of(&s);
    FILE *file = fopen("p.impx", "w");
    REQUIRE(file && fputs(script.bytes, file) >= 0 && fclose(file) == 0);
    const uint64_t max_steps = print_flags(&s);
    player oracle = oracle_new(&s, &script);
    for (uint32_t number = 0; number < OBJECT_CALLS; number++) {
        call c = player_prepare(&oracle, number);
        if (!is_made_of_object(&c))
            continue;
        c.max_steps = max_steps;
        outcome expected = player_play(&oracle, &c);
        printf("call %" PRIu32 "\n%s", number, expected.seen.bytes);
        forget_outcome(&expected);
    }
    player_free(&oracle);
    free(script.bytes);
    return 0;
}
