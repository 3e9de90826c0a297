/* The productions that several dialects spell alike. */
#ifndef IMP_FRONT_PARSER_SHARED_RULES_H
#define IMP_FRONT_PARSER_SHARED_RULES_H

#include "front/parser/parser.h"

/* An alternative that is one nonterminal, and the token that selects it. */
typedef struct imp_alternative {
    imp_token_kind token;
    imp_rule rule;
    imp_parse_function *parse;
} imp_alternative;

/* Parses the statement that starts with the current token. The table ends with an empty entry.
 * `list` parses several, for when they are grouped as in another language. */
void imp_parse_statement(imp_parser *p, const imp_alternative *statements,
                         imp_parse_function *list);

/* For <Assign>, <Atom> and their like, given the dialect's own expression. */
void imp_parse_assignment(imp_parser *p, imp_parse_function *expression);
void imp_parse_simple_atom(imp_parser *p, imp_parse_function *expression);

void imp_parse_print(imp_parser *p);
void imp_parse_read(imp_parser *p);
void imp_parse_comp(imp_parser *p);

#endif
