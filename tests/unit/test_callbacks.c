/* Callbacks that recurse, free their run, or never return. */
#include "support/programs.h"
#include "support/stack.h"

#include <setjmp.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <ucontext.h>

/* `through` reaches the host from `depth` calls down, and so perhaps from one of libimp's stacks.
 */
static const char text[] =
    "extern func host(n) "
    "func down(depth, n) own := [depth]; if depth = 0 then return host(n) endif;"
    "  return down(depth - 1, n) + own[0] - depth endfunc "
    "func through(depth, n) return down(depth, n) + 1 endfunc "
    "begin result := through(3000, 0); print(result) end";

enum {
    DEEP = 3000,
    MEBIBYTE = 1024 * 1024,
};

typedef struct scene {
    imp_program *program;
    atomic_long live_blocks;
    int64_t depth;      /* for the next level of a recursion */
    int64_t each_depth; /* for those after it */
    int64_t levels;
    imp_code innermost_error;
    imp_status status;
    imp_run *run;
    jmp_buf landing;
    ucontext_t contexts[2];
} scene;

static void *count_blocks(void *data, void *block, size_t size)
{
    scene *s = data;
    s->live_blocks += (block == NULL) - (size == 0);
    if (size > 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

static void set_up(scene *s, int engine, imp_extern_callback callback)
{
    imp_options *options = imp_options_new(&(imp_allocator){count_blocks, s});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, (imp_engine)(IMP_ENGINE_JIT + engine));
    imp_options_set_tier_threshold(options, 1);
    imp_options_bind(options, "host", 1, callback, s);
    s->program = compiled(text, options);
}

static void assert_nothing_is_left(scene *s)
{
    imp_program_free(s->program);
    ck_assert_int_eq(s->live_blocks, 0);
}

static imp_status call(const scene *s, imp_run *run, int64_t depth, int64_t n, int64_t *result)
{
    const imp_argument arguments[] = {imp_argument_integer(depth), imp_argument_integer(n)};
    return imp_run_call(run, imp_program_function(s->program, "through"), arguments, 2, NULL,
                        result);
}

/* As a spreadsheet's cell that refers to another. It ends where n reaches 0. */
static bool recurse(void *data, imp_run *outer, const int64_t *arguments, int64_t *result)
{
    (void)outer;
    scene *s = data;
    if (arguments[0] == 0)
        return true;
    const int64_t depth = s->depth;
    s->depth = s->each_depth;
    s->levels++;
    imp_run *run = imp_run_new(s->program);
    const imp_status status = call(s, run, depth, arguments[0] - 1, result);
    if (s->innermost_error == IMP_CODE_NONE)
        s->innermost_error = imp_run_error(run);
    imp_run_free(run);
    return status == IMP_OK;
}

static void *recurse_for_ever(void *data)
{
    int64_t result;
    ((scene *)data)->status =
        recurse(data, NULL, (int64_t[]){-1}, &result) ? IMP_OK : IMP_RUNTIME_ERROR;
    return NULL;
}

START_TEST(an_endless_recursion_through_the_host_is_refused)
{
    static const struct {
        size_t stack; /* 0 for the main thread's */
        int64_t first_depth;
    } cases[] = {{0, 0}, {MEBIBYTE / 4, 0}, {0, DEEP}, {MEBIBYTE / 4, DEEP}};
    scene s = {.depth = cases[_i / ENGINE_COUNT].first_depth};
    set_up(&s, _i % ENGINE_COUNT, recurse);
    if (cases[_i / ENGINE_COUNT].stack == 0)
        recurse_for_ever(&s);
    else
        ck_assert(call_on_stack_of(cases[_i / ENGINE_COUNT].stack, recurse_for_ever, &s));
    ck_assert_int_eq(s.status, IMP_RUNTIME_ERROR);
    ck_assert_int_eq(s.innermost_error, IMP_CODE_CALL_DEPTH);
    ck_assert_int_gt(s.levels, 50);
    assert_nothing_is_left(&s);
}
END_TEST

START_TEST(it_is_refused_where_each_level_moves_to_a_new_stack)
{
    scene s = {.each_depth = 90000};
    imp_options *options = options_for_engine(0);
    imp_options_bind(options, "host", 1, recurse, &s);
    s.program = compiled("extern func host(n) func through(depth, n) if depth = 0 then return "
                         "host(n) endif; return through(depth - 1, n) / n endfunc",
                         options);
    recurse_for_ever(&s);
    ck_assert_int_eq(s.innermost_error, IMP_CODE_CALL_DEPTH);
    imp_program_free(s.program);
}
END_TEST

static bool recurse_with_large_frame(void *data, imp_run *run, const int64_t *arguments,
                                     int64_t *result)
{
    volatile char buffer[150 * 1024];
    for (size_t i = 0; i < sizeof buffer; i += 512)
        buffer[i] = 1;
    return recurse(data, run, arguments, result) && buffer[0];
}

static bool compile_and_recurse(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    volatile char buffer[64 * 1024];
    buffer[0] = 1;
    imp_program_free(
        compiled("begin for i from 1 to n do print(i * i) done end", options_for_engine(0)));
    return recurse(data, run, arguments, result) && buffer[0];
}

START_TEST(it_is_refused_whatever_a_level_takes)
{
    scene s = {.depth = _i == 1 ? DEEP : 0};
    set_up(&s, 0, _i == 2 ? compile_and_recurse : recurse_with_large_frame);
    ck_assert(call_on_stack_of((size_t)2 * MEBIBYTE, recurse_for_ever, &s));
    ck_assert_int_eq(s.innermost_error, IMP_CODE_CALL_DEPTH);
    assert_nothing_is_left(&s);
}
END_TEST

START_TEST(a_long_recursion_through_the_host_succeeds)
{
    scene s = {.depth = _i < ENGINE_COUNT ? 0 : DEEP};
    set_up(&s, _i % ENGINE_COUNT, recurse);
    int64_t result = 0;
    ck_assert(recurse(&s, NULL, (int64_t[]){1000}, &result));
    ck_assert_int_eq(result, 1000);
    assert_nothing_is_left(&s);
}
END_TEST

static bool free_everything(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)arguments;
    scene *s = data;
    imp_run_free(run);
    imp_program_free(s->program);
    s->program = NULL;
    *result = 41;
    return s->status == IMP_OK || imp_run_fail(run, "gone");
}

START_TEST(a_callback_may_free_its_run)
{
    const bool fails = _i / ENGINE_COUNT % 2;
    scene s = {.status = fails ? IMP_RUNTIME_ERROR : IMP_OK};
    set_up(&s, _i % ENGINE_COUNT, free_everything);
    int64_t result = -1;
    ck_assert_int_eq(call(&s, imp_run_new(s.program), _i < 2 * ENGINE_COUNT ? 0 : DEEP, 0, &result),
                     s.status);
    ck_assert_int_eq(result, fails ? 0 : 42);
    assert_nothing_is_left(&s);
}
END_TEST

static bool free_while_writing(void *data, const char *bytes, size_t length)
{
    scene *s = data;
    imp_run_free(s->run);
    s->levels += length == 2 && bytes[0] == '1';
    return true;
}

START_TEST(so_may_a_writer)
{
    scene s = {0};
    set_up(&s, _i, recurse);
    s.run = imp_run_new(s.program);
    imp_run_set_output(s.run, (imp_writer){free_while_writing, &s});
    ck_assert_int_eq(imp_run_main(s.run, NULL), IMP_OK);
    ck_assert_int_eq(s.levels, 1);
    assert_nothing_is_left(&s);
}
END_TEST

static bool free_from_an_inner_run(void *data, imp_run *run, const int64_t *arguments,
                                   int64_t *result)
{
    scene *s = data;
    if (run == s->run) {
        imp_run *inner = imp_run_new(s->program);
        const imp_status status = call(s, inner, arguments[0], 0, result);
        imp_run_free(inner);
        return status == IMP_OK;
    }
    imp_run_free(s->run);
    return true;
}

START_TEST(so_may_the_callback_of_a_run_inside_it)
{
    scene s = {0};
    set_up(&s, _i % ENGINE_COUNT, free_from_an_inner_run);
    s.run = imp_run_new(s.program);
    int64_t result = 0;
    const int depths = _i / ENGINE_COUNT;
    ck_assert_int_eq(call(&s, s.run, depths & 1 ? DEEP : 0, depths & 2 ? DEEP : 0, &result),
                     IMP_OK);
    ck_assert_int_eq(result, 2);
    assert_nothing_is_left(&s);
}
END_TEST

static bool jump_out(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)run, (void)arguments;
    *result = 0;
    longjmp(((scene *)data)->landing, 1);
}

static void *free_run(void *run)
{
    imp_run_free(run);
    return NULL;
}

/* Far below where the callback was, with the dead frames above still as they were. */
__attribute__((noinline)) static void free_from_far_down(imp_run *run)
{
    volatile char untouched[64 * 1024];
    untouched[0] = 0;
    imp_run_free(run);
    (void)untouched[0];
}

__attribute__((noinline)) static imp_status call_from_far_down(const scene *s)
{
    volatile char untouched[16 * 1024];
    untouched[0] = 0;
    const imp_status status = call(s, s->run, 0, 0, NULL);
    (void)untouched[0];
    return status;
}

START_TEST(a_run_that_a_callback_has_jumped_out_of_can_be_freed)
{
    static scene s;
    set_up(&s, _i % ENGINE_COUNT, jump_out);
    s.run = imp_run_new(s.program);
    if (setjmp(s.landing) == 0) {
        call(&s, s.run, _i / ENGINE_COUNT % 2 ? DEEP : 0, 0, NULL);
        ck_abort();
    }
    ck_assert_int_eq(call_from_far_down(&s), IMP_MISUSE);
    ck_assert_int_eq(call(&s, s.run, 0, 0, NULL), IMP_MISUSE);
    const int place = _i / (2 * ENGINE_COUNT);
    if (place == 0)
        imp_run_free(s.run);
    else if (place == 1)
        free_from_far_down(s.run);
    else
        ck_assert(call_on_stack_of(MEBIBYTE, free_run, s.run));
    assert_nothing_is_left(&s);
}
END_TEST

static bool yield(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)arguments;
    scene *s = data;
    swapcontext(&s->contexts[1], &s->contexts[0]);
    *result = 0;
    imp_run_free(run);
    return true;
}

static scene coroutine;

static void call_in_coroutine(void)
{
    coroutine.status = call(&coroutine, coroutine.run, 0, 0, NULL);
}

/* It is either resumed, and then frees its own run, or dropped. */
START_TEST(a_callback_may_yield_from_a_coroutine)
{
    scene *s = &coroutine;
    set_up(s, _i % ENGINE_COUNT, yield);
    s->run = imp_run_new(s->program);
    s->status = IMP_MISUSE;
    getcontext(&s->contexts[1]);
    s->contexts[1].uc_stack = (stack_t){.ss_sp = malloc(MEBIBYTE), .ss_size = MEBIBYTE};
    void *stack = s->contexts[1].uc_stack.ss_sp;
    s->contexts[1].uc_link = &s->contexts[0];
    makecontext(&s->contexts[1], call_in_coroutine, 0);
    swapcontext(&s->contexts[0], &s->contexts[1]);
    if (_i < ENGINE_COUNT)
        swapcontext(&s->contexts[0], &s->contexts[1]);
    else
        imp_run_free(s->run);
    ck_assert_int_eq(s->status, _i < ENGINE_COUNT ? IMP_OK : IMP_MISUSE);
    assert_nothing_is_left(s);
    free(stack);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, an_endless_recursion_through_the_host_is_refused, 0,
                        4 * ENGINE_COUNT);
    tcase_add_test(tests, it_is_refused_where_each_level_moves_to_a_new_stack);
    tcase_add_loop_test(tests, it_is_refused_whatever_a_level_takes, 0, 3);
    tcase_add_loop_test(tests, a_long_recursion_through_the_host_succeeds, 0, 2 * ENGINE_COUNT);
    tcase_add_loop_test(tests, a_callback_may_free_its_run, 0, 4 * ENGINE_COUNT);
    tcase_add_loop_test(tests, so_may_a_writer, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, so_may_the_callback_of_a_run_inside_it, 0, 4 * ENGINE_COUNT);
    tcase_add_loop_test(tests, a_run_that_a_callback_has_jumped_out_of_can_be_freed, 0,
                        6 * ENGINE_COUNT);
    tcase_add_loop_test(tests, a_callback_may_yield_from_a_coroutine, 0, 2 * ENGINE_COUNT);
}
