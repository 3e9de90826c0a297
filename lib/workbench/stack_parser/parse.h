#ifndef IMP_WORKBENCH_STACK_PARSER_PARSE_H
#define IMP_WORKBENCH_STACK_PARSER_PARSE_H

#include "base/diagnostics/reporter.h"
#include "workbench/analysis/analysis.h"

#include <imp/grammar_parser.h>

struct imp_stack_parse {
    imp_owners owners;
    imp_analysis *analysis;
    imp_source *source;
    /* The input, which ends with `$`. IMP_GRAMMAR_NO_SYMBOL is a token that is no terminal. */
    IMP_VECTOR(imp_grammar_symbol) input;
    IMP_VECTOR(imp_span) spans;
    IMP_VECTOR(uint32_t) rules;
    bool scanner_objected; /* and has said why */
    bool accepted;
};

/* Another handle to the same parse, for imp_stack_parse_free. */
imp_stack_parse *imp_stack_parse_share(const imp_stack_parse *parse);

/* Each fills the input, and is false if there is no memory. */
bool imp_input_from_tokens(imp_stack_parse *parse, const imp_tokens *tokens);
bool imp_input_from_text(imp_stack_parse *parse);

/* Parses the input and records the rules. */
void imp_run_stack_parser(imp_stack_parse *parse, imp_reporter *reporter);

#endif
