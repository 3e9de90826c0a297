/* What each round of the fixed-point iteration adds to FIRST and to FOLLOW. */
#include "workbench/report/encode.h"
#include "workbench/report/members.h"

#include <inttypes.h>
#include <stdlib.h>

static const imp_set_kind nonterminal_sets[] = {IMP_SET_FIRST, IMP_SET_FOLLOW};

typedef struct gain {
    uint32_t round;
    imp_grammar_symbol owner;
    uint32_t index; /* in the owner's set */
} gain;

typedef struct history {
    const imp_grammar_report *report;
    const imp_string_set *sets;
    gain *gains; /* NULL if there is no memory */
    size_t count;
    size_t next;
} history;

static int compare_gains(const void *left, const void *right)
{
    const gain *first = left;
    const gain *second = right;
    if (first->round != second->round)
        return first->round < second->round ? -1 : 1;
    if (first->owner != second->owner)
        return first->owner < second->owner ? -1 : 1;
    return (first->index > second->index) - (first->index < second->index);
}

static history history_of(const imp_grammar_report *report, imp_set_kind kind)
{
    const imp_grammar *grammar = report->grammar;
    history past = {.report = report, .sets = report->lookahead->sets[kind]};
    size_t total = 0;
    for (imp_grammar_symbol owner = 0; owner < grammar->nonterminal_count; owner++)
        total += past.sets[owner].members.count;
    past.gains = imp_allocate(&grammar->allocator, total, sizeof *past.gains);
    if (!past.gains)
        return past;
    for (imp_grammar_symbol owner = 0; owner < grammar->nonterminal_count; owner++) {
        for (uint32_t i = 0; i < past.sets[owner].members.count; i++)
            past.gains[past.count++] = (gain){past.sets[owner].members.items[i].round, owner, i};
    }
    qsort(past.gains, past.count, sizeof *past.gains, compare_gains);
    return past;
}

/* Writes all that the next set gains in its round. */
static void put_gains(imp_printer *out, history *past, bool is_json)
{
    const gain first = past->gains[past->next];
    imp_member_list list = imp_members_open(out, past->report, is_json);
    list.keeps_epsilon = true;
    for (; past->next < past->count; past->next++) {
        const gain each = past->gains[past->next];
        if (each.round != first.round || each.owner != first.owner)
            break;
        imp_members_add(&list, &past->sets[each.owner].members.items[each.index].string);
    }
    imp_members_close(&list);
}

void imp_describe_rounds(imp_document *document, const imp_grammar_report *report)
{
    for (size_t k = 0; k < IMP_COUNT_OF(nonterminal_sets); k++) {
        const imp_set_kind kind = nonterminal_sets[k];
        history past = history_of(report, kind);
        if (!past.gains) {
            document->status = IMP_NO_MEMORY;
            return;
        }
        imp_put_set_name(&document->out, report, kind);
        imp_document_block(document, IMP_BLOCK_TABLE, ", round by round");
        imp_document_cell(document, "Round");
        imp_document_cell(document, "Nonterminal");
        imp_document_cell(document, "Gains");
        while (past.next < past.count) {
            imp_document_row(document);
            imp_put_integer(&document->out, past.gains[past.next].round);
            imp_document_cell(document, "");
            imp_document_cell(document,
                              report->grammar->symbols[past.gains[past.next].owner].spelling);
            put_gains(&document->out, &past, false);
            imp_document_cell(document, "");
        }
        imp_deallocate(document->allocator, past.gains);
    }
}

bool imp_encode_rounds(imp_printer *out, const imp_grammar_report *report)
{
    for (size_t k = 0; k < IMP_COUNT_OF(nonterminal_sets); k++) {
        const imp_set_kind kind = nonterminal_sets[k];
        history past = history_of(report, kind);
        if (!past.gains)
            return false;
        imp_encode_key(out, kind == IMP_SET_FIRST ? "first_rounds" : "follow_rounds");
        imp_put(out, "[");
        while (past.next < past.count) {
            imp_json_start_item(out, past.next);
            imp_put_format(
                out, "{\"round\": %" PRIu32 ", \"nonterminal\": ", past.gains[past.next].round);
            imp_encode_symbol(out, report->grammar, past.gains[past.next].owner);
            imp_put(out, ", \"gains\": ");
            put_gains(out, &past, true);
            imp_put(out, "}");
        }
        imp_put(out, "]");
        imp_deallocate(&report->grammar->allocator, past.gains);
    }
    return true;
}
