/* What people who know other languages write for a type, a function, a value or a statement, and
 * what impx has in its place. Each lookup ignores case, and gives NULL for any other word. */
#ifndef IMP_FRONT_SCANNER_BORROWED_WORDS_H
#define IMP_FRONT_SCANNER_BORROWED_WORDS_H

#include <stdbool.h>

/* Advice that several stages give. */
#define IMP_ADVICE_ON_CHOICES "a choice is written: if c then a else b endif"
#define IMP_ADVICE_ON_MAP_LITERALS                                                                 \
    "a map has no literal: after 'var m: int[text]', write m[\"a\"] := 1"
#define IMP_ADVICE_ON_FORMATS                                                                      \
    "there are no formats: join the parts, as in pad_right(name, 12) + fixed(x, 2)"
#define IMP_ADVICE_ON_NAMED_ARGUMENTS                                                              \
    "arguments and fields are given in order, with no names, as in Point(1, 2)"

/* The name of the type; impx's own names are found too. */
const char *imp_type_meant_by(const char *word, bool is_array);

const char *imp_advice_on_function(const char *word);
const char *imp_advice_on_value(const char *word);
const char *imp_advice_on_statement(const char *word);
const char *imp_advice_on_declaration(const char *word);

#endif
