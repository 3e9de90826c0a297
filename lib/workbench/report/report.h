#ifndef IMP_WORKBENCH_REPORT_REPORT_H
#define IMP_WORKBENCH_REPORT_REPORT_H

#include "grammar/core/writer.h"
#include "workbench/analysis/analysis.h"
#include "workbench/analysis/lookahead.h"
#include "workbench/report/document.h"

#include <imp/grammar_report.h>

#define IMP_ELLIPSIS "\xE2\x80\xA6"

struct imp_grammar_report {
    imp_analysis *analysis;
    const imp_grammar *grammar;
    imp_transformation *transformation;
    imp_lookahead *lookahead;
    imp_stack_parse *parse;
    uint32_t sections; /* a bit for each */
};

/* A section either adds blocks to a document or writes members of the JSON object, each of which
 * starts with a comma. The latter is false if there is no memory. */

void imp_describe_steps(imp_document *document, const imp_grammar_report *report);
void imp_describe_rules(imp_document *document, const imp_grammar_report *report);
void imp_describe_rounds(imp_document *document, const imp_grammar_report *report);
void imp_describe_sets(imp_document *document, const imp_grammar_report *report);
void imp_describe_table(imp_document *document, const imp_grammar_report *report);
void imp_describe_verdict(imp_document *document, const imp_grammar_report *report);
void imp_describe_trace(imp_document *document, const imp_grammar_report *report);
void imp_describe_derivation(imp_document *document, const imp_grammar_report *report);

bool imp_encode_steps(imp_printer *out, const imp_grammar_report *report);
bool imp_encode_rounds(imp_printer *out, const imp_grammar_report *report);
bool imp_encode_sets(imp_printer *out, const imp_grammar_report *report);
bool imp_encode_table(imp_printer *out, const imp_grammar_report *report);
bool imp_encode_verdict(imp_printer *out, const imp_grammar_report *report);
bool imp_encode_trace(imp_printer *out, const imp_grammar_report *report);
bool imp_encode_derivation(imp_printer *out, const imp_grammar_report *report);

/* Ends two cells: the number of a rule, and the rule. */
void imp_describe_rule(imp_document *document, const imp_grammar *grammar, uint32_t rule);

#endif
