/* What to write in place of a value that has the wrong type. */
#ifndef IMP_FRONT_CHECKER_CURES_H
#define IMP_FRONT_CHECKER_CURES_H
#include "front/ast/ast.h"

bool imp_is_condition(const imp_node *node);

/* The array or the map that takes this value as an index, a key or an element; or else NULL. */
const imp_node *imp_container_for(const imp_node *value);
/* For such a value: whether it is taken as an index or a key. */
bool imp_is_key_for(const imp_node *value, const imp_node *container);

/* NULL if there is none. `wanted` is IMP_NO_TYPE for either kind of number. */
const char *imp_cure_for(const imp_ast *ast, const imp_node *node, const imp_datatype *found,
                         const imp_datatype *wanted);

#endif
