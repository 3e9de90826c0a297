/* Compares compiled loops with the interpreter.
 *
 *     compare_loops FIRST_SEED SCRIPTS CALLS
 *
 * Compiling takes far longer than a call, so each script is compiled twice and called often. */
#include "loops/player.h"
#include "loops/script.h"

#include <imp/folder.h>

#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct tally {
    uint64_t scripts, with_vectors, with_pretests, wrong;
    uint64_t calls, completed;
} tally;

static char last_words[64];

static void say_last_words(int signal_number)
{
    if (write(STDERR_FILENO, last_words, strlen(last_words)) >= 0)
        signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static way some_way(dice *d, bool is_metered)
{
    way w = {.is_metered = is_metered};
    w.engine = one_in(d, 3) ? IMP_ENGINE_TIERED : IMP_ENGINE_JIT;
    w.optimization = 2 + roll_below(d, 2);
    w.tier_threshold = 1 + roll_below(d, 40);
    w.folds = !one_in(d, 4);
    return w;
}

static void count_forms(const player *p, tally *t)
{
    text report;
    REQUIRE(imp_loops_render(p->ast, p->options, imp_writer_for_file(text_open(&report))) ==
            IMP_OK);
    text_close(&report);
    t->with_vectors += strstr(report.bytes, ": vectors of") != NULL;
    t->with_pretests += strstr(report.bytes, "tested once") != NULL;
    free(report.bytes);
}

static void describe(player *p, uint32_t number, const outcome *o)
{
    const way w = p->way;
    static const char *const engines[] = {"", "JIT", "interpreter", "tiered"};
    printf("-- %s, -O%" PRIu32 ", threshold %" PRIu32 "%s%s: %" PRIu64 " steps\n%s",
           engines[w.engine], w.optimization, w.tier_threshold, w.is_metered ? ", metered" : "",
           w.folds ? "" : ", not folded", o->steps, o->seen.bytes);
    const call c = player_prepare(p, number);
    free(player_play(p, &c).seen.bytes);
    print_memory(&c, stdout);
}

static bool agrees(player *oracle, player *p, uint32_t number, const outcome *expected)
{
    if (expected->error == IMP_CODE_STEP_LIMIT && !p->way.is_metered)
        return true;
    call c = player_prepare(p, number);
    const outcome found = player_play(p, &c);
    const bool is_same =
        expected->is_unspecified || (text_equal(&found.seen, &expected->seen) &&
                                     (!p->way.is_metered || found.steps == expected->steps));
    if (!is_same) {
        printf("== %s", last_words);
        c = player_prepare(p, number);
        print_call(&c, stdout);
        describe(oracle, number, expected);
        describe(p, number, &found);
    }
    free(found.seen.bytes);
    return is_same;
}

static void try_script(uint64_t seed, uint32_t calls, tally *t)
{
    snprintf(last_words, sizeof last_words, "seed %" PRIu64 "\n", seed);
    const shape s = shape_of(seed);
    const text script = script_of(&s);
    dice d = {seed * 3};
    player players[3];
    players[0] = player_new(&s, &script, (way){IMP_ENGINE_INTERPRETER, .is_metered = true});
    players[1] = player_new(&s, &script, some_way(&d, true));
    players[2] = player_new(&s, &script, some_way(&d, false));
    count_forms(&players[1], t);
    bool is_right = true;
    for (uint32_t number = 0; number < calls && is_right; number++) {
        snprintf(last_words, sizeof last_words, "seed %" PRIu64 ", call %" PRIu32 "\n", seed,
                 number);
        const call c = player_prepare(&players[0], number);
        const outcome expected = player_play(&players[0], &c);
        for (size_t i = 1; i < LENGTH_OF(players) && is_right; i++)
            is_right = agrees(&players[0], &players[i], number, &expected);
        t->calls++;
        t->completed += expected.error == IMP_CODE_NONE;
        free(expected.seen.bytes);
    }
    if (!is_right)
        printf("-- the script%s%s\n%s", s.wraps ? ", --overflow=wrap" : "",
               s.excludes_last ? ", --for-end=exclusive" : "", script.bytes);
    t->scripts++;
    t->wrong += !is_right;
    for (size_t i = 0; i < LENGTH_OF(players); i++)
        player_free(&players[i]);
    free(script.bytes);
}

int main(int count, char **arguments)
{
    if (count != 4) {
        fputs("usage: compare_loops FIRST_SEED SCRIPTS CALLS\n", stderr);
        return 2;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    signal(SIGSEGV, say_last_words);
    signal(SIGABRT, say_last_words);
    const uint64_t first = strtoull(arguments[1], NULL, 10);
    tally t = {0};
    while (t.scripts < strtoull(arguments[2], NULL, 10))
        try_script(first + t.scripts, (uint32_t)strtoul(arguments[3], NULL, 10), &t);
    printf("%" PRIu64 " scripts: %" PRIu64 " with vectors, %" PRIu64 " with pretests, %" PRIu64
           " wrong; %" PRIu64 " calls, %" PRIu64 " with no error\n",
           t.scripts, t.with_vectors, t.with_pretests, t.wrong, t.calls, t.completed);

    /* Agreement means little if the loops stay as they were, or fail at once. */
    const bool is_idle =
        t.scripts >= 100 && (t.with_vectors < t.scripts / 2 || t.with_pretests < t.scripts / 10 ||
                             t.completed < t.calls / 4);
    if (is_idle)
        puts("too few of these test anything");
    return t.wrong > 0 || is_idle;
}
