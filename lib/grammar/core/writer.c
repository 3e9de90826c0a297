#include "grammar/core/writer.h"

#include "base/support/identifier.h"
#include "base/support/utf8.h"

#include <stdlib.h>
#include <string.h>

enum {
    WIDEST_ALIGNED_HEAD = 24
};

typedef struct declared_operator {
    uint32_t level;
    imp_grammar_symbol symbol;
    const char *keyword;
} declared_operator;

void imp_put_symbol(imp_printer *out, const imp_grammar *grammar, imp_grammar_symbol symbol)
{
    imp_put(out, grammar->symbols[symbol].spelling);
}

void imp_put_symbols(imp_printer *out, const imp_grammar *grammar,
                     const imp_grammar_symbol *symbols, size_t count)
{
    if (count == 0)
        imp_put(out, IMP_EPSILON);
    for (size_t i = 0; i < count; i++) {
        imp_put(out, i > 0 ? " " : "");
        imp_put_symbol(out, grammar, symbols[i]);
    }
}

void imp_put_rule(imp_printer *out, const imp_grammar *grammar, uint32_t rule)
{
    imp_put_symbol(out, grammar, grammar->rules[rule].head);
    imp_put(out, " -> ");
    imp_put_symbols(out, grammar, grammar->rules[rule].body, grammar->rules[rule].length);
}

static int compare_operators(const void *left, const void *right)
{
    const declared_operator *first = left;
    const declared_operator *second = right;
    if (first->level != second->level)
        return first->level < second->level ? -1 : 1;
    return (first->symbol > second->symbol) - (first->symbol < second->symbol);
}

static size_t list_operators(const imp_grammar *grammar, declared_operator *operators)
{
    size_t count = 0;
    for (imp_grammar_symbol symbol = 0; symbol < grammar->symbol_count; symbol++) {
        const imp_precedence precedence = grammar->symbols[symbol].traits.precedence;
        if (precedence.binary != 0)
            operators[count++] = (declared_operator){precedence.binary, symbol,
                                                     precedence.groups_right ? "%right" : "%left"};
        if (precedence.unary != 0)
            operators[count++] = (declared_operator){precedence.unary, symbol, "%unary"};
    }
    qsort(operators, count, sizeof *operators, compare_operators);
    return count;
}

static bool put_operators(imp_printer *out, const imp_grammar *grammar, const char *margin)
{
    declared_operator *operators =
        imp_allocate(&grammar->allocator, 2 * (size_t)grammar->symbol_count, sizeof *operators);
    if (!operators)
        return false;
    const size_t count = list_operators(grammar, operators);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || operators[i - 1].level != operators[i].level)
            imp_put_format(out, "%s%s", margin, operators[i].keyword);
        imp_put(out, " ");
        imp_put_symbol(out, grammar, operators[i].symbol);
        if (i + 1 == count || operators[i + 1].level != operators[i].level)
            imp_put(out, "\n");
    }
    imp_deallocate(&grammar->allocator, operators);
    return true;
}

static void put_declaration(imp_printer *out, const char *margin, const char *keyword,
                            const char *operand)
{
    imp_put_format(out, "%s%s ", margin, keyword);
    imp_put(out, operand);
    imp_put(out, "\n");
}

/* <Name> is a nonterminal without a rule too, but <two words> is not. */
static bool looks_like_nonterminal(const imp_grammar *grammar, const char *name)
{
    const char *end = name + 1;
    while (imp_is_word_part(*end) || *end == '\'' || *end == '-')
        end++;
    return strcmp(grammar->closer, ">") == 0 && name[0] == '<' && strcmp(end, ">") == 0;
}

/* All that the rules alone would not tell a reader. */
static void put_roles(imp_printer *out, const imp_grammar *grammar, const char *margin)
{
    if (grammar->rules[1].head != 0)
        put_declaration(out, margin, "%start", grammar->symbols[0].spelling);
    for (imp_grammar_symbol symbol = 0; symbol < grammar->symbol_count; symbol++) {
        const imp_symbol_entry *entry = &grammar->symbols[symbol];
        const char *class = imp_class_name(entry->traits.token_class);
        if (imp_is_nonterminal(grammar, symbol) && entry->rule_count == 0 &&
            !looks_like_nonterminal(grammar, entry->name))
            put_declaration(out, margin, "%undefined", entry->spelling);
        if (class) {
            imp_put_format(out, "%s%%class ", margin);
            put_declaration(out, "", class, entry->spelling);
        }
    }
}

static size_t width_of(const char *text)
{
    return imp_utf8_count(text, strlen(text));
}

static void put_body(imp_printer *out, const imp_grammar *grammar, const imp_grammar_rule *rule)
{
    for (uint32_t i = 0; i < rule->length; i++) {
        const char *spelling = grammar->symbols[rule->body[i]].spelling;
        const char *quote = "";
        if (i + 1 == rule->length && !imp_is_nonterminal(grammar, rule->body[i]) &&
            imp_ends_in_full_stop(spelling, strlen(spelling)))
            quote = strchr(spelling, '\'') ? "\"" : "'";
        imp_put_format(out, " %s", quote);
        imp_put(out, spelling);
        imp_put(out, quote);
    }
    imp_put(out, rule->length == 0 ? " eps\n" : "\n");
}

bool imp_put_grammar(imp_printer *out, const imp_grammar *grammar, const char *margin)
{
    put_roles(out, grammar, margin);
    if (!put_operators(out, grammar, margin))
        return false;
    size_t column = 0;
    for (imp_grammar_symbol head = 0; head < grammar->nonterminal_count; head++) {
        const size_t width = width_of(grammar->symbols[head].spelling);
        if (width > column && width <= WIDEST_ALIGNED_HEAD)
            column = width;
    }
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        const bool continues = number > 1 && rule[-1].head == rule->head;
        const char *head = continues ? "" : grammar->symbols[rule->head].spelling;
        imp_put(out, margin);
        imp_put(out, head);
        imp_put_repeated(out, ' ', width_of(head) < column ? column - width_of(head) : 0);
        imp_put(out, " ->");
        put_body(out, grammar, rule);
    }
    return true;
}

imp_status imp_grammar_write(const imp_grammar *grammar, imp_writer writer)
{
    if (!grammar)
        return IMP_MISUSE;
    imp_printer out;
    imp_printer_start(&out, writer);
    return imp_put_grammar(&out, grammar, "") ? imp_printer_finish(&out) : IMP_NO_MEMORY;
}
