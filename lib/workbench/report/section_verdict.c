/* All that is wrong with a grammar, and whether it is LL(1). */
#include "workbench/report/encode.h"
#include "workbench/report/findings.h"
#include "workbench/report/report.h"

enum {
    MOST_RULES_LISTED = 20 /* for one conflict */
};

static size_t count_having(const imp_analysis *analysis, imp_symbol_property property, bool value)
{
    size_t count = 0;
    for (imp_grammar_symbol symbol = 0; symbol < analysis->grammar->nonterminal_count; symbol++)
        count += imp_analysis_symbol_is(analysis, symbol, property) == value;
    return count;
}

static void put_having(imp_printer *out, const char *label, const imp_analysis *analysis,
                       imp_symbol_property property, bool value)
{
    if (count_having(analysis, property, value) == 0)
        return;
    imp_put(out, label);
    for (imp_grammar_symbol symbol = 0; symbol < analysis->grammar->nonterminal_count; symbol++) {
        if (imp_analysis_symbol_is(analysis, symbol, property) == value) {
            imp_put(out, " ");
            imp_put_symbol(out, analysis->grammar, symbol);
        }
    }
    imp_put(out, "\n");
}

static void put_recursions(imp_printer *out, const imp_analysis *analysis)
{
    put_having(out, "cyclic (derives itself):", analysis, IMP_SYMBOL_CYCLIC, true);
    put_having(out, "left-recursive:", analysis, IMP_SYMBOL_LEFT_RECURSIVE, true);
    for (size_t i = 0; i < analysis->recursions.count && !out->failed; i++) {
        const imp_recursion *recursion = &analysis->recursions.items[i];
        imp_put_recursion(out, analysis, recursion);
        for (uint32_t step = 0; step < recursion->length; step++) {
            imp_put(out, "\n  ");
            imp_put_recursion_step(out, analysis, recursion, step);
        }
        imp_put(out, "\n");
    }
}

static void put_conflicts(imp_printer *out, const imp_analysis *analysis)
{
    for (size_t i = 0; i < analysis->conflicts.count && !out->failed; i++) {
        const imp_conflict *conflict = &analysis->conflicts.items[i];
        imp_put_conflict(out, analysis, conflict);
        imp_put_conflict_position(out, analysis, conflict);
        for (uint32_t index = 0; index < conflict->rule_count && index < MOST_RULES_LISTED;
             index++) {
            imp_put(out, "\n  ");
            imp_put_conflict_rule(out, analysis, conflict, index);
        }
        if (conflict->rule_count > MOST_RULES_LISTED)
            imp_put_format(out, "\n  and %zu more",
                           (size_t)conflict->rule_count - MOST_RULES_LISTED);
        imp_put(out, "\n  ");
        imp_put_conflict_input(out, analysis, conflict);
        imp_put(out, "\n");
    }
    if (analysis->conflict_count > analysis->conflicts.count)
        imp_put_format(out, "and %zu more, which the action table marks\n",
                       analysis->conflict_count - analysis->conflicts.count);
}

static void put_summary(imp_printer *out, const imp_analysis *analysis)
{
    const struct {
        bool applies;
        const char *text;
    } causes[] = {
        {!imp_is_productive(&analysis->facts, 0), "an empty language"},
        {count_having(analysis, IMP_SYMBOL_CYCLIC, true) > 0, "a cycle"},
        {analysis->recursions.count > 0, "left recursion"},
    };
    const char *separator = ": ";
    imp_put(out,
            imp_analysis_is_ll1(analysis) ? "The grammar is LL(1)" : "The grammar is not LL(1)");
    for (size_t i = 0; i < IMP_COUNT_OF(causes); i++) {
        if (causes[i].applies) {
            imp_put_format(out, "%s%s", separator, causes[i].text);
            separator = ", ";
        }
    }
    if (analysis->conflict_count > 0)
        imp_put_format(out, "%s%zu conflict%s", separator, analysis->conflict_count,
                       analysis->conflict_count == 1 ? "" : "s");
    imp_put(out, ".\n");
}

void imp_describe_verdict(imp_document *document, const imp_grammar_report *report)
{
    const imp_analysis *analysis = report->analysis;
    imp_printer *out = &document->out;
    imp_document_block(document, IMP_BLOCK_LINES, "Verdict");
    put_having(out, "undefined (heads no rule):", analysis, IMP_SYMBOL_DEFINED, false);
    put_having(out, "unproductive (derives no string of terminals):", analysis,
               IMP_SYMBOL_PRODUCTIVE, false);
    put_having(out, "unreachable (from the start symbol):", analysis, IMP_SYMBOL_REACHABLE, false);
    if (!imp_is_productive(&analysis->facts, 0)) {
        imp_put_empty_language(out, analysis);
        imp_put(out, "\n");
    }
    put_recursions(out, analysis);
    put_conflicts(out, analysis);
    put_summary(out, analysis);
    imp_document_cell(document, "");
}

static void encode_conflict(imp_printer *out, const imp_grammar *grammar,
                            const imp_conflict *conflict)
{
    imp_put_format(out,
                   "{\"kind\": \"%s\", \"nonterminal\": ", imp_conflict_kind_name(conflict->kind));
    imp_encode_symbol(out, grammar, conflict->nonterminal);
    imp_put(out, ", \"terminal\": ");
    imp_encode_symbol(out, grammar, conflict->terminal);
    imp_put(out, ", \"rules\": ");
    imp_encode_numbers(out, conflict->rules, conflict->rule_count);
    imp_put(out, ", \"input\": ");
    if (conflict->input)
        imp_encode_symbols(out, grammar, conflict->input, conflict->input_length);
    else
        imp_put(out, "null");
    const imp_symbol_traits *traits = &grammar->symbols[conflict->nonterminal].traits;
    if (traits->part != IMP_PART_NONE) {
        const char *part = imp_part_name(traits->part);
        imp_put_format(out, ", \"at\": {\"part\": \"%s\", \"rule\": ", part ? part : "rule");
        imp_put_json_string(out, imp_source_text(grammar->source) + traits->rule_span.start,
                            traits->rule_span.end - traits->rule_span.start);
        imp_json_put_span(out, grammar->source, traits->part_span);
        imp_put(out, "}");
    }
    imp_put(out, conflict->input_is_cut ? ", \"cut\": true}" : "}");
}

bool imp_encode_verdict(imp_printer *out, const imp_grammar_report *report)
{
    const imp_analysis *analysis = report->analysis;
    imp_encode_key(out, "empty");
    imp_encode_flag(out, !imp_is_productive(&analysis->facts, 0));
    imp_encode_having(out, "undefined", analysis, IMP_SYMBOL_DEFINED, false);
    imp_encode_having(out, "unproductive", analysis, IMP_SYMBOL_PRODUCTIVE, false);
    imp_encode_having(out, "unreachable", analysis, IMP_SYMBOL_REACHABLE, false);
    imp_encode_having(out, "cyclic", analysis, IMP_SYMBOL_CYCLIC, true);
    imp_encode_having(out, "left_recursive", analysis, IMP_SYMBOL_LEFT_RECURSIVE, true);
    imp_encode_key(out, "recursions");
    imp_put(out, "[");
    for (size_t i = 0; i < analysis->recursions.count; i++) {
        const imp_recursion *recursion = &analysis->recursions.items[i];
        imp_json_start_item(out, i);
        imp_put_format(out,
                       "{\"kind\": \"%s\", \"rules\": ", imp_recursion_kind_name(recursion->kind));
        imp_encode_numbers(out, recursion->rules, recursion->length);
        imp_put(out, "}");
    }
    imp_put(out, "]");
    imp_encode_key(out, "conflict_count");
    imp_put_format(out, "%zu", analysis->conflict_count);
    imp_encode_key(out, "conflicts");
    imp_put(out, "[");
    for (size_t i = 0; i < analysis->conflicts.count; i++) {
        imp_json_start_item(out, i);
        encode_conflict(out, report->grammar, &analysis->conflicts.items[i]);
    }
    imp_put(out, "]");
    return true;
}
