#ifndef IMP_OPTIMIZER_REMAINDERS_H
#define IMP_OPTIMIZER_REMAINDERS_H

#include "front/ast/node.h"

/* Turns each a - a / b * b into one operation. */
void imp_find_remainders(imp_node *root);

#endif
