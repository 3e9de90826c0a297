/* The action table, or the conflicts that the transformations have left. */
#include "language/description/description.h"

#include <string.h>

enum {
    LONGEST_EXAMPLE = 12 /* terminals */
};

static void note_example(imp_description *d, const imp_conflict *conflict)
{
    const imp_symbol_entry *symbols = d->language->grammar->symbols;
    const uint32_t first =
        conflict->input_length > LONGEST_EXAMPLE ? conflict->input_length - LONGEST_EXAMPLE : 0;
    char text[LONGEST_EXAMPLE * (IMP_MAX_SYMBOL_LENGTH + 3) + 1] = "";
    size_t used = 0;
    for (uint32_t i = first; i < conflict->input_length; i++)
        used += (size_t)snprintf(text + used, sizeof text - used, "%s ",
                                 symbols[conflict->input[i]].spelling);
    imp_report_note(d->reporter, IMP_NOWHERE, "as in: %s%s• %s", first > 0 ? "… " : "", text,
                    symbols[conflict->terminal].spelling);
}

/* The stated rule in which the terminal is closest to the conflict: one of the same head if any. */
static imp_span place_of(const imp_description *d, imp_span first_body, const char *terminal)
{
    const imp_grammar_reader *reader = &d->reader;
    for (const imp_written_rule *rule = reader->rules.items;
         rule < reader->rules.items + reader->rules.count; rule++) {
        for (uint32_t at = 0; at < rule->length; at++) {
            if (reader->symbols.items[rule->head].traits.rule_span.start == first_body.start &&
                strcmp(reader->symbols.items[reader->uses.items[rule->first + at].symbol].spelling,
                       terminal) == 0)
                return rule->span;
        }
    }
    return first_body;
}

static void report_conflict(imp_description *d, const imp_conflict *conflict)
{
    const imp_grammar *grammar = d->language->grammar;
    const imp_symbol_entry *terminal = &grammar->symbols[conflict->terminal];
    const imp_span span =
        place_of(d, grammar->symbols[conflict->nonterminal].traits.rule_span, terminal->spelling);
    imp_report_error(d->reporter, IMP_CODE_GRAMMAR_NOT_LL1, span,
                     "a conflict stays: here the parser has two ways to go on at %s",
                     terminal->spelling);
    if (conflict->input)
        note_example(d, conflict);
    if (conflict->kind == IMP_CONFLICT_FIRST_FIRST)
        imp_report_help(
            d->reporter,
            "make the bodies start differently. If parentheses hold both conditions and numbers, "
            "use one nonterminal for both, with a %%left line for the comparisons");
    else
        imp_report_help(d->reporter, "the construct before it could end there or take it in: close "
                                     "the construct with a keyword or a bracket");
}

/* Reports one conflict for each stated nonterminal: the others mostly have the same cause. */
static void report_conflicts(imp_description *d, const imp_analysis *analysis)
{
    const imp_symbol_entry *symbols = analysis->grammar->symbols;
    uint32_t reported = UINT32_MAX;
    for (size_t i = 0; i < analysis->conflicts.count; i++) {
        const imp_conflict *conflict = &analysis->conflicts.items[i];
        if (symbols[conflict->nonterminal].traits.rule_span.start != reported)
            report_conflict(d, conflict);
        reported = symbols[conflict->nonterminal].traits.rule_span.start;
    }
    if (analysis->conflicts.count == 0) {
        const imp_grammar_rule *rule =
            &analysis->grammar->rules[analysis->recursions.items[0].rules[0]];
        imp_report_error(d->reporter, IMP_CODE_GRAMMAR_NOT_LL1,
                         symbols[rule->head].traits.rule_span,
                         "this rule can start with itself, and stays left-recursive");
        imp_report_help(d->reporter, "make sure that no part before the recursion can be empty");
    }
}

static void fill_table(imp_language *language, const imp_sets *sets)
{
    const imp_grammar *grammar = language->grammar;
    for (uint32_t rule = 1; rule <= grammar->rule_count; rule++) {
        uint16_t *row =
            language->table + (size_t)grammar->rules[rule].head * language->terminal_count;
        IMP_EACH_TERMINAL (terminal, sets, imp_set_of(sets, IMP_SET_DIRECTOR, rule))
            row[terminal - grammar->nonterminal_count] = (uint16_t)rule;
    }
}

/* Whether the last token of a program can be a line end. */
static void find_ending(imp_description *d, const imp_facts *facts)
{
    const imp_grammar *grammar = d->language->grammar;
    const imp_grammar_symbol line_end = imp_grammar_find_class(grammar, IMP_TOKEN_END_OF_LINE);
    bool *is_last = imp_description_allocate(d, grammar->symbol_count, sizeof *is_last);
    if (line_end == IMP_GRAMMAR_NO_SYMBOL || !is_last)
        return;
    for (bool grew = is_last[0] = true; grew;) {
        grew = false;
        for (const imp_grammar_rule *rule = grammar->rules + 1;
             rule <= grammar->rules + grammar->rule_count; rule++) {
            bool can_end = is_last[rule->head];
            for (uint32_t at = rule->length; at-- > 0 && can_end;) {
                grew |= !is_last[rule->body[at]];
                is_last[rule->body[at]] = true;
                can_end = facts->nullable[rule->body[at]] ||
                          rule->body[at] == imp_grammar_end_symbol(grammar);
            }
        }
    }
    d->language->ends_with_line = is_last[line_end];
}

void imp_make_table(imp_description *d)
{
    imp_language *language = d->language;
    imp_analysis *analysis;
    if (!imp_reader_allocated(&d->reader,
                              imp_grammar_analyze(language->grammar, &analysis) == IMP_OK))
        return;
    if (imp_analysis_is_ll1(analysis)) {
        language->table = imp_description_allocate(
            d, (size_t)language->grammar->nonterminal_count * language->terminal_count,
            sizeof *language->table);
        if (language->table)
            fill_table(language, &analysis->sets);
        find_ending(d, &analysis->facts);
    } else {
        report_conflicts(d, analysis);
    }
    imp_analysis_free(analysis);
}
