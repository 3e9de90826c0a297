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
    "  --native N      try each program in N random ways that need LLVM, and every 32/N-th as an\n"
    "                  object too; 16 by default, and at most\n"
    "  --limited       give each random way a step limit, a time limit or both\n"
    "  --cover         fail unless the impx programs execute every feature that usage.c lists\n"
    "  --shrink        cut a program that fails down to the statements that matter\n"
    "  --show          print each program\n";

enum {
    MOST_SECONDS = 600, /* for one program, since wrong code may never end */
    NATIVE_COUNT = 16,  /* half of them in each overflow mode */
    NATIVE_WAYS_PER_OBJECT = 32,
    USAGE_STATUS = 2,
};

typedef struct request {
    imp_dialect dialect;
    uint64_t count;
    uint64_t seed;
    uint64_t native;
    bool is_limited;
    bool covers;
    bool shrinks;
    bool shows;
} request;

/* Each is tried in both overflow modes. */
static const way quick_ways[] = {
    {WAY_EVALUATOR, {.metering = WITH_STEP_LIMIT}},
    {WAY_ENGINE, {IMP_ENGINE_INTERPRETER, .metering = WITH_STEP_LIMIT, .folds = true}},
    {WAY_ENGINE, {IMP_ENGINE_INTERPRETER, .folds = true, .is_standalone = true}},
    {WAY_AS_IMPX, {IMP_ENGINE_INTERPRETER, .metering = WITH_STEP_LIMIT}},
};

static void print_program(const request *r, const sample *s, uint64_t seed)
{
    printf("agree --dialect %s --seed %" PRIu64 " --count 1%s\n%s\n", imp_dialect_name(s->dialect),
           seed, r->is_limited ? " --limited" : "", s->source.bytes);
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
    w.settings.is_standalone &= !s->is_formula; /* which could not be called */
    if (way_agrees(&w, s, expected, stdout))
        return true;
    if (r->shrinks && !s->is_formula)
        print_shrunk(&w, s);
    return false;
}

static way random_way(const request *r, way_kind kind, dice *d)
{
    way w = {kind, random_settings(d)};
    const metering limits = random_limits(d);
    if (r->is_limited)
        w.settings.metering = limits;
    if (kind == WAY_OBJECT && w.settings.metering != UNMETERED) /* it has no clock */
        w.settings.metering = WITH_STEP_LIMIT;
    return w;
}

/* The dice are rolled for the ways that are left out too, so a failure recurs with more ways. */
static bool try_ways(const request *r, const sample *s, uint64_t seed, const reference *expected)
{
    bool agrees = true;
    for (size_t i = 0; i < LENGTH_OF(quick_ways) && agrees; i++) {
        if (quick_ways[i].kind != WAY_AS_IMPX || s->dialect == IMP_DIALECT_IMP)
            agrees = try_way(r, quick_ways[i], s, expected);
    }
    dice d = {~(2 * seed + s->overflow)}; /* unlike those of any program */
    way interpreted = random_way(r, WAY_ENGINE, &d);
    interpreted.settings.engine = IMP_ENGINE_INTERPRETER;
    agrees = agrees && try_way(r, interpreted, s, expected);
    for (size_t i = 0; i < NATIVE_COUNT / 2 && agrees; i++) {
        const way w = random_way(r, WAY_ENGINE, &d);
        if ((seed + 2 * i + s->overflow) % NATIVE_COUNT < r->native)
            agrees = try_way(r, w, s, expected);
    }
    const way object = random_way(r, WAY_OBJECT, &d);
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
    tally_add_plans(t, check_plans(&s.source, sample_options(&s)));
    bool agrees = try_sample(r, &s, seed, t);
    s.overflow = s.overflow == IMP_OVERFLOW_WRAP ? IMP_OVERFLOW_ERROR : IMP_OVERFLOW_WRAP;
    agrees = agrees && try_sample(r, &s, seed, t);
    if (!agrees || r->shows) {
        fputs(agrees ? "" : "FAILED: ", stdout);
        print_program(r, &s, seed);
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
    if (r->dialect != IMP_DIALECT_IMPX)
        return failures == 0;
    return tally_reaches_plans(&t, stdout) && (!r->covers || usage_is_complete(&t.used, stdout)) &&
           failures == 0;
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
        print_program(r, &s, seed);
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
        else if (strcmp(*arguments, "--limited") == 0)
            r->is_limited = true;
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
