/* Programs of several sources: whatever shows a position must name the right file. */
#include "front/ast/ast.h"
#include "support/programs.h"

#include <imp/checker.h>
#include <imp/folder.h>
#include <imp/object.h>
#include <imp/tree.h>

#include <stdlib.h>

static const char divider[] = "var calls := 0\n"
                              "func share(total, parts)\n"
                              "  calls := calls + 1;\n"
                              "  return total / parts\n"
                              "endfunc\n"
                              "func halve(parts)\n"
                              "  return share(2, parts)\n"
                              "endfunc\n";
static const char divides_by_zero[] = "begin\n"
                                      "  x := halve(0)\n"
                                      "end\n";

/* Starts `*ast` with the text, or adds the text to it. */
static imp_status try_adding(const imp_allocator *allocator, imp_ast **ast, const char *name,
                             const char *text)
{
    imp_source *source = NULL;
    imp_tokens *tokens = NULL;
    imp_derivation *derivation = NULL;
    imp_status status = imp_source_from_bytes(allocator, name, text, strlen(text), NULL, &source);
    if (status == IMP_OK)
        status = imp_scan(source, IMP_DIALECT_IMPX, NULL, &tokens);
    if (status == IMP_OK)
        status = imp_parse(tokens, NULL, &derivation);
    if (status == IMP_OK)
        status = *ast ? imp_ast_add_source(*ast, derivation, &(*ast)->root->first)
                      : imp_ast_build(derivation, ast);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    imp_source_free(source);
    return status;
}

static void add(imp_ast **ast, const char *name, const char *text)
{
    ck_assert_int_eq(try_adding(NULL, ast, name, text), IMP_OK);
}

static imp_ast *joined(const char *main_text, const char *library_text)
{
    imp_ast *ast = NULL;
    add(&ast, "main.impx", main_text);
    add(&ast, "lib.impx", library_text);
    return ast;
}

static imp_ast *checked(imp_ast *ast)
{
    ck_assert_int_eq(imp_check(ast, NULL, NULL), IMP_OK);
    ck_assert_int_eq(imp_fold(ast, NULL), IMP_OK);
    return ast;
}

/* Frees the tree first: the list must keep every source that it shows. */
static char *diagnosed(imp_ast *ast, imp_diagnostics_style style)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    if (imp_check(ast, NULL, diagnostics) == IMP_OK)
        ck_assert_int_eq(imp_fold(ast, diagnostics), IMP_OK);
    imp_ast_free(ast);
    text_buffer out = {0};
    ck_assert_int_eq(imp_diagnostics_render(diagnostics, style, text_writer(&out)), IMP_OK);
    imp_diagnostics_free(diagnostics);
    return out.text;
}

/* `parts` ends with NULL. Frees the text. */
static void assert_in_order(char *text, const char *const *parts)
{
    const char *rest = text;
    for (; *parts; parts++) {
        rest = strstr(rest, *parts);
        ck_assert_msg(rest, "no \"%s\" in its place in:\n%.2000s", *parts, text);
        rest += strlen(*parts);
    }
    free(text);
}

#define ASSERT_IN_ORDER(text, ...) assert_in_order(text, (const char *const[]){__VA_ARGS__, NULL})

static void assert_located(const imp_source_map *map, uint32_t offset, const char *name,
                           uint32_t local_offset)
{
    const imp_location location = imp_locate(map, (imp_span){offset, offset});
    ck_assert_str_eq(imp_source_name(location.source), name);
    ck_assert_uint_eq(location.span.start, local_offset);
    ck_assert_uint_eq(location.span.end, local_offset);
}

static imp_status map_text(imp_source_map *map, const char *name, const char *text, uint32_t *base)
{
    imp_source *source = source_named(name, text);
    const imp_status status = imp_source_map_add(&map->first->allocator, map, source, base);
    imp_source_free(source);
    return status;
}

static void free_map(imp_source_map *map)
{
    const imp_allocator allocator = map->first->allocator;
    imp_source_map_free(&allocator, map);
}

START_TEST(the_end_of_a_text_belongs_to_it)
{
    imp_source_map map = {.first = source_named("a", "abc")};
    uint32_t base;
    ck_assert_int_eq(map_text(&map, "empty", "", &base), IMP_OK);
    ck_assert_uint_eq(base, 4);
    ck_assert_int_eq(map_text(&map, "b", "de", &base), IMP_OK);
    ck_assert_uint_eq(base, 5);
    assert_located(&map, 0, "a", 0);
    assert_located(&map, 3, "a", 3);
    assert_located(&map, 4, "empty", 0);
    assert_located(&map, 5, "b", 0);
    assert_located(&map, 7, "b", 2);
    free_map(&map);
}
END_TEST

START_TEST(the_total_length_is_limited)
{
    char *text = repeated("", "               \n", IMP_MAX_SOURCE_SIZE / 16 - 1, "");
    imp_source_map map = {.first = source_named("a", text)};
    free(text);
    uint32_t base;
    ck_assert_int_eq(map_text(&map, "b", "seventeen letters", &base), IMP_REJECTED);
    ck_assert_int_eq(map_text(&map, "b", "sixteen letters.", &base), IMP_OK);
    ck_assert_int_eq(map_text(&map, "c", " ", &base), IMP_REJECTED);
    free_map(&map);
}
END_TEST

static imp_status join_with(const imp_allocator *allocator, const void *library_text)
{
    imp_ast *ast = NULL;
    imp_status status = try_adding(allocator, &ast, "main.impx", divides_by_zero);
    if (status == IMP_OK)
        status = try_adding(allocator, &ast, "lib.impx", library_text);
    imp_ast_free(ast);
    return status;
}

START_TEST(adding_survives_a_lack_of_memory)
{
    fail_each_allocation(join_with, divider, IMP_OK);
}
END_TEST

START_TEST(an_added_source_gives_its_constants_but_not_its_main_block)
{
    imp_ast *ast =
        checked(joined("const b := a + 1\nbegin x := b end", "const a := 41\nbegin x := 0 end"));
    imp_program *program;
    ck_assert_int_eq(imp_compile_ast(ast, NULL, NULL, &program), IMP_OK);
    imp_ast_free(ast);
    imp_run *run = run_of(program);
    ck_assert_int_eq(imp_run_main(run, NULL), IMP_OK);
    int64_t x;
    ck_assert(imp_run_get(run, "x", &x));
    ck_assert_int_eq(x, 42);
    imp_run_free(run);
}
END_TEST

START_TEST(a_note_can_be_in_another_file)
{
    const char *twin = "func halve(n) return n endfunc";
    ASSERT_IN_ORDER(diagnosed(joined(twin, divider), IMP_DIAGNOSTICS_TEXT),
                    "main.impx:1:6: error: ", "1 | func halve(n)",
                    "lib.impx:6:6: note: ", "6 | func halve(parts)\n      |      ^~~~~\n");
    ASSERT_IN_ORDER(diagnosed(joined(twin, divider), IMP_DIAGNOSTICS_JSON),
                    "\"file\": \"main.impx\", \"start\": {\"line\": 1, \"column\": 6}",
                    "\"file\": \"lib.impx\", \"start\": {\"line\": 6, \"column\": 6}, "
                    "\"end\": {\"line\": 6, \"column\": 11}");
}
END_TEST

/* The duplicates are found in an earlier pass than the unknown functions. */
START_TEST(errors_are_sorted_by_file_and_then_by_position)
{
    imp_ast *ast = joined("\n\nfunc f() return u() endfunc\nfunc f() return 0 endfunc",
                          "func g() return v() endfunc\nfunc g() return 0 endfunc");
    ASSERT_IN_ORDER(diagnosed(ast, IMP_DIAGNOSTICS_TEXT), "main.impx:3:17: error",
                    "main.impx:4:6: error", "lib.impx:1:17: error", "lib.impx:2:6: error");
}
END_TEST

START_TEST(the_checker_reads_the_right_text_and_its_help_stays_in_that_file)
{
    imp_ast *ast = joined("begin f() end", "func f()\n  print('a')\nendfunc");
    ASSERT_IN_ORDER(diagnosed(ast, IMP_DIAGNOSTICS_JSON), "printed-character",
                    "\"file\": \"lib.impx\", \"start\": {\"line\": 2, \"column\": 9}", "\"help\"",
                    "\"file\": \"lib.impx\", \"start\": null");
}
END_TEST

START_TEST(the_folder_warns_in_the_right_file)
{
    imp_ast *ast = joined("begin x := f(1) end", "func f(n)\n  return n / 0\nendfunc");
    ASSERT_IN_ORDER(diagnosed(ast, IMP_DIAGNOSTICS_TEXT), "lib.impx:2:12: warning");
}
END_TEST

START_TEST(a_failed_run_names_the_file_of_each_call)
{
    imp_ast *ast = checked(joined(divides_by_zero, divider));
    imp_options *options = options_for_engine(_i);
    imp_program *program;
    ck_assert_int_eq(imp_compile_ast(ast, options, NULL, &program), IMP_OK);
    imp_options_free(options);
    imp_ast_free(ast);
    imp_run *run = run_of(program);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    ck_assert_int_eq(imp_run_main(run, diagnostics), IMP_RUNTIME_ERROR);
    imp_run_free(run);
    ASSERT_IN_ORDER(rendered(diagnostics), "lib.impx:4:16: runtime error: division by zero",
                    "return total / parts", "lib.impx:7:10: note: called from here",
                    "main.impx:2:8: note: called from here", "x := halve(0)");
    imp_diagnostics_free(diagnostics);
}
END_TEST

START_TEST(the_report_on_loops_names_any_file_but_the_first)
{
    imp_ast *ast =
        checked(joined("begin\n  read(n);\n  while n > 0 do n := n - f(n) done\nend",
                       "func f(n)\n  while n > 9 do n := n * n done;\n  return n\nendfunc"));
    text_buffer out = {0};
    ck_assert_int_eq(imp_loops_render(ast, NULL, text_writer(&out)), IMP_OK);
    ASSERT_IN_ORDER(out.text, "lib.impx:2:3: while", "lib.impx:2:25: n * n: checks",
                    "\n3:3: while");
    imp_ast_free(ast);
}
END_TEST

START_TEST(a_tree_marks_only_the_first_text)
{
    imp_ast *ast = joined(divides_by_zero, divider);
    imp_tree *tree;
    ck_assert_int_eq(imp_tree_from_ast(ast, NULL, &tree), IMP_OK);
    for (size_t node = 0; node < imp_tree_count(tree); node++)
        ck_assert_uint_le(imp_tree_span(tree, node).end, strlen(divides_by_zero));
    imp_tree_free(tree);
    imp_ast_free(ast);
}
END_TEST

/* Links and runs the program, which must fail with this line. Frees the tree. */
static void assert_executable_fails(imp_ast *ast, const char *expected)
{
    static const char command[] =
        "d=$(mktemp -d) && trap 'rm -r \"$d\"' EXIT && cat >\"$d/p.o\" && "
        "${IMP_CC:-cc} \"$d/p.o\" -o \"$d/p\" && { said=$(\"$d/p\" 2>&1); [ $? = 3 ]; } && "
        "{ [ \"$said\" = \"$EXPECTED\" ] || ! echo \"$said\"; }";
    text_buffer object = {0};
    ck_assert_int_eq(imp_emit(ast, NULL, IMP_ARTIFACT_OBJECT, NULL, text_writer(&object)), IMP_OK);
    imp_ast_free(ast);
    ck_assert_int_eq(setenv("EXPECTED", expected, 1), 0);
    FILE *shell = popen(command, "w"); /* NOLINT(cert-env33-c): a fixed command */
    ck_assert_ptr_nonnull(shell);
    ck_assert_uint_eq(fwrite(object.text, 1, object.length, shell), object.length);
    ck_assert_msg(pclose(shell) == 0, "the executable did not fail with \"%s\"", expected);
    text_free(&object);
}

START_TEST(an_executable_names_the_file_that_failed)
{
    assert_executable_fails(checked(joined(divides_by_zero, divider)),
                            "lib.impx:4:16: runtime error: division by zero");
    assert_executable_fails(checked(joined("begin\n  x := 1 / halve(3)\nend", divider)),
                            "main.impx:2:10: runtime error: division by zero");
}
END_TEST

/* The last index has a part in each half of a site. */
START_TEST(an_executable_names_the_last_of_the_most_sources)
{
    imp_ast *ast = NULL;
    add(&ast, "main.impx", divides_by_zero);
    for (int i = 2; i < IMP_MAX_SOURCES; i++)
        add(&ast, "other.impx", "begin end");
    add(&ast, "last.impx", divider);
    ck_assert_int_eq(try_adding(NULL, &ast, "excess.impx", divider), IMP_REJECTED);
    assert_executable_fails(checked(ast), "last.impx:4:16: runtime error: division by zero");
}
END_TEST

/* `entity` is how its metadata starts in the IR. */
static void assert_declared_at(const char *ir, const char *entity, const char *file, long line)
{
    ck_assert_contains(ir, entity);
    const char *description = strstr(ir, entity);
    const long file_id = strtol(strstr(description, "file: !") + strlen("file: !"), NULL, 10);
    char expected[100];
    (void)snprintf(expected, sizeof expected,
                   "\n!%ld = !DIFile(filename: \"%s\", directory: \"/src\")", file_id, file);
    ck_assert_contains(ir, expected);
    ck_assert_int_eq(strtol(strstr(description, "line: ") + strlen("line: "), NULL, 10), line);
}

START_TEST(debug_information_names_the_right_file)
{
    imp_ast *ast = checked(joined(divides_by_zero, divider));
    imp_options *options = imp_options_new(NULL);
    ck_assert_int_eq(imp_options_set_debug_info(options, "/src"), IMP_OK);
    ck_assert_int_eq(imp_options_set_optimization(options, 0), IMP_OK);
    text_buffer ir = {0};
    ck_assert_int_eq(imp_emit(ast, options, IMP_ARTIFACT_LLVM_IR, NULL, text_writer(&ir)), IMP_OK);
    assert_declared_at(ir.text, "DISubprogram(name: \"main\"", "main.impx", 2);
    assert_declared_at(ir.text, "DISubprogram(name: \"halve\"", "lib.impx", 6);
    assert_declared_at(ir.text, "DILocalVariable(name: \"x\"", "main.impx", 2);
    assert_declared_at(ir.text, "DILocalVariable(name: \"total\"", "lib.impx", 2);
    assert_declared_at(ir.text, "DILocalVariable(name: \"calls\"", "lib.impx", 1);
    text_free(&ir);

    text_buffer assembly = {0};
    ck_assert_int_eq(imp_emit(ast, options, IMP_ARTIFACT_ASSEMBLY, NULL, text_writer(&assembly)),
                     IMP_OK);
    ck_assert_contains(assembly.text, ".loc\t1 2 3");
    ck_assert_contains(assembly.text, ".loc\t2 4 3");
    text_free(&assembly);
    imp_options_free(options);
    imp_ast_free(ast);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, the_end_of_a_text_belongs_to_it);
    tcase_add_test(tests, the_total_length_is_limited);
    tcase_add_test(tests, adding_survives_a_lack_of_memory);
    tcase_add_test(tests, an_added_source_gives_its_constants_but_not_its_main_block);
    tcase_add_test(tests, a_note_can_be_in_another_file);
    tcase_add_test(tests, errors_are_sorted_by_file_and_then_by_position);
    tcase_add_test(tests, the_checker_reads_the_right_text_and_its_help_stays_in_that_file);
    tcase_add_test(tests, the_folder_warns_in_the_right_file);
    tcase_add_loop_test(tests, a_failed_run_names_the_file_of_each_call, 0, ENGINE_COUNT);
    tcase_add_test(tests, the_report_on_loops_names_any_file_but_the_first);
    tcase_add_test(tests, a_tree_marks_only_the_first_text);
    tcase_add_test(tests, an_executable_names_the_file_that_failed);
    tcase_add_test(tests, an_executable_names_the_last_of_the_most_sources);
    tcase_add_test(tests, debug_information_names_the_right_file);
}
