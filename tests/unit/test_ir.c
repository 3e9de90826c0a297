/* The IR builder and ahead-of-time output, as a host sees them. */
#include "support/programs.h"

#include <imp/ir.h>

#include <llvm-c/Analysis.h>
#include <llvm-c/Core.h>

#include <stdlib.h>

static char *ir_of(const char *text, imp_options *options)
{
    imp_ast *ast = analyzed("p.impx", text, options);
    LLVMContextRef context = LLVMContextCreate();
    LLVMModuleRef module;
    ck_assert_int_eq(imp_ir_build(ast, options, context, NULL, &module), IMP_OK);
    char *printed = LLVMPrintModuleToString(module);
    char *copy = strdup(printed);
    LLVMDisposeMessage(printed);
    LLVMDisposeModule(module);
    LLVMContextDispose(context);
    imp_ast_free(ast);
    return copy;
}

START_TEST(uses_the_sources_names)
{
    char *ir = ir_of("func abs(value) return value + 1 endfunc "
                     "begin read(total); while total > 0 do total := abs(total) done end",
                     NULL);
    ck_assert_contains(ir, "%total = alloca i64");
    ck_assert_contains(ir, "@func.abs(");
    ck_assert_contains(ir, "while.body:");
    ck_assert_contains(ir, "llvm.sadd.with.overflow");
    ck_assert(!strstr(ir, "mustprogress") && !strstr(ir, "imp_rt_new_array"));
    free(ir);
}
END_TEST

START_TEST(counts_steps_only_when_asked)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_metered(options, _i);
    char *ir = ir_of("begin while true do done end", options);
    ck_assert_int_eq(strstr(ir, "imp_rt_refuel") != NULL, _i);
    free(ir);
    imp_options_free(options);
}
END_TEST

START_TEST(adds_programs_to_the_callers_module)
{
    imp_ast *ast = analyzed("p.impx", "func f() return 1 endfunc begin print(f()) end", NULL);
    imp_options *options = imp_options_new(NULL);
    LLVMContextRef context = LLVMContextCreate();
    LLVMModuleRef module = LLVMModuleCreateWithNameInContext("host", context);
    LLVMContextSetDiscardValueNames(context, true);
    ck_assert_int_eq(imp_ir_build_into(ast, options, module, NULL), IMP_MISUSE);
    LLVMContextSetDiscardValueNames(context, false);
    imp_options_set_entry(options, "one");
    ck_assert_int_eq(imp_ir_build_into(ast, options, module, NULL), IMP_OK);
    ck_assert_int_eq(imp_ir_build_into(ast, options, module, NULL), IMP_MISUSE);
    imp_options_set_entry(options, "two");
    ck_assert_int_eq(imp_ir_build_into(ast, options, module, NULL), IMP_OK);
    imp_options_set_entry(options, "write");
    ck_assert_int_eq(imp_ir_build_into(ast, options, module, NULL), IMP_REJECTED);

    ck_assert(LLVMGetNamedFunction(module, "one") && LLVMGetNamedFunction(module, "two_f"));
    ck_assert(!LLVMVerifyModule(module, LLVMPrintMessageAction, NULL));
    LLVMDisposeModule(module);
    LLVMContextDispose(context);
    imp_options_free(options);
    imp_ast_free(ast);
}
END_TEST

START_TEST(takes_null_for_each_handle)
{
    imp_ast *ast = analyzed("p.impx", "begin end", NULL);
    LLVMContextRef context = LLVMContextCreate();
    LLVMModuleRef module = LLVMModuleCreateWithNameInContext("host", context);
    ck_assert_int_eq(imp_ir_build_into(NULL, NULL, module, NULL), IMP_MISUSE);
    ck_assert_int_eq(imp_ir_build_into(ast, NULL, NULL, NULL), IMP_MISUSE);
    LLVMDisposeModule(module);
    ck_assert_int_eq(imp_ir_build(NULL, NULL, context, NULL, &module), IMP_MISUSE);
    ck_assert_ptr_null(module);
    ck_assert_int_eq(imp_ir_build(ast, NULL, NULL, NULL, &module), IMP_MISUSE);
    ck_assert_int_eq(imp_ir_build(ast, NULL, context, NULL, NULL), IMP_MISUSE);
    LLVMContextDispose(context);
    imp_ast_free(ast);
}
END_TEST

START_TEST(refuses_what_an_object_cannot_be)
{
    refusals offered = {0};
    const imp_writer full = refusing_writer(&offered);
    imp_ast *program = analyzed("p.impx", "begin end", NULL);
    imp_ast *library = analyzed("p.impx", "func f() endfunc", NULL);
    imp_options *options = imp_options_new(NULL);
    ck_assert_int_eq(imp_emit(program, NULL, IMP_ARTIFACT_OBJECT, NULL, full), IMP_IO_ERROR);
    ck_assert_int_eq(imp_emit(program, NULL, IMP_ARTIFACT_C_HEADER, NULL, full), IMP_MISUSE);
    ck_assert_int_eq(imp_emit(program, NULL, (imp_artifact)4, NULL, full), IMP_MISUSE);
    ck_assert_int_eq(imp_emit(library, NULL, IMP_ARTIFACT_OBJECT, NULL, full), IMP_MISUSE);
    ck_assert_int_eq(imp_options_set_entry(options, "2x"), IMP_MISUSE);
    ck_assert_int_eq(imp_options_set_entry(options, "int"), IMP_MISUSE);
    imp_options_set_target(options, "i686-linux-gnu");
    ck_assert_int_eq(imp_emit(program, options, IMP_ARTIFACT_OBJECT, NULL, full), IMP_MISUSE);
    imp_options_set_target(options, NULL);
    imp_options_set_emit_runtime(options, false);
    ck_assert_int_eq(imp_emit(program, options, IMP_ARTIFACT_OBJECT, NULL, full), IMP_MISUSE);
    ck_assert_int_eq(imp_emit(program, options, IMP_ARTIFACT_ASSEMBLY, NULL, full), IMP_IO_ERROR);
    imp_options_set_emit_runtime(options, true);
    imp_options_set_timeout(options, 1);
    ck_assert_int_eq(imp_emit(program, options, IMP_ARTIFACT_OBJECT, NULL, full), IMP_MISUSE);
    imp_options_free(options);
    imp_ast_free(library);
    imp_ast_free(program);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, uses_the_sources_names);
    tcase_add_loop_test(tests, counts_steps_only_when_asked, 0, 2);
    tcase_add_test(tests, adds_programs_to_the_callers_module);
    tcase_add_test(tests, takes_null_for_each_handle);
    tcase_add_test(tests, refuses_what_an_object_cannot_be);
}
