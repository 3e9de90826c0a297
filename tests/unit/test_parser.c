#include "support/programs.h"

#include <stdlib.h>

static const char *const derivations[][3] = {
    {"p.imp", "begin end", "1 2 "},
    {"p.imp", "begin read(a); print(a) end", "1 3 4 12 52 6 4 11 51 5 "},
    {"p.imp", "begin a := -(1) end", "1 3 4 7 13 14 15 19 20 26 27 14 15 19 20 25 23 18 23 18 5 "},
    {"p.fs", "BEGINPROG A1\nREAD(x)\n\nENDPROG\n", "1 33 2 9 31 3 4 32 33 "},
    {"p.imp", "while true do {;}", "1 2 9 21 26 24 10 3 4 6 "},
    {"p.impx", "extern func f()", "1 2 5 7 3 14 "},
};

START_TEST(records_the_leftmost_derivation)
{
    imp_source *source = source_named(derivations[_i][0], derivations[_i][1]);
    imp_tokens *tokens;
    imp_derivation *derivation;
    ck_assert_int_eq(imp_scan(source, IMP_DIALECT_AUTO, NULL, &tokens), IMP_OK);
    ck_assert_int_eq(imp_parse(tokens, NULL, &derivation), IMP_OK);
    imp_source_free(source);
    imp_tokens_free(tokens);

    char rules[256];
    int used = 0;
    for (size_t step = 0; step < imp_derivation_length(derivation); step++)
        used += sprintf(rules + used, "%u ", imp_derivation_rule(derivation, step));
    ck_assert_str_eq(rules, derivations[_i][2]);
    ck_assert_uint_eq(imp_derivation_rule(derivation, SIZE_MAX), 0);
    imp_derivation_free(derivation);
}
END_TEST

static const char *const mistakes[][3] = {
    {"p.imp", "", "1:1 empty-program"},
    {"p.impx", "// nothing", "1:1 empty-program"},
    {"p.imp", "begin\n a := 1\n b := 2\nend", "2:8 syntax: expected ';', found 'b' | put a ';'"},
    {"p.imp", "begin a := 1; write a end", "1:21 *write print(x)"},
    {"p.imp", "begin a := 1;; b := 2 end", "1:14 *expected a statement*remove"},
    {"p.imp", "begin if 1 = 1 then a := 1; else a := 2; endif; end",
     "1:27 *'else': remove it\n1:40 *'endif': remove it\n1:47 *'end': remove it"},
    {"p.imp", "begin\n a := 1 +;\n b := 2;\n c = 3\nend", "2:10 *an expression\n4:4 *written ':='"},
    {"p.imp", "begin a := (1 + 2; b := 3 end", "1:18 unclosed-construct*or ')'*| 1:12 this '('"},
    {"p.imp", "begin if 1 = 1 a := 1 endif end", "1:16 *'then'"},
    {"p.imp", "begin while 1 = 1 then a := 1 done end", "1:19 *'do'*found 'then'"},
    {"p.imp", "begin if 1 == 1 then endif end", "1:13 *one '='"},
    {"p.imp", "begin if 1 =< 1 then endif end", "1:13 *'<='"},
    {"p.imp", "begin if a := 1 then endif end", "1:12 *to compare"},
    {"p.imp", "begin if a then endif end", "1:12 *an operator or a comparison"},
    {"p.imp", "begin a += 1 end", "1:9 *in full"},
    {"p.imp", "begin whle 1 = 1 do a := 1 od end", "1:7 *'while'?\n1:28 *'done'?"},
    {"p.imp", "BEGIN PRINT(a) END", "1:1 *lower case\n1:7 *lower case\n1:16 *lower case"},
    {"p.imp", "begin if 1 = 1 AND 2 = 2 then fi end", "1:16 *write 'and'\n1:31 *'endif'?"},
    {"p.imp", "begin\n while 1 = 1 do\n  a := 1\nend", "4:1 unclosed-construct*'done'*| 2:2"},
    {"p.imp", "begin while 1 = 1 do a := 1 end; b := 1 end", "1:29 *expected 'done'"},
    {"p.imp", "begin if 1 = 1 then a := 1 end if; b := 1 end", "1:28 *expected 'endif'"},
    {"p.imp", "begin while 1 = 1 do if 1 = 1 then done end", "1:36 *expected 'endif'*| 1:22"},
    {"p.imp", "begin a := 1 done; b := 2 end", "1:14 *no opener"},
    {"p.imp", "begin else a := 1 end", "1:7 *no open 'if'"},
    {"p.imp", "begin repeat 3 do a := 1 done; b := 2 end", "1:14 *expected ':='"},
    {"p.imp", "begin when 3 then a := 1 else a := 2 endif end", "1:12 *expected ':='"},
    {"p.imp", "begin if 1 > 0 then a := 2 endi; print(a) end", "1:28 *'endif'?"},
    {"p.imp", "begin if if 1 > 0 then endif end", "1:10 *written twice"},
    {"p.imp", "begin ; end", "1:7 *remove"},
    {"p.imp", "begin for i from 1 to 9 by 2 do done end", "1:25 *the step comes first"},
    {"p.imp", "begin print(to) end", "1:13 *cannot be a variable"},
    {"p.imp", "{- nothing -}", "1:1 empty-program"},
    {"p.impx", "begin a := b c[0]; print(a) print(a) end", "1:14 *an operator\n1:29 *expected ';'"},
    {"p.fs", "BEGINPROG A1\nWHILE (1 > 2) DO\nENDWILE\nENDPROG", "3:1 *'ENDWHILE'?"},
    {"p.fs", "BEGINPROG A1\na := 1 +\n  2\nENDPROG", "2:9 *an expression"},
    {"p.imp", "begin a := 1", "1:13 *expected 'end', found the end of the file | 1:1"},
    {"p.imp", "begin end begin end", "1:11 *expected the end of the file"},
    {"p.imp", "read(a); print(a)", "1:1 *expected 'begin'"},
    {"p.imp", "program p;\nbegin a := 1 end", "1:1 *expected 'begin'"},
    {"p.imp", "begin done := 1 end", "1:7 *cannot be a variable"},
    {"p.imp", "begin print a end", "1:13 *expected '('"},
    {"p.imp", "begin print(a + 1) end", "1:15 *only a variable*impx prints"},
    {"p.imp", "begin if (1 < 2) and (2 < 3) then endif end", "1:13 *parentheses*impx allows"},
    {"p.imp", "begin a := f(1) end", "1:13 *impx has functions"},
    {"p.imp", "begin write(a) end", "1:12 *keyword of impx"},
    {"p.fs", "BEGINPROG p\nENDPROG", "1:11 *starts with a capital"},
    {"p.fs", "a := 1\nENDPROG", "1:1 *expected 'BEGINPROG'"},
    {"p.fs", "BEGINPROG A1\na := 1 b := 2\nFoo := 2\nENDPROG", "2:8 *new line\n3:1 *lower case"},
    {"p.fs", "BEGINPROG A1\nwhile (1 > 2) DO\nENDWHILE\nENDPROG", "2:1 *upper case"},
    {"p.fs", "BEGINPROG A1\nIF 1 > 2 THEN\nENDIF\nENDPROG", "2:4 *expected '('"},
    {"p.fs", "BEGINPROG A1\nIF (1 > 2) THEN a := 1\nENDIF\nENDPROG", "2:17 *end of the line"},
    {"p.fs", "BEGINPROG A1\nWHILE (1 > 2) DO\nENDIF\nENDPROG", "3:1 *'ENDWHILE'*| 2:1"},
    {"p.fs", "BEGINPROG A1\na := 1 ENDPROG", "2:8 *end of the line"},
    {"p.imp", "if true then a := 1; b := 2", "1:20 *every 'if' has an 'else'"},
    {"p.imp", "if true then a := 1; else a := 2", "1:20 *remove the ';'"},
    {"p.imp", "if true then a := + else a := 2", "1:19 *an expression"},
    {"p.imp", "a := -1", "1:6 *no unary minus"},
    {"p.imp", "while true do { a := 1", "1:23 *expected '}'*| 1:15"},
    {"p.imp", "{ a := 1; print(a) }", "1:16 *brace Imp has no 'print'"},
    {"p.impx", "func f(a b) return a endfunc begin end", "1:10 *','"},
    {"p.impx", "func f() return 1\nfunc g() endfunc", "2:1 *expected 'endfunc'*| 1:1"},
    {"p.impx", "extern func f(); begin end", "1:16 *remove it"},
    {"p.impx", "begin end func f() endfunc", "1:11 *before the main block"},
    {"p.impx", "begin a := [1, 2,]; f(1 2) end", "1:18 *an expression\n1:25 *',' or ')'"},
    {"p.impx", "func f() begin return 1 end begin f() end", "1:10 *has no 'begin'"},
    {"p.impx", "func f() begin f() end endfunc begin end", "1:10 *has no 'begin'"},
    {"p.impx", "func f() begin f() endfunc begin end", "1:10 *has no 'begin'"},
    {"p.impx", "func f() return 1 end func\nbegin f() end", "1:19 *expected 'endfunc'"},
    {"p.impx", "func write(a) return a endfunc begin end", "1:6 *cannot be a function"},
    {"p.impx", "function f() return 1 endfunction", "1:1 *'func'?\n1:23 *'endfunc'?"},
    {"p.impx", "begin func f(a) return a endfunc f(1) end", "1:7 *before the main block"},
    {"p.impx", "begin for (i := 0; i < 3; i := i + 1) do print(i) done end", "1:11 *for i from"},
    {"p.impx", "begin for x of a do print(x) done end", "1:13 *for x in a"},
    {"p.impx", "begin if true then else elif 1 > 2 then a := 1 endif end",
     "1:25 *follow the 'else'"},
    {"p.impx", "begin if true then elseif 1 > 2 then endif end", "1:20 *'elif'?"},
    {"p.impx", "begin if true then else if 1 > 2 then endif end", "1:45 *'endif'*'elif' does not"},
    {"p.impx", "begin if 0 < 1 < 2 then endif end", "1:16 *do not chain"},
    {"p.impx", "begin if a < 1 & b < 2 then endif end", "1:20 *with 'and'"},
    {"p.impx", "begin if a < 1 | b[a & 1] < 2 then endif end", "1:27 *with 'or'"},
    {"p.impx", "begin if a & 1 < (b & 1) < 2 then endif end", "1:26 *do not chain"},
    {"p.impx", "begin a := a xor b; a := a MOD 2; print(a shl 1) end",
     "1:14 *'~'\n1:28 *'%'\n1:43 *'<<'"},
    {"p.imp", "begin a := a << 1 end", "1:14 *impx has shifts"},
    {"p.impx", "begin if a ~= 1 then endif end", "1:13 *'<>'"},
    {"p.impx", "begin a <<= 1; a := 1 <<< 2 end", "1:9 *in full\n1:25 *one shift"},
    {"p.impx", "begin print(\"x\" f(1)) end", "1:17 syntax"},
    {"p.impx", "begin print(1 f(1); f(2) end", "1:15 unclosed-construct*| 1:12"},
    {"p.impx", "begin print := 1 end", "1:7 *cannot be a variable"},
};

START_TEST(reports_each_mistake_once)
{
    assert_complaints(mistakes[_i][0], mistakes[_i][1], mistakes[_i][2]);
}
END_TEST

/* What comes before, what opens a level, the middle, what closes a level, and what comes after. */
static const char *const nestings[][6] = {
    {"p.imp", "begin a := ", "(", "1", ")", " end"},
    {"p.imp", "begin a := ", "- ", "1", "", " end"},
    {"p.imp", "begin ", "if 1 = 1 then ", "a := 1", " endif", " end"},
    {"p.imp", "begin ", "for i from 1 to 1 do ", "print(i)", " done", " end"},
    {"p.imp", "", "while false do {", "a := 1", "}", ""},
    {"p.imp", "", "{", "a := 1", "}", ""},
    {"p.fs", "BEGINPROG A1\n", "WHILE (1 > 2) DO\n", "", "ENDWHILE\n", "ENDPROG"},
    {"p.impx", "func f(x) return x endfunc begin a := ", "1 + 2 * f(", "1", ")", " end"},
    {"p.impx", "begin a := ", "~", "1", "", " end"},
    {"p.impx", "begin read(x); a := ", "x | x & min(x, ", "1", ")", " end"},
};

static void assert_nested(const char *const *parts, size_t depth, const char *expected)
{
    char *opened = repeated(parts[1], parts[2], depth, parts[3]);
    char *text = repeated(opened, parts[4], depth, parts[5]);
    assert_complaints(parts[0], text, expected);
    free(text);
    free(opened);
}

START_TEST(nests_up_to_the_limit_and_no_further)
{
    assert_nested(nestings[_i], IMP_MAX_NESTING, "");
    assert_nested(nestings[_i], IMP_MAX_NESTING + 1, "* nesting-limit*1000");
    assert_nested(nestings[_i], 100000, "* nesting-limit");
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, records_the_leftmost_derivation, 0, COUNT_OF(derivations));
    tcase_add_loop_test(tests, reports_each_mistake_once, 0, COUNT_OF(mistakes));
    tcase_add_loop_test(tests, nests_up_to_the_limit_and_no_further, 0, COUNT_OF(nestings));
}
