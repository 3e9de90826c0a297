/* The vocabulary that the four parsers are written in.
 *
 * After an error the parser is "lost": it reports nothing and consumes only what fits, so each
 * function simply runs to its end. It finds itself again at the next statement or body. */
#ifndef IMP_FRONT_PARSER_PARSER_H
#define IMP_FRONT_PARSER_PARSER_H

#include "base/diagnostics/reporter.h"
#include "front/parser/derivation.h"
#include "front/scanner/lexicon.h"

/* A dialect's scanner yields only its own tokens, so a set may hold more than the dialect has. */
#define ADDING_OPERATORS (TOKEN(PLUS) | TOKEN(MINUS) | TOKEN(BIT_OR) | TOKEN(TILDE))
#define MULTIPLYING_OPERATORS                                                                      \
    (TOKEN(TIMES) | TOKEN(DIVIDE) | TOKEN(REMAINDER) | TOKEN(BIT_AND) | TOKEN(SHIFT_LEFT) |        \
     TOKEN(SHIFT_RIGHT) | TOKEN(SHIFT_RIGHT_UNSIGNED))
#define ARITHMETIC (ADDING_OPERATORS | MULTIPLYING_OPERATORS)
#define STATEMENT_KEYWORDS                                                                         \
    (TOKEN(IF) | TOKEN(WHILE) | TOKEN(FOR) | TOKEN(PRINT) | TOKEN(WRITE) | TOKEN(READ) |           \
     TOKEN(RETURN) | TOKEN(BREAK) | TOKEN(CONTINUE) | TOKEN(LEFT_BRACE))
#define CLOSERS                                                                                    \
    (TOKEN(END) | TOKEN(DONE) | TOKEN(ENDIF) | TOKEN(ELSE) | TOKEN(ELIF) | TOKEN(ENDFUNC) |        \
     TOKEN(RIGHT_BRACE) | TOKEN(END_OF_FILE))
#define EXPRESSION_STARTS                                                                          \
    (TOKEN(NAME) | TOKEN(NUMBER) | TOKEN(STRING) | TOKEN(TRUE) | TOKEN(FALSE) | TOKEN(MINUS) |     \
     TOKEN(TILDE) | TOKEN(NOT) | TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET))

/* Something that is open, such as a loop that waits for its `done`. It lives on the C stack. */
typedef struct imp_construct {
    const imp_token *opener;
    imp_token_kind closer;
    imp_token_set ends; /* what may end its statements: the closer, and perhaps `else` */
    imp_token_set outer_ends;
    struct imp_construct *outer;
} imp_construct;

typedef struct imp_parser {
    imp_derivation *derivation;
    const imp_tokens *tokens;
    imp_dialect dialect;
    imp_reporter reporter;

    const imp_token *token;
    imp_token_kind kind;    /* the token's, or that of the keyword it was meant to be */
    imp_token_set expected; /* all that was looked for at this token */
    imp_construct *innermost;
    uint32_t nesting;

    bool is_formula;
    bool in_parameters;
    bool lost;
    const imp_token *last_error;
    bool has_balances;
    int32_t balances[IMP_TOKEN_KIND_COUNT]; /* per closer, how many more there are than openers */
    uint32_t orphans[IMP_TOKEN_KIND_COUNT]; /* closers whose opener was skipped */
} imp_parser;

typedef void imp_parse_function(imp_parser *p);

static inline bool at_any(imp_parser *p, imp_token_set kinds)
{
    p->expected |= kinds;
    return is_in_set(p->kind, kinds);
}

static inline bool at(imp_parser *p, imp_token_kind kind)
{
    p->expected |= set_of(kind);
    return p->kind == kind;
}

static inline void advance(imp_parser *p)
{
    p->token += p->token->kind != IMP_TOKEN_END_OF_FILE;
    p->kind = (imp_token_kind)p->token->kind;
    p->expected = 0;
}

static inline bool accept(imp_parser *p, imp_token_kind kind)
{
    if (!at(p, kind))
        return false;
    advance(p);
    return true;
}

static inline imp_token_kind next_kind(const imp_parser *p)
{
    return p->kind == IMP_TOKEN_END_OF_FILE ? p->kind : (imp_token_kind)p->token[1].kind;
}

/* Records one step of the leftmost derivation. */
static inline void apply(imp_parser *p, imp_rule rule)
{
    if (!IMP_VECTOR_PUSH(&p->tokens->source->allocator, &p->derivation->steps, (uint8_t)rule))
        p->reporter.out_of_memory = true;
}

/* Applies `present` and takes the token if it is there, or else applies `absent`. */
static inline bool accept_optional(imp_parser *p, imp_token_kind kind, imp_rule present,
                                   imp_rule absent)
{
    const bool found = accept(p, kind);
    apply(p, found ? present : absent);
    return found;
}

/* For alternatives that each start with a terminal of their own: a literal, a variable, a binary
 * operator or a jump. If the lookahead is in `first`, consumes it and applies its production. */
bool imp_accept_choice(imp_parser *p, imp_token_set first);

/* <Tail> -> op <Operand> <Tail> | eps, as a loop, since a chain may be of any length. */
void imp_parse_tail(imp_parser *p, imp_token_set operators, imp_parse_function *operand,
                    imp_rule end);

/* Calls `inner` one level deeper, for what `opener` began, unless that is past the limit. */
void imp_parse_nested(imp_parser *p, const imp_token *opener, imp_parse_function *inner);

/* The rest of ( <Inner> ) or [ <Inner> ], after the opener. */
void imp_parse_bracketed(imp_parser *p, imp_parse_function *inner);

/* ( <Inner> ) as a part of a statement, where it is no level of nesting. */
void imp_parse_parenthesized(imp_parser *p, imp_parse_function *inner);

void imp_expect(imp_parser *p, imp_token_kind kind);

#endif
