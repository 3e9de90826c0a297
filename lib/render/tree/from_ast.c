#include "render/tree/tree.h"

#include "base/diagnostics/reporter.h"
#include "base/support/decimal.h"
#include "base/support/real_text.h"
#include "base/support/repeats.h"
#include "front/ast/ast.h"

#include <string.h>

/* The next node in preorder, and how many levels above the children of `node` it lies. */
static const imp_node *next_in_preorder(const imp_node *node, size_t *levels_up)
{
    const imp_node *next = imp_node_first_child(node);
    for (*levels_up = 0; node && !next; node = imp_node_parent(node), ++*levels_up)
        next = imp_node_next_sibling(node);
    return next;
}

static imp_tree_kind kind_for(const imp_node *node)
{
    switch (imp_kind_of(node)->payload) {
    case IMP_HOLDS_NOTHING:
        return IMP_TREE_CONSTRUCT;
    case IMP_HOLDS_NAME:
        return imp_kind_of(node)->children[0] == '\0' ? IMP_TREE_NAME : IMP_TREE_CONSTRUCT;
    case IMP_HOLDS_TEXT:
        return IMP_TREE_STRING;
    case IMP_HOLDS_INTEGER:
    case IMP_HOLDS_REAL:
        return IMP_TREE_LITERAL;
    case IMP_HOLDS_OPERATOR:
        return IMP_TREE_OPERATOR;
    }
    IMP_UNREACHABLE();
}

static const char *text_for(const imp_node *node, char digits[IMP_SHORTEST_REAL_SIZE])
{
    switch (imp_kind_of(node)->payload) {
    case IMP_HOLDS_NOTHING:
        return NULL;
    case IMP_HOLDS_NAME:
    case IMP_HOLDS_TEXT:
        return node->name->text;
    case IMP_HOLDS_INTEGER:
        if (node->kind == IMP_NODE_BOOLEAN)
            return node->value ? "true" : "false";
        digits[imp_decimal_write(node->value, digits)] = '\0';
        return digits;
    case IMP_HOLDS_REAL:
        digits[imp_write_shortest(imp_node_real(node), digits)] = '\0';
        return digits;
    case IMP_HOLDS_OPERATOR:
        return imp_operator_of(node)->symbol;
    }
    IMP_UNREACHABLE();
}

/* `originals` has, by the id of a long text, the first node that holds it. Later ones share its
 * copy, since even to look it up again would take time in proportion to its length. */
static bool add_long_text(imp_tree *tree, imp_tree_node copy, const imp_name *text,
                          uint32_t *originals)
{
    const char *label = imp_node_kind_name(IMP_NODE_STRING);
    const uint32_t original = originals[text->id];
    if (original == 0) {
        originals[text->id] = tree->count;
        return imp_tree_add(tree, copy, label, text->text, text->length);
    }
    const bool is_literal = copy.span.end - copy.span.start > text->length;
    copy.original = is_literal ? 0 : original;
    if (!imp_tree_add(tree, copy, label, NULL, 0))
        return false;
    tree->nodes[tree->count - 1].text = tree->nodes[original].text;
    return true;
}

static bool is_long_text(const imp_node *node)
{
    return node->kind == IMP_NODE_STRING && node->name->length > IMP_LONGEST_REPEATED;
}

static bool add_copy(imp_tree *tree, const imp_node *node, uint32_t parent, uint32_t *originals)
{
    const imp_node_kind kind = imp_node_kind_of(node);
    /* A tree shows one text, the program's first source. */
    const bool is_in_text =
        tree->source && imp_node_span(node).start <= imp_source_length(tree->source);
    const imp_tree_node copy = {.kind = kind_for(node),
                                .span = is_in_text ? imp_node_span(node) : (imp_span){0},
                                .parent = parent};
    if (is_long_text(node))
        return add_long_text(tree, copy, node->name, originals);
    char digits[IMP_SHORTEST_REAL_SIZE];
    const char *text = text_for(node, digits);
    const size_t length = imp_has_name(node) ? node->name->length : text ? strlen(text) : 0;
    return imp_tree_add(tree, copy, imp_node_kind_name(kind), text, length);
}

imp_status imp_tree_from_ast(const imp_ast *ast, imp_diagnostics *diagnostics, imp_tree **tree)
{
    if (tree)
        *tree = NULL;
    if (!ast || !tree)
        return imp_report_null(diagnostics, __func__);
    size_t count = 0;
    size_t levels_up;
    for (const imp_node *node = imp_ast_root(ast); node; node = next_in_preorder(node, &levels_up))
        count++;
    const imp_status status =
        imp_tree_start(&ast->allocator, imp_ast_source(ast), count, diagnostics, tree);
    if (status != IMP_OK)
        return status;

    uint32_t *originals = imp_allocate(&ast->allocator, ast->names.by_id.count, sizeof *originals);
    if (!originals)
        return imp_tree_finish(tree, false);
    const imp_node *node = imp_ast_root(ast);
    uint32_t parent = IMP_TREE_ABSENT;
    while (node && add_copy(*tree, node, parent, originals)) {
        node = next_in_preorder(node, &levels_up);
        for (parent = (*tree)->count - 1; levels_up > 0; levels_up--)
            parent = (*tree)->nodes[parent].parent;
    }
    imp_deallocate(&ast->allocator, originals);
    return imp_tree_finish(tree, !node);
}
