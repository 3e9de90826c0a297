/* Error productions for the statements of other textbooks' IMP. Each function reports its
 * statement if that stands here, and says whether it did. The parser then reads it as its book
 * means it, and needs no recovery. */
#ifndef IMP_FRONT_PARSER_TEXTBOOKS_H
#define IMP_FRONT_PARSER_TEXTBOOKS_H

#include "front/parser/parser.h"

/* Takes a `skip`. */
bool imp_refuse_skip(imp_parser *p);

/* Takes `od`, `fi` or `end` in brace Imp, if it stands for one of the `closers`. */
bool imp_refuse_closing_word(imp_parser *p, imp_token_set closers);

/* For statements in parentheses, or between an inner `begin` and `end`. The caller parses them. */
bool imp_report_group(imp_parser *p);

#endif
