/* A language as its scanner, parser and AST builder use it. Its terminals are those of the LL(1)
 * grammar, numbered from 0; the last is the end of the input. */
#ifndef IMP_LANGUAGE_CORE_LANGUAGE_H
#define IMP_LANGUAGE_CORE_LANGUAGE_H

#include "front/scanner/tokens.h"
#include "grammar/core/grammar.h"
#include "language/core/operators.h"
#include "language/core/pattern.h"

#define IMP_NO_TERMINAL UINT32_MAX

enum {
    IMP_MOST_COMMENTS = 16,
    IMP_MOST_PICKS = 8,
};

typedef enum imp_meaning {
    IMP_MEANING_DEFAULT, /* applies the operators among the operands, and passes on the rest */
    IMP_MEANING_TRUE,
    IMP_MEANING_FALSE,
    IMP_MEANING_SKIP,
    IMP_MEANING_SEQUENCE,
    IMP_MEANING_DECLARE,
    IMP_MEANING_ASSIGN,
    IMP_MEANING_READ,
    IMP_MEANING_PRINT,
    IMP_MEANING_IF,
    IMP_MEANING_WHILE,
    IMP_MEANING_FOR,
} imp_meaning;

enum {
    IMP_MEANING_COUNT = IMP_MEANING_FOR + 1
};

/* What the builder does at the end of a stated rule, with the values of its symbols. */
typedef struct imp_semantic_action {
    imp_meaning meaning;
    uint8_t length;
    uint8_t pick_count;            /* 0 for all operands, in their order */
    uint8_t picks[IMP_MOST_PICKS]; /* $1 is 0 */
    bool is_tail;                  /* as in E' -> + T E', its left operand comes before the rule */
    imp_span span;                 /* of the body, in the description */
    imp_span meaning_span;
} imp_semantic_action;

/* The value of a symbol is a row of items, and its shape is their kinds as letters: the body
 * `[VarName] := Expr` gives "VE". */
typedef enum imp_item_kind {
    IMP_ITEM_NONE = 0,
    IMP_ITEM_VARIABLE = 'V',
    IMP_ITEM_EXPRESSION = 'E',
    IMP_ITEM_STATEMENTS = 'S',
    IMP_ITEM_TAIL = 'T',   /* operations that wait for their left operand */
    IMP_ITEM_BINARY = 'b', /* these three are operators */
    IMP_ITEM_PREFIX = 'p',
    IMP_ITEM_EITHER = 'e',
} imp_item_kind;

/* How an item that is added to a row combines with the items before it. */
typedef enum imp_row_reduction {
    IMP_REDUCTION_NONE,        /* it is only appended */
    IMP_REDUCTION_BINARY,      /* operand, operator, operand */
    IMP_REDUCTION_PREFIX,      /* operator, operand; the result is added in turn */
    IMP_REDUCTION_OPEN_TAIL,   /* the same, but the result is a tail */
    IMP_REDUCTION_APPLY_TAIL,  /* operand, tail */
    IMP_REDUCTION_EXTEND_TAIL, /* tail, tail */
} imp_row_reduction;

static inline bool imp_is_operand(imp_item_kind kind)
{
    return kind == IMP_ITEM_VARIABLE || kind == IMP_ITEM_EXPRESSION;
}

static inline imp_item_kind imp_item_for(imp_operator operation)
{
    if (!imp_can_be_binary(operation))
        return IMP_ITEM_PREFIX;
    return imp_can_be_prefix(operation) ? IMP_ITEM_EITHER : IMP_ITEM_BINARY;
}

/* Both the check of a description and the builder ask this, so they cannot disagree. */
static inline imp_row_reduction imp_row_reduction_for(imp_item_kind before_last, imp_item_kind last,
                                                      imp_item_kind added, bool is_tail)
{
    if (added == IMP_ITEM_TAIL && last == IMP_ITEM_TAIL)
        return IMP_REDUCTION_EXTEND_TAIL;
    if (added == IMP_ITEM_TAIL)
        return imp_is_operand(last) ? IMP_REDUCTION_APPLY_TAIL : IMP_REDUCTION_NONE;
    const bool can_be_binary = last == IMP_ITEM_BINARY || last == IMP_ITEM_EITHER;
    if (!imp_is_operand(added))
        return IMP_REDUCTION_NONE;
    if (can_be_binary && imp_is_operand(before_last))
        return IMP_REDUCTION_BINARY;
    if (can_be_binary && is_tail && (before_last == IMP_ITEM_NONE || before_last == IMP_ITEM_TAIL))
        return IMP_REDUCTION_OPEN_TAIL;
    return last == IMP_ITEM_PREFIX || last == IMP_ITEM_EITHER ? IMP_REDUCTION_PREFIX
                                                              : IMP_REDUCTION_NONE;
}

typedef enum imp_scheme_entry_kind {
    IMP_SCHEME_END,
    IMP_SCHEME_NONTERMINAL, /* expanded by the next rule of the derivation */
    IMP_SCHEME_TERMINAL,
    IMP_SCHEME_ACTION,
} imp_scheme_entry_kind;

/* A rule's translation scheme is its body, with the semantic actions in their places. */
typedef struct imp_scheme_entry {
    uint8_t kind;     /* an imp_scheme_entry_kind */
    uint16_t operand; /* the imp_operator of a token, or the index of an action */
} imp_scheme_entry;

_Static_assert(IMP_SCHEME_ACTION <= UINT8_MAX && IMP_OPERATOR_IMPLIES <= UINT16_MAX,
               "both fit their fields");
_Static_assert(IMP_MAX_DESCRIPTION_BODY <= UINT8_MAX, "a place in a body is kept in a byte");
_Static_assert(IMP_MAX_GRAMMAR_RULES <= UINT16_MAX && IMP_MAX_GRAMMAR_SYMBOLS <= UINT16_MAX,
               "the number of a rule or a terminal is kept in 16 bits");

typedef struct imp_terminal {
    imp_token_kind kind;
    uint32_t length;
    imp_operator operation; /* what it means in some rule, if anything */
    bool starts_statement;
    bool assigns;
} imp_terminal;

typedef struct imp_comment_style {
    const char *opener;
    const char *closer; /* NULL if the line's end closes it */
    bool nests;
    bool needs_first_column;
} imp_comment_style;

struct imp_language {
    imp_allocator allocator;
    imp_owners owners;
    imp_arena arena;
    const char *name;
    imp_grammar *stated;
    imp_grammar *grammar;

    /* For the scanner */
    imp_vocabulary vocabulary;
    imp_terminal *terminals;
    uint32_t terminal_count;
    uint16_t *literals;                    /* by their first byte, and the longest first */
    uint16_t literals_from[UINT8_MAX + 2]; /* by that byte, in lower case */
    imp_comment_style comments[IMP_MOST_COMMENTS];
    uint32_t comment_count;
    imp_pattern variable;
    imp_pattern program_name;
    uint32_t before_program_name; /* the terminal, or IMP_NO_TERMINAL */
    bool confines_program_name;   /* anywhere else, any other token that matches wins */
    bool ignores_case;
    bool refuses_leading_zero;
    bool ends_with_line; /* a program can end with a line end */

    /* For the parser */
    uint16_t *table; /* by nonterminal and terminal: a rule, or 0 */

    /* For the builder */
    const imp_scheme_entry **schemes; /* by rule */
    imp_semantic_action *actions;
    bool has_declarations;
    bool has_print;
};

imp_language *imp_language_share(const imp_language *language);
uint32_t imp_find_terminal(const imp_language *language, const char *name); /* or IMP_NO_TERMINAL */

static inline const char *imp_terminal_name(const imp_language *language, uint32_t terminal)
{
    return language->vocabulary.terms[terminal].name;
}

static inline uint8_t imp_to_lower(char byte)
{
    return (uint8_t)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
}

#endif
