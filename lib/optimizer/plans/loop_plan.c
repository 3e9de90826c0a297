#include "optimizer/plans/loop_plan.h"

#include "optimizer/folder/rewrites.h"
#include "optimizer/loops/loops.h"

#include <string.h>

enum {
    HEAVIEST_BODY = 300, /* in nodes */
    FEWEST_ROUNDS = 32,
};

static bool assigns_counter(const imp_node *loop)
{
    for (const imp_node *node = imp_walk(loop, loop); node; node = imp_walk(node, loop)) {
        const imp_node *target = imp_assigned_variable(node);
        if (target && target->variable == loop->first->variable)
            return true;
    }
    return false;
}

/* Takes the constant terms off a bound. NULL if that leaves nothing. */
static const imp_node *base_of(const imp_node *bound, uint64_t *offset)
{
    if (bound->kind == IMP_NODE_NUMBER) {
        *offset += (uint64_t)bound->value;
        return NULL;
    }
    const bool adds = bound->operation == IMP_OPERATOR_ADD;
    if ((!adds && bound->operation != IMP_OPERATOR_SUBTRACT) ||
        imp_second(bound)->kind != IMP_NODE_NUMBER)
        return bound;
    const uint64_t term = (uint64_t)imp_second(bound)->value;
    *offset += adds ? term : -term;
    return base_of(bound->first, offset);
}

static uint64_t most_rounds_of(const imp_ast *ast, const imp_node *loop)
{
    const imp_for_parts parts = imp_for_parts_of(loop);
    uint64_t offsets[2] = {0};
    const imp_node *first = base_of(parts.first, &offsets[0]);
    const imp_node *last = base_of(parts.last, &offsets[1]);
    if (first && last ? !imp_repeats(first, last) : first != last)
        return UINT64_MAX;
    const uint64_t distance = offsets[1] - offsets[0];
    return ((int64_t)distance < 0 ? -distance : distance) + !ast->excludes_last;
}

static const char *obstacle_to_lowering(const imp_node *loop)
{
    if (imp_loop_height(loop) > 1)
        return "it has a loop inside";
    if (loop->kind != IMP_NODE_FOR)
        return "it does not count its rounds, as a 'for' does";
    if (imp_loop_body(loop)->weight > HEAVIEST_BODY)
        return "it is too long";
    return !imp_assigned_variable(loop) || assigns_counter(loop)
               ? "its counter is a 'var', or is assigned in it"
               : NULL;
}

const char *imp_obstacle_to_pretest(const imp_round *round, const imp_check_site *check)
{
    const imp_op *index = &round->ops[check->value];
    if (index->reads_memory)
        return "the index comes from an element";
    if (index->motion == IMP_VARYING || !imp_is_steady(&round->ops[check->view]))
        return index->motion == IMP_VARYING ? "the index does not move evenly with the counter"
                                            : "the array may be another in each round";
    return round->ops[check->path].tests_counter ? "only some values of the counter lead to it"
                                                 : NULL;
}

bool imp_runs_once(const imp_function *function, const imp_node *loop)
{
    return !function->name && !imp_is_inner_loop(loop);
}

static bool plan_pretests(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    bool saves_checks = false;
    memset(plan->is_used, 0, sizeof plan->is_used);
    for (uint32_t i = 0; i < r->check_count; i++) {
        const imp_check_site *check = &r->checks[i];
        if (check->node->kind == IMP_NODE_INDEX && imp_has(check->node, IMP_MAY_BE_OUT_OF_BOUNDS) &&
            !imp_obstacle_to_pretest(r, check)) {
            plan->is_used[check->value] = plan->is_used[check->view] = true;
            saves_checks |= r->ops[check->value].motion == IMP_LINEAR;
        }
    }
    for (uint32_t id = r->op_count; id-- > 0;) {
        for (size_t i = 0; i < IMP_COUNT_OF(r->ops[id].operands) && plan->is_used[id]; i++)
            plan->is_used[r->ops[id].operands[i]] = true;
    }
    return saves_checks;
}

void imp_plan_nothing(imp_loop_plan *plan, const char *obstacle)
{
    plan->form = IMP_PLAIN_LOOP;
    plan->round.obstacle = obstacle;
    plan->round.obstacle_node = NULL;
    plan->round.check_count = 0;
}

static bool gets_vectors(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *loop,
                         bool skips_clamps)
{
    imp_round *r = &plan->round;
    imp_lower_round(r, setting->ast, setting->function, loop,
                    (imp_round_style){setting->is_metered, skips_clamps});
    plan->most_rounds = most_rounds_of(setting->ast, loop);
    if (plan->most_rounds == UINT64_MAX ? imp_has(loop, IMP_IS_BRIEF)
                                        : plan->most_rounds < FEWEST_ROUNDS)
        imp_note_obstacle(r, NULL, "it has few rounds");
    return !r->is_too_long && !r->obstacle && imp_plan_vectors(plan, setting, loop);
}

/* Clamps are skipped only where nothing else gives vectors. */
static bool find_vectors(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *loop)
{
    if (gets_vectors(plan, setting, loop, false))
        return true;
    if (!plan->round.has_clamp)
        return false;
    if (gets_vectors(plan, setting, loop, true))
        return true;
    const char *obstacle = plan->round.obstacle;
    const imp_node *obstacle_node = plan->round.obstacle_node;
    gets_vectors(plan, setting, loop, false); /* pretests need the clamps back */
    if (obstacle) {
        plan->round.obstacle = obstacle;
        plan->round.obstacle_node = obstacle_node;
    }
    return false;
}

void imp_plan_loop(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *loop)
{
    imp_round *r = &plan->round;
    plan->form = IMP_PLAIN_LOOP;
    const char *obstacle = obstacle_to_lowering(loop);
    if (setting->runs_at_once && imp_runs_once(setting->function, loop))
        obstacle = "it runs only once";
    if (!obstacle && find_vectors(plan, setting, loop))
        plan->form = IMP_VECTOR_LOOP;
    else if (obstacle || r->is_too_long)
        imp_plan_nothing(plan, obstacle ? obstacle : "it is too long");
    else if (!imp_runs_once(setting->function, loop) && plan_pretests(plan))
        plan->form = IMP_PRETESTED_LOOP;
}

bool imp_plan_covers(const imp_loop_plan *plan, const imp_node *node)
{
    if (plan->form != IMP_PRETESTED_LOOP)
        return plan->form == IMP_VECTOR_LOOP;
    bool is_listed = false;
    for (uint32_t i = 0; i < plan->round.check_count; i++) {
        const imp_check_site *check = &plan->round.checks[i];
        if (check->node != node)
            continue;
        is_listed = true;
        if (!plan->is_used[check->value] ||
            (node->kind == IMP_NODE_INDEX && (imp_obstacle_to_pretest(&plan->round, check) ||
                                              !imp_has(node, IMP_MAY_BE_OUT_OF_BOUNDS))))
            return false;
    }
    return is_listed;
}

/* Beside a call of a function with a loop, a check is nothing. */
static bool guard_pays_in(const imp_loop_plan *plan, const imp_ast *ast, const imp_node *loop)
{
    const imp_node *root = imp_repeated_part(loop);
    bool saves_work = false;
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        if (imp_calls_function(node) && imp_loop_height(imp_callee(ast, node)->node) > 0)
            return false;
        saves_work |= imp_guard_saves_work_at(node) && !imp_plan_covers(plan, node);
    }
    return saves_work;
}

bool imp_guard_pays(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *nest)
{
    for (const imp_node *node = nest; node && setting->ast->is_typed; node = imp_walk(node, nest)) {
        if (!imp_is_loop(node) || imp_loop_height(node) > 1)
            continue;
        imp_plan_loop(plan, setting, node);
        if (guard_pays_in(plan, setting->ast, node))
            return true;
    }
    return !setting->ast->is_typed;
}
