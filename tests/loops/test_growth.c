/* Short texts that could make much work for LLVM. Each test counts what a text becomes, in the
 * verdicts of its loops or in optimised IR, and has an ordinary twin that must lose nothing. */
#include "support/programs.h"

#include <imp/folder.h>
#include <imp/object.h>

#include <stdio.h>
#include <string.h>

/* Appends `unit` so many times, with the number of each for every '#'. */
static void add(imp_writer out, const char *unit, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        char number[24];
        const int length = snprintf(number, sizeof number, "%zu", i);
        for (const char *c = unit; *c; c++)
            ck_assert(*c == '#' ? out.write(out.data, number, (size_t)length)
                                : out.write(out.data, c, 1));
    }
}

/* A program is a list of these, which ends with an empty one. */
typedef struct stretch {
    const char *unit;
    size_t count;
} stretch;

static imp_ast *program_of(const stretch *stretches)
{
    text_buffer code = {0};
    const imp_writer out = text_writer(&code);
    for (; stretches->unit; stretches++)
        add(out, stretches->unit, stretches->count);
    imp_ast *ast = analyzed("p.impx", code.text, NULL);
    text_free(&code);
    return ast;
}

/* Frees the text. */
static size_t occurrences(text_buffer *text, const char *part)
{
    size_t count = 0;
    for (const char *at = text->text; (at = strstr(at, part)); at++)
        count++;
    text_free(text);
    return count;
}

/* These two free the AST. */
static size_t count_in_report(imp_ast *ast, const char *part)
{
    text_buffer report = {0};
    ck_assert_int_eq(imp_loops_render(ast, NULL, text_writer(&report)), IMP_OK);
    imp_ast_free(ast);
    return occurrences(&report, part);
}

static size_t count_in_ir(imp_ast *ast, const char *part)
{
    text_buffer ir = {0};
    imp_options *options = imp_options_new(NULL);
    ck_assert_int_eq(imp_options_set_entry(options, "p"), IMP_OK);
    imp_options_set_emit_runtime(options, false);
    ck_assert_int_eq(imp_emit(ast, options, IMP_ARTIFACT_LLVM_IR, NULL, text_writer(&ir)), IMP_OK);
    imp_options_free(options);
    imp_ast_free(ast);
    return occurrences(&ir, part);
}

#define PROGRAM(...) program_of((const stretch[]){__VA_ARGS__, {0}})

static imp_ast *stores_to_arrays(size_t count)
{
    return PROGRAM({"func f(", 1}, {"a#: byte[], ", count}, {"n) for i from 0 to n do ", 1},
                   {"a#[i] := 0;", count}, {" done endfunc", 1});
}

START_TEST(the_hazards_of_a_loop_are_bounded)
{
    ck_assert_uint_eq(count_in_report(stores_to_arrays(16), "vectors of"), 1);
    ck_assert_uint_eq(count_in_report(stores_to_arrays(17), "since too many pairs"), 1);
}
END_TEST

START_TEST(indexes_a_constant_way_apart_are_no_hazard)
{
    imp_ast *ast = PROGRAM({"func f(a[], n) for i from 0 to n do ", 1}, {"a[i + 1#00] := 0;", 30},
                           {" done endfunc", 1});
    ck_assert_uint_eq(count_in_report(ast, "vectors of"), 1);
}
END_TEST

START_TEST(a_loop_over_many_arrays_is_cut_into_pieces)
{
    ck_assert_uint_eq(count_in_report(stores_to_arrays(32), "is tested once"), 1);
    ck_assert_uint_eq(count_in_report(stores_to_arrays(33), "since it uses too many arrays"), 1);
    ck_assert_uint_le(count_in_ir(stores_to_arrays(46), "\n"), 2300);
}
END_TEST

static imp_ast *nested_indexes(size_t count)
{
    return PROGRAM({"func f(a[], k) return ", 1}, {"a[", count}, {"k", 1}, {"]", count},
                   {" endfunc", 1});
}

START_TEST(code_with_many_checks_is_not_optimised_as_one)
{
    ck_assert_uint_eq(count_in_ir(nested_indexes(100), "optnone"), 0);
    ck_assert_uint_gt(count_in_ir(nested_indexes(600), "optnone"), 0);
}
END_TEST

/* Beside each is a loop that calls nothing. */
static imp_ast *calling_loops(size_t count)
{
    return PROGRAM({"func g(x) return x % 7 + x % 11 + x % 13 + x % 17 + x % 19 endfunc\n"
                    "func h(x) return g(g(g(g(x)))) endfunc\n",
                    1},
                   {"func f#(a[], n) for i from 0 to n do a[i] := h(h(a[i])) done;\n"
                    "  for i from 0 to n do a[i] := a[i] + 1 done endfunc\n",
                    count});
}

START_TEST(vector_loops_share_a_budget_for_what_they_inline)
{
    ck_assert_uint_eq(count_in_report(calling_loops(8), "vectors of"), 16);
    ck_assert_uint_eq(count_in_report(calling_loops(80), "since it would grow too much"), 80);
    ck_assert_uint_eq(count_in_report(calling_loops(80), "vectors of"), 80);
}
END_TEST

/* The source has one in each function. */
static size_t products_in_recursions(size_t count)
{
    return count_in_ir(
        PROGRAM({"func f#(x) if x < 2 then return x endif; return f#(x - 1) * f#(x - 2) endfunc\n",
                 count}),
        "call { i64, i1 } @llvm.smul");
}

START_TEST(recursive_functions_share_a_budget)
{
    ck_assert_uint_ge(products_in_recursions(1), 15);
    ck_assert_uint_le(products_in_recursions(24), 168);
}
END_TEST

/* The source has one. */
static size_t divisions_in_calls(size_t functions, size_t calls)
{
    text_buffer code = {0};
    const imp_writer out = text_writer(&code);
    add(out, "func g(x: real): real return 1 / x + x * x * x * x * x * x * x * x endfunc\n", 1);
    for (size_t i = 1; i <= functions; i++) {
        add(out, "func ", 1);
        add(out, "f", i);
        add(out, "(x: real): real return ", 1);
        add(out, "g(", calls);
        add(out, "x", 1);
        add(out, ")", calls);
        add(out, " endfunc\n", 1);
    }
    imp_ast *ast = PROGRAM({code.text, 1});
    text_free(&code);
    return count_in_ir(ast, "fdiv");
}

START_TEST(inlining_is_bounded_in_a_function_and_in_all)
{
    ck_assert_uint_ge(divisions_in_calls(1, 40), 40);
    ck_assert_uint_le(divisions_in_calls(1, 400), 100);
    ck_assert_uint_le(divisions_in_calls(20, 40), 400);
}
END_TEST

static size_t loads_in_short_loops(size_t count)
{
    return count_in_ir(PROGRAM({"func f(a[], k) ", 1},
                               {"for i from 1 to 8 do k := a[k & 7] done;", count},
                               {" return k endfunc", 1}),
                       "load i64");
}

START_TEST(unrolling_is_bounded)
{
    ck_assert_uint_ge(loads_in_short_loops(8), 64);
    ck_assert_uint_le(loads_in_short_loops(80), 320);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, the_hazards_of_a_loop_are_bounded);
    tcase_add_test(tests, indexes_a_constant_way_apart_are_no_hazard);
    tcase_add_test(tests, a_loop_over_many_arrays_is_cut_into_pieces);
    tcase_add_test(tests, code_with_many_checks_is_not_optimised_as_one);
    tcase_add_test(tests, vector_loops_share_a_budget_for_what_they_inline);
    tcase_add_test(tests, recursive_functions_share_a_budget);
    tcase_add_test(tests, inlining_is_bounded_in_a_function_and_in_all);
    tcase_add_test(tests, unrolling_is_bounded);
}
