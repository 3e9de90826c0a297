/* One shape for parse trees and ASTs, to walk or to draw with <imp/render.h>.
 *
 * The nodes are numbered from 0, the root, in preorder: a parent comes before its children, and
 * those from left to right. A loop over the numbers so visits a tree of any depth:
 *
 *     for (size_t node = 0; node < imp_tree_count(tree); node++)
 *         puts(imp_tree_label(tree, node));
 *
 * A tree is immutable and may be shared between threads. */
#ifndef IMP_TREE_H
#define IMP_TREE_H

#include <imp/ast.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_tree imp_tree;

/* The number of a node that does not exist. */
#define IMP_TREE_NO_NODE SIZE_MAX

enum {
    IMP_MAX_TREE_NODES = 50000000
};

/* Each kind with examples of a label and a text. */
typedef enum imp_tree_kind {
    IMP_TREE_NONE = 0, /* there is no such node */

    /* In a parse tree; the label is the name of the grammar's symbol */
    IMP_TREE_NONTERMINAL = 1, /* "<Assign>"; no text */
    IMP_TREE_TERMINAL = 2,    /* "[VarName]", "x" */
    IMP_TREE_EPSILON = 3,     /* "ε", the only child under an empty rule; no text */

    /* In an AST; the label is imp_node_kind_name */
    IMP_TREE_CONSTRUCT = 4, /* "while" with no text; "call", "gcd" */
    IMP_TREE_OPERATOR = 5,  /* "binary", "+" */
    IMP_TREE_NAME = 6,      /* "variable", "x" */
    IMP_TREE_LITERAL = 7,   /* "number", "42" */
    IMP_TREE_STRING = 8,    /* "string", its characters without quotes or escapes */
} imp_tree_kind;

/* Both answer IMP_REJECTED above IMP_MAX_TREE_NODES. The tree of an AST is a copy, which later
 * changes to the AST leave as it is. */
IMP_API imp_status imp_tree_from_derivation(const imp_derivation *derivation,
                                            imp_diagnostics *diagnostics, imp_tree **tree);
IMP_API imp_status imp_tree_from_ast(const imp_ast *ast, imp_diagnostics *diagnostics,
                                     imp_tree **tree);

IMP_API void imp_tree_free(imp_tree *tree);

/* NULL for the tree of an AST that has no source. */
IMP_API const imp_source *imp_tree_source(const imp_tree *tree);

/* At least 1. Any number from the count on gives IMP_TREE_NONE, NULL, 0 or IMP_TREE_NO_NODE. */
IMP_API size_t imp_tree_count(const imp_tree *tree);

IMP_API imp_tree_kind imp_tree_kind_of(const imp_tree *tree, size_t node);
IMP_API const char *imp_tree_label(const imp_tree *tree, size_t node);

/* NULL for a node that has none. */
IMP_API const char *imp_tree_text(const imp_tree *tree, size_t node);

/* The source of the whole subtree. Empty for what derives ε, and where there is no source. */
IMP_API imp_span imp_tree_span(const imp_tree *tree, size_t node);

/* The rule that expands a nonterminal, numbered from 1; 0 for any other node. */
IMP_API uint32_t imp_tree_rule(const imp_tree *tree, size_t node);

/* Each is IMP_TREE_NO_NODE where there is no such node. */
IMP_API size_t imp_tree_parent(const imp_tree *tree, size_t node);
IMP_API size_t imp_tree_first_child(const imp_tree *tree, size_t node);
IMP_API size_t imp_tree_next_sibling(const imp_tree *tree, size_t node);

/* "nonterminal", "operator": the spellings in JSON. */
IMP_API const char *imp_tree_kind_name(imp_tree_kind kind);

IMP_END_DECLARATIONS

#endif
