/* Nullable symbols, FIRST, FOLLOW and director sets. */
#include "workbench/report/encode.h"
#include "workbench/report/members.h"

#include <inttypes.h>

static const imp_set_kind nonterminal_sets[] = {IMP_SET_FIRST, IMP_SET_FOLLOW};

static void put_set(imp_printer *out, const imp_grammar_report *report, imp_set_kind kind,
                    uint32_t owner, bool is_json)
{
    imp_member_list list = imp_members_open(out, report, is_json);
    if (report->lookahead) {
        const imp_members members = imp_members_of(&report->lookahead->sets[kind][owner]);
        for (size_t i = 0; i < members.count; i++)
            imp_members_add(&list, &members.items[i].string);
    } else {
        const imp_sets *sets = &report->analysis->sets;
        IMP_EACH_TERMINAL (terminal, sets, imp_set_of(sets, kind, owner))
            imp_members_add(&list, &(imp_string){{(uint16_t)terminal}});
        list.has_epsilon = kind == IMP_SET_FIRST && sets->facts->nullable[owner];
    }
    imp_members_close(&list);
}

static bool is_strong(const imp_grammar_report *report)
{
    return report->lookahead->decisive && report->analysis->recursions.count == 0 &&
           imp_is_productive(&report->analysis->facts, 0);
}

static void describe_nonterminals(imp_document *document, const imp_grammar_report *report)
{
    const imp_grammar *grammar = report->grammar;
    imp_document_block(document, IMP_BLOCK_TABLE, "Sets");
    imp_document_cell(document, "Nonterminal");
    imp_document_cell(document, "Nullable");
    for (size_t k = 0; k < IMP_COUNT_OF(nonterminal_sets); k++) {
        const imp_set_kind kind = nonterminal_sets[k];
        imp_put_set_name(&document->out, report, kind);
        imp_document_cell(document, "");
    }
    for (uint32_t head = 0; head < grammar->nonterminal_count && imp_document_is_sound(document);
         head++) {
        imp_document_row(document);
        imp_document_cell(document, grammar->symbols[head].spelling);
        imp_document_cell(document, report->analysis->facts.nullable[head] ? "yes" : "no");
        for (size_t k = 0; k < IMP_COUNT_OF(nonterminal_sets); k++) {
            const imp_set_kind kind = nonterminal_sets[k];
            put_set(&document->out, report, kind, head, false);
            imp_document_cell(document, "");
        }
    }
}

void imp_describe_sets(imp_document *document, const imp_grammar_report *report)
{
    const imp_grammar *grammar = report->grammar;
    const uint32_t k = imp_members_lookahead(report);
    describe_nonterminals(document, report);
    imp_document_block(document, IMP_BLOCK_TABLE, "Director symbols");
    imp_document_cell(document, "No.");
    imp_document_cell(document, "Rule");
    imp_document_cell(document, "Chosen on");
    for (uint32_t rule = 1; rule <= grammar->rule_count && imp_document_is_sound(document);
         rule++) {
        imp_document_row(document);
        imp_describe_rule(document, grammar, rule);
        put_set(&document->out, report, IMP_SET_DIRECTOR, rule, false);
        imp_document_cell(document, "");
    }
    if (k > 1) {
        imp_document_block(document, IMP_BLOCK_LINES, "Lookahead");
        imp_put_format(&document->out, "The grammar is %sstrong LL(%" PRIu32 ").\n",
                       is_strong(report) ? "" : "not ", k);
        imp_document_cell(document, "");
    }
}

static void encode_by_nonterminal(imp_printer *out, const imp_grammar_report *report,
                                  imp_set_kind kind)
{
    imp_encode_key(out, kind == IMP_SET_FIRST ? "first" : "follow");
    imp_put(out, "{");
    for (uint32_t head = 0; head < report->grammar->nonterminal_count && !out->failed; head++) {
        imp_json_start_item(out, head);
        imp_encode_symbol(out, report->grammar, head);
        imp_put(out, ": ");
        put_set(out, report, kind, head, true);
    }
    imp_put(out, "}");
}

bool imp_encode_sets(imp_printer *out, const imp_grammar_report *report)
{
    imp_encode_key(out, "k");
    imp_put_integer(out, imp_members_lookahead(report));
    if (imp_members_lookahead(report) > 1) {
        imp_encode_key(out, "strong_llk");
        imp_encode_flag(out, is_strong(report));
    }
    imp_encode_having(out, "nullable", report->analysis, IMP_SYMBOL_NULLABLE, true);
    encode_by_nonterminal(out, report, IMP_SET_FIRST);
    encode_by_nonterminal(out, report, IMP_SET_FOLLOW);
    imp_encode_key(out, "director");
    imp_put(out, "{");
    for (uint32_t rule = 1; rule <= report->grammar->rule_count && !out->failed; rule++) {
        imp_json_start_item(out, rule - 1);
        imp_put_format(out, "\"%" PRIu32 "\": ", rule);
        put_set(out, report, IMP_SET_DIRECTOR, rule, true);
    }
    imp_put(out, "}");
    return true;
}
