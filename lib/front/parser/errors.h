/* The wording of syntax errors. Only the first error in panic mode is reported. */
#ifndef IMP_FRONT_PARSER_ERRORS_H
#define IMP_FRONT_PARSER_ERRORS_H

#include "front/parser/parser.h"

/* Reports that the current token is none of those that were looked for. */
void imp_report_unexpected(imp_parser *p);

/* The same, with the words for what should be there: "an expression". */
void imp_report_expected(imp_parser *p, const char *wanted);

/* Reports that `closer` should come here. */
void imp_report_unclosed(imp_parser *p, const imp_token *opener, imp_token_kind closer);

/* If the current name is a misspelling of one of the keywords, reports it and reads it as that. */
bool imp_correct_keyword(imp_parser *p, imp_token_set keywords);

/* The current token as a message shows it: "'done'", "the end of the file". */
imp_phrase imp_describe_found(const imp_parser *p);

#endif
