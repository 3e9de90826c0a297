/* Large arrays and texts, and the limits. */
#include "support/scripts.h"

#include <stdlib.h>

enum {
    LENGTH = 1000000,
    BYTES = 8 * LENGTH,
    UNTOUCHED = 0x55,
};

/* Interrupts the run as it gets its nth large block, and sees how far that block is then filled. */
typedef struct watcher {
    imp_run *run;
    int blocks_to_go;
    unsigned char *block;
    bool was_filled;
} watcher;

static void *watch(void *data, void *block, size_t size)
{
    watcher *w = data;
    if (size == 0) {
        w->was_filled |= block == w->block && w->block[BYTES / 2] != UNTOUCHED;
        w->block = block == w->block ? NULL : w->block;
        free(block);
        return NULL;
    }
    block = realloc(block, size);
    if (size >= BYTES && --w->blocks_to_go == 0) {
        w->block = memset(block, UNTOUCHED, size);
        imp_run_interrupt(w->run);
    }
    return block;
}

START_TEST(zeroing_and_copying_look_at_the_clock)
{
    const bool is_narrow = _i >= 2 * ENGINE_COUNT;
    watcher w = {.blocks_to_go = 1 + _i / ENGINE_COUNT % 2};
    imp_options *options = imp_options_new(&(imp_allocator){watch, &w});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, (imp_engine)(IMP_ENGINE_JIT + _i % ENGINE_COUNT));
    imp_options_set_metered(options, true);
    w.run = run_of(compiled(is_narrow ? "begin a := array(8000000, byte); b := a end"
                                      : "begin a := array(1000000); b := a end",
                            options));
    ck_assert_int_eq(imp_run_main(w.run, NULL), IMP_RUNTIME_ERROR);
    ck_assert_int_eq(imp_run_error(w.run), IMP_CODE_INTERRUPTED);
    ck_assert(!w.block && !w.was_filled);

    ck_assert_int_eq(imp_run_main(w.run, NULL), IMP_OK);
    const imp_value b = imp_run_get_value(w.run, "b");
    ck_assert(b.length == (is_narrow ? BYTES : LENGTH) && ((char *)b.as.elements)[BYTES - 1] == 0);
    imp_run_free(w.run);
}
END_TEST

START_TEST(a_copy_in_parts_is_whole)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_metered(options, true);
    imp_run *run = run_of(compiled(
        "begin a := array(100001); for i from 0 to 100000 do a[i] := i done; b := a end", options));
    const int64_t *elements;
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    ck_assert(imp_run_get_array(run, "b", &elements, NULL));
    int64_t right = 0;
    while (right <= 100000 && elements[right] == right)
        right++;
    ck_assert_int_eq(right, 100001);
    imp_run_free(run);
}
END_TEST

static bool interrupt_at_once(void *data, const char *bytes, size_t length)
{
    (void)bytes, (void)length;
    watcher *w = data;
    w->blocks_to_go++;
    return imp_run_interrupt(w->run) == IMP_OK;
}

static const char *const printings[] = {
    "begin print(array(1000000)) end",
    "begin print(array(1000000, real32)) end",
    "begin print(array(1000000, byte)) end",
};

START_TEST(printing_does_too)
{
    imp_options *options = options_for_engine(_i % ENGINE_COUNT);
    imp_options_set_metered(options, true);
    watcher w = {.run = run_of(compiled(printings[_i / ENGINE_COUNT], options))};
    imp_run_set_output(w.run, (imp_writer){interrupt_at_once, &w});
    ck_assert_int_eq(imp_run_main(w.run, NULL), IMP_RUNTIME_ERROR);
    ck_assert_int_eq(w.blocks_to_go, 1);
    imp_run_free(w.run);
}
END_TEST

START_TEST(the_arrays_that_main_leaves_count_against_no_later_call)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_max_memory(options, 8000);
    imp_program *program = compiled("func f(n) a := array(n); return len(a) endfunc "
                                    "begin kept := array(1000); kept[999] := 7 end",
                                    options);
    const imp_function *f = imp_program_function(program, "f");
    imp_run *run = run_of(program);
    for (int round = 0; round < 2; round++) {
        ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
        ck_assert_int_eq(
            imp_run_call(run, f, (imp_argument[]){imp_argument_integer(1000)}, 1, NULL, NULL),
            IMP_OK);
        imp_run_call(run, f, (imp_argument[]){imp_argument_integer(1001)}, 1, NULL, NULL);
        ck_assert_int_eq(imp_run_error(run), IMP_CODE_MEMORY_LIMIT);
        const int64_t *kept;
        ck_assert(imp_run_get_array(run, "kept", &kept, NULL));
        ck_assert_int_eq(kept[999], 7);
    }
    imp_run_free(run);
}
END_TEST

/* A short array is made with no look at the clock. */
static void *interrupt_at_each_block(void *run, void *block, size_t size)
{
    if (size == 0) {
        free(block);
        return NULL;
    }
    imp_run_interrupt(*(imp_run **)run);
    return realloc(block, size);
}

static const char *const text_works[] = {"find(t, \"b\") > 0", "find(t, u) > 0", "t = u", "t < u"};

START_TEST(so_does_going_over_a_long_text_which_is_no_step)
{
    char text[100];
    snprintf(text, sizeof text, "func f(t: text, u: text): bool a := array(99); return %s endfunc",
             text_works[_i / ENGINE_COUNT]);
    imp_run *watched = NULL;
    imp_options *options = imp_options_new(&(imp_allocator){interrupt_at_each_block, &watched});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, (imp_engine)(IMP_ENGINE_JIT + _i % ENGINE_COUNT));
    imp_options_set_max_steps(options, 0);
    script s = script_of(text, options);
    char *letters = repeated("", "a", LENGTH, "");
    imp_value texts[] = {imp_value_text(letters, LENGTH), imp_value_text(letters, LENGTH - 1)};
    assert_call(&s, "f", texts, "bool false");

    watched = s.run;
    texts[1].length = LENGTH;
    assert_call(&s, "f", texts, "1:* interrupted");
    assert_call(&s, "f", (imp_value[]){TEXT("aa"), TEXT("a")}, "bool false");
    watched = NULL;
    free(letters);
    script_free(&s);
}
END_TEST

static const char *const slow_works[] = {"x := x % x + x;", "n := find(t, t) + n;"};

START_TEST(a_loop_of_slow_operations_looks_at_it_more_often)
{
    char *text = repeated("func f(x: real, t: text, n) while true do a := array(1);",
                          slow_works[_i], 200, " done endfunc");
    imp_run *watched = NULL;
    imp_options *options = imp_options_new(&(imp_allocator){interrupt_at_each_block, &watched});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, IMP_ENGINE_INTERPRETER);
    imp_options_set_max_steps(options, 500);
    script s = script_of(text, options);
    const imp_value arguments[] = {REAL(1), TEXT("a"), INT(0)};
    assert_call(&s, "f", arguments, "* step-limit");
    watched = s.run;
    assert_call(&s, "f", arguments, "* interrupted");
    ck_assert_uint_gt(imp_run_steps(s.run), 0);
    ck_assert_uint_lt(imp_run_steps(s.run), 500);
    watched = NULL;
    script_free(&s);
    free(text);
}
END_TEST

static const char *const element_types[] = {"byte", "int16", "int32", "real32", "real"};
static const int64_t element_sizes[] = {1, 2, 4, 4, 8};

START_TEST(the_memory_limit_counts_true_sizes)
{
    for (int i = 0; i < COUNT_OF(element_types); i++) {
        char text[200];
        snprintf(
            text, sizeof text,
            "func f(n, host: %s[]) a := array(n, %s); b := a; return min(len(a), len(b)) endfunc",
            element_types[i], element_types[i]);
        imp_options *options = options_for_engine(_i);
        imp_options_set_max_memory(options, (uint64_t)(element_sizes[i] * 2 * 101));
        script s = script_of(text, options);
        const imp_type type =
            imp_variable_type(imp_function_parameter_at(imp_program_function(s.program, "f"), 1));
        const imp_value lent = imp_value_array(type, (int64_t[500]){0}, 500);
        assert_call(&s, "f", (imp_value[]){INT(102), lent}, "* memory-limit");
        assert_call(&s, "f", (imp_value[]){INT(INT64_MAX / element_sizes[i]), lent},
                    "* memory-limit");
        assert_call(&s, "f", (imp_value[]){INT(101), lent}, "int 101");
        script_free(&s);
    }
}
END_TEST

START_TEST(it_counts_the_arrays_of_the_state_in_every_execution)
{
    script s = script_of("var kept := array(301, int16) var list := [1, 2] var n := 0 "
                         "func f(size) n := n + 1; return len(array(size, byte)) endfunc "
                         "begin own := array(100, byte) end",
                         options_for_engine(_i));
    imp_run_set_max_memory(s.run, 617);
    assert_call(&s, "f", (imp_value[]){INT(0)}, "* memory-limit");
    assert_value(imp_run_get_value(s.run, "kept"), "nothing");
    assert_set(&s, "n", imp_value_int(1), "misuse: *memory limit");
    for (int round = 0; round < 2; round++) {
        imp_run_set_max_memory(s.run, 718);
        ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
        assert_call(&s, "f", (imp_value[]){INT(100)}, "int 100");
        assert_call(&s, "f", (imp_value[]){INT(101)}, "* memory-limit");
        imp_run_set_max_memory(s.run, 617);
        assert_call(&s, "f", (imp_value[]){INT(0)}, "* memory-limit");
    }
    assert_value(imp_run_get_value(s.run, "n"), "int 4");
    script_free(&s);
}
END_TEST

START_TEST(state_that_no_machine_could_hold_is_refused)
{
    assert_refused("var a := array(1 << 59, byte) var b := array(1 << 58, int16)",
                   options_for_engine(_i), "1:35 memory-limit");
    script s = script_of("var a := array(1 << 50, real) func f(n) a[n] := 1 endfunc",
                         options_for_engine(_i));
    assert_call(&s, "f", (imp_value[]){INT(0)}, "* memory-limit");
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, so_does_going_over_a_long_text_which_is_no_step, 0,
                        COUNT_OF(text_works) * ENGINE_COUNT);
    tcase_add_loop_test(tests, a_loop_of_slow_operations_looks_at_it_more_often, 0,
                        COUNT_OF(slow_works));
    tcase_add_loop_test(tests, the_memory_limit_counts_true_sizes, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, it_counts_the_arrays_of_the_state_in_every_execution, 0,
                        ENGINE_COUNT);
    tcase_add_loop_test(tests, state_that_no_machine_could_hold_is_refused, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, zeroing_and_copying_look_at_the_clock, 0, 4 * ENGINE_COUNT);
    tcase_add_loop_test(tests, a_copy_in_parts_is_whole, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, printing_does_too, 0, COUNT_OF(printings) * ENGINE_COUNT);
    tcase_add_loop_test(tests, the_arrays_that_main_leaves_count_against_no_later_call, 0,
                        ENGINE_COUNT);
}
