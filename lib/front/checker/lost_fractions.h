/* Finds the divisions of ints that were probably meant to be of reals. */
#ifndef IMP_FRONT_CHECKER_LOST_FRACTIONS_H
#define IMP_FRONT_CHECKER_LOST_FRACTIONS_H

#include "base/diagnostics/reporter.h"
#include "front/ast/node.h"

/* For a checked int that is about to become a real: warns of each quotient that it is computed
 * from. */
void imp_warn_of_lost_fractions(imp_reporter *reporter, const imp_node *value);

#endif
