/* The embedding interface, in every engine. */
#include "support/programs.h"

#include <stdlib.h>
#include <unistd.h>

static int64_t value_of(const imp_run *run, const char *name)
{
    int64_t value = 0;
    ck_assert_msg(imp_run_get(run, name, &value), "'%s' has no value", name);
    return value;
}

static void assert_fails(imp_run *run, imp_code code, const char *message)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    ck_assert_int_eq(imp_run_main(run, diagnostics), IMP_RUNTIME_ERROR);
    ck_assert_int_eq(imp_run_error(run), code);
    ck_assert_int_eq(imp_diagnostic_code(imp_diagnostics_at(diagnostics, 0)), code);
    char *text = rendered(diagnostics);
    ck_assert_contains(text, message);
    free(text);
    imp_diagnostics_free(diagnostics);
}

START_TEST(sets_variables_before_and_reads_them_after)
{
    imp_options *options = options_for_engine(_i);
    imp_options_define(options, "n", 3);
    imp_run *run = run_of(compiled("begin if n > 3 then big := 1 endif; a := array(n);"
                                   "for i from 0 to n - 1 do a[i] := 10 / (5 - i) done end",
                                   options));
    int64_t value;
    const int64_t *elements;
    size_t length;
    ck_assert(!imp_run_get(run, "n", &value));
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    ck_assert_int_eq(value_of(run, "i"), 3);
    ck_assert(!imp_run_get(run, "big", &value) && !imp_run_get(run, "a", &value));

    ck_assert_int_eq(imp_run_set(run, "n", 5), IMP_OK);
    ck_assert_int_eq(imp_run_set(run, "a", 5), IMP_MISUSE);
    ck_assert_int_eq(imp_run_set(run, "absent", 5), IMP_MISUSE);
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    ck_assert(imp_run_get_array(run, "a", &elements, &length));
    ck_assert(length == 5 && elements[4] == 10);
    ck_assert_uint_eq(imp_run_assigned_count(run), 4);
    ck_assert_str_eq(imp_run_assigned_name(run, 1), "big");
    ck_assert_ptr_null(imp_run_assigned_name(run, 4));

    imp_run_set(run, "n", 6);
    assert_fails(run, IMP_CODE_DIVISION_BY_ZERO, "<string>:1:");
    ck_assert(!imp_run_get(run, "n", &value));
    imp_run_unset_all(run);
    assert_fails(run, IMP_CODE_UNASSIGNED, "'n' is used before");
    imp_run_free(run);
}
END_TEST

static bool count_down(void *data, imp_run *run, int64_t *value)
{
    (void)run;
    *value = --*(int64_t *)data;
    return *value > 0;
}

static bool add_up(void *data, imp_run *run, int64_t value)
{
    *(int64_t *)data += value;
    return value != 13 || imp_run_fail(run, "unlucky");
}

START_TEST(reads_and_prints_through_callbacks)
{
    imp_run *run = run_of(compiled("begin while true do read(n); print(\"n\", n, [100]) done end",
                                   options_for_engine(_i)));
    int64_t next = 4;
    int64_t sum = 0;
    imp_run_on_read(run, count_down, &next);
    imp_run_on_print(run, add_up, &sum);
    assert_fails(run, IMP_CODE_END_OF_INPUT, ":1:21: runtime error: end of input");
    ck_assert_int_eq(sum, 306);

    text_buffer output = {0};
    imp_run_set_output(run, text_writer(&output));
    next = 15;
    assert_fails(run, IMP_CODE_HOST_FAILED, ":1:30: runtime error: unlucky");
    imp_run_set_input(run, "7 8x", 3);
    assert_fails(run, IMP_CODE_END_OF_INPUT, "end of input");
    ck_assert_str_eq(output.text, "n14[100]\nnn7[100]\nn8[100]\n");
    ck_assert(!imp_run_fail(run, "too late"));
    ck_assert_int_eq(imp_run_error(run), IMP_CODE_END_OF_INPUT);
    text_free(&output);
    imp_run_free(run);
}
END_TEST

START_TEST(leaves_the_rest_of_standard_input_to_the_next_run)
{
    int ends[2];
    ck_assert(pipe(ends) == 0 && write(ends[1], "1 2", 3) == 3 && close(ends[1]) == 0);
    ck_assert(dup2(ends[0], STDIN_FILENO) == STDIN_FILENO);
    clearerr(stdin);
    imp_options *options = options_for_engine(0);
    imp_options_set_metered(options, _i);
    imp_program *program = compiled("begin read(n) end", options);
    for (int64_t n = 1; n <= 2; n++) {
        imp_run *run = imp_run_new(program);
        ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
        ck_assert_int_eq(value_of(run, "n"), n);
        imp_run_free(run);
    }
    imp_program_free(program);
}
END_TEST

START_TEST(stops_when_the_writer_refuses)
{
    imp_run *run =
        run_of(compiled("begin while true do print(1) done end", options_for_engine(_i)));
    refusals offered = {0};
    imp_run_set_output(run, refusing_writer(&offered));
    assert_fails(run, IMP_CODE_WRITE_FAILED, ":1:21:");
    ck_assert_uint_eq(offered.calls, 1);
    ck_assert_uint_eq(offered.bytes, 2);
    imp_run_free(run);
}
END_TEST

static const char library[] =
    "extern func below(n)\n"
    "func sum_to(n) if n = 0 then return 0 endif;"
    "  own := [n]; return below(n - 1) + own[0] endfunc\n"
    "func fill(cells[], n) for i from 0 to n do cells[i] := i done endfunc";

/* Calls back into the program, on a run of its own. */
static bool below(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    const imp_program *program = *(imp_program **)data;
    const imp_function *sum_to = imp_program_function(program, "sum_to");
    const imp_argument argument = imp_argument_integer(arguments[0]);
    ck_assert_int_eq(imp_run_reset(run), IMP_MISUSE);
    imp_run *inner = imp_run_new(program);
    const bool succeeded =
        arguments[0] >= 0 && imp_run_call(inner, sum_to, &argument, 1, NULL, result) == IMP_OK;
    imp_run_free(inner);
    return succeeded;
}

static void compile_library(int engine, imp_program **program)
{
    imp_options *options = options_for_engine(engine);
    ck_assert_int_eq(imp_options_bind(options, "below", 1, below, program), IMP_OK);
    *program = compiled(library, options);
}

START_TEST(calls_the_host_which_calls_back)
{
    imp_program *program;
    compile_library(_i, &program);
    const imp_function *sum_to = imp_program_function(program, "sum_to");
    ck_assert(!imp_program_has_main(program) && imp_function_returns_value(sum_to));
    ck_assert_ptr_null(imp_program_function(program, "below"));
    imp_run *run = imp_run_new(program);
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_MISUSE);

    int64_t result;
    imp_argument argument = imp_argument_integer(-1);
    ck_assert_int_eq(imp_run_call(run, sum_to, &argument, 1, NULL, &result), IMP_RUNTIME_ERROR);
    ck_assert_int_eq(imp_run_error(run), IMP_CODE_HOST_FAILED);
    argument.value = 10;
    ck_assert_int_eq(imp_run_call(run, sum_to, &argument, 1, NULL, &result), IMP_OK);
    ck_assert_int_eq(result, 55);
    ck_assert_int_eq(imp_run_error(run), IMP_CODE_NONE);
    imp_run_free(run);
    imp_program_free(program);
}
END_TEST

START_TEST(lends_the_hosts_array_within_its_bounds)
{
    imp_program *program;
    compile_library(_i, &program);
    const imp_function *fill = imp_program_function(program, "fill");
    ck_assert_uint_eq(imp_function_parameter_count(fill), 2);
    imp_run *run = run_of(program);
    int64_t cells[] = {9, 9, 9, 9};
    imp_argument arguments[] = {imp_argument_array(cells, 3), imp_argument_integer(3)};
    ck_assert_int_eq(imp_run_call(run, fill, arguments, 2, NULL, NULL), IMP_RUNTIME_ERROR);
    ck_assert_int_eq(imp_run_error(run), IMP_CODE_OUT_OF_BOUNDS);
    ck_assert(cells[2] == 2 && cells[3] == 9);

    ck_assert_int_eq(imp_run_call(run, fill, arguments, 1, NULL, NULL), IMP_MISUSE);
    ck_assert_int_eq(imp_run_call(run, NULL, arguments, 2, NULL, NULL), IMP_MISUSE);
    arguments[0] = imp_argument_array(NULL, 1);
    ck_assert_int_eq(imp_run_call(run, fill, arguments, 2, NULL, NULL), IMP_MISUSE);
    arguments[0] = imp_argument_integer(1);
    ck_assert_int_eq(imp_run_call(run, fill, arguments, 2, NULL, NULL), IMP_MISUSE);
    imp_run_free(run);
}
END_TEST

START_TEST(keeps_mains_state_across_a_call)
{
    imp_program *program = compiled("func f(n) a := array(n); b := 7; return len(a) endfunc "
                                    "begin a := [4]; b := 5 end",
                                    options_for_engine(_i));
    const imp_function *f = imp_program_function(program, "f");
    imp_run *run = run_of(program);
    const imp_argument argument = imp_argument_integer(100);
    const int64_t *elements;
    size_t length;
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    ck_assert_int_eq(imp_run_call(run, f, &argument, 1, NULL, NULL), IMP_OK);
    ck_assert_int_eq(value_of(run, "b"), 5);
    ck_assert(imp_run_get_array(run, "a", &elements, &length) && elements[0] == 4);
    imp_run_free(run);
}
END_TEST

START_TEST(reaches_only_what_the_host_bound)
{
    static const char text[] = "extern func getpid() extern func below(a, b) begin end";
    imp_options *options = options_for_engine(_i);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    imp_options_bind(options, "below", 1, below, NULL);
    ck_assert_int_eq(imp_compile(text, strlen(text), options, diagnostics, &program), IMP_REJECTED);
    ck_assert_int_eq(imp_diagnostic_code(imp_diagnostics_at(diagnostics, 0)),
                     IMP_CODE_UNBOUND_EXTERN);
    ck_assert_int_eq(imp_diagnostic_code(imp_diagnostics_at(diagnostics, 1)),
                     IMP_CODE_ARGUMENT_COUNT);
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
}
END_TEST

START_TEST(counts_steps_exactly)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_metered(options, true);
    imp_run *run =
        run_of(compiled("func f() endfunc begin for i from 1 to 5000 do f() done end", options));
    imp_run_set_max_steps(run, 10000);
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    ck_assert_uint_eq(imp_run_steps(run), 10000);
    imp_run_set_max_steps(run, 9999);
    assert_fails(run, IMP_CODE_STEP_LIMIT, ":1:48: runtime error: step limit of 9999");
    ck_assert_uint_eq(imp_run_steps(run), 9999);
    imp_run_free(run);
}
END_TEST

START_TEST(stops_an_endless_loop_in_time)
{
    imp_options *options = options_for_engine(_i);
    ck_assert_int_eq(imp_options_set_timeout(options, 0.02), IMP_OK);
    imp_run *run = run_of(compiled("begin while true do done end", options));
    assert_fails(run, IMP_CODE_TIME_LIMIT, "time limit");
    ck_assert_int_eq(imp_run_set_timeout(run, 0), IMP_OK);
    ck_assert_int_eq(imp_run_interrupt(run), IMP_OK);
    assert_fails(run, IMP_CODE_INTERRUPTED, "interrupted");
    imp_run_interrupt(run);
    imp_run_clear_interrupt(run);
    imp_run_set_max_steps(run, 1);
    assert_fails(run, IMP_CODE_STEP_LIMIT, "step limit");
    imp_run_free(run);
}
END_TEST

/* Going down takes a millisecond. Coming back takes no step, and would take a second or more. */
START_TEST(heeds_the_time_while_a_recursion_unwinds)
{
    char *text =
        repeated("func f(n, x) if n > 0 then x := f(n - 1, x) endif;", "x := n / (x % 9 + 1);",
                 1000, "return x endfunc begin a := f(99999, 1) end");
    imp_options *options = options_for_engine(_i);
    imp_options_set_optimization(options, 0);
    imp_options_set_tier_threshold(options, 0);
    imp_options_set_timeout(options, 0.1);
    imp_run *run = run_of(compiled(text, options));
    assert_fails(run, IMP_CODE_TIME_LIMIT, "time limit");
    imp_run_free(run);
    free(text);
}
END_TEST

START_TEST(counts_even_empty_arrays_against_the_stack)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_max_stack(options, 10000);
    imp_run *run = run_of(compiled("func f(n) a := []; b := []; c := []; d := [];"
                                   "if n > 0 then f(n - 1) endif endfunc begin f(40) end",
                                   options));
    assert_fails(run, IMP_CODE_CALL_DEPTH, "10000 bytes of stack");
    imp_run_set_max_stack(run, 10000000);
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    imp_run_free(run);
}
END_TEST

START_TEST(never_ignores_a_limit)
{
    imp_run *run = run_of(compiled("begin a := array(10); b := a end", options_for_engine(_i)));
    ck_assert_int_eq(imp_run_interrupt(run), IMP_MISUSE);
    imp_run_set_max_memory(run, 159);
    assert_fails(run, IMP_CODE_MEMORY_LIMIT, ":1:28: runtime error: memory limit of 159");
    imp_run_set_max_memory(run, 160);
    for (int i = 0; i < 2; i++)
        ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    imp_run_set_max_steps(run, 10);
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_MISUSE);
    imp_run_free(run);
}
END_TEST

START_TEST(keeps_nothing_of_a_standalone_program)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_standalone(options, true);
    imp_program *program = compiled("func f() endfunc begin a := 1 end", options);
    const imp_function *f = imp_program_function(program, "f");
    imp_run *run = run_of(program);
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    ck_assert_uint_eq(imp_run_assigned_count(run), 0);
    ck_assert_int_eq(imp_run_call(run, f, NULL, 0, NULL, NULL), IMP_MISUSE);
    imp_run_free(run);
}
END_TEST

START_TEST(starts_in_the_interpreter_by_default)
{
    imp_program *program = compiled("begin a := 1 end", NULL);
    ck_assert_int_eq(imp_program_engine(program), IMP_ENGINE_TIERED);
    imp_program_free(program);
}
END_TEST

START_TEST(runs_a_hot_main_block_again_and_again)
{
    imp_options *options = options_for_engine(ENGINE_COUNT - 1);
    imp_options_declare(options, "n");
    imp_run *run = run_of(compiled(
        "begin if n > 2 then a := [n]; big := a[0] * 2 endif; last := 6 / (4 - n) end", options));
    for (int64_t n = 0; n < 6; n++) {
        int64_t value = 0;
        imp_run_set(run, "n", n);
        ck_assert_int_eq(imp_run_main(run, NULL), n == 4 ? IMP_RUNTIME_ERROR : IMP_OK);
        ck_assert_uint_eq(imp_run_assigned_count(run), n == 4 ? 0 : n > 2 ? 4 : 2);
        ck_assert_int_eq(imp_run_get(run, "big", &value), n == 3 || n == 5);
        ck_assert_int_eq(value, n == 3 || n == 5 ? 2 * n : 0);
    }
    imp_run_free(run);
}
END_TEST

/* Each call here is like the one before it, and so may take the short way in. */
START_TEST(checks_a_call_however_often_it_was_right)
{
    imp_program *program =
        compiled("func f(n) return len(array(n)) endfunc func g(n) return -n endfunc",
                 options_for_engine(_i));
    const imp_function *f = imp_program_function(program, "f");
    const imp_function *g = imp_program_function(program, "g");
    imp_run *run = run_of(program);
    const imp_argument ten = imp_argument_integer(10);
    const imp_argument array = imp_argument_array(NULL, 0);
    const struct {
        const imp_function *function;
        const imp_argument *arguments;
        size_t count;
        uint64_t memory;
        uint64_t steps;
        imp_status status;
        int64_t result;
    } calls[] = {
        {f, &ten, 1, 0, 0, IMP_OK, 10},
        {f, &ten, 0, 0, 0, IMP_MISUSE, 0},
        {f, &array, 1, 0, 0, IMP_MISUSE, 0},
        {f, NULL, 1, 0, 0, IMP_MISUSE, 0},
        {NULL, &ten, 1, 0, 0, IMP_MISUSE, 0},
        {g, &ten, 1, 0, 0, IMP_OK, -10},
        {f, &ten, 1, 0, 0, IMP_OK, 10},
        {f, &ten, 1, 79, 0, IMP_RUNTIME_ERROR, 0},
        {f, &array, 1, 0, 0, IMP_MISUSE, 0},
        {f, &ten, 1, 80, 0, IMP_OK, 10},
        {f, &ten, 1, 0, 5, IMP_MISUSE, 0},
        {NULL, &ten, 1, 0, 0, IMP_MISUSE, 0},
        {f, &ten, 1, 0, IMP_UNLIMITED, IMP_OK, 10},
    };
    for (int i = 0; i < 2 * COUNT_OF(calls); i++) {
        if (calls[i / 2].memory > 0 && i % 2 == 0)
            imp_run_set_max_memory(run, calls[i / 2].memory);
        if (calls[i / 2].steps > 0 && i % 2 == 0)
            imp_run_set_max_steps(run, calls[i / 2].steps);
        int64_t result = -1;
        const imp_status status = imp_run_call(run, calls[i / 2].function, calls[i / 2].arguments,
                                               calls[i / 2].count, NULL, &result);
        ck_assert_msg(status == calls[i / 2].status && result == calls[i / 2].result, "call %d", i);
        ck_assert_int_eq(imp_run_error(run),
                         status == IMP_RUNTIME_ERROR ? IMP_CODE_MEMORY_LIMIT : IMP_CODE_NONE);
    }
    imp_run_free(run);
}
END_TEST

START_TEST(may_put_the_result_over_its_argument)
{
    imp_program *program = compiled("func next(n) return n + 1 endfunc", options_for_engine(_i));
    const imp_function *next = imp_program_function(program, "next");
    imp_run *run = run_of(program);
    imp_argument argument = imp_argument_integer(41);
    ck_assert_int_eq(imp_run_call(run, next, &argument, 1, NULL, &argument.value), IMP_OK);
    ck_assert_int_eq(argument.value, 42);
    imp_run_free(run);
}
END_TEST

START_TEST(refuses_options_out_of_range)
{
    imp_options *options = imp_options_new(NULL);
    ck_assert_int_eq(imp_options_set_dialect(options, (imp_dialect)5), IMP_MISUSE);
    ck_assert_int_eq(imp_options_set_overflow(options, (imp_overflow)2), IMP_MISUSE);
    ck_assert_int_eq(imp_options_set_for_end(options, (imp_for_end)2), IMP_MISUSE);
    ck_assert_int_eq(imp_options_set_engine(options, (imp_engine)4), IMP_MISUSE);
    ck_assert_int_eq(imp_options_set_optimization(options, 4), IMP_MISUSE);
    ck_assert_int_eq(imp_options_set_timeout(options, -1), IMP_MISUSE);
    ck_assert_int_eq(imp_options_bind(options, "f", 0, NULL, NULL), IMP_MISUSE);
    ck_assert_int_eq(imp_options_dialect(options), imp_dialect_from_name("cobol"));
    ck_assert_str_eq(imp_dialect_name(imp_dialect_from_name("fortr-s")), "fortr-s");
    imp_options_free(options);
}
END_TEST

static bool fail_without_a_word(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data, (void)arguments;
    *result = 0;
    return imp_run_fail(run, NULL);
}

START_TEST(says_what_is_wrong_with_a_null)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_metered(options, true);
    imp_options_bind(options, "host", 0, fail_without_a_word, NULL);
    imp_program *program =
        compiled("extern func host() func f(a[]) endfunc begin host() end", options);
    const imp_function *function = imp_program_function(program, "f");
    imp_run *run = run_of(program);
    assert_fails(run, IMP_CODE_HOST_FAILED, "the host's function failed");
    ck_assert_uint_eq(imp_run_steps(run), 1);

    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    const imp_argument nothing = imp_argument_array(NULL, 3);
    ck_assert_int_eq(imp_run_call(run, function, &nothing, 1, diagnostics, NULL), IMP_MISUSE);
    ck_assert_contains(imp_diagnostic_message(imp_diagnostics_at(diagnostics, 0)),
                       "3 elements at NULL");
    ck_assert_uint_eq(imp_run_steps(run), 0);
    imp_diagnostics_free(diagnostics);
    imp_run_free(run);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, says_what_is_wrong_with_a_null, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, sets_variables_before_and_reads_them_after, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, reads_and_prints_through_callbacks, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, leaves_the_rest_of_standard_input_to_the_next_run, 0, 2);
    tcase_add_loop_test(tests, stops_when_the_writer_refuses, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, calls_the_host_which_calls_back, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, lends_the_hosts_array_within_its_bounds, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, keeps_mains_state_across_a_call, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, reaches_only_what_the_host_bound, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, counts_steps_exactly, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, stops_an_endless_loop_in_time, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, heeds_the_time_while_a_recursion_unwinds, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, counts_even_empty_arrays_against_the_stack, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, never_ignores_a_limit, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, keeps_nothing_of_a_standalone_program, 0, ENGINE_COUNT);
    tcase_add_test(tests, starts_in_the_interpreter_by_default);
    tcase_add_loop_test(tests, may_put_the_result_over_its_argument, 0, ENGINE_COUNT);
    tcase_add_test(tests, runs_a_hot_main_block_again_and_again);
    tcase_add_loop_test(tests, checks_a_call_however_often_it_was_right, 0, ENGINE_COUNT);
    tcase_add_test(tests, refuses_options_out_of_range);
}
