/* The C API of the analysis, the transformations, the stack parser and the reports. */
#include "support/grammars.h"

#include <imp/grammar_report.h>

#include <stdlib.h>

static const struct {
    const char *grammar;
    imp_recursion_kind kind;
    size_t length;
} recursions[] = {
    {"S -> S a | b", IMP_RECURSION_DIRECT, 1},
    {"S -> T a | b\nT -> U\nU -> S c", IMP_RECURSION_INDIRECT, 3},
    {"S -> N T a | b\nN -> n | eps\nT -> S", IMP_RECURSION_HIDDEN, 2},
    {"S -> N T N | b\nN -> eps\nT -> S", IMP_RECURSION_CYCLE, 2},
};

START_TEST(a_recursion_has_its_kind_and_path)
{
    imp_analysis *analysis = analysis_of(recursions[_i].grammar);
    const bool is_cycle = recursions[_i].kind == IMP_RECURSION_CYCLE;
    const imp_recursion *recursion = imp_analysis_recursion(analysis, 0);
    size_t length;
    ck_assert_uint_eq(imp_recursion_rules(recursion, &length)[0], 1);
    ck_assert_uint_eq(length, recursions[_i].length);
    ck_assert_int_eq(imp_recursion_kind_of(recursion), recursions[_i].kind);
    ck_assert_ptr_null(imp_analysis_recursion(analysis, 1 + is_cycle));
    ck_assert(imp_analysis_symbol_is(analysis, 0, IMP_SYMBOL_LEFT_RECURSIVE));
    ck_assert(imp_analysis_symbol_is(analysis, 0, IMP_SYMBOL_CYCLIC) == is_cycle);
    ck_assert(!imp_analysis_is_ll1(analysis));
    imp_analysis_free(analysis);
}
END_TEST

START_TEST(an_input_too_long_to_count_is_cut)
{
    char *text = numbered_lines("S -> A0 z C\nC -> c | c\n", "A# -> A@ A@\n", 80, "A80 -> a");
    imp_analysis *analysis = analysis_of(text);
    const imp_conflict *conflict = imp_analysis_conflict(analysis, 0);
    size_t length;
    const imp_grammar_symbol *input = imp_conflict_input(conflict, &length);
    ck_assert_uint_eq(length, IMP_MAX_CONFLICT_INPUT);
    ck_assert(imp_conflict_input_is_cut(conflict));
    ck_assert_str_eq(imp_grammar_symbol_name(imp_analysis_grammar(analysis), input[length - 1]),
                     "z");
    ck_assert_uint_eq(imp_conflict_rules(conflict, &length)[1], 3);
    ck_assert_uint_eq(length, 2);
    imp_analysis_free(analysis);
    free(text);
}
END_TEST

START_TEST(every_conflict_is_counted_and_the_first_are_kept)
{
    char *text = numbered_lines("S -> A | A\n", "A -> t#\n", 1500, "");
    imp_analysis *analysis = analysis_of(text);
    ck_assert_uint_eq(imp_analysis_conflict_count(analysis), 1500);
    ck_assert_ptr_nonnull(imp_analysis_conflict(analysis, IMP_MAX_CONFLICTS_KEPT - 1));
    ck_assert_ptr_null(imp_analysis_conflict(analysis, IMP_MAX_CONFLICTS_KEPT));
    imp_analysis_free(analysis);
    free(text);
}
END_TEST

START_TEST(a_chain_as_long_as_the_limit_needs_no_stack)
{
    char *text = numbered_lines("", "A# -> A@\n", IMP_MAX_GRAMMAR_RULES - 2, "A19998 -> t | eps");
    imp_analysis *analysis = analysis_of(text);
    const imp_grammar_symbol t = imp_grammar_find_terminal(imp_analysis_grammar(analysis), "t");
    ck_assert(imp_analysis_is_ll1(analysis));
    ck_assert(imp_analysis_symbol_is(analysis, 0, IMP_SYMBOL_NULLABLE));
    ck_assert(imp_analysis_set_has(analysis, IMP_SET_FIRST, 0, t));
    ck_assert(imp_analysis_set_has(analysis, IMP_SET_FOLLOW, t - 1, t + 1));
    ck_assert(!imp_analysis_set_has(analysis, IMP_SET_DIRECTOR, 0, t));
    imp_analysis_free(analysis);
    free(text);
}
END_TEST

static const char *const rewrites[][2] = {
    {"S -> T b\nT -> S a | eps", "S  -> b S'\nS' -> a b S'\n   -> eps\n"},
    {"S -> a b c | a b d | a e", "S   -> a S'\nS'  -> b S''\n    -> e\nS'' -> c\n    -> d\n"},
    {"S -> X | Y\nX -> t X | p\nY -> t Y | q", "S -> t S\n  -> p\n  -> q\n"},
    {"S -> X a | Y b\nX -> Y c\nY -> p | q", "S  -> Y S'\nS' -> c a\n   -> b\nY  -> p\n   -> q\n"},
    {"S -> a | U V\nU -> U u\nV -> v", "S -> a\n"},
    {"S -> S S' | S''", "S    -> S'' S'''\nS''' -> S' S'''\n     -> eps\n"},
    {"S -> A a\nA -> a A | eps", "S  -> a S'\nS' -> a S'\n   -> eps\n"},
    {"S -> x A a b\nA -> a | eps", "S   -> x S'\nS'  -> a S''\nS'' -> a b\n    -> b\n"},
    {"S -> S | a | a", "S -> a\n"},
    {"S -> a T\nT -> b\nS -> c", "S -> a T\nT -> b\nS -> c\n"},
    {"S -> S a", "S -> S a\n"},
    {"%right =\nE -> E = E | x | E !", "E      -> EAtom E'\nE'     -> = E\n       -> eps\n"
                                       "EAtom  -> x EAtom'\nEAtom' -> ! EAtom'\n       -> eps\n"},
};

START_TEST(rewrites_as_one_would_by_hand)
{
    imp_grammar *grammar = grammar_of(rewrites[_i][0]);
    imp_transformation *transformation;
    ck_assert_int_eq(imp_grammar_transform(grammar, NULL, 0, NULL, &transformation), IMP_OK);
    imp_grammar_free(grammar);
    char *text = written(imp_transformation_result(transformation));
    ck_assert_str_eq(text, rewrites[_i][1]);
    free(text);
    imp_transformation_free(transformation);
}
END_TEST

START_TEST(a_step_has_its_grammar_and_reasons)
{
    const imp_transform_step steps[] = {IMP_TRANSFORM_FACTOR, IMP_TRANSFORM_USELESS, 9};
    imp_grammar *grammar = grammar_of("S -> a\nT -> b");
    imp_transformation *result;
    ck_assert_int_eq(imp_grammar_transform(grammar, steps, 3, NULL, &result), IMP_MISUSE);
    ck_assert_int_eq(imp_grammar_transform(grammar, steps, 2, NULL, &result), IMP_OK);
    ck_assert_uint_eq(imp_transformation_step_count(result), 2);
    ck_assert_ptr_eq(imp_transformation_grammar(result, 0), grammar);
    ck_assert_uint_eq(imp_grammar_rule_count(imp_transformation_grammar(result, 1)), 1);
    ck_assert_ptr_null(imp_transformation_grammar(result, 2));
    ck_assert_contains(imp_transformation_reason(result, 1, 0), "T is removed");
    ck_assert_ptr_null(imp_transformation_reason(result, 1, 1));
    ck_assert_ptr_null(imp_transformation_reason(result, 2, 0));
    imp_transformation_free(result);
    imp_grammar_free(grammar);
}
END_TEST

START_TEST(wrong_calls_are_refused)
{
    imp_analysis *ambiguous = analysis_of("S -> a | a");
    imp_analysis *plain = analysis_of("S -> a");
    imp_source *source = source_named("input", "a a");
    imp_grammar_report *report = imp_grammar_report_new(ambiguous);
    imp_stack_parse *parse;
    imp_lookahead *lookahead;
    imp_tree *tree;
    const imp_grammar *grammar = imp_analysis_grammar(plain);
    ck_assert_int_eq(imp_grammar_look_ahead(grammar, 0, NULL, &lookahead), IMP_MISUSE);
    ck_assert_int_eq(imp_grammar_look_ahead(grammar, 2, NULL, &lookahead), IMP_OK);
    ck_assert_int_eq(imp_stack_parse_text(ambiguous, source, NULL, &parse), IMP_MISUSE);
    ck_assert_int_eq(imp_stack_parse_text(plain, source, NULL, &parse), IMP_REJECTED);
    ck_assert(!imp_stack_parse_accepted(parse));
    ck_assert_int_eq(imp_tree_from_stack_parse(parse, NULL, &tree), IMP_MISUSE);
    ck_assert_int_eq(imp_grammar_report_set_parse(report, parse), IMP_MISUSE);
    ck_assert_int_eq(imp_grammar_report_set_lookahead(report, lookahead), IMP_MISUSE);
    ck_assert_int_eq(imp_grammar_report_add(report, IMP_SECTION_TRACE), IMP_MISUSE);
    ck_assert_int_eq(imp_grammar_report_render(report, IMP_FORMAT_DOT, NULL, (imp_writer){0}),
                     IMP_MISUSE);
    imp_analysis_free(ambiguous);
    imp_analysis_free(plain);
    imp_source_free(source);
    imp_grammar_report_free(report);
    imp_stack_parse_free(parse);
    imp_lookahead_free(lookahead);
}
END_TEST

typedef struct pipeline {
    const imp_allocator *allocator;
    imp_diagnostics *diagnostics;
    imp_grammar *grammar;
    imp_transformation *transformation;
    imp_analysis *analysis;
    imp_lookahead *lookahead;
    imp_stack_parse *parse;
    imp_grammar_report *report;
} pipeline;

static imp_status prepare(pipeline *work, const char *text)
{
    imp_source *source;
    imp_status status =
        imp_source_from_bytes(work->allocator, "g", text, strlen(text), NULL, &source);
    if (status == IMP_OK)
        status = imp_grammar_read(source, work->diagnostics, &work->grammar);
    imp_source_free(source);
    if (status == IMP_OK)
        status =
            imp_grammar_transform(work->grammar, NULL, 0, work->diagnostics, &work->transformation);
    if (status != IMP_OK)
        return status;
    const imp_grammar *result = imp_transformation_result(work->transformation);
    status = imp_grammar_analyze(result, &work->analysis);
    if (status != IMP_OK || imp_grammar_rule_count(result) > 3)
        return status; /* the time of this test grows with the square of the allocations */
    return imp_grammar_look_ahead(result, 2, NULL, &work->lookahead);
}

static imp_status parse_text(pipeline *work, const char *text)
{
    imp_source *source;
    imp_status status =
        imp_source_from_bytes(work->allocator, "t", text, strlen(text), NULL, &source);
    if (status == IMP_OK)
        status = imp_stack_parse_text(work->analysis, source, work->diagnostics, &work->parse);
    imp_source_free(source);
    return status;
}

static imp_status render_all(pipeline *work)
{
    static const imp_format formats[] = {IMP_FORMAT_TEXT, IMP_FORMAT_JSON, IMP_FORMAT_LATEX};
    work->report = imp_grammar_report_new(work->analysis);
    if (!work->report)
        return IMP_NO_MEMORY;
    imp_grammar_report_set_transformation(work->report, work->transformation);
    if (work->lookahead)
        imp_grammar_report_set_lookahead(work->report, work->lookahead);
    if (work->parse)
        imp_grammar_report_set_parse(work->report, work->parse);
    for (imp_grammar_section section = 0; section <= IMP_SECTION_DERIVATION; section++)
        imp_grammar_report_add(work->report, section);
    text_buffer buffer = {0};
    imp_status status = imp_transformation_write(work->transformation, text_writer(&buffer));
    for (int i = 0; i < COUNT_OF(formats) && status == IMP_OK; i++)
        status = imp_grammar_report_render(work->report, formats[i], NULL, text_writer(&buffer));
    text_free(&buffer);
    return status;
}

static imp_status run_pipeline(const imp_allocator *allocator, const void *text)
{
    pipeline work = {.allocator = allocator, .diagnostics = imp_diagnostics_new(allocator)};
    imp_status status = work.diagnostics ? prepare(&work, text) : IMP_NO_MEMORY;
    if (status == IMP_OK)
        status = imp_analysis_require_ll1(work.analysis, work.diagnostics);
    if (status == IMP_OK)
        status = parse_text(&work, "a + b a");
    if (status == IMP_REJECTED)
        status = render_all(&work);
    imp_diagnostics_free(work.diagnostics);
    imp_grammar_free(work.grammar);
    imp_transformation_free(work.transformation);
    imp_analysis_free(work.analysis);
    imp_lookahead_free(work.lookahead);
    imp_stack_parse_free(work.parse);
    imp_grammar_report_free(work.report);
    return status;
}

static const char *const demanding[] = {
    ("%unary -\n%left +\nE -> E + E | - E | E ! | a | X | b | c | d | e | f | g | h\n"
     "X -> a x\nU -> U"),
    "S -> N T a | c\nT -> S b\nN -> n | eps",
    "S -> S S | a | eps",
    "S -> a S b | eps",
    "S -> S a",
};

START_TEST(survives_each_failed_allocation)
{
    fail_each_allocation(run_pipeline, demanding[_i], IMP_OK);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_recursion_has_its_kind_and_path, 0, COUNT_OF(recursions));
    tcase_add_test(tests, an_input_too_long_to_count_is_cut);
    tcase_add_test(tests, every_conflict_is_counted_and_the_first_are_kept);
    tcase_add_test(tests, a_chain_as_long_as_the_limit_needs_no_stack);
    tcase_add_loop_test(tests, rewrites_as_one_would_by_hand, 0, COUNT_OF(rewrites));
    tcase_add_test(tests, a_step_has_its_grammar_and_reasons);
    tcase_add_test(tests, wrong_calls_are_refused);
    tcase_add_loop_test(tests, survives_each_failed_allocation, 0, COUNT_OF(demanding));
}
