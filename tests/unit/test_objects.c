/* Objects of programs with data, made through the library. */
#include "support/programs.h"

#include <imp/object.h>

typedef struct entity {
    int32_t health;
} entity;

static bool refuse(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)run, (void)arguments, (void)result;
    return false;
}

static imp_options *options_of_host(void)
{
    static const imp_field fields[] = {IMP_FIELD(entity, health, "int32")};
    imp_options *options = imp_options_new(NULL);
    ck_assert_int_eq(imp_options_set_entry(options, "p"), IMP_OK);
    ck_assert_int_eq(imp_options_add_struct(options, IMP_TYPE_STRUCT(0), "Entity", sizeof(entity),
                                            fields, 1, NULL),
                     IMP_OK);
    static const char *const signatures[] = {"label(at: const Vec): text", "heal(who: Entity)"};
    for (int i = 0; i < COUNT_OF(signatures); i++)
        ck_assert_int_eq(imp_options_bind_signature(options, signatures[i], refuse, NULL, NULL),
                         IMP_OK);
    return options;
}

START_TEST(takes_the_hosts_functions_but_not_its_structs)
{
    imp_options *options = options_of_host();
    imp_ast *ast = analyzed("p.impx",
                            "record Vec(x: real) func f() return len(label(Vec(1))) endfunc "
                            "func hurt(e: Entity) e.health := 0 endfunc",
                            options);
    text_buffer header = {0};
    text_buffer ir = {0};
    ck_assert_int_eq(imp_emit(ast, options, IMP_ARTIFACT_C_HEADER, NULL, text_writer(&header)),
                     IMP_OK);
    ck_assert_contains(header.text, "const char *label(const struct p_Vec * /* at */, size_t *");
    ck_assert_contains(header.text, "/* C cannot call hurt, since a parameter is a struct that");
    ck_assert(!strstr(header.text, "Entity") && !strstr(header.text, "heal"));
    ck_assert_int_eq(imp_emit(ast, options, IMP_ARTIFACT_LLVM_IR, NULL, text_writer(&ir)), IMP_OK);
    ck_assert_contains(ir.text, "@label(");
    ck_assert(!strstr(ir.text, "hurt"));
    text_free(&header);
    text_free(&ir);
    imp_ast_free(ast);
    imp_options_free(options);
}
END_TEST

START_TEST(refuses_an_extern_that_takes_such_a_struct)
{
    imp_options *options = options_of_host();
    imp_ast *ast = analyzed("p.impx", "func f(e: Entity) heal(e) endfunc", options);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    refusals offered = {0};
    ck_assert_int_eq(
        imp_emit(ast, options, IMP_ARTIFACT_OBJECT, diagnostics, refusing_writer(&offered)),
        IMP_REJECTED);
    assert_reported("heal", diagnostics, "* type-mismatch: C cannot supply the extern 'heal'");
    imp_diagnostics_free(diagnostics);
    imp_ast_free(ast);
    imp_options_free(options);
}
END_TEST

static imp_status emit_for_debugging(const imp_allocator *allocator, const void *text)
{
    imp_options *options = imp_options_new(allocator);
    imp_source *source = NULL;
    imp_ast *ast = NULL;
    text_buffer ir = {0};
    imp_status status = options ? imp_options_set_debug_info(options, ".") : IMP_NO_MEMORY;
    imp_options_set_optimization(options, 0);
    imp_options_set_emit_runtime(options, false);
    if (status == IMP_OK)
        status = imp_source_from_bytes(allocator, "p.impx", text, strlen(text), NULL, &source);
    if (status == IMP_OK)
        status = imp_analyze(source, options, NULL, &ast);
    if (status == IMP_OK)
        status = imp_emit(ast, options, IMP_ARTIFACT_LLVM_IR, NULL, text_writer(&ir));
    text_free(&ir);
    imp_ast_free(ast);
    imp_source_free(source);
    imp_options_free(options);
    return status;
}

START_TEST(survives_each_failed_allocation)
{
    fail_each_allocation(emit_for_debugging,
                         "record Leaf(n: byte) record Tree(t: text, kids: Tree[], m: Leaf[int]) "
                         "var roots := [[Leaf(1)], [Leaf(2)]] "
                         "begin var t: Tree; for kid in t.kids do print(kid, roots) done end",
                         IMP_OK);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, takes_the_hosts_functions_but_not_its_structs);
    tcase_add_test(tests, refuses_an_extern_that_takes_such_a_struct);
    tcase_add_test(tests, survives_each_failed_allocation);
}
