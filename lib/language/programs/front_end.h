/* The scanner, the parser and the AST builder of a described language. */
#ifndef IMP_LANGUAGE_PROGRAMS_FRONT_END_H
#define IMP_LANGUAGE_PROGRAMS_FRONT_END_H

#include "base/diagnostics/reporter.h"
#include "front/ast/ast.h"
#include "front/parser/derivation.h"
#include "language/core/language.h"

/* With `is_trial`, only the verdict is wanted, so the scan stops at the first error. */
imp_status imp_scan_language(const imp_source *source, const imp_language *language, bool is_trial,
                             imp_diagnostics *diagnostics, imp_tokens **tokens);
imp_status imp_parse_language(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                              imp_derivation **derivation);

/* Fills a new AST, and records any failure in it. */
void imp_build_language(const imp_derivation *derivation, imp_ast *ast);

#endif
