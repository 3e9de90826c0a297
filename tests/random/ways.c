#include "random/ways.h"

#include "random/evaluator.h"
#include "random/formula.h"
#include "random/linked.h"
#include "support/stack.h"

#include <imp/object.h>

#include <inttypes.h>
#include <string.h>

bool reference_run(const sample *s, imp_diagnostics *diagnostics, reference *expected)
{
    imp_program *program = sample_interpret(s, false, diagnostics);
    if (!program)
        return false;
    /* A new run wherever the other ways reset their only one. */
    imp_run *run = NULL;
    expected->count = s->scenario_count;
    for (size_t i = 0; i < expected->count; i++) {
        if (!s->scenarios[i].keeps_vars) {
            imp_run_free(run);
            run = imp_run_new(program);
        }
        REQUIRE(run);
        expected->outcomes[i] = observe(program, run, &s->scenarios[i]);
    }
    imp_run_free(run);
    imp_program_free(program);
    return true;
}

void reference_free(reference *expected)
{
    for (size_t i = 0; i < expected->count; i++)
        outcome_free(&expected->outcomes[i]);
}

bool rejection_agrees(const sample *s, const imp_diagnostics *diagnostics, FILE *report)
{
    const imp_diagnostic *error = imp_diagnostics_at(diagnostics, 0);
    for (size_t i = 1; error && imp_diagnostic_severity(error) != IMP_SEVERITY_ERROR; i++)
        error = imp_diagnostics_at(diagnostics, i);
    outcome expected = {0};
    outcome_set_ending(&expected, error ? imp_diagnostic_code(error) : IMP_CODE_NONE,
                       error ? imp_diagnostic_start(error) : (imp_position){0});
    model *m = model_new(s);
    outcome found = model_rejection(m);
    const bool agrees = outcomes_agree(&expected, &found, report);
    if (!agrees)
        imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(report));
    outcome_free(&found);
    outcome_free(&expected);
    model_free(m);
    return agrees;
}

static imp_options *options_for(const way *w, const sample *s)
{
    imp_options *options = sample_options(s);
    apply_settings(options, w->settings, s->max_steps);
    if (w->kind == WAY_AS_IMPX)
        REQUIRE(imp_options_set_dialect(options, IMP_DIALECT_IMPX) == IMP_OK);
    return options;
}

static imp_program *compile(const sample *s, const imp_ast *ast, imp_options *options)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    const imp_status status = s->is_formula
                                  ? compile_as_formula(s, ast, options, diagnostics, &program)
                                  : imp_compile_ast(ast, options, diagnostics, &program);
    if (status != IMP_OK)
        imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    REQUIRE(program);
    imp_diagnostics_free(diagnostics);
    return program;
}

/* An object has the first scenario's presets built in, and its host cannot reach a `var`. */
static bool can_play(const way *w, const sample *s, const scenario *given, const outcome *expected)
{
    const bool is_call = given->call.function != NULL;
    const bool is_standalone = w->settings.is_standalone;
    if ((is_call && is_standalone) || !can_end_with(w->settings, expected->code))
        return false;
    if (w->kind != WAY_OBJECT)
        return true;
    if (expected->needs_callbacks || given->setting.name || (given->keeps_vars && is_standalone))
        return false;
    return is_call || memcmp(given->presets, s->scenarios[0].presets, sizeof given->presets) == 0;
}

typedef struct execution {
    imp_program *program;
    imp_run *run;
    const scenario *given;
    outcome seen;
} execution;

static void *execute(void *data)
{
    execution *e = data;
    e->seen = observe(e->program, e->run, e->given);
    return NULL;
}

static outcome observe_engine(const way *w, execution e)
{
    REQUIRE(call_on_stack_of(HOST_STACK_SIZE, execute, &e));
    forget_unkept(&e.seen, w->settings);
    return e.seen;
}

static void describe_call(FILE *report, host_call call)
{
    fprintf(report, "call: %s(", call.function);
    for (size_t i = 0; i < call.count; i++) {
        fputs(i > 0 ? ", " : "", report);
        print_value(report, host_value_in(call.arguments[i], &call.cells));
        if (is_among(call.arguments[i].value.type, ARRAYS))
            fprintf(report, " from cell %zu", call.arguments[i].start);
    }
    fputs(")\n", report);
}

static void describe_setting(FILE *report, host_setting setting)
{
    fprintf(report, "set: %s := ", setting.name);
    print_value(report, host_value_in(setting.given, &setting.cells));
    fputc('\n', report);
}

static void describe_scenario(FILE *report, const scenario *given)
{
    if (given->keeps_vars)
        describe_scenario(report, given - 1);
    if (given->setting.name)
        describe_setting(report, given->setting);
    if (given->call.function) {
        describe_call(report, given->call);
    } else {
        fputs("main:", report);
        for (size_t i = 0; i < PRESET_COUNT; i++)
            fprintf(report, " -D %s=%" PRId64, preset_names[i], given->presets[i]);
        fputc('\n', report);
    }
    fputs("  input: ", report);
    for (const char *at = given->input.bytes; *at != '\0'; at++)
        fputc(*at < ' ' ? ' ' : *at, report);
    fputc('\n', report);
}

static void describe(FILE *report, const way *w, const sample *s, const scenario *given)
{
    static const char *const kinds[] = {
        [WAY_EVALUATOR] = "the evaluator, in place of ",
        [WAY_ENGINE] = "",
        [WAY_AS_IMPX] = "impx, ",
        [WAY_OBJECT] = "an object, in place of ",
    };
    fprintf(report, "in: %s", kinds[w->kind]);
    print_settings(report, w->settings);
    fputc('\n', report);
    fprintf(report, "with: --dialect=%s --overflow=%s --for-end=%s%s", imp_dialect_name(s->dialect),
            s->overflow == IMP_OVERFLOW_WRAP ? "wrap" : "error",
            s->for_end == IMP_FOR_END_EXCLUSIVE ? "exclusive" : "inclusive",
            s->prints_state ? " --state" : "");
    fprintf(report, " --max-steps=%" PRIu64 " --max-memory=%" PRIu64 "\n", s->max_steps,
            s->max_memory);
    describe_scenario(report, given);
}

bool way_agrees(const way *w, const sample *s, const reference *expected, FILE *report)
{
    imp_options *options = options_for(w, s);
    model *m = w->kind == WAY_EVALUATOR ? model_new(s) : NULL;
    imp_ast *ast = m ? NULL : sample_analyze(s, options, NULL);
    REQUIRE(m || ast);
    imp_program *program =
        w->kind == WAY_ENGINE || w->kind == WAY_AS_IMPX ? compile(s, ast, options) : NULL;
    imp_run *run = program ? imp_run_new(program) : NULL;
    REQUIRE(run || !program);
    linked *object =
        w->kind == WAY_OBJECT ? linked_new(s, ast, options, w->settings.is_standalone) : NULL;
    bool agrees = true;
    bool plays = true;
    for (size_t i = 0; i < s->scenario_count && agrees; i++) {
        const scenario *given = &s->scenarios[i];
        plays = (plays || !given->keeps_vars) && can_play(w, s, given, &expected->outcomes[i]);
        if (!plays)
            continue;
        if (run)
            imp_run_set_max_steps(
                run, step_limit_for(w->settings, s->max_steps, expected->outcomes[i].code));
        outcome found;
        if (run)
            found = observe_engine(w, (execution){program, run, .given = given});
        else if (object)
            found = observe_linked(object, s, i);
        else
            found = evaluate(m, given);
        agrees = outcomes_agree(&expected->outcomes[i], &found, report);
        if (!agrees && report)
            describe(report, w, s, given);
        outcome_free(&found);
    }
    model_free(m);
    linked_free(object);
    imp_run_free(run);
    imp_program_free(program);
    imp_ast_free(ast);
    imp_options_free(options);
    return agrees;
}
