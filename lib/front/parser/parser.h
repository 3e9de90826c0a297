/* What the four recursive-descent parsers are written in. Each has a function for each nonterminal,
 * which looks at one token, chooses a production, records it and parses its right-hand side. The
 * result is the leftmost derivation, from which front/ast/builder.c makes the tree.
 *
 * A syntax error puts the parser in panic mode. It then reports nothing and consumes only what
 * fits, so no function has to test for failure. recovery.h says how that mode ends. */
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
     TOKEN(RETURN) | TOKEN(BREAK) | TOKEN(CONTINUE) | TOKEN(VAR) | TOKEN(LEFT_BRACE))
#define CLOSERS                                                                                    \
    (TOKEN(END) | TOKEN(DONE) | TOKEN(ENDIF) | TOKEN(ELSE) | TOKEN(ELIF) | TOKEN(ENDFUNC) |        \
     TOKEN(RIGHT_BRACE) | TOKEN(END_OF_FILE))
#define EXPRESSION_STARTS                                                                          \
    (TOKEN(NAME) | TOKEN(NUMBER) | TOKEN(STRING) | TOKEN(TRUE) | TOKEN(FALSE) | TOKEN(MINUS) |     \
     TOKEN(TILDE) | TOKEN(NOT) | TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET))

/* A construct that is open, such as a loop that waits for its `done`. They form a stack, in the
 * frames of the parsing functions, which gives error recovery its synchronising tokens. */
typedef struct imp_construct {
    const imp_token *opener;
    imp_token_kind closer;
    imp_token_set follow;       /* of its statements: the closer, and perhaps `else` */
    imp_token_set outer_follow; /* the same for all the constructs around it */
    struct imp_construct *outer;
} imp_construct;

typedef struct imp_parser {
    const imp_tokens *tokens;
    imp_dialect dialect;
    imp_reporter reporter;

    /* The derivation so far, and the room for more */
    uint8_t *first_step;
    uint8_t *next_step;
    uint8_t *end_of_steps;

    const imp_token *token; /* the lookahead */
    imp_token_kind kind;    /* its kind, or that of the keyword which it misspells */
    imp_token_set expected; /* every kind that it was tested for, for "expected X or Y" */
    imp_construct *innermost;
    uint32_t nesting;
    bool is_formula;

    /* For errors and recovery */
    bool in_panic_mode;
    bool in_parameters;
    bool has_balances;
    const imp_token *last_error;
    uint32_t open_choices;                  /* whose rest is to be skipped */
    int32_t balances[IMP_TOKEN_KIND_COUNT]; /* by closer: how many more the file has than openers */
    uint32_t orphans[IMP_TOKEN_KIND_COUNT]; /* by closer: how many of its openers were skipped */
} imp_parser;

typedef void imp_parse_function(imp_parser *p);

/* These two test the lookahead, and note what was expected of it. */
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

/* Consumes the lookahead if it is of this kind. */
static inline bool accept(imp_parser *p, imp_token_kind kind)
{
    if (!at(p, kind))
        return false;
    advance(p);
    return true;
}

/* Whether the lookahead is the terminal that scanner/context.c makes of a token of this kind. */
static inline bool at_marked(const imp_parser *p, imp_token_kind kind)
{
    return p->kind == kind && p->token->kind == kind && p->token->is_marked;
}

/* The token after the lookahead. The grammars are LL(1), so only error handling needs it. */
static inline imp_token_kind next_kind(const imp_parser *p)
{
    return p->kind == IMP_TOKEN_END_OF_FILE ? p->kind : (imp_token_kind)p->token[1].kind;
}

static inline imp_steps imp_steps_of(const imp_parser *p)
{
    return (imp_steps){p->first_step, (uintptr_t)p->next_step - (uintptr_t)p->first_step,
                       (uintptr_t)p->end_of_steps - (uintptr_t)p->first_step};
}

/* False if there is no memory, which it has recorded. */
bool imp_make_room_for_steps(imp_parser *p, size_t count);

/* Records one step of the leftmost derivation. */
static inline void apply(imp_parser *p, imp_rule rule)
{
    if (!IMP_UNLIKELY(p->next_step == p->end_of_steps) || imp_make_room_for_steps(p, 1))
        *p->next_step++ = (uint8_t)rule;
}

/* Chooses between two productions: `present` if it can accept the token, or else `absent`. */
static inline bool accept_optional(imp_parser *p, imp_token_kind kind, imp_rule present,
                                   imp_rule absent)
{
    const bool found = accept(p, kind);
    apply(p, found ? present : absent);
    return found;
}

/* Consumes a token of this kind, or reports a syntax error. */
void imp_expect(imp_parser *p, imp_token_kind kind);

/* Consumes the lookahead, and applies the production that it starts. */
void imp_take_choice(imp_parser *p);

/* For alternatives that each start with a terminal of their own: a literal, a variable, a binary
 * operator or a jump. If the lookahead is in `first`, takes it. */
static inline bool imp_accept_choice(imp_parser *p, imp_token_set first)
{
    if (!at_any(p, first))
        return false;
    imp_take_choice(p);
    return true;
}

/* <Tail> -> op <Operand> <Tail> | eps, as a loop, since a chain may be of any length. */
static inline void imp_parse_tail(imp_parser *p, imp_token_set operators,
                                  imp_parse_function *operand, imp_rule end)
{
    while (imp_accept_choice(p, operators))
        operand(p);
    apply(p, end);
}

/* Calls `inner` one level deeper, or reports at `opener` that IMP_MAX_NESTING is passed. All
 * recursion goes through here, which bounds the use of the stack. */
void imp_parse_nested(imp_parser *p, const imp_token *opener, imp_parse_function *inner);

/* The rest of ( <Inner> ) or [ <Inner> ], after the opener. */
void imp_parse_bracketed(imp_parser *p, imp_parse_function *inner);

/* ( <Inner> ) as a part of a statement, where it does not count as nesting. */
void imp_parse_parenthesized(imp_parser *p, imp_parse_function *inner);

#endif
