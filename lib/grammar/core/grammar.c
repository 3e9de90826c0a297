#include "grammar/core/grammar.h"

#include <stdlib.h>
#include <string.h>

imp_grammar *imp_grammar_share(const imp_grammar *grammar)
{
    imp_owners_add(&grammar->owners);
    return (imp_grammar *)grammar;
}

void imp_grammar_free(imp_grammar *grammar)
{
    if (!grammar || !imp_owners_remove(&grammar->owners))
        return;
    const imp_allocator allocator = grammar->allocator;
    imp_source_free(grammar->source);
    imp_arena_free(&allocator, &grammar->arena);
    imp_deallocate(&allocator, grammar);
}

uint32_t imp_grammar_symbol_count(const imp_grammar *grammar)
{
    return grammar ? grammar->symbol_count : 0;
}

uint32_t imp_grammar_nonterminal_count(const imp_grammar *grammar)
{
    return grammar ? grammar->nonterminal_count : 0;
}

bool imp_grammar_is_terminal(const imp_grammar *grammar, imp_grammar_symbol symbol)
{
    return grammar && !imp_is_nonterminal(grammar, symbol) && symbol < grammar->symbol_count;
}

imp_grammar_symbol imp_grammar_end_symbol(const imp_grammar *grammar)
{
    return grammar ? grammar->symbol_count - 1 : IMP_GRAMMAR_NO_SYMBOL;
}

const char *imp_grammar_symbol_name(const imp_grammar *grammar, imp_grammar_symbol symbol)
{
    return grammar && symbol < grammar->symbol_count ? grammar->symbols[symbol].name : NULL;
}

const char *imp_grammar_symbol_spelling(const imp_grammar *grammar, imp_grammar_symbol symbol)
{
    return grammar && symbol < grammar->symbol_count ? grammar->symbols[symbol].spelling : NULL;
}

static int compare_with_entry(const void *name, const void *entry)
{
    return strcmp(name, (*(const imp_symbol_entry *const *)entry)->name);
}

static imp_grammar_symbol find(const imp_grammar *grammar, const char *name, uint32_t first,
                               uint32_t end)
{
    const imp_symbol_entry *const *found = bsearch(name, grammar->by_name + first, end - first,
                                                   sizeof(imp_symbol_entry *), compare_with_entry);
    return found ? (imp_grammar_symbol)(*found - grammar->symbols) : IMP_GRAMMAR_NO_SYMBOL;
}

imp_grammar_symbol imp_grammar_find_nonterminal(const imp_grammar *grammar, const char *name)
{
    return grammar && name ? find(grammar, name, 0, grammar->nonterminal_count)
                           : IMP_GRAMMAR_NO_SYMBOL;
}

imp_grammar_symbol imp_grammar_find_terminal(const imp_grammar *grammar, const char *name)
{
    return grammar && name
               ? find(grammar, name, grammar->nonterminal_count, imp_grammar_end_symbol(grammar))
               : IMP_GRAMMAR_NO_SYMBOL;
}

static const char *const class_names[IMP_CLASS_COUNT][2] = {
    [IMP_TOKEN_NAME] = {"[VarName]", "VarName"},
    [IMP_TOKEN_NUMBER] = {"[Number]", "Number"},
    [IMP_TOKEN_STRING] = {"[String]", "String"},
    [IMP_TOKEN_PROGRAM_NAME] = {"[ProgName]", "ProgName"},
    [IMP_TOKEN_END_OF_LINE] = {"[EndLine]", "EndLine"},
};

const char *imp_class_name(imp_token_kind kind)
{
    return (size_t)kind < IMP_CLASS_COUNT ? class_names[kind][0] : NULL;
}

imp_token_kind imp_class_named(const char *name, size_t length)
{
    for (uint32_t kind = 0; kind < IMP_CLASS_COUNT; kind++) {
        const char *known = class_names[kind][length == 0 || name[0] != '['];
        if (known && strlen(known) == length && memcmp(known, name, length) == 0)
            return (imp_token_kind)kind;
    }
    return IMP_TOKEN_END_OF_FILE;
}

imp_grammar_symbol imp_grammar_find_class(const imp_grammar *grammar, imp_token_kind kind)
{
    if (!imp_class_name(kind))
        return IMP_GRAMMAR_NO_SYMBOL;
    for (imp_grammar_symbol s = grammar->nonterminal_count; s < grammar->symbol_count; s++) {
        if (grammar->symbols[s].traits.token_class == kind)
            return s;
    }
    const imp_grammar_symbol bracketed = imp_grammar_find_terminal(grammar, class_names[kind][0]);
    return bracketed != IMP_GRAMMAR_NO_SYMBOL
               ? bracketed
               : imp_grammar_find_terminal(grammar, class_names[kind][1]);
}

uint32_t imp_grammar_rule_count(const imp_grammar *grammar)
{
    return grammar ? grammar->rule_count : 0;
}

static imp_grammar_rule rule_at(const imp_grammar *grammar, uint32_t rule)
{
    const imp_grammar_rule none = {.head = IMP_GRAMMAR_NO_SYMBOL};
    return rule >= 1 && rule <= grammar->rule_count ? grammar->rules[rule] : none;
}

imp_grammar_symbol imp_grammar_rule_head(const imp_grammar *grammar, uint32_t rule)
{
    return grammar ? rule_at(grammar, rule).head : IMP_GRAMMAR_NO_SYMBOL;
}

uint32_t imp_grammar_rule_length(const imp_grammar *grammar, uint32_t rule)
{
    return grammar ? rule_at(grammar, rule).length : 0;
}

const imp_grammar_symbol *imp_grammar_rule_body(const imp_grammar *grammar, uint32_t rule)
{
    return grammar ? rule_at(grammar, rule).body : NULL;
}
