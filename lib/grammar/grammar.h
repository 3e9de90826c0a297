#ifndef IMP_GRAMMAR_GRAMMAR_H
#define IMP_GRAMMAR_GRAMMAR_H

#include "base/support/arena.h"
#include "base/support/memory.h"

#include <imp/grammar.h>

#define IMP_EPSILON "\xCE\xB5"

/* What %left, %right and %unary say of a terminal. Levels count from 1, the loosest; 0 is none. */
typedef struct imp_precedence {
    uint32_t binary;
    uint32_t unary;
    bool groups_right;
} imp_precedence;

typedef struct imp_symbol_entry {
    const char *name;
    const char *spelling;
    imp_precedence precedence;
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
    const char *file;
    bool bracketed; /* nonterminals are written <Name> */
    uint32_t nonterminal_count;
    uint32_t symbol_count;
    uint32_t rule_count;
    uint32_t size; /* the lengths of all bodies together */
    imp_symbol_entry *symbols;
    imp_grammar_rule *rules; /* by number, so entry 0 is unused */
    /* The nonterminals in byte order of their names, then the terminals but `$` likewise. */
    const imp_symbol_entry **by_name;
};

/* Another handle to the same grammar, for imp_grammar_free. */
imp_grammar *imp_grammar_share(const imp_grammar *grammar);

static inline bool imp_is_nonterminal(const imp_grammar *grammar, imp_grammar_symbol symbol)
{
    return symbol < grammar->nonterminal_count;
}

#endif
