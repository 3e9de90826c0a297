#include "render/tree/unfold.h"

#include "base/source/source.h"
#include "grammar/core/grammar.h"
#include "render/tree/tree.h"

/* A symbol that a rule has promised and the derivation has not reached yet. */
typedef struct pending_symbol {
    imp_grammar_symbol symbol;
    uint32_t parent;
} pending_symbol;

typedef struct unfolding {
    const imp_grammar *grammar;
    imp_leftmost rest;
    imp_tree *tree;
    IMP_VECTOR(pending_symbol) pending; /* the leftmost is on top */
    uint32_t offset;                    /* the end of the latest terminal */
} unfolding;

static size_t count_nodes(const imp_grammar *grammar, imp_leftmost derivation)
{
    size_t count = 1;
    for (size_t step = 0; step < derivation.rule_count; step++) {
        const uint32_t length = imp_grammar_rule_length(grammar, derivation.rules[step]);
        count += length > 0 ? length : 1;
    }
    return count;
}

static imp_tree_node empty_node(const unfolding *work, imp_tree_kind kind, uint32_t parent)
{
    return (imp_tree_node){.kind = kind, .span = {work->offset, work->offset}, .parent = parent};
}

static bool add_terminal(unfolding *work, pending_symbol next)
{
    imp_tree_node node = empty_node(work, IMP_TREE_TERMINAL, next.parent);
    if (next.symbol != imp_grammar_end_symbol(work->grammar) && work->rest.terminal_count > 0) {
        node.span = *work->rest.terminals++;
        work->rest.terminal_count--;
        work->offset = node.span.end;
    }
    return imp_tree_add(work->tree, node, imp_grammar_symbol_name(work->grammar, next.symbol),
                        imp_source_text(work->tree->source) + node.span.start,
                        node.span.end - node.span.start);
}

static bool add_nonterminal(unfolding *work, pending_symbol next)
{
    const uint32_t self = work->tree->count;
    imp_tree_node node = empty_node(work, IMP_TREE_NONTERMINAL, next.parent);
    node.rule = *work->rest.rules++;
    const uint32_t length = imp_grammar_rule_length(work->grammar, node.rule);
    if (!imp_tree_add(work->tree, node, imp_grammar_symbol_name(work->grammar, next.symbol), NULL,
                      0) ||
        !IMP_VECTOR_RESERVE(&work->tree->allocator, &work->pending, length))
        return false;
    const imp_grammar_symbol *body = imp_grammar_rule_body(work->grammar, node.rule);
    for (uint32_t i = length; i-- > 0;)
        work->pending.items[work->pending.count++] = (pending_symbol){body[i], self};
    return length > 0 ||
           imp_tree_add(work->tree, empty_node(work, IMP_TREE_EPSILON, self), IMP_EPSILON, NULL, 0);
}

imp_status imp_tree_unfold(const imp_grammar *grammar, const imp_source *source,
                           imp_leftmost derivation, imp_diagnostics *diagnostics, imp_tree **tree)
{
    const imp_status status = imp_tree_start(&source->allocator, source,
                                             count_nodes(grammar, derivation), diagnostics, tree);
    if (status != IMP_OK)
        return status;
    unfolding work = {.grammar = grammar, .rest = derivation, .tree = *tree};
    const pending_symbol start = {imp_grammar_rule_head(grammar, derivation.rules[0]),
                                  IMP_TREE_ABSENT};
    bool added = add_nonterminal(&work, start);
    while (added && work.pending.count > 0) {
        const pending_symbol next = work.pending.items[--work.pending.count];
        added = imp_grammar_is_terminal(grammar, next.symbol) ? add_terminal(&work, next)
                                                              : add_nonterminal(&work, next);
    }
    IMP_VECTOR_FREE(&source->allocator, &work.pending);
    return imp_tree_finish(tree, added);
}
