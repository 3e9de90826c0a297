/* What of a program C can call, or supply, in an object. */
#ifndef IMP_LLVM_OBJECT_INTERFACE_H
#define IMP_LLVM_OBJECT_INTERFACE_H

#include "front/ast/ast.h"

/* Why C cannot call this function, or supply this extern; NULL if it can. It completes "since". */
const char *imp_obstacle_to_c(const imp_function *function);

/* Whether some export returns a text or an array that has an owner. */
bool imp_keeps_results(const imp_ast *ast);

/* Whether each export takes a state handle, which holds the `var`s and such a result. */
bool imp_has_state_handle(const imp_ast *ast);

#endif
