/* A tree is one array in preorder, so a subtree is a range of it and no pass needs a stack. */
#ifndef IMP_RENDER_TREE_TREE_H
#define IMP_RENDER_TREE_TREE_H

#include "base/support/names.h"

#include <imp/tree.h>

/* In place of the root's parent, or of a text. */
#define IMP_TREE_ABSENT UINT32_MAX

typedef struct imp_tree_node {
    imp_tree_kind kind;
    uint32_t label; /* this and the text are ids in the tree's names */
    uint32_t text;
    uint32_t original; /* of a use of a long constant text: the first node with that text, or 0 */
    uint32_t rule;
    imp_span span;
    uint32_t parent;
    uint32_t depth;
    uint32_t end; /* the first node after the subtree */
} imp_tree_node;

struct imp_tree {
    imp_allocator allocator;
    imp_source *source; /* may be NULL */
    imp_names names;
    imp_tree_node *nodes;
    uint32_t count;
};

#define IMP_EACH_TREE_CHILD(child, tree, node)                                                     \
    for (uint32_t child = (node) + 1; (child) < (tree)->nodes[node].end;                           \
         (child) = (tree)->nodes[child].end)

static inline const imp_name *imp_tree_label_of(const imp_tree *tree, uint32_t node)
{
    return tree->names.by_id.items[tree->nodes[node].label];
}

/* NULL for a node that has none. */
static inline const imp_name *imp_tree_text_of(const imp_tree *tree, uint32_t node)
{
    const uint32_t text = tree->nodes[node].text;
    return text == IMP_TREE_ABSENT ? NULL : tree->names.by_id.items[text];
}

static inline bool imp_tree_is_parse_tree(const imp_tree *tree)
{
    return tree->nodes[0].kind == IMP_TREE_NONTERMINAL;
}

/* Building: start, add each node in preorder, finish. */

/* A tree with room for `capacity` nodes. Reports IMP_MAX_TREE_NODES. */
imp_status imp_tree_start(const imp_allocator *allocator, const imp_source *source, size_t capacity,
                          imp_diagnostics *diagnostics, imp_tree **tree);

/* Appends a node that has its kind, rule, span and parent. `text` may be NULL. False if there is
 * no memory. */
IMP_MUST_USE bool imp_tree_add(imp_tree *tree, imp_tree_node node, const char *label,
                               const char *text, size_t text_length);

/* Completes the tree or, unless every node was added, frees it and leaves NULL. */
imp_status imp_tree_finish(imp_tree **tree, bool complete);

#endif
