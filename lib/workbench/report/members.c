#include "workbench/report/members.h"

#include <inttypes.h>

#define EMPTY_SET "\xE2\x88\x85"

uint32_t imp_members_lookahead(const imp_grammar_report *report)
{
    return report->lookahead ? report->lookahead->k : 1;
}

void imp_put_set_name(imp_printer *out, const imp_grammar_report *report, imp_set_kind kind)
{
    imp_put(out, kind == IMP_SET_FIRST ? "FIRST" : "FOLLOW");
    if (imp_members_lookahead(report) > 1)
        imp_put_format(out, "_%" PRIu32, imp_members_lookahead(report));
}

imp_member_list imp_members_open(imp_printer *out, const imp_grammar_report *report, bool is_json)
{
    /* No symbol is spelled as a bare bar, whereas a comma may be one. */
    const char *separator = imp_members_lookahead(report) > 1 ? " | " : " ";
    imp_put(out, is_json ? "[" : "");
    return (imp_member_list){.out = out,
                             .grammar = report->grammar,
                             .is_json = is_json,
                             .keeps_epsilon = !is_json,
                             .separator = is_json ? ", " : separator};
}

static void put_member(imp_member_list *list, const char *text, size_t length)
{
    imp_put(list->out, list->count++ > 0 ? list->separator : "");
    if (list->is_json)
        imp_put_json_string(list->out, text, length);
    else
        imp_put_bytes(list->out, text, length);
}

void imp_members_add(imp_member_list *list, const imp_string *string)
{
    char text[IMP_MAX_LOOKAHEAD * (IMP_MAX_SYMBOL_LENGTH + sizeof "'' ")];
    char *end = text;
    for (uint32_t i = 0; i < imp_string_length(string); i++)
        end = stpcpy(stpcpy(end, i > 0 ? " " : ""),
                     list->grammar->symbols[string->terminals[i]].spelling);
    if (end == text)
        list->has_epsilon = true;
    else
        put_member(list, text, (size_t)(end - text));
}

void imp_members_close(imp_member_list *list)
{
    if (list->has_epsilon && list->keeps_epsilon)
        put_member(list, IMP_EPSILON, strlen(IMP_EPSILON));
    if (list->is_json)
        imp_put(list->out, "]");
    else if (list->count == 0)
        imp_put(list->out, EMPTY_SET);
}
