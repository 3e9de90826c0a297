/* What imp_loops_render says of small loops: one for each reason that it can give. */
#include "support/programs.h"

#include <imp/folder.h>

#include <stdlib.h>

typedef struct example {
    const char *code;
    const char *said;
} example;

static const char before[] =
    "var total := 0 const TAPS := [[1, 2], [3, 4]]\n"
    "record Point(x: real, y: real)\n"
    "record Image(width, pixels: byte[], rows: int[][], points: Point[], names: text[])\n"
    "var image: Image\n"
    "var origin: Point\n"
    "func half(n) if n < 0 then return 0 endif; return n / 2 endfunc\n"
    "func show(n) print(n) endfunc func width_of(m: Image) return m.width endfunc\n"
    "func window(a[], at, n) s := 0; for j from 1 to n do s := s + a[at + j] done; return s "
    "endfunc\n"
    "func f(a[], b[], bytes: byte[], shorts: int16[], reals: real[], t: text, n, k, s, x: real)\n";
static const char after[] = "; print(s, x) endfunc";

#define LOOP(body) "for i from 0 to n do " body " done"
/* A sum over an inner loop, for each element. */
#define NEST(bounds, term)                                                                         \
    LOOP("v := 0; for j from " bounds " do v := v + " term " done; a[i] := v")
#define REAL_NEST(term) LOOP("y := 0.0; for j from 0 to k do y := y + " term " done; reals[i] := y")

static const example statements[] = {
    {LOOP("a[i] := b[i] + k"), "vectors of 8 rounds, with no check in a round"},
    {LOOP("bytes[i] := bytes[i] & t[i]"), "vectors of 64 rounds"},
    {LOOP("shorts[i] := shorts[i] / 2"), "vectors of 32 rounds"},
    {LOOP("a[i] := b[i - 1] + b[i + 1] + b[n - i] + b[k]"), "vectors of"},
    {LOOP("a[i] := a[i + 1]"), "vectors of"},
    {LOOP("a[i] := b[i << 1] + min(i, 10)"), "vectors of"},
    {LOOP("a[i] := b[2 * i] + shorts[4 * i + 3]"), "vectors of"},
    {LOOP("a[i] := b[k * n + max(i - 1, 0)] + b[min(i + 1, n)]"), "vectors of"},
    {LOOP("s := s + a[i] * b[i]"), "vectors of"},
    {LOOP("total := total + a[i]"), "vectors of"},
    {LOOP("if a[i] > s then s := a[i] endif"), "vectors of"},
    {LOOP("if a[i] > 0 and b[i] > 0 then continue endif; s := s + 1"), "vectors of"},
    {LOOP("x := x + reals[i] * reals[i]"), "vectors of"},
    {LOOP("a[i] := half(b[i])"), "vectors of"},
    {LOOP("a[i] := b[i] << k"), "vectors of"},
    {LOOP("bytes[i] := bytes[i] >> k"), "vectors of 32 rounds"},
    {LOOP("if a[i] > 0 then v := a[i]; b[i] := v endif"), "vectors of"},
    {"for i from n by -1 to 0 do a[i] := 0 done", "vectors of"},
    {LOOP("for j from 0 to n do a[i * k + j] := 0 done"), "for j: vectors of"},

    {LOOP("a[i] := b[i] / k + bytes[i] % k"), "vectors of"},
    {LOOP("if i > 0 then a[i] := b[i - 1] else a[i] := 0 endif"), "vectors of"},

    {LOOP("a[k] := b[i]; k := k + 1"), "vectors of"},
    {LOOP("a[k] := b[a[i]]; k := k + 3"), "is tested once, before the loop"},
    {"for i from 0 by 3 to n do bytes[i] := t[i + 2]; bytes[i + 1] := 0; bytes[i + 2] := t[i] done",
     "vectors of"},

    /* Nests */
    {NEST("0 to 4", "b[i + j]"), "for j: unrolled in the vectors of the loop around it"},
    {NEST("i - 2 to i + 2", "b[j]"), "for j: unrolled in the vectors"},
    {NEST("0 to 20", "b[i + j]"), "for j: runs in the vectors of the loop around it"},
    {NEST("0 to 99", "b[i + j]"), "it has a loop inside that does better in vectors of its own"},
    {NEST("0 to 99", "b[j * n + i]"), "for j: runs in the vectors"},
    {LOOP("a[i] := 1; if i < 1 then for j from 0 to n do b[j] := 2 done endif"),
     "for j: no round in the vectors"},
    {NEST("max(i - k, 0) to min(i + k, n)", "b[j]"), "for j: runs in the vectors"},
    {NEST("0 to k", "image.rows[j][i] * b[j]"), "for j: runs in the vectors"},
    {NEST("0 to k", "if i >= j then b[i - j] else 0 endif"), "for j: runs in the vectors"},
    {REAL_NEST("reals[i + j]"), "for i: vectors of 16 rounds"},
    {REAL_NEST("b[i * n + j]"), "for i: vectors of 8 rounds"},
    {LOOP("for j from 0 to k do a[i] := a[i] + b[j * n + i] done"), "for j: runs in the vectors"},
    {LOOP("b[i] := window(a, i, k)"), "for i: vectors of"},
    {LOOP("v := 0; for j from 0 to 1 do v := v + bytes[i + j] * TAPS[1][j] done; shorts[i] := v"),
     "for i: vectors of 32 rounds"},
    {NEST("0 to 2", "bytes[i + j] * b[j]"), "b[j]: must be from -131072 to 131071"},
    {LOOP("for j from 0 to 2 do a[3 * i + j] := b[a[i]] done"),
     "is tested before the loop around it"},
    {LOOP("for c from 0 to 2 do v := 0; for j from 0 to k do v := v + t[3 * (i + j) + c] done; "
          "bytes[3 * i + c] := v & 255 done"),
     "for c: unrolled in the vectors"},
    {LOOP("a[i] := width_of(image)"), "it passes a record or a map, and not its parts"},
    {NEST("0 to i", "b[j]"), "it has a loop inside whose length may differ each time"},
    {NEST("0 by 2 to k", "b[i + j]"), "it has a loop inside whose step is not 1 or -1"},
    {NEST("0 to k", "b[i * k + j]"), "does little but load what lies far apart"},
    {LOOP("while a[i] > 9 do a[i] := a[i] / 2 done"),
     "it has a loop inside that does not simply count"},
    {LOOP("if b[i] > 0 then for j from 0 to 2 do a[i] := a[i] ~ j done endif"),
     "that only some rounds run"},
    {LOOP("for j from 0 to k do if b[j] > i then a[i] := j endif done"),
     "a loop inside stores under an 'if'"},
    {LOOP("v := 0; w := 0; for j from 0 to k do v := w; w := b[i + j] done; a[i] := v"),
     "passes a value on from one variable to another"},
    {LOOP("v := 0; for j from 0 to k do v := v ~ a[i + j] done; a[i + b[0]] := v"),
     "a loop inside may read what it stores"},

    /* Rows and fields */
    {LOOP("image.rows[k][i] := image.rows[k - 1][i] + image.names[s][i]"), "vectors of"},
    {LOOP("image.pixels[k * image.width + i] := 0"), "vectors of"},
    {LOOP("x := x + reals[i] * origin.x * image.points[k].y"), "vectors of"},
    {"for row in image.rows do for cell in row do cell := 0 done done", "for cell: vectors of"},
    {LOOP("reals[i] := origin.x"), "it uses a field that may differ from round to round"},
    {LOOP("image.rows[i][k] := 0"),
     "checks the index, since the array may be another in each round"},
    {LOOP("image.points[i].x := image.points[i + 1].y"), "is tested once, before the loop"},
    {"for point in image.points do x := x + point.x done", "no check stays"},

    /* A block is never longer than its loop */
    {"for i from 0 to 31 do bytes[i] := 0 done", "vectors of 32 rounds"},
    {"for i from k + 62 by -1 to k do bytes[i] := 0 done", "vectors of 32 rounds"},
    {"for i from k - 1 to k + 62 do bytes[i] := 0 done", "vectors of 64 rounds"},
    {"for i from 0 to 31 do v := t[i]; bytes[i] := v done; print(v)", "vectors of 16 rounds"},
    {"for i from k to n + 7 do bytes[i] := 0 done", "vectors of 64 rounds"},

    /* What the blocks need of a variable */
    {LOOP("shorts[i] := shorts[i] * k >> 15"),
     "k: must be from -32768 to 32767, or the rounds run"},
    {LOOP("a[i] := bytes[i] * (k + 1)"), "k + 1: must be from -4194304 to 4194303"},
    {LOOP("a[i] := bytes[i] * b[0]"), "b[0]: must be from -4194304 to 4194303"},
    {LOOP("if t[i] < k then s := s + 1 endif"), "k: must be from -16384 to 16383"},
    {LOOP("a[i] := b[i] << k"), "k: must be from 0 to 63"},

    /* The manual's rewrites */

    {LOOP("y := 0.0; if reals[i] > 0 then y := reals[i] endif; x := x + y"), "vectors of"},
    {LOOP("if a[i] < 0 then s := s + 1 endif"), "vectors of"},

    /* Why there are no vectors */
    {LOOP("for j from 0 to n do a[j] := i done"), "for i: no vectors, since it has a loop inside"},
    {"while s < n do s := s + 1 done", "while: no vectors, since it does not count its rounds"},
    {"for total from 0 to n do a[total] := 0 done", "its counter is a 'var', or is assigned in it"},
    {LOOP("a[i] := 0; i := i + k"), "its counter is a 'var', or is assigned in it"},
    {"for i from 0 to 3 do a[i] := 0 done", "it has few rounds"},
    {"for i from n * k to n * k + 30 do a[i] := 0 done", "it has few rounds"},
    {LOOP("if reals[i] > 0 then x := x + reals[i] endif"),
     "not as a sum that gains a term in each"},
    {"for i from 0 by k to n do a[i] := 0 done", "its step is not a small constant"},
    {LOOP("a[2 * i] := 0; a[2 * i + 1] := a[i]"),
     "it skips elements of an array that it stores to"},
    {LOOP("a[i] := k / b[i]"), "a divisor may differ from round to round"},
    {LOOP("a[i] := b[i] % k"), "it takes the remainder of what may be large"},
    {LOOP("a[i] := b[i] / -2"), "a divisor is not a constant from 1"},
    {LOOP("if i <> 0 then a[i] := b[i - 1] else a[0] := 0 endif"), "an 'if' sets one round apart"},
    {LOOP("if k > 0 then a[i] := a[i] % k endif"), "no check stays"},
    {LOOP("print(a[i])"), "a[i]: checks the index, since that costs nothing beside the printing"},
    {LOOP("a[i] := 0; i := i + k"), "since such a loop is not tested beforehand"},
    {LOOP("a[i] := b[i] + 0x7FFF_FFFF_FFFF_FFF0"), "a constant is so large"},
    {LOOP("reals[i] := sin(reals[i])"), "it calls libm"},
    {LOOP("if t = \"a\" then a[i] := 0 endif"), "it compares texts"},
    {LOOP("a[i] := find(t, \"a\")"), "it makes an array, or works on a text as a whole"},
    {LOOP("u := t; a[i] := u[i]"), "it assigns an array or a text"},
    {LOOP("if a[i] = 0 then break endif"), "it may stop early"},
    {LOOP("print(a[i])"), "it reads or prints"},
    {LOOP("show(a[i])"), "it calls a function that is not small and simple"},
    {LOOP("a[b[i]] := 0"), "an index does not move evenly with the counter"},
    {LOOP("a[2 * i] := 0"), "it skips elements of an array that it stores to"},
    {LOOP("a[i] := b[3 * i]"), "an index may move by more than 2 in a round"},
    {LOOP("a[i] := t[k * i]"), "an index may move by more than 4 in a round"},
    {LOOP("a[b[i]] := b[min(i, k)]"), "b[min(i, k)]: checks the index"},
    {LOOP("a[i] := b[max(i - 1, 0)] + min(i, 10)"), "both for an index and for another value"},
    {LOOP("a[i] := b[max(i - 1, 0)] - s; s := b[i]"), "a round needs what the one before assigned"},
    {LOOP("a[k] := b[i]"), "it stores at an index that does not move"},
    {LOOP("s := s + i"), "it does not go along an array"},
    {LOOP("s := s + a[i]; b[i] := s"), "a round needs what the one before assigned"},
    {LOOP("total := a[i]"), "an error would show what each round gave a 'var'"},
    {LOOP("if a[i] > 0 then s := i endif"),
     "only some rounds assign a variable that is used later"},
    {"for j from 0 to k do " LOOP("if a[i] > 0 then n := i endif") " done",
     "only some rounds assign"},
    {LOOP("a[i] := a[i - 1] + k"), "a round needs what one just before stored"},

    /* Which checks stay */
    {LOOP("a[2 * i] := 0"), "an index that is not listed below is tested once, before the loop"},
    {LOOP("a[b[i]] := 0"), "a[b[i]]: checks the index, since the index comes from an element"},
    {LOOP("a[i * i] := 0"), "checks the index, since the index does not move evenly"},
    {LOOP("if i > k then a[2 * i] := 0 endif"), "only some values of the counter lead to it"},
    {"while s < n do s := a[s] done",
     "checks the index, since only an innermost 'for' can test it beforehand"},
    {LOOP("print(b[i] << k)"), "checks the count, since it may be outside 0 to 63"},
    {LOOP("a[i] := b[i] % k"), "checks the divisor, since it may be 0"},
    {LOOP("s := s * a[i]"), "checks for overflow, since an operand may be that large"},
    {LOOP("bytes[2 * i] := a[i]"), "checks the value, since it may not fit the element"},
    {LOOP("a[2 * i] := int(x)"), "checks the real, since it may not fit an int"},
    {"if k > 0 then v := 1 endif; " LOOP("print(v)"), "for a value, since it may be unassigned"},
    {LOOP("for j from 0 to n do s := s ~ (i * j + k) done"), "before it, a guard tests that 0 <= "},
};

/* Frees the code. */
static void assert_says(char *code, const char *said)
{
    imp_ast *ast = analyzed("p.impx", code, NULL);
    text_buffer report = {0};
    ck_assert_int_eq(imp_loops_render(ast, NULL, text_writer(&report)), IMP_OK);
    ck_assert_contains(report.text, said);
    text_free(&report);
    imp_ast_free(ast);
    free(code);
}

START_TEST(says_what_becomes_of_a_loop)
{
    assert_says(repeated(before, statements[_i].code, 1, after), statements[_i].said);
}
END_TEST

START_TEST(a_loop_of_the_main_block_gets_no_second_version)
{
    assert_says(repeated("begin read(n); a := array(99); ", LOOP("a[2 * i] := 1"), 1, " end"),
                "the loop runs only once, so a second version would not pay");
}
END_TEST

START_TEST(a_long_body_is_left_alone)
{
    assert_says(
        repeated("func f(a[], n) for i from 0 to n do ", "a[i] := a[i] ~ n;", 60, "done endfunc"),
        "no vectors, since it is too long");
}
END_TEST

START_TEST(a_long_function_is_left_alone)
{
    assert_says(repeated("func f(a[], n) ", LOOP("a[i] := 0") ";", 300, " endfunc"),
                "its function is too long for every loop to be optimised");
}
END_TEST

START_TEST(misuse_and_a_refusing_writer_are_reported)
{
    refusals offered = {0};
    imp_ast *ast = analyzed("p.impx", "func f(a[], n) " LOOP("a[i] := 0") " endfunc", NULL);
    ck_assert_int_eq(imp_loops_render(NULL, NULL, refusing_writer(&offered)), IMP_MISUSE);
    ck_assert_int_eq(imp_loops_render(ast, NULL, refusing_writer(&offered)), IMP_IO_ERROR);
    imp_ast_free(ast);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, says_what_becomes_of_a_loop, 0, COUNT_OF(statements));
    tcase_add_test(tests, a_loop_of_the_main_block_gets_no_second_version);
    tcase_add_test(tests, a_long_body_is_left_alone);
    tcase_add_test(tests, a_long_function_is_left_alone);
    tcase_add_test(tests, misuse_and_a_refusing_writer_are_reported);
}
