/* A host reads the parts of any value that a script gives it. */
#include "support/scripts.h"

static const char shop[] =
    "record Item(name: text, price: real32, count: byte, is_new: bool)\n"
    "record Shop(items: Item[], stock: int[text], codes: text[int], grid: int16[][])\n"
    "func shop(): Shop var s: Shop;\n"
    "  s.items := [Item(\"pen\", 1.5, 200, true), Item(\"i\" + \"nk\", 2, 0, false)];\n"
    "  s.stock[\"b\"] := 1; s.stock[\"gone\"] := 2; s.stock[\"a\"] := 3; remove(s.stock, "
    "\"gone\");\n"
    "  s.codes[-7] := \"x\"; resize(s.grid, 2); push(s.grid[0], -1); return s endfunc\n"
    "func empty(): Shop var s: Shop; return s endfunc";

START_TEST(reaches_every_part)
{
    script s = script_of(shop, options_for_engine(_i));
    imp_value whole = result_of(&s, "shop", NULL);
    assert_value(whole,
                 "record Shop([Item(\"pen\", 1.5, 200, true), Item(\"ink\", 2.0, 0, false)], "
                 "{\"b\": 1, \"a\": 3}, {-7: \"x\"}, [[-1], []])");
    const imp_value items = imp_value_field(whole, "items");
    const imp_value pen = imp_value_at(items, 0);
    const imp_value stock = imp_value_at(whole, 1);
    const imp_value codes = imp_value_field(whole, "codes");
    const imp_value grid = imp_value_field(whole, "grid");
    ck_assert(items.length == 2 && stock.length == 2 && codes.length == 1);
    const struct {
        imp_value part;
        const char *expected;
    } parts[] = {
        {imp_value_key_at(whole, 3), "text grid"},
        {imp_value_field(imp_value_at(items, 1), "name"), "text ink"},
        {imp_value_at(pen, 1), "real 1.5"},
        {imp_value_field(pen, "count"), "int 200"},
        {imp_value_at(pen, 3), "bool true"},
        {imp_value_key_at(stock, 1), "text a"},
        {imp_value_at(stock, 0), "int 1"},
        {imp_value_field(stock, "a"), "int 3"},
        {imp_value_key_at(codes, 0), "int -7"},
        {imp_value_at(codes, 0), "text x"},
        {imp_value_at(grid, 1), "int16[] []"},
        {imp_value_at(imp_value_at(grid, 0), 0), "int -1"},
    };
    for (int i = 0; i < COUNT_OF(parts); i++)
        assert_value(parts[i].part, parts[i].expected);

    const imp_value absent[] = {
        imp_value_at(pen, 4),
        imp_value_key_at(pen, 4),
        imp_value_field(pen, "nam"),
        imp_value_field(pen, NULL),
        imp_value_at(items, 2),
        imp_value_key_at(items, 0),
        imp_value_field(items, "name"),
        imp_value_at(stock, SIZE_MAX),
        imp_value_field(stock, "gone"),
        imp_value_field(codes, "x"),
        imp_value_at(imp_value_at(pen, 0), 0),
        imp_value_at(imp_value_int(1), 0),
    };
    for (int i = 0; i < COUNT_OF(absent); i++)
        ck_assert_msg(absent[i].type == IMP_TYPE_NONE, "part %d", i);

    whole = result_of(&s, "empty", NULL);
    assert_value(imp_value_at(whole, 0), "array []");
    assert_value(imp_value_at(whole, 1), "map {}");
    assert_value(imp_value_field(imp_value_at(whole, 1), "a"), "nothing");
    script_free(&s);
}
END_TEST

/* An array tells its type by its block, however that was made. */
START_TEST(reads_a_container_from_any_source)
{
    text_buffer notes = {0};
    imp_options *options = options_for_engine(_i);
    bind_signature(options, "flags(const bool[])", take_note, &notes);
    bind_signature(options, "points(const P[])", take_note, &notes);
    bind_signature(options, "words(const text[])", take_note, &notes);
    bind_signature(options, "table(const P[text])", take_note, &notes);
    script s = script_of(
        "record P(x) var kept := [P(1)] var marks := [true] var names := [\"n\"]\n"
        "func f(n) flags([false]); flags(marks); b := marks; flags(b); flags(array(n, bool));\n"
        "  points(kept); points([P(2)]); p := kept; points(p); points(slice(p, 0, n));\n"
        "  points(array(n, P)); clear(p); points(p); insert(p, 0, P(3)); points(p);\n"
        "  var q: P[]; resize(q, n); points(q); var r: P[]; push(r, P(4)); points(r);\n"
        "  var m: P[text]; m[\"k\"] := P(5); c := m; table(c); words(keys(m));\n"
        "  words(names); words(split(\"a b\")); words(split(\"c\", \",\")) endfunc",
        options);
    assert_call(&s, "f", VALUES(INT(1)), "nothing");
    ck_assert_str_eq(notes.text,
                     "[false];[true];[true];[false];[P(1)];[P(2)];[P(1)];[P(1)];[P(0)];[];[P(3)];"
                     "[P(0)];[P(4)];{\"k\": P(5)};[\"k\"];[\"n\"];[\"a\", \"b\"];[\"c\"];");
    text_free(&notes);
    script_free(&s);
}
END_TEST

START_TEST(goes_through_a_map_with_gaps_in_any_order)
{
    script s = script_of("func f(): int[int] var m: int[int];\n"
                         "  for i from 0 to 299 do m[i] := -i done;\n"
                         "  for i from 0 to 99 do remove(m, 3 * i); remove(m, 3 * i + 1) done;\n"
                         "  return m endfunc",
                         options_for_engine(1));
    const imp_value map = result_of(&s, "f", NULL);
    ck_assert_uint_eq(map.length, 100);
    for (int64_t i = 0, rank = 0; i < 200; i++, rank = (rank + 37) % 100) {
        ck_assert_int_eq(imp_value_key_at(map, (size_t)rank).as.integer, 3 * rank + 2);
        ck_assert_int_eq(imp_value_at(map, (size_t)rank).as.integer, -3 * rank - 2);
    }
    script_free(&s);
}
END_TEST

START_TEST(sees_the_variables_of_main_but_not_those_of_its_loops)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_print_state(options, true);
    script s = script_of("record P(name: text) begin var m: P[int];\n"
                         "  for x in [1, 2] do m[x] := P(text(x)) done;\n"
                         "  for k in m do last := m[k] done; n := 0; for n in [5] do done end",
                         options);
    text_buffer output = {0};
    imp_run_set_output(s.run, text_writer(&output));
    for (int round = 0; round < 2; round++)
        ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
    ck_assert_str_eq(output.text + output.length / 2,
                     "m\t-> {1: P(\"1\"), 2: P(\"2\")}\nlast\t-> P(\"2\")\nn\t-> 0\n");
    ck_assert_uint_eq(imp_run_assigned_count(s.run), 3);
    ck_assert_ptr_null(imp_program_input_at(s.program, 0));
    assert_value(imp_run_get_value(s.run, "last"), "record P(\"2\")");
    assert_value(imp_run_get_value(s.run, "n"), "int 0");
    assert_value(imp_run_get_value(s.run, "x"), "nothing");
    assert_value(imp_run_get_value(s.run, "k"), "nothing");
    assert_set(&s, "x", imp_value_int(1), "misuse: the program has no variable 'x'");
    assert_set(&s, "last", LIST(TEXT("a")), "misuse: *make it a 'var'");
    text_free(&output);
    script_free(&s);
}
END_TEST

START_TEST(renders_only_what_has_a_type)
{
    text_buffer shown = {0};
    const imp_value list = LIST(INT(1));
    assert_value(imp_value_at(list, 0), "int 1");
    ck_assert_int_eq(imp_value_render(list, text_writer(&shown)), IMP_MISUSE);
    ck_assert_int_eq(
        imp_value_render(imp_value_struct(IMP_TYPE_STRUCT(0), &shown), text_writer(&shown)),
        IMP_MISUSE);
    ck_assert_str_eq(shown.text, "");
    text_free(&shown);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, reaches_every_part, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, reads_a_container_from_any_source, 0, ENGINE_COUNT);
    tcase_add_test(tests, goes_through_a_map_with_gaps_in_any_order);
    tcase_add_loop_test(tests, sees_the_variables_of_main_but_not_those_of_its_loops, 0,
                        ENGINE_COUNT);
    tcase_add_test(tests, renders_only_what_has_a_type);
}
