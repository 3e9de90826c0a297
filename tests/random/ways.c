#include "random/ways.h"

#include "random/evaluator.h"
#include "random/linked.h"
#include "support/stack.h"

#include <imp/object.h>

#include <inttypes.h>

bool reference_run(const sample *s, imp_diagnostics *diagnostics, reference *expected)
{
    imp_program *program = sample_interpret(s, false, diagnostics);
    if (!program)
        return false;
    /* A new run each time, where the other ways use one again and again. */
    expected->count = s->scenario_count;
    for (size_t i = 0; i < expected->count; i++) {
        imp_run *run = imp_run_new(program);
        REQUIRE(run);
        expected->outcomes[i] = observe(program, run, &s->scenarios[i]);
        imp_run_free(run);
    }
    imp_program_free(program);
    return true;
}

void reference_free(reference *expected)
{
    for (size_t i = 0; i < expected->count; i++)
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
    if (w->has_debug_info)
        REQUIRE(imp_options_set_debug_info(options, ".") == IMP_OK);
    imp_options_set_fold(options, w->folds);
    imp_options_set_tier_threshold(options, w->tier_threshold);
    imp_options_set_standalone(options, w->is_standalone);
    return options;
}

static imp_program *compile(const imp_ast *ast, const imp_options *options)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    if (imp_compile_ast(ast, options, diagnostics, &program) != IMP_OK)
        imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    REQUIRE(program);
    imp_diagnostics_free(diagnostics);
    return program;
}

/* Only metered code can stop at a step limit, and only a callback can refuse. An object has the
 * first scenario's presets built in. */
static bool can_play(const way *w, const sample *s, size_t index, imp_code ending)
{
    const bool is_call = s->scenarios[index].call.function != NULL;
    if ((is_call && w->is_standalone) || (ending == IMP_CODE_STEP_LIMIT && !w->is_metered))
        return false;
    return w->kind != WAY_OBJECT || ((is_call || index == 0) && ending != IMP_CODE_HOST_FAILED);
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
    if (!w->is_metered)
        outcome_forget(&e.seen, FACET_STEPS);
    if (w->is_standalone)
        outcome_forget(&e.seen, FACET_STATE);
    return e.seen;
}

static void describe_call(FILE *report, const host_call *call)
{
    fprintf(report, "call: %s(", call->function);
    for (size_t i = 0; i < call->count; i++) {
        const host_argument *argument = &call->arguments[i];
        fputs(i > 0 ? ", " : "", report);
        if (argument->is_array)
            fprintf(report, "%zu cells from %zu", argument->length, argument->start);
        else
            fprintf(report, "%" PRId64, argument->value);
    }
    fputs("), where the cells are ", report);
    print_elements(report, call->cells, CELL_COUNT);
    fputc('\n', report);
}

static void describe(FILE *report, const way *w, const sample *s, const scenario *given)
{
    fprintf(report, "in: %s, -O%" PRIu32 "%s, %s, %s, %s\n", w->name, w->optimization,
            w->has_debug_info ? " -g" : "", w->folds ? "folded" : "unfolded",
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
    if (given->call.function)
        describe_call(report, &given->call);
}

bool way_agrees(const way *w, const sample *s, const reference *expected, FILE *report)
{
    imp_options *options = options_for(w, s);
    imp_ast *ast = w->kind == WAY_EVALUATOR ? parse_sample(s) : sample_analyze(s, options, NULL);
    REQUIRE(ast);
    imp_program *program =
        w->kind == WAY_ENGINE || w->kind == WAY_AS_IMPX ? compile(ast, options) : NULL;
    imp_run *run = program ? imp_run_new(program) : NULL;
    REQUIRE(run || !program);
    linked *object = w->kind == WAY_OBJECT ? linked_new(s, ast, options, w->is_standalone) : NULL;
    bool agrees = true;

    /* The calls come first, since the arrays that the main block leaves count against the limit. */
    for (size_t i = s->scenario_count; i-- > 0 && agrees;) {
        const scenario *given = &s->scenarios[i];
        if (!can_play(w, s, i, expected->outcomes[i].code))
            continue;
        outcome found;
        if (run)
            found = observe_engine(w, (execution){program, run, .given = given});
        else if (object)
            found = observe_linked(object, s, i);
        else
            found = evaluate(s, ast, given);
        agrees = outcomes_agree(&expected->outcomes[i], &found, report);
        if (!agrees && report)
            describe(report, w, s, given);
        outcome_free(&found);
    }
    linked_free(object);
    imp_run_free(run);
    imp_program_free(program);
    imp_ast_free(ast);
    imp_options_free(options);
    return agrees;
}
