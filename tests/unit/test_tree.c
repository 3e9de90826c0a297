#include "support/programs.h"
#include "support/trees.h"

#include <stdlib.h>

static const char program[] = "(* a *) func f(a[]) return len(a) endfunc\n"
                              "begin x := (1 + 2) * -f([3]); for i from 1 to x do done;\n"
                              "  if not (x < 2 or true) then print(\"a\\n\") endif end ";

static imp_status (*const makers[])(const imp_allocator *, const char *, imp_tree **) = {
    make_parse_tree,
    make_syntax_tree,
};

static size_t find(const imp_tree *tree, const char *label)
{
    size_t node = 0;
    while (node < imp_tree_count(tree) && strcmp(imp_tree_label(tree, node), label) != 0)
        node++;
    return node;
}

static void assert_node(const imp_tree *tree, const char *label, imp_tree_kind kind,
                        const char *text, const char *source)
{
    const size_t node = find(tree, label);
    const imp_span span = imp_tree_span(tree, node);
    ck_assert_int_eq(imp_tree_kind_of(tree, node), kind);
    ck_assert_pstr_eq(imp_tree_text(tree, node), text);
    char *covered =
        strndup(imp_source_text(imp_tree_source(tree)) + span.start, span.end - span.start);
    ck_assert_str_eq(covered, source);
    free(covered);
}

START_TEST(nodes_of_a_parse_tree)
{
    imp_tree *tree;
    ck_assert_int_eq(make_parse_tree(NULL, program, &tree), IMP_OK);
    assert_node(tree, "<Param>", IMP_TREE_NONTERMINAL, NULL, "a[]");
    assert_node(tree, "<NameSuffix>", IMP_TREE_NONTERMINAL, NULL, ":= (1 + 2) * -f([3])");
    assert_node(tree, "<MoreParams>", IMP_TREE_NONTERMINAL, NULL, "");
    assert_node(tree, "[VarName]", IMP_TREE_TERMINAL, "f", "f");
    assert_node(tree, "[", IMP_TREE_TERMINAL, "[", "[");
    assert_node(tree, "ε", IMP_TREE_EPSILON, NULL, "");
    ck_assert_uint_eq(imp_tree_rule(tree, find(tree, "<Param>")), 10);
    ck_assert_uint_eq(imp_tree_rule(tree, find(tree, "[")), 0);
    imp_tree_free(tree);
}
END_TEST

START_TEST(nodes_of_an_ast)
{
    imp_tree *tree;
    ck_assert_int_eq(make_syntax_tree(NULL, program, &tree), IMP_OK);
    assert_node(tree, "for", IMP_TREE_CONSTRUCT, NULL, "for i from 1 to x do done");
    assert_node(tree, "call", IMP_TREE_CONSTRUCT, "len", "len(a)");
    assert_node(tree, "assign", IMP_TREE_CONSTRUCT, NULL, "x := (1 + 2) * -f([3])");
    assert_node(tree, "binary", IMP_TREE_OPERATOR, "*", "(1 + 2) * -f([3])");
    assert_node(tree, "variable", IMP_TREE_NAME, "a", "a");
    assert_node(tree, "number", IMP_TREE_LITERAL, "1", "1");
    assert_node(tree, "boolean", IMP_TREE_LITERAL, "true", "true");
    assert_node(tree, "string", IMP_TREE_STRING, "a\n", "\"a\\n\"");
    imp_tree_free(tree);
}
END_TEST

START_TEST(each_use_of_a_long_constant_has_its_text)
{
    char *text = repeated("const T := \"", "q", 1000, "\" begin print(T, T) end");
    imp_ast *ast = analyzed("p.impx", text, NULL);
    imp_tree *tree;
    ck_assert_int_eq(imp_tree_from_ast(ast, NULL, &tree), IMP_OK);
    imp_ast_free(ast);
    ck_assert_uint_eq(strspn(imp_tree_text(tree, imp_tree_count(tree) - 1), "q"), 1000);
    imp_tree_free(tree);
    free(text);
}
END_TEST

/* Returns the number after the subtree's last. */
static size_t assert_preorder(const imp_tree *tree, size_t node)
{
    const imp_span around = imp_tree_span(tree, node);
    size_t next = node + 1;
    for (size_t child = imp_tree_first_child(tree, node); child != IMP_TREE_NO_NODE;
         child = imp_tree_next_sibling(tree, child)) {
        const imp_span span = imp_tree_span(tree, child);
        ck_assert_uint_eq(child, next);
        ck_assert_uint_eq(imp_tree_parent(tree, child), node);
        ck_assert(around.start <= span.start && span.start <= span.end && span.end <= around.end);
        next = assert_preorder(tree, child);
    }
    return next;
}

START_TEST(numbers_are_in_preorder_and_spans_nest)
{
    imp_tree *tree;
    ck_assert_int_eq(makers[_i](NULL, program, &tree), IMP_OK);
    ck_assert_uint_eq(assert_preorder(tree, 0), imp_tree_count(tree));
    ck_assert_uint_eq(imp_tree_parent(tree, 0), IMP_TREE_NO_NODE);
    ck_assert_uint_eq(imp_tree_next_sibling(tree, 0), IMP_TREE_NO_NODE);
    imp_tree_free(tree);
}
END_TEST

START_TEST(an_ast_with_no_source)
{
    imp_tree *tree = sourceless_tree(INT64_MIN);
    ck_assert_ptr_null(imp_tree_source(tree));
    ck_assert_uint_eq(imp_tree_count(tree), 4);
    ck_assert_str_eq(imp_tree_text(tree, 3), "-9223372036854775808");
    ck_assert_uint_eq(imp_tree_span(tree, 0).end, 0);
    imp_tree_free(tree);
}
END_TEST

START_TEST(an_empty_ast_is_one_node)
{
    imp_ast *ast = imp_ast_new(NULL);
    imp_tree *tree;
    ck_assert_int_eq(imp_tree_from_ast(ast, NULL, &tree), IMP_OK);
    ck_assert_uint_eq(imp_tree_count(tree), 1);
    ck_assert_str_eq(imp_tree_label(tree, 0), "program");
    imp_tree_free(tree);
    imp_ast_free(ast);
}
END_TEST

START_TEST(numbers_that_are_no_node)
{
    imp_tree *tree = sourceless_tree(1);
    const size_t node = _i == 0 ? imp_tree_count(tree) : IMP_TREE_NO_NODE;
    ck_assert_str_eq(imp_tree_kind_name(imp_tree_kind_of(tree, node)), "none");
    ck_assert_ptr_null(imp_tree_label(tree, node));
    ck_assert_ptr_null(imp_tree_text(tree, node));
    ck_assert_uint_eq(imp_tree_span(tree, node).end, 0);
    ck_assert_uint_eq(imp_tree_rule(tree, node), 0);
    ck_assert_uint_eq(imp_tree_parent(tree, node), IMP_TREE_NO_NODE);
    ck_assert_uint_eq(imp_tree_first_child(tree, node), IMP_TREE_NO_NODE);
    ck_assert_uint_eq(imp_tree_next_sibling(tree, node), IMP_TREE_NO_NODE);
    imp_tree_free(tree);
    imp_tree_free(NULL);
}
END_TEST

static imp_status make_and_free(const imp_allocator *allocator, const void *data)
{
    imp_tree *tree;
    const imp_status status = makers[*(const int *)data](allocator, program, &tree);
    ck_assert((status == IMP_OK) == (tree != NULL));
    imp_tree_free(tree);
    return status;
}

START_TEST(each_allocation_may_fail)
{
    fail_each_allocation(make_and_free, &_i, IMP_OK);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, nodes_of_a_parse_tree);
    tcase_add_test(tests, nodes_of_an_ast);
    tcase_add_test(tests, each_use_of_a_long_constant_has_its_text);
    tcase_add_loop_test(tests, numbers_are_in_preorder_and_spans_nest, 0, COUNT_OF(makers));
    tcase_add_test(tests, an_ast_with_no_source);
    tcase_add_test(tests, an_empty_ast_is_one_node);
    tcase_add_loop_test(tests, numbers_that_are_no_node, 0, 2);
    tcase_add_loop_test(tests, each_allocation_may_fail, 0, COUNT_OF(makers));
}
