#include "support/programs.h"
#include "support/stack.h"

#include <imp/checker.h>
#include <imp/folder.h>
#include <stdlib.h>

static const char *const cases[][2] = {
    /* Definite assignment */
    {"begin total := 1; print(totl); print(totl) end", "1:25 warning unassigned*'total'?"},
    {"begin a := a end", "1:12 warning unassigned"},
    {"begin read(c); if c > 0 then a := 1 endif; print(a) end", ""},
    {"begin read(c); if c > 0 then a := 1 else print(a) endif end", "1:48 warning unassigned"},
    {"begin for i from 1 to 2 do if i = 2 then print(a) endif; a := i done end", ""},
    {"begin i := 0; while i = 0 or a > 0 do a := 0; i := 1 done end", ""},
    {"begin for i from 1 to i do done end", "1:23 warning unassigned"},
    {"func f() print(a) endfunc begin a := 1; f() end", "1:16 warning unassigned"},
    {"func f() return 1; print(a) endfunc", ""},

    /* Failures that are certain */
    {"begin if false then print(1 / 0) endif end", "1:29 warning division-by-zero"},
    {"begin read(a); z := 0; print(a % z) end", "1:32 warning division-by-zero"},
    {"begin z := 0; if z <> 0 then print(1 / z) endif end", ""},
    {"begin print(9223372036854775807 + 1) end", "1:33 warning overflow"},
    {"begin a := -9223372036854775807 - 1; print(-a, a % -1) end", "1:44 warning overflow"},
    {"begin for i from 1 by 1 - 1 to 3 do done end", "1:23 warning zero-step"},
    {"begin s := 0; for i from 1 by s to 3 do done end", "1:31 warning zero-step"},

    /* Types */
    {"begin x := [1]; x := 2 end", "1:17 type-mismatch*| 1:7 'x' is an array"},
    {"begin x := 1; y := [1]; y := x end", "1:25 type-mismatch"},
    {"begin while 1 > 2 do b := a; print(b[0]); a := [1] done end", ""},
    {"begin a := [1]; print(a + 1, -a); read(a) end", "1:23 type-m\n1:31 type-m\n1:40 type-m"},
    {"begin x := 1; print(x[0], len(x)) end", "1:21 type-mismatch\n1:31 type-mismatch"},
    {"begin a := [1]; a[0] := a; for a from 1 to 2 do done end", "1:25 type-m\n1:32 type-m"},
    {"begin x := 1 < 2; print(true) end", ""},
    {"begin if 1 or not 2 then endif end", "1:10 *x <> 0\n1:19 *x <> 0"},
    {"begin x := \"a\" + 1 end", "1:18 type-mismatch*text(x)"},
    {"begin print(len(a)) end", "1:17 warning unassigned"},
    {"begin len([1]) end", "1:7 misplaced-statement"},

    /* Bits, and the functions that are built in */
    {"begin read(a); print(a & 255, a << 63, abs(a)) end", ""},
    {"begin read(a); print(a << 64, a >>> -1) end",
     "1:24 warning shift-count\n1:33 warning shift-count"},
    {"begin read(a); n := 64; print(a >> n) end", "1:33 warning shift-count"},
    {"begin print(abs(1 << 63), wrap(abs(1 << 63) - 1)) end", "1:13 warning overflow"},
    {"begin if (1 < 2) & (2 < 3) & (3 < 4) then endif end", "1:18 type-mismatch*write 'and'"},
    {"begin if 1 = 1 | (2 < 3) then endif end", "1:16 type-mismatch*write 'or'"},
    {"begin if ~(1 < 2) then endif end", "1:10 type-mismatch*write 'not'"},
    {"begin if 5 & 1 then endif end", "1:10 *x <> 0"},
    {"begin print(min([1, 2]), abs(1, 2), max(1, [2])) end",
     "1:13 argument-count\n1:26 argument-count\n1:44 type-mismatch"},
    {"begin if (1 < 2) ~ (2 < 3) then endif end", "1:18 type-mismatch*not (a and b)"},
    {"begin x := 6 and 3 and 1; z := not 1 end", "1:14 *write '&'\n1:36 *write '~'"},
    {"begin if wrap(1 * 2 > 0) then endif end", "1:15 *wrap(a * 2) > 0"},
    {"begin print('=', 'a' + 1) end", "1:13 warning printed-character*prints 61"},
    {"begin abs(1) end", "1:7 misplaced-statement"},
    {"extern func abs(a, b) begin abs(1, 2) end", ""},

    /* Functions */
    {"func f(a) return a endfunc begin f(1, 2); print(len()) end",
     "1:34 argument-count*| 1:6\n1:49 argument-count"},
    {"func total() endfunc begin totl(); print(g() + 1) end",
     "1:28 unknown-function*'total'?\n1:42 unknown-function"},
    {"func f() endfunc func f() endfunc", "1:23 duplicate-name*| 1:6"},
    {"func f(a, a) endfunc", "1:11 duplicate-name*| 1:8"},
    {"func len() endfunc", "1:6 duplicate-name*built in"},
    {"func f(f) len := f; return len endfunc", ""},
    {"func f(a[]) a := [1] endfunc", "1:13 *cannot be reassigned"},
    {"func f(a[]) return a endfunc begin f(1) end", "1:20 type-mismatch\n1:38 type-mismatch"},
    {"func f(a) a[0] := a[1] + len(a); a := [1] endfunc begin f([1]) end", "1:11 *| 1:8 *'a[]'"},
    {"func f() a := [1]; return a endfunc begin y := f(); y[0] := len(y); z := y; z[0] := 1 end",
     "1:27 *write ': int[]'"},
    {"begin a := [0] * 9; a[0] := 1; b := 1; b[0] := 1 end", "1:12 *array(n)\n1:40 type-mismatch"},
    {"begin a := make(); a[0] := length(a) end", "1:12 unknown-function\n1:28 *'len'?"},
    {"func f() return 1 endfunc begin print(f) end", "1:39 warning unassigned*f(...)"},
    {"extern func f(a[]): byte", "1:21 *write int for one value"},
    {"func f() endfunc begin print(f()) end", "1:30 *'f' returns no value"},
    {"func f(a) if a > 0 then return 1 endif endfunc", "1:6 inconsistent-return"},
    {"func f(a) if a > 0 then return endif; return 1 endfunc", "1:25 inconsistent-return"},
    {"func f(a) if a > 0 then return 1 elif a < 0 then return 2 else return 3 endif endfunc", ""},
    {"func f(a) while 1 = 1 and not false do return 1 done endfunc", ""},
    {"func f(a) while true do if a > 0 then break endif; return 1 done endfunc",
     "1:6 inconsistent"},
    {"begin break; continue; return end", "1:7 misplaced\n1:14 misplaced\n1:24 misplaced"},
};

START_TEST(finds_what_is_wrong_and_nothing_else)
{
    assert_complaints("p.impx", cases[_i][0], cases[_i][1]);
}
END_TEST

START_TEST(limits_the_parameters)
{
    char text[4096] = "func f(p0";
    for (int i = 1; i < IMP_MAX_PARAMETERS + _i; i++)
        sprintf(text + strlen(text), ", p%d", i);
    stpcpy(text + strlen(text), ") endfunc");
    assert_complaints("p.impx", text, _i == 0 ? "" : "* parameter-limit*255");
}
END_TEST

static size_t warnings_with(imp_options *options, const char *text, imp_status expected)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source *source = source_named("p.impx", text);
    imp_ast *ast;
    ck_assert_int_eq(imp_analyze(source, options, diagnostics, &ast), expected);
    const size_t count = imp_diagnostics_warning_count(diagnostics);
    imp_ast_free(ast);
    imp_source_free(source);
    imp_diagnostics_free(diagnostics);
    return count;
}

START_TEST(heeds_the_options)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_fold(options, false);
    ck_assert_uint_eq(warnings_with(options, "begin z := 0; print(1 / z) end", IMP_OK), 1);
    imp_options_set_overflow(options, IMP_OVERFLOW_WRAP);
    ck_assert_uint_eq(warnings_with(options, "begin print(9223372036854775807 + 1) end", IMP_OK),
                      0);
    imp_options_declare(options, "n");
    ck_assert_uint_eq(warnings_with(options, "begin print(n) end", IMP_OK), 0);
    ck_assert_uint_eq(warnings_with(options, "func f() print(n) endfunc", IMP_OK), 1);
    imp_options_define(options, "n", 1);
    warnings_with(options, "begin m := 1 end", IMP_MISUSE);
    warnings_with(options, "begin n := [1] end", IMP_MISUSE);
    imp_options_free(options);
}
END_TEST

START_TEST(keeps_the_stages_in_order)
{
    imp_ast *ast = imp_ast_new(NULL);
    imp_program *program;
    ck_assert_int_eq(imp_fold(ast, NULL), IMP_MISUSE);
    ck_assert_int_eq(imp_compile_ast(ast, NULL, NULL, &program), IMP_MISUSE);
    ck_assert_int_eq(imp_check(ast, NULL, NULL), IMP_OK);
    ck_assert_int_eq(imp_check(ast, NULL, NULL), IMP_MISUSE);
    ck_assert_int_eq(imp_compile_ast(ast, NULL, NULL, &program), IMP_OK);
    ck_assert_int_eq(imp_fold(ast, NULL), IMP_MISUSE);
    imp_program_free(program);
    ck_assert_int_eq(imp_fold(ast, NULL), IMP_OK);
    ck_assert_int_eq(imp_fold(ast, NULL), IMP_OK);
    imp_ast_free(ast);
}
END_TEST

static const struct {
    const char *opener;
    const char *middle;
    const char *closer;
    size_t most;
} nests_of_data[] = {
    {"t + if x > 0 then ", "t", " else t endif", 501},
    {"t + t + lower(", "t", ")", 501},
    {"x * P(", "x", ", t).n", 601},
    {"x * [", "x", "][0]", 601},
    {"lower(", "t", ")", IMP_MAX_NESTING},
    {"if x > 0 then t else ", "t", " endif", IMP_MAX_NESTING},
};

typedef struct compilation {
    char *text;
    imp_status status;
} compilation;

static void *compile_to_machine_code(void *data)
{
    compilation *task = data;
    imp_options *options = imp_options_new(NULL);
    imp_options_set_engine(options, IMP_ENGINE_JIT);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_optimization(options, 0);
    imp_program *program;
    task->status = imp_compile(task->text, strlen(task->text), options, NULL, &program);
    imp_program_free(program);
    imp_options_free(options);

    return NULL;
}

START_TEST(takes_data_only_as_deep_as_fits_the_promised_stack)
{
    for (size_t beyond = 0; beyond < 2; beyond++) {
        const size_t levels = nests_of_data[_i].most + beyond;
        char *opened = repeated("record P(n, t: text) func f(x, t: text) print(",
                                nests_of_data[_i].opener, levels, nests_of_data[_i].middle);
        compilation task = {.text =
                                repeated(opened, nests_of_data[_i].closer, levels, ") endfunc")};
        ck_assert(call_on_stack_of(COMPILE_STACK, compile_to_machine_code, &task));
        ck_assert_int_eq(task.status, beyond ? IMP_REJECTED : IMP_OK);
        free(task.text);
        free(opened);
    }
}
END_TEST

START_TEST(keeps_constants_from_the_list_of_vars)
{
    imp_program *program = compiled("const A := [1] var a := 1 const B := [\"b\"] const C := [2] "
                                    "var b := B const D := [3]",
                                    options_for_engine(0));
    ck_assert_str_eq(imp_variable_name(imp_program_var_at(program, 0)), "a");
    ck_assert_str_eq(imp_variable_name(imp_program_var_at(program, 1)), "b");
    ck_assert_ptr_null(imp_program_var_at(program, 2));
    imp_program_free(program);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, keeps_constants_from_the_list_of_vars);
    tcase_add_loop_test(tests, takes_data_only_as_deep_as_fits_the_promised_stack, 0,
                        COUNT_OF(nests_of_data));
    tcase_add_loop_test(tests, finds_what_is_wrong_and_nothing_else, 0, COUNT_OF(cases));
    tcase_add_loop_test(tests, limits_the_parameters, 0, 2);
    tcase_add_test(tests, heeds_the_options);
    tcase_add_test(tests, keeps_the_stages_in_order);
}
