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
};

/* The twin goes through the hand-written parser and the evaluator, so the two share no stage. */
static bool run_alike(const sample *twin, const sample *own, bool folds, census *seen)
{
    imp_program *program = sample_interpret(own, folds, NULL);
    imp_run *run = program ? imp_run_new(program) : NULL;
    model *m = model_new(twin);
    bool agrees = run != NULL;
    for (size_t i = 0; i < twin->scenario_count && agrees; i++) {
        outcome expected = evaluate(m, &twin->scenarios[i]);
        outcome found = observe(program, run, &twin->scenarios[i]);
        outcome_forget(&found, FACET_POSITION);
        agrees = outcomes_agree(&expected, &found, stdout);
        seen->cases++;
        seen->successes += found.code == IMP_CODE_NONE;
        outcome_free(&expected);
        outcome_free(&found);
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

    /* The trees also differ where a wrong grouping has no effect on these runs. */
    const bool agrees =
        run_alike(&twin, &own, one_in(d, 2), seen) && read_alike(&twin, &own, SAME_NODES);
    if (!agrees)
        printf("%s\n%s\nand its twin:\n%s", imp_source_text(imp_language_description(language)),
               own.source.bytes, twin.source.bytes);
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
