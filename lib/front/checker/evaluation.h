/* What an operation gives, at compile time. This is the one evaluator: it works on ranges, and a
 * constant is a range of one value. The checker applies it to literals and to each `const`, and the
 * folder to all that it knows.
 *
 * A real's range is that of its bits, so it is a constant or is not known. A view's is that of its
 * length. */
#ifndef IMP_FRONT_CHECKER_EVALUATION_H
#define IMP_FRONT_CHECKER_EVALUATION_H

#include "base/diagnostics/reporter.h"
#include "base/ranges/range.h"
#include "front/ast/node.h"

typedef struct imp_evaluation {
    imp_range range;  /* of the result, where there is one */
    uint32_t facts;   /* those of IMP_RANGE_FACTS that hold for the node */
    bool may_fail;    /* or do something else than give its value */
    imp_code failure; /* that is certain; IMP_CODE_NONE if there is none */
} imp_evaluation;

/* For a UNARY, a BINARY or a CALL that has its type. With one operand, both ranges are its. */
imp_evaluation imp_apply(const imp_node *node, imp_range first, imp_range last);

/* Such as "division by zero". */
const char *imp_describe_failure(imp_code failure);

/* For code that may never run. Whoever comes to the node first warns of it. */
void imp_warn_of_failure(imp_reporter *reporter, imp_node *node, imp_code failure);

/* The facts that say which way a `for` counts. */
void imp_note_direction(imp_node *loop, imp_range step);

/* The same, with a warning if the step is 0. */
void imp_note_step(imp_reporter *reporter, imp_node *loop, imp_range step);

#endif
