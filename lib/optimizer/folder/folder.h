/* The constant folder: constant propagation, widened to ranges.
 *
 * It walks a function once, in the order of execution, with a range for each int and bool, and for
 * the length of each text and of each array that is never resized. A real's range is that of its
 * bits, so it is a constant or is not known. Nor is a `var`, which any call may change.
 *
 * An expression with one possible value becomes that constant, a
 * branch that cannot be taken is dropped, and a check that cannot fail is marked as needless.
 *
 * It assumes only that the run has not failed so far. That is enough because whatever may fail or
 * call a function is kept, in its place, so the first error of a run stays the first. */
#ifndef IMP_OPTIMIZER_FOLDER_FOLDER_H
#define IMP_OPTIMIZER_FOLDER_FOLDER_H

#include "base/diagnostics/reporter.h"
#include "base/ranges/environment.h"
#include "front/ast/ast.h"

/* What a walk does besides computing ranges. */
typedef enum imp_walk_mode {
    IMP_EVALUATE, /* nothing */
    IMP_ANNOTATE, /* records facts in the nodes */
    IMP_REWRITE,  /* also changes the tree, and warns */
} imp_walk_mode;

typedef struct imp_assignments {
    imp_range invariant; /* covers all that the current nest of loops assigns to the variable */
    imp_range seen;      /* covers all that the walk has assigned to it */
    uint32_t count;
    bool has_element_range; /* see elements.c */
} imp_assignments;

typedef struct imp_folder {
    const imp_ast *ast;
    const imp_function *function;
    imp_reporter reporter;
    imp_walk_mode mode;
    imp_environment known;
    imp_assignments *assignments; /* by variable, and then for the elements of each */
    bool has_invariants;          /* without them, what a loop assigns may be anything */

    bool looks_deeper;  /* at the ranges of elements and of results */
    imp_range *results; /* by function: any integer until it has been folded. May be NULL */
    imp_range returned; /* covers all that the walk has seen this function return */

    /* May study the loop, and calls imp_fold_loop. */
    void (*visit_loop)(struct imp_folder *f, imp_node *loop);
} imp_folder;

typedef struct imp_folded {
    imp_range range;
    bool is_pure; /* it cannot fail and calls nothing, so it need not be evaluated */
} imp_folded;

static inline bool imp_rewrites(const imp_folder *f)
{
    return f->mode == IMP_REWRITE;
}

static inline void imp_record_fact(const imp_folder *f, imp_node *node, imp_fact fact, bool holds)
{
    if (f->mode != IMP_EVALUATE)
        imp_set_fact(node, fact, holds);
}

/* expressions.c */

imp_folded imp_fold_expression(imp_folder *f, imp_node *node);

/* The same, leaving the nodes as they are. */
imp_folded imp_evaluate(imp_folder *f, imp_node *node);

/* The parts of an INDEX or a FIELD, whose bounds are checked later, after any new value. The range
 * is that of an index that passes. */
imp_folded imp_fold_selection(imp_folder *f, imp_node *selection);

/* Narrows the variables of a folded condition, given how it came out. */
void imp_assume(imp_folder *f, imp_node *condition, bool holds);

/* statements.c */

void imp_fold_statement(imp_folder *f, imp_node *node);
void imp_fold_assign(imp_folder *f, const imp_node *variable, imp_range range);

/* What an assignment does to a variable, or to the elements of one. */
void imp_set_range(imp_folder *f, uint32_t variable, imp_range range);

/* elements.c */

#define IMP_NO_ELEMENTS UINT32_MAX

bool imp_has_own_int_array(const imp_function *function);
/* From then on, the folder needs room for twice as many variables. */
void imp_follow_elements(imp_folder *f);
/* The variable that stands for the elements, given an array or one of them; or IMP_NO_ELEMENTS. */
uint32_t imp_elements_of(const imp_folder *f, const imp_node *place);
/* Of an INDEX or a FIELD, given the range of an index that passes. */
imp_range imp_range_of_element(const imp_folder *f, const imp_node *selection, imp_range index);
/* For any assignment or `read`, once its value has been folded. */
void imp_fold_elements(imp_folder *f, const imp_node *target, imp_range value);

/* loops.c */

/* For a `for` whose counter never repeats a value, returns the counter's range; else any integer.
 */
imp_range imp_fold_loop(imp_folder *f, imp_node *loop);

typedef void imp_variable_action(imp_folder *f, uint32_t variable);
void imp_for_each_assignment(imp_folder *f, const imp_node *root, imp_variable_action *act);

#endif
