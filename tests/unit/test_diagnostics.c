#include "support/programs.h"

#include <stdlib.h>

static imp_diagnostics *diagnose(const char *name, const char *text, imp_warnings warnings)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_diagnostics_set_warnings(diagnostics, warnings);
    imp_source *source = source_named(name, text);
    imp_analyze(source, NULL, diagnostics, NULL);
    imp_source_free(source);
    return diagnostics;
}

static char *shown(const char *name, const char *text, imp_diagnostics_style style)
{
    imp_diagnostics *diagnostics = diagnose(name, text, IMP_WARNINGS_KEEP);
    text_buffer buffer = {0};
    ck_assert_int_eq(imp_diagnostics_render(diagnostics, style, text_writer(&buffer)), IMP_OK);
    imp_diagnostics_free(diagnostics);
    return buffer.text;
}

static const struct {
    const char *name;
    const char *text;
    imp_diagnostics_style style;
    const char *rendering;
} renderings[] = {
    {"p.imp", "begin\n\twhile 1 = 1 do\nend", IMP_DIAGNOSTICS_TEXT,
     "p.imp:3:1: error: expected 'done', found 'end'\n"
     "    3 | end\n"
     "      | ^~~\n"
     "p.imp:2:2: note: this 'while' needs its 'done'\n"
     "    2 |     while 1 = 1 do\n"
     "      |     ^~~~~\n"},
    {"a\033b", "begin (*\033\u65E5e\u0301*) $ end", IMP_DIAGNOSTICS_TEXT,
     "a<U+001B>b:1:16: error: unexpected character '$'\n"
     "    1 | begin (*<U+001B>\u65E5e\u0301*) $ end\n"
     "      |                       ^\n"},
    {"p", "begin a := 01 end", IMP_DIAGNOSTICS_COLOR,
     "\033[1mp:1:12: \033[1;35mwarning: \033[0m\033[1m'01' has a leading zero, and is still "
     "decimal\033[0m\n"
     "    1 | begin a := 01 end\n"
     "      |            \033[1;32m^~\033[0m\n"
     "\033[1;36mhelp: \033[0mwrite 1\033[0m\n"},
    {"\"\n\xFF", "begin a := 01 end", IMP_DIAGNOSTICS_JSON,
     "{\"diagnostics\": [{\"code\": \"leading-zero\", \"severity\": \"warning\", \"message\": "
     "\"'01' has a leading zero, and is still decimal\", \"file\": \"\\\"\\n\uFFFD\", "
     "\"start\": {\"line\": 1, \"column\": 12}, \"end\": {\"line\": 1, \"column\": 14}, "
     "\"notes\": [{\"severity\": \"help\", \"message\": \"write 1\", \"file\": \"\\\"\\n\uFFFD\", "
     "\"start\": null, \"end\": null}]}], \"errors\": 0, \"warnings\": 1}\n"},
};

START_TEST(renders_exactly)
{
    char *text = shown(renderings[_i].name, renderings[_i].text, renderings[_i].style);
    ck_assert_str_eq(text, renderings[_i].rendering);
    free(text);
}
END_TEST

START_TEST(shows_only_a_part_of_a_long_line_or_name)
{
    char *before = repeated("begin (* ", "\u00E9", 5000, " *) print(");
    char *source = repeated(before, "x", 5000, ") end");
    char *text = shown("p", source, IMP_DIAGNOSTICS_TEXT);
    ck_assert_contains(text, "p:1:5020: warning: 'xxx");
    ck_assert_contains(text, "x...' is used before");
    ck_assert_contains(text, "| ...\u00E9");
    ck_assert_uint_lt(strlen(text), 600);
    free(text);
    free(source);
    free(before);
}
END_TEST

/* The scanner finds the last errors before the parser finds the first. */
START_TEST(keeps_the_first_twenty_errors_of_the_text)
{
    char *early = repeated("begin\n", "a := ;\n", 15, "");
    char *text = repeated(early, "a := $;\n", 30, "a := 1 end");
    imp_diagnostics *diagnostics = diagnose("p", text, IMP_WARNINGS_KEEP);
    ck_assert_uint_eq(imp_diagnostics_error_count(diagnostics), 45);
    ck_assert_uint_eq(imp_diagnostics_count(diagnostics), IMP_MAX_ERRORS_KEPT);
    for (size_t i = 0; i < IMP_MAX_ERRORS_KEPT; i++)
        ck_assert_uint_eq(imp_diagnostic_start(imp_diagnostics_at(diagnostics, i)).line, i + 2);
    ck_assert_ptr_null(imp_diagnostics_at(diagnostics, IMP_MAX_ERRORS_KEPT));
    char *rendering = rendered(diagnostics);
    ck_assert_contains(rendering, "\n25 more errors are not shown\n");
    free(rendering);
    imp_diagnostics_free(diagnostics);
    free(text);
    free(early);
}
END_TEST

START_TEST(keeps_drops_or_promotes_warnings)
{
    imp_diagnostics *diagnostics = diagnose("p", "begin print(a) end", (imp_warnings)_i);
    ck_assert_uint_eq(imp_diagnostics_warning_count(diagnostics), _i == IMP_WARNINGS_KEEP);
    ck_assert_uint_eq(imp_diagnostics_error_count(diagnostics), _i == IMP_WARNINGS_AS_ERRORS);
    if (_i != IMP_WARNINGS_IGNORE)
        ck_assert_str_eq(imp_diagnostic_file(imp_diagnostics_at(diagnostics, 0)), "p");
    imp_diagnostics_free(diagnostics);
}
END_TEST

START_TEST(names_every_status_differently)
{
    for (int a = IMP_OK; a <= IMP_LLVM_ERROR + 1; a++) {
        for (int b = IMP_OK; b < a; b++)
            ck_assert_str_ne(imp_status_message((imp_status)a), imp_status_message((imp_status)b));
    }
    ck_assert_str_eq(imp_code_name((imp_code)19), "unknown");
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, renders_exactly, 0, COUNT_OF(renderings));
    tcase_add_test(tests, shows_only_a_part_of_a_long_line_or_name);
    tcase_add_test(tests, keeps_the_first_twenty_errors_of_the_text);
    tcase_add_loop_test(tests, keeps_drops_or_promotes_warnings, 0, IMP_WARNINGS_AS_ERRORS + 1);
    tcase_add_test(tests, names_every_status_differently);
}
