#include "fuzz/trees.h"

#include "random/sample.h"

#include <stdlib.h>

static imp_node *construct(imp_ast *copy, const imp_node *node, imp_node **children, size_t count)
{
    switch (imp_node_kind_of(node)) {
    case IMP_NODE_NUMBER:
        return count == 0 ? imp_ast_number(copy, imp_node_value(node)) : NULL;
    case IMP_NODE_BOOLEAN:
        return count == 0 ? imp_ast_boolean(copy, imp_node_value(node)) : NULL;
    case IMP_NODE_VARIABLE:
        return count == 0 ? imp_ast_variable(copy, imp_node_name(node)) : NULL;
    case IMP_NODE_UNARY:
        return count == 1 ? imp_ast_unary(copy, imp_node_operator(node), children[0]) : NULL;
    case IMP_NODE_BINARY:
        return count == 2 ? imp_ast_binary(copy, imp_node_operator(node), children[0], children[1])
                          : NULL;
    default:
        return imp_ast_node(copy, imp_node_kind_of(node), NULL, children, count);
    }
}

static imp_node *copy_of(imp_ast *copy, const imp_node *node, size_t source_length)
{
    const imp_span span = imp_node_span(node);
    REQUIRE(span.start <= span.end && span.end <= source_length);
    size_t count = 0;
    EACH_CHILD(child, node)
    {
        REQUIRE(imp_node_parent(child) == node);
        count++;
    }
    imp_node **children = calloc(count + 1, sizeof(imp_node *));
    REQUIRE(children);
    count = 0;
    EACH_CHILD(child, node)
    {
        children[count++] = copy_of(copy, child, source_length);
    }
    imp_node *made = construct(copy, node, children, count);
    REQUIRE(made);
    free(children);
    return made;
}

void check_tree(const imp_ast *ast)
{
    imp_ast *copy = imp_ast_new(NULL);
    imp_node *root = copy_of(copy, imp_ast_root(ast), imp_source_length(imp_ast_source(ast)));
    REQUIRE(imp_ast_set_root(copy, root) == IMP_OK);
    imp_ast_free(copy);
}
