/* The warnings and the facts that follow from known values. The checker knows literals and the
 * folder knows more; whichever comes to a node first warns of it. */
#ifndef IMP_FRONT_CHECKER_KNOWN_VALUES_H
#define IMP_FRONT_CHECKER_KNOWN_VALUES_H

#include "base/diagnostics/reporter.h"
#include "base/ranges/range.h"
#include "front/ast/node.h"

void imp_warn_of_certain_failure(imp_reporter *reporter, imp_node *operation, imp_range right,
                                 imp_range_result result);

void imp_note_direction(imp_node *loop, imp_range step);

/* Records the direction of a `for`, and warns if its step is 0. */
void imp_note_step(imp_reporter *reporter, imp_node *loop, imp_range step);

#endif
