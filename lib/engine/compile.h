#ifndef IMP_ENGINE_COMPILE_H
#define IMP_ENGINE_COMPILE_H

#include <imp/program.h>

/* As imp_compile_ast, for an AST that the caller will only free. The program then keeps no more of
 * the tree than its engine needs. */
imp_status imp_compile_last_use(imp_ast *ast, const imp_options *options,
                                imp_diagnostics *diagnostics, imp_program **program);

#endif
