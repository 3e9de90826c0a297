#include "support/programs.h"

static const struct {
    imp_dialect dialect;
    const char *text;
    const char *units;
} listings[] = {
    {IMP_DIALECT_IMP, "a1:=007<>b<=c>=d<e>f",
     "VARNAME ASSIGN NUMBER NEQ VARNAME LEQ VARNAME GEQ "
     "VARNAME LT VARNAME GT VARNAME "},
    {IMP_DIALECT_IMP, "endx end End 10do", "VARNAME END VARNAME NUMBER DO "},
    {IMP_DIALECT_IMP, "(* a (* b *) c **) 2(**)*3 (*)*)", "NUMBER TIMES NUMBER "},
    {IMP_DIALECT_IMP, "func true write", "VARNAME VARNAME VARNAME "},
    {IMP_DIALECT_IMP, "#!/usr/bin/env imp-run\n\f\u00A0\t\u2009begin", "BEGIN "},
    {IMP_DIALECT_FORTR_S, "BEGINPROG A1 // c\nx /* \n /* */ */\nENDWHILE",
     "BEGINPROG PROGNAME ENDLINE VARNAME ENDLINE ENDWHILE "},
    {IMP_DIALECT_FORTR_S, "2 */* c */ 3", "NUMBER TIMES NUMBER "},
    {IMP_DIALECT_BRACE, "{ done = 1 {- {- -} -} }", "LBRACE ID EQUAL NUM RBRACE "},
    {IMP_DIALECT_IMPX, "& | ~ << >> >>>> 0xF 1_0to 'a'",
     "BITAND BITOR TILDE SHL SHR USHR GT NUMBER NUMBER TO NUMBER "},
    {IMP_DIALECT_IMP, "<< >>= 0xF", "LT LT GT GEQ NUMBER VARNAME "},
    {IMP_DIALECT_IMPX, "_a_[1] % \"x\\\"\", elif // c",
     "VARNAME LBRACKET NUMBER RBRACKET REMAINDER "
     "STRING COMMA ELIF "},
};

START_TEST(splits_text_into_tokens)
{
    imp_source *source = source_named("p", listings[_i].text);
    imp_tokens *tokens;
    ck_assert_int_eq(imp_scan(source, listings[_i].dialect, NULL, &tokens), IMP_OK);
    imp_source_free(source);
    char units[256];
    char *end = units;
    for (size_t i = 0; i < imp_tokens_count(tokens); i++)
        end = stpcpy(stpcpy(end, imp_token_unit(listings[_i].dialect, imp_tokens_kind(tokens, i))),
                     " ");
    ck_assert_str_eq(units, listings[_i].units);
    ck_assert_int_eq(imp_tokens_kind(tokens, SIZE_MAX), IMP_TOKEN_END_OF_FILE);
    imp_tokens_free(tokens);
}
END_TEST

START_TEST(lists_each_name_where_it_first_stands)
{
    imp_source *source = source_named("p", "begin b := a;\n a := b end");
    imp_tokens *tokens;
    ck_assert_int_eq(imp_scan(source, IMP_DIALECT_AUTO, NULL, &tokens), IMP_OK);
    ck_assert_uint_eq(imp_tokens_symbol_count(tokens), 2);
    ck_assert_str_eq(imp_tokens_symbol_name(tokens, 1), "a");
    ck_assert_uint_eq(imp_tokens_symbol_span(tokens, 1).start, 11);
    ck_assert_ptr_null(imp_tokens_symbol_name(tokens, 2));
    ck_assert_ptr_null(imp_token_unit(IMP_DIALECT_BRACE, IMP_TOKEN_PRINT));
    imp_tokens_free(tokens);
    ck_assert_int_eq(imp_scan(source, (imp_dialect)7, NULL, &tokens), IMP_MISUSE);
    imp_source_free(source);
}
END_TEST

static const struct {
    const char *name;
    const char *text;
    imp_dialect dialect;
} detections[] = {
    {"p.imp", "(* c *) // c\n begin end", IMP_DIALECT_IMP},
    {"p.FS", "begin end", IMP_DIALECT_FORTR_S},
    {"p.impx", "x := 1", IMP_DIALECT_IMPX},
    {"p", "/* c */\nBEGINPROG A", IMP_DIALECT_FORTR_S},
    {"p.imp", "x := 1", IMP_DIALECT_BRACE},
    {"p.imp", "begin := 1; end := begin; while not done = end do print := read", IMP_DIALECT_BRACE},
    {"p.imp", "{ x := 1; print(x) }", IMP_DIALECT_BRACE},
    {"p.imp", "while true do x := 1 end", IMP_DIALECT_BRACE},
    {"p.imp", "while true do x := 1 end end", IMP_DIALECT_IMP},
    {"p.imp", "BEGIN END", IMP_DIALECT_IMP},
    {"p.imp", "x := 1; print(x)", IMP_DIALECT_IMP},
    {"p.imp", "while x < 1 do x := 2done", IMP_DIALECT_IMP},
    {"p.imp", "func f() endfunc", IMP_DIALECT_IMP},
    {"p.imp", "x := 1\nPRINT(x)\n", IMP_DIALECT_FORTR_S},
    {"p.imp", "beginprog A", IMP_DIALECT_FORTR_S},
};

START_TEST(detects_the_dialect_that_was_meant)
{
    imp_source *source = source_named(detections[_i].name, detections[_i].text);
    ck_assert_int_eq(imp_detect_dialect(source), detections[_i].dialect);
    imp_source_free(source);
}
END_TEST

static const char *const mistakes[][3] = {
    {"p.imp", "begin\n (* a (* b *)\nend", "2:2 unclosed-comment"},
    {"p.imp", "begin a := 1 and words *) end", "1:24 stray-comment-closer"},
    {"p.imp", "begin /* c */ a := 1 end", "1:7 foreign-comment"},
    {"p.imp", "begin // a\n // b\n end", "1:7 warning foreign-comment"},
    {"p.imp", "begin # words\n end", "1:7 invalid-character*a comment is written"},
    {"p.impx", "func f(n) return (n + 1) // 2\nendfunc", "1:26 warning foreign-comment*not divide"},
    {"p.impx", "begin a := 6; a := a // a;\nend", "1:22 warning foreign-comment"},
    {"p.impx",
     "// 1\nbegin a := 6 // six\n// 6\n; a := 6; // 6\n a := 6; print(a) // 6\n; a := 2 // 2 "
     "x\nend",
     ""},
    {"p.impx", "func f(a) {\n if a > 0 {\n  return a;\n }\n return 0;\n}\nbegin end",
     "1:11 *such as 'endif'"},
    {"p.impx", "func f(n) return n//n\nendfunc", "1:19 warning foreign-comment"},
    {"p.impx", "func f(n) return n // 10 + 1\nendfunc", "1:20 warning foreign-comment"},
    {"p.impx", "func f(n) return n // (n + 1) // why\nendfunc", "1:20 warning foreign-comment"},
    {"p.impx", "begin n := 6; n := n // 2; print(n)\nend", "1:22 warning foreign-comment"},
    {"p.imp", "x := 1 // c", "1:8 foreign-comment"},
    {"p.imp", "begin a := 010 end", "1:12 warning leading-zero*write 10"},
    {"p.imp", "begin a := -9223372036854775808 end",
     "1:13 invalid-number*-9223372036854775807 - 1"},
    {"p.imp", "begin a := 3.5 end", "1:12 invalid-number*only integers"},
    {"p.imp", "begin my_a := 1; print(my_a) end", "1:9 invalid-character*impx allows it"},
    {"p.imp", "begin s := [4, 2]; t := s % 2 end", "1:12 *'['*impx has arrays\n1:27 *'%'*impx"},
    {"p.imp", "begin print(a, b) end", "1:14 *','*impx"},
    {"p.imp", "begin print(\"it's so\") end", "1:13 *impx has strings"},
    {"p.imp", "begin a := 3 \u2212 1 \u2217 2 end", "1:14 *U+2212*'-'\n1:18 *U+2217*'*'"},
    {"p.imp", "begin if 1 \u2264 2 then endif end", "1:12 *'<='"},
    {"p.imp", "begin if 1 != 2 && 1 = 1 then endif end", "1:12 *'<>'\n1:17 *'and'"},
    {"p.imp", "begin caf\u00E9 := 1 end", "1:10 *U+00E9"},
    {"p.imp", "begin a\u200B := 1 end", "1:8 *invisible character U+200B"},
    {"p.impx", "begin print(\u201Chello you\u201D) end", "1:13 *curly quote"},
    {"p.impx", "begin print(\"a\\q\") end", "1:15 invalid-string: unknown escape '\\q'"},
    {"p.impx", "begin print(\"a\\\n) end", "1:13 invalid-string*never closed"},
    {"p.impx", "begin print(\"caf\xE9\") end", "1:13 invalid-string*UTF-8"},
    {"p.impx", "(* caf\xE9 *) begin print(\"caf\u00E9\") end", ""},
    {"p.impx", "begin a := 1_; a := 1__0; a := 0x_F end",
     "1:12 *between two\n1:21 *between two\n1:32 *between two"},
    {"p.impx", "begin a := 0x; a := 0xFG; a := 0b101 end",
     "1:12 *A to F\n1:21 *A to F\n1:32 *as in 0xFF"},
    {"p.impx", "begin a := 0x1_0000_0000_0000_0000 end", "1:12 invalid-number*16 hex"},
    {"p.impx", "begin a := 9_223_372_036_854_775_808 end", "1:12 *too large*0x8000000000000000"},
    {"p.impx", "begin a := 1'000'000 end", "1:12 *as in 1_000"},
    {"p.impx", "begin a := 6 // 0x10\nend", "1:14 warning foreign-comment"},
    {"p.impx", "begin print('it is'); a := ''; a := ''' end",
     "1:13 *double quotes\n1:28 *not 0\n1:37 *not 0"},
    {"p.impx", "begin a := '\\q'; a := '\xE9'; a := 'a\nend",
     "1:13 *unknown escape\n1:23 *UTF-8\n1:33 *never closed"},
    {"p.impx", "begin print(2 ^ 3) end", "1:15 invalid-character*pow(x, y)*'~'"},
    {"p.impx", "begin if 1 < 2 && 2 < 3 then endif end", "1:16 *as 'and'"},
    {"p.imp", "begin if 1 < 2 | 2 < 3 then endif end", "1:16 *as 'or'*impx has operators on bits"},
    {"p.fs", "BEGINPROG Zero\na := 042\nENDPROG", "2:6 leading-zero"},
    {"p.fs", "BEGINPROG LOUD\nENDPROG", "1:11 invalid-name*lower-case letter"},
    {"p.fs", "BEGINPROG A1\nmyVar := 1\nENDPROG", "2:1 invalid-name"},
    {"p.fs", "BEGINPROG A1\nIF (1 < 2) THEN\nENDIF\nENDPROG", "2:7 *'=' and '>' | swap"},
    {"p.fs", "BEGINPROG A1\na := 1;\nENDPROG", "2:7 *ends with its line"},
    {"p.imp", "a := 4 / 2", "1:8 *brace Imp has no '/'"},
};

START_TEST(says_what_is_wrong_with_a_token)
{
    assert_complaints(mistakes[_i][0], mistakes[_i][1], mistakes[_i][2]);
}
END_TEST

START_TEST(stops_at_a_nul_outside_a_comment)
{
    static const char text[] = "begin (* \0 *) \0 $ $ $";
    imp_source *source;
    imp_tokens *tokens;
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    ck_assert_int_eq(imp_source_from_bytes(NULL, "p", text, sizeof text - 1, NULL, &source),
                     IMP_OK);
    ck_assert_int_eq(imp_scan(source, IMP_DIALECT_IMP, diagnostics, &tokens), IMP_REJECTED);
    ck_assert_uint_eq(imp_diagnostics_count(diagnostics), 1);
    ck_assert_int_eq(imp_diagnostic_code(imp_diagnostics_at(diagnostics, 0)), IMP_CODE_NOT_TEXT);
    ck_assert_uint_eq(imp_diagnostic_span(imp_diagnostics_at(diagnostics, 0)).start, 14);
    imp_tokens_free(tokens);
    imp_source_free(source);
    imp_diagnostics_free(diagnostics);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, splits_text_into_tokens, 0, COUNT_OF(listings));
    tcase_add_test(tests, lists_each_name_where_it_first_stands);
    tcase_add_loop_test(tests, detects_the_dialect_that_was_meant, 0, COUNT_OF(detections));
    tcase_add_loop_test(tests, says_what_is_wrong_with_a_token, 0, COUNT_OF(mistakes));
    tcase_add_test(tests, stops_at_a_nul_outside_a_comment);
}
