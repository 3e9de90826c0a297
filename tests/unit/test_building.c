/* A host builds a value of any type, as an argument or as the result of an extern. */
#include "support/scripts.h"
#include "support/stack.h"

#include <stdlib.h>

static const char identities[] =
    "record P(x: int16, y: real32) record Q(name: text, p: P, flags: bool[], m: int[][int])\n"
    "func q(v: Q): Q return v endfunc func p(v: P): P return v endfunc\n"
    "func m(v: real[text]): real[text] return v endfunc\n"
    "func grow(v: byte[]): byte[] push(v, 9); return v endfunc\n"
    "func words(v: text[]): text[] push(v, v[0] + \"!\"); return v endfunc";

START_TEST(a_list_becomes_what_is_wanted)
{
    script s = script_of(identities, options_for_engine(_i));
    int64_t numbers[] = {1, 2};
    const imp_value nothing = imp_value_list(NULL, 0);
    const imp_value q = LIST(TEXT("a\0b"), LIST(INT(-3), INT(2)), LIST(BOOL(true)),
                             LIST(INT(7), ARRAY(INT, numbers), INT(8), nothing));
    assert_call(&s, "q", &q, "record Q(\"a\\0b\", P(-3, 2.0), [true], {7: [1, 2], 8: []})");
    assert_call(&s, "m", VALUES(LIST(TEXT("b"), INT(1), TEXT(""), REAL(2), TEXT("b"), INT(3))),
                "map {\"b\": 3.0, \"\": 2.0}");
    assert_call(&s, "m", &nothing, "map {}");
    assert_call(&s, "grow", VALUES(LIST(INT(255))), "byte[] [255, 9]");
    assert_call(&s, "grow", &nothing, "byte[] [9]");

    /* What the script has given is copied too, whole or in part. */
    imp_value words = result_of(&s, "words", VALUES(LIST(TEXT("w"))));
    words = result_of(&s, "words", &words);
    assert_value(words, "array [\"w\", \"w!\", \"w!\"]");
    assert_call(&s, "words", VALUES(LIST(imp_value_at(words, 2))), "array [\"w!\", \"w!!\"]");
    assert_call(&s, "p", VALUES(imp_value_field(result_of(&s, "q", &q), "p")), "record P(-3, 2.0)");
    script_free(&s);
}
END_TEST

START_TEST(one_that_does_not_fit_is_refused_with_its_place)
{
    script s = script_of(identities, options_for_engine(1));
    const imp_value nothing = imp_value_list(NULL, 0);
    const imp_value p = LIST(INT(1), INT(2));
    uint8_t bytes[1] = {0};
    const struct {
        const char *function;
        imp_value argument;
        const char *expected;
    } misfits[] = {
        {"p", LIST(INT(1)),
         "misuse: argument 1 of 'p', 'v', must be a record 'P', not a list of 1"},
        {"p", LIST(INT(40000), INT(0)), "misuse: *an int16 for the field 'x' of P, not 40000"},
        {"p", LIST(REAL(1), INT(0)), "misuse: *for the field 'x' of P, not a real"},
        {"p", LIST(p, INT(0)), "misuse: *not a list"},
        {"p", imp_value_list(NULL, 2), "misuse: *a list of 2 items at NULL"},
        {"p", INT(1), "misuse: *must be a record 'P', not an integer"},
        {"p", {.type = IMP_TYPE_RECORD}, "misuse: *must be a record 'P'"},
        {"q", LIST(TEXT("a"), p, LIST(BOOL(true), INT(1)), nothing),
         "misuse: *a bool at index 1 of bool[], not an integer"},
        {"q", LIST(imp_value_text(NULL, 2), p, nothing, nothing), "misuse: *2 bytes at NULL"},
        {"m", LIST(TEXT("a")), "misuse: *last key has no value"},
        {"m", LIST(TEXT("a"), INT(1), INT(2), INT(3)), "misuse: *not an integer, as the key"},
        {"m", LIST(imp_value_text(NULL, 1), INT(1)), "misuse: *as the key"},
        {"m", {.type = IMP_TYPE_ARRAY}, "misuse: *must be a map from text to real"},
        {"grow", LIST(INT(256)), "misuse: *a byte at index 0 of byte[], not 256"},
        {"grow", ARRAY(BYTE, bytes),
         "misuse: *is the host's memory, but the program may resize it"},
        {"words", LIST((imp_value){0}), "misuse: *not nothing"},
    };
    for (int i = 0; i < COUNT_OF(misfits); i++)
        assert_call(&s, misfits[i].function, &misfits[i].argument, misfits[i].expected);
    assert_call(&s, "q", VALUES(result_of(&s, "p", &p)), "misuse: *not a record 'P'");

    int64_t result;
    const imp_argument array = imp_argument_array(&result, 1);
    script ints = script_of("func f(a[]) push(a, 1) endfunc", options_for_engine(1));
    ck_assert_int_eq(
        imp_run_call(ints.run, imp_program_function(ints.program, "f"), &array, 1, NULL, &result),
        IMP_MISUSE);
    script_free(&ints);
    script_free(&s);
}
END_TEST

START_TEST(a_program_with_only_numbers_takes_a_list_too)
{
    script s = script_of("func f(a: real[], n) return int(a[n]) endfunc begin own := [1] end",
                         options_for_engine(_i));
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
    imp_run_set_max_memory(s.run, 100);
    for (int round = 0; round < 20; round++) {
        assert_call(&s, "f", VALUES(LIST(INT(1), REAL(2)), INT(1)), "int 2");
        assert_call(&s, "f", VALUES(LIST(INT(1)), INT(1)), "1:* out-of-bounds");
    }
    assert_value(imp_run_get_value(s.run, "own"), "int[] [1]");
    script_free(&s);
}
END_TEST

/* Returns the value in `data` from memory that it then spoils. */
static bool give_early(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)result;
    char *text = strdup("first");
    bool succeeded = imp_run_return(run, LIST(imp_value_text(text, 5), imp_value_list(NULL, 0)));
    if (arguments[0].as.boolean)
        succeeded = imp_run_return(run, *(const imp_value *)data);
    memset(text, '?', 5);
    free(text);
    return succeeded;
}

static bool give_data(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)run, (void)arguments;
    if (data)
        *result = *(const imp_value *)data;
    return true;
}

START_TEST(an_extern_returns_any_type)
{
    char letters[] = "abc";
    imp_value given = imp_value_text(letters, 3);
    imp_options *options = options_for_engine(_i);
    bind_signature(options, "letters(): text", give_data, &given);
    bind_signature(options, "early(bool): R", give_early, &given);
    bind_signature(options, "same_text(text): text", give_back, NULL);
    bind_signature(options, "same_record(const R): R", give_back, NULL);
    bind_signature(options, "same_point(const P): P", give_back, NULL);
    bind_signature(options, "same_map(const R[text]): R[text]", give_back, NULL);
    bind_signature(options, "same_bytes(const byte[]): byte[]", give_back, NULL);
    bind_signature(options, "no_text(): text", give_data, NULL);
    bind_signature(options, "no_map(): int[int]", give_data, NULL);
    bind_signature(options, "no_record(): R", give_data, NULL);
    script s = script_of(
        "record R(name: text, a[]) record P(x, y, z) var kept: text\n"
        "func keep() kept := letters() endfunc func r(twice: bool): R return early(twice) endfunc\n"
        "func all(t: text): text var m: R[text]; m[t] := same_record(R(same_text(t + t), [1]));\n"
        "  p := P(1, 2, len(t)); p := same_point(P(p.z, p.x, p.y)); p := same_point(p);\n"
        "  return text(same_map(m)) + text(p) + text(same_bytes(array(1, byte))) + no_text() +\n"
        "    text(no_map()) endfunc\n"
        "func none() no_record() endfunc",
        options);
    assert_call(&s, "keep", NULL, "nothing");
    letters[0] = '?';
    assert_value(imp_run_get_value(s.run, "kept"), "text abc");
    assert_call(&s, "all", VALUES(TEXT("xyz")),
                "text {\"xyz\": R(\"xyzxyz\", [1])}P(3, 1, 2)[0]{}");
    assert_call(&s, "none", NULL,
                "7:13 host-failed: *'no_record' must be a record 'R', not nothing");

    assert_call(&s, "r", VALUES(BOOL(false)), "record R(\"first\", [])");
    assert_call(&s, "r", VALUES(BOOL(true)), "2:* host-failed: *'early' must be a record 'R'");
    given = LIST(TEXT("second"), LIST(INT(2)));
    assert_call(&s, "r", VALUES(BOOL(true)), "record R(\"second\", [2])");
    assert_call(&s, "keep", NULL, "2:* host-failed: *'letters' must be a text, not a list");
    ck_assert(!imp_run_return(s.run, given));
    assert_value(imp_run_get_value(s.run, "kept"), "text abc");
    script_free(&s);
}
END_TEST

START_TEST(an_extern_with_no_result_cannot_return_one)
{
    imp_options *options = options_for_engine(1);
    bind_signature(options, "host(bool)", give_early, NULL);
    script s = script_of("func f() host(false) endfunc", options);
    assert_call(&s, "f", NULL, "1:10 host-failed: imp_run_return is for");
    script_free(&s);
}
END_TEST

enum {
    DEPTH = 20000
};

static void *pass_deep_values(void *data)
{
    const script *s = data;
    static imp_value lists[2 * DEPTH]; /* each record, and then its array */
    for (size_t i = 0; i + 1 < 2 * (size_t)DEPTH; i++)
        lists[i] = imp_value_list(&lists[i + 1], 1);
    lists[2 * DEPTH - 1] = imp_value_list(NULL, 0);
    const imp_value first = result_of(s, "same", lists);
    text_buffer shown = {0};
    ck_assert_int_eq(imp_value_render(result_of(s, "same", &first), text_writer(&shown)), IMP_OK);
    ck_assert_uint_eq(shown.length, DEPTH * strlen("T([])"));
    text_free(&shown);

    lists[1] = imp_value_list(lists, 1);
    imp_run_set_max_memory(s->run, 1 << 22);
    assert_call(s, "same", lists, "* memory-limit");
    return NULL;
}

START_TEST(depth_takes_no_stack_and_a_cycle_meets_the_memory_limit)
{
    script s = script_of("record T(children: T[]) func same(t: T): T return t endfunc",
                         options_for_engine(1));
    ck_assert(call_on_stack_of(RUN_STACK, pass_deep_values, &s));
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_list_becomes_what_is_wanted, 0, ENGINE_COUNT);
    tcase_add_test(tests, one_that_does_not_fit_is_refused_with_its_place);
    tcase_add_loop_test(tests, a_program_with_only_numbers_takes_a_list_too, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, an_extern_returns_any_type, 0, ENGINE_COUNT);
    tcase_add_test(tests, an_extern_with_no_result_cannot_return_one);
    tcase_add_test(tests, depth_takes_no_stack_and_a_cycle_meets_the_memory_limit);
}
