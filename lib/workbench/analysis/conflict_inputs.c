/* A shortest input for each conflict: a shortest w with S =>* w A γ.
 *
 * Where a rule takes part by deriving ε, γ must also be able to start with the terminal. A path to
 * such an A goes down any rules, then through a place that the terminal can follow, and from there
 * only through the ends of bodies. That is two searches by Dijkstra's algorithm, the second once
 * per terminal. */
#include "workbench/analysis/analysis.h"

typedef struct route {
    uint64_t length;
    uint32_t rule; /* whose body holds the nonterminal; 0 at the start symbol */
    uint32_t position;
    const struct route *previous; /* to the head of that rule */
} route;

/* The end of a string, stored from the back so that it can grow at its front. */
typedef struct string_end {
    uint32_t length;
    imp_grammar_symbol symbols[IMP_MAX_CONFLICT_INPUT];
} string_end;

typedef struct input_search {
    imp_analysis *analysis;
    const imp_grammar *grammar;
    imp_graph ends_with;
    uint64_t *before;    /* for each place in each body, the shortest length to its left */
    string_end *strings; /* by nonterminal: of its shortest string */
    route *anywhere;     /* by nonterminal */
    route *followed;     /* by nonterminal, for one terminal */
    imp_queue queue;
} input_search;

static void prepend(const input_search *search, string_end *end, const imp_grammar_symbol *symbols,
                    uint32_t count)
{
    while (count > 0 && end->length < IMP_MAX_CONFLICT_INPUT) {
        const imp_grammar_symbol symbol = symbols[--count];
        if (!imp_is_nonterminal(search->grammar, symbol)) {
            end->symbols[end->length++] = symbol;
            continue;
        }
        const string_end *part = &search->strings[symbol];
        for (uint32_t i = 0; i < part->length && end->length < IMP_MAX_CONFLICT_INPUT; i++)
            end->symbols[end->length++] = part->symbols[i];
    }
}

/* All bodies lie in one array, which starts with the first rule's. */
static uint64_t *length_before(const input_search *search, uint32_t rule, uint32_t position)
{
    const imp_grammar_rule *rules = search->grammar->rules;
    return &search->before[rules[rule].body - rules[1].body + position];
}

static void measure(input_search *search)
{
    const imp_facts *facts = &search->analysis->facts;
    for (uint32_t i = 0; i < facts->productive_count; i++) {
        const imp_grammar_rule *rule = &search->grammar->rules[facts->shortest_rules[i]];
        prepend(search, &search->strings[rule->head], rule->body, rule->length);
    }
    for (uint32_t number = 1; number <= search->grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &search->grammar->rules[number];
        uint64_t length = 0;
        for (uint32_t i = 0; i < rule->length; i++) {
            *length_before(search, number, i) = length;
            length = imp_add_lengths(length, facts->shortest[rule->body[i]]);
        }
    }
}

static void start_search(input_search *search, route *routes, bool from_start_symbol)
{
    for (imp_grammar_symbol symbol = 0; symbol < search->grammar->nonterminal_count; symbol++)
        routes[symbol] = (route){.length = IMP_NO_LENGTH};
    if (from_start_symbol) {
        routes[0].length = 0;
        imp_queue_push(&search->queue, (imp_queued){0, 0});
    }
}

static void offer(input_search *search, route *routes, const route *previous, imp_edge edge)
{
    const uint64_t length =
        imp_add_lengths(previous->length, *length_before(search, edge.rule, edge.position));
    if (length >= routes[edge.target].length)
        return;
    routes[edge.target] = (route){length, edge.rule, edge.position, previous};
    imp_queue_push(&search->queue, (imp_queued){length, edge.target});
}

static void finish_search(input_search *search, route *routes, const imp_graph *graph)
{
    while (search->queue.count > 0) {
        const imp_queued next = imp_queue_pop(&search->queue);
        if (next.length != routes[next.symbol].length)
            continue;
        for (uint32_t e = graph->starts[next.symbol]; e < graph->starts[next.symbol + 1]; e++)
            offer(search, routes, &routes[next.symbol], graph->edges[e]);
    }
}

static void search_followed_by(input_search *search, imp_grammar_symbol terminal)
{
    const imp_grammar *grammar = search->grammar;
    const imp_analysis *analysis = search->analysis;
    start_search(search, search->followed, terminal == imp_grammar_end_symbol(grammar));
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        bool follows = false;
        for (uint32_t i = rule->length; i-- > 0;) {
            const imp_grammar_symbol symbol = rule->body[i];
            if (follows && imp_is_nonterminal(grammar, symbol))
                offer(search, search->followed, &search->anywhere[rule->head],
                      (imp_edge){symbol, number, i});
            follows = (follows && analysis->facts.nullable[symbol]) ||
                      imp_sets_can_start(&analysis->sets, &symbol, 1, terminal);
        }
    }
    finish_search(search, search->followed, &search->ends_with);
}

static bool record_input(const input_search *search, imp_conflict *conflict, const route *last)
{
    if (last->length == IMP_NO_LENGTH)
        return true;
    string_end end = {0};
    for (const route *at = last; at->previous && end.length < IMP_MAX_CONFLICT_INPUT;
         at = at->previous)
        prepend(search, &end, search->grammar->rules[at->rule].body, at->position);
    imp_grammar_symbol *input = imp_analysis_take(search->analysis, end.length + 1);
    if (!input)
        return false;
    for (uint32_t i = 0; i < end.length; i++)
        input[i] = end.symbols[end.length - 1 - i];
    conflict->input = input;
    conflict->input_length = end.length;
    conflict->input_is_cut = last->length > end.length;
    return true;
}

static bool record_inputs(input_search *search)
{
    imp_analysis *analysis = search->analysis;
    measure(search);
    start_search(search, search->anywhere, true);
    finish_search(search, search->anywhere, &analysis->facts.uses);
    imp_grammar_symbol searched = IMP_GRAMMAR_NO_SYMBOL;
    for (size_t i = 0; i < analysis->conflicts.count; i++) {
        imp_conflict *conflict = &analysis->conflicts.items[i];
        const bool needs_follower = conflict->kind != IMP_CONFLICT_FIRST_FIRST;
        if (needs_follower && conflict->terminal != searched) {
            searched = conflict->terminal;
            search_followed_by(search, searched);
        }
        const route *routes = needs_follower ? search->followed : search->anywhere;
        if (!record_input(search, conflict, &routes[conflict->nonterminal]))
            return false;
    }
    return true;
}

bool imp_find_conflict_inputs(imp_analysis *analysis)
{
    if (analysis->conflicts.count == 0)
        return true;
    const imp_grammar *grammar = analysis->grammar;
    const imp_allocator *allocator = &grammar->allocator;
    input_search search = {
        .analysis = analysis,
        .grammar = grammar,
        .before = imp_allocate(allocator, grammar->size, sizeof(uint64_t)),
        .strings = imp_allocate(allocator, grammar->nonterminal_count, sizeof(string_end)),
        .anywhere = imp_allocate(allocator, grammar->nonterminal_count, sizeof(route)),
        .followed = imp_allocate(allocator, grammar->nonterminal_count, sizeof(route)),
        .queue.items = imp_allocate(allocator, 2 * (size_t)grammar->size + 1, sizeof(imp_queued)),
    };
    const bool found = search.before && search.strings && search.anywhere && search.followed &&
                       search.queue.items &&
                       imp_graph_build(grammar, analysis->facts.nullable, IMP_RELATION_ENDS_WITH,
                                       &search.ends_with) &&
                       record_inputs(&search);
    imp_graph_free(allocator, &search.ends_with);
    imp_deallocate(allocator, search.before);
    imp_deallocate(allocator, search.strings);
    imp_deallocate(allocator, search.anywhere);
    imp_deallocate(allocator, search.followed);
    imp_deallocate(allocator, search.queue.items);
    return found;
}
