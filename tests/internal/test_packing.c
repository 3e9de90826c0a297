/* A tree that was packed and unpacked is the tree that it was. */
#include "engine/program.h"
#include "front/ast/packing.h"
#include "support/programs.h"

#include <imp/frontend.h>
#include <stdlib.h>

static const char *const texts[] = {
    "begin end",
    "func f(a, b) return a * b - 9223372036854775807 + 0xFFFFFFFFFFFFFFFF endfunc",
    "record Item(name: text, cost: real, tags: int[text]) const names := [\"a\", \"b\"]\n"
    "var items: Item[] var grid := array(9, int16) extern func price(name: text): real\n"
    "func add(name: text) it := Item(name, price(name) * -1.5, []); push(items, it) endfunc\n"
    "func sum(): real s := 0.0;\n"
    "  for it in items do for key in it.tags do s := s + it.cost / it.tags[key] done done;\n"
    "  return if s > 0 then sqrt(s) else 0 endif endfunc\n"
    "func blur(a: byte[], b: real32[], n)\n"
    "  for i from 1 to n do for k from 0 to 2 do a[i] := a[i * 3 + k] / 3; b[k] := i done done "
    "endfunc\n"
    "begin add(names[0] + \"c\"); copy := items; copy[0].name := slice(copy[0].name, 0, 1);\n"
    "  while not (x in [1, 2]) do read(x); if x < 0 then break endif done;\n"
    "  print(sum(), len([[true]]), copy, items, grid) end",
};

static imp_ast *checked(const char *text, bool folds)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_fold(options, folds);
    imp_source *source = source_named("t.impx", text);
    imp_ast *ast = NULL;
    ck_assert_int_eq(imp_analyze(source, options, NULL, &ast), IMP_OK);
    imp_source_free(source);
    imp_options_free(options);
    return ast;
}

/* A link becomes the place of its node in `nodes`, plus one. */
static imp_node *place_of(const imp_node *node, const imp_node *const *nodes)
{
    uintptr_t place = 0;
    while (node && nodes[place++] != node)
        continue;
    return (imp_node *)place; /* NOLINT(performance-no-int-to-ptr): it is only compared */
}

/* Every byte of each node, parents first, and then the nodes of each function. */
static imp_node *snapshot(const imp_ast *ast, size_t size)
{
    const imp_node **nodes = calloc(size, sizeof(const imp_node *));
    imp_node *copies = calloc(size, sizeof *copies);
    size_t count = 0;
    for (const imp_node *node = ast->root; node; node = imp_walk(node, ast->root))
        nodes[count++] = node;
    for (size_t i = 0; i < count; i++) {
        memcpy(&copies[i], nodes[i], sizeof *copies);
        copies[i].parent = place_of(nodes[i]->parent, nodes);
        copies[i].first = place_of(nodes[i]->first, nodes);
        copies[i].next = place_of(nodes[i]->next, nodes);
    }
    for (size_t i = 0; i < ast->functions.count; i++) {
        copies[count + i].parent = place_of(ast->functions.items[i].node, nodes);
        copies[count + i].first = place_of(ast->functions.items[i].body, nodes);
    }
    free(nodes);
    return copies;
}

START_TEST(every_field_of_every_node_comes_back)
{
    imp_ast *ast = checked(texts[_i / 2], _i % 2);
    const size_t size = ast->root->weight + ast->functions.count;
    imp_node *before = snapshot(ast, size);
    ck_assert(imp_pack_tree(ast));
    imp_drop_nodes(ast);
    ck_assert_ptr_null(ast->root);
    ck_assert(imp_unpack_tree(ast));
    imp_node *after = snapshot(ast, size);
    for (size_t i = 0; i < size; i++)
        ck_assert_mem_eq(&before[i], &after[i], sizeof *before);
    free(before);
    free(after);
    imp_ast_free(ast);
}
END_TEST

START_TEST(each_built_in_type_is_found_by_its_id)
{
    ck_assert_int_eq(imp_builtin_type((uint32_t)_i)->id, _i);
}
END_TEST

static imp_program *loops_for(imp_engine engine, size_t count)
{
    char *text = repeated("begin read(n);", "while n > 9 do n := n / 2 done; read(n);", count,
                          "print(n) end");
    imp_options *options = imp_options_new(NULL);
    imp_options_set_engine(options, engine);
    imp_program *program = compiled(text, options);
    free(text);
    return program;
}

START_TEST(each_hot_spot_finds_its_loop_again)
{
    imp_program *program = loops_for(IMP_ENGINE_AUTO, 30);
    ck_assert_ptr_null(program->ast->root);
    for (int round = 0; round < 2; round++) {
        ck_assert(imp_program_unpack_tree(program));
        const imp_node *loop = program->ast->main->body->first->next;
        ck_assert_uint_eq(program->bytecode.hot_spots.count, 31);
        for (size_t spot = 1; spot <= 30; spot++, loop = loop->next->next)
            ck_assert_ptr_eq(program->bytecode.hot_spots.items[spot].loop, loop);
    }
    imp_program_free(program);
}
END_TEST

START_TEST(a_long_tree_stays_only_where_it_may_be_compiled)
{
    imp_program *program = loops_for(_i ? IMP_ENGINE_AUTO : IMP_ENGINE_INTERPRETER, 300);
    ck_assert_ptr_null(program->ast->packed);
    ck_assert_int_eq(program->ast->root != NULL, _i);
    imp_program_free(program);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, every_field_of_every_node_comes_back, 0, 2 * COUNT_OF(texts));
    tcase_add_loop_test(tests, each_built_in_type_is_found_by_its_id, 0, IMP_BUILTIN_TYPE_COUNT);
    tcase_add_test(tests, each_hot_spot_finds_its_loop_again);
    tcase_add_loop_test(tests, a_long_tree_stays_only_where_it_may_be_compiled, 0, 2);
}
