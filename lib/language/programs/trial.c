#include "language/programs/trial.h"

void imp_start_trial(imp_table_parser *p, size_t popped)
{
    p->overlay.count = 0;
    p->trial_depth = p->stack.count - popped;
}

/* A rule's body may hold a `$` too, so the end of the input matches only if it empties the stack.
 */
bool imp_try_terminal(imp_table_parser *p, uint32_t terminal)
{
    const imp_grammar *grammar = p->language->grammar;
    while (p->overlay.count > 0 || p->trial_depth > 0) {
        const imp_grammar_symbol top = p->overlay.count > 0
                                           ? p->overlay.items[--p->overlay.count]
                                           : p->stack.items[--p->trial_depth].symbol;
        if (!imp_is_nonterminal(grammar, top)) {
            const bool matches = top == grammar->nonterminal_count + terminal;
            if (!matches || top != imp_grammar_end_symbol(grammar))
                return matches;
            continue;
        }
        const uint32_t number = imp_rule_for(p->language, top, terminal);
        if (number == 0 ||
            !imp_parser_allocated(p, IMP_VECTOR_RESERVE(&p->tokens->source->allocator, &p->overlay,
                                                        grammar->rules[number].length)))
            return false;
        for (uint32_t i = grammar->rules[number].length; i-- > 0;)
            p->overlay.items[p->overlay.count++] = grammar->rules[number].body[i];
    }
    return true;
}

bool imp_could_match(imp_table_parser *p, uint32_t terminal)
{
    imp_start_trial(p, 0);
    return imp_try_terminal(p, terminal);
}
