#include "workbench/transform/overlap.h"

enum {
    SCRATCH_SETS = 3,
    WORDS_PER_WORK = 64,
};

/* A nonterminal comes before those that it starts with, so that X -> Y c meets Y rather than what
 * Y starts with. A nullable one comes before all, since it hides the symbol after it. */
static void rank_symbols(imp_overlaps *overlaps)
{
    const imp_facts *facts = &overlaps->draft->facts;
    const imp_graph *graph = &facts->starts_with;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const uint32_t node = graph->order[i];
        uint32_t height = 0;
        for (uint32_t e = graph->starts[node]; e < graph->starts[node + 1]; e++) {
            if (overlaps->urgency[graph->edges[e].target] > height)
                height = overlaps->urgency[graph->edges[e].target];
        }
        overlaps->urgency[node] = imp_graph_is_on_cycle(graph, node) ? 0 : height + 1;
    }
    for (uint32_t node = 0; node < graph->node_count; node++) {
        if (facts->nullable[node] && overlaps->urgency[node] != 0)
            overlaps->urgency[node] += graph->node_count;
    }
}

bool imp_overlaps_start(imp_overlaps *overlaps, imp_draft *draft)
{
    const imp_grammar *grammar = draft->original;
    *overlaps = (imp_overlaps){.draft = draft};
    imp_draft_allocated(draft, imp_sets_find_first(grammar, &draft->facts, &overlaps->sets));
    overlaps->urgency = imp_draft_take(draft, grammar->symbol_count, sizeof(uint32_t));
    overlaps->group_of = imp_draft_take(draft, grammar->symbol_count, sizeof(uint32_t));
    overlaps->substituted_in = imp_draft_take(draft, grammar->symbol_count, sizeof(uint32_t));
    overlaps->scratch =
        imp_draft_take(draft, SCRATCH_SETS * overlaps->sets.words, sizeof(uint64_t));
    if (!imp_draft_can_go_on(draft))
        return false;
    rank_symbols(overlaps);
    return true;
}

void imp_overlaps_free(imp_overlaps *overlaps)
{
    imp_sets_free(overlaps->draft->allocator, &overlaps->sets);
}

void imp_overlaps_begin_attempt(imp_overlaps *overlaps, imp_reach reach)
{
    overlaps->attempt++;
    overlaps->reach = reach;
    overlaps->first_substituted = IMP_GRAMMAR_NO_SYMBOL;
    overlaps->substituted_size = 0;
}

imp_body_groups imp_group_bodies(imp_overlaps *overlaps, imp_bodies bodies)
{
    imp_body_groups groups = {imp_draft_take(overlaps->draft, bodies.count, sizeof(imp_bodies)), 0};
    for (size_t b = 0; groups.items && b < bodies.count; b++) {
        const imp_body body = bodies.items[b];
        uint32_t own = 0;
        uint32_t *group = body.length > 0 ? &overlaps->group_of[body.symbols[0]] : &own;
        if (*group == 0)
            *group = (uint32_t)++groups.count;
        imp_draft_append(overlaps->draft, &groups.items[*group - 1], body);
    }
    for (size_t b = 0; b < bodies.count; b++) {
        if (bodies.items[b].length > 0)
            overlaps->group_of[bodies.items[b].symbols[0]] = 0;
    }
    return groups;
}

static const uint64_t *first_of_group(imp_overlaps *overlaps, imp_bodies group)
{
    const size_t words = overlaps->sets.words;
    uint64_t *first = overlaps->scratch + 2 * words;
    imp_bits_clear(first, words);
    for (size_t b = 0; b < group.count; b++)
        imp_sets_add_first(&overlaps->sets, group.items[b].symbols, group.items[b].length, first);
    overlaps->draft->work += group.count * words / WORDS_PER_WORK;
    return first;
}

bool imp_starts_with_overlap(imp_overlaps *overlaps, imp_body body)
{
    if (overlaps->reach < IMP_REACH_OPTIONAL || body.length < 2 ||
        !overlaps->draft->facts.nullable[body.symbols[0]] ||
        overlaps->urgency[body.symbols[0]] == 0 || !imp_draft_can_go_on(overlaps->draft))
        return false;
    imp_body rest = imp_body_after(body, 1);
    overlaps->draft->work += rest.length;
    return imp_bits_meet(imp_set_of(&overlaps->sets, IMP_SET_FIRST, body.symbols[0]),
                         first_of_group(overlaps, (imp_bodies){&rest, 1, 1}), overlaps->sets.words);
}

static bool group_starts_with_overlap(imp_overlaps *overlaps, imp_bodies group)
{
    for (size_t b = 0; b < group.count; b++) {
        if (imp_starts_with_overlap(overlaps, group.items[b]))
            return true;
    }
    return false;
}

/* The terminals that the groups can start with in more than one way. */
static const uint64_t *find_contested(imp_overlaps *overlaps, imp_body_groups groups)
{
    const size_t words = overlaps->sets.words;
    uint64_t *contested = overlaps->scratch + words;
    imp_bits_clear(overlaps->scratch, 2 * words);
    for (size_t g = 0; g < groups.count; g++) {
        const imp_bodies group = groups.items[g];
        imp_bits_tally(overlaps->scratch, contested, first_of_group(overlaps, group), words);
        if (group_starts_with_overlap(overlaps, group))
            imp_sets_add_first(&overlaps->sets, group.items[0].symbols, 1, contested);
    }
    return contested;
}

/* 0 for a group that need not or cannot be substituted. */
static uint32_t urgency_of(imp_overlaps *overlaps, imp_bodies group, const uint64_t *contested)
{
    return imp_bits_meet(first_of_group(overlaps, group), contested, overlaps->sets.words)
               ? overlaps->urgency[group.items[0].symbols[0]]
               : 0;
}

/* By the original's rules, since the draft's may hold symbols that have no FIRST set. */
static void substitute_group(imp_overlaps *overlaps, imp_bodies group, imp_bodies *bodies)
{
    imp_draft *draft = overlaps->draft;
    const imp_grammar_symbol leading = group.items[0].symbols[0];
    if (overlaps->first_substituted == IMP_GRAMMAR_NO_SYMBOL)
        overlaps->first_substituted = leading;
    const imp_bodies rules = draft->symbols.items[leading].original_bodies;
    if (overlaps->substituted_in[leading] != overlaps->attempt)
        overlaps->substituted_size += imp_bodies_size(rules);
    overlaps->substituted_in[leading] = overlaps->attempt;
    for (size_t b = 0; b < group.count; b++)
        imp_draft_substitute(draft, group.items[b], rules, bodies);
}

static imp_bodies substitute_most_urgent(imp_overlaps *overlaps, imp_body_groups groups,
                                         const uint64_t *contested)
{
    uint32_t most = 0;
    for (size_t g = 0; g < groups.count; g++) {
        const uint32_t urgency = urgency_of(overlaps, groups.items[g], contested);
        most = urgency > most ? urgency : most;
    }
    imp_bodies bodies = {0};
    for (size_t g = 0; most != 0 && g < groups.count; g++) {
        const imp_bodies group = groups.items[g];
        if (urgency_of(overlaps, group, contested) == most) {
            substitute_group(overlaps, group, &bodies);
            continue;
        }
        for (size_t b = 0; b < group.count; b++)
            imp_draft_append(overlaps->draft, &bodies, group.items[b]);
    }
    return imp_draft_distinct(overlaps->draft, bodies);
}

bool imp_uncover_prefixes(imp_overlaps *overlaps, imp_bodies *bodies)
{
    while (bodies->count > 0 && imp_draft_can_go_on(overlaps->draft)) {
        const imp_body_groups groups = imp_group_bodies(overlaps, *bodies);
        const uint64_t *contested = find_contested(overlaps, groups);
        if (imp_bits_next(contested, overlaps->sets.words, 0) == IMP_NO_BIT)
            break;
        *bodies = substitute_most_urgent(overlaps, groups, contested);
    }
    return bodies->count > 0 && imp_draft_can_go_on(overlaps->draft);
}
