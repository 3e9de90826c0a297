/* The stack and the place in the input. The parser drives them by the table, and a trace by the
 * rules that the parser recorded. */
#ifndef IMP_STACK_PARSER_MACHINE_H
#define IMP_STACK_PARSER_MACHINE_H

#include "stack_parser/parse.h"

typedef enum imp_action {
    IMP_ACTION_EXPAND,
    IMP_ACTION_MATCH,
    IMP_ACTION_ACCEPT,
    IMP_ACTION_ERROR,
} imp_action;

typedef struct imp_machine {
    const imp_stack_parse *parse;
    const imp_grammar *grammar;
    IMP_VECTOR(imp_grammar_symbol) stack; /* `$` is at the bottom */
    size_t position;                      /* past the input once a body has matched its `$` */
} imp_machine;

/* False if there is no memory. Free the machine either way. */
bool imp_machine_start(imp_machine *machine, const imp_stack_parse *parse);
void imp_machine_free(imp_machine *machine);

imp_grammar_symbol imp_machine_top(const imp_machine *machine);

/* The index in the input of the lookahead. */
size_t imp_machine_place(const imp_machine *machine);

/* IMP_ACTION_EXPAND for any nonterminal on top, whether or not a rule fits. */
imp_action imp_machine_action(const imp_machine *machine);

/* False if there is no memory. */
bool imp_machine_expand(imp_machine *machine, uint32_t rule);
void imp_machine_match(imp_machine *machine);

#endif
