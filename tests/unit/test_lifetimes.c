/* Who owns each value that passes between a host and a script, and for how long. */
#include "support/scripts.h"

#include <stdlib.h>

START_TEST(a_script_copies_what_it_keeps_of_the_hosts_text)
{
    imp_options *options = options_for_engine(_i);
    imp_options_declare_type(options, "input", IMP_TYPE_TEXT);
    script s = script_of(
        "record R(t: text) var one: text var all: text[] var keyed: R[text]\n"
        "func keep(t: text): text one := trim(t); push(all, split(t)[0]); keyed[t] := R(t);\n"
        "  return slice(t, 1, 2) endfunc\n"
        "func wrap_up(t: text): R[] return [R(t)] endfunc begin push(all, input); own := [input] "
        "end",
        options);
    char bytes[] = " ab ";
    const imp_value text = imp_value_text(bytes, 4);
    assert_set(&s, "input", text, "");
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
    assert_call(&s, "keep", &text, "text ab");
    const imp_value wrapped = result_of(&s, "wrap_up", &text);
    memset(bytes, '?', 4);
    assert_value(wrapped, "array [R(\" ab \")]");
    assert_value(imp_run_get_value(s.run, "one"), "text ab");
    assert_value(imp_run_get_value(s.run, "all"), "array [\" ab \", \"ab\"]");
    assert_value(imp_run_get_value(s.run, "keyed"), "map {\" ab \": R(\" ab \")}");
    assert_value(imp_run_get_value(s.run, "own"), "array [\" ab \"]");
    script_free(&s);
}
END_TEST

static const char maker[] = "var name := \"a\" var list: int[]\n"
                            "func get_name(): text name := name + \"b\"; return name endfunc\n"
                            "func tail(t: text): text return slice(t, 1, len(t) - 1) endfunc\n"
                            "func make(n): int[] return array(n) endfunc\n"
                            "func size(a[]) return len(a) + a[0] endfunc\n"
                            "func fails(n): int[] a := array(n); a[n] := 1; return a endfunc";

START_TEST(a_result_lasts_until_the_next_execution_ends)
{
    script s = script_of(maker, options_for_engine(_i));
    const imp_value name = result_of(&s, "get_name", NULL);
    assert_set(&s, "name", imp_value_text("other", 5), "");
    ck_assert_int_eq(imp_run_reset(s.run), IMP_OK);
    imp_run_set_max_memory(s.run, 1000);
    assert_set(&s, "list", imp_value_array(IMP_TYPE_INT_ARRAY, (int64_t[200]){0}, 200),
               "misuse: *memory limit");
    assert_call(&s, "size", VALUES(INT(1)), "misuse: ");
    assert_call(&s, "size", VALUES(LIST(TEXT("x"))), "misuse: ");
    assert_value(name, "text ab");
    assert_call(&s, "tail", &name, "text b");

    /* Two of these would pass the limit. */
    for (int round = 0; round < 3; round++) {
        assert_call(&s, "size", VALUES(result_of(&s, "make", VALUES(INT(80)))), "int 80");
        assert_call(&s, "fails", VALUES(INT(80)), "6:* out-of-bounds");
        ck_assert_int_eq(imp_run_call_values(s.run, imp_program_function(s.program, "make"),
                                             VALUES(INT(80)), 1, NULL, NULL),
                         IMP_OK);
        assert_call(&s, "make", VALUES(INT(80)), "4:* memory-limit");
    }
    script_free(&s);
}
END_TEST

START_TEST(a_var_takes_a_copy_even_of_a_part_of_itself)
{
    imp_options *options = options_for_engine(_i);
    char *defined = strdup("defined");
    imp_options_define_value(options, "name", imp_value_text(defined, 7));
    free(defined);
    script s = script_of("record T(n, kids: T[]) var name := \"\" var tree := T(1, [T(2, [])])\n"
                         "var pair := [1, 2] func get_name(): text return name endfunc",
                         options);
    for (int round = 0; round < 2; round++) {
        assert_call(&s, "get_name", NULL, "text defined");
        char bytes[] = "set";
        assert_set(&s, "name", imp_value_text(bytes, 3), "");
        bytes[1] = '?';
        assert_set(&s, "name", imp_value_text(imp_run_get_value(s.run, "name").as.text + 1, 2), "");
        assert_call(&s, "get_name", NULL, "text et");

        const imp_value kids = imp_value_field(imp_run_get_value(s.run, "tree"), "kids");
        assert_set(&s, "tree", imp_value_at(kids, 0), "");
        assert_set(&s, "tree", LIST(INT(3), LIST(LIST(INT(4), INT(5)))), "misuse: 'tree' needs");
        assert_value(imp_run_get_value(s.run, "tree"), "record T(2, [])");

        assert_set(&s, "pair", LIST(INT(3), INT(4)), "");
        assert_set(&s, "pair", LIST(INT(5)), "misuse: 'pair' has 2 elements, not 1");
        assert_value(imp_run_get_value(s.run, "pair"), "int[] [3, 4]");
        ck_assert_int_eq(imp_run_reset(s.run), IMP_OK);
    }
    script_free(&s);
}
END_TEST

START_TEST(a_text_of_a_var_outlasts_a_call_that_replaces_it)
{
    script s =
        script_of("var name: text var table: text[text]\n"
                  "func fill(n) name := text(n); clear(table); table[text(n + 1)] := text(n + 2)\n"
                  "endfunc func f(a: text, b: text, c: text): text fill(40); fill(50);\n"
                  "  return a + b + c endfunc",
                  options_for_engine(_i));
    assert_call(&s, "fill", VALUES(INT(10)), "nothing");
    const imp_value table = imp_run_get_value(s.run, "table");
    assert_call(&s, "f",
                VALUES(imp_run_get_value(s.run, "name"), imp_value_key_at(table, 0),
                       imp_value_at(table, 0)),
                "text 101112");
    script_free(&s);
}
END_TEST

static bool free_the_run(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)arguments, (void)result;
    imp_run_free(run);
    return true;
}

START_TEST(a_run_that_a_callback_frees_takes_its_result_along)
{
    imp_options *options = options_for_engine(_i);
    bind_signature(options, "host()", free_the_run, NULL);
    script s = script_of("func f(): text[] a := [\"a\"]; host(); return a endfunc", options);
    assert_call(&s, "f", NULL, "nothing");
    s.run = NULL;
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_script_copies_what_it_keeps_of_the_hosts_text, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_result_lasts_until_the_next_execution_ends, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_var_takes_a_copy_even_of_a_part_of_itself, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_text_of_a_var_outlasts_a_call_that_replaces_it, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_run_that_a_callback_frees_takes_its_result_along, 0, ENGINE_COUNT);
}
