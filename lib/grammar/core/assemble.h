/* Makes a grammar from rules whose symbols are numbered in any way. */
#ifndef IMP_GRAMMAR_CORE_ASSEMBLE_H
#define IMP_GRAMMAR_CORE_ASSEMBLE_H

#include "grammar/core/grammar.h"

typedef enum imp_loose_kind {
    IMP_LOOSE_NONTERMINAL,
    IMP_LOOSE_TERMINAL,
    IMP_LOOSE_END,
} imp_loose_kind;

typedef struct imp_loose_symbol {
    imp_loose_kind kind;
    const char *name;
    const char *spelling;
    imp_symbol_traits traits;
} imp_loose_symbol;

typedef struct imp_grammar_parts {
    const imp_source *source;
    const char *closer; /* static */
    imp_grammar_symbol start;
    const imp_loose_symbol *symbols; /* those that no rule mentions are left out */
    size_t symbol_count;
    const imp_grammar_rule *rules; /* at least one; they index `symbols` */
    size_t rule_count;
} imp_grammar_parts;

/* Copies all that it needs; NULL if there is no memory. */
imp_grammar *imp_grammar_assemble(const imp_allocator *allocator, const imp_grammar_parts *parts);

#endif
