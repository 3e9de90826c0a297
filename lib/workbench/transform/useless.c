/* Unproductive symbols go first, since removing their rules can leave others unreachable. */
#include "workbench/transform/passes.h"

static void drop(imp_draft *draft, imp_grammar_symbol symbol, const char *why)
{
    draft->symbols.items[symbol].dropped = true;
    draft->changed = true;
    imp_draft_explain(draft, "%s is removed: %s", imp_draft_spelling(draft, symbol), why);
}

static void keep_productive_bodies(imp_draft *draft, imp_grammar_symbol head)
{
    const imp_bodies bodies = imp_bodies_of(draft, head);
    imp_bodies kept = {0};
    for (size_t i = 0; i < bodies.count; i++) {
        const imp_body body = bodies.items[i];
        if (imp_shortest_length(&draft->facts, body.symbols, body.length) != IMP_NO_LENGTH)
            imp_draft_append(draft, &kept, body);
    }
    imp_draft_install(draft, head, kept);
}

void imp_remove_unproductive(imp_draft *draft)
{
    for (imp_grammar_symbol head = 0; head < draft->original->nonterminal_count; head++) {
        if (!imp_is_productive(&draft->facts, head))
            drop(draft, head, "it derives no string of terminals, nor does any rule that uses it");
        keep_productive_bodies(draft, head);
    }
}

void imp_remove_unreachable(imp_draft *draft)
{
    for (imp_grammar_symbol head = 0; head < draft->original->nonterminal_count; head++) {
        if (!draft->facts.reachable[head])
            drop(draft, head, "the start symbol never leads to it");
    }
}
