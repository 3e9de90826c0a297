/* A run's `var`s, and the constants of the host. */
#include "support/scripts.h"

static const char counter[] =
    "const first := 10\n"
    "var count := first var level := 0.5 var is_odd := false\n"
    "var recent := array(3, byte) var weights := [1, 2.5]\n"
    "func step(n) count := count + 1; level := level * 2; is_odd := not is_odd;\n"
    "  recent[count % 3] := count; weights[0] := level; return count / n endfunc\n"
    "begin own := step(1) end";

static const imp_value one = INT(1);

static void assert_state(const script *s, const char *count, const char *recent)
{
    assert_value(imp_run_get_value(s->run, "count"), count);
    assert_value(imp_run_get_value(s->run, "recent"), recent);
}

START_TEST(lasts_through_calls_and_errors_until_a_reset)
{
    script s = script_of(counter, options_for_engine(_i));
    for (int round = 0; round < 2; round++) {
        if (round > 0)
            assert_state(&s, "int 10", "byte[] [0, 0, 0]");
        assert_call(&s, "step", &one, "int 11");
        assert_call(&s, "step", (imp_value[]){INT(0)}, "5:* division-by-zero");
        ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
        imp_run_unset_all(s.run);
        assert_call(&s, "step", &one, "int 14");
        assert_state(&s, "int 14", "byte[] [12, 13, 14]");
        assert_value(imp_run_get_value(s.run, "is_odd"), "bool false");
        assert_value(imp_run_get_value(s.run, "weights"), "real[] [8.0, 2.5]");
        assert_value(imp_run_get_value(s.run, "first"), "nothing");
        ck_assert(imp_run_assigned_count(s.run) == 1 && imp_run_get(s.run, "own", NULL));
        ck_assert_int_eq(imp_run_reset(s.run), IMP_OK);
    }
    assert_call(&s, "step", &one, "int 11");
    script_free(&s);
}
END_TEST

START_TEST(belongs_to_one_run)
{
    script s = script_of(counter, options_for_engine(_i));
    script other = {s.program, imp_run_new(s.program), s.diagnostics};
    assert_call(&s, "step", &one, "int 11");
    assert_call(&other, "step", &one, "int 11");
    imp_run_reset(other.run);
    assert_call(&s, "step", &one, "int 12");
    assert_state(&other, "int 10", "byte[] [0, 0, 0]");
    imp_run_free(other.run);
    script_free(&s);
}
END_TEST

START_TEST(a_standalone_program_keeps_it_too)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_standalone(options, true);
    script s = script_of(counter, options);
    ck_assert(imp_run_main(s.run, NULL) == IMP_OK && imp_run_main(s.run, NULL) == IMP_OK);
    assert_state(&s, "int 12", "byte[] [12, 0, 11]");
    assert_value(imp_run_get_value(s.run, "own"), "nothing");
    script_free(&s);
}
END_TEST

START_TEST(the_host_sets_one_and_an_array_is_copied)
{
    script s = script_of(counter, options_for_engine(_i));
    uint8_t cells[] = {1, 2, 3};
    ck_assert_int_eq(imp_run_set(s.run, "count", 98), IMP_OK);
    assert_set(&s, "level", imp_value_int(3), "");
    assert_set(&s, "is_odd", imp_value_bool(true), "");
    assert_set(&s, "recent", imp_value_const_array(IMP_TYPE_BYTE_ARRAY, cells, 3), "");
    cells[1] = 0;
    assert_call(&s, "step", &one, "int 99");
    assert_value(imp_run_get_value(s.run, "level"), "real 6.0");
    assert_value(imp_run_get_value(s.run, "is_odd"), "bool false");
    ck_assert_int_eq(cells[0], 1);

    assert_set(&s, "recent", imp_run_get_value(s.run, "recent"), "");
    assert_set(&s, "count", imp_value_real(1), "misuse: 'count' must be an integer, not a real");
    assert_set(&s, "weights", (imp_value)ARRAY(BYTE, cells), "misuse: 'weights' must be");
    assert_set(&s, "recent", imp_value_array(IMP_TYPE_BYTE_ARRAY, cells, 2),
               "misuse: 'recent' has 3 elements, not 2");
    assert_set(&s, "recent", imp_value_array(IMP_TYPE_BYTE_ARRAY, NULL, 3), "misuse: *at NULL");
    assert_set(&s, "first", one, "misuse: *'first'");
    assert_state(&s, "int 99", "byte[] [99, 2, 3]");
    script_free(&s);
}
END_TEST

START_TEST(the_elements_are_shared_with_the_host)
{
    script s = script_of("var a := [1, 2] func f(b[]) a[0] := 5; b[0] := b[0] + a[1]; return a[0] "
                         "endfunc",
                         options_for_engine(_i));
    const imp_value a = imp_run_get_value(s.run, "a");
    ((int64_t *)a.as.elements)[1] = 30;
    assert_call(&s, "f", &a, "int 35");
    assert_value(a, "int[] [35, 30]");
    script_free(&s);
}
END_TEST

START_TEST(a_definition_is_the_first_value_after_each_reset)
{
    imp_options *options = options_for_engine(_i);
    imp_options_define(options, "count", 40);
    imp_options_define(options, "level", 2);
    imp_options_define_value(options, "is_odd", imp_value_bool(true));
    script s = script_of(counter, options);
    for (int round = 0; round < 2; round++) {
        ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
        assert_call(&s, "step", &one, "int 42");
        assert_value(imp_run_get_value(s.run, "level"), "real 8.0");
        assert_value(imp_run_get_value(s.run, "is_odd"), "bool true");
        imp_run_reset(s.run);
    }
    script_free(&s);
}
END_TEST

static bool double_it(imp_run *run)
{
    int64_t n = 0;
    return imp_run_reset(run) == IMP_MISUSE && imp_run_get(run, "n", &n) &&
           imp_run_set(run, "n", 2 * n) == IMP_OK;
}

static bool as_extern(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)arguments, (void)result;
    return double_it(run);
}

static bool as_printer(void *data, imp_run *run, int64_t value)
{
    (void)data, (void)value;
    return double_it(run);
}

static bool as_reader(void *data, imp_run *run, int64_t *value)
{
    (void)data;
    *value = 0;
    return double_it(run);
}

static bool as_writer(void *run, const char *bytes, size_t length)
{
    (void)bytes, (void)length;
    return double_it(run);
}

static const char *const callings[] = {"host()", "write(1)", "read(x)", "print(0.5)"};

START_TEST(any_callback_may_get_and_set_one_but_not_reset)
{
    const int kind = _i / ENGINE_COUNT;
    char text[200];
    snprintf(text, sizeof text,
             "extern func host() var n := 0 "
             "func f() for i from 1 to 10 do n := n + 1; %s; n := n + 1 done; return n endfunc",
             callings[kind]);
    imp_options *options = options_for_engine(_i % ENGINE_COUNT);
    imp_options_bind_values(options, "host", NULL, 0, IMP_TYPE_NONE, as_extern, NULL);
    script s = script_of(text, options);
    imp_run_on_print(s.run, as_printer, NULL);
    imp_run_on_read(s.run, as_reader, NULL);
    if (kind == 3)
        imp_run_set_output(s.run, (imp_writer){as_writer, s.run});
    assert_call(&s, "f", NULL, "int 3069");
    script_free(&s);
}
END_TEST

START_TEST(a_loop_that_is_stopped_leaves_what_it_has_counted)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_max_steps(options, 1000);
    script s = script_of("var i := 0 var sum := 0.0 "
                         "func f(n) for i from 1 to n do sum := sum + i done endfunc",
                         options);
    assert_call(&s, "f", (imp_value[]){INT(5000)}, "1:* step-limit");
    assert_value(imp_run_get_value(s.run, "i"), "int 1001");
    assert_value(imp_run_get_value(s.run, "sum"), "real 500500.0");
    script_free(&s);
}
END_TEST

START_TEST(a_reload_carries_over_what_still_fits)
{
    script old = script_of(counter, options_for_engine(_i));
    assert_call(&old, "step", &one, "int 11");
    script s = script_of("var added := 7 var recent := array(3, byte) var count := 0.0 "
                         "var level := 3 var weights := array(5, real) "
                         "func f(): real return count + recent[2] + added + level endfunc",
                         options_for_engine(_i));
    int carried = 0;
    for (size_t i = 0; imp_program_var_at(s.program, i); i++) {
        const char *name = imp_variable_name(imp_program_var_at(s.program, i));
        carried += imp_run_set_value(s.run, name, imp_run_get_value(old.run, name), NULL) == IMP_OK;
    }
    script_free(&old);
    ck_assert_int_eq(carried, 2);
    assert_call(&s, "f", NULL, "real 32.0");
    script_free(&s);
}
END_TEST

static imp_options *with_constants(int engine)
{
    char name[] = "a\0b";
    imp_options *options = options_for_engine(engine);
    imp_options_set_constant(options, "size", imp_value_bool(false));
    imp_options_set_constant(options, "size", imp_value_int(3));
    imp_options_set_constant(options, "rate", imp_value_real(0.25));
    imp_options_set_constant(options, "is_test", imp_value_bool(true));
    imp_options_set_constant(options, "name", imp_value_text(name, 3));
    imp_options_set_constant(options, "blank", imp_value_text(NULL, 0));
    name[2] = '?';
    return options;
}

static const char *const uses[][2] = {
    {"func f(n) return n endfunc", "int 1"},
    {"func f(n): real if is_test then return size * rate endif; return 0 endfunc", "real 0.75"},
    {"func f(n): text return slice(name, 2 + len(blank), n) endfunc", "text b"},
    {"const c := size + 1 var a := array(c * size) func f(n) return len(a) endfunc", "int 12"},
    {"func f(size) return size endfunc", "int 1"},
    {"func f(n) return size + rate endfunc const size := 5 var rate := 2", "int 7"},
    {"func size() return size + 1 endfunc func f(n) return size() endfunc", "int 4"},
};

START_TEST(a_program_may_use_hide_or_ignore_a_constant_of_the_hosts)
{
    for (int i = 0; i < COUNT_OF(uses); i++) {
        script s = script_of(uses[i][0], with_constants(_i));
        assert_call(&s, "f", &one, uses[i][1]);
        script_free(&s);
    }
    assert_refused("begin size := 1 end", with_constants(_i), "1:7 *a constant of the host's");
}
END_TEST

START_TEST(another_dialect_sees_no_constants)
{
    imp_options *options = with_constants(_i);
    imp_options_set_dialect(options, IMP_DIALECT_IMP);
    script s = script_of("begin size := 1; rate := size + 1 end", options);
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
    assert_value(imp_run_get_value(s.run, "rate"), "int 2");
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, lasts_through_calls_and_errors_until_a_reset, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, belongs_to_one_run, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_standalone_program_keeps_it_too, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, the_host_sets_one_and_an_array_is_copied, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, the_elements_are_shared_with_the_host, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_definition_is_the_first_value_after_each_reset, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, any_callback_may_get_and_set_one_but_not_reset, 0,
                        COUNT_OF(callings) * ENGINE_COUNT);
    tcase_add_loop_test(tests, a_loop_that_is_stopped_leaves_what_it_has_counted, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_reload_carries_over_what_still_fits, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_program_may_use_hide_or_ignore_a_constant_of_the_hosts, 0,
                        ENGINE_COUNT);
    tcase_add_loop_test(tests, another_dialect_sees_no_constants, 0, ENGINE_COUNT);
}
