/* Checks that the parser takes a bounded number of steps between two tokens. Being LL(1) does not
 * ensure that: `$` is never consumed, and rules that derive ε can double at each level. */
#include "language/description/description.h"

#include <string.h>

enum {
    MOST_EPSILON_MOVES = 4 * IMP_MAX_DESCRIPTION_RULES
};

/* What the parser does with a nonterminal before it takes a token. */
typedef struct epsilon_moves {
    uint32_t steps; /* 0 until they are counted */
    bool stops;     /* it matches the token or fails, rather than deriving ε */
} epsilon_moves;

static epsilon_moves count_moves(const imp_language *language, epsilon_moves *known,
                                 imp_grammar_symbol symbol, uint32_t terminal)
{
    const imp_grammar *grammar = language->grammar;
    if (!imp_is_nonterminal(grammar, symbol))
        return (epsilon_moves){.stops = symbol != imp_grammar_end_symbol(grammar) ||
                                        symbol != grammar->nonterminal_count + terminal};
    const uint32_t number = language->table[(size_t)symbol * language->terminal_count + terminal];
    if (number == 0)
        return (epsilon_moves){.stops = true};
    if (known[symbol].steps > 0)
        return known[symbol];
    known[symbol] =
        (epsilon_moves){MOST_EPSILON_MOVES, true}; /* reaching it again means an endless loop */
    epsilon_moves sum = {1, false};
    const imp_grammar_rule *rule = &grammar->rules[number];
    for (uint32_t at = 0; at < rule->length && !sum.stops; at++) {
        const epsilon_moves part = count_moves(language, known, rule->body[at], terminal);
        sum.steps += part.steps;
        sum.stops = part.stops || sum.steps >= MOST_EPSILON_MOVES;
    }
    return known[symbol] = sum;
}

static void report_no_progress(imp_description *d, imp_grammar_symbol head,
                               imp_grammar_symbol terminal)
{
    const imp_grammar *grammar = d->language->grammar;
    imp_report_error(d->reporter, IMP_CODE_GRAMMAR_LIMIT, grammar->symbols[head].traits.rule_span,
                     "at %s, the parser would take %d steps or more here without reading a token",
                     grammar->symbols[terminal].spelling, MOST_EPSILON_MOVES);
    imp_report_help(d->reporter, "repeat nothing that can be empty or just $, which is the end of "
                                 "the input. For a dollar sign, write '$' in quotes");
}

void imp_check_progress(imp_description *d)
{
    const imp_language *language = d->language;
    const uint32_t heads = language->grammar->nonterminal_count;
    epsilon_moves *known = imp_allocate(d->reader.allocator, heads, sizeof *known);
    if (!imp_reader_allocated(&d->reader, known != NULL))
        return;
    for (uint32_t t = 0; t < language->terminal_count && imp_description_is_sound(d); t++) {
        memset(known, 0, heads * sizeof *known);

        /* From the last, so that the rule which is named is near the cause. */
        for (imp_grammar_symbol head = heads; head-- > 0 && imp_description_is_sound(d);) {
            if (count_moves(language, known, head, t).steps >= MOST_EPSILON_MOVES)
                report_no_progress(d, head, heads + t);
        }
    }
    imp_deallocate(d->reader.allocator, known);
}
