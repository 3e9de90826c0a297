/* An extern's callback calls a function of its own run. */
#include "support/scripts.h"
#include "support/stack.h"

#include <setjmp.h>
#include <stdlib.h>

static script s;
static text_buffer notes;

/* emit(name, n) calls that function and gives its result. It notes an error and gives -1. */
static bool emit(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data;
    char name[16];
    snprintf(name, sizeof name, "%.*s", (int)arguments[0].length, arguments[0].as.text);
    const imp_argument n = imp_argument_integer(arguments[1].as.integer);
    const imp_status status =
        imp_run_call(run, imp_program_function(s.program, name), &n, 1, NULL, &result->as.integer);
    if (status == IMP_OK)
        return true;
    const char *code = status == IMP_MISUSE ? "misuse" : imp_code_name(imp_run_error(run));
    result->as.integer = -1;
    return take_note(&notes, run, VALUES(imp_value_text(code, strlen(code))), NULL);
}

/* Passes its argument to the function that `data` names, twice, and gives the second result. */
static bool relay(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    const imp_function *function = imp_program_function(s.program, data);
    imp_value first;
    return imp_run_call_values(run, function, arguments, 1, s.diagnostics, &first) == IMP_OK &&
           imp_run_call_values(run, function, &first, 1, s.diagnostics, result) == IMP_OK &&
           take_note(&notes, run, arguments, NULL);
}

static imp_options *emitting(int engine)
{
    imp_options *options = options_for_engine(engine);
    bind_signature(options, "emit(text, int): int", emit, NULL);
    return options;
}

static void assert_noted(const char *expected)
{
    ck_assert_str_eq(notes.text ? notes.text : "", expected);
    text_free(&notes);
    notes = (text_buffer){0};
}

START_TEST(the_outer_call_goes_on_with_what_it_had_and_sees_the_vars)
{
    s = script_of(
        "var count := 0 var cells := [0, 0]\n"
        "func sum(n) if n = 0 then return 0 endif; own := [n]; write(n, \" \");\n"
        "  before := count + cells[1]; count := count + 1; cells[1] := count;\n"
        "  return emit(\"sum\", n - 1) + own[0] + 100 * (count + cells[1] - before) endfunc\n"
        "begin a := [7]; r := emit(\"sum\", 2) + a[0] end",
        emitting(_i));
    text_buffer output = {0};
    imp_run_set_output(s.run, text_writer(&output));
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
    assert_call(&s, "sum", VALUES(INT(3)), "int 1206");
    assert_value(imp_run_get_value(s.run, "r"), "int 610");
    ck_assert_str_eq(output.text, "2 1 3 2 1 ");
    assert_noted("");
    text_free(&output);
    script_free(&s);
}
END_TEST

START_TEST(values_of_every_type_pass_through_the_nest)
{
    imp_options *options = emitting(_i);
    bind_signature(options, "relay_text(text): text", relay, "longer");
    bind_signature(options, "relay_record(const R): R", relay, "fuller");
    s = script_of("record R(words: text[]) var name: text var kept: R\n"
                  "func longer(t: text): text name := \"x\" + name; return t + \"!\" endfunc\n"
                  "func fuller(r: R): R push(r.words, relay_text(r.words[0])); return r endfunc\n"
                  "func forget(n) name := \"\"; kept := R([]); return n endfunc\n"
                  "func f(): text name := text(1); t := name + relay_text(name) + name;\n"
                  "  return t + text(relay_record(R([t]))) endfunc\n"
                  "func g(): text name := text(2); kept := R([text(3)]);\n"
                  "  return name + kept.words[0] + text(emit(\"forget\", 4)) + name endfunc",
                  options);
    assert_call(&s, "f", NULL, "text 11!!xx1R([\"11!!xx1\", \"11!!xx1!!\", \"11!!xx1!!\"])");
    assert_noted("1;11!!xx1;11!!xx1;R([\"11!!xx1\"]);");
    assert_call(&s, "g", NULL, "text 234");
    script_free(&s);
}
END_TEST

START_TEST(the_callback_may_go_on_after_an_error_inside)
{
    imp_options *options = emitting(_i);
    bind_signature(options, "relay(int): int", relay, "sink");
    s = script_of(
        "var log: text[]\n"
        "func sink(n) own := [text(n)]; if n = 0 then push(log, own[0]); fail(\"no\") endif;\n"
        "  return sink(n - 1) + len(own) endfunc\n"
        "func depth(n) if n = 0 then return 0 endif; return depth(n - 1) + 1 endfunc\n"
        "func f(n) own := [text(n)]; sum := 0;\n"
        "  for i from 1 to 3 do sum := sum + emit(\"sink\", n) + depth(n) done;\n"
        "  return sum + int(own[0]) + len(log) endfunc\n"
        "func gives_up() return relay(1) endfunc",
        options);
    imp_run_set_max_memory(s.run, 2000000);
    for (int round = 0; round < 4; round++) {
        assert_call(&s, "f", VALUES(INT(2000)), "int 8000");
        assert_noted("failed;failed;failed;");
        ck_assert_int_eq(imp_run_error(s.run), IMP_CODE_NONE);
        assert_set(&s, "log", imp_value_list(NULL, 0), "");
    }
    assert_call(&s, "gives_up", NULL,
                "2:* failed: no | 3:10 called from here\n8:24 host-failed: the host's function "
                "'relay' failed");
    script_free(&s);
}
END_TEST

static bool interrupt(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)arguments, (void)result;
    return imp_run_interrupt(run) == IMP_OK;
}

START_TEST(limits_count_across_the_nest)
{
    imp_options *options = emitting(_i);
    imp_options_set_metered(options, true);
    bind_signature(options, "interrupt()", interrupt, NULL);
    s = script_of(
        "func spin(n) k := 0; while k < n do k := k + 1 done; return k endfunc\n"
        "func steps(n) return emit(\"spin\", n) + emit(\"spin\", n) endfunc\n"
        "func hold(n) a := array(100); if n > 0 then n := emit(\"hold\", n - 1) endif;\n"
        "  return n + a[n + 1] endfunc\n"
        "func down(n) if n > 0 then return 1 * down(n - 1) endif; return 0 endfunc\n"
        "func deep(n, more) if n > 0 then return deep(n - 1, more) endif;\n"
        "  return emit(\"down\", more) endfunc\n"
        "func stop(n) interrupt(); return n endfunc func stops() emit(\"stop\", 0) endfunc",
        options);
    assert_call(&s, "deep", VALUES(INT(60000), INT(39990)), "int 0");
    assert_call(&s, "deep", VALUES(INT(60000), INT(40010)), "int -1");
    assert_noted("call-depth;");
    assert_call(&s, "stops", NULL, "8:* interrupted");
    assert_noted("interrupted;");

    imp_run_set_max_memory(s.run, 2000);
    assert_call(&s, "hold", VALUES(INT(1)), "int 0");
    assert_call(&s, "hold", VALUES(INT(2)), "int -1");
    assert_noted("memory-limit;");

    assert_call(&s, "steps", VALUES(INT(100)), "int 200");
    const uint64_t steps = imp_run_steps(s.run);
    ck_assert_uint_ge(steps, 200);
    imp_run_set_max_steps(s.run, steps);
    assert_call(&s, "steps", VALUES(INT(100)), "int 200");
    assert_call(&s, "steps", VALUES(INT(101)), "1:* step-limit");
    assert_noted("step-limit;");

    imp_run_set_max_steps(s.run, UINT64_MAX);
    imp_run_set_timeout(s.run, 0.01);
    assert_call(&s, "steps", VALUES(INT(INT64_MAX)), "* time-limit");
    text_free(&notes);
    script_free(&s);
}
END_TEST

/* Notes whether it could replace `items`. */
static bool replace(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)arguments, (void)result;
    const imp_status status = imp_run_set_value(run, "items", LIST(INT(1), INT(2)), NULL);
    return take_note(&notes, run, VALUES(BOOL(status == IMP_OK)), NULL);
}

static bool replace_in_print(void *data, imp_run *run, int64_t value)
{
    (void)value;
    return replace(data, run, NULL, NULL) &&
           emit(data, run, VALUES(TEXT("set"), INT(0)), VALUES({0}));
}

START_TEST(a_call_that_would_leave_a_reference_dangling_is_refused)
{
    imp_options *options = emitting(_i);
    bind_signature(options, "replace()", replace, NULL);
    bind_signature(options, "relay(int[]): int[]", relay, "add_to");
    s = script_of(
        "record W(a[], b[]) var items := [1, 2] var w := W([1], [1])\n"
        "func add(n) for i from 1 to 50 do push(items, n) done; return 0 endfunc\n"
        "func set(n) items[0] := n; return 0 endfunc func add_b(n) push(w.b, n); return 0 endfunc\n"
        "func add_to(a[]): int[] add(1); return a endfunc\n"
        "func via(n) return emit(\"add\", n) endfunc\n"
        "func loops() sum := 0; for x in items do\n"
        "  emit(\"add\", 0); emit(\"via\", 0); emit(\"set\", 5); replace(); sum := sum + x done;\n"
        "  return sum endfunc\n"
        "func takes(a[]) emit(\"add\", 0); return a[0] endfunc func passes() return takes(items) "
        "endfunc\n"
        "func lends() relay(items) endfunc\n"
        "func apart() for x in w.a do emit(\"add_b\", x) done; return len(w.b) endfunc\n"
        "func counts() i := 0; while i < len(items) do\n"
        "  if i = 1 then emit(\"add\", 0) elif i = 9 then replace() endif; i := i + 1 + 0 * "
        "len(items) done;\n"
        "  return i + items[1] endfunc\n"
        "func stores() items[1] := emit(\"add\", 0) + 8; return items[1] endfunc\n"
        "func prints() print(1) endfunc",
        options);
    assert_call(&s, "loops", NULL, "int 7");
    assert_noted("misuse;misuse;false;misuse;misuse;false;");
    assert_call(&s, "passes", NULL, "int 5");
    assert_noted("misuse;");
    assert_call(&s, "lends", NULL,
                "10:14 misuse: 'add_to' cannot be called now: *'items'* | let the script\n"
                "10:14 host-failed");
    assert_call(&s, "apart", NULL, "int 2");
    assert_call(&s, "counts", NULL, "int 12");
    assert_call(&s, "stores", NULL, "int 8");
    assert_noted("true;");
    imp_run_on_print(s.run, replace_in_print, NULL);
    assert_call(&s, "prints", NULL, "nothing");
    assert_noted("false;misuse;");
    script_free(&s);
}
END_TEST

static bool emit_within(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)arguments;
    return emit(data, run, VALUES(TEXT("add"), INT(0)), result);
}

/* The callback may be going through any of them. */
START_TEST(the_parts_of_an_externs_arguments_are_in_use_too)
{
    imp_options *options = options_for_engine(_i);
    bind_signature(options, "one(const W)", emit_within, NULL);
    bind_signature(options, "many(const W[])", emit_within, NULL);
    s = script_of("record W(a[]) var w := W([1]) var all := [W([1])] var other := W([])\n"
                  "func add(n) push(w.a, n); push(all[0].a, n); return 0 endfunc\n"
                  "func pass(v: W) one(v) endfunc\n"
                  "func f() one(w); many(all); pass(w); own := w; one(own); one(other);\n"
                  "  return len(w.a) endfunc",
                  options);
    assert_call(&s, "f", NULL, "int 3");
    assert_noted("misuse;misuse;misuse;");
    script_free(&s);
}
END_TEST

START_TEST(an_index_is_checked_against_what_the_inner_call_has_left)
{
    s = script_of(
        "var items: int[] var word: text var table: int[int]\n"
        "func shrink(n) items := array(n); word := text(n); clear(table); return 0 endfunc\n"
        "func fill() items := array(100); word := fixed(0, 20); table[1] := 1 endfunc\n"
        "func a() fill(); sum := 0; for i from 0 to len(items) - 1 do\n"
        "  sum := sum + items[i]; if i = 50 then emit(\"shrink\", 2) endif done endfunc\n"
        "func b() fill(); for i from 0 to len(word) - 1 do\n"
        "  k := word[i]; if i = 9 then emit(\"shrink\", 2) endif done endfunc\n"
        "func c() fill(); items[50] := emit(\"shrink\", 2) endfunc\n"
        "func d() fill(); return items[50 + emit(\"shrink\", 2)] endfunc\n"
        "func e() fill(); return table[1] + emit(\"shrink\", 2) + table[1] endfunc",
        emitting(_i));
    assert_call(&s, "a", NULL, "5:* out-of-bounds");
    assert_call(&s, "b", NULL, "7:* out-of-bounds");
    assert_call(&s, "c", NULL, "8:* out-of-bounds");
    assert_call(&s, "d", NULL, "9:* out-of-bounds");
    assert_call(&s, "e", NULL, "10:* missing-key");
    assert_noted("");
    script_free(&s);
}
END_TEST

static bool misbehave(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)arguments;
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_MISUSE);
    ck_assert_int_eq(imp_run_reset(run), IMP_MISUSE);
    ck_assert_int_eq(imp_run_call(run, NULL, NULL, 0, NULL, NULL), IMP_MISUSE);
    assert_call(&s, "wide", (imp_value[9]){TEXT("a")}, "misuse: argument 1 of 'wide'");
    ck_assert_int_eq(
        imp_run_call(run, imp_program_function(s.program, "word"), NULL, 0, NULL, NULL),
        IMP_MISUSE);
    const imp_argument nine[9] = {{.value = 1}, [8] = {.value = 2}};
    ck_assert_int_eq(imp_run_call(run, imp_program_function(s.program, "wide"), nine, 9, NULL,
                                  &result->as.integer),
                     IMP_OK);
    ck_assert_int_eq(result->as.integer, 3);
    imp_run_fail(run, "enough");
    assert_call(&s, "word", NULL, "*host-failed: enough");
    return true;
}

START_TEST(misuse_inside_is_refused_as_it_is_outside)
{
    imp_options *options = options_for_engine(_i);
    bind_signature(options, "host(): int", misbehave, NULL);
    s = script_of("func wide(a, b, c, d, e, f, g, h, i) return a + i endfunc\n"
                  "func word(): text return \"a\" endfunc func f() return host() endfunc begin end",
                  options);
    assert_call(&s, "f", NULL, "2:54 host-failed: enough");
    script_free(&s);
}
END_TEST

static void *recurse_without_end(void *data)
{
    (void)data;
    for (int round = 0; round < 2; round++) {
        ck_assert_int_gt(result_of(&s, "climb", VALUES(INT(0))).as.integer, 20);
        assert_noted("call-depth;");
    }
    return NULL;
}

START_TEST(a_recursion_through_the_host_ends_before_the_stack_does)
{
    s = script_of(
        "func climb(n) own := text(n); return max(emit(\"climb\", n + 1), int(own)) endfunc",
        emitting(_i));
    ck_assert(call_on_stack_of(RUN_STACK, recurse_without_end, NULL));
    script_free(&s);
}
END_TEST

static jmp_buf escape;

static bool leave(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)run, (void)arguments, (void)result;
    longjmp(escape, 1);
}

static void *count_blocks(void *data, void *block, size_t size)
{
    *(long *)data += (block == NULL) - (size == 0);
    if (size > 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

START_TEST(a_jump_out_of_the_nest_leaks_nothing)
{
    static long live;
    imp_options *options = imp_options_new(&(imp_allocator){count_blocks, &live});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, _i ? IMP_ENGINE_JIT : IMP_ENGINE_INTERPRETER);
    bind_signature(options, "emit(text, int): int", emit, NULL);
    bind_signature(options, "leave()", leave, NULL);
    s = script_of("func f(n) own := [text(n)]; if n = 0 then leave() endif;\n"
                  "  return emit(\"f\", n - 1) + len(own) endfunc",
                  options);
    if (setjmp(escape) == 0)
        assert_call(&s, "f", VALUES(INT(3)), "it does not return");
    script_free(&s);
    ck_assert_int_eq(live, 0);
}
END_TEST

void test_suite(TCase *tests)
{
    const TTest *const in_every_engine[] = {
        the_outer_call_goes_on_with_what_it_had_and_sees_the_vars,
        values_of_every_type_pass_through_the_nest,
        the_callback_may_go_on_after_an_error_inside,
        limits_count_across_the_nest,
        a_call_that_would_leave_a_reference_dangling_is_refused,
        the_parts_of_an_externs_arguments_are_in_use_too,
        an_index_is_checked_against_what_the_inner_call_has_left,
        misuse_inside_is_refused_as_it_is_outside,
        a_recursion_through_the_host_ends_before_the_stack_does,
    };
    for (int i = 0; i < COUNT_OF(in_every_engine); i++)
        tcase_add_loop_test(tests, in_every_engine[i], 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_jump_out_of_the_nest_leaks_nothing, 0, 2);
}
