#include "render/tree/tree.h"

void imp_tree_free(imp_tree *tree)
{
    if (!tree)
        return;
    const imp_allocator allocator = tree->allocator;
    imp_source_free(tree->source);
    imp_names_free(&allocator, &tree->names);
    imp_deallocate(&allocator, tree->nodes);
    imp_deallocate(&allocator, tree);
}

const imp_source *imp_tree_source(const imp_tree *tree)
{
    return tree ? tree->source : NULL;
}

size_t imp_tree_count(const imp_tree *tree)
{
    return tree ? tree->count : 0;
}

imp_tree_kind imp_tree_kind_of(const imp_tree *tree, size_t node)
{
    return tree && node < tree->count ? tree->nodes[node].kind : IMP_TREE_NONE;
}

const char *imp_tree_label(const imp_tree *tree, size_t node)
{
    return tree && node < tree->count ? imp_tree_label_of(tree, (uint32_t)node)->text : NULL;
}

const char *imp_tree_text(const imp_tree *tree, size_t node)
{
    if (!tree)
        return NULL;
    const imp_name *text = node < tree->count ? imp_tree_text_of(tree, (uint32_t)node) : NULL;
    return text ? text->text : NULL;
}

imp_span imp_tree_span(const imp_tree *tree, size_t node)
{
    return tree && node < tree->count ? tree->nodes[node].span : (imp_span){0};
}

uint32_t imp_tree_rule(const imp_tree *tree, size_t node)
{
    return tree && node < tree->count ? tree->nodes[node].rule : 0;
}

size_t imp_tree_parent(const imp_tree *tree, size_t node)
{
    return tree && node > 0 && node < tree->count ? tree->nodes[node].parent : IMP_TREE_NO_NODE;
}

size_t imp_tree_first_child(const imp_tree *tree, size_t node)
{
    return tree && node < tree->count && node + 1 < tree->nodes[node].end ? node + 1
                                                                          : IMP_TREE_NO_NODE;
}

size_t imp_tree_next_sibling(const imp_tree *tree, size_t node)
{
    const size_t parent = imp_tree_parent(tree, node);
    if (parent == IMP_TREE_NO_NODE || tree->nodes[node].end == tree->nodes[parent].end)
        return IMP_TREE_NO_NODE;
    return tree->nodes[node].end;
}

const char *imp_tree_kind_name(imp_tree_kind kind)
{
    static const char *const names[] = {
        [IMP_TREE_NONE] = "none",           [IMP_TREE_NONTERMINAL] = "nonterminal",
        [IMP_TREE_TERMINAL] = "terminal",   [IMP_TREE_EPSILON] = "epsilon",
        [IMP_TREE_CONSTRUCT] = "construct", [IMP_TREE_OPERATOR] = "operator",
        [IMP_TREE_NAME] = "name",           [IMP_TREE_LITERAL] = "literal",
        [IMP_TREE_STRING] = "string",
    };
    return (size_t)kind < IMP_COUNT_OF(names) ? names[kind] : "unknown";
}
