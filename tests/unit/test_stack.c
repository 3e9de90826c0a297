/* The stack that the manual promises: 1 MiB to compile anything, and 128 KiB to run it. */
#include "support/programs.h"
#include "support/stack.h"

#include <stdlib.h>

typedef struct task {
    const char *text;
    imp_options *options;
    imp_program *program;
    imp_status status;
    imp_code error;
    int64_t result;
} task;

static void *compile(void *data)
{
    task *t = data;
    t->status = imp_compile(t->text, strlen(t->text), t->options, NULL, &t->program);
    return NULL;
}

static void *execute(void *data)
{
    task *t = data;
    imp_run *run = imp_run_new(t->program);
    imp_run_set(run, "x", 1);
    t->status = imp_run_main(run, NULL);
    t->error = imp_run_error(run);
    imp_run_get(run, "result", &t->result);
    imp_run_free(run);
    return NULL;
}

/* Beyond the engines comes the JIT at -O0. */
static task compile_and_run(const char *text, int way)
{
    task t = {.text = text, .options = options_for_engine(way % ENGINE_COUNT)};
    imp_options_set_optimization(t.options, way < ENGINE_COUNT ? 2 : 0);
    ck_assert(call_on_stack_of(COMPILE_STACK, compile, &t));
    ck_assert_int_eq(t.status, IMP_OK);
    ck_assert(call_on_stack_of(RUN_STACK, execute, &t));
    imp_program_free(t.program);
    imp_options_free(t.options);
    return t;
}

enum {
    WAYS = ENGINE_COUNT + 1
};

/* What comes before, what opens a level, the middle, what closes a level, and what comes after. */
static const char *const nestings[][5] = {
    {"func f(n) return n / 2 endfunc begin result := ", "x - 0 * f(", "x", ")", " end"},
    {"begin a := [0, 1]; result := ", "x * x * a[", "x", "]", " end"},
    {"begin ", "for result from x to x - 1 + x do ", "x := x",
     "; result := 0; break done; result := 1", " end"},
    {"begin ", "if x > 0 then twice := x + x; ", "result := x", " else result := 0 endif", " end"},
    {"begin result := 0; if ", "x > 1 or x > 0 and (", "x = 1", ")", " then result := 1 endif end"},
    {"begin r := real(x); result := ", "x - 0 * int(r - r * ", "x", ")", " end"},
    {"begin t := \"ab\"; result := ", "x - 0 * t[", "x", "]", " end"},
    {"begin t := \"a\"; u := ", "slice(", "t", ", 0, x)", "; result := len(u) end"},
    {"begin a := array(x + 99, byte); for i from 0 to len(a) - 1 do a[i] := ", "x - x * min(0, ",
     "x", ")", " done; result := a[0] end"},
    {"const c := ", "1 - 0 * max(0, ", "1", ")", " begin result := c end"},
    {"var a := [0, 1] var v := 1 begin result := ", "v * v * a[", "v", "]", " end"},
    {"func f(r: real) return int(r) endfunc begin r := real(x); s := ", "r - 0.0 * f(", "x", ")",
     "; result := int(s) end"},
    {"begin b := ", "x > 1 or x > 0 and true = (", "x = 1", ")", "; result := x end"},
};

START_TEST(takes_the_deepest_nesting)
{
    const char *const *parts = nestings[_i / WAYS];
    char *opened = repeated(parts[0], parts[1], IMP_MAX_NESTING - 1, parts[2]);
    char *text = repeated(opened, parts[3], IMP_MAX_NESTING - 1, parts[4]);
    const task t = compile_and_run(text, _i % WAYS);
    ck_assert_int_eq(t.status, IMP_OK);
    ck_assert_int_eq(t.result, 1);
    free(text);
    free(opened);
}
END_TEST

/* Every level of precedence, and a conversion, inside each level of nesting. */
static char *with_all_precedences(size_t levels)
{
    char *opened = repeated("func f(b: bool) if b then return 1 endif; return 0 endfunc "
                            "begin r := real(x); result := ",
                            "f(x > 1 or x > 0 and r = r - 0.0 * ", levels, "x");
    char *text = repeated(opened, ")", levels, " end");
    free(opened);
    return text;
}

START_TEST(takes_all_precedences_half_as_deep_and_refuses_more)
{
    char *text = with_all_precedences(IMP_MAX_NESTING / 2);
    ck_assert_int_eq(compile_and_run(text, _i).result, 1);
    free(text);
    text = with_all_precedences(IMP_MAX_NESTING - 1);
    task t = {.text = text, .options = options_for_engine(_i % ENGINE_COUNT)};
    ck_assert(call_on_stack_of(COMPILE_STACK, compile, &t));
    ck_assert_int_eq(t.status, IMP_REJECTED);
    imp_options_free(t.options);
    free(text);
}
END_TEST

START_TEST(fails_at_one_depth_whatever_the_stack)
{
    static const char down[] = "func down(n) a := [n]; if n = 1 then return 1 endif;"
                               "return down(n - 1) + a[0] / n endfunc begin result := down(";
    for (int beyond = 0; beyond < 2; beyond++) {
        char *text = repeated(down, " x +", (size_t)beyond, " 100000) end");
        const task t = compile_and_run(text, _i);
        ck_assert_int_eq(t.error, beyond ? IMP_CODE_CALL_DEPTH : IMP_CODE_NONE);
        ck_assert_int_eq(t.result, beyond ? 0 : IMP_MAX_CALL_DEPTH);
        free(text);
    }
}
END_TEST

START_TEST(recurses_through_a_function_that_is_cut_into_pieces)
{
    char *text =
        repeated("func down(n) if n = 0 then return 0 endif; if n < 0 then ", "n := n * n - n;",
                 400, " endif; return down(n - 1) + 1 endfunc begin result := down(10000) end");
    ck_assert_int_eq(compile_and_run(text, _i).result, 10000);
    free(text);
}
END_TEST

/* The arguments of each call wait while the next call, inside them, is evaluated. */
START_TEST(holds_the_arguments_of_nested_calls)
{
    char wide[2048] = "func g(p0";
    for (int i = 1; i < 100; i++)
        sprintf(wide + strlen(wide), ", p%d", i);
    stpcpy(wide + strlen(wide), ") return p0");
    for (int i = 1; i < 100; i++)
        sprintf(wide + strlen(wide), " %c p%d", i < 50 ? '-' : '+', i);
    stpcpy(wide + strlen(wide), " - 1 endfunc begin result := ");
    char *call = repeated("g(", "x, ", 99, "");
    char *opened = repeated(wide, call, 200, "x");
    char *text = repeated(opened, ")", 200, " end");
    ck_assert_int_eq(compile_and_run(text, _i).result, 1);
    free(text);
    free(opened);
    free(call);
}
END_TEST

static bool give_one(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data, (void)run, (void)arguments;
    *result = 1;
    return true;
}

START_TEST(keeps_the_frame_small_where_an_extern_is_called)
{
    imp_options *options = options_for_engine(_i);
    imp_options_bind(options, "one", 1, give_one, NULL);
    imp_options_set_max_stack(options, (uint64_t)16 * 1024 * 1024);
    imp_run *run = run_of(compiled("extern func one(n) func down(n) for i from 1 to n do "
                                   "return down(n - 1) + one(n) done; return 0 endfunc "
                                   "begin result := down(30000) end",
                                   options));
    int64_t result = 0;
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    ck_assert(imp_run_get(run, "result", &result));
    ck_assert_int_eq(result, 30000);
    imp_run_free(run);
}
END_TEST

START_TEST(keeps_to_a_limit_that_is_lowered_after_a_deep_call)
{
    imp_program *program =
        compiled("func plain(n) if n = 0 then return 0 endif; return plain(n - 1) / n endfunc",
                 options_for_engine(_i));
    const imp_function *plain = imp_program_function(program, "plain");
    imp_run *run = run_of(program);
    imp_argument depth = imp_argument_integer(50000);
    for (int round = 0; round < 3; round++) {
        imp_run_set_max_stack(run, round % 2 ? (uint64_t)1 << 30 : (uint64_t)64 * 1024);
        imp_run_call(run, plain, &depth, 1, NULL, NULL);
        ck_assert_int_eq(imp_run_error(run), round % 2 ? IMP_CODE_NONE : IMP_CODE_CALL_DEPTH);
    }
    imp_run_free(run);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, keeps_to_a_limit_that_is_lowered_after_a_deep_call, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, keeps_the_frame_small_where_an_extern_is_called, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, takes_the_deepest_nesting, 0, COUNT_OF(nestings) * WAYS);
    tcase_add_loop_test(tests, takes_all_precedences_half_as_deep_and_refuses_more, 0, WAYS);
    tcase_add_loop_test(tests, holds_the_arguments_of_nested_calls, 0, WAYS);
    tcase_add_loop_test(tests, fails_at_one_depth_whatever_the_stack, 0, WAYS);
    tcase_add_loop_test(tests, recurses_through_a_function_that_is_cut_into_pieces, 0, WAYS);
}
