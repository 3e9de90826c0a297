/* Left factoring. The bodies of a nonterminal go into a prefix tree, and each fork of the tree
 * becomes a nonterminal. A fork with the same choices as an earlier one is that one, which lets
 * factoring finish on many recursive rules. The tree is planned first and named afterwards, so that
 * a plan that fails leaves no trace. */
#include "workbench/transform/overlap.h"
#include "workbench/transform/passes.h"

#include <stdlib.h>

#define NO_FORK UINT32_MAX

enum {
    SPARE_FORKS = 64
};

typedef struct prefix_fork {
    imp_bodies choices; /* once the fork is planned, their prefixes */
    uint32_t *next;     /* for each prefix, the fork after it */
    imp_grammar_symbol symbol;
} prefix_fork;

typedef struct factoring {
    imp_draft *draft;
    imp_overlaps overlaps;

    IMP_VECTOR(prefix_fork) forks;
    imp_names known; /* the choices of each fork, by its index */
} factoring;

static int compare_bodies(const void *left, const void *right)
{
    const imp_body *first = left;
    const imp_body *second = right;
    if (first->length != second->length)
        return first->length < second->length ? -1 : 1;
    return memcmp(first->symbols, second->symbols, first->length * sizeof *first->symbols);
}

/* The index of the fork with these choices, in any order; the next one if there is none yet. */
static uint32_t recognize(factoring *work, imp_bodies choices)
{
    imp_draft *draft = work->draft;
    const size_t size = imp_bodies_size(choices);
    imp_body *sorted = imp_draft_take(draft, choices.count, sizeof *sorted);
    uint32_t *key = imp_draft_take(draft, size, sizeof *key);
    if (!sorted || !key || choices.count == 0)
        return NO_FORK;
    memcpy(sorted, choices.items, choices.count * sizeof *sorted);
    qsort(sorted, choices.count, sizeof *sorted, compare_bodies);
    for (size_t b = 0, at = 0; b < choices.count; at += sorted[b++].length) {
        key[at++] = sorted[b].length;
        memcpy(key + at, sorted[b].symbols, sorted[b].length * sizeof *key);
    }
    draft->work += size;
    const imp_name *name =
        imp_names_intern(draft->allocator, &work->known, (const char *)key, size * sizeof *key);
    return imp_draft_allocated(draft, name != NULL) ? name->id : NO_FORK;
}

static uint32_t fork_for(factoring *work, imp_bodies choices)
{
    const uint32_t index = work->overlaps.reach > IMP_REACH_WRITTEN ? recognize(work, choices)
                                                                    : (uint32_t)work->forks.count;
    if (index == work->forks.count)
        imp_draft_allocated(work->draft, IMP_VECTOR_PUSH(work->draft->allocator, &work->forks,
                                                         (prefix_fork){.choices = choices}));
    return index;
}

/* It stops before an overlap, so that the next fork can resolve that. */
static imp_body common_prefix(factoring *work, imp_bodies group)
{
    imp_body prefix = {group.items[0].symbols, 0};
    for (;; prefix.length++) {
        for (size_t b = 0; b < group.count; b++) {
            if (group.items[b].length == prefix.length ||
                group.items[b].symbols[prefix.length] != prefix.symbols[prefix.length] ||
                imp_starts_with_overlap(&work->overlaps,
                                        imp_body_after(group.items[b], prefix.length)))
                return prefix;
        }
    }
}

static bool plan_fork(factoring *work, size_t index)
{
    imp_draft *draft = work->draft;
    imp_bodies choices = work->forks.items[index].choices;
    if (work->overlaps.reach > IMP_REACH_WRITTEN &&
        !imp_uncover_prefixes(&work->overlaps, &choices))
        return false;
    const imp_body_groups groups = imp_group_bodies(&work->overlaps, choices);
    prefix_fork planned = {.next = imp_draft_take(draft, groups.count, sizeof(uint32_t))};
    for (size_t g = 0; g < groups.count && imp_draft_can_go_on(draft); g++) {
        const imp_bodies group = groups.items[g];
        const imp_body prefix = common_prefix(work, group);
        const bool forks = group.count > 1 || prefix.length < group.items[0].length;
        imp_bodies rests = {0};
        for (size_t b = 0; forks && b < group.count; b++)
            imp_draft_append(draft, &rests, imp_body_after(group.items[b], prefix.length));
        imp_draft_append(draft, &planned.choices, prefix);
        planned.next[g] = forks ? fork_for(work, rests) : NO_FORK;
    }
    work->forks.items[index] = planned;
    return imp_draft_can_go_on(draft);
}

static bool plan(factoring *work, imp_bodies bodies, imp_reach reach)
{
    const size_t size = imp_bodies_size(bodies);
    if (reach > IMP_REACH_WRITTEN)
        imp_draft_allow(work->draft, size);
    else
        imp_draft_allow_all(work->draft);
    imp_overlaps_begin_attempt(&work->overlaps, reach);
    work->forks.count = 0;
    imp_names_free(work->draft->allocator, &work->known);
    fork_for(work, bodies);
    for (size_t index = 0; index < work->forks.count; index++) {
        if (index > size + work->overlaps.substituted_size + SPARE_FORKS || !plan_fork(work, index))
            return false;
    }
    return imp_draft_can_go_on(work->draft);
}

static void install_fork(factoring *work, const prefix_fork *own)
{
    imp_draft *draft = work->draft;
    imp_bodies bodies = {0};
    for (size_t c = 0; c < own->choices.count; c++) {
        imp_body body = own->choices.items[c];
        if (own->next[c] != NO_FORK) {
            const imp_grammar_symbol next = work->forks.items[own->next[c]].symbol;
            imp_draft_explain(draft, "%s has several ways to start with %s, so %s chooses the rest",
                              imp_draft_spelling(draft, own->symbol),
                              imp_draft_spelling(draft, body.symbols[0]),
                              imp_draft_spelling(draft, next));
            body = imp_draft_join(draft, body, IMP_BODY(draft, next));
        }
        imp_draft_append(draft, &bodies, body);
    }
    imp_draft_install(draft, own->symbol, bodies);
}

static void install_plan(factoring *work, imp_grammar_symbol head)
{
    for (size_t index = 0; index < work->forks.count; index++)
        work->forks.items[index].symbol =
            index == 0 ? head : imp_draft_new_nonterminal(work->draft, head, "");
    for (size_t index = 0; index < work->forks.count; index++)
        install_fork(work, &work->forks.items[index]);
    work->draft->changed = true;
}

static void factor_nonterminal(factoring *work, imp_grammar_symbol head, bool warns)
{
    imp_draft *draft = work->draft;
    const char *name = imp_draft_spelling(draft, head);
    const size_t written = imp_bodies_of(draft, head).count;
    const imp_bodies bodies = imp_draft_distinct(draft, imp_bodies_of(draft, head));
    const bool is_thorough = plan(work, bodies, IMP_REACH_OPTIONAL);
    const imp_grammar_symbol obstacle =
        is_thorough ? IMP_GRAMMAR_NO_SYMBOL : work->overlaps.first_substituted;
    const bool finished = is_thorough || plan(work, bodies, IMP_REACH_LEADING);
    const imp_grammar_symbol behind = work->overlaps.first_substituted;
    const bool substituted = behind != IMP_GRAMMAR_NO_SYMBOL;
    if (substituted && finished)
        imp_draft_explain(draft, "%s has a common prefix behind %s, which is substituted", name,
                          imp_draft_spelling(draft, behind));
    if (obstacle != IMP_GRAMMAR_NO_SYMBOL && warns)
        imp_draft_warn(draft, IMP_CODE_GRAMMAR_LIMIT,
                       "%s keeps its common prefix behind %s, since factoring it does not finish",
                       name, imp_draft_spelling(draft, obstacle));
    if (!finished && !plan(work, bodies, IMP_REACH_WRITTEN))
        return;
    if (bodies.count < written)
        imp_draft_explain(draft, "%s has a body twice, and once is enough", name);
    if (work->forks.count > 1 || bodies.count < written || (substituted && finished))
        install_plan(work, head);
}

static void factor_all(imp_draft *draft, bool warns)
{
    factoring work = {.draft = draft};
    const bool started = imp_overlaps_start(&work.overlaps, draft);
    for (imp_grammar_symbol head = 0; started && head < draft->original->nonterminal_count;
         head++) {
        if (imp_bodies_of(draft, head).count > 0 && !draft->reporter->out_of_memory)
            factor_nonterminal(&work, head, warns);
    }
    imp_draft_allow_all(draft);
    imp_overlaps_free(&work.overlaps);
    imp_names_free(draft->allocator, &work.known);
    IMP_VECTOR_FREE(draft->allocator, &work.forks);
}

void imp_factor(imp_draft *draft)
{
    factor_all(draft, false);
}

void imp_factor_again(imp_draft *draft)
{
    factor_all(draft, true);
}
