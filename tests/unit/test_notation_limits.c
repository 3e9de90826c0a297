/* Every reader keeps the limits, on little stack and with lines of any length. */
#include "support/notations.h"
#include "support/stack.h"

#include <stdlib.h>

enum {
    DEEPEST_BRACKETS = 200,
    SMALL_STACK = 512 * 1024, /* with room for a sanitizer's frames */
};

typedef struct long_text {
    told_by told;
    int count;
    const char *before;
    const char *unit; /* as for numbered_lines */
    const char *after;
    const char *message;
} long_text;

static const long_text limits[] = {
    {AS_LETTERS, IMP_MAX_GRAMMAR_RULES - 1, "S->a", "|a", "", "20000 rules"},
    {AS_EBNF, IMP_MAX_GRAMMAR_RULES - 1, "s = a", " | a", ".", "20000 rules"},
    {AS_EBNF, IMP_MAX_GRAMMAR_RULES / 2 - 1, "s = a |", " [ a ]", ".", "20000 rules"},
    {DOT_G4, IMP_MAX_GRAMMAR_RULES, "", "r# : A ;", "", "20000 rules"},
    {AS_YACC, IMP_MAX_GRAMMAR_RULES, "", "r# : A ;", "", "20000 rules"},
    {AS_LETTERS, IMP_MAX_GRAMMAR_SYMBOLS - 1, "S->", "\"t#\"", "", "40000 different symbols"},
    {AS_EBNF, IMP_MAX_GRAMMAR_SYMBOLS - 1, "s =", " t#", ".", "40000 different symbols"},
    {DOT_G4, IMP_MAX_GRAMMAR_SYMBOLS - 1, "s :", " T#", ";", "40000 different symbols"},
    {AS_YACC, IMP_MAX_GRAMMAR_SYMBOLS - 1, "s :", " T#", ";", "40000 different symbols"},
    {AS_LETTERS, IMP_MAX_GRAMMAR_SIZE, "S->", "é", "", "200000 symbols in its bodies"},
    {AS_EBNF, IMP_MAX_GRAMMAR_SIZE, "s =", " a", ".", "200000 symbols in its bodies"},
    {AS_EBNF, IMP_MAX_GRAMMAR_SIZE / 1000, "s =", " 1000 * a", ".", "200000 symbols in its bodies"},
    {DOT_G4, IMP_MAX_GRAMMAR_SIZE, "s :", " A", ";", "200000 symbols in its bodies"},
    {AS_YACC, IMP_MAX_GRAMMAR_SIZE, "s :", " A", ";", "200000 symbols in its bodies"},
    {AS_EBNF, IMP_MAX_SYMBOL_LENGTH, "", "a", " = [ b ] .", "200 bytes in a symbol"},
    {AS_EBNF, IMP_MAX_SYMBOL_LENGTH, "s = '", "a", "'", "200 bytes in a symbol"},
    {DOT_G4, IMP_MAX_SYMBOL_LENGTH, "s : ", "A", ";", "200 bytes in a symbol"},
    {AS_YACC, IMP_MAX_SYMBOL_LENGTH, "s : \"", "\\\\", "\"", "200 bytes in a symbol"},
};

static char *text_of(const long_text *sample, int count)
{
    return numbered_lines(sample->before, sample->unit, count, sample->after);
}

START_TEST(takes_a_limit_and_refuses_one_more)
{
    const long_text *limit = &limits[_i];
    char *text = text_of(limit, limit->count);
    expect_silence(limit->told, text);
    free(text);
    text = text_of(limit, limit->count + 1);
    expect_one_diagnostic(limit->told, text, IMP_REJECTED, limit->message);
    free(text);
}
END_TEST

/* A reader that looked through the rest of the line at each unit would not finish these. */
static const long_text long_lines[] = {
    {BY_TEXT, 190000, "S ->", " (          ", "| a", ""},
    {BY_TEXT, 190000, "S ->", " /*         ", "", ""},
    {AS_YACC, 1000000, "s : A { '", "\\'", "\n}", ""},
    {AS_YACC, 1000000, "s : A ", "{", "", "this bracket is not closed"},
    {AS_EBNF, 300000, "s = ", "[^", "", "expected"},
    {AS_EBNF, 300000, "s = ", "<a", "", "expected"},
    {AS_EBNF, 100000, "s = a", " a - (300000 * a)", "", "200000 symbols in its bodies"},
    {AS_EBNF, 30, "s = ", "9", " * a", "200000 symbols in its bodies"},
};

START_TEST(gets_through_a_long_line)
{
    char *text = text_of(&long_lines[_i], long_lines[_i].count);
    reading result = read_text(long_lines[_i].told, text);
    ck_assert_int_eq(result.status, long_lines[_i].message[0] ? IMP_REJECTED : IMP_OK);
    ck_assert_contains(result.shown, long_lines[_i].message);
    reading_free(&result);
    free(text);
}
END_TEST

typedef struct nesting {
    told_by told;
    const char *opener;
    const char *closer;
} nesting;

static char *nested(const nesting *brackets, size_t depth)
{
    char *opened = repeated("s : ", brackets->opener, depth, "'x'");
    char *text = repeated(opened, brackets->closer, depth, ";");
    free(opened);
    return text;
}

static void *read_nested(void *data)
{
    static const size_t too_deep[] = {DEEPEST_BRACKETS + 1, 100000};
    const nesting *brackets = data;
    char *text = nested(brackets, DEEPEST_BRACKETS);
    expect_silence(brackets->told, text);
    free(text);
    for (int i = 0; i < COUNT_OF(too_deep); i++) {
        text = nested(brackets, too_deep[i]);
        expect_one_diagnostic(brackets->told, text, IMP_REJECTED,
                              "200 brackets inside one another");
        free(text);
    }
    return NULL;
}

static const nesting nestings[] = {
    {AS_EBNF, "[ A ", "]"}, {AS_EBNF, "{ A ", "}"}, {DOT_G4, "( A | ", ")+"}};

START_TEST(the_deepest_brackets_fit_a_small_stack)
{
    nesting brackets = nestings[_i];
    ck_assert(call_on_stack_of(SMALL_STACK, read_nested, &brackets));
}
END_TEST

static void *read_nested_code(void *data)
{
    char *text = nested(data, 100000);
    expect_silence(AS_YACC, text);
    free(text);
    return NULL;
}

START_TEST(code_nests_without_limit)
{
    nesting braces = {AS_YACC, "{", "}"};
    ck_assert(call_on_stack_of(SMALL_STACK, read_nested_code, &braces));
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, takes_a_limit_and_refuses_one_more, 0, COUNT_OF(limits));
    tcase_add_loop_test(tests, gets_through_a_long_line, 0, COUNT_OF(long_lines));
    tcase_add_loop_test(tests, the_deepest_brackets_fit_a_small_stack, 0, COUNT_OF(nestings));
    tcase_add_test(tests, code_nests_without_limit);
}
