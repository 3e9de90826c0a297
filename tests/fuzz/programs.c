#include "fuzz/programs.h"

#include "fuzz/diagnostics.h"
#include "fuzz/trees.h"

static outcome run_once(const imp_program *program)
{
    static char input[] = "12 18 -1 0 9223372036854775807 3 -9223372036854775808 4294967296 7 "
                          "2.5 -1e300 nan x";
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

bool try_program(imp_dialect dialect, const imp_language *language, const void *bytes, size_t size)
{
    sample s = {.source = {NULL, (char *)bytes, size},
                .dialect = dialect,
                .language = language,
                .max_steps = 200,
                .max_memory = 1024};
    imp_ast *ast = language ? sample_parse(&s, NULL) : NULL;
    if (ast)
        check_tree(ast);
    imp_ast_free(ast);
    if (!try_sample(&s))
        return false;
    s.overflow = IMP_OVERFLOW_WRAP;
    s.for_end = IMP_FOR_END_EXCLUSIVE;
    return try_sample(&s);
}
