/* Removes left recursion from one group of mutually left-recursive nonterminals at a time.
 *
 * Recursion that hides behind nullable symbols is first brought to the front of its rules. Paull's
 * algorithm then takes the members in order: it substitutes the earlier ones where they start a
 * body, and turns A -> A α | β into A -> β A' and A' -> α A' | ε. */
#include "workbench/transform/nonempty.h"
#include "workbench/transform/passes.h"

#include <stdlib.h>

typedef struct member {
    imp_grammar_symbol original;
    imp_grammar_symbol symbol; /* the original, or its twin once that has taken over its rules */
    imp_bodies saved;
    bool is_entry;
} member;

typedef struct removal {
    imp_draft *draft;
    imp_twins twins;
    bool *is_entry; /* by nonterminal: whether it is needed even after substitution */
    member *members;
    uint32_t member_count;
    uint32_t *rank; /* by original: 1 + its index in `members`; 0 outside the group */
} removal;

static uint32_t rank_of(const removal *work, imp_grammar_symbol symbol)
{
    const imp_grammar_symbol origin = work->draft->symbols.items[symbol].origin;
    const uint32_t rank = work->rank[origin];
    return rank != 0 && work->members[rank - 1].symbol == symbol ? rank : 0;
}

/* How many symbols there are up to the last member that the body can start with. */
static uint32_t reach_of(const removal *work, imp_body body)
{
    uint32_t reach = 0;
    for (uint32_t i = 0; i < body.length; i++) {
        if (rank_of(work, body.symbols[i]) != 0)
            reach = i + 1;
        if (!imp_emptiness_of(&work->twins, body.symbols[i]).nullable)
            break;
    }
    return reach;
}

static bool member_hides_member(const removal *work)
{
    for (uint32_t m = 0; m < work->member_count; m++) {
        const imp_bodies bodies = work->members[m].saved;
        for (size_t b = 0; b < bodies.count; b++) {
            const uint32_t reach = reach_of(work, bodies.items[b]);
            if (reach > 1 && reach_of(work, (imp_body){bodies.items[b].symbols, reach - 1}) > 0)
                return true;
        }
    }
    return false;
}

/* A nullable member M becomes M -> MSome | ε, and its twin takes its place in the group. */
static void split_off_empty(removal *work, const member *own)
{
    imp_draft *draft = work->draft;
    const imp_emptiness emptiness = imp_emptiness_of(&work->twins, own->original);
    imp_bodies bodies = {0};
    for (size_t b = 0; b < own->saved.count && !emptiness.only_empty; b++) {
        const imp_body body = own->saved.items[b];
        if (reach_of(work, body) > 0 || imp_body_is_nullable(&work->twins, body))
            imp_add_nonempty(&work->twins, body, &bodies);
        else
            imp_draft_append(draft, &bodies, body);
    }
    if (emptiness.nullable && !emptiness.only_empty) {
        const imp_grammar_symbol twin = imp_twin_of(&work->twins, own->original);
        imp_draft_install(draft, twin, bodies);
        bodies = (imp_bodies){0};
        imp_draft_append(draft, &bodies, IMP_BODY(draft, twin));
    }
    if (emptiness.nullable)
        imp_draft_append(draft, &bodies, imp_draft_body(draft, &own->original, 0));
    if (emptiness.only_empty)
        imp_draft_explain(draft, "%s derives nothing but " IMP_EPSILON,
                          imp_draft_spelling(draft, own->original));
    imp_draft_install(draft, own->original, bodies);
}

/* A -> N A y becomes A -> NSome A y | A y. */
static void bring_to_front(removal *work, const member *own)
{
    imp_bodies bodies = {0};
    bool was_hidden = false;
    for (size_t b = 0; b < own->saved.count; b++) {
        imp_body body = own->saved.items[b];
        for (uint32_t reach = reach_of(work, body); reach > 1 && imp_draft_can_go_on(work->draft);
             reach--) {
            imp_add_with_twin(&work->twins, body, &bodies);
            body = imp_body_after(body, 1);
            was_hidden = true;
        }
        imp_draft_append(work->draft, &bodies, body);
    }
    imp_draft_install(work->draft, own->original, bodies);
    if (was_hidden)
        imp_draft_explain(work->draft,
                          "%s has recursion behind nullable symbols, so each of those is written "
                          "out as present or absent",
                          imp_draft_spelling(work->draft, own->original));
}

static void expose(removal *work)
{
    const bool splits = member_hides_member(work);
    for (uint32_t m = 0; m < work->member_count; m++)
        (splits ? split_off_empty : bring_to_front)(work, &work->members[m]);
    for (uint32_t m = 0; splits && m < work->member_count; m++) {
        member *own = &work->members[m];
        const imp_grammar_symbol twin = imp_emptiness_of(&work->twins, own->original).twin;
        own->symbol = twin != 0 ? twin : own->original;
    }
}

static uint32_t leading_rank(const removal *work, imp_body body)
{
    return body.length > 0 ? rank_of(work, body.symbols[0]) : 0;
}

/* The least rank that starts a body, or `limit` if none below it does. */
static uint32_t least_leading_rank(const removal *work, imp_bodies bodies, uint32_t limit)
{
    for (size_t b = 0; b < bodies.count; b++) {
        const uint32_t rank = leading_rank(work, bodies.items[b]);
        if (rank != 0 && rank < limit)
            limit = rank;
    }
    return limit;
}

static imp_bodies substitute_earlier(removal *work, imp_grammar_symbol head)
{
    imp_draft *draft = work->draft;
    imp_bodies bodies = imp_bodies_of(draft, head);
    while (imp_draft_can_go_on(draft)) {
        const uint32_t rank = least_leading_rank(work, bodies, rank_of(work, head));
        if (rank == rank_of(work, head))
            break;
        const imp_grammar_symbol earlier = work->members[rank - 1].symbol;
        imp_draft_explain(draft, "%s can start with %s, which leads back to it and is substituted",
                          imp_draft_spelling(draft, head), imp_draft_spelling(draft, earlier));
        imp_bodies replaced = {0};
        for (size_t b = 0; b < bodies.count; b++) {
            if (leading_rank(work, bodies.items[b]) == rank)
                imp_draft_substitute(draft, bodies.items[b], imp_bodies_of(draft, earlier),
                                     &replaced);
            else
                imp_draft_append(draft, &replaced, bodies.items[b]);
        }
        bodies = imp_draft_distinct(draft, replaced);
    }
    return bodies;
}

static imp_bodies each_before(imp_draft *draft, imp_bodies bodies, imp_grammar_symbol last)
{
    const imp_body ending = IMP_BODY(draft, last);
    imp_bodies extended = {0};
    for (size_t b = 0; b < bodies.count; b++)
        imp_draft_append(draft, &extended, imp_draft_join(draft, bodies.items[b], ending));
    return imp_draft_distinct(draft, extended);
}

static void remove_direct(removal *work, imp_grammar_symbol head, imp_bodies bodies)
{
    imp_draft *draft = work->draft;
    imp_bodies starts = {0};
    imp_bodies repeats = {0}; /* none is nullable, or the new symbol would be left-recursive */
    for (size_t b = 0; b < bodies.count; b++) {
        const imp_body body = bodies.items[b];
        if (body.length == 0 || body.symbols[0] != head)
            imp_draft_append(draft, &starts, body);
        else if (imp_body_is_nullable(&work->twins, imp_body_after(body, 1)))
            imp_add_nonempty(&work->twins, imp_body_after(body, 1), &repeats);
        else
            imp_draft_append(draft, &repeats, imp_body_after(body, 1));
    }
    const char *name = imp_draft_spelling(draft, head);
    if (repeats.count > 0) {
        const imp_grammar_symbol tail = imp_draft_new_nonterminal(draft, head, "");
        imp_twins_add_nullable(&work->twins, tail);
        starts = each_before(draft, starts, tail);
        repeats = each_before(draft, repeats, tail);
        imp_draft_append(draft, &repeats, imp_draft_body(draft, &tail, 0));
        imp_draft_install(draft, tail, repeats);
        imp_draft_explain(draft, "%s starts with itself, so %s repeats what came after it", name,
                          imp_draft_spelling(draft, tail));
    } else if (starts.count < bodies.count) {
        imp_draft_explain(draft, "%s derives itself, which adds no string and is dropped", name);
    }
    imp_draft_install(draft, head, starts);
}

/* Entries come last, so that the other members are substituted into them and fall out of use. */
static int compare_members(const void *left, const void *right)
{
    const member *first = left;
    const member *second = right;
    if (first->is_entry != second->is_entry)
        return first->is_entry ? 1 : -1;
    return (first->original < second->original) - (first->original > second->original);
}

static void start_group(removal *work, const uint32_t *symbols, uint32_t count)
{
    size_t size = 0;
    work->member_count = count;
    for (uint32_t m = 0; m < count; m++) {
        const imp_bodies bodies = imp_bodies_of(work->draft, symbols[m]);
        work->members[m] = (member){symbols[m], symbols[m], bodies, work->is_entry[symbols[m]]};
        size += imp_bodies_size(bodies);
    }
    qsort(work->members, count, sizeof *work->members, compare_members);
    for (uint32_t m = 0; m < count; m++)
        work->rank[work->members[m].original] = m + 1;
    imp_draft_allow(work->draft, size);
}

static void undo_group(removal *work, size_t reason_count)
{
    imp_draft *draft = work->draft;
    for (uint32_t m = 0; m < work->member_count; m++) {
        imp_draft_install(draft, work->members[m].symbol, (imp_bodies){0});
        imp_draft_install(draft, work->members[m].original, work->members[m].saved);
    }
    draft->reasons->list.count = reason_count;
    imp_draft_warn(draft, IMP_CODE_GRAMMAR_LIMIT,
                   "%s stays left-recursive, since its rules would multiply",
                   imp_draft_spelling(draft, work->members[work->member_count - 1].original));
}

static void rewrite_group(removal *work)
{
    imp_draft *draft = work->draft;
    const size_t reason_count = draft->reasons->list.count;
    expose(work);
    for (uint32_t m = 0; m < work->member_count && imp_draft_can_go_on(draft); m++) {
        const imp_grammar_symbol head = work->members[m].symbol;
        remove_direct(work, head, substitute_earlier(work, head));
    }
    if (imp_draft_can_go_on(draft))
        draft->changed = true;
    else
        undo_group(work, reason_count);
    for (uint32_t m = 0; m < work->member_count; m++)
        work->rank[work->members[m].original] = 0;
}

static void find_entries(removal *work)
{
    const imp_facts *facts = &work->draft->facts;
    const uint32_t *component = facts->starts_with.component;
    work->is_entry[0] = true;
    for (uint32_t head = 0; head < facts->uses.node_count; head++) {
        for (uint32_t e = facts->uses.starts[head]; e < facts->uses.starts[head + 1]; e++) {
            const imp_edge edge = facts->uses.edges[e];
            work->is_entry[edge.target] |=
                edge.position > 0 || component[edge.target] != component[head];
        }
    }
}

static bool has_left_recursion(const imp_draft *draft)
{
    for (imp_grammar_symbol head = 0; head < draft->original->nonterminal_count; head++) {
        if (imp_graph_is_on_cycle(&draft->facts.starts_with, head))
            return true;
    }
    return false;
}

void imp_prepare_left_recursion(imp_draft *draft)
{
    if (has_left_recursion(draft))
        imp_remove_unproductive(draft);
}

void imp_remove_left_recursion(imp_draft *draft)
{
    const imp_graph *graph = &draft->facts.starts_with;
    removal work = {
        .draft = draft,
        .twins = imp_twins_start(draft),
        .is_entry = imp_draft_take(draft, graph->node_count, sizeof(bool)),
        .members = imp_draft_take(draft, graph->node_count, sizeof(member)),
        .rank = imp_draft_take(draft, draft->original->symbol_count, sizeof(uint32_t)),
    };
    if (imp_draft_can_go_on(draft))
        find_entries(&work);
    for (uint32_t start = 0, end = 0; start < graph->node_count && !draft->reporter->out_of_memory;
         start = end) {
        end = imp_graph_component_end(graph, start);
        if (imp_graph_is_on_cycle(graph, graph->order[start])) {
            start_group(&work, &graph->order[start], end - start);
            rewrite_group(&work);
        }
    }
    imp_draft_allow_all(draft);
    imp_twins_define(&work.twins);
    imp_twins_free(&work.twins);
}
