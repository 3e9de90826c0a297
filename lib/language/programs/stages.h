/* The three stages for a described language. */
#ifndef IMP_LANGUAGE_PROGRAMS_STAGES_H
#define IMP_LANGUAGE_PROGRAMS_STAGES_H

#include "base/diagnostics/reporter.h"
#include "front/ast/ast.h"
#include "front/parser/derivation.h"
#include "language/core/language.h"

/* A trial stops at the first mistake. */
imp_status imp_scan_language(const imp_source *source, const imp_language *language, bool is_trial,
                             imp_diagnostics *diagnostics, imp_tokens **tokens);
imp_status imp_parse_language(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                              imp_derivation **derivation);

/* Fills a new AST, and records any failure in it. */
void imp_build_language(const imp_derivation *derivation, imp_ast *ast);

/* The keyword that a word is a slip for, or IMP_NO_TERMINAL. */
uint32_t imp_nearest_keyword(const imp_language *language, imp_text word);

/* The language's terminal for an operator or an assignment that only others spell so; or
 * IMP_NO_TERMINAL. */
uint32_t imp_own_spelling(const imp_language *language, imp_text text);

/* If the sign is an operator in other languages: lists this one's in the latest error. */
bool imp_hint_at_operators(imp_reporter *reporter, const imp_language *language, imp_text sign);

/* If the text opens a comment in other languages: adds this one's way to the latest error. */
bool imp_hint_at_comment(imp_reporter *reporter, const imp_language *language, const char *text);

#endif
