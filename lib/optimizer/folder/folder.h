/* The folder walks a function once, with a range for each integer variable and for the length of
 * each array. To learn what a loop does it first rehearses it: the same walk, changing nothing. */
#ifndef IMP_OPTIMIZER_FOLDER_FOLDER_H
#define IMP_OPTIMIZER_FOLDER_FOLDER_H

#include "base/diagnostics/reporter.h"
#include "base/ranges/environment.h"
#include "front/ast/ast.h"

/* No array can be longer, since its bytes could not be addressed. */
#define IMP_ANY_LENGTH ((imp_range){0, INT64_MAX / 8})

typedef struct imp_loop_values {
    imp_range assumed; /* covers all that the current nest of loops assigns to the variable */
    imp_range seen;    /* what the latest rehearsal assigned */
    uint32_t assignments;
} imp_loop_values;

typedef struct imp_folder {
    const imp_ast *ast;
    const imp_function *function;
    imp_reporter reporter;
    imp_environment known;
    bool rehearsing;
    bool nest_is_solved; /* so `assumed` holds */
    imp_loop_values *loop_values;
    bool is_guarded; /* this rehearsal writes the nodes' guarded facts */
    bool in_loop;
    uint64_t rehearsal_budget; /* both in nodes */
    uint64_t guard_budget;
} imp_folder;

typedef struct imp_folded {
    imp_range range;
    bool is_pure; /* it cannot fail and calls nothing, so it need not be evaluated */
} imp_folded;

/* The rest of the function then stays as it is, with all its checks. */
static inline bool imp_has_given_up(const imp_folder *f)
{
    return imp_environment_is_spent(&f->known);
}

/* Records what this walk has proved of a node. A plain rehearsal records nothing. */
static inline void imp_record_fact(const imp_folder *f, imp_node *node, imp_fact fact, bool holds)
{
    if (f->is_guarded)
        imp_set_fact_in(&node->guarded_facts, fact, holds);
    else if (!f->rehearsing)
        imp_set_fact(node, fact, holds);
}

/* expressions.c */

imp_folded imp_fold_expression(imp_folder *f, imp_node *node);

/* The same, leaving the nodes as they are. */
imp_folded imp_evaluate(imp_folder *f, imp_node *node);

/* The array and the index of an element; its bounds are checked apart, after any new value. */
imp_folded imp_fold_subscript(imp_folder *f, imp_node *element);

/* Narrows the variables of a folded condition, given how it came out. */
void imp_assume(imp_folder *f, imp_node *condition, bool holds);

/* rewrites.c */

void imp_replace_by_constant(imp_node *node, imp_node_kind kind, int64_t value);
void imp_replace_by_descendant(imp_node *node, const imp_node *descendant);

/* Turns each a - a / b * b into one operation. */
void imp_find_remainders(imp_node *root);

/* Whether `again` must give what `first` has just given, with no error and no effect. */
bool imp_repeats(const imp_node *first, const imp_node *again);

/* Applies the identities that keep every error. Its operands have been folded. */
void imp_simplify(imp_node *operation);

/* statements.c */

void imp_fold_statement(imp_folder *f, imp_node *node);
void imp_fold_assign(imp_folder *f, const imp_node *variable, imp_range range);
void imp_make_empty(imp_node *statement);

/* loops.c */

void imp_fold_loop(imp_folder *f, imp_node *loop);
void imp_rehearse_under_guard(imp_folder *f, imp_node *loop);

/* guards.c */

/* For a loop that has been folded, with the ranges from before it. */
void imp_find_guard(imp_folder *f, imp_node *loop);

#endif
