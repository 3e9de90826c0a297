/* Large arrays, and the limits. */
#include "support/programs.h"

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
    watcher w = {.blocks_to_go = 1 + _i / ENGINE_COUNT};
    imp_options *options = imp_options_new(&(imp_allocator){watch, &w});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, (imp_engine)(IMP_ENGINE_JIT + _i % ENGINE_COUNT));
    imp_options_set_metered(options, true);
    w.run = run_of(compiled("begin a := array(1000000); b := a end", options));
    ck_assert_int_eq(imp_run_main(w.run, NULL), IMP_RUNTIME_ERROR);
    ck_assert_int_eq(imp_run_error(w.run), IMP_CODE_INTERRUPTED);
    ck_assert(!w.block && !w.was_filled);

    const int64_t *elements;
    size_t length;
    ck_assert_int_eq(imp_run_main(w.run, NULL), IMP_OK);
    ck_assert(imp_run_get_array(w.run, "b", &elements, &length));
    ck_assert(length == LENGTH && elements[LENGTH - 1] == 0);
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

START_TEST(printing_does_too)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_metered(options, true);
    watcher w = {.run = run_of(compiled("begin print(array(1000000)) end", options))};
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

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, zeroing_and_copying_look_at_the_clock, 0, 2 * ENGINE_COUNT);
    tcase_add_loop_test(tests, a_copy_in_parts_is_whole, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, printing_does_too, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, the_arrays_that_main_leaves_count_against_no_later_call, 0,
                        ENGINE_COUNT);
}
