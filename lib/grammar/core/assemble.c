#include "grammar/core/assemble.h"

#include "base/source/source.h"

#include <stdlib.h>
#include <string.h>

static void *take(imp_grammar *grammar, size_t count, size_t size)
{
    return imp_arena_allocate(&grammar->allocator, &grammar->arena, (count + 1) * size);
}

static const char *copy(imp_grammar *grammar, const char *text)
{
    return imp_arena_copy_text(&grammar->allocator, &grammar->arena, text, strlen(text));
}

static void number_once(imp_grammar *grammar, imp_grammar_symbol *number)
{
    if (*number == IMP_GRAMMAR_NO_SYMBOL)
        *number = grammar->symbol_count++;
}

static void number_in_bodies(imp_grammar *grammar, const imp_grammar_parts *parts,
                             imp_loose_kind kind, imp_grammar_symbol *numbers)
{
    for (size_t r = 0; r < parts->rule_count; r++) {
        const imp_grammar_rule *rule = &parts->rules[r];
        for (uint32_t i = 0; i < rule->length; i++) {
            if (parts->symbols[rule->body[i]].kind == kind)
                number_once(grammar, &numbers[rule->body[i]]);
        }
    }
}

/* The start symbol; then heads, undefined nonterminals and terminals, each in the order of first
 * appearance; and `$`. */
static void number_symbols(imp_grammar *grammar, const imp_grammar_parts *parts,
                           imp_grammar_symbol *numbers)
{
    for (size_t s = 0; s < parts->symbol_count; s++)
        numbers[s] = IMP_GRAMMAR_NO_SYMBOL;
    number_once(grammar, &numbers[parts->start]);
    for (size_t r = 0; r < parts->rule_count; r++)
        number_once(grammar, &numbers[parts->rules[r].head]);
    number_in_bodies(grammar, parts, IMP_LOOSE_NONTERMINAL, numbers);
    grammar->nonterminal_count = grammar->symbol_count;
    number_in_bodies(grammar, parts, IMP_LOOSE_TERMINAL, numbers);
    for (size_t s = 0; s < parts->symbol_count; s++) {
        if (parts->symbols[s].kind == IMP_LOOSE_END)
            numbers[s] = grammar->symbol_count;
    }
    grammar->symbol_count++;
}

static bool copy_symbols(imp_grammar *grammar, const imp_grammar_parts *parts,
                         const imp_grammar_symbol *numbers)
{
    grammar->symbols = take(grammar, grammar->symbol_count, sizeof *grammar->symbols);
    if (!grammar->symbols)
        return false;
    for (size_t s = 0; s < parts->symbol_count; s++) {
        const imp_loose_symbol *loose = &parts->symbols[s];
        if (numbers[s] == IMP_GRAMMAR_NO_SYMBOL || loose->kind == IMP_LOOSE_END)
            continue;
        imp_symbol_entry *entry = &grammar->symbols[numbers[s]];
        entry->name = copy(grammar, loose->name);
        entry->spelling = copy(grammar, loose->spelling);
        entry->traits = loose->traits;
        if (!entry->name || !entry->spelling)
            return false;
    }
    grammar->symbols[grammar->symbol_count - 1] = (imp_symbol_entry){.name = "$", .spelling = "$"};
    return true;
}

static bool copy_rules(imp_grammar *grammar, const imp_grammar_parts *parts,
                       const imp_grammar_symbol *numbers)
{
    for (size_t r = 0; r < parts->rule_count; r++)
        grammar->size += parts->rules[r].length;
    grammar->rules = take(grammar, parts->rule_count + 1, sizeof *grammar->rules);
    imp_grammar_symbol *body = take(grammar, grammar->size, sizeof *body);
    if (!grammar->rules || !body)
        return false;
    for (size_t r = 0; r < parts->rule_count; r++) {
        const imp_grammar_rule *rule = &parts->rules[r];
        grammar->rules[++grammar->rule_count] =
            (imp_grammar_rule){numbers[rule->head], rule->length, body};
        grammar->symbols[numbers[rule->head]].rule_count++;
        for (uint32_t i = 0; i < rule->length; i++)
            *body++ = numbers[rule->body[i]];
    }
    return true;
}

static bool group_rules_by_head(imp_grammar *grammar)
{
    uint32_t *grouped = take(grammar, grammar->rule_count, sizeof *grouped);
    if (!grouped)
        return false;
    const uint32_t *end = grouped;
    for (imp_grammar_symbol head = 0; head < grammar->nonterminal_count; head++) {
        end += grammar->symbols[head].rule_count;
        grammar->symbols[head].rules = end;
    }
    for (uint32_t rule = grammar->rule_count; rule >= 1; rule--) {
        imp_symbol_entry *head = &grammar->symbols[grammar->rules[rule].head];
        grouped[--head->rules - grouped] = rule;
    }
    return true;
}

static int compare_names(const void *left, const void *right)
{
    return strcmp((*(const imp_symbol_entry *const *)left)->name,
                  (*(const imp_symbol_entry *const *)right)->name);
}

static bool sort_names(imp_grammar *grammar)
{
    const size_t size = sizeof(imp_symbol_entry *);
    const uint32_t nonterminals = grammar->nonterminal_count;
    const uint32_t named = grammar->symbol_count - 1;
    grammar->by_name = take(grammar, named, size);
    if (!grammar->by_name)
        return false;
    for (imp_grammar_symbol symbol = 0; symbol < named; symbol++)
        grammar->by_name[symbol] = &grammar->symbols[symbol];
    qsort(grammar->by_name, nonterminals, size, compare_names);
    qsort(grammar->by_name + nonterminals, named - nonterminals, size, compare_names);
    return true;
}

static bool fill(imp_grammar *grammar, const imp_grammar_parts *parts)
{
    imp_grammar_symbol *numbers =
        imp_allocate(&grammar->allocator, parts->symbol_count, sizeof *numbers);
    if (!numbers)
        return false;
    number_symbols(grammar, parts, numbers);
    grammar->closer = parts->closer;
    grammar->source = imp_source_share(parts->source);
    const bool filled = copy_symbols(grammar, parts, numbers) &&
                        copy_rules(grammar, parts, numbers) && group_rules_by_head(grammar) &&
                        sort_names(grammar);
    imp_deallocate(&grammar->allocator, numbers);
    return filled;
}

imp_grammar *imp_grammar_assemble(const imp_allocator *allocator, const imp_grammar_parts *parts)
{
    imp_grammar *grammar = imp_allocate(allocator, 1, sizeof *grammar);
    if (!grammar)
        return NULL;
    grammar->allocator = *allocator;
    if (fill(grammar, parts))
        return grammar;
    imp_grammar_free(grammar);
    return NULL;
}
