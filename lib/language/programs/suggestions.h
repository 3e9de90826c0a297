/* What a program's author probably meant, for the scanner's messages and the parser's. */
#ifndef IMP_LANGUAGE_PROGRAMS_SUGGESTIONS_H
#define IMP_LANGUAGE_PROGRAMS_SUGGESTIONS_H

#include "base/diagnostics/reporter.h"
#include "language/core/language.h"

/* The keyword that a word is a misspelling of, or IMP_NO_TERMINAL. */
uint32_t imp_nearest_keyword(const imp_language *language, imp_text word);

/* The language's terminal for an operator or an assignment that only others spell so; or
 * IMP_NO_TERMINAL. */
uint32_t imp_own_spelling(const imp_language *language, imp_text text);

/* If the sign is an operator in other languages: lists this one's in the latest error. */
bool imp_hint_at_operators(imp_reporter *reporter, const imp_language *language, imp_text sign);

/* If the text opens a comment in other languages: adds this one's way to the latest error. */
bool imp_hint_at_comment(imp_reporter *reporter, const imp_language *language, const char *text);

#endif
