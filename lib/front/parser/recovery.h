/* Error recovery. The parser keeps a stack of the constructs that are open, and after an error
 * synchronises on a separator, a closer or the start of a statement, so that each mistake is
 * reported once. None of this changes what a correct program parses to. */
#ifndef IMP_FRONT_PARSER_RECOVERY_H
#define IMP_FRONT_PARSER_RECOVERY_H

#include "front/parser/parser.h"

/* Takes the current token as the opener of a construct. */
void imp_open_construct(imp_parser *p, imp_construct *construct, imp_token_kind closer);
void imp_expect_closer(imp_parser *p, imp_construct *construct);

/* For the `endif` of an `if` that gives a value. */
void imp_expect_end_of_choice(imp_parser *p, const imp_token *opener);

/* For the `then` or `do` that starts a body, or the `begin` that starts the program. */
void imp_expect_body(imp_parser *p, imp_token_kind keyword);
void imp_expect_begin(imp_parser *p, imp_construct *program);
void imp_expect_end_of_file(imp_parser *p);

/* For a function's body that starts as in Pascal. The construct may then close with `end`. */
void imp_refuse_begin(imp_parser *p, imp_construct *function);

/* For a colon where a result's type could stand, but does not. */
void imp_refuse_colon(imp_parser *p);
/* Whether an assignment stands here, with a declaration or the main block after it. */
bool imp_at_outer_assignment(const imp_parser *p);
/* Skips the rest of a broken `const` or `var`. */
void imp_skip_declaration(imp_parser *p);

/* Whether a list of statements ends here. */
bool imp_at_list_end(imp_parser *p);

/* After a statement: takes the separator, or does without it. False if the list ends instead. */
bool imp_accept_separator(imp_parser *p, imp_token_kind separator);

/* After IMP's ';', which a statement must follow. If the list ends, reports that and is false. */
bool imp_expect_statement(imp_parser *p);

/* Skips to one of `stops`, or to where the next statement starts or the list ends. */
void imp_skip_to(imp_parser *p, imp_token_set stops);

#endif
