/* The stack and the place in the input. The parser drives them by the table, and a trace by the
 * rules that the parser recorded. */
#ifndef IMP_WORKBENCH_STACK_PARSER_MACHINE_H
#define IMP_WORKBENCH_STACK_PARSER_MACHINE_H

#include "workbench/stack_parser/parse.h"

typedef enum imp_action {
    IMP_ACTION_EXPAND,
    IMP_ACTION_MATCH,
    IMP_ACTION_ACCEPT,
    IMP_ACTION_ERROR,
} imp_action;

typedef struct imp_pushdown {
    const imp_stack_parse *parse;
    const imp_grammar *grammar;
    IMP_VECTOR(imp_grammar_symbol) stack; /* `$` is at the bottom */
    size_t position;                      /* past the input once a body has matched its `$` */
} imp_pushdown;

/* False if there is no memory. Free the machine either way. */
bool imp_pushdown_start(imp_pushdown *machine, const imp_stack_parse *parse);
void imp_pushdown_free(imp_pushdown *machine);

imp_grammar_symbol imp_pushdown_top(const imp_pushdown *machine);

/* The index in the input of the lookahead. */
size_t imp_pushdown_place(const imp_pushdown *machine);

/* IMP_ACTION_EXPAND for any nonterminal on top, whether or not a rule fits. */
imp_action imp_pushdown_action(const imp_pushdown *machine);

/* False if there is no memory. */
bool imp_pushdown_expand(imp_pushdown *machine, uint32_t rule);
void imp_pushdown_match(imp_pushdown *machine);

#endif
