/* The whole front end in one call: checking without running. It needs no LLVM. */
#ifndef IMP_FRONTEND_H
#define IMP_FRONTEND_H

#include <imp/ast.h>

IMP_BEGIN_DECLARATIONS

/* Scans, parses, builds the AST, checks it and, unless the options say not to, folds it. The
 * diagnostics are the same with and without folding. `ast` may be NULL. */
IMP_API imp_status imp_analyze(const imp_source *source, const imp_options *options,
                               imp_diagnostics *diagnostics, imp_ast **ast);

IMP_END_DECLARATIONS

#endif
