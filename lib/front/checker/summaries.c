/* A recursive function has paths without end, and a large program very many. So paths are cut
 * short, and shorter as a summary grows: this is k-limiting. A cut path stands for more places, so
 * the check may refuse more, but never less. */
#include "front/checker/summaries.h"

#include <string.h>

enum {
    MOST_RULES = 256
};

/* By coarseness. At the last, all `var`s count as one, and so do all calls of externs. */
static const uint8_t longest_paths[] = {8, 4, 2, 1, 0, 0};

void imp_add_step(imp_access_path *path, uint8_t step)
{
    if (path->depth == IMP_MOST_STEPS)
        path->is_cut = true;
    if (!path->is_cut)
        path->steps[path->depth++] = step;
}

imp_access_path imp_path_of(const imp_function *function, const imp_node *place)
{
    /* The steps come last first, and only the first ones are kept. */
    uint8_t ring[IMP_MOST_STEPS];
    size_t count = 0;
    while (imp_is_selection(place) || imp_owner_of(function, place) != place) {
        if (imp_is_selection(place))
            ring[count++ % IMP_MOST_STEPS] =
                place->kind == IMP_NODE_FIELD ? (uint8_t)(place->field + 1) : IMP_INDEX_STEP;
        place = imp_is_selection(place) ? place->first : imp_variable_of(function, place)->source;
    }
    if (!imp_is_variable(place))
        return (imp_access_path){0};
    imp_access_path path = {.root = place->variable,
                            .root_kind = place->kind == IMP_NODE_VAR_USE ? IMP_GLOBAL_ROOT
                                                                         : IMP_VARIABLE_ROOT};
    while (count > 0 && !path.is_cut)
        imp_add_step(&path, ring[--count % IMP_MOST_STEPS]);
    return path;
}

const imp_node *imp_argument_of(const imp_node *call, const imp_access_path *path)
{
    const imp_node *argument = path->root_kind == IMP_VARIABLE_ROOT ? call->first : NULL;
    for (uint32_t i = 0; argument && i < path->root; i++)
        argument = argument->next;
    return argument;
}

imp_access_path imp_substitute(const imp_function *caller, const imp_node *call,
                               const imp_access_path *path)
{
    const imp_node *argument = imp_argument_of(call, path);
    if (!argument)
        return *path;
    imp_access_path whole = imp_path_of(caller, argument);
    for (uint8_t i = 0; i < path->depth; i++)
        imp_add_step(&whole, path->steps[i]);
    whole.is_cut |= path->is_cut;
    whole.only_grows = path->only_grows;
    return whole;
}

static void coarsen(imp_access_path *path, uint32_t coarseness)
{
    const uint8_t longest = longest_paths[coarseness];
    if (path->depth > longest) {
        memset(path->steps + longest, 0, (size_t)(path->depth - longest));
        path->depth = longest;
        path->is_cut = true;
    }
    if (coarseness == IMP_COUNT_OF(longest_paths) - 1 && path->root_kind > IMP_VARIABLE_ROOT)
        *path = (imp_access_path){.root = IMP_ANY_ROOT, .root_kind = path->root_kind};
}

static imp_rule_budget *budget_for(imp_summary *summary, const imp_hazard_rule *rule)
{
    return rule->changed.root_kind == IMP_EXTERN_ROOT ? &summary->for_externs
                                                      : &summary->for_changes;
}

/* The rules must have room for one more. */
static bool add_if_new(imp_summary *summary, imp_hazard_rule rule)
{
    imp_rule_budget *budget = budget_for(summary, &rule);
    coarsen(&rule.changed, budget->coarseness);
    coarsen(&rule.held, budget->coarseness);
    for (size_t i = 0; i < summary->rules.count; i++) {
        const imp_hazard_rule *known = &summary->rules.items[i];
        if (memcmp(&known->changed, &rule.changed, sizeof rule.changed) == 0 &&
            memcmp(&known->held, &rule.held, sizeof rule.held) == 0)
            return false;
    }
    summary->rules.items[summary->rules.count++] = rule;
    budget->count++;
    return true;
}

bool imp_add_rule(imp_checker *c, imp_summary *summary, imp_hazard_rule rule)
{
    c->reporter.out_of_memory |= !IMP_VECTOR_RESERVE(&c->ast->allocator, &summary->rules, 1);
    if (c->reporter.out_of_memory || !add_if_new(summary, rule))
        return false;
    imp_rule_budget *budget = budget_for(summary, &rule);
    while (budget->count > MOST_RULES && budget->coarseness + 1 < IMP_COUNT_OF(longest_paths)) {
        const size_t count = summary->rules.count;
        budget->coarseness++;
        summary->rules.count = summary->for_changes.count = summary->for_externs.count = 0;
        for (size_t i = 0; i < count; i++)
            add_if_new(summary, summary->rules.items[i]);
    }
    return true;
}
