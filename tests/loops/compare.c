/* Compares compiled loops with the interpreter.
 *
 *     compare_loops FIRST_SEED SCRIPTS CALLS
 *
 * Compiling takes far longer than a call, so each script is compiled twice and called often. With
 * no calls it is only planned, which takes less still. */
#include "loops/comparison.h"
#include "loops/script.h"
#include "random/plans.h"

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

static bool calls_agree(const shape *s, const text *script, uint32_t calls, tally *t)
{
    dice d = {s->seed ^ (uint64_t)1
                            << 63}; /* unlike those of the shape, the script and the calls */
    settings ways[MOST_RIVALS];
    ways[0] = settings_for(s, &d);
    ways[0].metering = random_metering(&d);
    ways[1] = settings_for(s, &d);
    ways[1].metering = UNMETERED;
    comparison c = comparison_new(s, script, ways, LENGTH_OF(ways));
    bool agrees = true;
    for (uint32_t number = 0; number < calls && agrees; number++, t->calls++) {
        snprintf(last_words, sizeof last_words, "seed %" PRIu64 ", call %" PRIu32 "\n", s->seed,
                 number);
        agrees = call_agrees(&c, number);
    }
    t->completed += c.completed;
    comparison_free(&c);
    return agrees;
}

static void try_script(uint64_t seed, uint32_t calls, tally *t)
{
    snprintf(last_words, sizeof last_words, "seed %" PRIu64 "\n", seed);
    const shape s = shape_of(seed);
    const text script = script_of(&s);
    const loop_forms forms = check_plans(&script, options_of(&s));
    t->scripts++;
    t->with_vectors += forms.has_vectors;
    t->with_pretests += forms.has_pretests;
    t->wrong += calls > 0 && !calls_agree(&s, &script, calls, t);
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
