#include "support/scripts.h"

#include <imp/checker.h>

static imp_ast *built(const char *name, const char *text)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_fold(options, false);
    imp_ast *ast = analyzed(name, text, options);
    imp_options_free(options);
    return ast;
}

static const char *const shapes[][3] = {
    {"p.imp", "begin a := 1 - 2 - -3 * (4 + 5) / 6 end",
     "(block (assign a (- (- 1 2) (/ (* (- 3) (+ 4 5)) 6))))"},
    {"p.imp", "begin if not 1 = 2 or 3 < 4 and 5 >= 6 then else read(a) endif end",
     "(block (if (or (not (= 1 2)) (and (< 3 4) (>= 5 6))) (block) (block (read a))))"},
    {"p.imp", "begin for i from 1 to 2 do for j from 3 by 4 to 5 do print(j) done done end",
     "(block (for i 1 1 2 (block (for j 3 4 5 (block (print j))))))"},
    {"p.fs",
     "\nBEGINPROG A1\n\nWHILE ((1) > 2) DO\nIF (1 = 2) "
     "THEN\nELSE\nREAD(a)\nENDIF\nENDWHILE\nENDPROG\n",
     "(block (while (> 1 2) (block (if (= 1 2) (block) (block (read a))))))"},
    {"p.imp", "; if true or false and 1 <= 2 then a := 1 else {;}; {{}}",
     "(block (if (and (or true false) (<= 1 2)) (block (assign a 1)) (block)) (block (block)))"},
    {"p.impx", "func f(a[], n) a[n] := n % 2; read(a[0]); return endfunc",
     "(function f (array-parameter a) (parameter n) (block (assign (index a n) (% n 2)) "
     "(read (index a 0)) (return)))"},
    {"p.impx",
     "begin while (true) do if 1 > 2 then break elif false then continue; endif done; "
     "write(\"a\\tb\", len([1, 2])); print() end",
     "(block (while true (block (if (> 1 2) (block (break)) false (block (continue))))) "
     "(write a\tb (call len (array 1 2))) (print))"},
    {"p.impx", "func f(x: real, a: byte[], n): real return x * n + 2 + a[0] endfunc",
     "(function f (parameter x (type real)) (array-parameter a (type byte)) (parameter n) "
     "(type real) (block (return (+ (+ (* x (call real n)) 2.0) (call real (index a 0))))))"},
    {"p.impx", "var a := array(2, real32)", "(var a (call array 2 (type real32)))"},
    {"p.impx", "const c := -1.5e0", "(const c (- 1.5))"},
    {"p.impx", "func f() v := c; print(t) endfunc const c := 2 * 3 var v := 0.5 const t := \"a\"",
     "(function f (block (assign (var-use v) 6.0) (print a)))"},
};

START_TEST(builds_one_tree_for_every_dialect)
{
    imp_ast *ast = built(shapes[_i][0], shapes[_i][1]);
    assert_shape(imp_node_first_child(imp_ast_root(ast)), shapes[_i][2]);
    ck_assert_int_eq(imp_ast_has_main(ast), strncmp(shapes[_i][2], "(block", 6) == 0);
    imp_ast_free(ast);
}
END_TEST

START_TEST(gives_a_node_the_span_of_its_text)
{
    imp_ast *ast = built("p.imp", "begin a := (1 + 2) * 3 end");
    const imp_node *assignment = imp_node_first_child(imp_node_first_child(imp_ast_root(ast)));
    const imp_node *product = imp_node_next_sibling(imp_node_first_child(assignment));
    ck_assert_uint_eq(imp_node_span(assignment).start, 6);
    ck_assert_uint_eq(imp_node_span(product).start, 11);
    ck_assert_uint_eq(imp_node_span(product).end, 22);
    ck_assert_uint_eq(imp_node_span(imp_node_first_child(product)).start, 12);
    ck_assert_str_eq(imp_source_name(imp_ast_source(ast)), "p.imp");
    imp_ast_free(ast);
}
END_TEST

static const struct {
    const char *value;
    imp_type type;
} typings[] = {
    {"1 + n", IMP_TYPE_INT},        {"n * 2.5", IMP_TYPE_REAL},
    {"n < 2", IMP_TYPE_BOOL},       {"\"a\"", IMP_TYPE_TEXT},
    {"t[0]", IMP_TYPE_INT},         {"[n, 0.5]", IMP_TYPE_REAL_ARRAY},
    {"f(1, t)", IMP_TYPE_BOOL},     {"v", IMP_TYPE_INT_ARRAY},
    {"min(n, 1.0)", IMP_TYPE_REAL}, {"array(1, int16)", IMP_TYPE_INT16_ARRAY},
};

START_TEST(gives_each_value_its_type)
{
    char text[100];
    snprintf(text, sizeof text, "func f(n, t: text): bool x := %s; return true endfunc var v := []",
             typings[_i].value);
    imp_ast *ast = built("p.impx", text);
    const imp_node *function = imp_node_first_child(imp_ast_root(ast));
    const imp_node *t = imp_node_next_sibling(imp_node_first_child(function));
    const imp_node *body = imp_node_next_sibling(imp_node_next_sibling(t));
    const imp_node *target = imp_node_first_child(imp_node_first_child(body));
    ck_assert_int_eq(imp_node_type(function), IMP_TYPE_BOOL);
    ck_assert_int_eq(imp_node_type(t), IMP_TYPE_TEXT);
    ck_assert_int_eq(imp_node_type(body), IMP_TYPE_NONE);
    ck_assert_int_eq(imp_node_type(target), typings[_i].type);
    ck_assert_int_eq(imp_node_type(imp_node_next_sibling(target)), typings[_i].type);
    imp_ast_free(ast);
}
END_TEST

START_TEST(keeps_a_real_apart_from_an_int)
{
    imp_ast *ast = imp_ast_new(NULL);
    ck_assert(imp_node_real(imp_ast_real(ast, 2.5)) == 2.5);
    ck_assert_int_eq(imp_node_value(imp_ast_real(ast, 2.5)), 0);
    ck_assert(imp_node_real(imp_ast_number(ast, 2)) == 0);
    imp_ast_free(ast);
}
END_TEST

static imp_node *node_of(imp_ast *ast, imp_node_kind kind, imp_node *child)
{
    return imp_ast_node(ast, kind, NULL, &child, 1);
}

static imp_status finish(imp_ast *ast, imp_node *statement)
{
    return imp_ast_set_root(
        ast, node_of(ast, IMP_NODE_PROGRAM, node_of(ast, IMP_NODE_BLOCK, statement)));
}

/* if not false then print("x", 1 / 0) endif */
static imp_status construct(imp_ast *ast)
{
    imp_node *items[] = {
        imp_ast_string(ast, "xy", 1),
        imp_ast_binary(ast, IMP_OPERATOR_DIVIDE, imp_ast_number(ast, 1), imp_ast_number(ast, 0))};
    imp_node *arm[] = {
        imp_ast_unary(ast, IMP_OPERATOR_NOT, imp_ast_boolean(ast, false)),
        node_of(ast, IMP_NODE_BLOCK, imp_ast_node(ast, IMP_NODE_PRINT, NULL, items, 2))};
    return finish(ast, imp_ast_node(ast, IMP_NODE_IF, NULL, arm, 2));
}

START_TEST(runs_a_tree_that_has_no_source)
{
    imp_ast *ast = imp_ast_new(NULL);
    imp_options *options = options_for_engine(_i);
    imp_program *program;
    ck_assert_int_eq(construct(ast), IMP_OK);
    ck_assert_int_eq(imp_check(ast, NULL, NULL), IMP_OK);
    ck_assert_ptr_null(imp_ast_number(ast, 1));
    ck_assert_int_eq(imp_compile_ast(ast, options, NULL, &program), IMP_OK);
    imp_options_free(options);
    imp_ast_free(ast);

    imp_run *run = run_of(program);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    text_buffer output = {0};
    const imp_writer writer = text_writer(&output);
    imp_run_set_output(run, writer);
    ck_assert_int_eq(imp_run_main(run, diagnostics), IMP_RUNTIME_ERROR);
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, writer);
    ck_assert_str_eq(output.text, "xruntime error: division by zero\n");
    text_free(&output);
    imp_diagnostics_free(diagnostics);
    imp_run_free(run);
}
END_TEST

static imp_node *named(imp_ast *ast, imp_node_kind kind, const char *name, imp_node *child)
{
    return imp_ast_node(ast, kind, name, &child, child != NULL);
}

/* const c := 0.25 var v := array(2, byte) func f(x: real): real return x * c + len(v) endfunc */
static imp_status construct_typed(imp_ast *ast)
{
    imp_node *sum =
        imp_ast_binary(ast, IMP_OPERATOR_ADD,
                       imp_ast_binary(ast, IMP_OPERATOR_MULTIPLY, imp_ast_variable(ast, "x"),
                                      imp_ast_variable(ast, "c")),
                       named(ast, IMP_NODE_CALL, "len", imp_ast_variable(ast, "v")));
    imp_node *parts[] = {
        named(ast, IMP_NODE_PARAMETER, "x", named(ast, IMP_NODE_TYPE, "real", NULL)),
        named(ast, IMP_NODE_TYPE, "real", NULL),
        node_of(ast, IMP_NODE_BLOCK, node_of(ast, IMP_NODE_RETURN, sum))};
    imp_node *arguments[] = {imp_ast_number(ast, 2), imp_ast_variable(ast, "byte")};
    imp_node *members[] = {
        named(ast, IMP_NODE_CONST, "c", imp_ast_real(ast, 0.25)),
        named(ast, IMP_NODE_VAR, "v", imp_ast_node(ast, IMP_NODE_CALL, "array", arguments, 2)),
        imp_ast_node(ast, IMP_NODE_FUNCTION, "f", parts, 3)};
    return imp_ast_set_root(ast, imp_ast_node(ast, IMP_NODE_PROGRAM, NULL, members, 3));
}

START_TEST(runs_one_with_types_and_state)
{
    imp_ast *ast = imp_ast_new(NULL);
    imp_options *options = options_for_engine(_i);
    script s = {.diagnostics = imp_diagnostics_new(NULL)};
    ck_assert_int_eq(construct_typed(ast), IMP_OK);
    ck_assert_int_eq(imp_check(ast, NULL, NULL), IMP_OK);
    ck_assert_int_eq(imp_compile_ast(ast, options, NULL, &s.program), IMP_OK);
    imp_options_free(options);
    imp_ast_free(ast);
    s.run = imp_run_new(s.program);
    assert_call(&s, "f", (imp_value[]){REAL(3)}, "real 2.75");
    assert_value(imp_run_get_value(s.run, "v"), "byte[] [0, 0]");
    script_free(&s);
}
END_TEST

static imp_node *malformed(imp_ast *ast, int which)
{
    imp_node *one = imp_ast_number(ast, 1);
    switch (which) {
    case 0:
        return imp_ast_binary(ast, IMP_OPERATOR_ADD, one, one);
    case 1:
        return imp_ast_binary(ast, IMP_OPERATOR_NOT, one, imp_ast_number(ast, 2));
    case 2:
        return imp_ast_unary(ast, IMP_OPERATOR_NEGATE, NULL);
    case 3:
        return imp_ast_variable(ast, "no name");
    case 4:
        return imp_ast_node(ast, IMP_NODE_NUMBER, NULL, NULL, 0);
    case 5:
        return node_of(ast, IMP_NODE_WHILE, one);
    case 6:
        return node_of(ast, IMP_NODE_IF, one);
    case 7:
        return node_of(ast, IMP_NODE_READ, one);
    case 8:
        return imp_ast_string(ast, "a\0b", 3);
    case 9:
        return imp_ast_node(ast, IMP_NODE_REAL, NULL, NULL, 0);
    case 10:
        return named(ast, IMP_NODE_VAR_USE, "v", NULL);
    case 11:
        return named(ast, IMP_NODE_CONST, "c", NULL);
    case 12:
        return named(ast, IMP_NODE_PARAMETER, "x", one);
    case 13:
        return named(ast, IMP_NODE_TYPE, "int", one);
    case 14:
        return node_of(ast, IMP_NODE_BLOCK, named(ast, IMP_NODE_VAR, "v", one));
    case 15:
        return node_of(ast, IMP_NODE_PRINT, named(ast, IMP_NODE_TYPE, "int", NULL));
    default:
        for (int i = 0; i <= IMP_MAX_NESTING; i++)
            one = imp_ast_binary(ast, IMP_OPERATOR_ADD, imp_ast_number(ast, 1),
                                 imp_ast_unary(ast, IMP_OPERATOR_NEGATE, one));
        return one;
    }
}

START_TEST(refuses_a_malformed_tree)
{
    imp_ast *ast = imp_ast_new(NULL);
    ck_assert_ptr_null(malformed(ast, _i));
    ck_assert_int_eq(imp_ast_set_root(ast, NULL), IMP_MISUSE);
    ck_assert_int_eq(imp_check(ast, NULL, NULL), IMP_MISUSE);
    imp_ast_free(ast);
}
END_TEST

START_TEST(takes_a_chain_of_any_length)
{
    imp_ast *ast = imp_ast_new(NULL);
    imp_node *sum = imp_ast_number(ast, 0);
    for (int i = 0; i < 100000; i++)
        sum = imp_ast_binary(ast, IMP_OPERATOR_ADD, sum, imp_ast_number(ast, 1));
    ck_assert_int_eq(finish(ast, node_of(ast, IMP_NODE_PRINT, sum)), IMP_OK);
    ck_assert_int_eq(imp_check(ast, NULL, NULL), IMP_OK);
    imp_ast_free(ast);
}
END_TEST

static imp_status construct_and_check(const imp_allocator *allocator, const void *data)
{
    imp_ast *ast = imp_ast_new(allocator);
    imp_status status = *(const int *)data ? construct_typed(ast) : construct(ast);
    if (ast)
        status = imp_check(ast, NULL, NULL);
    imp_ast_free(ast);
    return status;
}

START_TEST(survives_each_failed_allocation)
{
    fail_each_allocation(construct_and_check, &_i, IMP_OK);
}
END_TEST

START_TEST(refuses_a_node_of_another_tree)
{
    imp_ast *other = imp_ast_new(NULL);
    imp_node *foreign =
        _i ? imp_ast_node(other, IMP_NODE_PROGRAM, NULL, NULL, 0) : imp_ast_number(other, 1);
    imp_ast *ast = imp_ast_new(NULL);
    if (_i)
        ck_assert_int_eq(imp_ast_set_root(ast, foreign), IMP_MISUSE);
    else
        ck_assert_ptr_null(imp_ast_unary(ast, IMP_OPERATOR_NEGATE, foreign));
    ck_assert_int_eq(imp_check(ast, NULL, NULL), IMP_MISUSE);
    ck_assert_ptr_null(imp_node_parent(foreign));
    imp_ast_free(ast);
    imp_ast_free(other);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, refuses_a_node_of_another_tree, 0, 2);
    tcase_add_loop_test(tests, builds_one_tree_for_every_dialect, 0, COUNT_OF(shapes));
    tcase_add_test(tests, gives_a_node_the_span_of_its_text);
    tcase_add_loop_test(tests, runs_a_tree_that_has_no_source, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, refuses_a_malformed_tree, 0, 17);
    tcase_add_loop_test(tests, runs_one_with_types_and_state, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, gives_each_value_its_type, 0, COUNT_OF(typings));
    tcase_add_test(tests, keeps_a_real_apart_from_an_int);
    tcase_add_test(tests, takes_a_chain_of_any_length);
    tcase_add_loop_test(tests, survives_each_failed_allocation, 0, 2);
}
