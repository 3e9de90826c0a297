/* Any bytes as a formula. It is rejected with an error that can be shown, or else it has one value:
 * unfolded, folded, folded with its inputs known, and as the checker works out a `const`. */
#include "fuzz/diagnostics.h"
#include "fuzz/target.h"
#include "random/text.h"

#include <imp/run.h>

#include <stdlib.h>
#include <string.h>

static const int16_t cells[] = {-300, 0, 7};

/* All but the last can be constants too. */
static const imp_formula_input inputs[] = {
    {"p", IMP_TYPE_INT},  {"q", IMP_TYPE_INT},  {"x", IMP_TYPE_REAL},        {"y", IMP_TYPE_REAL},
    {"b", IMP_TYPE_BOOL}, {"t", IMP_TYPE_TEXT}, {"a", IMP_TYPE_INT16_ARRAY},
};

enum {
    INPUT_COUNT = LENGTH_OF(inputs)
};

static imp_options *options_with(const imp_value *values, size_t known, bool folds)
{
    imp_options *options = imp_options_new(NULL);
    REQUIRE(options);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, IMP_ENGINE_INTERPRETER);
    imp_options_set_fold(options, folds);
    imp_options_set_max_memory(options, 1024);
    for (size_t i = 0; i < known; i++)
        REQUIRE(imp_options_set_constant(options, inputs[i].name, values[i]) == IMP_OK);
    return options;
}

static void show(text *shown, imp_code error, imp_value value)
{
    fprintf(text_open(shown), "%s %s ", imp_code_name(error), imp_type_name(value.type));
    imp_value_render(value, imp_writer_for_file(shown->file));
    text_close(shown);
}

/* The first `known` inputs are constants. False if the formula is rejected. */
static bool evaluate(const text *formula, const imp_value *values, size_t known, bool folds,
                     text *shown)
{
    imp_options *options = options_with(values, known, folds);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    const imp_status status =
        imp_compile_formula(formula->bytes, formula->length, inputs + known, INPUT_COUNT - known,
                            options, diagnostics, &program);
    REQUIRE(status == (program ? IMP_OK : IMP_REJECTED));
    check_diagnostics(diagnostics, !program);
    imp_run *run = imp_run_new(program);
    imp_value result;
    imp_run_evaluate(run, values + known, INPUT_COUNT - known, NULL, &result);
    REQUIRE(!program || (result.type == IMP_TYPE_NONE) == (imp_run_error(run) != IMP_CODE_NONE));
    show(shown, imp_run_error(run), result);
    imp_run_free(run);
    imp_program_free(program);
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
    return status == IMP_OK;
}

/* False if it is no constant. */
static bool evaluate_as_constant(const text *formula, const imp_value *values, text *shown)
{
    text source;
    fputs("const c := ", text_open(&source));
    fwrite(formula->bytes, 1, formula->length, source.file);
    fputs("\nbegin v := c end", source.file);
    text_close(&source);
    imp_options *options = options_with(values, INPUT_COUNT - 1, true);
    imp_program *program;
    const imp_status status = imp_compile(source.bytes, source.length, options, NULL, &program);
    imp_run *run = imp_run_new(program);
    imp_run_main(run, NULL);
    show(shown, imp_run_error(run), imp_run_get_value(run, "v"));
    imp_run_free(run);
    imp_program_free(program);
    imp_options_free(options);
    free(source.bytes);
    return status == IMP_OK;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const imp_value values[INPUT_COUNT] = {
        imp_value_int(3),
        imp_value_int(INT64_MIN),
        imp_value_real(-2.5),
        imp_value_real(-0.0),
        imp_value_bool(true),
        imp_value_text("ab\0\xFF", 4),
        imp_value_const_array(IMP_TYPE_INT16_ARRAY, cells, LENGTH_OF(cells)),
    };
    const text formula = {NULL, (char *)data, size};
    text shown[4] = {{0}};
    if (evaluate(&formula, values, 0, false, &shown[0])) {
        REQUIRE(evaluate(&formula, values, 0, true, &shown[1]));
        REQUIRE(evaluate(&formula, values, INPUT_COUNT - 1, true, &shown[2]));
        REQUIRE(text_equal(&shown[0], &shown[1]) && text_equal(&shown[0], &shown[2]));
        /* A constant is under no memory limit. */
        REQUIRE(!evaluate_as_constant(&formula, values, &shown[3]) ||
                text_equal(&shown[0], &shown[3]) || strstr(shown[0].bytes, "memory-limit"));
    }
    for (size_t i = 0; i < LENGTH_OF(shown); i++)
        free(shown[i].bytes);
    return 0;
}
