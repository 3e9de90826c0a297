#include "base/ranges/environment.h"

enum {
    LONGEST_HISTORY = 32,
    WORK_PER_NODE = 200,
    WORK_PER_CHANGE = 4,
};

typedef struct imp_tally {
    uint64_t pass; /* the rest is stale unless this is the current one */
    uint32_t paths;
    imp_range hull;
} imp_tally;

bool imp_environment_start(imp_environment *environment, const imp_allocator *allocator,
                           size_t variable_count, uint32_t node_count, imp_range initial)
{
    *environment = (imp_environment){
        .allocator = allocator,
        .work_left = (uint64_t)node_count * WORK_PER_NODE,
        .ranges = imp_allocate(allocator, variable_count, sizeof(imp_range) + sizeof(imp_tally)),
    };
    environment->out_of_memory = !environment->ranges;
    if (environment->out_of_memory)
        return false;
    environment->tallies = (imp_tally *)(environment->ranges + variable_count);
    for (size_t i = 0; i < variable_count; i++)
        environment->ranges[i] = initial;
    return true;
}

void imp_environment_free(imp_environment *environment)
{
    imp_deallocate(environment->allocator, environment->ranges);
    IMP_VECTOR_FREE(environment->allocator, &environment->trail);
    IMP_VECTOR_FREE(environment->allocator, &environment->path_ends);
}

void imp_environment_charge(imp_environment *environment, uint64_t work)
{
    environment->work_left -= work < environment->work_left ? work : environment->work_left;
}

void imp_environment_set(imp_environment *environment, uint32_t variable, imp_range range)
{
    const imp_binding old = {variable, environment->ranges[variable]};
    if (old.range.low == range.low && old.range.high == range.high)
        return;
    if (!IMP_VECTOR_PUSH(environment->allocator, &environment->trail, old))
        environment->out_of_memory = true;
    environment->ranges[variable] = range;
}

void imp_environment_restore(imp_environment *environment, imp_checkpoint checkpoint)
{
    while (environment->trail.count > checkpoint.trail_length) {
        const imp_binding old = environment->trail.items[--environment->trail.count];
        environment->ranges[old.variable] = old.range;
    }
    environment->unreachable = checkpoint.unreachable;
}

imp_merge imp_merge_start(const imp_environment *environment)
{
    return (imp_merge){imp_environment_save(environment), environment->path_ends.count, 0};
}

/* True the first time that it is asked of a variable in this pass. */
static bool visit(imp_environment *environment, uint32_t variable)
{
    imp_tally *tally = &environment->tallies[variable];
    if (tally->pass == environment->pass)
        return false;
    *tally = (imp_tally){environment->pass, 0, IMP_NO_VALUE};
    return true;
}

void imp_merge_add_path(imp_environment *environment, imp_merge *merge)
{
    if (environment->unreachable)
        return;
    merge->paths++;
    imp_environment_charge(environment, WORK_PER_CHANGE *
                                            (environment->trail.count - merge->start.trail_length));
    if (imp_environment_is_spent(environment))
        return;
    environment->pass++;
    for (size_t i = merge->start.trail_length; i < environment->trail.count; i++) {
        const uint32_t variable = environment->trail.items[i].variable;
        const imp_binding end = {variable, environment->ranges[variable]};
        if (visit(environment, variable) &&
            !IMP_VECTOR_PUSH(environment->allocator, &environment->path_ends, end))
            environment->out_of_memory = true;
    }
}

void imp_merge_limit_history(imp_environment *environment, const imp_merge *merge)
{
    if (environment->trail.count - merge->start.trail_length > LONGEST_HISTORY)
        imp_environment_restore(
            environment, (imp_checkpoint){merge->start.trail_length, environment->unreachable});
}

void imp_merge_finish(imp_environment *environment, const imp_merge *merge)
{
    imp_environment_restore(environment, merge->start);
    environment->unreachable = merge->paths == 0;

    const imp_binding *ends = environment->path_ends.items;
    environment->pass++;
    for (size_t i = merge->first_end; i < environment->path_ends.count; i++) {
        visit(environment, ends[i].variable);
        imp_tally *tally = &environment->tallies[ends[i].variable];
        tally->paths++;
        tally->hull = imp_range_hull(tally->hull, ends[i].range);
    }
    for (size_t i = merge->first_end; i < environment->path_ends.count; i++) {
        const uint32_t variable = ends[i].variable;
        const imp_tally *tally = &environment->tallies[variable];
        const bool some_path_keeps_it = tally->paths < merge->paths;
        imp_environment_set(environment, variable,
                            some_path_keeps_it
                                ? imp_range_hull(tally->hull, environment->ranges[variable])
                                : tally->hull);
    }
    environment->path_ends.count = merge->first_end;
}
