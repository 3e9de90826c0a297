/* The checker: names, types, returns and definite assignment. */
#ifndef IMP_CHECKER_H
#define IMP_CHECKER_H

#include <imp/ast.h>

IMP_BEGIN_DECLARATIONS

/* Every later stage needs an AST that has passed. An AST is checked once: that fixes its meaning
 * (overflow, the end of `for`, printing the state), whatever options the later stages get. */
IMP_API imp_status imp_check(imp_ast *ast, const imp_options *options,
                             imp_diagnostics *diagnostics);

IMP_END_DECLARATIONS

#endif
