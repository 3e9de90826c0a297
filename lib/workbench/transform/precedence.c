/* Layers an ambiguous E -> E op E | op E | ... into one nonterminal per level of precedence.
 *
 * Such an E derives operands joined by binary operators, each operand with any prefix operators
 * before it and any postfix parts after it. The layers derive just that, each string in one way. */
#include "workbench/transform/passes.h"

#include <inttypes.h>
#include <stdlib.h>

#define TIGHTEST UINT32_MAX

typedef struct operator_use {
    uint32_t level;
    imp_grammar_symbol symbol;
    bool is_prefix;
} operator_use;

typedef struct layering {
    imp_draft *draft;
    imp_grammar_symbol head;
    IMP_VECTOR(operator_use) operators;
    IMP_VECTOR(imp_grammar_symbol) members; /* of one class */
    uint32_t *visited;                      /* by symbol: the last search that met it */
    uint32_t search;
    uint32_t *listed_for; /* by twice the symbol, plus one as a prefix: the last head, plus one */
    imp_bodies operands;
    imp_bodies postfixes; /* without the E before them */
    bool has_declared;
} layering;

static imp_precedence precedence_of(const layering *work, imp_grammar_symbol symbol)
{
    return work->draft->original->symbols[symbol].traits.precedence;
}

static void add_member(layering *work, imp_grammar_symbol symbol)
{
    if (work->visited[symbol] != work->search)
        imp_draft_allocated(work->draft,
                            IMP_VECTOR_PUSH(work->draft->allocator, &work->members, symbol));
    work->visited[symbol] = work->search;
    work->draft->work++;
}

/* Lists the terminals that a symbol stands for. False unless it only ever derives a single one. */
static bool find_members(layering *work, imp_grammar_symbol class)
{
    const imp_grammar *grammar = work->draft->original;
    work->search++;
    work->members.count = 0;
    add_member(work, class);
    size_t terminals = 0;
    for (size_t i = 0; i < work->members.count; i++) {
        const imp_grammar_symbol symbol = work->members.items[i];
        if (!imp_is_nonterminal(grammar, symbol))
            work->members.items[terminals++] = symbol;
        for (uint32_t r = 0; r < grammar->symbols[symbol].rule_count; r++) {
            const imp_grammar_rule *rule = &grammar->rules[grammar->symbols[symbol].rules[r]];
            if (rule->length != 1)
                return false;
            add_member(work, rule->body[0]);
        }
    }
    work->members.count = terminals;
    return terminals > 0;
}

static void add_operators(layering *work, bool is_prefix)
{
    imp_draft *draft = work->draft;
    for (size_t i = 0; i < work->members.count; i++) {
        const imp_grammar_symbol symbol = work->members.items[i];
        uint32_t *listed_for = &work->listed_for[2 * (size_t)symbol + is_prefix];
        if (*listed_for == work->head + 1)
            continue;
        *listed_for = work->head + 1;
        const imp_precedence declared = precedence_of(work, symbol);
        const uint32_t level = is_prefix ? declared.unary : declared.binary;
        const operator_use use = {level != 0 ? level : TIGHTEST, symbol, is_prefix};
        work->has_declared |= level != 0;
        imp_draft_allocated(draft, IMP_VECTOR_PUSH(draft->allocator, &work->operators, use));
    }
}

static void classify(layering *work, imp_body body)
{
    const bool open_left = body.length >= 2 && body.symbols[0] == work->head;
    const bool open_right = body.length >= 2 && body.symbols[body.length - 1] == work->head;
    if (open_left && open_right && body.length == 3 && find_members(work, body.symbols[1]))
        add_operators(work, false);
    else if (!open_left && open_right && body.length == 2 && find_members(work, body.symbols[0]))
        add_operators(work, true);
    else if (open_left && !open_right)
        imp_draft_append(work->draft, &work->postfixes, imp_body_after(body, 1));
    else
        imp_draft_append(work->draft, &work->operands, body);
}

static int compare_uses(const void *left, const void *right)
{
    const operator_use *first = left;
    const operator_use *second = right;
    if (first->level != second->level)
        return first->level < second->level ? -1 : 1;
    return (first->symbol > second->symbol) - (first->symbol < second->symbol);
}

/* An undeclared binary operator could go either way, so its rule stays, with its conflicts. */
static void settle_undeclared(layering *work)
{
    imp_draft *draft = work->draft;
    const char *head = imp_draft_spelling(draft, work->head);
    size_t kept = 0;
    for (size_t i = 0; i < work->operators.count; i++) {
        const operator_use use = work->operators.items[i];
        const char *symbol = imp_draft_spelling(draft, use.symbol);
        if (use.level == TIGHTEST && !use.is_prefix) {
            imp_draft_warn(draft, IMP_CODE_GRAMMAR_NOT_LL1,
                           "%s in %s stays ambiguous, since no %%left or %%right lists it", symbol,
                           head);
            imp_draft_append(draft, &work->operands,
                             IMP_BODY(draft, work->head, use.symbol, work->head));
            continue;
        }
        if (use.level == TIGHTEST)
            imp_draft_warn(draft, IMP_CODE_GRAMMAR_NOT_LL1,
                           "the prefix %s in %s binds tightest, since no %%unary lists it", symbol,
                           head);
        work->operators.items[kept++] = use;
    }
    work->operators.count = kept;
    qsort(work->operators.items, kept, sizeof(operator_use), compare_uses);
}

/* What stands after an operator of `layer`. That is `target`, but in `a ^ - b` a prefix operator
 * from the first `looser` ones comes between, and the layers alone would lose that string. */
static imp_grammar_symbol right_operand(layering *work, imp_grammar_symbol layer,
                                        imp_grammar_symbol target, size_t looser)
{
    imp_draft *draft = work->draft;
    imp_grammar_symbol operand = target;
    imp_bodies bodies = {0};
    for (size_t i = 0; i < looser; i++) {
        if (!work->operators.items[i].is_prefix)
            continue;
        if (bodies.count == 0)
            operand = imp_draft_new_nonterminal(draft, layer, "Right");
        imp_draft_append(draft, &bodies, IMP_BODY(draft, work->operators.items[i].symbol, operand));
    }
    if (bodies.count > 0) {
        imp_draft_append(draft, &bodies, IMP_BODY(draft, target));
        imp_draft_install(draft, operand, imp_draft_distinct(draft, bodies));
        imp_draft_explain(draft, "%s lets a looser prefix operator follow those of %s",
                          imp_draft_spelling(draft, operand), imp_draft_spelling(draft, layer));
    }
    return operand;
}

/* Gives `layer` the operators from `start` up to `end`, which share a level. */
static void define_layer(layering *work, imp_grammar_symbol layer, imp_grammar_symbol next,
                         size_t start, size_t end)
{
    imp_draft *draft = work->draft;
    const operator_use first = work->operators.items[start];
    const bool groups_left = !first.is_prefix && !precedence_of(work, first.symbol).groups_right;
    const char *manner = groups_left ? "grouping to the left" : "grouping to the right";
    imp_draft_explain(draft, "%s is the level of %s, %s", imp_draft_spelling(draft, layer),
                      imp_draft_spelling(draft, first.symbol),
                      first.is_prefix ? "as a prefix" : manner);
    const imp_grammar_symbol left = groups_left ? layer : next;
    const imp_grammar_symbol right = right_operand(work, layer, groups_left ? next : layer, start);
    imp_bodies bodies = {0};
    for (size_t i = start; i < end; i++) {
        const imp_body binary = IMP_BODY(draft, left, work->operators.items[i].symbol, right);
        imp_draft_append(draft, &bodies,
                         first.is_prefix && binary.length > 0 ? imp_body_after(binary, 1) : binary);
    }
    imp_draft_append(draft, &bodies, IMP_BODY(draft, next));
    imp_draft_install(draft, layer, imp_draft_distinct(draft, bodies));
}

static void define_atom(layering *work, imp_grammar_symbol atom)
{
    imp_draft *draft = work->draft;
    for (size_t i = 0; i < work->postfixes.count; i++)
        imp_draft_append(draft, &work->operands,
                         imp_draft_join(draft, IMP_BODY(draft, atom), work->postfixes.items[i]));
    imp_draft_install(draft, atom, work->operands);
    imp_draft_explain(draft, "%s has the other rules of %s, which bind tightest",
                      imp_draft_spelling(draft, atom), imp_draft_spelling(draft, work->head));
}

static void define_layers(layering *work)
{
    const operator_use *operators = work->operators.items;
    const size_t count = work->operators.count;
    imp_grammar_symbol layer = work->head;
    uint32_t depth = 0;
    for (size_t start = 0, end = 0; start < count && imp_draft_can_go_on(work->draft);
         start = end) {
        while (end < count && operators[end].level == operators[start].level)
            end++;
        char number[sizeof "4294967295"];
        (void)snprintf(number, sizeof number, "%" PRIu32, ++depth);
        const imp_grammar_symbol next =
            imp_draft_new_nonterminal(work->draft, work->head, end < count ? number : "Atom");
        define_layer(work, layer, next, start, end);
        layer = next;
    }
    define_atom(work, layer);
}

static void layer_nonterminal(layering *work)
{
    const imp_bodies bodies = imp_bodies_of(work->draft, work->head);
    work->operators.count = 0;
    work->operands = work->postfixes = (imp_bodies){0};
    work->has_declared = false;
    for (size_t i = 0; i < bodies.count && imp_draft_can_go_on(work->draft); i++)
        classify(work, bodies.items[i]);
    if (!work->has_declared || work->operands.count == 0 || !imp_draft_can_go_on(work->draft))
        return;
    settle_undeclared(work);
    define_layers(work);
    work->draft->changed = true;
}

void imp_layer_by_precedence(imp_draft *draft)
{
    const imp_grammar *grammar = draft->original;
    layering work = {.draft = draft,
                     .visited = imp_draft_take(draft, grammar->symbol_count, sizeof(uint32_t)),
                     .listed_for =
                         imp_draft_take(draft, grammar->symbol_count, 2 * sizeof(uint32_t))};
    bool declares = false;
    for (imp_grammar_symbol symbol = 0; symbol < grammar->symbol_count; symbol++) {
        const imp_precedence declared = precedence_of(&work, symbol);
        declares |= declared.binary != 0 || declared.unary != 0;
        draft->symbols.items[symbol].loose.traits.precedence = (imp_precedence){0};
    }
    for (; declares && work.head < grammar->nonterminal_count; work.head++)
        layer_nonterminal(&work);
    draft->changed |= !imp_draft_can_go_on(draft); /* so that giving up is reported */
    IMP_VECTOR_FREE(draft->allocator, &work.operators);
    IMP_VECTOR_FREE(draft->allocator, &work.members);
}
