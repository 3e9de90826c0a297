#include "workbench/report/findings.h"

#include "base/diagnostics/reporter.h"
#include "base/support/escape.h"
#include "workbench/report/report.h"

#include <inttypes.h>

#define BULLET "\xE2\x80\xA2"

enum {
    MOST_RULES_NOTED = 3, /* a diagnostic has room for one more note */
    LONGEST_BODY_SHOWN = 40,
};

const char *imp_conflict_kind_name(imp_conflict_kind kind)
{
    static const char *const names[] = {[IMP_CONFLICT_FIRST_FIRST] = "FIRST/FIRST",
                                        [IMP_CONFLICT_FIRST_FOLLOW] = "FIRST/FOLLOW",
                                        [IMP_CONFLICT_FOLLOW_FOLLOW] = "FOLLOW/FOLLOW"};
    return names[kind];
}

const char *imp_recursion_kind_name(imp_recursion_kind kind)
{
    static const char *const names[] = {[IMP_RECURSION_DIRECT] = "direct",
                                        [IMP_RECURSION_INDIRECT] = "indirect",
                                        [IMP_RECURSION_HIDDEN] = "hidden",
                                        [IMP_RECURSION_CYCLE] = "cycle"};
    return names[kind];
}

void imp_put_empty_language(imp_printer *out, const imp_analysis *analysis)
{
    imp_put(out, "empty language: the start symbol ");
    imp_put_symbol(out, analysis->grammar, 0);
    imp_put(out, " derives no string of terminals");
}

/* A thousand conflicts may share one huge rule. */
static void put_abridged(imp_printer *out, const imp_grammar *grammar,
                         const imp_grammar_symbol *symbols, uint32_t count)
{
    imp_put_symbols(out, grammar, symbols, count < LONGEST_BODY_SHOWN ? count : LONGEST_BODY_SHOWN);
    imp_put(out, count > LONGEST_BODY_SHOWN ? " " IMP_ELLIPSIS : "");
}

static void put_numbered_rule(imp_printer *out, const imp_grammar *grammar, uint32_t number)
{
    const imp_grammar_rule *rule = &grammar->rules[number];
    imp_put_format(out, "rule %" PRIu32 ": ", number);
    imp_put_symbol(out, grammar, rule->head);
    imp_put(out, " -> ");
    put_abridged(out, grammar, rule->body, rule->length);
}

void imp_put_recursion(imp_printer *out, const imp_analysis *analysis,
                       const imp_recursion *recursion)
{
    const imp_grammar *grammar = analysis->grammar;
    imp_put(out, imp_recursion_kind_name(recursion->kind));
    imp_put(out, recursion->kind == IMP_RECURSION_CYCLE ? ": " : " left recursion: ");
    for (uint32_t step = 0; step <= recursion->length; step++) {
        imp_put(out, step > 0 ? " => " : "");
        imp_put_symbol(out, grammar,
                       grammar->rules[recursion->rules[step % recursion->length]].head);
    }
}

void imp_put_recursion_step(imp_printer *out, const imp_analysis *analysis,
                            const imp_recursion *recursion, uint32_t step)
{
    const imp_grammar_rule *rule = &analysis->grammar->rules[recursion->rules[step]];
    put_numbered_rule(out, analysis->grammar, recursion->rules[step]);
    if (recursion->kind == IMP_RECURSION_CYCLE) {
        imp_put(out, rule->length > 1 ? "  (the other symbols derive " IMP_EPSILON ")" : "");
    } else if (recursion->positions[step] > 0) {
        imp_put(out, "  (");
        put_abridged(out, analysis->grammar, rule->body, recursion->positions[step]);
        imp_put(out, " derives " IMP_EPSILON ")");
    }
}

const char *imp_part_name(imp_part part)
{
    static const char *const names[] = {[IMP_PART_OPTION] = "option",
                                        [IMP_PART_REPETITION] = "repetition",
                                        [IMP_PART_GROUP] = "group"};
    return names[part];
}

/* On one line, whatever it holds. */
static void put_source(imp_printer *out, const imp_grammar *grammar, imp_span span)
{
    const imp_phrase phrase =
        imp_abbreviate(imp_source_text(grammar->source) + span.start, span.end - span.start);
    for (const char *word = phrase.text; *word != '\0';) {
        const size_t length = strcspn(word, " \t\n");
        imp_put(out, word > phrase.text ? " " : "");
        imp_put_escaped(out, word, length, imp_escape_terminal);
        word += length + strspn(word + length, " \t\n");
    }
}

void imp_put_conflict(imp_printer *out, const imp_analysis *analysis, const imp_conflict *conflict)
{
    const imp_grammar *grammar = analysis->grammar;
    const imp_symbol_traits *traits = &grammar->symbols[conflict->nonterminal].traits;
    const char *part = imp_part_name(traits->part);
    imp_put_format(out, "%s conflict in ", imp_conflict_kind_name(conflict->kind));
    if (part)
        put_source(out, grammar, traits->rule_span);
    else
        imp_put_symbol(out, grammar, conflict->nonterminal);
    imp_put(out, " on ");
    imp_put_symbol(out, grammar, conflict->terminal);
    if (part) {
        imp_put_format(out, ", at the %s ", part);
        put_source(out, grammar, traits->part_span);
    }
}

void imp_put_conflict_position(imp_printer *out, const imp_analysis *analysis,
                               const imp_conflict *conflict)
{
    const imp_grammar *grammar = analysis->grammar;
    const imp_symbol_traits *traits = &grammar->symbols[conflict->nonterminal].traits;
    const imp_position position = imp_source_position(grammar->source, traits->part_span.start);
    if (traits->part != IMP_PART_NONE)
        imp_put_format(out, " (line %" PRIu32 ", column %" PRIu32 ")", position.line,
                       position.column);
}

void imp_put_conflict_rule(imp_printer *out, const imp_analysis *analysis,
                           const imp_conflict *conflict, uint32_t index)
{
    const imp_grammar *grammar = analysis->grammar;
    const imp_grammar_rule *rule = &grammar->rules[conflict->rules[index]];
    put_numbered_rule(out, grammar, conflict->rules[index]);
    if (imp_sets_can_start(&analysis->sets, rule->body, rule->length, conflict->terminal)) {
        imp_put(out, "  (can start with ");
        imp_put_symbol(out, grammar, conflict->terminal);
    } else {
        imp_put(out, "  (derives " IMP_EPSILON ", and ");
        imp_put_symbol(out, grammar, conflict->terminal);
        imp_put(out, " can follow ");
        imp_put_symbol(out, grammar, conflict->nonterminal);
    }
    imp_put(out, ")");
}

void imp_put_conflict_input(imp_printer *out, const imp_analysis *analysis,
                            const imp_conflict *conflict)
{
    if (!conflict->input) {
        imp_put(out, "no input gets here, since it takes a useless rule");
        return;
    }
    imp_put(out, conflict->input_is_cut ? "shortest input: " IMP_ELLIPSIS " " : "shortest input: ");
    for (uint32_t i = 0; i < conflict->input_length; i++) {
        imp_put_symbol(out, analysis->grammar, conflict->input[i]);
        imp_put(out, " ");
    }
    imp_put(out, BULLET " ");
    imp_put_symbol(out, analysis->grammar, conflict->terminal);
}

/* Each of these makes a diagnostic of what has been printed to `words`. */
static void raise_error(imp_reporter *reporter, imp_document *words, imp_span span)
{
    imp_report_error(reporter, IMP_CODE_GRAMMAR_NOT_LL1, span, "not LL(1): %s",
                     imp_document_take_text(words));
}

static void add_note(imp_reporter *reporter, imp_document *words)
{
    imp_report_note(reporter, IMP_NOWHERE, "%s", imp_document_take_text(words));
}

static void report_recursion(imp_reporter *reporter, imp_document *words,
                             const imp_analysis *analysis, const imp_recursion *recursion)
{
    imp_put_recursion(&words->out, analysis, recursion);
    raise_error(reporter, words, IMP_NOWHERE);
    for (uint32_t step = 0; step < recursion->length && step <= MOST_RULES_NOTED; step++) {
        imp_put_recursion_step(&words->out, analysis, recursion, step);
        add_note(reporter, words);
    }
}

static void report_conflict(imp_reporter *reporter, imp_document *words,
                            const imp_analysis *analysis, const imp_conflict *conflict)
{
    imp_put_conflict(&words->out, analysis, conflict);
    if (conflict->rule_count > MOST_RULES_NOTED)
        imp_put_format(&words->out, ", among %" PRIu32 " rules", conflict->rule_count);
    const imp_symbol_traits *traits = &analysis->grammar->symbols[conflict->nonterminal].traits;
    raise_error(reporter, words, traits->part != IMP_PART_NONE ? traits->part_span : IMP_NOWHERE);
    for (uint32_t i = 0; i < conflict->rule_count && i < MOST_RULES_NOTED; i++) {
        imp_put_conflict_rule(&words->out, analysis, conflict, i);
        add_note(reporter, words);
    }
    imp_put_conflict_input(&words->out, analysis, conflict);
    add_note(reporter, words);
}

imp_status imp_analysis_require_ll1(const imp_analysis *analysis, imp_diagnostics *diagnostics)
{
    if (!analysis)
        return imp_report_null(diagnostics, __func__);
    const imp_grammar *grammar = analysis->grammar;
    imp_reporter reporter = imp_reporter_for(diagnostics, grammar->source);
    imp_document words;
    imp_document_start(&words, &grammar->allocator, imp_source_name(grammar->source));
    if (!imp_is_productive(&analysis->facts, 0)) {
        imp_put_empty_language(&words.out, analysis);
        raise_error(&reporter, &words, IMP_NOWHERE);
    }
    for (size_t i = 0; i < analysis->recursions.count; i++)
        report_recursion(&reporter, &words, analysis, &analysis->recursions.items[i]);
    for (size_t i = 0; i < analysis->conflicts.count; i++)
        report_conflict(&reporter, &words, analysis, &analysis->conflicts.items[i]);
    reporter.out_of_memory |= words.status == IMP_NO_MEMORY;
    imp_document_free(&words);
    return imp_reporter_status(&reporter);
}
