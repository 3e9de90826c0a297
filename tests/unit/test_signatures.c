/* Functions that the host binds by a signature, and that a script calls with no `extern` line. */
#include "support/scripts.h"

#include <stdlib.h>

static const char *const malformed[][2] = {
    {"", "misuse: the signature '' needs a name at column 1"},
    {"2f()", "*a name at column 1"},
    {"f", "*'(' at column 2"},
    {"f(", "*a type at column 3"},
    {"f(int,)", "*a type at column 7"},
    {"f(int x)", "*',' or ')' at column 7"},
    {"f(int[)", "*',' or ')' at column 6"},
    {"f([])", "*a type at column 3"},
    {"f(: int)", "*a name at column 3"},
    {"f(const)", "*a type at column 8"},
    {"f(a: int, a: int)", "*another name at column 11"},
    {"f() int", "*':' or its end at column 5"},
    {"f():", "*a type at column 5"},
    {"f(): int;", "*its end at column 9"},
};

START_TEST(a_malformed_one_is_refused_and_changes_nothing)
{
    imp_options *options = options_for_engine(1);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    bind_signature(options, " f ( n : const constant , real[text] ) : constant ", give_back, NULL);
    for (int i = 0; i < COUNT_OF(malformed); i++) {
        ck_assert_int_eq(
            imp_options_bind_signature(options, malformed[i][0], give_back, NULL, diagnostics),
            IMP_MISUSE);
        assert_reported(malformed[i][0], diagnostics, malformed[i][1]);
    }
    for (size_t count = IMP_MAX_PARAMETERS; count <= IMP_MAX_PARAMETERS + 1; count++) {
        char *signature = repeated("g(int", ",int", count - 1, ")");
        ck_assert_int_eq(imp_options_bind_signature(options, signature, give_back, NULL, NULL),
                         count == IMP_MAX_PARAMETERS ? IMP_OK : IMP_MISUSE);
        free(signature);
    }
    script s =
        script_of("record constant(n) func h() return f(constant(4), []).n endfunc", options);
    assert_call(&s, "h", NULL, "int 4");
    script_free(&s);
    imp_diagnostics_free(diagnostics);
}
END_TEST

static const char *const mistakes[][3] = {
    {"f(amount: real)", "func g() f(\"a\") endfunc", "1:12 type-mismatch"},
    {"f(amount: real)", "func g() f() endfunc", "1:10 argument-count"},
    {"f(P)", "func g() f(1) endfunc", "unknown-type: the host's 'f' has the type 'P'"},
    {"f(int[real])", "func g() f([]) endfunc", "unknown-type: *'int[real]'"},
    {"f(): byte", "func g() f() endfunc", "type-mismatch: *byte"},
    {"f(P[])", "record P(x) record Q(x) extern func f(a: Q[])", "1:39 type-mismatch: *P[] for 'a'"},
    {"f(): int[text]", "extern func f(): int[int]", "1:13 type-mismatch: *returns int[text]"},
};

START_TEST(its_types_are_checked_against_the_script)
{
    for (int i = 0; i < COUNT_OF(mistakes); i++) {
        imp_options *options = options_for_engine(1);
        bind_signature(options, mistakes[i][0], give_back, NULL);
        assert_refused(mistakes[i][1], options, mistakes[i][2]);
    }
}
END_TEST

static bool twice(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data, (void)run;
    *result = 2 * arguments[0];
    return true;
}

START_TEST(a_script_hides_the_host_and_the_host_hides_the_later_built_ins)
{
    imp_options *options = options_for_engine(_i);
    imp_options_bind(options, "twice", 1, twice, NULL);
    imp_options_bind(options, "own", 1, twice, NULL);
    imp_options_bind(options, "abs", 1, twice, NULL);
    bind_signature(options, "trim(x2: text, int): text", give_back, NULL);
    bind_signature(options, "unused(Unknown)", give_back, NULL);
    script s =
        script_of("func own(n) return n endfunc func f(unused): text\n"
                  "  return text([twice(1), own(1), abs(-1)]) + trim(\" a\", unused) endfunc",
                  options);
    assert_call(&s, "f", VALUES(INT(0)), "text [2, 1, 1] a");
    size_t externs = 0;
    for (size_t i = 0; imp_program_function_at(s.program, i); i++)
        externs += imp_function_is_extern(imp_program_function_at(s.program, i));
    ck_assert_uint_eq(externs, 2);
    script_free(&s);
}
END_TEST

static bool is_constant(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)run;
    result->as.boolean = arguments[0].is_read_only;
    return true;
}

START_TEST(constant_data_reaches_only_what_promises_to_read)
{
    imp_options *options = options_for_engine(_i);
    bind_signature(options, "reads(const byte[]): bool", is_constant, NULL);
    bind_signature(options, "writes(byte[]): bool", is_constant, NULL);
    script s = script_of("extern func reads(a: byte[]): bool\n"
                         "func r(a: byte[]): bool return reads(a) endfunc\n"
                         "func w(a: byte[]): bool return writes(a) endfunc",
                         options);
    uint8_t bytes[1] = {0};
    const imp_value constant = imp_value_const_array(IMP_TYPE_BYTE_ARRAY, bytes, 1);
    assert_call(&s, "r", &constant, "bool true");
    assert_call(&s, "w", &constant, "misuse: *is read-only");
    assert_call(&s, "w", VALUES(ARRAY(BYTE, bytes)), "bool false");
    script_free(&s);
}
END_TEST

START_TEST(a_promise_that_the_checker_relied_on_must_be_kept)
{
    imp_options *options = options_for_engine(1);
    bind_signature(options, "host(const int[])", give_back, NULL);
    imp_ast *ast = analyzed("p.impx", "func f(a[]) host(a) endfunc", options);
    bind_signature(options, "host(int[])", give_back, NULL);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    ck_assert_int_eq(imp_compile_ast(ast, options, diagnostics, &program), IMP_REJECTED);
    assert_reported("host", diagnostics, "*read-only: the host's 'host' may write to argument 1");
    imp_diagnostics_free(diagnostics);
    imp_ast_free(ast);
    imp_options_free(options);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, a_malformed_one_is_refused_and_changes_nothing);
    tcase_add_test(tests, its_types_are_checked_against_the_script);
    tcase_add_loop_test(tests, a_script_hides_the_host_and_the_host_hides_the_later_built_ins, 0,
                        ENGINE_COUNT);
    tcase_add_loop_test(tests, constant_data_reaches_only_what_promises_to_read, 0, ENGINE_COUNT);
    tcase_add_test(tests, a_promise_that_the_checker_relied_on_must_be_kept);
}
