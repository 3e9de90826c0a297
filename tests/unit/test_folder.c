#include "support/programs.h"

#include <imp/bytecode.h>

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* The statements come after `read(x); read(y)`. */
static imp_ast *folded(const char *statements)
{
    char *text = repeated("begin read(x); read(y); ", statements, 1, " end");
    imp_ast *ast = analyzed("p.impx", text, NULL);
    free(text);
    return ast;
}

static const char *const foldings[][2] = {
    /* What is known */
    {"print(2 + 3 * 4, -7 / 2, -7 % 3)", "(print 14 -3 -1)"},
    {"a := 6; print(a * 7)", "(assign a 6) (print 42)"},
    {"if x > 0 then a := 1 else a := 1 endif; print(a)",
     "(if (> x 0) (block (assign a 1)) (block (assign a 1))) (print 1)"},
    {"a := 1; b := 2; while x > 0 do b := 3 done; print(a, b)",
     "(assign a 1) (assign b 2) (while (> x 0) (block (assign b 3))) (print 1 b)"},
    {"if x = 5 then print(x + 1) endif", "(if (= x 5) (block (print 6)))"},
    {"a := [1, 2]; print(len(a))", "(assign a (array 1 2)) (print 2)"},
    {"if x % 10 < 10 then print(1) endif", "(print 1)"},
    {"print(6 & 3 | 8, ~0 >>> 63, min(2, abs(-3)), wrap(0x7FFFFFFFFFFFFFFF * 2))",
     "(print 10 1 2 -2)"},
    {"if x & 7 < 8 and x >>> 60 < 16 and min(x, 3) <= max(y, 3) then print(1) endif", "(print 1)"},
    {"print((x << y) * 0, (x << (y & 63)) * 0)", "(print (* (<< x y) 0) 0)"},

    /* Identities */
    {"print(x + 0, 0 + x, x - 0, x * 1, 1 * x, x / 1, x * 0, 0 - x)",
     "(print x x x x x x 0 (- 0 x))"},
    {"if not not x < y and true then endif", "(if (< x y) (block))"},
    {"if not x < y or false then endif", "(if (>= x y) (block))"},
    {"print(x - x / y * y, x - y * (x / y), x - x / y * x)",
     "(print (% x y) (% x y) (- x (* (/ x y) x)))"},
    {"if x / y * y = x or x <> x / 2 * 2 then endif",
     "(if (or (= (% x y) 0) (<> 0 (% x 2))) (block))"},

    /* Reals, which have none */
    {"print(0.1 + 0.2, -0.0, 1 / 0.0, 7.5 % 2, int(sqrt(17)), 2 < 2.5)",
     "(print 0.30000000000000004 -0.0 inf 1.5 4 true)"},
    {"r := real(x); print(r * 0, r + 0, r - r, r = r, sin(1))",
     "(assign r (call real x)) (print (* r 0.0) (+ r 0.0) (- r r) (= r r) (call sin 1.0))"},

    /* Dead code */
    {"if 1 > 2 then print(1) elif x > 0 then print(2) elif true then print(3) else print(4) endif",
     "(if (> x 0) (block (print 2)) (block (print 3)))"},
    {"a := 0; while a > 0 do a := x done; print(a)", "(assign a 0) (print 0)"},
    {"for i from 5 to 1 do print(i) done; print(i)", "(assign i 5) (print 5)"},
    {"while x > 0 do break; print(1) done", "(while (> x 0) (block (break)))"},
    {"while true do done; print(1)", "(while true (block))"},

    /* What could fail stays */
    {"print(0 * (1 / x))", "(print (* 0 (/ 1 x)))"},
    {"print(x + 1 - 1, - -x)", "(print (- (+ x 1) 1) (- (- x)))"},
    {"print(1 / 0, 9223372036854775807 + 1)", "(print (/ 1 0) (+ 9223372036854775807 1))"},
    {"if x > 0 then a := 1 endif; print(a * 0)",
     "(if (> x 0) (block (assign a 1))) (print (* a 0))"},
    {"if 1 / x > 0 and false then print(1) endif", "(if (and (> (/ 1 x) 0) false) (block))"},
    {"for i from 5 to 1 / x do print(i) done", "(for i 5 1 (/ 1 x) (block))"},
};

START_TEST(folds)
{
    imp_ast *ast = folded(foldings[_i][0]);
    char *expected = repeated("(block (read x) (read y) ", foldings[_i][1], 1, ")");
    assert_shape(imp_node_first_child(imp_ast_root(ast)), expected);
    free(expected);
    imp_ast_free(ast);
}
END_TEST

/* The bytecode shows which checks are left. */
static const char *const proofs[][2] = {
    {"while x < y do x := x + 1 done", "x := x + 1 unchecked\n"},
    {"while x <= y do x := x + 1 done", "x := x + 1\n"},
    {"for i from 0 to 100 do x := i * i done", "x := i * i unchecked\n"},
    {"for i from 0 to y do x := i * i done", "x := i * i\n"},
    {"s := 1; while y > 0 do t := s * 48271; s := t % 2147483647 done",
     "t := s * 48271 unchecked\n"},
    {"a := array(y); print(a[x]); x := x + 1", "x := x + 1 unchecked\n"},
    {"if x > 0 then for i from 0 by x to y do done endif", "unless above the last value"},
};

START_TEST(drops_the_checks_that_cannot_fail)
{
    imp_ast *ast = folded(proofs[_i][0]);
    text_buffer listing = {0};
    ck_assert_int_eq(imp_bytecode_render(ast, NULL, text_writer(&listing)), IMP_OK);
    ck_assert_contains(listing.text, proofs[_i][1]);
    text_free(&listing);
    imp_ast_free(ast);
}
END_TEST

static const char *const operations[] = {
    "x + y",   "x - y",  "x * y",     "x / y",     "x % y",       "-x",
    "x & y",   "x | y",  "x ~ y",     "~x",        "x << y",      "x >> y",
    "x >>> y", "abs(x)", "min(x, y)", "max(x, y)", "wrap(x * y)", "wrap(abs(x))",
};

typedef struct operand {
    uint64_t low, value, high;
} operand;

static uint64_t roll(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return *seed >> 33;
}

static int compare_integers(const void *a, const void *b)
{
    return (*(const int64_t *)a > *(const int64_t *)b) -
           (*(const int64_t *)a < *(const int64_t *)b);
}

/* Three numbers in order, each near 0 or near a power of two of either sign. */
static operand random_operand(uint64_t *seed)
{
    uint64_t three[3];
    for (int i = 0; i < 3; i++) {
        const uint64_t power = (uint64_t)1
                               << (roll(seed) % 2 ? roll(seed) % 7 : 63 - roll(seed) % 4);
        three[i] = (roll(seed) % 3 ? power : 0 - power) + roll(seed) % 3 - 1;
    }
    qsort(three, 3, sizeof three[0], compare_integers);
    const uint64_t value = three[roll(seed) % 3];
    return (operand){three[0], value, three[2]};
}

/* Runs the statement where the folder knows the operands' ranges, and gives `z`. */
static imp_code outcome(const char *statement, operand x, operand y, bool folds, int64_t *z)
{
    char text[512];
    snprintf(text, sizeof text,
             "begin if x >= 0x%" PRIX64 " and x <= 0x%" PRIX64 " and y >= 0x%" PRIX64
             " and y <= 0x%" PRIX64 " then %s endif end",
             x.low, x.high, y.low, y.high, statement);
    imp_options *options = imp_options_new(NULL);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, IMP_ENGINE_INTERPRETER);
    imp_options_set_fold(options, folds);
    imp_run *run = run_of(compiled(text, options));
    imp_run_set(run, "x", (int64_t)x.value);
    imp_run_set(run, "y", (int64_t)y.value);
    imp_run_main(run, NULL);
    imp_run_get(run, "z", z);
    const imp_code code = imp_run_error(run);
    imp_run_free(run);
    return code;
}

/* A range that left the true result out would fold the comparison to false, and a check that was
 * wrongly dropped would lose the error. */
START_TEST(a_range_holds_every_result)
{
    uint64_t seed = (uint64_t)_i;
    for (int round = 0; round < 200; round++) {
        const operand x = random_operand(&seed);
        const operand y = random_operand(&seed);
        char statement[128];
        int64_t result = 0;
        snprintf(statement, sizeof statement, "z := %s", operations[_i]);
        const imp_code code = outcome(statement, x, y, false, &result);
        if (code == IMP_CODE_NONE)
            snprintf(statement, sizeof statement, "if %s = 0x%" PRIX64 " then z := 1 endif",
                     operations[_i], (uint64_t)result);
        else
            snprintf(statement, sizeof statement, "z := (%s) * 0", operations[_i]);
        int64_t is_equal = 0;
        ck_assert_msg(outcome(statement, x, y, true, &is_equal) == code &&
                          is_equal == (code == IMP_CODE_NONE),
                      "round %d: %s", round, statement);
    }
}
END_TEST

static const char *const real_statements[] = {
    "z := x * 0",
    "z := 0 * x",
    "z := x + 0",
    "z := 0 + x",
    "z := x - 0",
    "z := 0 - x",
    "z := x - x",
    "z := x / x",
    "z := x * 1 / 1",
    "z := x + -0.0",
    "z := - -x",
    "z := x % y",
    "z := x + y - y",
    "z := x / 3 * 3",
    "z := x * y + y",
    "z := x - x / y * y",
    "z := min(x, y)",
    "z := max(x, y)",
    "z := abs(x)",
    "z := sqrt(x) + pow(x, y)",
    "z := floor(x) * round(y) * ceil(x)",
    "z := int(x) * 0",
    "z := x = x",
    "z := x <> y",
    "z := not x < y",
    "z := x <= y or x > y",
    "z := x * x >= 0",
    "z := x / y * y = x",
    "z := 1.0; if x = 0 then z := 1 / x endif",
    "z := 1.0; if x = y then z := x endif",
    "z := false; if x < y then else z := x >= y endif",
    "z := 0.0; if x < y then z := -0.0 endif",
    "z := 0.0; for i from 1 to 3 do z := -z * x done",
    "a := array(1, real32); a[0] := x; z := a[0]",
};

static const struct {
    const char *text;
    double value;
} reals[] = {
    {"0.0", 0.0},       {"-0.0", -0.0},        {"1.0", 1},
    {"-2.5", -2.5},     {"0.1", 0.1},          {"1e308", 1e308},
    {"5e-324", 5e-324}, {"1 / 0.0", INFINITY}, {"-1 / 0.0", -INFINITY},
    {"0 / 0.0", NAN},
};

static imp_run *run_on_reals(const char *before, const char *statement, int engine, bool folds)
{
    char text[256];
    snprintf(text, sizeof text, "begin %s %s end", before, statement);
    imp_options *options = options_for_engine(engine);
    imp_options_set_fold(options, folds);
    imp_options_declare_type(options, "x", IMP_TYPE_REAL);
    imp_options_declare_type(options, "y", IMP_TYPE_REAL);
    return run_of(compiled(text, options));
}

/* The error and `z` as text, in which all NaNs are alike and the two zeros are not. */
static char *real_outcome(imp_run *run, double x, double y)
{
    text_buffer shown = {0};
    const imp_writer writer = text_writer(&shown);
    imp_run_set_value(run, "x", imp_value_real(x), NULL);
    imp_run_set_value(run, "y", imp_value_real(y), NULL);
    imp_run_main(run, NULL);
    imp_value_render(imp_run_error(run) ? imp_value_int(imp_run_error(run))
                                        : imp_run_get_value(run, "z"),
                     writer);
    return shown.text;
}

START_TEST(never_changes_a_real_result)
{
    const char *statement = real_statements[_i];
    imp_run *unfolded = run_on_reals("", statement, 1, false);
    imp_run *runs[] = {run_on_reals("", statement, 0, true), run_on_reals("", statement, 1, true),
                       NULL};
    for (int i = 0; i < COUNT_OF(reals) * COUNT_OF(reals); i++) {
        const int x = i / COUNT_OF(reals);
        const int y = i % COUNT_OF(reals);
        char known[64];
        snprintf(known, sizeof known, "x := %s; y := %s;", reals[x].text, reals[y].text);
        imp_run_free(runs[2]);
        runs[2] = run_on_reals(known, statement, 1, true);
        char *expected = real_outcome(unfolded, reals[x].value, reals[y].value);
        for (int way = 0; way < COUNT_OF(runs); way++) {
            char *found = real_outcome(runs[way], reals[x].value, reals[y].value);
            ck_assert_msg(*found != '\0' && strcmp(found, expected) == 0,
                          "%s %s gives %s in way %d, not %s", known, statement, found, way,
                          expected);
            free(found);
        }
        free(expected);
    }
    for (int way = 0; way < COUNT_OF(runs); way++)
        imp_run_free(runs[way]);
    imp_run_free(unfolded);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, never_changes_a_real_result, 0, COUNT_OF(real_statements));
    tcase_add_loop_test(tests, a_range_holds_every_result, 0, COUNT_OF(operations));
    tcase_add_loop_test(tests, folds, 0, COUNT_OF(foldings));
    tcase_add_loop_test(tests, drops_the_checks_that_cannot_fail, 0, COUNT_OF(proofs));
}
