/* Compiling and running at once. CI runs this suite under ThreadSanitizer too. */
#include "support/programs.h"

#include <imp/object.h>

#include <pthread.h>

enum {
    THREADS = 4
};

static const char sum_of_squares[] =
    "func square(x) a := [x]; return a[0] * x endfunc begin "
    "sum := 0; for i from 1 to n do sum := sum + square(i) done end";

typedef struct worker {
    const imp_program *program; /* NULL to compile one */
    int64_t n;
    int engine;
    int right_answers;
} worker;

static imp_program *compile_quietly(int engine, imp_options *options)
{
    imp_program *program;
    imp_options_set_engine(options, (imp_engine)(IMP_ENGINE_JIT + engine));
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_tier_threshold(options, 20);
    imp_compile(sum_of_squares, strlen(sum_of_squares), options, NULL, &program);
    imp_options_free(options);
    return program;
}

/* Check's assertions are not for threads, so this only counts. */
static void *work(void *data)
{
    worker *w = data;
    imp_program *own = w->program ? NULL : compile_quietly(w->engine, imp_options_new(NULL));
    imp_run *run = imp_run_new(own ? own : w->program);
    for (int64_t n = w->n; n < w->n + 50; n++) {
        int64_t sum = 0;
        imp_run_set(run, "n", n);
        w->right_answers += imp_run_main(run, NULL) == IMP_OK && imp_run_get(run, "sum", &sum) &&
                            sum == n * (n + 1) * (2 * n + 1) / 6;
    }
    imp_run_free(run);
    imp_program_free(own);
    return NULL;
}

static void run_workers(void *(*task)(void *), const imp_program *program, int engine,
                        int right_answers)
{
    pthread_t threads[THREADS];
    worker workers[THREADS];
    for (int i = 0; i < THREADS; i++) {
        workers[i] = (worker){program, 100 * (int64_t)i, engine, 0};
        ck_assert_int_eq(pthread_create(&threads[i], NULL, task, &workers[i]), 0);
    }
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        ck_assert_int_eq(workers[i].right_answers, right_answers);
    }
}

START_TEST(share_one_program)
{
    imp_program *program = compile_quietly(_i, imp_options_new(NULL));
    run_workers(work, program, _i, 50);
    imp_program_free(program);
}
END_TEST

START_TEST(compile_at_once)
{
    run_workers(work, NULL, _i, 50);
}
END_TEST

static bool own_number(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data;
    (void)arguments;
    *result = ((const worker *)imp_run_user_data(run))->n;
    return true;
}

static void *ask_for_own_number(void *data)
{
    worker *w = data;
    imp_run *run = imp_run_new(w->program);
    w->right_answers += imp_run_user_data(run) == NULL;
    imp_run_set_user_data(run, w);
    for (int i = 0; i < 50; i++) {
        int64_t n = -1;
        w->right_answers +=
            imp_run_main(run, NULL) == IMP_OK && imp_run_get(run, "n", &n) && n == w->n;
    }
    imp_run_free(run);
    return NULL;
}

START_TEST(each_run_carries_its_own_pointer)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_bind(options, "own", 0, own_number, NULL);
    imp_program *program = compiled("extern func own() begin n := own() end", options);
    run_workers(ask_for_own_number, program, 0, 51);
    imp_program_free(program);
}
END_TEST

static void *add_to_own_state(void *data)
{
    worker *w = data;
    imp_program *own = NULL;
    imp_compile_formula("cos(0)", 6, NULL, 0, NULL, NULL, &own); /* all load libm at once */
    w->right_answers += own != NULL;
    imp_program_free(own);
    imp_run *run = imp_run_new(w->program);
    const imp_value step = imp_value_int(w->n);
    for (int64_t i = 1; i <= 50; i++) {
        imp_value total;
        imp_run_call_values(run, imp_program_function(w->program, "add"), &step, 1, NULL, &total);
        w->right_answers += total.type == IMP_TYPE_REAL && total.as.real == (double)(i * w->n + i);
    }
    imp_run_free(run);
    return NULL;
}

START_TEST(each_run_has_its_own_state)
{
    imp_program *program =
        compiled("var sum := 0.0 var calls := array(1, byte) func add(x: real): real "
                 "sum := sum + x; calls[0] := calls[0] + 1; return sum + calls[0] endfunc",
                 options_for_engine(_i));
    run_workers(add_to_own_state, program, _i, 51);
    imp_program_free(program);
}
END_TEST

enum {
    CROWD = 8,
    CALLS_TO_HEAT = 1000 * 1000, /* by each: together they are well past the default threshold */
};

static void *call_often(void *data)
{
    worker *w = data;
    const imp_function *function = imp_program_function(w->program, "f");
    imp_run *run = imp_run_new(w->program);
    for (int64_t n = w->n; n < w->n + CALLS_TO_HEAT; n++) {
        const imp_argument argument = imp_argument_integer(n);
        int64_t result;
        w->right_answers += imp_run_call(run, function, &argument, 1, NULL, &result) == IMP_OK &&
                            result == (n % 3 == 0 ? n / 3 : 2 * n + 1);
    }
    imp_run_free(run);
    return NULL;
}

START_TEST(make_one_function_hot_at_once)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_program *program = compiled(
        "func f(n) if n % 3 = 0 then return n / 3 endif; return 2 * n + 1 endfunc", options);
    pthread_t threads[CROWD];
    worker workers[CROWD];
    for (int i = 0; i < CROWD; i++) {
        workers[i] = (worker){.program = program, .n = i};
        ck_assert_int_eq(pthread_create(&threads[i], NULL, call_often, &workers[i]), 0);
    }
    for (int i = 0; i < CROWD; i++) {
        pthread_join(threads[i], NULL);
        ck_assert_int_eq(workers[i].right_answers, CALLS_TO_HEAT);
    }
    imp_program_free(program);
}
END_TEST

typedef struct emitter {
    const imp_ast *ast;
    imp_writer writer;
} emitter;

static void *emit(void *data)
{
    const emitter *e = data;
    imp_emit(e->ast, NULL, IMP_ARTIFACT_ASSEMBLY, NULL, e->writer);
    return NULL;
}

START_TEST(emit_one_ast_at_once)
{
    imp_ast *ast = analyzed("p.impx", sum_of_squares, NULL);
    text_buffer outputs[2] = {{0}};
    emitter emitters[] = {{ast, text_writer(&outputs[0])}, {ast, text_writer(&outputs[1])}};
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, emit, &emitters[0]), 0);
    emit(&emitters[1]);
    pthread_join(thread, NULL);
    ck_assert_contains(outputs[0].text, "main:");
    ck_assert(strcmp(outputs[0].text, outputs[1].text) == 0);
    text_free(&outputs[0]);
    text_free(&outputs[1]);
    imp_ast_free(ast);
}
END_TEST

static void *interrupt(void *run)
{
    imp_run_interrupt(run);
    return NULL;
}

static bool start_interrupter(void *thread, imp_run *run, int64_t value)
{
    (void)value;
    return pthread_create(thread, NULL, interrupt, run) == 0;
}

START_TEST(interrupt_an_endless_loop)
{
    imp_options *options = options_for_engine(_i);
    imp_options_set_metered(options, true);
    imp_run *run = run_of(compiled("begin print(1); while true do done end", options));
    pthread_t thread;
    imp_run_on_print(run, start_interrupter, &thread);
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_RUNTIME_ERROR);
    ck_assert_int_eq(imp_run_error(run), IMP_CODE_INTERRUPTED);
    pthread_join(thread, NULL);
    imp_run_free(run);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, share_one_program, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, compile_at_once, 0, ENGINE_COUNT);
    tcase_add_test(tests, each_run_carries_its_own_pointer);
    tcase_add_loop_test(tests, each_run_has_its_own_state, 0, ENGINE_COUNT);
    tcase_add_test(tests, make_one_function_hot_at_once);
    tcase_add_test(tests, emit_one_ast_at_once);
    tcase_add_loop_test(tests, interrupt_an_endless_loop, 0, ENGINE_COUNT);
}
