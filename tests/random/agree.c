/* The property that every engine gives a random program the same meaning. */
#include "random/dice.h"
#include "random/generator.h"
#include "random/shrink.h"
#include "random/tally.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char help[] =
    "Usage: agree [OPTION]...\n"
    "  --dialect NAME  only this dialect; by default each of the four\n"
    "  --count N       the programs of each dialect, in impx each with a formula; 100 by default\n"
    "  --seed N        the first program's seed, and the others follow it; 1 by default\n"
    "  --native N      try each program in N of the 16 ways that need LLVM, and every 32/N-th as\n"
    "                  an object too; 16 by default\n"
    "  --cover         fail unless the impx programs execute every feature that usage.c lists\n"
    "  --shrink        cut a program that fails down to the statements that matter\n"
    "  --show          print each program\n";

enum {
    MOST_SECONDS = 600, /* for one program, since wrong code may never end */
    NATIVE_WAYS_PER_OBJECT = 32,
    OPTIMIZATION_LEVELS = 4,
    USAGE_STATUS = 2,
};

typedef struct request {
    imp_dialect dialect;
    uint64_t count;
    uint64_t seed;
    uint64_t native;
    bool covers;
    bool shrinks;
    bool shows;
} request;

/* Each is tried in both overflow modes. */
static const way quick_ways[] = {
    {"the evaluator", WAY_EVALUATOR, .is_metered = true},
    {"the interpreter", WAY_ENGINE, IMP_ENGINE_INTERPRETER, .folds = true, .is_metered = true},
    {"the interpreter", WAY_ENGINE, IMP_ENGINE_INTERPRETER, .folds = true, .is_standalone = true},
    {"the interpreter, as impx", WAY_AS_IMPX, IMP_ENGINE_INTERPRETER, .is_metered = true},
};

/* So is each of these. Chance decides which are metered or standalone, and whether tiers fold. */
static const way native_ways[] = {
    {"the JIT", WAY_ENGINE, IMP_ENGINE_JIT, 0, .folds = false},
    {"the JIT", WAY_ENGINE, IMP_ENGINE_JIT, 2, .folds = true},
    {"tiers with threshold 1", WAY_ENGINE, IMP_ENGINE_TIERED, 2, .tier_threshold = 1},
    {"the JIT", WAY_ENGINE, IMP_ENGINE_JIT, 1, .folds = true},
    {"the JIT", WAY_ENGINE, IMP_ENGINE_JIT, 0, .folds = true},
    {"the JIT", WAY_ENGINE, IMP_ENGINE_JIT, 2, .folds = false},
    {"tiers with threshold 7", WAY_ENGINE, IMP_ENGINE_TIERED, 2, .tier_threshold = 7},
    {"the JIT", WAY_ENGINE, IMP_ENGINE_JIT, 3, .folds = true},
};

#define NATIVE_COUNT (2 * LENGTH_OF(native_ways))

static void print_program(const sample *s, uint64_t seed)
{
    printf("agree --dialect %s --seed %" PRIu64 " --count 1\n%s\n", imp_dialect_name(s->dialect),
           seed, s->source.bytes);
}

static void print_shrunk(const way *w, const sample *s)
{
    sample small = *s;
    small.source = text_of("%s", s->source.bytes);
    shrink(w, &small);
    reference expected;
    REQUIRE(reference_run(&small, NULL, &expected));
    printf("shrunk:\n%s", small.source.bytes);
    way_agrees(w, &small, &expected, stdout);
    reference_free(&expected);
    free(small.source.bytes);
}

static bool try_way(const request *r, way w, const sample *s, const reference *expected)
{
    w.is_standalone &= !s->is_formula; /* which could not be called */
    if (way_agrees(&w, s, expected, stdout))
        return true;
    if (r->shrinks && !s->is_formula)
        print_shrunk(&w, s);
    return false;
}

static way varied(way w, dice *d)
{
    w.is_metered = one_in(d, 2);
    w.is_standalone = one_in(d, 2);
    if (w.engine != IMP_ENGINE_JIT)
        w.folds = !one_in(d, 4);
    return w;
}

static way random_object_way(dice *d)
{
    way w = {"an object", WAY_OBJECT, .optimization = roll_below(d, OPTIMIZATION_LEVELS)};
    w.has_debug_info = one_in(d, 2);
    return varied(w, d);
}

/* The dice are rolled for the ways that are left out too, so a failure recurs with more ways. */
static bool try_ways(const request *r, const sample *s, uint64_t seed, const reference *expected)
{
    bool agrees = true;
    for (size_t i = 0; i < LENGTH_OF(quick_ways) && agrees; i++) {
        if (quick_ways[i].kind != WAY_AS_IMPX || s->dialect == IMP_DIALECT_IMP)
            agrees = try_way(r, quick_ways[i], s, expected);
    }
    dice d = {2 * seed + s->overflow};
    for (size_t i = 0; i < LENGTH_OF(native_ways) && agrees; i++) {
        const way w = varied(native_ways[i], &d);
        if ((seed + s->overflow * LENGTH_OF(native_ways) + i) % NATIVE_COUNT < r->native)
            agrees = try_way(r, w, s, expected);
    }
    const way object = random_object_way(&d);
    if (agrees && roll_below(&d, 2ULL * NATIVE_WAYS_PER_OBJECT) < r->native)
        agrees = try_way(r, object, s, expected);
    return agrees;
}

static bool try_sample(const request *r, const sample *s, uint64_t seed, tally *t)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    REQUIRE(diagnostics);
    reference expected;
    const bool is_valid = reference_run(s, diagnostics, &expected);
    bool agrees = rejection_agrees(s, diagnostics, stdout);
    if (is_valid) {
        tally_add(t, &expected);
        agrees = agrees && try_ways(r, s, seed, &expected);
        reference_free(&expected);
    }
    imp_diagnostics_free(diagnostics);
    return agrees;
}

/* Frees the sample. */
static bool try_both_modes(const request *r, sample s, uint64_t seed, tally *t)
{
    s.used = r->covers ? &t->used : NULL;
    bool agrees = try_sample(r, &s, seed, t);
    s.overflow = s.overflow == IMP_OVERFLOW_WRAP ? IMP_OVERFLOW_ERROR : IMP_OVERFLOW_WRAP;
    agrees = agrees && try_sample(r, &s, seed, t);
    if (!agrees || r->shows) {
        fputs(agrees ? "" : "FAILED: ", stdout);
        print_program(&s, seed);
    }
    sample_free(&s);
    return agrees;
}

/* Writes each seed to `progress` before it starts on it. */
static bool try_seeds(const request *r, int progress)
{
    tally t = {0};
    uint64_t failures = 0;
    for (uint64_t seed = r->seed; seed - r->seed < r->count; seed++) {
        REQUIRE(write(progress, &seed, sizeof seed) == sizeof seed);
        alarm(MOST_SECONDS);
        bool agrees = try_both_modes(r, generate(r->dialect, seed), seed, &t);
        if (r->dialect == IMP_DIALECT_IMPX)
            agrees &= try_both_modes(r, generate_formula(seed), seed, &(tally){0});
        failures += !agrees;
    }
    printf("%s: %" PRIu64 " of %" PRIu64 " programs agree\n", imp_dialect_name(r->dialect),
           r->count - failures, r->count);
    tally_print(&t, stdout);
    const bool must_cover = r->covers && r->dialect == IMP_DIALECT_IMPX;
    return (!must_cover || usage_is_complete(&t.used, stdout)) && failures == 0;
}

/* The work is a child's, so that the program at fault is shown after a crash too. */
static bool supervise(const request *r)
{
    enum {
        DISAGREES = 10 /* unlike the status of any sanitizer */
    };
    int progress[2];
    REQUIRE(pipe(progress) == 0);
    const pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0)
        exit(try_seeds(r, progress[1]) ? EXIT_SUCCESS : DISAGREES);
    close(progress[1]);
    uint64_t seed = r->seed;
    while (read(progress[0], &seed, sizeof seed) > 0)
        continue;
    close(progress[0]);

    int status;
    REQUIRE(waitpid(child, &status, 0) == child);
    if (status != 0 && !(WIFEXITED(status) && WEXITSTATUS(status) == DISAGREES)) {
        printf("FAILED: stopped with wait status %d at seed %" PRIu64 "\n", status, seed);
        sample s = generate(r->dialect, seed);
        print_program(&s, seed);
        sample_free(&s);
    }
    return status == 0;
}

static bool parse_number(const char *digits, uint64_t *number)
{
    *number = strtoull(digits, NULL, 10);
    return digits[0] != '\0' && digits[strspn(digits, "0123456789")] == '\0';
}

static bool parse_setting(request *r, const char *flag, const char *argument)
{
    if (strcmp(flag, "--dialect") == 0) {
        r->dialect = imp_dialect_from_name(argument);
        return r->dialect != IMP_DIALECT_AUTO;
    }
    if (strcmp(flag, "--count") == 0)
        return parse_number(argument, &r->count) && r->count > 0;
    if (strcmp(flag, "--seed") == 0)
        return parse_number(argument, &r->seed);
    return strcmp(flag, "--native") == 0 && parse_number(argument, &r->native);
}

static bool parse_request(request *r, char **arguments)
{
    for (; *arguments; arguments++) {
        if (strcmp(*arguments, "--cover") == 0)
            r->covers = true;
        else if (strcmp(*arguments, "--shrink") == 0)
            r->shrinks = true;
        else if (strcmp(*arguments, "--show") == 0)
            r->shows = true;
        else if (arguments[1] && parse_setting(r, arguments[0], arguments[1]))
            arguments++;
        else
            return false;
    }
    return true;
}

int main(int argc, char **argv)
{
    request r = {.count = 100, .seed = 1, .native = NATIVE_COUNT};
    if (argc < 1 || !parse_request(&r, argv + 1)) {
        fputs(help, stderr);
        return USAGE_STATUS;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    const imp_dialect wanted = r.dialect;
    bool agrees = true;
    for (r.dialect = IMP_DIALECT_IMP; r.dialect <= IMP_DIALECT_IMPX; r.dialect++) {
        if (wanted == IMP_DIALECT_AUTO || wanted == r.dialect)
            agrees &= supervise(&r);
    }
    return agrees ? EXIT_SUCCESS : EXIT_FAILURE;
}
