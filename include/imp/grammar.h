/* Context-free grammars, read from the notations of docs/notations.md.
 *
 * A grammar is immutable and may be shared between threads. Whatever is made from it uses its
 * allocator. */
#ifndef IMP_GRAMMAR_H
#define IMP_GRAMMAR_H

#include <imp/options.h>
#include <imp/source.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_grammar imp_grammar;

/* Symbols are numbered from 0: the nonterminals, of which the first is the start symbol, and then
 * the terminals, of which the last is `$`, the end of the input. */
typedef uint32_t imp_grammar_symbol;

#define IMP_GRAMMAR_NO_SYMBOL UINT32_MAX

enum {
    IMP_MAX_GRAMMAR_RULES = 20000,
    IMP_MAX_GRAMMAR_SYMBOLS = 40000,
    IMP_MAX_GRAMMAR_SIZE = 200000, /* the lengths of all bodies together */
    IMP_MAX_SYMBOL_LENGTH = 200,   /* bytes */
};

typedef enum imp_notation {
    IMP_NOTATION_AUTO = 0, /* by the extension of the source's name, or else by its text */
    IMP_NOTATION_PLAIN = 1,
    IMP_NOTATION_EBNF = 2, /* and the parser rules of ANTLR */
    IMP_NOTATION_YACC = 3,
    IMP_NOTATION_LETTERS = 4, /* E->TE' */
} imp_notation;

/* IMP_REJECTED if the text is malformed or passes a limit. */
IMP_API imp_status imp_grammar_read(const imp_source *source, imp_diagnostics *diagnostics,
                                    imp_grammar **grammar);

/* The same in a given notation. Unless it is NULL, `start` names the start symbol. */
IMP_API imp_status imp_grammar_read_as(const imp_source *source, imp_notation notation,
                                       const char *start, imp_diagnostics *diagnostics,
                                       imp_grammar **grammar);

/* The grammar whose rule numbers imp_parse records. IMP_MISUSE for IMP_DIALECT_AUTO. */
IMP_API imp_status imp_grammar_for_dialect(const imp_allocator *allocator, imp_dialect dialect,
                                           imp_grammar **grammar);

IMP_API void imp_grammar_free(imp_grammar *grammar);

IMP_API uint32_t imp_grammar_symbol_count(const imp_grammar *grammar);
IMP_API uint32_t imp_grammar_nonterminal_count(const imp_grammar *grammar);
IMP_API bool imp_grammar_is_terminal(const imp_grammar *grammar, imp_grammar_symbol symbol);

/* `$`. A body may hold it, as the first rule of Fortr-S does, but no token stands for it. */
IMP_API imp_grammar_symbol imp_grammar_end_symbol(const imp_grammar *grammar);

/* The name has no quotes: "<Code>", "|". The spelling is as in the file, "'|'", and no two symbols
 * share one. Both are NULL past the last symbol. */
IMP_API const char *imp_grammar_symbol_name(const imp_grammar *grammar, imp_grammar_symbol symbol);
IMP_API const char *imp_grammar_symbol_spelling(const imp_grammar *grammar,
                                                imp_grammar_symbol symbol);

/* By name; IMP_GRAMMAR_NO_SYMBOL if there is none. No name finds the end symbol. */
IMP_API imp_grammar_symbol imp_grammar_find_nonterminal(const imp_grammar *grammar,
                                                        const char *name);
IMP_API imp_grammar_symbol imp_grammar_find_terminal(const imp_grammar *grammar, const char *name);

/* Rules are numbered from 1 in the order of the file. The body of an ε-rule has length 0. A number
 * that is no rule's gives IMP_GRAMMAR_NO_SYMBOL, 0 and NULL. */
IMP_API uint32_t imp_grammar_rule_count(const imp_grammar *grammar);
IMP_API imp_grammar_symbol imp_grammar_rule_head(const imp_grammar *grammar, uint32_t rule);
IMP_API uint32_t imp_grammar_rule_length(const imp_grammar *grammar, uint32_t rule);
IMP_API const imp_grammar_symbol *imp_grammar_rule_body(const imp_grammar *grammar, uint32_t rule);

/* Writes the plain notation, so that imp_grammar_read gives the same grammar. */
IMP_API imp_status imp_grammar_write(const imp_grammar *grammar, imp_writer writer);

IMP_END_DECLARATIONS

#endif
