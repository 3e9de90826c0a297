/* The members of a set as text or as JSON, for any lookahead. A member of several terminals is
 * written with spaces between them. */
#ifndef IMP_WORKBENCH_REPORT_MEMBERS_H
#define IMP_WORKBENCH_REPORT_MEMBERS_H

#include "workbench/report/report.h"

typedef struct imp_member_list {
    imp_printer *out;
    const imp_grammar *grammar;
    bool is_json; /* which leaves ε out, unless `keeps_epsilon` */
    bool keeps_epsilon;
    const char *separator;
    size_t count;
    bool has_epsilon;
} imp_member_list;

uint32_t imp_members_lookahead(const imp_grammar_report *report);

/* FIRST, or FIRST_2 for a lookahead of 2. */
void imp_put_set_name(imp_printer *out, const imp_grammar_report *report, imp_set_kind kind);

imp_member_list imp_members_open(imp_printer *out, const imp_grammar_report *report, bool is_json);
void imp_members_add(imp_member_list *list, const imp_string *string);
void imp_members_close(imp_member_list *list);

#endif
