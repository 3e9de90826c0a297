/* The `var`s of one program carry over to another, records field by field. */
#include "support/scripts.h"

/* The old declarations of v and what sets it, the new ones, v afterwards, and any warning. */
static const char *const reloads[][5] = {
    {"var v := \"a\"", "v := v + \"b\"", "var v := \"new\"", "text ab"},
    {"var v: int[]", "push(v, 1)", "var v: real[]", "real[] [1.0]"},
    {"var v: int[]", "", "var v: int[] := [1]", "int[] []"},
    {"var v: text[]", "", "var v := [\"a\"]", "array []"},
    {"var v: int[][text]", "push(v[\"b\"], 1); push(v[\"a\"], 2)", "var v: byte[][text]",
     "map {\"b\": [1], \"a\": [2]}"},
    {"record R(a, gone: text, b: text) var v: R", "v := R(1, \"x\", \"y\" + \"z\")",
     "record R(b: text, added: text, a: real) var v := R(\"\", \"first\", 0)",
     "record R(\"yz\", \"first\", 1.0)",
     "warning unknown-field: 'v' loses a value: the record 'R' has no field 'gone'"},
    {"record R(a: text, b[]) var v := R(\"x\", [1])", "",
     "record R(a, b: int[text]) var v := R(7, [])", "record R(7, {})", "warning *no field 'a'"},
    {"record A(n: real) var v := [A(1), A(2)]", "", "record A(n) var v: A[]", "array [A(0), A(0)]",
     "warning *no field 'n' that can hold a real"},
    {"record A(n: int32) var v := A(1)", "", "record A(n) var v: A", "record A(1)"},
    {"record I(x) record R(i: I, all: I[]) var v := R(I(1), [I(2)])", "",
     "record I(y, x) record R(all: I[], i: I) var v := R([I(8, 8), I(8, 8)], I(9, 9))",
     "record R([I(0, 2)], I(9, 1))"},
    {"record T(n, kids: T[int]) var v: T", "v.kids[1].kids[2].n := 3",
     "record T(kids: T[int], name: text, n) var v: T",
     "record T({1: T({2: T({}, \"\", 3)}, \"\", 0)}, \"\", 0)"},
    {"record P(x, y) var v := [P(1, 2)]", "", "record P(y, x) var v: P[]", "array [P(2, 1)]"},

    /* These are refused, so v keeps its first value. */
    {"record A(x) var v := A(1)", "", "record B(x) var v := B(2)", "!record B(2)"},
    {"var v := [\"a\"]", "", "var v := [true]", "!array [true]"},
    {"var v: int[int]", "v[1] := 1", "var v: int[text]", "!map {}"},
    {"var v: int[int]", "", "var v := [\"a\"]", "!array [\"a\"]"},
    {"var v := [1, 2]", "", "var v := [3]", "!int[] [3]"},
    {"var v := [[1], [300]]", "", "var v: byte[][]", "!array []"},
    {"var v := 1", "", "var v := \"a\"", "!text a"},
};

START_TEST(what_fits_carries_over)
{
    for (int i = 0; i < COUNT_OF(reloads); i++) {
        char text[300];
        snprintf(text, sizeof text, "%s func set() %s endfunc", reloads[i][0], reloads[i][1]);
        script old = script_of(text, options_for_engine(1));
        assert_call(&old, "set", NULL, "nothing");
        script s = script_of(reloads[i][2], options_for_engine(1));
        const bool is_refused = reloads[i][3][0] == '!';
        const char *warning = reloads[i][4] ? reloads[i][4] : "";
        assert_set(&s, "v", imp_run_get_value(old.run, "v"), is_refused ? "misuse: 'v' " : warning);
        script_free(&old);
        assert_value(imp_run_get_value(s.run, "v"), reloads[i][3] + is_refused);
        script_free(&s);
    }
}
END_TEST

/* A literal lies in its program, and a counted text in its run. */
START_TEST(the_new_run_owes_nothing_to_the_old)
{
    static const char text[] = "record R(a: text, b: text) var all: R[text]\n"
                               "func add(key: text): text all[key] := R(\"literal\", key + key);\n"
                               "  all[\"0\"].b := all[\"0\"].b + key; return all[\"0\"].b endfunc";
    script s = script_of(text, options_for_engine(1));
    assert_call(&s, "add", VALUES(TEXT("0")), "text 000");
    script next = script_of(text, options_for_engine(_i));
    assert_set(&next, "all", imp_run_get_value(s.run, "all"), "");
    script_free(&s);
    assert_call(&next, "add", VALUES(TEXT("1")), "text 0001");
    assert_value(imp_run_get_value(next.run, "all"),
                 "map {\"0\": R(\"literal\", \"0001\"), \"1\": R(\"literal\", \"11\")}");
    script_free(&next);
}
END_TEST

START_TEST(a_constant_table_is_no_state_but_an_extern_can_read_it)
{
    text_buffer notes = {0};
    imp_options *options = options_for_engine(_i);
    bind_signature(options, "show(const text[])", take_note, &notes);
    script s = script_of("const names := [\"a\"] const sizes := [1] func f() show(names) endfunc",
                         options);
    ck_assert_ptr_null(imp_program_var_at(s.program, 0));
    assert_value(imp_run_get_value(s.run, "sizes"), "nothing");
    assert_set(&s, "names", LIST(TEXT("b")), "misuse: *'names'");
    assert_call(&s, "f", NULL, "nothing");
    ck_assert_str_eq(notes.text, "[\"a\"];");
    text_free(&notes);
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_constant_table_is_no_state_but_an_extern_can_read_it, 0,
                        ENGINE_COUNT);
    tcase_add_test(tests, what_fits_carries_over);
    tcase_add_loop_test(tests, the_new_run_owes_nothing_to_the_old, 0, ENGINE_COUNT);
}
