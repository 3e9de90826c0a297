#include "loops/comparison.h"

#include <inttypes.h>
#include <stdlib.h>

comparison comparison_new(const shape *s, const text *script, const settings *ways, size_t count)
{
    REQUIRE(count <= MOST_RIVALS);
    comparison c = {script, oracle_new(s, script), .rival_count = count};
    for (size_t i = 0; i < count; i++)
        c.rivals[i] = player_new(s, script, ways[i]);
    return c;
}

void comparison_free(comparison *c)
{
    player_free(&c->oracle);
    for (size_t i = 0; i < c->rival_count; i++)
        player_free(&c->rivals[i]);
}

static call call_for(player *p, uint32_t number, const outcome *expected)
{
    call c = player_prepare(p, number);
    c.max_steps = step_limit_for(p->settings, c.max_steps, expected->error);
    return c;
}

static void describe(player *p, uint32_t number, const outcome *expected)
{
    const call c = call_for(p, number, expected);
    outcome o = player_play(p, &c);
    fputs("-- ", stdout);
    print_settings(stdout, p->settings);
    printf(": %" PRIu64 " steps\n%s%s", o.steps, o.seen.bytes, o.variables.bytes);
    print_memory(&c, stdout);
    forget_outcome(&o);
}

static void report(comparison *c, player *rival, uint32_t number, const outcome *expected)
{
    const shape *s = rival->shape;
    printf("== seed %" PRIu64 ", call %" PRIu32 "\n", s->seed, number);
    const call made = player_prepare(rival, number);
    print_call(&made, stdout);
    describe(&c->oracle, number, expected);
    describe(rival, number, expected);
    fputs("-- the script, with ", stdout);
    print_meaning(s, stdout);
    printf("\n%s", c->script->bytes);
}

static bool rival_agrees(player *rival, uint32_t number, const outcome *expected)
{
    const bool is_metered = rival->settings.metering != UNMETERED;
    if (!can_end_with(rival->settings, expected->error))
        return true;
    const call c = call_for(rival, number, expected);
    outcome found = player_play(rival, &c);
    const bool is_same =
        text_equal(&found.seen, &expected->seen) &&
        (!is_metered || found.steps == expected->steps) &&
        (rival->settings.is_standalone || text_equal(&found.variables, &expected->variables));
    forget_outcome(&found);
    return is_same || expected->is_unspecified;
}

bool call_agrees(comparison *c, uint32_t number)
{
    const call made = player_prepare(&c->oracle, number);
    outcome expected = player_play(&c->oracle, &made);
    c->completed += expected.error == IMP_CODE_NONE;
    bool agrees = true;
    for (size_t i = 0; i < c->rival_count && agrees; i++) {
        agrees = rival_agrees(&c->rivals[i], number, &expected);
        if (!agrees)
            report(c, &c->rivals[i], number, &expected);
    }
    forget_outcome(&expected);
    return agrees;
}
