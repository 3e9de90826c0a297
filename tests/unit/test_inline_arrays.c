/* An array that lies within a struct of the host's: a script uses it in place, at its one length.
 */
#include "support/scripts.h"

typedef struct sensor {
    uint8_t tag[3];
    bool alarms[2];
    double recent[3];
    int32_t limits[2];
} sensor;

#define SENSOR IMP_TYPE_STRUCT(0)

static const imp_field fields[] = {
    IMP_FIELD(sensor, tag, "byte[3]"),
    IMP_FIELD(sensor, alarms, "bool[2]"),
    IMP_FIELD(sensor, recent, "real[3]"),
    IMP_READ_ONLY_FIELD(sensor, limits, "int32[2]"),
};

static imp_options *describing(int engine)
{
    imp_options *options = options_for_engine(engine);
    ck_assert_int_eq(imp_options_set_dialect(options, IMP_DIALECT_IMPX), IMP_OK);
    ck_assert_int_eq(imp_options_add_struct(options, SENSOR, "Sensor", sizeof(sensor), fields,
                                            COUNT_OF(fields), NULL),
                     IMP_OK);
    return options;
}

static const char monitor[] =
    "var kept: real[][]\n"
    "func halve(a: real[]) for x in a do x := x / 2 done endfunc\n"
    "func work(all: Sensor[], last): text\n"
    "  for s in all do\n"
    "    push(kept, s.recent); sort(s.recent); halve(s.recent); reverse(s.tag);\n"
    "    for i from 0 to last do s.alarms[i] := s.recent[2] > s.limits[i] done;\n"
    "    for byte in s.tag do byte := byte + 1 done\n"
    "  done;\n"
    "  copy := all[0].limits; push(copy, len(all[0].recent));\n"
    "  return text(kept) + text(copy) + text(all[1].tag) + text(all[0].recent = all[1].recent)\n"
    "endfunc";

START_TEST(a_script_uses_the_elements_in_place)
{
    sensor all[] = {{{1, 2, 3}, {false, true}, {8, 2, 4}, {3, 5}},
                    {{7, 8, 9}, {0}, {1, 1, 1}, {0, 1}}};
    imp_options *options = describing(_i);
    imp_program *program;
    ck_assert_int_eq(imp_compile(monitor, strlen(monitor), options, NULL, &program), IMP_OK);
    imp_run *run = imp_run_new(program);
    const imp_function *work = imp_program_function(program, "work");
    imp_value arguments[] = {imp_value_array(IMP_TYPE_ARRAY_OF(SENSOR), all, 2), imp_value_int(1)};
    imp_value result;
    ck_assert_int_eq(imp_run_call_values(run, work, arguments, 2, NULL, &result), IMP_OK);
    static const char expected[] = "[[8.0, 2.0, 4.0], [1.0, 1.0, 1.0]][3, 5, 3][10, 9, 8]false";
    ck_assert_uint_eq(result.length, strlen(expected));
    ck_assert_mem_eq(result.as.text, expected, result.length);
    ck_assert(all[0].recent[0] == 1 && all[0].recent[2] == 4 && all[0].tag[0] == 4);
    ck_assert(all[0].alarms[0] && !all[0].alarms[1] && all[1].alarms[0] && !all[1].alarms[1]);

    arguments[1] = imp_value_int(2);
    ck_assert_int_eq(imp_run_call_values(run, work, arguments, 2, NULL, NULL), IMP_RUNTIME_ERROR);
    ck_assert_int_eq(imp_run_error(run), IMP_CODE_OUT_OF_BOUNDS);
    imp_run_free(run);
    imp_program_free(program);
    imp_options_free(options);
}
END_TEST

static const char *const refused[][2] = {
    {"push(s.recent, 1)", "cannot be resized or replaced"},
    {"x := pop(s.recent)", "cannot be resized or replaced"},
    {"s.recent := [1, 2, 3]", "cannot be resized or replaced"},
    {"grow(s.recent)", "cannot be resized or replaced"},
    {"s.limits[0] := 1", "only read this field"},
    {"sort(s.limits)", "only read this field"},
    {"for x in s.limits do x := 1 done", "only read this field"},
    {"for x in s.limits do read(x) done", "only read this field"},
};

START_TEST(a_script_cannot_resize_it_or_write_to_a_read_only_one)
{
    char code[200];
    (void)snprintf(code, sizeof code,
                   "func grow(a: real[]) push(a, 1) endfunc func f(s: Sensor) %s endfunc",
                   refused[_i][0]);
    imp_options *options = describing(0);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    ck_assert_int_eq(imp_compile(code, strlen(code), options, diagnostics, &program), IMP_REJECTED);
    ck_assert_contains(imp_diagnostic_message(imp_diagnostics_at(diagnostics, 0)), refused[_i][1]);
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
}
END_TEST

static const char *const wrong_types[] = {"real[2]",    "real[0]", "real[]",
                                          "real[3][1]", "text[1]", "uint16[12]"};

START_TEST(a_wrong_description_is_misuse)
{
    const imp_field field = IMP_FIELD(sensor, recent, wrong_types[_i]);
    imp_options *options = imp_options_new(NULL);
    ck_assert_int_eq(
        imp_options_add_struct(options, SENSOR, "Sensor", sizeof(sensor), &field, 1, NULL),
        IMP_MISUSE);
    imp_options_free(options);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_script_uses_the_elements_in_place, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_script_cannot_resize_it_or_write_to_a_read_only_one, 0,
                        COUNT_OF(refused));
    tcase_add_loop_test(tests, a_wrong_description_is_misuse, 0, COUNT_OF(wrong_types));
}
