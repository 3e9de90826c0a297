/* A fork, a cancellation or a deadline, while a thread compiles a hot spot. */
#include "support/programs.h"
#include "support/stack.h"

#include <imp/checker.h>
#include <imp/object.h>

#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static const char sum[] = "begin sum := 0; for i from 1 to 5000 do sum := sum + i done end";

static imp_program *program;
static imp_run *outer;
static atomic_bool is_armed;
static _Thread_local bool is_runner;
static sem_t is_compiling;
static sem_t may_go_on;

/* A run on a small stack compiles on another thread, which this holds up. */
static void *pause_compiler(void *data, void *block, size_t size)
{
    (void)data;
    if (!is_runner && atomic_exchange(&is_armed, false)) {
        sem_post(&is_compiling);
        sem_wait(&may_go_on);
    }
    if (size > 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

static bool sums_up(const imp_program *summer)
{
    imp_run *run = imp_run_new(summer);
    int64_t value = 0;
    const bool is_right =
        imp_run_main(run, NULL) == IMP_OK && imp_run_get(run, "sum", &value) && value == 12502500;
    imp_run_free(run);
    return is_right;
}

static bool run_inside(void *is_right, imp_run *run, int64_t value)
{
    (void)run, (void)value;
    *(bool *)is_right = sums_up(program);
    return true;
}

/* From a callback of another run, which has the same time limit. */
static void *run_until_hot(void *is_right)
{
    is_runner = true;
    is_armed = true;
    imp_run_on_print(outer, run_inside, is_right);
    const bool is_in_time = imp_run_main(outer, NULL) == IMP_OK;
    *(bool *)is_right &= is_in_time;
    imp_run_free(outer);
    return NULL;
}

static void *run_on_small_stack(void *is_right)
{
    call_on_stack_of((size_t)1024 * 1024, run_until_hot, is_right);
    return NULL;
}

static bool goes_on_in_child(imp_engine expected)
{
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGALRM, SIG_DFL);
        alarm(20);
        imp_program *fresh = NULL;
        imp_compile(sum, strlen(sum), options_for_engine(0), NULL, &fresh);
        imp_ast *ast = imp_ast_new(NULL);
        imp_options *options = imp_options_new(NULL);
        imp_options_set_entry(options, "nothing");
        imp_check(ast, NULL, NULL);
        const imp_status emitted =
            imp_emit(ast, options, IMP_ARTIFACT_OBJECT, NULL, refusing_writer(&(refusals){0}));
        const bool is_right =
            sums_up(program) && sums_up(fresh) && imp_program_engine(fresh) == expected &&
            emitted == (expected == IMP_ENGINE_JIT ? IMP_IO_ERROR : IMP_LLVM_ERROR);
        imp_program_free(program);
        _exit(is_right ? 0 : 1);
    }
    int status = -1;
    waitpid(child, &status, 0);
    return status == 0;
}

static void set_up(imp_engine engine, double timeout)
{
    sem_init(&is_compiling, 0, 0);
    sem_init(&may_go_on, 0, 0);
    imp_options *options = imp_options_new(&(imp_allocator){pause_compiler, NULL});
    imp_options_set_engine(options, engine);
    imp_options_set_background_compilation(options, false);
    imp_options_set_timeout(options, timeout);
    imp_options_set_tier_threshold(options, 10);
    program = compiled(sum, options);
    options = imp_options_new(NULL);
    imp_options_set_timeout(options, timeout);
    outer = run_of(compiled("begin a := 1; print(a) end", options));
}

START_TEST(the_child_goes_on_in_the_interpreter)
{
    set_up(IMP_ENGINE_TIERED, 0);
    bool is_right = false;
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, run_on_small_stack, &is_right), 0);
    sem_wait(&is_compiling);
    ck_assert(goes_on_in_child(IMP_ENGINE_INTERPRETER));
    ck_assert(sums_up(program)); /* nor does another thread wait */
    sem_post(&may_go_on);
    pthread_join(thread, NULL);
    ck_assert(is_right);

    ck_assert(goes_on_in_child(IMP_ENGINE_JIT));
    imp_program_free(program);
}
END_TEST

START_TEST(a_cancellation_waits_for_the_compiler)
{
    set_up(IMP_ENGINE_TIERED, 0);
    bool is_right = false;
    pthread_t thread;
    pthread_attr_t small;
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, (size_t)1024 * 1024);
    ck_assert_int_eq(pthread_create(&thread, &small, run_until_hot, &is_right), 0);
    sem_wait(&is_compiling);
    pthread_cancel(thread);
    sem_post(&may_go_on);
    pthread_join(thread, NULL);
    ck_assert(is_right);
    imp_program_free(program);
}
END_TEST

START_TEST(only_an_engine_that_the_host_chose_counts_the_pause_against_its_time)
{
    set_up(_i == 0 ? IMP_ENGINE_AUTO : IMP_ENGINE_TIERED, 1);
    bool is_right = false;
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, run_on_small_stack, &is_right), 0);
    sem_wait(&is_compiling);
    sleep(1);
    sem_post(&may_go_on);
    pthread_join(thread, NULL);
    ck_assert_int_eq(is_right, _i == 0);
    imp_program_free(program);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, only_an_engine_that_the_host_chose_counts_the_pause_against_its_time,
                        0, 2);
    tcase_add_test(tests, a_cancellation_waits_for_the_compiler);
    tcase_add_test(tests, the_child_goes_on_in_the_interpreter);
}
