/* What a host sees of the renderers. The tests of imp-inspect check the formats themselves. */
#include "support/trees.h"

#include <imp/render.h>

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static const char program[] = "begin x := 1 + y; print(\"é\", x) end";

/* SVG has tests of its own. */
static const imp_format tree_formats[] = {IMP_FORMAT_TEXT, IMP_FORMAT_JSON, IMP_FORMAT_DOT,
                                          IMP_FORMAT_LATEX, IMP_FORMAT_HTML};

static bool count_bytes(void *total, const char *bytes, size_t length)
{
    (void)bytes;
    *(size_t *)total += length;
    return true;
}

static imp_tree *parse_tree(const char *text)
{
    imp_tree *tree;
    ck_assert_int_eq(make_parse_tree(NULL, text, &tree), IMP_OK);
    return tree;
}

START_TEST(names_of_formats)
{
    ck_assert_str_eq(imp_format_name(IMP_FORMAT_TEXT), "text");
    ck_assert_str_eq(imp_format_name(IMP_FORMAT_CSV), "csv");
    ck_assert_ptr_null(imp_format_name(IMP_FORMAT_CSV + 1));
}
END_TEST

START_TEST(a_format_that_a_renderer_lacks)
{
    imp_source *source = source_named("p.imp", "begin end");
    imp_tokens *tokens;
    imp_derivation *derivation;
    ck_assert_int_eq(imp_scan(source, IMP_DIALECT_AUTO, NULL, &tokens), IMP_OK);
    ck_assert_int_eq(imp_parse(tokens, NULL, &derivation), IMP_OK);
    imp_tree *tree = parse_tree(program);
    imp_tree *ast = sourceless_tree(1);

    size_t written = 0;
    const imp_writer writer = {count_bytes, &written};
    ck_assert_int_eq(imp_tokens_render(tokens, IMP_FORMAT_DOT, writer), IMP_MISUSE);
    ck_assert_int_eq(imp_derivation_render(derivation, IMP_FORMAT_DOT, writer), IMP_MISUSE);
    ck_assert_int_eq(imp_tree_render(tree, IMP_FORMAT_CSV, NULL, writer), IMP_MISUSE);
    ck_assert_int_eq(imp_tree_render_steps(tree, IMP_FORMAT_DOT, NULL, writer), IMP_MISUSE);
    ck_assert_int_eq(imp_tree_render_steps(ast, IMP_FORMAT_TEXT, NULL, writer), IMP_MISUSE);
    ck_assert_uint_eq(written, 0);

    imp_tree_free(ast);
    imp_tree_free(tree);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    imp_source_free(source);
}
END_TEST

START_TEST(a_tree_with_no_source)
{
    static const char *const expected[] = {
        "└─ number 42\n", "\"start\": null, \"end\": null}", "[label=\"42\"", "){42}", "<b>42</b>",
    };
    imp_tree *tree = sourceless_tree(42);
    text_buffer output = {0};
    ck_assert_int_eq(imp_tree_render(tree, tree_formats[_i], NULL, text_writer(&output)), IMP_OK);
    ck_assert_contains(output.text, expected[_i]);
    text_free(&output);
    imp_tree_free(tree);
}
END_TEST

START_TEST(a_writer_that_fails_is_not_called_again)
{
    char *text = repeated("begin ", "a := 1;", 100, "end");
    imp_tree *tree = parse_tree(text);
    refusals offered = {0};
    const imp_writer writer = refusing_writer(&offered);
    ck_assert_int_eq(imp_tree_render(tree, tree_formats[_i], NULL, writer), IMP_IO_ERROR);
    ck_assert_int_eq(imp_tree_render_steps(tree, IMP_FORMAT_TEXT, NULL, writer), IMP_IO_ERROR);
    ck_assert_uint_eq(offered.calls, 2);
    imp_tree_free(tree);
    free(text);
}
END_TEST

static void *render_a_deep_tree(void *text)
{
    imp_tree *tree;
    ck_assert_int_eq(make_syntax_tree(NULL, text, &tree), IMP_OK);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    for (imp_format format = IMP_FORMAT_TEXT; format <= IMP_FORMAT_HTML; format++) {
        size_t written = 0;
        const imp_status status =
            imp_tree_render(tree, format, diagnostics, (imp_writer){count_bytes, &written});
        const bool holds =
            format == IMP_FORMAT_JSON || format == IMP_FORMAT_DOT || format == IMP_FORMAT_HTML;
        ck_assert_int_eq(status, holds ? IMP_OK : IMP_REJECTED);
        ck_assert(holds ? written > imp_tree_count(tree) : written == 0);
        ck_assert(holds || imp_diagnostic_code(imp_diagnostics_at(diagnostics, 0)) ==
                               IMP_CODE_OUTPUT_TOO_LARGE);
        imp_diagnostics_clear(diagnostics);
    }
    imp_diagnostics_free(diagnostics);
    imp_tree_free(tree);
    return NULL;
}

START_TEST(a_deep_tree_needs_no_stack)
{
    char *text = repeated("begin a := 1", "+1", 40000, " end");
    pthread_attr_t attributes;
    pthread_t thread;
    ck_assert_int_eq(pthread_attr_init(&attributes), 0);
    ck_assert_int_eq(pthread_attr_setstacksize(&attributes, (size_t)256 * 1024), 0);
    ck_assert_int_eq(pthread_create(&thread, &attributes, render_a_deep_tree, text), 0);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
    free(text);
}
END_TEST

/* A random expression of a few hundred nodes at most, with boxes of many widths. */
static void put_expression(FILE *file, uint32_t *seed, int depth)
{
    *seed = *seed * 1664525U + 1013904223U;
    const uint32_t choice = *seed >> 16;
    fprintf(file, "%.*s", (int)(1 + choice / 4 % 12), "abcdefghijkl");
    const uint32_t arguments = depth > 0 ? choice % 4 : 0;
    for (uint32_t i = 0; i < arguments; i++) {
        fputs(i == 0 ? "(" : ", ", file);
        put_expression(file, seed, depth - 1);
    }
    fputs(arguments > 0 ? ")" : "", file);
}

START_TEST(latex_boxes_keep_their_order_and_never_touch)
{
    enum {
        DEPTH = 7,
        ROWS = DEPTH + 4,
        ROW_POINTS = 36
    };
    char *text;
    size_t length;
    uint32_t seed = (uint32_t)_i;
    FILE *file = open_memstream(&text, &length);
    fputs("begin print(", file);
    for (int i = 0; i < 6; i++) {
        put_expression(file, &seed, DEPTH);
        fputs(", ", file);
    }
    fputs("1) end", file);
    fclose(file);
    imp_tree *tree;
    text_buffer output = {0};
    ck_assert_int_eq(make_syntax_tree(NULL, text, &tree), IMP_OK);
    ck_assert_int_eq(imp_tree_render(tree, IMP_FORMAT_LATEX, NULL, text_writer(&output)), IMP_OK);
    ck_assert_contains(output.text, "\\treescale}{1.00}");

    double row_ends[ROWS] = {0};
    size_t boxes = 0;
    for (char *at = output.text; (at = strstr(at, "\n\\treenode{")); boxes++) {
        const double centre = strtod(strchr(at, '(') + 1, &at);
        const size_t row = (size_t)strtod(at + strlen(","), &at) / ROW_POINTS;
        const double half = (5.25 * (double)strcspn(at + strlen("){"), "}") + 8) / 2;
        ck_assert_uint_lt(row, ROWS);
        ck_assert_double_gt(centre - half, row_ends[row]);
        row_ends[row] = centre + half;
    }
    ck_assert_uint_eq(boxes, imp_tree_count(tree));
    text_free(&output);
    imp_tree_free(tree);
    free(text);
}
END_TEST

/* Check runs each test in a process of its own, so the changed PATH ends with the test. */
static void with_dot(const char *script, void (*test)(void))
{
    char folder[] = "/tmp/imp-test-XXXXXX";
    char path[sizeof folder + sizeof "/dot"];
    ck_assert_ptr_nonnull(mkdtemp(folder));
    snprintf(path, sizeof path, "%s/dot", folder);
    FILE *file = fopen(path, "w");
    ck_assert_ptr_nonnull(file);
    fprintf(file, "#!/bin/sh\n%s\n", script);
    fclose(file);
    ck_assert_int_eq(chmod(path, S_IRWXU), 0);
    ck_assert_int_eq(setenv("PATH", folder, 1), 0);
    test();
    unlink(path);
    rmdir(folder);
}

static void expect_no_picture(void)
{
    char *text = repeated("begin ", "a := 1;", 1500, "end"); /* more DOT than a socket holds */
    imp_tree *tree;
    size_t written = 0;
    ck_assert_int_eq(make_syntax_tree(NULL, text, &tree), IMP_OK);
    ck_assert_int_eq(
        imp_tree_render(tree, IMP_FORMAT_SVG, NULL, (imp_writer){count_bytes, &written}),
        IMP_MISSING_TOOL);
    ck_assert_uint_eq(written, 0);
    imp_tree_free(tree);
    free(text);
}

START_TEST(a_dot_that_reads_nothing_raises_no_sigpipe)
{
    signal(SIGPIPE, SIG_DFL);
    with_dot("exec <&-; /bin/sleep 0.1", expect_no_picture);
}
END_TEST

static imp_status render_tree(const imp_allocator *allocator, const void *format)
{
    imp_tree *tree;
    size_t written = 0;
    imp_status status = make_syntax_tree(allocator, program, &tree);
    if (status == IMP_OK)
        status = imp_tree_render(tree, *(const imp_format *)format, NULL,
                                 (imp_writer){count_bytes, &written});
    ck_assert((status == IMP_OK) == (written > 0));
    imp_tree_free(tree);
    return status;
}

static void expect_a_picture(void)
{
    fail_each_allocation(render_tree, &(imp_format){IMP_FORMAT_SVG}, IMP_OK);
}

START_TEST(svg_whether_or_not_the_host_reaps_its_children)
{
    signal(SIGCHLD, _i == 0 ? SIG_DFL : SIG_IGN);
    with_dot("echo remark >&2; echo '<svg></svg>'", expect_a_picture);
}
END_TEST

START_TEST(each_allocation_of_a_tree_format_may_fail)
{
    fail_each_allocation(render_tree, &tree_formats[_i], IMP_OK);
}
END_TEST

static imp_status render_listings(const imp_allocator *allocator, const void *format)
{
    size_t written = 0;
    const imp_writer writer = {count_bytes, &written};
    imp_tree *tree;
    imp_tokens *tokens = NULL;
    imp_status status = make_parse_tree(allocator, program, &tree);
    if (status == IMP_OK)
        status = imp_tree_render_steps(tree, *(const imp_format *)format, NULL, writer);
    if (status == IMP_OK)
        status = imp_scan(imp_tree_source(tree), IMP_DIALECT_IMPX, NULL, &tokens);
    if (status == IMP_OK)
        status = imp_tokens_render(tokens, *(const imp_format *)format, writer);
    imp_tokens_free(tokens);
    imp_tree_free(tree);
    return status;
}

START_TEST(each_allocation_of_a_listing_may_fail)
{
    fail_each_allocation(render_listings, &tree_formats[_i], IMP_OK);
}
END_TEST

START_TEST(a_difference_far_into_a_line)
{
    char *output = repeated("first\n", "éé ", 100, "got\tmore");
    char *wanted = repeated("first ", "éé\n", 100, "wanted");
    imp_source *expected = source_named("want", wanted);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    ck_assert_int_eq(imp_compare_listing(expected, output, strlen(output), diagnostics),
                     IMP_REJECTED);
    char *message = rendered(diagnostics);
    ck_assert_contains(message, "want:101:1: error: the file has 'wanted', but libimp gives 'got'");
    ck_assert_contains(message, "line 2 of libimp's output is: ... éé éé éé éé éé éé got more\n");
    ck_assert_int_eq(imp_compare_listing(expected, wanted, strlen(wanted), NULL), IMP_OK);
    ck_assert_int_eq(imp_compare_listing(expected, NULL, 0, NULL), IMP_REJECTED);
    free(message);
    imp_diagnostics_free(diagnostics);
    imp_source_free(expected);
    free(wanted);
    free(output);
}
END_TEST

void test_suite(TCase *tests)
{
    const int formats = COUNT_OF(tree_formats);
    tcase_add_test(tests, names_of_formats);
    tcase_add_test(tests, a_format_that_a_renderer_lacks);
    tcase_add_loop_test(tests, a_tree_with_no_source, 0, formats);
    tcase_add_loop_test(tests, a_writer_that_fails_is_not_called_again, 0, formats);
    tcase_add_test(tests, a_deep_tree_needs_no_stack);
    tcase_add_loop_test(tests, latex_boxes_keep_their_order_and_never_touch, 0, 20);
    tcase_add_test(tests, a_dot_that_reads_nothing_raises_no_sigpipe);
    tcase_add_loop_test(tests, svg_whether_or_not_the_host_reaps_its_children, 0, 2);
    tcase_add_loop_test(tests, each_allocation_of_a_tree_format_may_fail, 0, formats);
    tcase_add_loop_test(tests, each_allocation_of_a_listing_may_fail, 0, 2);
    tcase_add_test(tests, a_difference_far_into_a_line);
}
