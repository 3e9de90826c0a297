/* One expression over named inputs. */
#include "support/scripts.h"

#include <stdlib.h>

static const imp_formula_input inputs[] = {
    {"price", IMP_TYPE_REAL},   {"n", IMP_TYPE_INT},          {"is_new", IMP_TYPE_BOOL},
    {"country", IMP_TYPE_TEXT}, {"x1", IMP_TYPE_INT16_ARRAY},
};
static int16_t cells[] = {4, -5};
static const imp_value values[] = {REAL(2.5), INT(3), BOOL(true), TEXT("DE"), ARRAY(INT16, cells)};

static bool half(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data;
    result->as.real = arguments[0].as.real / 2;
    return arguments[0].as.real >= 0 || imp_run_fail(run, "below zero");
}

static bool difference(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data, (void)run;
    *result = arguments[0] - arguments[1];
    return true;
}

/* The dialect is not impx, which a formula has all the same. */
static imp_options *host_options(int engine)
{
    static const char *const halves[] = {"half", "exp", "price", "unused"};
    imp_options *options = options_for_engine(engine);
    imp_options_set_dialect(options, IMP_DIALECT_IMP);
    imp_options_set_constant(options, "vat", imp_value_real(0.2));
    imp_options_set_constant(options, "n", imp_value_int(100));
    imp_options_define(options, "for_scripts", 1);
    imp_options_bind(options, "minus", 2, difference, NULL);
    for (int i = 0; i < COUNT_OF(halves); i++)
        imp_options_bind_values(options, halves[i], (imp_type[]){IMP_TYPE_REAL}, 1, IMP_TYPE_REAL,
                                half, NULL);
    return options;
}

static const char *const formulas[][2] = {
    {"price * n + 1", "real 8.5"},
    {"n * n", "int 9"},
    {"is_new and country = \"DE\"", "bool true"},
    {"slice(country, 1, 1)", "text E"},
    {"x1[1] * len(x1)", "int -10"},
    {"len(array(n, byte))", "int 3"},
    {"\n 7 // all\n", "int 7"},
    {"max(price * (1 + vat), sqrt(4))", "real 3.0"},
    {"half(n) + minus(n, 1)", "real 3.5"},
    {"exp(1) + price(price)", "real 1.75"},
    {"x1", "int16[] [4, -5]"},
    {"fixed(n, 1) + \"%\"", "text 3.0%"},

    /* At run time */
    {"1 + 6 / (n - 3)", "1:7 division-by-zero"},
    {"1 +\n x1[n]", "2:* out-of-bounds"},
    {"2 * half(-price)", "1:5 host-failed: below zero"},

    /* At compile time */
    {"", "1:1 "},
    {"price *", "1:8 syntax"},
    {"price n", "1:7 syntax"},
    {"(n + 1", "1:*'('"},
    {"n; n", "1:2 syntax"},
    {"n := 1", "1:3 syntax"},
    {"n endfunc func f() return 1", "1:3 syntax"},
    {"2 ^ n", "1:3 invalid-character*pow"},
    {"1 + prise", "1:5 unassigned: the formula has no input 'prise'*'price'?"},
    {"1 + VAT", "1:5 unassigned*'vat'?"},
    {"halv(1)", "1:1 unknown-function*'half'?"},
    {"half + 1", "1:1 unassigned"},
    {"1 + sqr(n)", "1:5 unknown-function*'sqrt'?"},
    {"n + country", "1:1 type-mismatch: expected a text, found an integer*text(x)"},
    {"half(is_new)", "1:6 type-mismatch"},
    {"minus(price, 1)", "1:7 type-mismatch"},
    {"1 + half(1, 2)", "1:5 argument-count"},
};

START_TEST(gives_its_value_or_the_column_of_its_error)
{
    imp_options *options = host_options(_i % ENGINE_COUNT);
    imp_options_set_fold(options, _i < ENGINE_COUNT);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_diagnostics_set_warnings(diagnostics, IMP_WARNINGS_IGNORE);
    for (int i = 0; i < COUNT_OF(formulas); i++) {
        imp_program *program;
        imp_value result = {0};
        imp_status status = imp_compile_formula(formulas[i][0], strlen(formulas[i][0]), inputs,
                                                COUNT_OF(inputs), options, diagnostics, &program);
        imp_run *run = imp_run_new(program);
        if (status == IMP_OK)
            status = imp_run_evaluate(run, values, COUNT_OF(values), diagnostics, &result);
        assert_answer(status, diagnostics, result, formulas[i][1]);
        imp_run_free(run);
        imp_program_free(program);
    }
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
}
END_TEST

static void assert_evaluation(const script *s, const imp_value *given, size_t count,
                              const char *expected)
{
    imp_value result = imp_value_int(-1);
    const imp_status status = imp_run_evaluate(s->run, given, count, s->diagnostics, &result);
    assert_answer(status, s->diagnostics, result, expected);
}

START_TEST(checks_its_values_each_time)
{
    imp_options *options = options_for_engine(_i);
    script s = {.diagnostics = imp_diagnostics_new(NULL)};
    ck_assert_int_eq(imp_compile_formula("price / n?", 9, inputs, 2, options, NULL, &s.program),
                     IMP_OK);
    imp_options_free(options);
    s.run = imp_run_new(s.program);
    for (int round = 0; round < 3; round++) {
        assert_evaluation(&s, (imp_value[]){INT(1), INT(4)}, 2, "real 0.25");
        assert_evaluation(&s, (imp_value[]){REAL(-1), INT(0)}, 2, "real -inf");
        assert_evaluation(&s, (imp_value[]){REAL(1), REAL(4)}, 2, "misuse: *'n', must be an int");
        assert_evaluation(&s, values, 3, "misuse: *2*3");
        assert_evaluation(&s, NULL, 2, "misuse: *NULL");
    }
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_MISUSE);
    script_free(&s);

    s = script_of("func f() return 1 endfunc", options_for_engine(_i));
    assert_evaluation(&s, NULL, 0, "misuse: the program is not a formula");
    script_free(&s);
}
END_TEST

static const struct {
    imp_formula_input input;
    const char *complaint;
} wrong_inputs[] = {
    {{NULL, IMP_TYPE_INT}, "misuse: input 2 "},
    {{"", IMP_TYPE_INT}, "misuse: *'' needs a name"},
    {{"unit price", IMP_TYPE_INT}, "misuse: the formula's input 'unit price' needs a name"},
    {{"to", IMP_TYPE_INT}, "misuse: *'to' has the name of a keyword"},
    {{"true", IMP_TYPE_BOOL}, "misuse: *'true' has the name of a keyword"},
    {{"x", IMP_TYPE_NONE}, "misuse: *'x' needs a type"},
    {{"x", (imp_type)99}, "misuse: *'x' needs a type"},
    {{"price", IMP_TYPE_INT}, "misuse: *'price' is given twice"},
};

START_TEST(refuses_an_input_that_cannot_be_used)
{
    const imp_formula_input two[] = {inputs[0], wrong_inputs[_i].input};
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    const imp_status status = imp_compile_formula("1", 1, two, 2, NULL, diagnostics, &program);
    assert_answer(status, diagnostics, (imp_value){0}, wrong_inputs[_i].complaint);
    ck_assert_ptr_null(program);
    imp_diagnostics_free(diagnostics);
}
END_TEST

START_TEST(has_as_many_inputs_as_a_function_has_parameters)
{
    char names[IMP_MAX_PARAMETERS + 1][sizeof "p255"];
    imp_formula_input many[COUNT_OF(names)];
    imp_value given[COUNT_OF(names)];
    for (int i = 0; i < COUNT_OF(names); i++) {
        snprintf(names[i], sizeof names[i], "p%d", i);
        many[i] = (imp_formula_input){names[i], IMP_TYPE_REAL};
        given[i] = imp_value_int(i);
    }
    imp_options *options = options_for_engine(_i);
    script s = {.diagnostics = imp_diagnostics_new(NULL)};
    ck_assert_int_eq(imp_compile_formula("1", 1, many, COUNT_OF(many), options, NULL, &s.program),
                     IMP_MISUSE);
    imp_compile_formula("p254 - p1", 9, many, IMP_MAX_PARAMETERS, options, NULL, &s.program);
    s.run = imp_run_new(s.program);
    assert_evaluation(&s, given, IMP_MAX_PARAMETERS, "real 253.0");
    imp_options_free(options);
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, gives_its_value_or_the_column_of_its_error, 0, 2 * ENGINE_COUNT);
    tcase_add_loop_test(tests, checks_its_values_each_time, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, refuses_an_input_that_cannot_be_used, 0, COUNT_OF(wrong_inputs));
    tcase_add_loop_test(tests, has_as_many_inputs_as_a_function_has_parameters, 0, ENGINE_COUNT);
}
