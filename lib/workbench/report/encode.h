/* Pieces of a grammar as JSON. */
#ifndef IMP_WORKBENCH_REPORT_ENCODE_H
#define IMP_WORKBENCH_REPORT_ENCODE_H

#include "grammar/core/grammar.h"
#include "render/json.h"

#include <imp/grammar_analysis.h>

/* Starts a further member of the outermost object, on a new line. */
void imp_encode_key(imp_printer *out, const char *key);

void imp_encode_text(imp_printer *out, const char *text);
void imp_encode_flag(imp_printer *out, bool flag);
void imp_encode_symbol(imp_printer *out, const imp_grammar *grammar, imp_grammar_symbol symbol);

/* Each is a list. */
void imp_encode_symbols(imp_printer *out, const imp_grammar *grammar,
                        const imp_grammar_symbol *symbols, size_t count);
void imp_encode_numbers(imp_printer *out, const uint32_t *numbers, size_t count);
void imp_encode_rules(imp_printer *out, const imp_grammar *grammar);

/* A member that lists the nonterminals for which a property has the `value`. */
void imp_encode_having(imp_printer *out, const char *key, const imp_analysis *analysis,
                       imp_symbol_property property, bool value);

#endif
