/* Composite values at compile time. They lie in the AST's memory as they would in a run's, but they
 * never change and have no owners, so they share their parts freely. Each function gives a constant
 * with no type after an error. */
#ifndef IMP_FRONT_CHECKER_CONSTANT_DATA_H
#define IMP_FRONT_CHECKER_CONSTANT_DATA_H

#include "front/checker/checker.h"

/* A short program could otherwise go over a long text, or fill a long array, a million times. */
bool imp_may_go_over(imp_checker *c, const imp_node *node, int64_t bytes);

/* A list, a record, a zero value or array(n). */
imp_constant imp_build_constant(imp_checker *c, imp_node *node);
/* The part at this offset, which is known to exist. */
imp_constant imp_load_constant(imp_checker *c, const imp_node *selection, const imp_constant *whole,
                               int64_t offset);
/* `type` is that of the place, which may be narrow. */
void imp_store_constant(const imp_datatype *type, void *address, const imp_constant *value);

/* Calls the very function that a run would, on a machine that has nothing else to do. */
imp_constant imp_call_on_constants(imp_checker *c, const imp_node *node, imp_builtin builtin,
                                   const imp_constant *arguments);

#endif
