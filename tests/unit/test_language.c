/* Described languages from C: their interface, owners, memory, stack and threads. */
#include "support/programs.h"
#include "support/stack.h"

#include <imp/grammar_analysis.h>
#include <imp/language.h>

#include <pthread.h>
#include <stdlib.h>

#define HEADER "%version 1\n%language tiny\n"

static const char tiny[] = HEADER "%comment { } nested\n"
                                  "%unit ; SEMI\n"
                                  "%right ;\n"
                                  "%left + -\n"
                                  "%unary -\n"
                                  "S -> E to [VarName] => assign $3 $1 | S ; S => sequence | skip\n"
                                  "   | var [VarName] => declare | do E > E then S od => while\n"
                                  "E -> [Number] | [VarName] | E + E | E - E | - E | ( E )\n";

static imp_language *built_in(const char *name)
{
    imp_language *language;
    ck_assert_int_eq(imp_language_for_name(NULL, name, &language), IMP_OK);
    return language;
}

static imp_options *options_for(const char *name)
{
    imp_options *options = imp_options_new(NULL);
    imp_language *language = built_in(name);
    ck_assert_int_eq(imp_options_set_language(options, language), IMP_OK);
    imp_language_free(language);
    return options;
}

START_TEST(finds_each_built_in_language)
{
    size_t count = 0;
    for (const char *name; (name = imp_builtin_language_name(count)); count++) {
        imp_language *language = built_in(name);
        ck_assert_str_eq(imp_language_name(language), name);
        ck_assert_int_eq(imp_builtin_language_extension(count)[0], '.');
        ck_assert_contains(imp_source_text(imp_language_description(language)), "%version 1");
        ck_assert_ptr_nonnull(imp_language_stated_grammar(language));
        imp_analysis *analysis;
        ck_assert_int_eq(imp_grammar_analyze(imp_language_grammar(language), &analysis), IMP_OK);
        imp_language_free(language);
        ck_assert(imp_analysis_is_ll1(analysis));
        imp_analysis_free(analysis);
    }
    ck_assert_uint_eq(count, 10);
    ck_assert_ptr_null(imp_builtin_language_extension(count));
    imp_language *language;
    ck_assert_int_eq(imp_language_for_name(NULL, "imp", &language), IMP_MISUSE);
    ck_assert_ptr_null(language);
}
END_TEST

START_TEST(takes_the_place_of_the_dialect_until_it_is_unset)
{
    imp_options *options = options_for("sel");
    imp_options_set_dialect(options, IMP_DIALECT_IMP);
    imp_options_set_language(options, imp_options_language(options));
    imp_source *source = source_named("p", "x");
    for (int32_t round = 0; round < 2; round++) {
        imp_tokens *tokens;
        ck_assert_int_eq(imp_scan_with_options(source, options, NULL, &tokens), IMP_OK);
        ck_assert_ptr_eq(imp_tokens_language(tokens), imp_options_language(options));
        ck_assert_int_eq(imp_tokens_language(tokens) != NULL, round == 0);
        imp_tokens_free(tokens);
        imp_options_set_language(options, NULL);
    }
    imp_source_free(source);
    imp_options_free(options);
}
END_TEST

enum {
    OWNERS = 4,
    ORDERS = 4 * 3 * 2,
};

START_TEST(is_freed_in_any_order)
{
    imp_source *description = source_named("tiny.lang", tiny);
    imp_source *source = source_named("p", "5 - 2 - 1 to x; skip");
    imp_options *options = imp_options_new(NULL);
    imp_language *language;
    imp_tokens *tokens;
    imp_derivation *derivation;
    ck_assert_int_eq(imp_language_read(description, NULL, &language), IMP_OK);
    imp_source_free(description);
    imp_options_set_language(options, language);
    ck_assert_int_eq(imp_scan_with_options(source, options, NULL, &tokens), IMP_OK);
    ck_assert_int_eq(imp_parse(tokens, NULL, &derivation), IMP_OK);

    int32_t owners[OWNERS] = {0, 1, 2, 3};
    for (int32_t left = OWNERS, order = _i; left > 0; order /= left--) {
        const int32_t owner = owners[order % left];
        owners[order % left] = owners[left - 1];
        imp_language_free(owner == 0 ? language : NULL);
        imp_options_free(owner == 1 ? options : NULL);
        imp_tokens_free(owner == 2 ? tokens : NULL);
        imp_source_free(owner == 3 ? source : NULL);
    }
    imp_ast *ast;
    ck_assert_int_eq(imp_ast_build(derivation, &ast), IMP_OK);
    imp_derivation_free(derivation);
    assert_shape(imp_node_first_child(imp_ast_root(ast)), "(block (assign x (- (- 5 2) 1)))");
    imp_ast_free(ast);
}
END_TEST

static const struct {
    const char *text;
    imp_status expected;
} descriptions[] = {
    {tiny, IMP_OK},
    {HEADER "S -> put [Number] [EndLine] => print\nSpare -> a\n%unit b B\n", IMP_OK},
    {HEADER "S -> a S | a S b S | eps\n", IMP_REJECTED},
    {HEADER "S -> put [Number] => asign | get => read $2\n", IMP_REJECTED},
    {HEADER "S -> skip | put [Number]\n", IMP_REJECTED},
    {HEADER "<S> -> <T>\n", IMP_REJECTED},
    {HEADER "S -> eps | I N S\nN -> ; | $\nI -> skip\n", IMP_OK},
    {HEADER "S -> go C stop\nC -> eps | $ C\n", IMP_REJECTED},
    {HEADER "S -> go A\nA -> B B B B B B B\nB -> C C C C C C C\nC -> D D D D D D D\n"
            "D -> E E E E E E E\nE -> eps\n",
     IMP_REJECTED},
    {HEADER "S -> skip\n%coment a\n%token [VarName] *\n", IMP_REJECTED},
};

static imp_status load(const imp_allocator *allocator, const void *data)
{
    const char *text = data;
    imp_diagnostics *diagnostics = imp_diagnostics_new(allocator);
    imp_source *source = NULL;
    imp_language *language = NULL;
    imp_status status =
        diagnostics ? imp_source_from_bytes(allocator, "d", text, strlen(text), NULL, &source)
                    : IMP_NO_MEMORY;
    if (status == IMP_OK)
        status = imp_language_read(source, diagnostics, &language);
    ck_assert_int_eq(language != NULL, status == IMP_OK);
    imp_language_free(language);
    imp_source_free(source);
    imp_diagnostics_free(diagnostics);
    return status;
}

START_TEST(survives_each_failed_allocation_of_loading)
{
    fail_each_allocation(load, descriptions[_i].text, descriptions[_i].expected);
}
END_TEST

typedef struct scenario {
    const char *text;
    imp_status expected;
    const char *file;
    const char *language; /* NULL to leave it to the file */
} scenario;

static const scenario programs[] = {
    {"BEGINPROG Ab\nVARIABLES a\nREAD(a, b)\nFOR i := -a TO 2 * (b - 1) DO\n"
     "IF (NOT i = 1 OR a < b) THEN\nPRINT(i, a)\nELSE\nENDIF\nENDFOR\nENDPROG",
     IMP_OK, "p", "super-fortran"},
    {"LET A BE IF {1 < 2 -> 2 < 1} THEN END: END", IMP_OK, "p", "gilles"},
    {"Prog A Is\n a_b := 1\n while {x < 1} Do\n x = (1 +; ) ) * ; Is = 2; # a\nEnd", IMP_REJECTED,
     "p", "yalcc"},
    {"begin x := 1; end", IMP_REJECTED, "p", "alcol"},
    {"Main() { x := 1; }", IMP_OK, "p.sel", NULL},
    {"begin while 1 > 2 do od end", IMP_REJECTED, "p", NULL},
};

typedef struct analysis_task {
    const scenario *program;
    const imp_options *options;
} analysis_task;

static imp_status analyze(const imp_allocator *allocator, const void *data)
{
    const analysis_task *task = data;
    const char *text = task->program->text;
    imp_diagnostics *diagnostics = imp_diagnostics_new(allocator);
    imp_source *source = NULL;
    imp_ast *ast = NULL;
    imp_status status = diagnostics ? imp_source_from_bytes(allocator, task->program->file, text,
                                                            strlen(text), NULL, &source)
                                    : IMP_NO_MEMORY;
    if (status == IMP_OK)
        status = imp_analyze(source, task->options, diagnostics, &ast);
    imp_ast_free(ast);
    imp_source_free(source);
    imp_diagnostics_free(diagnostics);
    return status;
}

START_TEST(survives_each_failed_allocation_of_the_front_end)
{
    imp_options *options = programs[_i].language ? options_for(programs[_i].language) : NULL;
    fail_each_allocation(analyze, &(analysis_task){&programs[_i], options}, programs[_i].expected);
    imp_options_free(options);
}
END_TEST

typedef struct job {
    const char *text;
    const imp_language *language; /* NULL to load one */
    imp_status status;
    int64_t result;
} job;

/* Check's assertions are not for threads, so this only records. */
static void *compile_and_run(void *data)
{
    job *j = data;
    imp_language *own = NULL;
    if (!j->language)
        imp_language_for_name(NULL, "sel", &own);
    imp_options *options = imp_options_new(NULL);
    imp_options_set_language(options, own ? own : j->language);
    imp_options_set_engine(options, IMP_ENGINE_INTERPRETER);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    j->status = imp_compile(j->text, strlen(j->text), options, diagnostics, &program);
    imp_run *run = imp_run_new(program);
    imp_run_main(run, NULL);
    imp_run_get(run, "x", &j->result);
    imp_run_free(run);
    imp_program_free(program);
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
    imp_language_free(own);
    return NULL;
}

/* What comes before, what opens a level, the middle, what closes a level, and what comes after. */
static const char *const nestings[][5] = {
    {"Main() { x := 1; x := ", "x * (", "x", ")", "; }"},
    {"Main() { x := 1; ", "If (x < 2) { ", "x := 1;", " }", " }"},
    {"Main() { x := 1; If (", "x < 2 && [", "x < 2", "]", ") { } }"},
};

static job nested(const char *const *parts, size_t opened_levels, size_t closed_levels)
{
    char *opened = repeated(parts[0], parts[1], opened_levels, parts[2]);
    char *text = repeated(opened, parts[3], closed_levels, parts[4]);
    job j = {.text = text};
    ck_assert(call_on_stack_of(COMPILE_STACK, compile_and_run, &j));
    free(text);
    free(opened);
    return (job){.status = j.status, .result = j.result};
}

START_TEST(keeps_to_the_promised_stack_at_any_depth)
{
    const size_t deep = IMP_MAX_NESTING - 10;
    ck_assert_int_eq(nested(nestings[_i], deep, deep).result, 1);
    ck_assert_int_eq(nested(nestings[_i], 30 * deep, 30 * deep).status, IMP_REJECTED);
    ck_assert_int_eq(nested(nestings[_i], 30 * deep, 0).status, IMP_REJECTED);
}
END_TEST

enum {
    THREADS = 6
};

START_TEST(is_shared_between_threads)
{
    imp_language *language = built_in("sel");
    pthread_t threads[THREADS];
    job jobs[THREADS];
    for (size_t i = 0; i < THREADS; i++) {
        jobs[i] = (job){.text = i % 2 ? "Main() { x := 6 * 7; }" : "Main() { x := * }",
                        .language = i > 1 ? language : NULL};
        ck_assert_int_eq(pthread_create(&threads[i], NULL, compile_and_run, &jobs[i]), 0);
    }
    for (size_t i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        ck_assert_int_eq(jobs[i].status, i % 2 ? IMP_OK : IMP_REJECTED);
        ck_assert_int_eq(jobs[i].result, i % 2 ? 42 : 0);
    }
    imp_language_free(language);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, finds_each_built_in_language);
    tcase_add_test(tests, takes_the_place_of_the_dialect_until_it_is_unset);
    tcase_add_loop_test(tests, is_freed_in_any_order, 0, ORDERS);
    tcase_add_loop_test(tests, survives_each_failed_allocation_of_loading, 0,
                        COUNT_OF(descriptions));
    tcase_add_loop_test(tests, survives_each_failed_allocation_of_the_front_end, 0,
                        COUNT_OF(programs));
    tcase_add_loop_test(tests, keeps_to_the_promised_stack_at_any_depth, 0, COUNT_OF(nestings));
    tcase_add_test(tests, is_shared_between_threads);
}
