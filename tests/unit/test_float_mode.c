/* A host's floating-point mode changes no result, and the host and its callbacks keep it. Each test
 * runs in each mode, with each engine. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for feenableexcept */
#include "support/scripts.h"

#include <imp/object.h>

#include <fenv.h>
#include <setjmp.h>
#include <stdlib.h>
#ifdef __x86_64__
#include <xmmintrin.h>
#endif

static const struct {
    int rounding;
    int traps;
    bool flushes;
} modes[] = {
    {FE_TONEAREST, 0, false},
    {FE_UPWARD, 0, false},
    {FE_DOWNWARD, 0, false},
    {FE_TOWARDZERO, 0, false},
    {FE_TONEAREST, 0, true},
    {FE_TONEAREST, FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW, false},
    {FE_UPWARD, FE_ALL_EXCEPT, true},
};

enum {
    CASE_COUNT = COUNT_OF(modes) * ENGINE_COUNT
};

/* All that controls arithmetic, as one number. */
static uint32_t current_mode(void)
{
#ifdef __x86_64__
    return _mm_getcsr() & ~(uint32_t)_MM_EXCEPT_MASK;
#else
    return (uint32_t)(fegetround() ^ fegetexcept());
#endif
}

static uint32_t host_mode;
static uint32_t callbacks_in_another_mode;

static void set_mode(int index)
{
    fesetenv(FE_DFL_ENV);
    fesetround(modes[index].rounding);
    feenableexcept(modes[index].traps);
#ifdef __x86_64__
    const uint32_t as_with_fast_math = 0x8040;
    _mm_setcsr(_mm_getcsr() | (modes[index].flushes ? as_with_fast_math : 0));
#endif
    host_mode = current_mode();
}

static imp_options *start_case(int number)
{
    set_mode(number / ENGINE_COUNT);
    return options_for_engine(number % ENGINE_COUNT);
}

static void end_case(void)
{
    const uint32_t mode = current_mode();
    fesetenv(FE_DFL_ENV);
    ck_assert_uint_eq(mode, host_mode);
    ck_assert_uint_eq(callbacks_in_another_mode, 0);
}

static void note_callback(void)
{
    callbacks_in_another_mode += current_mode() != host_mode;
}

static void assert_prints(const char *text, imp_options *options, const char *expected)
{
    script s = script_of(text, options);
    text_buffer output = {0};
    imp_run_set_output(s.run, text_writer(&output));
    static const char input[] = "0.1 0.3 5e-324 1e-310 2.5 0.49999999999999994 0 9007199254740993";
    imp_run_set_input(s.run, input, strlen(input));
    ck_assert_int_eq(imp_run_main(s.run, s.diagnostics), IMP_OK);
    ck_assert_str_eq(output.text, expected);
    text_free(&output);
    script_free(&s);
}

#define ITEMS                                                                                      \
    "a + b, ' ', a / b, ' ', -a / b, ' ', tiny * 1.0, ' ', small / 2, ' ', tiny > 0, ' ', "        \
    "round(half), round(below), ' ', 1 / zero, ' ', zero / zero, ' ', a - a, ' ', 1e308 * 10, "    \
    "' ', real(n), ' ', int(b * 10), ' ', sqrt(b), ' ', sqrt(-a), ' ', b % a, ' ', a % zero, ' "   \
    "', "                                                                                          \
    "exp(1000 * b * 10), ' ', log(zero), ' ', pow(a, 400), ' ', min(zero / zero, a)"

static const char manuals_bits[] =
    "0.4 0.33333333333333337 -0.33333333333333337 5e-324 5e-311 true 3.00.0 inf nan 0.0 inf "
    "9007199254740992.0 3 0.5477225575051661 nan 0.09999999999999998 nan inf -inf 0.0 nan\n";

static char *with_items(const char *before, const char *after)
{
    char *text = repeated(before, ITEMS, 1, after);
    for (char *quote = text; (quote = strchr(quote, '\''));)
        *quote = '"';
    return text;
}

START_TEST(what_is_read_and_computed_has_the_manuals_bits)
{
    char *text = with_items("begin a := 0.0; b := a; tiny := a; small := a; half := a; below := a;"
                            " zero := a; read(a); read(b); read(tiny); read(small); read(half);"
                            " read(below); read(zero); read(n); print(",
                            ") end");
    assert_prints(text, start_case(_i), manuals_bits);
    end_case();
    free(text);
}
END_TEST

START_TEST(so_has_what_the_compiler_works_out)
{
    char *text = with_items("const a := 0.1 const b := 0.3 const tiny := 5e-324 * 1.0"
                            " const small := 1e-310 const half := 5 / 2.0 const zero := a - a"
                            " const below := 0.49999999999999994 const n := 9007199254740993"
                            " begin print(",
                            ") end");
    assert_prints(text, start_case(_i), manuals_bits);
    end_case();
    free(text);
}
END_TEST

START_TEST(a_vector_loop_may_compute_lanes_that_the_program_skips)
{
    imp_options *options = start_case(_i);
    imp_options_set_timeout(options, 1e3);
    assert_prints("func invert(x: real[], y: real32[]) for i from 0 to len(x) - 1 do"
                  " if x[i] <> 0 then y[i] := 1 / x[i] endif done endfunc"
                  " begin x := array(999, real); y := array(999, real32); x[1] := 3; x[2] := 1e40;"
                  " invert(x, y); print(y[0], \" \", y[1], \" \", y[2]) end",
                  options, "0.0 0.3333333432674408 9.99994610111476e-41\n");
    end_case();
}
END_TEST

static bool give_large_int(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data;
    (void)run;
    (void)arguments;
    note_callback();
    *result = imp_value_int(9007199254740993);
    return true;
}

START_TEST(values_convert_and_render_alike)
{
    imp_options *options = start_case(_i);
    const imp_value large = INT(9007199254740993);
    imp_options_bind_values(options, "get", NULL, 0, IMP_TYPE_REAL, give_large_int, NULL);
    imp_options_define_value(options, "defined", large);
    script s = script_of("extern func get(): real var defined := 0.0 var set := 0.0"
                         " func sum(x: real): real return x + get() + defined + set endfunc",
                         options);
    assert_set(&s, "set", large, "");
    assert_call(&s, "sum", &large, "real 3.602879701896397e+16");
    static float tiny[] = {1e-40F};
    assert_value((imp_value)ARRAY(REAL32, tiny), "real32[] [9.99994610111476e-41]");
    ck_assert_int_eq(imp_run_set_timeout(s.run, __builtin_nan("")), IMP_MISUSE);
    script_free(&s);
    end_case();
}
END_TEST

static void *resize(void *data, void *block, size_t size)
{
    (void)data;
    note_callback();
    if (size > 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

static void hear_stage(void *data, const char *stage, double seconds)
{
    (void)data;
    (void)stage;
    (void)seconds;
    note_callback();
}

static bool take_text(void *data, const char *bytes, size_t length)
{
    (void)data;
    (void)bytes;
    (void)length;
    note_callback();
    return true;
}

static bool give_number(void *data, imp_run *run, int64_t *value)
{
    (void)run;
    *value = 3;
    return take_text(data, NULL, 0);
}

static bool take_number(void *data, imp_run *run, int64_t value)
{
    return give_number(data, run, &value);
}

START_TEST(every_callback_runs_in_the_hosts_mode)
{
    static const char text[] = "begin x := 0.0; read(x); a := [x]; print(1, a[0] / 7, a[1]) end";
    static const imp_engine engines[] = {IMP_ENGINE_INTERPRETER, IMP_ENGINE_JIT, IMP_ENGINE_TIERED};
    set_mode(_i / ENGINE_COUNT);
    imp_options *options = imp_options_new(&(imp_allocator){resize, NULL});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, engines[_i % ENGINE_COUNT]);
    imp_options_on_stage(options, hear_stage, NULL);
    imp_ast *ast = analyzed("p.impx", text, options);
    const imp_writer writer = {take_text, NULL};
    ck_assert_int_eq(imp_emit(ast, options, IMP_ARTIFACT_OBJECT, NULL, writer), IMP_OK);
    imp_ast_free(ast);

    script s = script_of(text, options);
    imp_run_on_read(s.run, give_number, NULL);
    imp_run_on_print(s.run, take_number, NULL);
    imp_run_set_output(s.run, writer);
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_RUNTIME_ERROR);
    script_free(&s);
    end_case();
}
END_TEST

static bool change_mode(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)run;
    note_callback();
    set_mode((int)arguments[0]);
    if (arguments[0] == COUNT_OF(modes) - 1)
        longjmp(*(jmp_buf *)data, 1);
    *result = 0;
    return true;
}

static const char changing[] =
    "extern func change(mode)"
    " func third(mode, x: real): real change(mode); return x / 3 endfunc";

START_TEST(a_callback_may_change_the_hosts_mode_but_not_the_programs)
{
    imp_options *options = start_case(_i);
    imp_options_bind(options, "change", 1, change_mode, NULL);
    script s = script_of(changing, options);
    for (int mode = COUNT_OF(modes) - 2; mode >= 0; mode--) {
        assert_call(&s, "third", (imp_value[]){INT(mode), REAL(1)}, "real 0.3333333333333333");
        ck_assert(current_mode() == host_mode);
    }
    script_free(&s);
    end_case();
}
END_TEST

START_TEST(a_callback_may_leave_by_longjmp)
{
    static jmp_buf outside;
    imp_options *options = start_case(_i);
    imp_options_bind(options, "change", 1, change_mode, &outside);
    static script s;
    s = script_of(changing, options);
    if (setjmp(outside) == 0)
        assert_call(&s, "third", (imp_value[]){INT(COUNT_OF(modes) - 1), REAL(1)}, "no answer");
    script_free(&s);
    assert_prints("begin print(1 / 3.0) end", options_for_engine(0), "0.3333333333333333\n");
    end_case();
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, what_is_read_and_computed_has_the_manuals_bits, 0, CASE_COUNT);
    tcase_add_loop_test(tests, so_has_what_the_compiler_works_out, 0, CASE_COUNT);
    tcase_add_loop_test(tests, a_vector_loop_may_compute_lanes_that_the_program_skips, 0,
                        CASE_COUNT);
    tcase_add_loop_test(tests, values_convert_and_render_alike, 0, CASE_COUNT);
    tcase_add_loop_test(tests, every_callback_runs_in_the_hosts_mode, 0, CASE_COUNT);
    tcase_add_loop_test(tests, a_callback_may_change_the_hosts_mode_but_not_the_programs, 0,
                        CASE_COUNT);
    tcase_add_loop_test(tests, a_callback_may_leave_by_longjmp, 0, CASE_COUNT);
}
