#include "languages/invention.h"
#include "languages/layout.h"
#include "languages/properties.h"
#include "languages/reading.h"
#include "languages/twins.h"
#include "random/evaluator.h"
#include "random/generator.h"
#include "random/scenarios.h"

#include <stdlib.h>

enum {
    PROGRAMS = 5, /* for each time that a language is loaded */
    MOST_STEPS = 300,
    NATIVE_ODDS = 40, /* since native code takes as long as dozens of programs */
};

static settings some_settings(dice *d)
{
    settings way = random_settings(d);
    if (!one_in(d, NATIVE_ODDS))
        way.engine = IMP_ENGINE_INTERPRETER;
    return way;
}

/* NULL if it is rejected. */
static imp_program *compiled(const sample *s, settings way)
{
    imp_options *options = sample_options(s);
    apply_settings(options, way, s->max_steps);
    imp_program *program;
    imp_compile(s->source.bytes, s->source.length, options, NULL, &program);
    imp_options_free(options);
    return program;
}

/* The twin goes through the hand-written parser and the evaluator, so the two share no stage. */
static bool run_alike(const sample *twin, const sample *own, settings way, census *seen)
{
    imp_program *program = compiled(own, way);
    imp_run *run = program ? imp_run_new(program) : NULL;
    model *m = model_new(twin);
    bool agrees = run != NULL;
    for (size_t i = 0; i < twin->scenario_count && agrees; i++) {
        outcome expected = evaluate(m, &twin->scenarios[i]);
        if (can_end_with(way, expected.code)) {
            imp_run_set_max_steps(run, step_limit_for(way, twin->max_steps, expected.code));
            outcome found = observe(program, run, &twin->scenarios[i]);
            forget_unkept(&found, way);
            outcome_forget(&found, FACET_POSITION);
            agrees = outcomes_agree(&expected, &found, stdout);
            seen->cases++;
            seen->successes += found.code == IMP_CODE_NONE;
            outcome_free(&found);
        }
        outcome_free(&expected);
    }
    model_free(m);
    imp_run_free(run);
    imp_program_free(program);
    return agrees;
}

static bool program_agrees(const style *s, const imp_language *language, dice *d, census *seen)
{
    const twins written = random_twins(s, d);
    sample twin = {written.impx, IMP_DIALECT_IMPX, .max_steps = MOST_STEPS};
    twin.overflow = one_in(d, 2) ? IMP_OVERFLOW_WRAP : IMP_OVERFLOW_ERROR;
    add_main_scenarios(&(expander){.dice = {roll(d)}, .dialect = IMP_DIALECT_IMP}, &twin);
    sample own = twin;
    own.source = laid_out(s, d, written.own.bytes);
    own.language = language;
    const settings way = some_settings(d);

    /* The trees also differ where a wrong grouping has no effect on these runs. */
    const bool agrees = run_alike(&twin, &own, way, seen) && read_alike(&twin, &own, SAME_NODES);
    if (!agrees) {
        print_settings(stdout, way);
        printf("\n%s\n%s\nand its twin:\n%s", imp_source_text(imp_language_description(language)),
               own.source.bytes, twin.source.bytes);
    }
    free(own.source.bytes);
    free(written.own.bytes);
    sample_free(&twin);
    return agrees;
}

/* Frees the language. */
static bool programs_agree(const style *s, imp_language *language, dice *d, census *seen)
{
    bool agrees = true;
    for (size_t i = 0; i < PROGRAMS && agrees; i++)
        agrees = program_agrees(s, language, d, seen);
    imp_language_free(language);
    return agrees;
}

bool builtin_languages_agree(uint64_t seed, census *seen)
{
    dice d = {seed};
    bool agrees = true;
    for (size_t i = 0; imp_builtin_language_name(i) && agrees; i++) {
        imp_language *language;
        REQUIRE(imp_language_for_name(NULL, imp_builtin_language_name(i), &language) == IMP_OK);
        agrees = programs_agree(style_named(imp_builtin_language_name(i)), language, &d, seen);
    }
    return agrees;
}

bool invented_language_agrees(uint64_t seed, census *seen)
{
    dice d = {seed};
    invention made;
    invent(&made, &d);
    imp_source *source;
    REQUIRE(imp_source_from_bytes(NULL, "invented", made.description.bytes, made.description.length,
                                  NULL, &source) == IMP_OK);
    free(made.description.bytes);
    return programs_agree(&made.style, language_of(source), &d, seen);
}
