#include "support/trees.h"

#include <stdlib.h>

static imp_status derive(const imp_allocator *allocator, const char *text,
                         imp_derivation **derivation)
{
    imp_source *source = NULL;
    imp_tokens *tokens = NULL;
    imp_status status = imp_source_from_bytes(allocator, "p", text, strlen(text), NULL, &source);
    if (status == IMP_OK)
        status = imp_scan(source, IMP_DIALECT_IMPX, NULL, &tokens);
    if (status == IMP_OK)
        status = imp_parse(tokens, NULL, derivation);
    imp_tokens_free(tokens);
    imp_source_free(source);
    return status;
}

imp_status make_parse_tree(const imp_allocator *allocator, const char *text, imp_tree **tree)
{
    *tree = NULL;
    imp_derivation *derivation = NULL;
    imp_status status = derive(allocator, text, &derivation);
    if (status == IMP_OK)
        status = imp_tree_from_derivation(derivation, NULL, tree);
    imp_derivation_free(derivation);
    return status;
}

imp_status make_syntax_tree(const imp_allocator *allocator, const char *text, imp_tree **tree)
{
    *tree = NULL;
    imp_derivation *derivation = NULL;
    imp_ast *ast = NULL;
    imp_status status = derive(allocator, text, &derivation);
    if (status == IMP_OK)
        status = imp_ast_build(derivation, &ast);
    if (status == IMP_OK)
        status = imp_tree_from_ast(ast, NULL, tree);
    imp_ast_free(ast);
    imp_derivation_free(derivation);
    return status;
}

imp_tree *sourceless_tree(int64_t value)
{
    static const imp_node_kind around[] = {IMP_NODE_PRINT, IMP_NODE_BLOCK, IMP_NODE_PROGRAM};
    imp_ast *ast = imp_ast_new(NULL);
    imp_node *node = imp_ast_number(ast, value);
    for (int i = 0; i < COUNT_OF(around); i++)
        node = imp_ast_node(ast, around[i], NULL, &node, 1);
    ck_assert_int_eq(imp_ast_set_root(ast, node), IMP_OK);
    imp_tree *tree;
    ck_assert_int_eq(imp_tree_from_ast(ast, NULL, &tree), IMP_OK);
    imp_ast_free(ast);
    return tree;
}
