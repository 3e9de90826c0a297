/* The nodes that the checker adds to the tree. When memory runs out each function gives NULL, which
 * the others take, and the AST remembers. */
#ifndef IMP_FRONT_CHECKER_SYNTHESIS_H
#define IMP_FRONT_CHECKER_SYNTHESIS_H

#include "front/checker/checker.h"

imp_node *imp_new_node(imp_checker *c, imp_node_kind kind, const imp_datatype *type, imp_span span);
imp_node *imp_new_number(imp_checker *c, int64_t value, imp_span span);
/* With no arguments yet. */
imp_node *imp_new_call(imp_checker *c, imp_builtin builtin, const imp_datatype *type,
                       imp_span span);
imp_node *imp_new_zero(imp_checker *c, const imp_datatype *type, imp_span span);
/* A further use of a variable or a `var`. */
imp_node *imp_new_use(imp_checker *c, const imp_node *variable, imp_span span);

/* Makes it the last child, and gives the parent. */
imp_node *imp_adopt(imp_node *parent, imp_node *child);

/* Turns a node into a call of a built-in function, with the children that it has. */
void imp_make_call(imp_checker *c, imp_node *node, imp_builtin builtin);

#endif
