#include "front/ast/access_paths.h"

#include <string.h>

static bool may_be_same(uint32_t a, uint32_t b)
{
    return a == b || a == IMP_ANY_ROOT || b == IMP_ANY_ROOT;
}

bool imp_path_invalidates(const imp_access_path *changed, const imp_access_path *held)
{
    if (changed->root_kind != held->root_kind || !may_be_same(changed->root, held->root))
        return false;
    if (changed->root == IMP_ANY_ROOT || held->root == IMP_ANY_ROOT)
        return true;
    if (changed->only_grows && !changed->is_cut && changed->depth < held->depth + held->is_cut)
        return false;
    const size_t common = changed->depth < held->depth ? changed->depth : held->depth;
    return memcmp(changed->steps, held->steps, common) == 0 &&
           (held->is_cut || changed->depth + changed->is_cut <= held->depth);
}

const imp_access_path *imp_exposed_to_change(const imp_nesting_rules *rules, uint32_t call,
                                             const imp_access_path *changed)
{
    for (size_t i = 0; rules && i < rules->exposures.count; i++) {
        const imp_exposure *exposure = &rules->exposures.items[i];
        if (may_be_same(exposure->call, call) && imp_path_invalidates(changed, &exposure->held))
            return &exposure->held;
    }
    return NULL;
}

const imp_access_path *imp_exposed_to_function(const imp_nesting_rules *rules, uint32_t call,
                                               const imp_function *function)
{
    const imp_access_path *held = NULL;
    for (size_t i = 0; rules && function->disturbs && i < rules->changes.count && !held; i++) {
        if (rules->changes.items[i].function == function->index)
            held = imp_exposed_to_change(rules, call, &rules->changes.items[i].changed);
    }
    return held;
}
