/* What a host can learn of a program: its functions, externs, `var`s and inputs. */
#include "support/scripts.h"

#include <stdlib.h>

static void put_variable(FILE *out, const char *before, const imp_variable *variable)
{
    fprintf(out, "%s%s: %s%s", before, imp_variable_name(variable),
            imp_type_name(imp_variable_type(variable)),
            imp_variable_is_written(variable) ? " written" : "");
}

static void put_function(FILE *out, const imp_function *function)
{
    fprintf(out, "; %s%s(", imp_function_is_extern(function) ? "extern " : "",
            imp_function_name(function));
    size_t count = 0;
    for (const imp_variable *each; (each = imp_function_parameter_at(function, count)); count++) {
        put_variable(out, count > 0 ? ", " : "", each);
        ck_assert(imp_function_takes_array(function, count) ==
                  (imp_variable_type(each) >= IMP_TYPE_INT_ARRAY));
    }
    ck_assert_uint_eq(imp_function_parameter_count(function), count);
    ck_assert(imp_function_returns_value(function) ==
              (imp_function_result_type(function) != IMP_TYPE_NONE));
    fprintf(out, "): %s", imp_type_name(imp_function_result_type(function)));
}

static void assert_members(const imp_program *program, const char *expected)
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    fputs(imp_program_has_main(program) ? "main" : "library", out);
    for (size_t i = 0; imp_program_function_at(program, i); i++)
        put_function(out, imp_program_function_at(program, i));
    for (size_t i = 0; imp_program_var_at(program, i); i++)
        put_variable(out, "; var ", imp_program_var_at(program, i));
    for (size_t i = 0; imp_program_input_at(program, i); i++)
        put_variable(out, "; input ", imp_program_input_at(program, i));
    fclose(out);
    ck_assert_str_eq(text, expected);
    free(text);
}

static const char *const listings[][2] = {
    {"begin a := 1 end", "main"},
    {"const c := 1", "library"},
    {"func b(n, x: real, t: text): bool return true endfunc extern func show(a: real[]) "
     "func a() local := 1 endfunc begin end",
     "main; b(n: int, x: real, t: text): bool; extern show(a: real[] written): int; a(): nothing"},
    {"var z := 1.5; const c := 2 var on := c > 1 var a := array(c, int32) var b := [1, 2.5] "
     "func f() a[0] := 1; z := b[0] endfunc",
     "library; f(): nothing; var z: real; var on: bool; var a: int32[] written; var b: real[]"},
    {"var v := 0 begin a := n + v; if a > 0 then b := 1 endif; print(b, rate, a, cells[0]) end",
     "main; var v: int; input n: int; input b: int; input rate: real; input cells: byte[]"},
    {"begin cells[0] := 1 end", "main; input cells: byte[] written"},

    /* What counts as writing */
    {"func f(a[], b[], c[]) a[0] := b[0]; read(c[0]) endfunc",
     "library; f(a: int[] written, b: int[], c: int[] written): nothing"},
    {"func f(a[]) b := a; b[0] := 1; print(a, len(a)) endfunc", "library; f(a: int[]): nothing"},
    {"func f(a[], b[]) g(b, a) endfunc func g(a[], b[]) a[0] := 1; f([1], [2]) endfunc",
     "library; f(a: int[], b: int[] written): nothing; g(a: int[] written, b: int[]): nothing"},
    {"func f(a[], b[], c[], d[]) a[0] := 1; f(b, c, a, d) endfunc",
     "library; f(a: int[] written, b: int[] written, c: int[] written, d: int[]): nothing"},
    {"extern func show(a: real[]) var v := [0.5] func f(a: real[]) show(a) endfunc begin f(v) end",
     "main; extern show(a: real[] written): int; f(a: real[] written): nothing; "
     "var v: real[] written"},
};

static bool show(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)run, (void)arguments, (void)result;
    return true;
}

static imp_options *host_options(int engine)
{
    imp_options *options = options_for_engine(engine);
    imp_options_bind_values(options, "show", (imp_type[]){IMP_TYPE_REAL_ARRAY}, 1, IMP_TYPE_NONE,
                            show, NULL);
    imp_options_declare_type(options, "rate", IMP_TYPE_REAL);
    imp_options_declare_type(options, "cells", IMP_TYPE_BYTE_ARRAY);
    return options;
}

START_TEST(lists_all_in_the_order_of_the_text)
{
    for (int i = 0; i < COUNT_OF(listings); i++) {
        imp_program *program = compiled(listings[i][0], host_options(_i));
        assert_members(program, listings[i][1]);
        ck_assert(!imp_program_function_at(program, SIZE_MAX) &&
                  !imp_program_var_at(program, SIZE_MAX) &&
                  !imp_program_input_at(program, SIZE_MAX));
        imp_program_free(program);
    }
}
END_TEST

START_TEST(lists_a_formula_and_the_externs_that_it_uses)
{
    static const imp_formula_input inputs[] = {{"b", IMP_TYPE_REAL_ARRAY}, {"a", IMP_TYPE_TEXT}};
    imp_options *options = host_options(_i);
    imp_program *program;
    ck_assert_int_eq(imp_compile_formula("show(b) > 0", 11, inputs, 2, options, NULL, &program),
                     IMP_OK);
    assert_members(program, "library; <formula>(b: real[] written, a: text): bool; "
                            "extern show(x1: real[] written): int; "
                            "input b: real[] written; input a: text");
    imp_program_free(program);
    imp_options_free(options);
}
END_TEST

START_TEST(an_extern_is_listed_but_cannot_be_called)
{
    script s = script_of("extern func show(a: real[])", host_options(_i));
    const imp_value empty = {.type = IMP_TYPE_REAL_ARRAY};
    ck_assert_ptr_null(imp_program_function(s.program, "show"));
    const imp_status status = imp_run_call_values(s.run, imp_program_function_at(s.program, 0),
                                                  &empty, 1, s.diagnostics, NULL);
    assert_answer(status, s.diagnostics, (imp_value){0}, "misuse: 'show' is an extern");
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, lists_all_in_the_order_of_the_text, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, lists_a_formula_and_the_externs_that_it_uses, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, an_extern_is_listed_but_cannot_be_called, 0, ENGINE_COUNT);
}
