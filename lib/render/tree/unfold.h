/* From a leftmost derivation, whichever parser found it, to a parse tree. */
#ifndef IMP_RENDER_TREE_UNFOLD_H
#define IMP_RENDER_TREE_UNFOLD_H

#include <imp/grammar.h>
#include <imp/tree.h>

/* A whole derivation from the grammar's start symbol. */
typedef struct imp_leftmost {
    const uint32_t *rules; /* numbered from 1 */
    size_t rule_count;
    const imp_span *terminals; /* in the order of the text; the end of the input needs none */
    size_t terminal_count;
} imp_leftmost;

/* The tree uses the source's allocator, shares the source and copies all else that it needs.
 * IMP_REJECTED above IMP_MAX_TREE_NODES. */
imp_status imp_tree_unfold(const imp_grammar *grammar, const imp_source *source,
                           imp_leftmost derivation, imp_diagnostics *diagnostics, imp_tree **tree);

#endif
