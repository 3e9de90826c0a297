/* Grammars and their parts as text. No symbol holds a character that a terminal would act on. */
#ifndef IMP_GRAMMAR_CORE_WRITER_H
#define IMP_GRAMMAR_CORE_WRITER_H

#include "base/support/printer.h"
#include "grammar/core/grammar.h"

/* Whether a reader could take the end of a spelling for that of a rule: `x.` and `.`, but neither
 * `...` nor `.EQ.`. */
static inline bool imp_ends_in_full_stop(const char *spelling, size_t length)
{
    return spelling[length - 1] == '.' && (length == 1 || spelling[0] != '.');
}

void imp_put_symbol(imp_printer *out, const imp_grammar *grammar, imp_grammar_symbol symbol);

/* With spaces between them; ε for none. */
void imp_put_symbols(imp_printer *out, const imp_grammar *grammar,
                     const imp_grammar_symbol *symbols, size_t count);

/* A -> b C */
void imp_put_rule(imp_printer *out, const imp_grammar *grammar, uint32_t rule);

/* The text of imp_grammar_write, each line after `margin`. False if there is no memory. */
bool imp_put_grammar(imp_printer *out, const imp_grammar *grammar, const char *margin);

#endif
