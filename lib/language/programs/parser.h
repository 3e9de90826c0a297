/* The stack parser of a described language. A first pass only derives. If that fails, a second one
 * looks ahead before each token, so that it meets every mistake with its stack still intact. */
#ifndef IMP_LANGUAGE_PROGRAMS_PARSER_H
#define IMP_LANGUAGE_PROGRAMS_PARSER_H

#include "language/programs/front_end.h"

typedef struct imp_stack_entry {
    imp_grammar_symbol symbol;
    uint32_t opener; /* for what ends a construct: the index of its first token plus one */
} imp_stack_entry;

typedef struct imp_table_parser {
    const imp_language *language;
    const imp_tokens *tokens;
    imp_reporter reporter;
    IMP_VECTOR(imp_stack_entry) stack;
    IMP_VECTOR(imp_grammar_symbol) overlay; /* what a trial has pushed */
    size_t trial_depth;                     /* and how much of the stack is left under that */
    IMP_VECTOR(uint32_t) seen;              /* the indexes of the tokens that are not ignored */
    uint32_t misaligned;                    /* the first opener whose closer stood further left */
    uint32_t misaligned_closer;             /* that terminal */
    uint32_t bracket_line;                  /* of the last repair that added or removed a bracket */
    bool is_unsure;                         /* a repair may have lost or made up a construct */
} imp_table_parser;

/* A change to the input: some tokens go, and perhaps one terminal comes. */
typedef struct imp_repair {
    size_t place; /* in `seen` */
    size_t skipped;
    uint32_t inserted;
    size_t popped;       /* symbols that are given up */
    bool is_misspelling; /* a misspelled keyword */
} imp_repair;

static inline const imp_token *imp_seen_token(const imp_table_parser *p, size_t place)
{
    return &p->tokens->list.items[p->seen.items[place < p->seen.count ? place : p->seen.count - 1]];
}

static inline uint32_t imp_terminal_of(const imp_language *language, const imp_token *token)
{
    return token->kind == IMP_TOKEN_INVALID ? IMP_NO_TERMINAL
                                            : imp_term_of(&language->vocabulary, token);
}

/* 0 for an empty cell. */
static inline uint32_t imp_rule_for(const imp_language *language, imp_grammar_symbol head,
                                    uint32_t terminal)
{
    return terminal == IMP_NO_TERMINAL
               ? 0
               : language->table[(size_t)head * language->terminal_count + terminal];
}

static inline imp_text imp_token_text(const imp_table_parser *p, const imp_token *token)
{
    return (imp_text){p->tokens->source->text + token->span.start,
                      token->span.end - token->span.start};
}

static inline bool imp_parser_allocated(imp_table_parser *p, bool succeeded)
{
    p->reporter.out_of_memory |= !succeeded;
    return succeeded;
}

/* recovery.c */
void imp_report_syntax_errors(imp_table_parser *p);

/* errors.c */

/* The stack has taken all before `place`. */
void imp_report_syntax_error(imp_table_parser *p, size_t place, imp_repair repair);
void imp_report_misspelling(imp_table_parser *p, imp_repair repair);

/* Says what could stand there, if the scanner has reported that token and knew no cure. */
void imp_add_expectation(imp_table_parser *p, size_t place);

/* Whether it is a keyword or a bracket, and so may end a construct. */
bool imp_can_close(const imp_language *language, uint32_t terminal);

#endif
