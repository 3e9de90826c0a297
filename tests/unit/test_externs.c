/* Externs that take and return values of every type. */
#include "support/scripts.h"

#include <stdlib.h>

typedef struct exchange {
    size_t count;
    imp_value arguments[IMP_MAX_PARAMETERS];
    imp_value first_result;
    imp_value result; /* IMP_TYPE_NONE leaves the first one */
} exchange;

static bool record(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)run;
    exchange *e = data;
    memcpy(e->arguments, arguments, e->count * sizeof *arguments);
    e->first_result = *result;
    *result = e->result.type == IMP_TYPE_NONE ? *result : e->result;
    return true;
}

static imp_options *binding(int engine, const imp_type *parameters, imp_type result, exchange *e)
{
    imp_options *options = options_for_engine(engine);
    ck_assert_int_eq(
        imp_options_bind_values(options, "host", parameters, e->count, result, record, e), IMP_OK);
    return options;
}

static int64_t ints[] = {1};
static double reals[] = {0.5, 1.5};
static uint8_t bytes[] = {1, 2, 3};
static int16_t shorts[] = {-1};
static int32_t longs[] = {-2, 2};
static float floats[] = {0.25F};

static const imp_value one_of_each[] = {
    TEXT("text"),        INT(-5),
    ARRAY(INT, ints),    REAL(2.5),
    ARRAY(REAL, reals),  ARRAY(BYTE, bytes),
    BOOL(true),          ARRAY(INT16, shorts),
    ARRAY(INT32, longs), ARRAY(REAL32, floats),
};

static void put_parameters(FILE *out, const imp_type *types, size_t count)
{
    for (size_t i = 0; i < count; i++)
        fprintf(out, "%sp%zu%s%s", i > 0 ? ", " : "(", i, types ? ": " : "",
                types ? imp_type_name(types[i]) : "");
    fputs(") ", out);
}

/* A function that hands its arguments on. The caller frees the text. */
static char *relay_of(const imp_type *types, size_t count)
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    fputs("extern func host", out);
    put_parameters(out, types, count);
    fputs("func f", out);
    put_parameters(out, types, count);
    fputs("return host", out);
    put_parameters(out, NULL, count);
    fputs("endfunc", out);
    fclose(out);
    return text;
}

static const size_t counts[] = {1, 8, 9, 10, IMP_MAX_PARAMETERS};

START_TEST(gets_each_argument_as_it_came)
{
    exchange e = {.count = counts[_i / ENGINE_COUNT]};
    imp_value sent[IMP_MAX_PARAMETERS] = {{0}};
    imp_type types[IMP_MAX_PARAMETERS] = {0};
    for (size_t i = 0; i < e.count; i++) {
        sent[i] = one_of_each[i % COUNT_OF(one_of_each)];
        types[i] = sent[i].type;
    }
    char *text = relay_of(types, e.count);
    imp_options *options = binding(_i % ENGINE_COUNT, types, IMP_TYPE_NONE, &e);
    memset(types, 0, sizeof types);
    script s = script_of(text, options);
    assert_call(&s, "f", sent, "int 0");
    for (size_t i = 0; i < e.count; i++) {
        const imp_value *got = &e.arguments[i];
        ck_assert(got->type == sent[i].type && got->length == sent[i].length);
        ck_assert(got->type == IMP_TYPE_BOOL ? got->as.boolean
                                             : got->as.integer == sent[i].as.integer);
    }
    script_free(&s);
    free(text);
}
END_TEST

static const struct {
    imp_type bound;
    const char *declared;
    imp_value result;
    const char *first_result;
    const char *answer;
} results[] = {
    {IMP_TYPE_NONE, "int", REAL(1.5), "nothing", "int 0"},
    {IMP_TYPE_INT, "int", INT(-3), "int 0", "int -3"},
    {IMP_TYPE_REAL, "real", {0}, "real 0.0", "real 0.0"},
    {IMP_TYPE_REAL, "real", REAL(-1.5), "real 0.0", "real -1.5"},
    {IMP_TYPE_REAL, "real", INT(2), "real 0.0", "real 2.0"},
    {IMP_TYPE_BOOL, "bool", BOOL(true), "bool false", "bool true"},
    {IMP_TYPE_INT, "int", REAL(2), "int 0", "2:* host-failed: *'host' gave a real, not an integer"},
    {IMP_TYPE_BOOL, "bool", TEXT("a"), "bool false", "2:* host-failed: *gave a text, not a bool"},
};

START_TEST(gives_a_result_of_its_type)
{
    for (int i = 0; i < COUNT_OF(results); i++) {
        char text[100];
        snprintf(text, sizeof text, "extern func host(): %s\nfunc f(): %s return host() endfunc",
                 results[i].declared, results[i].declared);
        exchange e = {.result = results[i].result};
        script s = script_of(text, binding(_i, NULL, results[i].bound, &e));
        assert_call(&s, "f", NULL, results[i].answer);
        assert_value(e.first_result, results[i].first_result);
        script_free(&s);
    }
}
END_TEST

static bool fill(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)result;
    if (arguments[0].length == 0)
        return imp_run_fail(run, "no room");
    memset(arguments[0].as.elements, (int)arguments[1].as.real, arguments[0].length);
    return true;
}

START_TEST(may_fill_an_array_of_the_programs)
{
    imp_options *options = options_for_engine(_i);
    imp_options_bind_values(options, "fill", (imp_type[]){IMP_TYPE_BYTE_ARRAY, IMP_TYPE_REAL}, 2,
                            IMP_TYPE_NONE, fill, NULL);
    script s = script_of("extern func fill(a: byte[], x: real) var kept := array(2, byte)\n"
                         "func f(n) a := array(n, byte); kept[1] := 1; fill(kept, 20);"
                         "fill(array(1, byte), 1); fill(a, n); return a[n - 1] + kept[1] endfunc",
                         options);
    assert_call(&s, "f", (imp_value[]){INT(3)}, "int 23");
    assert_call(&s, "f", (imp_value[]){INT(0)}, "2:* host-failed: no room");
    script_free(&s);
}
END_TEST

/* The host's takes a real and a byte[], and returns a bool. */
static const char *const declarations[][2] = {
    {"extern func host(x: real): bool", "1:13 argument-count: the host's 'host' takes 2 arguments"},
    {"extern func host(x, a: byte[]): bool", "1:18 type-mismatch: *takes real for 'x', not int"},
    {"extern func host(x: real, a[]): bool", "1:27 type-mismatch: *byte[] for 'a', not int[]"},
    {"extern func host(x: real, a: text): bool", "1:27 type-mismatch: *for 'a', not text"},
    {"extern func host(x: real, a: byte[])", "1:13 type-mismatch: *returns bool, not int"},
    {"extern func guest(x: real)", "1:13 unbound-extern: *'guest'"},
    {"extern func on_ints(x: real)", "1:21 type-mismatch: *takes int for 'x', not real"},
    {"extern func on_ints(x): real", "1:13 type-mismatch: *returns int, not real"},
    {"func f() on_ints(0.5) endfunc", "1:18 type-mismatch"},
    {"func f() on_int(1) endfunc", "1:10 unknown-function: *'on_ints'?"},
};

static bool on_ints(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data, (void)run;
    *result = arguments[0];
    return true;
}

START_TEST(must_be_declared_as_it_was_bound)
{
    for (int i = 0; i < COUNT_OF(declarations); i++) {
        exchange e = {.count = 2};
        imp_options *options =
            binding(_i, (imp_type[]){IMP_TYPE_REAL, IMP_TYPE_BYTE_ARRAY}, IMP_TYPE_BOOL, &e);
        imp_options_bind(options, "on_ints", 1, on_ints, NULL);
        assert_refused(declarations[i][0], options, declarations[i][1]);
    }
}
END_TEST

START_TEST(a_binding_that_is_refused_changes_nothing)
{
    static const imp_type many[IMP_MAX_PARAMETERS + 1] = {IMP_TYPE_INT, IMP_TYPE_NONE};
    static const struct {
        const imp_type *parameters;
        size_t count;
        imp_type result;
    } wrong[] = {
        {NULL, 1, IMP_TYPE_INT},    {many, 2, IMP_TYPE_INT},  {many, COUNT_OF(many), 0},
        {NULL, 0, IMP_TYPE_RECORD}, {NULL, 0, IMP_TYPE_LIST}, {NULL, 0, (imp_type)-1},
    };
    exchange e = {.result = INT(4)};
    imp_options *options = options_for_engine(1);
    imp_options_bind(options, "host", 1, on_ints, NULL);
    imp_options_bind_values(options, "host", NULL, 0, IMP_TYPE_INT, record, &e);
    for (int i = 0; i < COUNT_OF(wrong); i++)
        ck_assert_int_eq(imp_options_bind_values(options, "host", wrong[i].parameters,
                                                 wrong[i].count, wrong[i].result, fill, NULL),
                         IMP_MISUSE);
    script s = script_of("extern func host() func f() return host() endfunc", options);
    assert_call(&s, "f", NULL, "int 4");
    script_free(&s);
}
END_TEST

static const char *const unusable_names[][2] = {
    {"", "*unusable-name: *function '', which needs a name"},
    {"a.b", "*unusable-name: *function 'a.b', which needs a name"},
    {"if", "*unusable-name: *function 'if', which has the name of a keyword"},
    {"len", "*unusable-name: *function 'len', which has the name of a built-in"},
    {"array", "*unusable-name: *function 'array', which has the name of a built-in"},
    {"abs", ""},
    {"const", ""},
};

START_TEST(a_name_that_no_script_can_call_draws_a_warning)
{
    static const char formula[] = "len(array(3))";
    const char *name = unusable_names[_i][0];
    imp_options *options = options_for_engine(0);
    ck_assert_int_eq(imp_options_bind(options, name, 1, on_ints, NULL), IMP_OK);
    script s = {.diagnostics = imp_diagnostics_new(NULL)};
    imp_diagnostics_set_warnings(s.diagnostics, IMP_WARNINGS_AS_ERRORS);

    ck_assert_int_eq(imp_compile("begin end", 9, options, s.diagnostics, &s.program), IMP_OK);
    assert_reported(name, s.diagnostics, unusable_names[_i][1]);
    imp_program_free(s.program);

    ck_assert_int_eq(
        imp_compile_formula(formula, strlen(formula), NULL, 0, options, s.diagnostics, &s.program),
        IMP_OK);
    assert_reported(name, s.diagnostics, unusable_names[_i][1]);
    s.run = imp_run_new(s.program);
    imp_value result;
    ck_assert_int_eq(imp_run_evaluate(s.run, NULL, 0, NULL, &result), IMP_OK);
    assert_value(result, "int 3");
    imp_options_free(options);
    script_free(&s);
}
END_TEST

START_TEST(an_unusable_name_is_told_after_the_error_that_it_causes)
{
    imp_options *options = options_for_engine(0);
    imp_options_bind(options, "len", 1, on_ints, NULL);
    imp_options_set_constant(options, "to", imp_value_int(1));
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    ck_assert_int_eq(imp_compile_formula("len(1)", 6, NULL, 0, options, diagnostics, &program),
                     IMP_REJECTED);
    assert_reported("len(1)", diagnostics, "1:5 type-mismatch\n*function 'len'\n*constant 'to'");
    imp_diagnostics_free(diagnostics);
    assert_refused("extern func len(x)", options,
                   "1:13 duplicate-name\n*function 'len'\n*constant 'to'");
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, gets_each_argument_as_it_came, 0, COUNT_OF(counts) * ENGINE_COUNT);
    tcase_add_loop_test(tests, gives_a_result_of_its_type, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, may_fill_an_array_of_the_programs, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, must_be_declared_as_it_was_bound, 0, ENGINE_COUNT);
    tcase_add_test(tests, a_binding_that_is_refused_changes_nothing);
    tcase_add_loop_test(tests, a_name_that_no_script_can_call_draws_a_warning, 0,
                        COUNT_OF(unusable_names));
    tcase_add_test(tests, an_unusable_name_is_told_after_the_error_that_it_causes);
}
