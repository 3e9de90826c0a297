/* Obstacles to vectors that only an option brings: a limit adds the count of calls to a round, and
 * without the folder a round has code that cannot be reached. */
#include "support/programs.h"

#include <imp/folder.h>

#include <stdlib.h>

typedef struct example {
    const char *body;
    const char *said;
} example;

static const char before[] = "var total := 0\n"
                             "func twice(n) return 2 * n endfunc\n"
                             "func f(a[], x: real, s, c1, c2, c3, c4, c5, c6, c7)\n"
                             "for i from 0 to len(a) - 1 do\n";
static const char after[] = " done endfunc";

#define SEVEN_SUMS                                                                                 \
    "c1 := c1 + 1; c2 := c2 + 1; c3 := c3 + 1; c4 := c4 + 1; c5 := c5 + 1; c6 := c6 + 1; "         \
    "c7 := c7 + 1; "

static const example examples[] = {
    {"if s < 100 then s := s + twice(a[i]) endif", "what the one before assigned (5:17: s)"},
    {"s := s + a[i]; if s > 0 and twice(i) > 9 then continue endif",
     "what the one before assigned (5:1: s)"},
    {"if x < 9 then x := x + twice(a[i]) endif", "gains a term in each (5:15: x)"},
    {"if a[i] > 0 then s := s + twice(a[i]) endif", "vectors of"},
    {"a[i] := 0; if false then s := s + twice(i) endif; s := s + 1", "vectors of"},
    {SEVEN_SUMS "s := s + a[i]", "vectors of"},
    {SEVEN_SUMS "s := s + twice(a[i])", "vectors of"},
    {SEVEN_SUMS "if a[i] > 0 then s := s + twice(a[i]) endif",
     "too many values pass between rounds"},
    {"v := 0; for j from 0 to s do v := v + twice(a[i + j]) done; a[i] := v", "for i: vectors of"},
    {"v := 0; for j from 0 to s do if a[i + j] > 0 then v := twice(v) endif done; a[i] := v",
     "the steps of a loop inside depend on an 'if'"},
    {"a[i] := total; continue; print(i)", "no vectors, since it reads or prints"},
    {"a[i] := total; continue; f(a, x, s, 1, 2, 3, 4, 5, 6, 7)", "not small and simple"},
};

START_TEST(a_metered_loop_has_its_true_obstacle)
{
    char *code = repeated(before, examples[_i].body, 1, after);
    imp_options *options = imp_options_new(NULL);
    imp_options_set_max_steps(options, 1000);
    imp_options_set_fold(options, false);
    imp_ast *ast = analyzed("p.impx", code, options);
    text_buffer report = {0};
    ck_assert_int_eq(imp_loops_render(ast, options, text_writer(&report)), IMP_OK);
    ck_assert_contains(report.text, examples[_i].said);
    text_free(&report);
    imp_ast_free(ast);
    imp_options_free(options);
    free(code);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_metered_loop_has_its_true_obstacle, 0, COUNT_OF(examples));
}
