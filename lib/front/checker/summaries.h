/* What a function's callers must know of it, to keep their references from dangling. */
#ifndef IMP_FRONT_CHECKER_SUMMARIES_H
#define IMP_FRONT_CHECKER_SUMMARIES_H

#include "front/checker/checker.h"

/* The function may resize or replace `changed`. With a `held`, it does so while it refers to that,
 * so the two must not turn out to be the same. Each is rooted at a parameter, a `var` or an extern.
 */
typedef struct imp_hazard_rule {
    imp_access_path changed;
    imp_access_path held;
    const imp_node *changer; /* these two are where an error points */
    const imp_node *holder;
} imp_hazard_rule;

typedef struct imp_rule_budget {
    uint32_t count;
    uint32_t coarseness; /* it rises when the rules become too many */
} imp_rule_budget;

typedef struct imp_summary {
    IMP_VECTOR(imp_hazard_rule) rules;
    imp_rule_budget for_changes;
    imp_rule_budget for_externs; /* apart, so that calls of externs never get a program refused */
} imp_summary;

/* True if the summary did not cover the rule yet. A lack of memory goes to the checker. */
bool imp_add_rule(imp_checker *c, imp_summary *summary, imp_hazard_rule rule);

/* Of a place in the checker's function; IMP_NO_ROOT for any other value. */
imp_access_path imp_path_of(const imp_function *function, const imp_node *place);
void imp_add_step(imp_access_path *path, uint8_t step);
/* Puts a callee's path in its caller's terms. */
imp_access_path imp_substitute(const imp_function *caller, const imp_node *call,
                               const imp_access_path *path);
/* The argument that a callee's path is rooted at; NULL if it is rooted elsewhere. */
const imp_node *imp_argument_of(const imp_node *call, const imp_access_path *path);

#endif
