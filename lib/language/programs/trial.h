/* A trial parse: it runs on an overlay of the parser's stack, and leaves the stack as it is. */
#ifndef IMP_LANGUAGE_PROGRAMS_TRIAL_H
#define IMP_LANGUAGE_PROGRAMS_TRIAL_H

#include "language/programs/parser.h"

/* Starts from the stack without its top `popped` symbols. */
void imp_start_trial(imp_table_parser *p, size_t popped);

/* Expands nonterminals until a terminal is on top, and says whether that is this one. */
bool imp_try_terminal(imp_table_parser *p, uint32_t terminal);

/* Whether the terminal could come next. It starts a new trial. */
bool imp_could_match(imp_table_parser *p, uint32_t terminal);

#endif
