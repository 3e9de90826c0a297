/* The invariants of a checked tree, which the folder must keep and the back ends rely on. */
#include "front/ast/ast.h"

static void verify_value(const imp_ast *ast, const imp_function *function, const imp_node *node)
{
    IMP_ASSERT(node->type ? node->type->promoted == node->type
                          : node->parent->kind == IMP_NODE_BLOCK);
    IMP_ASSERT(node->transfer == IMP_BORROW || imp_is_composite(node->type));
    IMP_ASSERT(!imp_makes_array(node) || node->transfer == IMP_MOVE);
    IMP_ASSERT(!node->is_temporary || (node->transfer != IMP_BORROW &&
                                       function->frame.temporaries < function->frame.size));
    IMP_ASSERT((node->transfer != IMP_COPY && node->transfer != IMP_TAKE) ||
               imp_has_role(node, 'l'));
    IMP_ASSERT((node->operation != IMP_OPERATOR_NONE) ==
               (imp_kind_of(node)->payload == IMP_HOLDS_OPERATOR));
    IMP_ASSERT(node->kind != IMP_NODE_BINARY || node->operation == IMP_OPERATOR_IN ||
               node->first->type == imp_second(node)->type);
    IMP_ASSERT(node->kind != IMP_NODE_VARIABLE ||
               imp_variable_of(function, node)->type == node->type);
    IMP_ASSERT(!imp_calls_function(node) ||
               imp_callee(ast, node)->parameter_count == imp_child_count(node));
}

static void verify_node(const imp_ast *ast, const imp_function *function, const imp_node *node)
{
    uint32_t weight = 1;
    IMP_EACH_CHILD (child, node) {
        IMP_ASSERT(child->parent == node);
        IMP_ASSERT(node->kind != IMP_NODE_BLOCK || imp_has_role(child, 's'));
        weight += child->weight;
    }
    IMP_ASSERT(node->weight == weight);
    IMP_ASSERT(!imp_has_name(node) || node->name == ast->names.by_id.items[node->name->id]);
    IMP_ASSERT(node->kind != IMP_NODE_ASSIGN || node->first->type == imp_second(node)->type);
    if (imp_has_role(node, 'v'))
        verify_value(ast, function, node);
}

void imp_verify_ast(const imp_ast *ast)
{
    if (!IMP_ASSERTIONS_ARE_ON || ast->stage != IMP_AST_CHECKED)
        return;
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        for (const imp_node *node = function->body; node; node = imp_walk(node, function->body))
            verify_node(ast, function, node);
    }
}
