/* Fails each allocation in turn while values pass between a host and a script. */
#include "support/scripts.h"

#include <stdlib.h>

static const char library[] = "record Item(name: text, parts: Item[], counts: int[text])";
static const char text[] =
    "import \"items\" var all := [Item(\"first\", [], [])] var title := \"t\"\n"
    "func rename(item: Item): Item item.name := item.name + title; return item endfunc\n"
    "func add(item: Item, s: S): Item[] item.counts[s.tag] := 1; own := relay(item);\n"
    "  all := [all[0], own]; return all endfunc\n"
    "func total() return len(text(all)) endfunc";

static const imp_field tag = {"tag", "char[4]", 0, 4, true};

typedef struct host {
    const imp_allocator *allocator;
    const imp_function *rename;
} host;

static imp_status supply(void *data, const char *path, imp_diagnostics *diagnostics,
                         imp_source **source)
{
    const host *h = data;
    return imp_source_from_bytes(h->allocator, path, library, strlen(library), diagnostics, source);
}

static imp_status inner_status;

static bool relay(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    const host *h = data;
    inner_status = imp_run_set_value(run, "title", imp_value_text("new", 3), NULL);
    if (inner_status == IMP_OK)
        inner_status = imp_run_call_values(run, h->rename, arguments, 1, NULL, result);
    return inner_status == IMP_OK && imp_run_return(run, *result);
}

static imp_status compile(host *h, imp_engine engine, imp_program **program)
{
    *program = NULL;
    imp_options *options = imp_options_new(h->allocator);
    if (!options)
        return IMP_NO_MEMORY;
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, engine);
    imp_options_set_tier_threshold(options, 1);
    imp_options_set_fold(options, false);
    imp_options_on_import(options, supply, h);
    imp_status status = imp_options_add_struct(options, IMP_TYPE_STRUCT(0), "S", 4, &tag, 1, NULL);
    if (status == IMP_OK)
        status =
            imp_options_bind_signature(options, "relay(item: const Item): Item", relay, h, NULL);
    if (status == IMP_OK)
        status = imp_compile(text, strlen(text), options, NULL, program);
    imp_options_free(options);
    h->rename = imp_program_function(*program, "rename");
    return status;
}

static imp_status compile_and_free(const imp_allocator *allocator, const void *data)
{
    (void)data;
    imp_program *program;
    const imp_status status = compile(&(host){allocator, NULL}, IMP_ENGINE_INTERPRETER, &program);
    imp_program_free(program);
    return status;
}

START_TEST(in_compiling)
{
    fail_each_allocation(compile_and_free, NULL, IMP_OK);
}
END_TEST

/* The program is compiled once, so its allocator is switched for each trial. */
static const imp_allocator *trial_allocator;

static void *resize(void *data, void *block, size_t size)
{
    (void)data;
    if (trial_allocator)
        return trial_allocator->resize(trial_allocator->data, block, size);
    if (size > 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

static imp_status work(const imp_program *program, imp_run *run)
{
    const imp_value none = imp_value_list(NULL, 0);
    const imp_value part = LIST(TEXT("part"), none, LIST(TEXT("a"), INT(1), TEXT("b"), INT(2)));
    const imp_value arguments[] = {LIST(TEXT("whole"), LIST(part), none),
                                   imp_value_struct(IMP_TYPE_STRUCT(0), (char[4]){"tag"})};
    imp_value all;
    inner_status = IMP_OK;
    imp_status status = imp_run_reset(run);
    if (status == IMP_OK)
        status = imp_run_call_values(run, imp_program_function(program, "add"), arguments, 2, NULL,
                                     &all);
    if (status != IMP_OK)
        return inner_status != IMP_OK ? inner_status : status;
    assert_value(imp_value_at(all, 1), "record Item(\"wholenew\", [Item(\"part\", [], "
                                       "{\"a\": 1, \"b\": 2})], {\"tag\": 1})");
    return imp_run_set_value(run, "all", LIST(imp_value_at(all, 1), part), NULL);
}

/* After a failure the `var`s are whole, and the same work succeeds. */
static imp_status work_and_recover(const imp_allocator *allocator, const void *data)
{
    trial_allocator = allocator;
    imp_run *run = imp_run_new(data);
    const imp_status status = run ? work(data, run) : IMP_NO_MEMORY;
    if (run && status != IMP_OK) {
        const imp_function *total = imp_program_function(data, "total");
        ck_assert_int_eq(imp_run_call_values(run, total, NULL, 0, NULL, NULL), IMP_OK);
        ck_assert_int_eq(work(data, run), IMP_OK);
    }
    imp_run_free(run);
    trial_allocator = NULL;
    return status;
}

START_TEST(in_running)
{
    static const imp_engine engines[] = {IMP_ENGINE_INTERPRETER, IMP_ENGINE_JIT, IMP_ENGINE_TIERED};
    host h = {&(imp_allocator){resize, NULL}, NULL};
    imp_program *program;
    ck_assert_int_eq(compile(&h, engines[_i], &program), IMP_OK);
    imp_run *warming = imp_run_new(program); /* so that no trial compiles */
    ck_assert_int_eq(work(program, warming), IMP_OK);
    ck_assert_int_eq(
        imp_run_call_values(warming, imp_program_function(program, "total"), NULL, 0, NULL, NULL),
        IMP_OK);
    imp_run_free(warming);
    fail_each_allocation(work_and_recover, program, IMP_OK);
    imp_program_free(program);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, in_compiling);
    tcase_add_loop_test(tests, in_running, 0, ENGINE_COUNT);
}
