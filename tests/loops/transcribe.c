/* transcribe_loops SEED writes that script to p.impx. It prints a line of flags for imp-build, then
 * what the interpreter makes of each call. It prints nothing if the script suits no object. */
#include "loops/objects.h"
#include "loops/player.h"
#include "loops/script.h"

#include <inttypes.h>
#include <stdlib.h>

static void print_flags(const shape *s)
{
    printf("-O%d --overflow=%s --for-end=%s", s->seed % 3 == 0 ? 3 : 2, s->wraps ? "wrap" : "error",
           s->excludes_last ? "exclusive" : "inclusive");
    if (step_limit_of_object(s) != IMP_UNLIMITED)
        printf(" --max-steps=%" PRIu64, step_limit_of_object(s));
    putchar('\n');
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
    print_flags(&s);
    player oracle = player_new(&s, &script, (way){IMP_ENGINE_INTERPRETER, .is_metered = true});
    for (uint32_t number = 0; number < OBJECT_CALLS; number++) {
        call c = player_prepare(&oracle, number);
        if (!is_made_of_object(&c))
            continue;
        c.max_steps = step_limit_of_object(&s);
        const outcome expected = player_play(&oracle, &c);
        printf("call %" PRIu32 "\n%s", number, expected.seen.bytes);
        free(expected.seen.bytes);
    }
    player_free(&oracle);
    free(script.bytes);
    return 0;
}
