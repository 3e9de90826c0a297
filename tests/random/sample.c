#include "random/sample.h"

#include "random/externs.h"
#include "random/host.h"

#include <imp/frontend.h>

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

const char *const preset_names[PRESET_COUNT] = {"p", "q", "r"};

value all_cells(host_cells *cells)
{
    return (value){cells->type, .data = &cells->as, .length = cells->type ? CELL_COUNT : 0};
}

value host_value_in(host_value given, host_cells *cells)
{
    if (is_among(given.value.type, ARRAYS) && given.value.length > 0)
        given.value.data = (char *)&cells->as + given.start * element_size(cells->type);
    return given.value;
}

imp_options *sample_options(const sample *s)
{
    imp_options *options = imp_options_new(NULL);
    REQUIRE(options);
    REQUIRE(imp_options_set_dialect(options, s->dialect) == IMP_OK);
    REQUIRE(imp_options_set_language(options, s->language) == IMP_OK);
    REQUIRE(imp_options_set_overflow(options, s->overflow) == IMP_OK);
    REQUIRE(imp_options_set_for_end(options, s->for_end) == IMP_OK);
    bind_host(options);
    imp_options_set_print_state(options, s->prints_state);
    imp_options_set_max_memory(options, s->max_memory);
    return options;
}

imp_ast *sample_parse(const sample *s, FILE *rules)
{
    imp_options *options = sample_options(s);
    imp_source *source;
    imp_tokens *tokens;
    imp_derivation *derivation = NULL;
    imp_ast *ast = NULL;
    REQUIRE(imp_source_from_bytes(NULL, NULL, s->source.bytes, s->source.length, NULL, &source) ==
            IMP_OK);
    if (imp_scan_with_options(source, options, NULL, &tokens) == IMP_OK &&
        imp_parse(tokens, NULL, &derivation) == IMP_OK)
        REQUIRE(imp_ast_build(derivation, &ast) == IMP_OK);
    for (size_t step = 0; rules && step < imp_derivation_length(derivation); step++)
        fprintf(rules, "%" PRIu32 "\n", imp_derivation_rule(derivation, step));
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    imp_source_free(source);
    imp_options_free(options);
    return ast;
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

static void print_variable(FILE *file, imp_run *run, const char *name)
{
    const imp_value found = imp_run_get_value(run, name);
    if (found.type == IMP_TYPE_NONE)
        return;
    fprintf(file, "%s\t-> ", name);
    REQUIRE(imp_value_render(found, imp_writer_for_file(file)) == IMP_OK);
    fputc('\n', file);
}

static text vars_of(const imp_program *program, imp_run *run)
{
    text vars;
    text_open(&vars);
    for (size_t i = 0; imp_program_var_at(program, i); i++)
        print_variable(vars.file, run, imp_variable_name(imp_program_var_at(program, i)));
    text_close(&vars);
    return vars;
}

/* It is refused if the `var`s exceed the memory limit. Any other refusal shows in their values. */
static void set_var(imp_run *run, host_setting setting)
{
    const imp_value given = to_library(host_value_in(setting.given, &setting.cells));
    (void)imp_run_set_value(run, setting.name, given, NULL);
}

static imp_status observe_main(imp_run *run, const scenario *given, imp_diagnostics *diagnostics,
                               outcome *seen)
{
    for (size_t i = 0; i < PRESET_COUNT; i++)
        (void)imp_run_set(run, preset_names[i], given->presets[i]);
    const imp_status status = imp_run_main(run, diagnostics);
    FILE *state = text_open(&seen->facets[FACET_STATE]);
    for (size_t i = 0; i < imp_run_assigned_count(run); i++)
        print_variable(state, run, imp_run_assigned_name(run, i));
    text_close(&seen->facets[FACET_STATE]);
    return status;
}

static imp_status observe_call(const imp_program *program, imp_run *run, host_call call,
                               imp_diagnostics *diagnostics, outcome *seen)
{
    imp_value arguments[MOST_ARGUMENTS];
    for (size_t i = 0; i < call.count; i++)
        arguments[i] = to_library(host_value_in(call.arguments[i], &call.cells));
    imp_value result;
    const bool is_formula = !imp_program_has_main(program);
    const imp_status status =
        is_formula ? imp_run_evaluate(run, arguments, call.count, diagnostics, &result)
                   : imp_run_call_values(run, imp_program_function(program, call.function),
                                         arguments, call.count, diagnostics, &result);
    outcome_set_call_state(seen, from_library(result), &call.cells);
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
    reset_host();
    if (!given->keeps_vars)
        REQUIRE(imp_run_reset(run) == IMP_OK);
    if (given->setting.name)
        set_var(run, given->setting);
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
    seen.facets[FACET_VARS] = vars_of(program, run);
    seen.needs_callbacks = seen.code == IMP_CODE_HOST_FAILED || host_has_poked();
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

void outcome_set_call_state(outcome *o, value result, host_cells *cells)
{
    FILE *state = text_open(&o->facets[FACET_STATE]);
    fprintf(state, "%s ", type_word(result.type));
    print_value(state, result);
    fputc(' ', state);
    print_value(state, all_cells(cells));
    text_close(&o->facets[FACET_STATE]);
}

void outcome_forget(outcome *o, facet which)
{
    free(o->facets[which].bytes);
    o->facets[which] = (text){0};
}

void forget_unkept(outcome *o, settings way)
{
    if (way.metering == UNMETERED)
        outcome_forget(o, FACET_STEPS);
    if (way.is_standalone)
        outcome_forget(o, FACET_STATE);
}

void outcome_free(outcome *o)
{
    for (facet which = 0; which < FACET_COUNT; which++)
        outcome_forget(o, which);
}

bool outcomes_agree(const outcome *expected, const outcome *found, FILE *report)
{
    static const char *const names[FACET_COUNT] = {"code",   "position", "message", "calls",
                                                   "output", "state",    "vars",    "steps"};
    bool agree = true;
    for (facet which = 0; which < FACET_COUNT; which++) {
        const text *a = &expected->facets[which];
        const text *b = &found->facets[which];
        if (a->bytes && b->bytes)
            agree &= texts_agree(names[which], a, b, report);
    }
    return agree;
}
