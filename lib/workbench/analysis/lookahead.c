/* The sets for k terminals of lookahead, by rounds as one works them out by hand: a round sees only
 * what the rounds before it found. It skips the rules whose inputs did not change. */
#include "workbench/analysis/lookahead.h"

#include "base/diagnostics/reporter.h"

#include <inttypes.h>

enum {
    STEPS_PER_STRING = 10
};

/* How many members of a set the latest round saw, and the one before it. */
typedef struct progress {
    size_t visible;
    size_t earlier;
    bool grew;
} progress;

typedef struct iteration {
    imp_lookahead *lookahead;
    const imp_grammar *grammar;
    imp_string_work work;
    size_t string_count;
    imp_graph used_by;
    imp_set_kind kind;  /* being worked out */
    progress *progress; /* by nonterminal */
    uint32_t *grown;    /* the nonterminals that this round added to */
    size_t grown_count;
    uint32_t *due; /* the rules for this round */
    size_t due_count;
    bool *is_due; /* by rule */
} iteration;

static size_t owner_count(const imp_grammar *grammar, size_t kind)
{
    return kind == IMP_SET_DIRECTOR ? grammar->rule_count + 1 : grammar->nonterminal_count;
}

static void grow(iteration *state, uint32_t owner, imp_members members)
{
    const size_t added =
        imp_strings_unite(&state->work, &state->lookahead->sets[state->kind][owner], members);
    state->string_count += added;
    if (state->string_count > IMP_MAX_LOOKAHEAD_STRINGS && state->work.status == IMP_OK)
        state->work.status = IMP_REJECTED;
    if (added > 0 && state->kind != IMP_SET_DIRECTOR && !state->progress[owner].grew) {
        state->progress[owner].grew = true;
        state->grown[state->grown_count++] = owner;
    }
}

/* `single` is room for the one member that a terminal has. */
static imp_members first_of(const iteration *state, imp_grammar_symbol symbol, imp_member *single)
{
    if (!imp_is_nonterminal(state->grammar, symbol)) {
        *single = (imp_member){.string = {{(uint16_t)symbol}}};
        return (imp_members){single, 1};
    }
    imp_members members = imp_members_of(&state->lookahead->sets[IMP_SET_FIRST][symbol]);
    if (state->kind == IMP_SET_FIRST)
        members.count = state->progress[symbol].visible;
    return members;
}

static void extend(iteration *state, imp_string_set *set, imp_members right)
{
    const imp_string_set result = imp_strings_concatenate(&state->work, imp_members_of(set), right);
    imp_strings_free(state->work.allocator, set);
    *set = result;
}

static bool can_grow(const iteration *state, const imp_string_set *set)
{
    for (size_t i = 0; i < set->members.count; i++) {
        if (!imp_string_is_complete(&state->work, &set->members.items[i].string))
            return true;
    }
    return false;
}

/* Adds FIRST of a body from a place on, with `after` behind it unless that is NULL, to a set. */
static void add_rest(iteration *state, uint32_t owner, const imp_grammar_rule *rule, uint32_t from,
                     const imp_members *after)
{
    imp_string_set set = {0};
    imp_member single;
    imp_strings_add(&state->work, &set, (imp_string){{0}});
    for (uint32_t i = from; i < rule->length && can_grow(state, &set); i++)
        extend(state, &set, first_of(state, rule->body[i], &single));
    if (after)
        extend(state, &set, *after);
    grow(state, owner, imp_members_of(&set));
    imp_strings_free(state->work.allocator, &set);
}

/* Only what FOLLOW of the head gained in the last round can add anything new. */
static void apply_to_follow(iteration *state, const imp_grammar_rule *rule)
{
    const progress seen = state->progress[rule->head];
    const imp_string_set *follow = &state->lookahead->sets[IMP_SET_FOLLOW][rule->head];
    for (uint32_t i = 0; i < rule->length; i++) {
        const imp_members gained = {seen.visible > 0 ? follow->members.items + seen.earlier : NULL,
                                    seen.visible - seen.earlier};
        if (imp_is_nonterminal(state->grammar, rule->body[i]))
            add_rest(state, rule->body[i], rule, i + 1, &gained);
    }
}

static void apply(iteration *state, uint32_t number)
{
    const imp_grammar_rule *rule = &state->grammar->rules[number];
    if (state->kind == IMP_SET_FIRST) {
        add_rest(state, rule->head, rule, 0, NULL);
    } else if (state->kind == IMP_SET_FOLLOW) {
        apply_to_follow(state, rule);
    } else {
        const imp_members follow =
            imp_members_of(&state->lookahead->sets[IMP_SET_FOLLOW][rule->head]);
        add_rest(state, number, rule, 0, &follow);
    }
}

static void schedule(iteration *state, uint32_t rule)
{
    if (!state->is_due[rule])
        state->due[state->due_count++] = rule;
    state->is_due[rule] = true;
}

static void publish_growth(iteration *state)
{
    const imp_graph *used_by = &state->used_by;
    while (state->grown_count > 0) {
        const uint32_t owner = state->grown[--state->grown_count];
        progress *own = &state->progress[owner];
        *own = (progress){state->lookahead->sets[state->kind][owner].members.count, own->visible,
                          false};
        if (state->kind == IMP_SET_FIRST) {
            for (uint32_t e = used_by->starts[owner]; e < used_by->starts[owner + 1]; e++)
                schedule(state, used_by->edges[e].rule);
        } else {
            const imp_symbol_entry *head = &state->grammar->symbols[owner];
            for (uint32_t i = 0; i < head->rule_count; i++)
                schedule(state, head->rules[i]);
        }
    }
}

static void iterate(iteration *state, imp_set_kind kind)
{
    state->kind = kind;
    state->work.round = 0;
    memset(state->progress, 0, state->grammar->nonterminal_count * sizeof *state->progress);
    if (kind == IMP_SET_FOLLOW) {
        imp_member single;
        grow(state, 0, first_of(state, state->work.end, &single));
        publish_growth(state);
    }
    for (uint32_t rule = 1; rule <= state->grammar->rule_count; rule++)
        schedule(state, rule);
    while (state->due_count > 0 && state->work.status == IMP_OK) {
        state->work.round++;
        while (state->due_count > 0) {
            const uint32_t rule = state->due[--state->due_count];
            state->is_due[rule] = false;
            apply(state, rule);
        }
        publish_growth(state);
    }
}

static bool is_decisive(iteration *state, const imp_symbol_entry *head)
{
    imp_string_set seen = {0};
    bool decisive = true;
    for (uint32_t i = 0; i < head->rule_count && decisive; i++) {
        const imp_members members =
            imp_members_of(&state->lookahead->sets[IMP_SET_DIRECTOR][head->rules[i]]);
        decisive = imp_strings_unite(&state->work, &seen, members) == members.count;
    }
    imp_strings_free(state->work.allocator, &seen);
    return decisive;
}

static imp_status work_out(iteration *state)
{
    imp_lookahead *lookahead = state->lookahead;
    const imp_grammar *grammar = state->grammar;
    for (size_t kind = 0; kind < IMP_SET_KINDS && state->work.status == IMP_OK; kind++) {
        lookahead->sets[kind] =
            imp_allocate(&grammar->allocator, owner_count(grammar, kind), sizeof(imp_string_set));
        if (!lookahead->sets[kind])
            return IMP_NO_MEMORY;
        iterate(state, (imp_set_kind)kind);
    }
    if (state->work.status != IMP_OK)
        return state->work.status;
    lookahead->decisive = true;
    for (imp_grammar_symbol head = 0; head < grammar->nonterminal_count; head++)
        lookahead->decisive = lookahead->decisive && is_decisive(state, &grammar->symbols[head]);
    for (size_t kind = 0; kind < IMP_SET_KINDS; kind++) {
        for (size_t owner = 0; owner < owner_count(grammar, kind); owner++)
            imp_strings_sort(&grammar->allocator, &lookahead->sets[kind][owner]);
    }
    return state->work.status;
}

static imp_status find_sets(imp_lookahead *lookahead)
{
    const imp_grammar *grammar = lookahead->grammar;
    const imp_allocator *allocator = &grammar->allocator;
    iteration state = {
        .lookahead = lookahead,
        .grammar = grammar,
        .work = {.allocator = allocator,
                 .k = lookahead->k,
                 .end = imp_grammar_end_symbol(grammar),
                 .steps_left = (size_t)IMP_MAX_LOOKAHEAD_STRINGS * STEPS_PER_STRING},
        .progress = imp_allocate(allocator, grammar->nonterminal_count, sizeof(progress)),
        .grown = imp_allocate(allocator, grammar->nonterminal_count, sizeof(uint32_t)),
        .due = imp_allocate(allocator, grammar->rule_count, sizeof(uint32_t)),
        .is_due = imp_allocate(allocator, grammar->rule_count + 1, sizeof(bool)),
    };
    const bool allocated = state.progress && state.grown && state.due && state.is_due &&
                           imp_graph_build(grammar, NULL, IMP_RELATION_USED_BY, &state.used_by);
    const imp_status status = allocated ? work_out(&state) : IMP_NO_MEMORY;
    imp_graph_free(allocator, &state.used_by);
    imp_deallocate(allocator, state.progress);
    imp_deallocate(allocator, state.grown);
    imp_deallocate(allocator, state.due);
    imp_deallocate(allocator, state.is_due);
    return status;
}

static imp_status report_limit(const imp_grammar *grammar, uint32_t k, imp_diagnostics *diagnostics)
{
    imp_reporter reporter = imp_reporter_for(diagnostics, grammar->source);
    imp_report_error(&reporter, IMP_CODE_GRAMMAR_LIMIT, IMP_NOWHERE,
                     "the sets for lookahead %" PRIu32 " pass the limit of %d strings or %d steps",
                     k, IMP_MAX_LOOKAHEAD_STRINGS, IMP_MAX_LOOKAHEAD_STRINGS * STEPS_PER_STRING);
    return imp_reporter_status(&reporter);
}

imp_status imp_grammar_look_ahead(const imp_grammar *grammar, uint32_t k,
                                  imp_diagnostics *diagnostics, imp_lookahead **lookahead)
{
    if (lookahead)
        *lookahead = NULL;
    if (!grammar || !lookahead)
        return imp_report_null(diagnostics, __func__);
    if (k < 1 || k > IMP_MAX_LOOKAHEAD)
        return imp_report_misuse(diagnostics, "the lookahead must be from 1 to %d, not %" PRIu32,
                                 IMP_MAX_LOOKAHEAD, k);
    imp_lookahead *result = imp_allocate(&grammar->allocator, 1, sizeof *result);
    if (!result)
        return IMP_NO_MEMORY;
    result->grammar = imp_grammar_share(grammar);
    result->k = k;
    const imp_status status = find_sets(result);
    if (status == IMP_OK)
        *lookahead = result;
    else
        imp_lookahead_free(result);
    return status == IMP_REJECTED ? report_limit(grammar, k, diagnostics) : status;
}

imp_lookahead *imp_lookahead_share(const imp_lookahead *lookahead)
{
    imp_owners_add(&lookahead->owners);
    return (imp_lookahead *)lookahead;
}

void imp_lookahead_free(imp_lookahead *lookahead)
{
    if (!lookahead || !imp_owners_remove(&lookahead->owners))
        return;
    imp_grammar *grammar = lookahead->grammar;
    for (size_t kind = 0; kind < IMP_SET_KINDS && lookahead->sets[kind]; kind++) {
        for (size_t owner = 0; owner < owner_count(grammar, kind); owner++)
            imp_strings_free(&grammar->allocator, &lookahead->sets[kind][owner]);
        imp_deallocate(&grammar->allocator, lookahead->sets[kind]);
    }
    imp_deallocate(&grammar->allocator, lookahead);
    imp_grammar_free(grammar);
}

bool imp_lookahead_is_decisive(const imp_lookahead *lookahead)
{
    return lookahead && lookahead->decisive;
}

size_t imp_lookahead_count(const imp_lookahead *lookahead, imp_set_kind kind, uint32_t owner)
{
    return lookahead && imp_set_exists(lookahead->grammar, kind, owner)
               ? lookahead->sets[kind][owner].members.count
               : 0;
}

size_t imp_lookahead_string(const imp_lookahead *lookahead, imp_set_kind kind, uint32_t owner,
                            size_t index, imp_grammar_symbol string[IMP_MAX_LOOKAHEAD])
{
    if (!string || index >= imp_lookahead_count(lookahead, kind, owner))
        return 0;
    const imp_string *found = &lookahead->sets[kind][owner].members.items[index].string;
    const size_t length = imp_string_length(found);
    for (size_t i = 0; i < length; i++)
        string[i] = found->terminals[i];
    return length;
}
