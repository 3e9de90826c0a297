/* A range for each variable, at one point of a walk through a function.
 *
 * A branch does not copy it. Each change is noted on a trail and can be undone, so a branch costs
 * what it changes, however many variables there are. */
#ifndef IMP_BASE_RANGES_ENVIRONMENT_H
#define IMP_BASE_RANGES_ENVIRONMENT_H

#include "base/ranges/range.h"
#include "base/support/vector.h"

typedef struct imp_binding {
    uint32_t variable;
    imp_range range;
} imp_binding;

typedef struct imp_environment {
    const imp_allocator *allocator;
    imp_range *ranges;
    struct imp_tally *tallies; /* scratch for merging, per variable; in the same block */
    IMP_VECTOR(imp_binding) trail;
    IMP_VECTOR(imp_binding) path_ends; /* what the paths of the open merges changed */
    uint64_t pass;
    uint64_t work_left;
    bool unreachable;
    bool out_of_memory; /* the ranges then mean nothing */
} imp_environment;

typedef struct imp_checkpoint {
    size_t trail_length;
    bool unreachable;
} imp_checkpoint;

/* Where several paths from one point meet again. Merges nest. */
typedef struct imp_merge {
    imp_checkpoint start;
    size_t first_end;
    uint32_t paths;
} imp_merge;

/* False if there is no memory; free it either way. */
bool imp_environment_start(imp_environment *environment, const imp_allocator *allocator,
                           size_t variable_count, uint32_t node_count, imp_range initial);
void imp_environment_free(imp_environment *environment);

/* Each level of a nest goes over what the levels inside it changed, so a deep nest around much code
 * could take a thousand times its size. The work has a budget instead. Once that is spent, a merge
 * forgets what its paths changed, and the walk must make do without. */
void imp_environment_charge(imp_environment *environment, uint64_t work);

static inline bool imp_environment_is_spent(const imp_environment *environment)
{
    return environment->work_left == 0;
}

/* For a walk that needs every answer to be true: once the budget is spent, nothing is known. */
static inline imp_range imp_environment_get(const imp_environment *environment, uint32_t variable)
{
    return imp_environment_is_spent(environment) ? IMP_ANY_INTEGER : environment->ranges[variable];
}

static inline bool imp_environment_is_dead(const imp_environment *environment)
{
    return environment->unreachable && !imp_environment_is_spent(environment);
}

void imp_environment_set(imp_environment *environment, uint32_t variable, imp_range range);

static inline imp_checkpoint imp_environment_save(const imp_environment *environment)
{
    return (imp_checkpoint){environment->trail.count, environment->unreachable};
}

void imp_environment_restore(imp_environment *environment, imp_checkpoint checkpoint);

imp_merge imp_merge_start(const imp_environment *environment);

/* Counts the present state as the end of one path, unless it is unreachable. */
void imp_merge_add_path(imp_environment *environment, imp_merge *merge);

/* Between the arms of an `if`. Each path repeats what the arms before it learnt, so a long chain
 * forgets that, and stays linear. */
void imp_merge_limit_history(imp_environment *environment, const imp_merge *merge);

/* Makes the state the hull of the paths' ends. */
void imp_merge_finish(imp_environment *environment, const imp_merge *merge);

#endif
