#ifndef IMP_GRAMMAR_CORE_GRAMMAR_H
#define IMP_GRAMMAR_CORE_GRAMMAR_H

#include "base/support/arena.h"
#include "base/support/memory.h"

#include <imp/grammar.h>
#include <imp/scanner.h>

#define IMP_EPSILON "\xCE\xB5"

/* What %left, %right and %unary say of a terminal. Levels count from 1, the loosest; 0 is none. */
typedef struct imp_precedence {
    uint32_t binary;
    uint32_t unary;
    bool groups_right;
} imp_precedence;

/* The part of an EBNF rule that a nonterminal was made for. */
typedef enum imp_part {
    IMP_PART_NONE, /* it was not written in EBNF */
    IMP_PART_RULE,
    IMP_PART_OPTION,
    IMP_PART_REPETITION,
    IMP_PART_GROUP,
} imp_part;

/* What a symbol keeps through the transformations. */
typedef struct imp_symbol_traits {
    imp_precedence precedence;
    imp_token_kind token_class; /* from %class, or else IMP_TOKEN_END_OF_FILE */
    imp_part part;
    imp_span part_span;
    imp_span rule_span; /* the head of the rule that holds the part */
    uint32_t mark; /* in a description, what a terminal does: see language/description/marks.c */
} imp_symbol_traits;

typedef struct imp_symbol_entry {
    const char *name;
    const char *spelling;
    imp_symbol_traits traits;
    const uint32_t *rules; /* the numbers of those that it heads */
    uint32_t rule_count;
} imp_symbol_entry;

typedef struct imp_grammar_rule {
    imp_grammar_symbol head;
    uint32_t length;
    const imp_grammar_symbol *body;
} imp_grammar_rule;

struct imp_grammar {
    imp_allocator allocator;
    imp_owners owners;
    imp_arena arena;
    imp_source *source;
    const char *closer; /* of a nonterminal's name: ">" where they are written <Name>, or "" */
    uint32_t nonterminal_count;
    uint32_t symbol_count;
    uint32_t rule_count;
    uint32_t size; /* the lengths of all bodies together */
    imp_symbol_entry *symbols;
    imp_grammar_rule *rules; /* by number, so entry 0 is unused */
    /* The nonterminals in byte order of their names, then the terminals but `$` likewise. */
    const imp_symbol_entry **by_name;
};

/* The size of a table by the kinds of token that stand for many texts, such as IMP_TOKEN_NAME. */
enum {
    IMP_CLASS_COUNT = IMP_TOKEN_END_OF_LINE + 1
};

/* "[VarName]" and so on; NULL for a kind that is no class. */
const char *imp_class_name(imp_token_kind kind);

/* The class of that name, with or without its brackets, or IMP_TOKEN_END_OF_FILE. */
imp_token_kind imp_class_named(const char *name, size_t length);

/* The terminal that stands for a class, or IMP_GRAMMAR_NO_SYMBOL. */
imp_grammar_symbol imp_grammar_find_class(const imp_grammar *grammar, imp_token_kind kind);

/* Another handle to the same grammar, for imp_grammar_free. */
imp_grammar *imp_grammar_share(const imp_grammar *grammar);

static inline bool imp_is_nonterminal(const imp_grammar *grammar, imp_grammar_symbol symbol)
{
    return symbol < grammar->nonterminal_count;
}

#endif
