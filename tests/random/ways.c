#include "random/ways.h"

#include "random/evaluator.h"
#include "random/linked.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool reference_run(const sample *s, imp_diagnostics *diagnostics, reference *expected)
{
    imp_program *program = sample_interpret(s, false, diagnostics);
    if (!program)
        return false;
    /* A new run each time, where the other ways use one again and again. */
    for (size_t i = 0; i < SCENARIO_COUNT; i++) {
        imp_run *run = imp_run_new(program);
        REQUIRE(run);
        expected->outcomes[i] = observe(run, &s->scenarios[i]);
        imp_run_free(run);
    }
    imp_program_free(program);
    return true;
}

void reference_free(reference *expected)
{
    for (size_t i = 0; i < SCENARIO_COUNT; i++)
        outcome_free(&expected->outcomes[i]);
}

static imp_options *options_for(const way *w, const sample *s)
{
    imp_options *options = sample_options(s);
    REQUIRE(imp_options_set_engine(options, w->engine) == IMP_OK);
    REQUIRE(imp_options_set_optimization(options, w->optimization) == IMP_OK);
    if (w->kind == WAY_AS_IMPX)
        REQUIRE(imp_options_set_dialect(options, IMP_DIALECT_IMPX) == IMP_OK);
    if (w->is_metered)
        imp_options_set_max_steps(options, s->max_steps);
    imp_options_set_fold(options, w->folds);
    imp_options_set_tier_threshold(options, w->tier_threshold);
    imp_options_set_standalone(options, w->is_standalone);
    return options;
}

static imp_run *compile(const imp_ast *ast, const imp_options *options)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    if (imp_compile_ast(ast, options, diagnostics, &program) != IMP_OK)
        imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    REQUIRE(program);
    imp_run *run = imp_run_new(program);
    REQUIRE(run);
    imp_program_free(program);
    imp_diagnostics_free(diagnostics);
    return run;
}

/* Only metered code can stop at a step limit, and only a callback can refuse. */
static bool can_reach(const way *w, imp_code ending)
{
    return (w->is_metered || ending != IMP_CODE_STEP_LIMIT) &&
           (w->kind != WAY_OBJECT || ending != IMP_CODE_HOST_FAILED);
}

static outcome observe_engine(const way *w, imp_run *run, const scenario *given)
{
    outcome seen = observe(run, given);
    if (!w->is_metered)
        outcome_forget(&seen, FACET_STEPS);
    if (w->is_standalone)
        outcome_forget(&seen, FACET_STATE);
    return seen;
}

static void describe(FILE *report, const way *w, const sample *s, const scenario *given)
{
    fprintf(report, "in: %s, %s, %s, %s\n", w->name, w->folds ? "folded" : "unfolded",
            w->is_metered ? "metered" : "unmetered",
            w->is_standalone ? "standalone" : "not standalone");
    fprintf(report, "with: --dialect=%s --overflow=%s --for-end=%s%s", imp_dialect_name(s->dialect),
            s->overflow == IMP_OVERFLOW_WRAP ? "wrap" : "error",
            s->for_end == IMP_FOR_END_EXCLUSIVE ? "exclusive" : "inclusive",
            s->prints_state ? " --state" : "");
    fprintf(report, " --max-steps=%" PRIu64 " --max-memory=%" PRIu64, s->max_steps, s->max_memory);
    for (size_t i = 0; i < PRESET_COUNT; i++)
        fprintf(report, " -D %s=%" PRId64, preset_names[i], given->presets[i]);
    fputs("\ninput: ", report);
    for (const char *at = given->input.bytes; *at != '\0'; at++)
        fputc(*at < ' ' ? ' ' : *at, report);
    fputc('\n', report);
}

bool way_agrees(const way *w, const sample *s, const reference *expected, FILE *report)
{
    imp_options *options = options_for(w, s);
    imp_ast *ast = w->kind == WAY_EVALUATOR ? parse_sample(s) : sample_analyze(s, options, NULL);
    REQUIRE(ast);
    imp_run *run = w->kind == WAY_ENGINE || w->kind == WAY_AS_IMPX ? compile(ast, options) : NULL;
    bool agrees = true;

    /* An object has its presets built in, so each scenario would be a build of its own. */
    for (size_t i = 0; i < (w->kind == WAY_OBJECT ? 1 : SCENARIO_COUNT) && agrees; i++) {
        const scenario *given = &s->scenarios[i];
        if (!can_reach(w, expected->outcomes[i].code))
            continue;
        outcome found;
        if (run)
            found = observe_engine(w, run, given);
        else if (w->kind == WAY_OBJECT)
            found = observe_linked(ast, options, given);
        else
            found = evaluate(s, ast, given);
        agrees = outcomes_agree(&expected->outcomes[i], &found, report);
        if (!agrees && report)
            describe(report, w, s, given);
        outcome_free(&found);
    }
    imp_run_free(run);
    imp_ast_free(ast);
    imp_options_free(options);
    return agrees;
}

static const char *next_line(const char *line)
{
    return strchr(line, '\n') + 1;
}

/* The presets must stay in use, and the main block in place. */
static bool is_essential(const char *line)
{
    static const char *const starts[] = {"begin", "a := p", "b := q", "c := r"};
    line += strspn(line, " ");
    for (size_t i = 0; i < LENGTH_OF(starts); i++) {
        if (strncmp(line, starts[i], strlen(starts[i])) == 0)
            return true;
    }
    return false;
}

/* Tries without the statement that starts at `line`: the fewest lines that leave a valid program,
 * of those that end at its indentation. */
static bool remove_statement(const way *w, sample *s, const char *line)
{
    const size_t indent = strspn(line, " ");
    for (const char *last = line;
         *last != '\0' && strspn(last, " ") >= indent && !is_essential(last);
         last = next_line(last)) {
        if (strspn(last, " ") > indent)
            continue;
        sample smaller = *s;
        smaller.source =
            text_of("%.*s%s", (int)(line - s->source.bytes), s->source.bytes, next_line(last));
        reference expected;
        const bool is_valid = reference_run(&smaller, NULL, &expected);
        const bool still_fails = is_valid && !way_agrees(w, &smaller, &expected, NULL);
        free(still_fails ? s->source.bytes : smaller.source.bytes);
        if (still_fails)
            s->source = smaller.source;
        if (is_valid) {
            reference_free(&expected);
            return still_fails;
        }
    }
    return false;
}

void shrink(const way *w, sample *s)
{
    for (size_t before = SIZE_MAX; s->source.length < before;) {
        before = s->source.length;
        for (size_t offset = 0; offset < s->source.length;) {
            const char *line = s->source.bytes + offset;
            if (!remove_statement(w, s, line))
                offset += (size_t)(next_line(line) - line);
        }
    }
}
