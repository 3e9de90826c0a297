/* Fails each allocation in turn, through every stage and engine. */
#include "support/programs.h"

#include <imp/bytecode.h>
#include <imp/object.h>

#include <stdlib.h>

typedef struct scenario {
    const char *text;
    imp_engine engine;
    imp_status expected;
} scenario;

static const char everything[] =
    "extern func host(n)\n"
    "func depth(n, cells[]) if n = 0 then return host(len(cells)) endif;\n"
    "  return depth(n - 1, cells) + 0 * n endfunc\n"
    "func copy(cells[]) own := cells; return own[1] endfunc\n"
    "begin read(n); a := [1, n]; b := a; a := array(2); n := 01;\n"
    "  for i from 1 to seed do\n"
    "    if i > 1 and n > 0 then n := n + i * i elif i = 1 then continue else break endif done;\n"
    "  print(\"text\", b, depth(3000, [7]), copy(b)); print(1 / a[0]) end";

static const char typed[] =
    "const word := slice(name, 1, 2) const gain := sqrt(rate) + 1\n"
    "var seed := 0.5 var cells := array(40, int16) var list := [gain, 2]\n"
    "extern func mix(t: text, a: real[]): real\n"
    "func fill(a: int16[], n) for i from 0 to n do a[i] := a[i + 1] * n + 1 done endfunc\n"
    "func down(n, t: text): text if n = 0 then return slice(t, 9, 1) endif;\n"
    "  return down(n - 1, t) endfunc\n"
    "begin x := 0.0; read(x); fill(cells, int(x)); b := array(3, byte); c := cells;\n"
    "  for i from 1 to 4 do seed := seed * i + mix(word, list) + 1 / 2 done;\n"
    "  print(fixed(seed, 2), x < 1, b, list, find(title, word)); print(down(12, title)) end";

static const scenario scenarios[] = {
    {typed, IMP_ENGINE_INTERPRETER, IMP_RUNTIME_ERROR},
    {typed, IMP_ENGINE_JIT, IMP_RUNTIME_ERROR},
    {"const a := 1 / 0 const b := c var t := name var t := [1] func f(t: reel): byte endfunc "
     "begin seed := 1; seed := 1.5 + name; rate := 1 end",
     IMP_ENGINE_JIT, IMP_REJECTED},
    {"extern func mix(t) var seed := 1", IMP_ENGINE_INTERPRETER, IMP_REJECTED},
    {everything, IMP_ENGINE_INTERPRETER, IMP_RUNTIME_ERROR},
    {everything, IMP_ENGINE_JIT, IMP_RUNTIME_ERROR},
    {"begin for i from 1 to seed do n := i done end", IMP_ENGINE_TIERED, IMP_OK},
    {"record E(from, to)\r\nbegin e := E(seed, 2); for i in [1, 2, 3] do e.to := i done end // "
     "\xE9",
     IMP_ENGINE_TIERED, IMP_OK},
    {"begin seed := (1 $ 2; whle x do", IMP_ENGINE_INTERPRETER, IMP_REJECTED},
    {"func f(a, a) endfunc begin seed := g([1]); seed[0] := y end", IMP_ENGINE_JIT, IMP_REJECTED},
};

static bool host(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data;
    (void)run;
    *result = arguments[0];
    return true;
}

static bool mix(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data;
    (void)run;
    result->as.real = (double)arguments[0].length;
    return true;
}

static bool discard(void *data, const char *bytes, size_t length)
{
    (void)data;
    (void)bytes;
    (void)length;
    return true;
}

static imp_status configure(imp_options *options, imp_engine engine)
{
    if (!options)
        return IMP_NO_MEMORY;
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, engine);
    imp_options_set_optimization(options, 0);
    imp_options_set_tier_threshold(options, 2);
    imp_options_set_print_state(options, true);
    imp_options_set_fold(options, engine != IMP_ENGINE_TIERED);
    static const imp_type mixed[] = {IMP_TYPE_TEXT, IMP_TYPE_REAL_ARRAY};
    imp_status status = imp_options_bind(options, "host", 1, host, NULL);
    if (status == IMP_OK)
        status = imp_options_bind_values(options, "mix", mixed, 2, IMP_TYPE_REAL, mix, NULL);
    if (status == IMP_OK)
        status = imp_options_set_constant(options, "name", imp_value_text("name", 4));
    if (status == IMP_OK)
        status = imp_options_set_constant(options, "rate", imp_value_real(2));
    return status == IMP_OK ? imp_options_define(options, "seed", 3) : status;
}

static imp_status execute(const imp_program *program, imp_diagnostics *diagnostics)
{
    imp_run *run = imp_run_new(program);
    if (!run)
        return IMP_NO_MEMORY;
    imp_run_set_input(run, "5", 1);
    imp_run_set_output(run, (imp_writer){discard, NULL});
    const imp_status status = imp_run_main(run, diagnostics);
    imp_run_free(run);
    return status;
}

static imp_status compile_and_run(const imp_allocator *allocator, const void *data)
{
    const scenario *s = data;
    imp_options *options = imp_options_new(allocator);
    imp_diagnostics *diagnostics = imp_diagnostics_new(allocator);
    imp_program *program = NULL;
    imp_status status = diagnostics ? configure(options, s->engine) : IMP_NO_MEMORY;
    if (status == IMP_OK && s->text == typed)
        status = imp_options_define_value(options, "title", imp_value_text("a name", 6));
    if (status == IMP_OK)
        status = imp_compile(s->text, strlen(s->text), options, diagnostics, &program);
    if (status == IMP_OK)
        status = execute(program, diagnostics);
    imp_program_free(program);
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
    return status;
}

START_TEST(while_compiling_and_running)
{
    fail_each_allocation(compile_and_run, &scenarios[_i], scenarios[_i].expected);
}
END_TEST

static const scenario formulas[] = {
    {"mix(name, [x, rate]) + host(3) * sin(x)", IMP_ENGINE_INTERPRETER, IMP_OK},
    {"int(mix(name, [x]) * 1e30)", IMP_ENGINE_JIT, IMP_RUNTIME_ERROR},
    {"y + mix(1) + (", IMP_ENGINE_INTERPRETER, IMP_REJECTED},
    {"y + mix(1)", IMP_ENGINE_INTERPRETER, IMP_REJECTED},
};

static imp_status evaluate(const imp_allocator *allocator, const void *data)
{
    static const imp_formula_input inputs[] = {{"x", IMP_TYPE_REAL}, {"unused", IMP_TYPE_INT}};
    const imp_value values[] = {imp_value_real(1), imp_value_int(2)};
    const scenario *s = data;
    imp_options *options = imp_options_new(allocator);
    imp_diagnostics *diagnostics = imp_diagnostics_new(allocator);
    imp_program *program = NULL;
    imp_status status = diagnostics ? configure(options, s->engine) : IMP_NO_MEMORY;
    if (status == IMP_OK)
        status = imp_compile_formula(s->text, strlen(s->text), inputs, 2, options, diagnostics,
                                     &program);
    imp_run *run = imp_run_new(program);
    if (status == IMP_OK)
        status = run ? imp_run_evaluate(run, values, 2, diagnostics, NULL) : IMP_NO_MEMORY;
    imp_run_free(run);
    imp_program_free(program);
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
    return status;
}

START_TEST(while_evaluating_a_formula)
{
    fail_each_allocation(evaluate, &formulas[_i], formulas[_i].expected);
}
END_TEST

static imp_status list_and_emit(const imp_allocator *allocator, const void *data)
{
    const imp_writer nowhere = {discard, NULL};
    imp_options *options = imp_options_new(allocator);
    imp_source *source = NULL;
    imp_ast *ast = NULL;
    imp_status status = configure(options, IMP_ENGINE_TIERED);
    imp_options_set_optimization(options, 2); /* at which loops are planned */
    if (status == IMP_OK)
        status = imp_options_set_entry(options, "entry");
    if (status == IMP_OK)
        status = imp_options_declare_type(options, "title", IMP_TYPE_TEXT);
    if (status == IMP_OK)
        status = imp_source_from_bytes(allocator, "p", data, strlen(data), NULL, &source);
    if (status == IMP_OK)
        status = imp_analyze(source, options, NULL, &ast);
    if (status == IMP_OK)
        status = imp_bytecode_render(ast, options, nowhere);
    if (status == IMP_OK)
        status = imp_emit(ast, options, IMP_ARTIFACT_LLVM_IR, NULL, nowhere);
    if (status == IMP_OK)
        status = imp_emit(ast, options, IMP_ARTIFACT_C_HEADER, NULL, nowhere);
    imp_ast_free(ast);
    imp_source_free(source);
    imp_options_free(options);
    return status;
}

START_TEST(while_listing_and_emitting)
{
    fail_each_allocation(list_and_emit, _i ? typed : everything, IMP_OK);
}
END_TEST

/* Keeps each block's size in front of it. */
static void *count_bytes(void *total, void *block, size_t size)
{
    max_align_t *header = block ? (max_align_t *)block - 1 : NULL;
    *(size_t *)total += size - (header ? *(size_t *)header : 0);
    if (size == 0) {
        free(header);
        return NULL;
    }
    header = realloc(header, sizeof *header + size);
    *(size_t *)header = size;
    return header + 1;
}

START_TEST(an_idle_rule_is_small_also_after_it_has_printed)
{
    size_t total = 0;
    imp_options *options = imp_options_new(&(imp_allocator){count_bytes, &total});
    imp_run *run =
        run_of(compiled("begin read(a); if a > 9 then a := a - 1 endif; print(a) end", options));
    text_buffer output = {0};
    imp_run_set_output(run, text_writer(&output));
    imp_run_set_input(run, "12", 2);
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    ck_assert_str_eq(output.text, "11\n");
    ck_assert_uint_lt(total, 2600);
    imp_run_free(run);
    ck_assert_uint_eq(total, 0);
    text_free(&output);
}
END_TEST

/* The rule of tests/bench/hosts/imp.c, with its run. The bounds are a little above what is kept. */
static const struct {
    imp_engine engine;
    size_t most_bytes;
} idle_rules[] = {{IMP_ENGINE_AUTO, 2600}, {IMP_ENGINE_INTERPRETER, 2300}};

START_TEST(an_idle_rule_keeps_no_more_than_it_did)
{
    size_t total = 0;
    imp_options *options = imp_options_new(&(imp_allocator){count_bytes, &total});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, idle_rules[_i].engine);
    imp_program *program = compiled("func f(price, quantity)\n"
                                    "  total := price * quantity;\n"
                                    "  if total > 5000 then total := total - 10 endif;\n"
                                    "  return total + 3\n"
                                    "endfunc\n",
                                    options);
    const imp_function *rule = imp_program_function(program, "f");
    imp_run *run = run_of(program);
    const imp_argument arguments[] = {imp_argument_integer(2000), imp_argument_integer(5)};
    for (int call = 0; call < 20; call++) {
        int64_t result = 0;
        ck_assert_int_eq(imp_run_call(run, rule, arguments, 2, NULL, &result), IMP_OK);
        ck_assert_int_eq(result, 9993);
    }
    ck_assert_uint_le(total, idle_rules[_i].most_bytes);
    imp_run_free(run);
    ck_assert_uint_eq(total, 0);
}
END_TEST

static void *refuse_when_told(void *refuses, void *block, size_t size)
{
    if (size > 0)
        return *(bool *)refuses ? NULL : realloc(block, size);
    free(block);
    return NULL;
}

START_TEST(the_default_engine_goes_on_with_no_memory_to_compile)
{
    bool refuses = false;
    imp_options *options = imp_options_new(&(imp_allocator){refuse_when_told, &refuses});
    imp_options_set_tier_threshold(options, 5);
    imp_run *run = run_of(compiled("begin a := 1 end", options));
    for (int i = 0; i < 10; i++, refuses = true)
        ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    imp_run_free(run);
}
END_TEST

START_TEST(the_state_is_made_once_there_is_memory)
{
    bool refuses = false;
    imp_options *options = imp_options_new(&(imp_allocator){refuse_when_told, &refuses});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_run *run = run_of(compiled("var n := 1 begin n := n + m end", options));
    for (int round = 0; round < 2; round++) {
        refuses = true;
        ck_assert_int_eq(imp_run_get_value(run, "n").type, IMP_TYPE_NONE);
        ck_assert_int_eq(imp_run_set(run, "n", 5), IMP_NO_MEMORY);
        ck_assert_int_eq(imp_run_main(run, NULL), IMP_NO_MEMORY);
        refuses = false;
        ck_assert_int_eq(imp_run_set(run, "m", 2), IMP_OK);
        ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
        ck_assert_int_eq(imp_run_get_value(run, "n").as.integer, 3);
        imp_run_reset(run);
    }
    imp_run_free(run);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, the_default_engine_goes_on_with_no_memory_to_compile);
    tcase_add_test(tests, an_idle_rule_is_small_also_after_it_has_printed);
    tcase_add_loop_test(tests, an_idle_rule_keeps_no_more_than_it_did, 0, COUNT_OF(idle_rules));
    tcase_add_loop_test(tests, while_compiling_and_running, 0, COUNT_OF(scenarios));
    tcase_add_loop_test(tests, while_evaluating_a_formula, 0, COUNT_OF(formulas));
    tcase_add_loop_test(tests, while_listing_and_emitting, 0, 2);
    tcase_add_test(tests, the_state_is_made_once_there_is_memory);
}
