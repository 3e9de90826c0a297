#include "random/sample.h"

#include "random/host.h"

#include <imp/frontend.h>

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

const char *const preset_names[PRESET_COUNT] = {"p", "q", "r"};

static bool call_mix(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data, (void)run;
    *result = mix(arguments[0], arguments[1]);
    return true;
}

static bool call_tick(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data, (void)run, (void)arguments;
    *result = tick();
    return true;
}

static bool call_vet(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data;
    *result = vet(arguments[0]);
    return !host_refuses(arguments[0]) || imp_run_fail(run, "refused");
}

imp_options *sample_options(const sample *s)
{
    imp_options *options = imp_options_new(NULL);
    REQUIRE(options);
    REQUIRE(imp_options_set_dialect(options, s->dialect) == IMP_OK);
    REQUIRE(imp_options_set_overflow(options, s->overflow) == IMP_OK);
    REQUIRE(imp_options_set_for_end(options, s->for_end) == IMP_OK);
    REQUIRE(imp_options_bind(options, "mix", 2, call_mix, NULL) == IMP_OK);
    REQUIRE(imp_options_bind(options, "tick", 0, call_tick, NULL) == IMP_OK);
    REQUIRE(imp_options_bind(options, "vet", 1, call_vet, NULL) == IMP_OK);
    imp_options_set_print_state(options, s->prints_state);
    imp_options_set_max_memory(options, s->max_memory);
    return options;
}

imp_ast *sample_analyze(const sample *s, const imp_options *options, imp_diagnostics *diagnostics)
{
    imp_source *source;
    REQUIRE(imp_source_from_bytes(NULL, "sample", s->source.bytes, s->source.length, diagnostics,
                                  &source) == IMP_OK);
    imp_ast *ast;
    const imp_status status = imp_analyze(source, options, diagnostics, &ast);
    REQUIRE(status == (ast ? IMP_OK : IMP_REJECTED));
    imp_source_free(source);
    return ast;
}

imp_program *sample_interpret(const sample *s, bool folds, imp_diagnostics *diagnostics)
{
    imp_options *options = sample_options(s);
    imp_options_set_fold(options, folds);
    imp_options_set_max_steps(options, s->max_steps);
    imp_ast *ast = sample_analyze(s, options, diagnostics);
    imp_program *program = NULL;
    if (ast) {
        const imp_status status = imp_compile_for_interpreter(ast, options, diagnostics, &program);
        REQUIRE(status == (program ? IMP_OK : IMP_REJECTED));
    }
    imp_ast_free(ast);
    imp_options_free(options);
    return program;
}

void print_elements(FILE *file, const int64_t *elements, size_t length)
{
    fputc('[', file);
    for (size_t i = 0; i < length; i++)
        fprintf(file, "%s%" PRId64, i > 0 ? ", " : "", elements[i]);
    fputc(']', file);
}

static void print_state(FILE *file, const imp_run *run)
{
    for (size_t i = 0; i < imp_run_assigned_count(run); i++) {
        const char *name = imp_run_assigned_name(run, i);
        int64_t value;
        const int64_t *elements;
        size_t length;
        fprintf(file, "%s\t-> ", name);
        if (imp_run_get(run, name, &value)) {
            fprintf(file, "%" PRId64, value);
        } else {
            REQUIRE(imp_run_get_array(run, name, &elements, &length));
            print_elements(file, elements, length);
        }
        fputc('\n', file);
    }
}

static imp_status observe_main(imp_run *run, const scenario *given, imp_diagnostics *diagnostics,
                               outcome *seen)
{
    for (size_t i = 0; i < PRESET_COUNT; i++)
        (void)imp_run_set(run, preset_names[i], given->presets[i]);
    const imp_status status = imp_run_main(run, diagnostics);
    print_state(text_open(&seen->facets[FACET_STATE]), run);
    text_close(&seen->facets[FACET_STATE]);
    return status;
}

static imp_status observe_call(const imp_program *program, imp_run *run, host_call call,
                               imp_diagnostics *diagnostics, outcome *seen)
{
    imp_argument arguments[MOST_ARGUMENTS];
    for (size_t i = 0; i < call.count; i++) {
        const host_argument *given = &call.arguments[i];
        int64_t *elements = given->length > 0 ? call.cells + given->start : NULL;
        arguments[i] = given->is_array ? imp_argument_array(elements, given->length)
                                       : imp_argument_integer(given->value);
    }
    int64_t result;
    const imp_status status = imp_run_call(run, imp_program_function(program, call.function),
                                           arguments, call.count, diagnostics, &result);
    outcome_set_call_state(seen, result, call.cells);
    return status;
}

static text calls_in(const imp_diagnostic *error)
{
    text calls;
    FILE *out = text_open(&calls);
    for (size_t i = 0; i < imp_diagnostic_note_count(error); i++) {
        const imp_diagnostic *note = imp_diagnostic_note(error, i);
        const imp_position position = imp_diagnostic_start(note);
        const char *message = imp_diagnostic_message(note);
        if (position.line > 0)
            fprintf(out, "%" PRIu32 ":%" PRIu32 " ", position.line, position.column);
        else if (imp_diagnostic_severity(note) == IMP_SEVERITY_NOTE)
            fprintf(out, "+%ld", strtol(message + strcspn(message, "123456789"), NULL, 10));
    }
    text_close(&calls);
    return calls;
}

outcome observe(const imp_program *program, imp_run *run, const scenario *given)
{
    outcome seen = {0};
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    REQUIRE(diagnostics);
    reset_ticks();
    imp_run_set_input(run, given->input.bytes, given->input.length);
    imp_run_set_output(run, imp_writer_for_file(text_open(&seen.facets[FACET_OUTPUT])));
    const imp_status status = given->call.function
                                  ? observe_call(program, run, given->call, diagnostics, &seen)
                                  : observe_main(run, given, diagnostics, &seen);
    text_close(&seen.facets[FACET_OUTPUT]);

    const imp_diagnostic *error = imp_diagnostics_at(diagnostics, 0);
    REQUIRE(status == (error ? IMP_RUNTIME_ERROR : IMP_OK));
    REQUIRE(imp_run_error(run) == (error ? imp_diagnostic_code(error) : IMP_CODE_NONE));
    outcome_set_ending(&seen, imp_run_error(run),
                       error ? imp_diagnostic_start(error) : (imp_position){0});
    seen.facets[FACET_MESSAGE] = text_of("%s", error ? imp_diagnostic_message(error) : "");
    seen.facets[FACET_CALLS] = calls_in(error);
    outcome_set_steps(&seen, imp_run_steps(run));
    imp_diagnostics_free(diagnostics);
    return seen;
}

void outcome_set_ending(outcome *o, imp_code code, imp_position position)
{
    o->code = code;
    o->facets[FACET_CODE] = text_of("%s", imp_code_name(code));
    o->facets[FACET_POSITION] = text_of("%" PRIu32 ":%" PRIu32, position.line, position.column);
}

void outcome_set_steps(outcome *o, uint64_t steps)
{
    o->steps = steps;
    o->facets[FACET_STEPS] = text_of("%" PRIu64, steps);
}

void outcome_set_call_state(outcome *o, int64_t result, const int64_t *cells)
{
    FILE *state = text_open(&o->facets[FACET_STATE]);
    fprintf(state, "%" PRId64, result);
    for (size_t i = 0; i < CELL_COUNT; i++)
        fprintf(state, " %" PRId64, cells[i]);
    text_close(&o->facets[FACET_STATE]);
}

void outcome_forget(outcome *o, facet which)
{
    free(o->facets[which].bytes);
    o->facets[which] = (text){0};
}

void outcome_free(outcome *o)
{
    for (facet which = 0; which < FACET_COUNT; which++)
        outcome_forget(o, which);
}

/* Shows both from the start of the first line that differs. */
static void report_difference(FILE *report, facet which, const char *expected, const char *found)
{
    static const char *const names[FACET_COUNT] = {"code",   "position", "message", "calls",
                                                   "output", "state",    "steps"};
    size_t line = 0;
    for (size_t i = 0; expected[i] != '\0' && expected[i] == found[i]; i++) {
        if (expected[i] == '\n')
            line = i + 1;
    }
    fprintf(report, "%s from byte %zu:\n  expected %.200s\n  found    %.200s\n", names[which], line,
            expected + line, found + line);
}

bool outcomes_agree(const outcome *expected, const outcome *found, FILE *report)
{
    bool agree = true;
    for (facet which = 0; which < FACET_COUNT; which++) {
        const text *a = &expected->facets[which];
        const text *b = &found->facets[which];
        if (!a->bytes || !b->bytes || text_equal(a, b))
            continue;
        agree = false;
        if (report)
            report_difference(report, which, a->bytes, b->bytes);
    }
    return agree;
}
