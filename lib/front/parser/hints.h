/* Advice for the syntax errors that people make most. */
#ifndef IMP_FRONT_PARSER_HINTS_H
#define IMP_FRONT_PARSER_HINTS_H

#include "front/parser/parser.h"

#define RESULT_TYPE_ADVICE "the type of a result follows a ':', as in: func half(x: real): real"

/* Adds advice to the latest error, if the mistake is a familiar one, and says if it was. */
bool imp_add_hint(imp_parser *p);

/* Whether the token is `const` or `var`, which are names to the scanner. */
bool imp_is_definition_word(const imp_parser *p, const imp_token *token);
/* Whether it names a type, in impx or in another language. */
bool imp_is_type_word(const imp_parser *p, const imp_token *token);
/* C's `(real) x` */
bool imp_follows_cast(const imp_parser *p);
/* Adds advice for an `if` that lacks its `endif`. */
void imp_hint_at_elif(imp_parser *p, const imp_token *opener);

/* If the current token is a word such as `xor` where an operator could stand: how that is written
 * in the dialect. Or else NULL. */
const char *imp_borrowed_operator(const imp_parser *p);

/* habits.c: the advice for a syntax error of impx at the current token; NULL if there is none. */
const char *imp_advice_on_habit(const imp_parser *p);

/* percent_signs.c: for where an operand should start */

/* Warns of `10% - 5`, which is the remainder of 10 and -5. */
void imp_warn_of_percent_sign(imp_parser *p);
/* Adds advice to the error in `10% + 5`, and says if it did. */
bool imp_hint_at_percent_sign(imp_parser *p);

#endif
