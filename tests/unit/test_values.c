/* Values of every type as arguments, results and variables of the main block. */
#include "support/scripts.h"

#include <math.h>
#include <stdlib.h>

static const char functions[] =
    "func of_int(n) return n endfunc\n"
    "func of_real(x: real): real return x endfunc\n"
    "func of_bool(b: bool): bool return not b endfunc\n"
    "func of_text(t: text): text return t endfunc\n"
    "func tail(t: text, n): text return slice(t, n, len(t) - n) endfunc\n"
    "func literal(): text return \"own\" endfunc\n"
    "func silent(x: real) endfunc\n"
    "func sum(a[]) return a[0] + a[len(a) - 1] endfunc\n"
    "func size(a: byte[]) return len(a) endfunc\n"
    "func mixed(b: bool, t: text, x: real, a: int16[], n): real\n"
    "  if b and t = \"yes\" then return x * a[n] endif; return 0 endfunc\n"
    "func count(b: bool) if b = true then return 1 endif; return 0 endfunc\n";

static int64_t ints[] = {1, 2, INT64_MAX - 1};
static int16_t shorts[] = {7, -300};
static uint8_t bytes[] = {1, 255};

static const struct {
    const char *function;
    imp_value arguments[5];
    const char *answer;
} calls[] = {
    {"of_int", {INT(INT64_MIN)}, "int -9223372036854775808"},
    {"of_real", {REAL(-0.0)}, "real -0.0"},
    {"of_real", {REAL(NAN)}, "real nan"},
    {"of_real", {INT(9007199254740993)}, "real 9007199254740992.0"},
    {"of_bool", {BOOL(true)}, "bool false"},
    {"of_bool", {BOOL(false)}, "bool true"},
    {"of_bool", {{.type = IMP_TYPE_BOOL, .as.integer = 0x0202020202020202}}, "bool false"},
    {"count", {{.type = IMP_TYPE_BOOL, .as.integer = -1}}, "int 1"},
    {"of_text", {TEXT("caf\xE9")}, "text caf\xE9"},
    {"of_text", {{.type = IMP_TYPE_TEXT}}, "text "},
    {"tail", {{.type = IMP_TYPE_TEXT}, INT(0)}, "text "},
    {"tail", {TEXT("a\0bc"), INT(2)}, "text bc"},
    {"tail", {TEXT("abc"), INT(4)}, "5:* out-of-bounds"},
    {"literal", {{0}}, "text own"},
    {"silent", {REAL(1)}, "nothing"},
    {"sum", {ARRAY(INT, ints)}, "int 9223372036854775807"},
    {"sum", {{.type = IMP_TYPE_INT_ARRAY}}, "8:* out-of-bounds"},
    {"size", {ARRAY(BYTE, bytes)}, "int 2"},
    {"mixed", {BOOL(true), TEXT("yes"), REAL(0.5), ARRAY(INT16, shorts), INT(1)}, "real -150.0"},
    {"mixed", {BOOL(true), TEXT("ye"), REAL(0.5), ARRAY(INT16, shorts), INT(1)}, "real 0.0"},

    {"of_int", {REAL(1)}, "misuse: argument 1 of 'of_int', 'n', must be an integer, not a real"},
    {"of_text", {{.type = IMP_TYPE_TEXT, .length = 2}}, "misuse: *'t', *2 elements at NULL"},
    {"size", {{IMP_TYPE_BYTE_ARRAY, false, {.elements = bytes}, SIZE_MAX}}, "misuse: *'a', cannot"},
    {"of_real", {{.type = (imp_type)99}}, "misuse: *'x', *not an unknown type"},
    {"mixed",
     {BOOL(true), TEXT("yes"), REAL(0.5), ARRAY(BYTE, bytes), INT(1)},
     "misuse: argument 4 of 'mixed', 'a', must be an array of int16, not an array of byte"},
    {"absent", {{0}}, "misuse: the function is NULL"},
};

/* Twice each, since a second call skips what the first has prepared. */
START_TEST(passes_each_type_in_and_out)
{
    script s = script_of(functions, options_for_engine(_i));
    for (int i = 0; i < 2 * COUNT_OF(calls); i++)
        assert_call(&s, calls[i / 2].function, calls[i / 2].arguments, calls[i / 2].answer);
    script_free(&s);
}
END_TEST

START_TEST(a_parameter_takes_only_its_own_type)
{
    for (imp_type wanted = IMP_TYPE_INT; wanted <= IMP_TYPE_REAL32_ARRAY; wanted++) {
        char *text = repeated("func f(first, second: ", imp_type_name(wanted), 1, ") endfunc");
        script s = script_of(text, options_for_engine(_i));
        for (imp_type given = IMP_TYPE_NONE; given <= IMP_TYPE_REAL32_ARRAY; given++) {
            const bool fits = given == wanted || (given == IMP_TYPE_INT && wanted == IMP_TYPE_REAL);
            assert_call(&s, "f", (imp_value[]){INT(1), {.type = given}},
                        fits ? "nothing" : "misuse: argument 2 of 'f', 'second', must be");
        }
        script_free(&s);
        free(text);
    }
}
END_TEST

START_TEST(a_bool_is_its_own_member_alone)
{
    script s = script_of(functions, options_for_engine(_i));
    imp_value reused = imp_value_int(-1);
    reused.type = IMP_TYPE_BOOL;
    reused.as.boolean = false;
    assert_call(&s, "of_bool", &reused, "bool true");
    script_free(&s);
}
END_TEST

START_TEST(a_text_is_not_copied_and_the_result_may_replace_it)
{
    static const char text[] = "abcdef";
    script s = script_of(functions, options_for_engine(_i));
    const imp_function *tail = imp_program_function(s.program, "tail");
    imp_value arguments[] = {imp_value_text(text, 5), imp_value_int(2)};
    ck_assert_int_eq(imp_run_call_values(s.run, tail, arguments, 2, NULL, arguments), IMP_OK);
    ck_assert(arguments[0].as.text == text + 2 && arguments[0].length == 3);
    ck_assert_int_eq(imp_run_call_values(s.run, tail, arguments, 2, NULL, NULL), IMP_OK);
    ck_assert_int_eq(imp_run_call_values(s.run, tail, arguments, 1, NULL, NULL), IMP_MISUSE);
    ck_assert_int_eq(imp_run_call_values(s.run, tail, NULL, 2, NULL, NULL), IMP_MISUSE);
    script_free(&s);
}
END_TEST

/* The host lends the first two elements of three. */
static const struct {
    imp_type type;
    const char *stores;
    const char *left;
} lendings[] = {
    {IMP_TYPE_INT_ARRAY, "a[0] := -1; a[1] := a[0] - 1", "int[] [-1, -2, 0]"},
    {IMP_TYPE_REAL_ARRAY, "a[0] := 0.1; a[1] := 3", "real[] [0.1, 3.0, 0.0]"},
    {IMP_TYPE_BYTE_ARRAY, "a[0] := 255; a[1] := a[0] - 1", "byte[] [255, 254, 0]"},
    {IMP_TYPE_INT16_ARRAY, "a[1] := -32768; a[0] := -a[1] - 1", "int16[] [32767, -32768, 0]"},
    {IMP_TYPE_INT32_ARRAY, "a[1] := -2147483648; a[0] := a[1] / 2",
     "int32[] [-1073741824, -2147483648, 0]"},
    {IMP_TYPE_REAL32_ARRAY, "a[0] := 0.1; a[1] := 1e39",
     "real32[] [0.10000000149011612, inf, 0.0]"},
};

START_TEST(an_array_is_changed_in_place_and_within_its_bounds)
{
    for (int i = 0; i < COUNT_OF(lendings); i++) {
        char text[200];
        snprintf(text, sizeof text, "func f(a: %s) %s;\na[2] := 1 endfunc",
                 imp_type_name(lendings[i].type), lendings[i].stores);
        script s = script_of(text, options_for_engine(_i));
        void *elements = calloc(3, sizeof(int64_t));
        const imp_value lent = imp_value_array(lendings[i].type, elements, 2);
        assert_call(&s, "f", &lent, "2:* out-of-bounds");
        assert_value(imp_value_array(lendings[i].type, elements, 3), lendings[i].left);
        free(elements);
        script_free(&s);
    }
}
END_TEST

START_TEST(a_narrow_store_checks_the_bounds_and_then_the_range)
{
    static const char text[] = "func put(a: byte[], i, n) a[i] := n; return a[i] endfunc\n"
                               "func whole(x: real) return int(x) endfunc";
    const bool wraps = _i >= ENGINE_COUNT;
    imp_options *options = options_for_engine(_i % ENGINE_COUNT);
    imp_options_set_overflow(options, wraps ? IMP_OVERFLOW_WRAP : IMP_OVERFLOW_ERROR);
    script s = script_of(text, options);
    uint8_t cell[] = {9};
    assert_call(&s, "put", (imp_value[]){ARRAY(BYTE, cell), INT(1), INT(256)}, "* out-of-bounds");
    assert_call(&s, "put", (imp_value[]){ARRAY(BYTE, cell), INT(0), INT(-1)},
                wraps ? "int 255" : "* out-of-range");
    ck_assert_int_eq(cell[0], wraps ? 255 : 9);
    assert_call(&s, "whole", (imp_value[]){REAL(-0x1p63)}, "int -9223372036854775808");
    assert_call(&s, "whole", (imp_value[]){REAL(0x1p63)}, "2:* out-of-range");
    assert_call(&s, "whole", (imp_value[]){REAL(NAN)}, "2:* out-of-range");
    script_free(&s);
}
END_TEST

START_TEST(two_views_may_overlap_whatever_their_types)
{
    script s = script_of("func f(a: int32[], b: byte[], t: text) old := a[0] + t[0];"
                         "for i from 0 to 3 do b[i] := 1 done; return a[0] + t[0] - old endfunc",
                         options_for_engine(_i));
    int32_t cell[] = {0};
    assert_call(&s, "f",
                (imp_value[]){ARRAY(INT32, cell), imp_value_array(IMP_TYPE_BYTE_ARRAY, cell, 4),
                              imp_value_text((const char *)cell, 4)},
                "int 16843010");
    script_free(&s);
}
END_TEST

START_TEST(constant_data_goes_only_where_nothing_writes)
{
    static const uint8_t table[] = {3, 4};
    script s = script_of("func copy(to_: byte[], from_: byte[]) to_[0] := from_[1] endfunc "
                         "func own(a: byte[]) b := a; b[0] := 9; return a[0] + b[0] endfunc",
                         options_for_engine(_i));
    uint8_t cell[] = {0};
    const imp_value constant = imp_value_const_array(IMP_TYPE_BYTE_ARRAY, table, 2);
    assert_call(&s, "copy", (imp_value[]){ARRAY(BYTE, cell), constant}, "nothing");
    ck_assert_int_eq(cell[0], 4);
    assert_call(&s, "copy", (imp_value[]){constant, constant}, "misuse: *'to_', is read-only");
    assert_call(&s, "own", &constant, "int 12");
    script_free(&s);
}
END_TEST

START_TEST(the_call_on_ints_refuses_other_types)
{
    script s = script_of(functions, options_for_engine(_i));
    const imp_argument one = imp_argument_integer(1);
    int64_t result = 5;
    for (int i = 0; i < 2; i++) {
        imp_run_call(s.run, imp_program_function(s.program, i ? "literal" : "silent"), &one, !i,
                     s.diagnostics, &result);
        assert_reported("a call", s.diagnostics, "misuse: *imp_run_call_values");
        ck_assert_int_eq(result, 0);
    }
    script_free(&s);
}
END_TEST

START_TEST(the_main_block_takes_and_leaves_each_type)
{
    char greeting[] = "hello";
    imp_options *options = options_for_engine(_i);
    imp_options_declare_type(options, "gain", IMP_TYPE_REAL);
    imp_options_declare_type(options, "samples", IMP_TYPE_REAL32_ARRAY);
    imp_options_declare_type(options, "table", IMP_TYPE_BYTE_ARRAY);
    imp_options_define_value(options, "is_on", imp_value_bool(true));
    imp_options_define_value(options, "word", imp_value_text(greeting, 5));
    greeting[1] = '?';
    script s = script_of("begin samples[1] := gain * table[1]; is_off := not is_on;"
                         "part := slice(word, 1, 3); own := array(2, int16); own[1] := -4 end",
                         options);
    float samples[] = {1, 2};
    const imp_value table = imp_value_const_array(IMP_TYPE_BYTE_ARRAY, bytes, 2);
    assert_set(&s, "gain", imp_value_int(2), "");
    assert_set(&s, "samples", (imp_value)ARRAY(REAL32, samples), "");
    assert_answer(imp_run_main(s.run, s.diagnostics), s.diagnostics, (imp_value){0},
                  "1:* unassigned*'table'");
    assert_value(imp_run_get_value(s.run, "gain"), "nothing");

    assert_set(&s, "table", table, "");
    assert_set(&s, "gain", imp_value_bool(true), "misuse: 'gain' must be a real, not a bool");
    assert_set(&s, "samples", imp_value_array(IMP_TYPE_REAL, samples, 2), "misuse: *_ARRAY");
    assert_set(&s, "samples", imp_value_const_array(IMP_TYPE_REAL32_ARRAY, samples, 2),
               "misuse: 'samples' is read-only");
    assert_set(&s, "own", (imp_value)ARRAY(INT16, shorts), "misuse: *'own' is the program's own");
    assert_set(&s, "absent", imp_value_int(1), "misuse: *no variable 'absent'");
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
    static const char *const finals[][2] = {
        {"gain", "real 2.0"},       {"is_off", "bool false"}, {"part", "text ell"},
        {"own", "int16[] [0, -4]"}, {"absent", "nothing"},    {"samples", "real32[] [1.0, 510.0]"},
    };
    for (int i = 0; i < COUNT_OF(finals); i++)
        assert_value(imp_run_get_value(s.run, finals[i][0]), finals[i][1]);
    ck_assert_ptr_eq(imp_run_get_value(s.run, "samples").as.elements, samples);
    ck_assert(imp_run_get_value(s.run, "table").is_read_only);
    ck_assert(!imp_run_get(s.run, "gain", NULL) && !imp_run_get_array(s.run, "own", NULL, NULL));
    script_free(&s);
}
END_TEST

static const struct {
    const char *text;
    imp_value value;
    const char *complaint;
} misdefinitions[] = {
    {"begin x := 1 end", REAL(1.5), NULL},
    {"begin x := true end", INT(1), "misuse: cannot assign an integer to 'x', which is a bool"},
    {"begin x := 1 end", TEXT("a"), "1:7 type-mismatch*because the host says so"},
    {"var x := 1 begin end", REAL(1.5), "misuse: cannot assign a real to 'x'"},
    {"var x := [1] begin end", INT(1), "misuse: cannot assign an integer to 'x'"},
    {"const x := 1 begin print(x) end", INT(1), "misuse: cannot assign 'x'"},
    {"func f(x) endfunc", INT(1), "misuse: cannot assign 'x'"},
};

START_TEST(a_definition_must_fit_its_variable)
{
    imp_options *options = options_for_engine(1);
    ck_assert_int_eq(imp_options_define_value(options, "x", misdefinitions[_i].value), IMP_OK);
    if (misdefinitions[_i].complaint) {
        assert_refused(misdefinitions[_i].text, options, misdefinitions[_i].complaint);
        return;
    }
    script s = script_of(misdefinitions[_i].text, options);
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
    assert_value(imp_run_get_value(s.run, "x"), "real 1.0");
    script_free(&s);
}
END_TEST

static bool add_digit(void *total, imp_run *run, int64_t value)
{
    (void)run;
    *(int64_t *)total = *(int64_t *)total * 10 + value;
    return true;
}

static bool give_seven(void *data, imp_run *run, int64_t *value)
{
    (void)data, (void)run;
    *value = 7;
    return true;
}

START_TEST(the_callbacks_of_read_and_print_deal_in_ints)
{
    script s = script_of("begin x := 0.0; read(x); a := array(2, byte); a[0] := 2;"
                         "print(1, x, true, \"t\", a, [x], fixed(x, 1), 3) end",
                         options_for_engine(_i));
    int64_t digits = 0;
    text_buffer output = {0};
    imp_run_on_read(s.run, give_seven, NULL);
    imp_run_on_print(s.run, add_digit, &digits);
    imp_run_set_output(s.run, text_writer(&output));
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
    ck_assert_int_eq(digits, 1203);
    ck_assert_str_eq(output.text, "17.0truet[2, 0][7.0]7.03\n");
    text_free(&output);
    script_free(&s);
}
END_TEST

START_TEST(refuses_what_is_no_value)
{
    const imp_value wrong[] = {
        {0},
        {.type = (imp_type)99},
        imp_value_text(NULL, 1),
        imp_value_array(IMP_TYPE_REAL, ints, 1),
        imp_value_array(IMP_TYPE_INT_ARRAY, NULL, 1),
    };
    imp_options *options = imp_options_new(NULL);
    refusals offered = {0};
    for (int i = 0; i < COUNT_OF(wrong); i++) {
        ck_assert_int_eq(imp_value_render(wrong[i], refusing_writer(&offered)), IMP_MISUSE);
        ck_assert_int_eq(imp_options_define_value(options, "x", wrong[i]), IMP_MISUSE);
        ck_assert_int_eq(imp_options_set_constant(options, "x", wrong[i]), IMP_MISUSE);
    }
    const imp_value array = ARRAY(INT, ints);
    ck_assert_int_eq(imp_options_define_value(options, "x", array), IMP_MISUSE);
    ck_assert_int_eq(imp_options_set_constant(options, "x", array), IMP_MISUSE);
    ck_assert_int_eq(imp_options_set_constant(options, "x-y", imp_value_int(1)), IMP_MISUSE);
    ck_assert_int_eq(imp_options_declare_type(options, "x", IMP_TYPE_NONE), IMP_MISUSE);
    ck_assert_int_eq(imp_value_render(array, refusing_writer(&offered)), IMP_IO_ERROR);
    ck_assert_uint_eq(offered.calls, 1);
    ck_assert_str_eq(imp_type_name((imp_type)-1), "unknown");
    imp_options_free(options);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, passes_each_type_in_and_out, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_parameter_takes_only_its_own_type, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_bool_is_its_own_member_alone, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_text_is_not_copied_and_the_result_may_replace_it, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, an_array_is_changed_in_place_and_within_its_bounds, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_narrow_store_checks_the_bounds_and_then_the_range, 0,
                        2 * ENGINE_COUNT);
    tcase_add_loop_test(tests, two_views_may_overlap_whatever_their_types, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, constant_data_goes_only_where_nothing_writes, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, the_call_on_ints_refuses_other_types, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, the_main_block_takes_and_leaves_each_type, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_definition_must_fit_its_variable, 0, COUNT_OF(misdefinitions));
    tcase_add_loop_test(tests, the_callbacks_of_read_and_print_deal_in_ints, 0, ENGINE_COUNT);
    tcase_add_test(tests, refuses_what_is_no_value);
}
