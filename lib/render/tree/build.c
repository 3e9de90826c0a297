#include "render/tree/tree.h"

#include "base/diagnostics/reporter.h"
#include "base/source/source.h"

#include <string.h>

imp_status imp_tree_start(const imp_allocator *allocator, const imp_source *source, size_t capacity,
                          imp_diagnostics *diagnostics, imp_tree **tree)
{
    *tree = NULL;
    if (capacity > IMP_MAX_TREE_NODES) {
        imp_reporter reporter = imp_reporter_for(diagnostics, source);
        imp_report_error(&reporter, IMP_CODE_OUTPUT_TOO_LARGE, IMP_NOWHERE,
                         "the tree has %zu nodes, over the limit of %d", capacity,
                         IMP_MAX_TREE_NODES);
        return imp_reporter_status(&reporter);
    }
    *tree = imp_allocate(allocator, 1, sizeof **tree);
    if (!*tree)
        return IMP_NO_MEMORY;
    (*tree)->allocator = *allocator;
    (*tree)->source = source ? imp_source_share(source) : NULL;
    (*tree)->nodes = imp_reallocate(allocator, NULL, capacity, sizeof(imp_tree_node));
    return (*tree)->nodes ? IMP_OK : imp_tree_finish(tree, false);
}

static bool intern(imp_tree *tree, const char *text, size_t length, uint32_t *id)
{
    const imp_name *name = imp_names_intern(&tree->allocator, &tree->names, text, length);
    if (name)
        *id = name->id;
    return name != NULL;
}

bool imp_tree_add(imp_tree *tree, imp_tree_node node, const char *label, const char *text,
                  size_t text_length)
{
    node.text = IMP_TREE_ABSENT;
    node.depth = node.parent == IMP_TREE_ABSENT ? 0 : tree->nodes[node.parent].depth + 1;
    node.end = tree->count + 1;
    if (!intern(tree, label, strlen(label), &node.label) ||
        (text && !intern(tree, text, text_length, &node.text)))
        return false;
    tree->nodes[tree->count++] = node;
    return true;
}

static bool is_empty(imp_span span)
{
    return span.start == span.end;
}

static uint32_t smaller(uint32_t left, uint32_t right)
{
    return left < right ? left : right;
}

static uint32_t larger(uint32_t left, uint32_t right)
{
    return left > right ? left : right;
}

static void absorb(imp_tree_node *parent, const imp_tree_node *child)
{
    parent->end = larger(parent->end, child->end);
    if (is_empty(child->span))
        return;
    if (is_empty(parent->span))
        parent->span = child->span;
    parent->span.start = smaller(parent->span.start, child->span.start);
    parent->span.end = larger(parent->span.end, child->span.end);
}

imp_status imp_tree_finish(imp_tree **tree, bool complete)
{
    if (!complete) {
        imp_tree_free(*tree);
        *tree = NULL;
        return IMP_NO_MEMORY;
    }
    imp_tree_node *nodes = (*tree)->nodes;
    for (uint32_t i = (*tree)->count - 1; i > 0; i--)
        absorb(&nodes[nodes[i].parent], &nodes[i]);

    /* A node with no source could lie anywhere between its neighbours; keep it in its parent. */
    for (uint32_t i = 1; i < (*tree)->count; i++) {
        const imp_span around = nodes[nodes[i].parent].span;
        const uint32_t start = smaller(larger(nodes[i].span.start, around.start), around.end);
        if (is_empty(nodes[i].span))
            nodes[i].span = (imp_span){start, start};
    }
    return IMP_OK;
}
