/* The node, the types and the frame that docs/architecture.md shows. */
#include "front/ast/ast.h"
#include "support/programs.h"

#include <imp/folder.h>
#include <imp/frontend.h>
#include <stdlib.h>

static imp_ast *checked(const char *text, bool folds)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_fold(options, folds);
    imp_source *source = NULL;
    imp_ast *ast = NULL;
    ck_assert_int_eq(imp_source_from_bytes(NULL, "t", text, strlen(text), NULL, &source), IMP_OK);
    ck_assert_int_eq(imp_analyze(source, options, NULL, &ast), IMP_OK);
    imp_source_free(source);
    imp_options_free(options);
    return ast;
}

START_TEST(the_folder_clears_the_facts_that_it_disproves)
{
    const bool folds = _i == 1;
    imp_ast *ast = checked("func f(x) y := x % 10 + 1; return y endfunc", folds);
    const imp_node *target = ast->functions.items[0].body->first->first;
    const imp_node *sum = target->next;
    ck_assert_ptr_eq(sum->type, IMP_INT);
    ck_assert(imp_has(target, IMP_MAY_BE_UNASSIGNED));
    ck_assert_int_eq(imp_has(sum, IMP_MAY_OVERFLOW), !folds);
    ck_assert_int_eq(imp_has(sum->first, IMP_MAY_OVERFLOW), !folds);
    ck_assert_int_eq(imp_has(sum->first, IMP_MAY_DIVIDE_BY_ZERO), !folds);
    imp_ast_free(ast);
}
END_TEST

START_TEST(each_public_type_has_one_descriptor)
{
    for (const imp_datatype *const *named = imp_named_types; *named; named++) {
        const imp_datatype *type = *named;
        ck_assert(!type->public_type || imp_datatype_of(type->public_type) == type);
        ck_assert_ptr_eq(type->promoted->promoted, type->promoted);
        if (type->array) {
            ck_assert_ptr_eq(imp_datatype_of(type->array->public_type),
                             imp_is_number_array(type->array) ? type->array : NULL);
            ck_assert_ptr_eq(type->array->element, type);
            ck_assert(type->array->owns_memory);
        }
    }
}
END_TEST

static const char last[] = "func last(n)\n"
                           "  a := array(n);\n"
                           "  b := a;\n"
                           "  for i from 0 to n - 1 do b[i] := i done;\n"
                           "  return b[n - 1] + len([1, 2])\n"
                           "endfunc\n";

START_TEST(a_frame_has_parameters_views_scalars_loops_and_temporaries)
{
    imp_ast *ast = checked(last, _i == 1);
    const imp_function *function = &ast->functions.items[0];
    static const uint32_t slots[] = {1, 2, 4, 6};
    ck_assert_uint_eq(function->variables.count, 4);
    for (size_t i = 0; i < 4; i++) {
        ck_assert_uint_eq(function->variables.items[i].slot, slots[i]);
        ck_assert_int_eq(function->variables.items[i].is_released, i == 1 || i == 2);
    }
    ck_assert_uint_eq(function->frame.zeroed_start, 2);
    ck_assert_uint_eq(function->frame.zeroed_end, 6);
    ck_assert_uint_eq(function->frame.loop_slots, 7);
    ck_assert_uint_eq(function->frame.temporaries, 9);
    ck_assert_uint_eq(function->frame.size, 11);
    imp_ast_free(ast);
}
END_TEST

START_TEST(each_array_has_its_transfer)
{
    static const imp_transfer expected[] = {IMP_REPLACE, IMP_MOVE,   IMP_REPLACE, IMP_TAKE,
                                            IMP_BORROW,  IMP_BORROW, IMP_MOVE};
    imp_ast *ast = checked(last, _i == 1);
    const imp_node *body = ast->functions.items[0].body;
    size_t count = 0;
    for (const imp_node *node = body; node; node = imp_walk(node, body)) {
        if (imp_is_array(node->type)) {
            ck_assert_uint_lt(count, 7);
            ck_assert_int_eq(node->is_temporary, count == 6);
            ck_assert_int_eq(node->transfer, expected[count++]);
        }
    }
    ck_assert_uint_eq(count, 7);
    imp_ast_free(ast);
}
END_TEST

static const struct {
    const char *statements;
    size_t copies;
} swaps[] = {
    {"t := a[i]; a[i] := a[j - 1]; a[j - 1] := t", 0},
    {"t := rows[i]; rows[i] := rows[len(rows) - 1]; rows[len(rows) - 1] := t", 0},
    {"t := p.left; p.left := p.right; p.right := t", 0},
    {"t := a[i]; a[i] := a[j]; a[j] := t; print(t)", 3},
    {"t := a[i]; a[i] := a[j]; a[j + 1] := t", 2},
    {"t := a[i]; a[i] := a[a[0][0]]; a[a[0][0]] := t", 2},
};

START_TEST(a_swap_copies_nothing)
{
    char *code = repeated("record Pair(left[], right[]) var rows: int[][]\n"
                          "func f(a: int[][], p: Pair, i, j) ",
                          swaps[_i].statements, 1, " endfunc");
    imp_ast *ast = checked(code, true);
    const imp_node *body = ast->functions.items[0].body;
    size_t copies = 0;
    for (const imp_node *node = body; node; node = imp_walk(node, body))
        copies += node->transfer == IMP_COPY;
    ck_assert_uint_eq(copies, swaps[_i].copies);
    imp_ast_free(ast);
    free(code);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, the_folder_clears_the_facts_that_it_disproves, 0, 2);
    tcase_add_test(tests, each_public_type_has_one_descriptor);
    tcase_add_loop_test(tests, a_frame_has_parameters_views_scalars_loops_and_temporaries, 0, 2);
    tcase_add_loop_test(tests, each_array_has_its_transfer, 0, 2);
    tcase_add_loop_test(tests, a_swap_copies_nothing, 0, COUNT_OF(swaps));
}
