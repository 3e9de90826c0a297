/* Any bytes as a program of the dialect DIALECT. It is rejected with an error that can be shown,
 * or else it runs the same with and without folding. */
#include "fuzz/target.h"
#include "random/sample.h"

#include <stdlib.h>
#include <string.h>

static void check_diagnostics(const imp_diagnostics *diagnostics, bool is_rejected)
{
    REQUIRE((imp_diagnostics_error_count(diagnostics) > 0) == is_rejected);
    for (size_t i = 0; i < imp_diagnostics_count(diagnostics); i++) {
        const imp_diagnostic *diagnostic = imp_diagnostics_at(diagnostics, i);
        const imp_span span = imp_diagnostic_span(diagnostic);
        REQUIRE(span.start <= span.end && imp_diagnostic_start(diagnostic).line > 0);
        REQUIRE(imp_diagnostic_code(diagnostic) != IMP_CODE_NONE);
    }
    for (imp_diagnostics_style style = 0; style <= IMP_DIAGNOSTICS_JSON; style++) {
        text shown;
        const imp_writer writer = imp_writer_for_file(text_open(&shown));
        REQUIRE(imp_diagnostics_render(diagnostics, style, writer) == IMP_OK);
        REQUIRE(strlen(text_close(&shown)) == shown.length);
        /* A source must not be able to send the terminal commands. */
        REQUIRE(style == IMP_DIAGNOSTICS_COLOR || !strchr(shown.bytes, '\033'));
        free(shown.bytes);
    }
}

static outcome run_once(const imp_program *program)
{
    static char input[] = "12 18 -1 0 9223372036854775807 3 -9223372036854775808 4294967296 7 x";
    imp_run *run = imp_run_new(program);
    REQUIRE(run);
    const outcome seen = observe(
        program, run,
        &(scenario){.input = {NULL, input, sizeof input - 1}, .presets = {-1, 5, INT64_MIN}});
    imp_run_free(run);
    return seen;
}

static void compare_with_folded(const sample *s, const imp_program *unfolded)
{
    imp_program *folded = sample_interpret(s, true, NULL);
    REQUIRE(folded);
    outcome expected = run_once(unfolded);
    outcome found = run_once(folded);
    REQUIRE(outcomes_agree(&expected, &found, stderr));
    outcome_free(&expected);
    outcome_free(&found);
    imp_program_free(folded);
}

/* False if there is nothing to run. */
static bool try_sample(const sample *s)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    REQUIRE(diagnostics);
    imp_program *program = sample_interpret(s, false, diagnostics);
    check_diagnostics(diagnostics, !program);
    const bool runs = program && imp_program_has_main(program);
    if (runs)
        compare_with_folded(s, program);
    imp_program_free(program);
    imp_diagnostics_free(diagnostics);
    return runs;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sample s = {.source = {NULL, (char *)data, size},
                .dialect = DIALECT,
                .max_steps = 200,
                .max_memory = 1024};
    if (try_sample(&s)) {
        s.overflow = IMP_OVERFLOW_WRAP;
        s.for_end = IMP_FOR_END_EXCLUSIVE;
        try_sample(&s);
    }
    return 0;
}
