#include "optimizer/plans/loop_plan.h"

#include "optimizer/loops/loops.h"
#include "optimizer/plans/growth.h"

#include <stdlib.h>
#include <string.h>

enum {
    HEAVIEST_BODY = 300, /* in nodes */
    FEWEST_ROUNDS = 32,
    HIGHEST_NEST = 4,

    /* Of an inner loop, in nodes once it is unrolled: as a rule, and if the round is then too long
     */
    HEAVIEST_UNROLLED = 1500,
    LIGHT_UNROLLED = 300,
};

static const char *obstacle_to_lowering(const imp_node *loop)
{
    if (imp_loop_height(loop) > HIGHEST_NEST ||
        (imp_loop_height(loop) > 1 && imp_obstacle_to_counting(loop)))
        return "it has a loop inside";
    if (loop->kind == IMP_NODE_FOR && imp_loop_body(loop)->weight > HEAVIEST_BODY)
        return "it is too long";
    return imp_obstacle_to_counting(loop);
}

/* Also in a function that it calls. */
static bool has_loop_inside(const imp_ast *ast, const imp_node *loop)
{
    const imp_node *body = imp_loop_body(loop);
    const imp_node *node = body;
    while (node &&
           imp_loop_height(imp_calls_function(node) ? imp_callee(ast, node)->node : node) == 0)
        node = imp_walk(node, body);
    return node != NULL;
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
    return !function->name && !imp_is_inner_loop(loop) && imp_loop_height(loop) == 1;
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
        plan->is_used[id] |= r->ops[id].bounds_loop;
        for (size_t i = 0; i < IMP_COUNT_OF(r->ops[id].operands) && plan->is_used[id]; i++)
            plan->is_used[r->ops[id].operands[i]] = true;
    }
    for (uint32_t i = 0; i < r->check_count; i++) /* it was worked out, and did not overflow */
        plan->is_used[r->checks[i].value] |= r->ops[r->checks[i].value].kind == IMP_OP_CONSTANT;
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
                         imp_round_style style)
{
    imp_round *r = &plan->round;
    imp_lower_round(r, setting->ast, setting->function, loop, style);
    plan->most_rounds = imp_most_iterations(setting->ast, loop);
    if (plan->most_rounds != UINT64_MAX && r->step != 0)
        plan->most_rounds =
            (plan->most_rounds + (uint64_t)abs(r->step) - 1) / (uint64_t)abs(r->step);
    if (plan->most_rounds == UINT64_MAX ? imp_has(loop, IMP_IS_BRIEF)
                                        : plan->most_rounds < FEWEST_ROUNDS)
        imp_note_obstacle(r, NULL, "it has few rounds");
    return !r->is_too_long && !r->obstacle && imp_plan_vectors(plan, setting, loop);
}

/* A nest first skips the edges that it would pay for in each iteration. Other edges are skipped
 * only where nothing else gives vectors, since it is a guess which side of one most rounds are on.
 */
static bool find_vectors(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *loop,
                         imp_round_style style)
{
    style.edges = style.keeps_loops ? IMP_SKIP_INNER_EDGES : IMP_SKIP_NO_EDGES;
    if (gets_vectors(plan, setting, loop, style))
        return true;
    const bool is_too_large =
        plan->round.is_too_long ||
        plan->round.op_count > imp_growth_limit(loop->weight, setting->growing_loops);
    if (style.keeps_loops && is_too_large && style.heaviest_unrolled > LIGHT_UNROLLED) {
        style.heaviest_unrolled = LIGHT_UNROLLED;
        return find_vectors(plan, setting, loop, style);
    }
    if (!plan->round.has_edge)
        return false;
    style.edges = IMP_SKIP_NO_EDGES;
    if (style.keeps_loops && gets_vectors(plan, setting, loop, style))
        return true;
    style.edges = IMP_SKIP_ALL_EDGES;
    return gets_vectors(plan, setting, loop, style);
}

static bool sums_reals(const imp_loop_plan *plan)
{
    bool does = false;
    for (uint32_t i = 0; i < plan->reduction_count; i++)
        does |= plan->reductions[i].kind == IMP_REDUCE_REAL_SUM;
    return does;
}

/* The iterations from which an innermost loop below `root`, or in a function that is called there,
 * does better in vectors of its own than in those of a loop around it. `plan` is scratch. */
static uint32_t length_for_own_vectors(imp_loop_plan *plan, imp_loop_setting setting,
                                       const imp_node *root)
{
    uint32_t least = UINT32_MAX;
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        uint32_t length = UINT32_MAX;
        const imp_function *callee =
            imp_calls_function(node) ? imp_callee(setting.ast, node) : NULL;
        if (callee && imp_is_small_function(callee) && imp_loop_height(callee->body) > 0) {
            imp_loop_setting inner = setting;
            inner.function = callee;
            length = length_for_own_vectors(plan, inner, callee->body);
        } else if (imp_is_loop(node) && !obstacle_to_lowering(node) &&
                   !has_loop_inside(setting.ast, node)) {
            imp_plan_loop(plan, &setting, node);
            if (plan->form == IMP_VECTOR_LOOP && !sums_reals(plan))
                length = 2 * plan->lanes > FEWEST_ROUNDS ? 2 * plan->lanes : FEWEST_ROUNDS;
        }
        least = length < least ? length : least;
    }
    return least;
}

void imp_plan_loop(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *loop)
{
    imp_round *r = &plan->round;
    const bool runs_once = imp_runs_once(setting->function, loop);
    const char *obstacle =
        runs_once && setting->runs_at_once ? "it runs only once" : obstacle_to_lowering(loop);
    if (obstacle) {
        imp_plan_nothing(plan, obstacle);
        return;
    }
    const bool is_nest = has_loop_inside(setting->ast, loop);
    const uint32_t most_iterations =
        is_nest ? length_for_own_vectors(plan, *setting, imp_loop_body(loop)) : UINT32_MAX;
    plan->most_iterations = most_iterations;
    imp_round_style style = {setting->is_metered, .keeps_loops = is_nest,
                             .heaviest_unrolled = HEAVIEST_UNROLLED};
    plan->form = find_vectors(plan, setting, loop, style) ? IMP_VECTOR_LOOP : IMP_PLAIN_LOOP;
    if (plan->form == IMP_VECTOR_LOOP)
        return;

    obstacle = r->is_too_long ? "it is too long" : r->obstacle;
    const imp_node *obstacle_node = r->is_too_long ? NULL : r->obstacle_node;
    style.keeps_loops = false;
    if (r->edges != IMP_SKIP_NO_EDGES || is_nest) /* pretests can run neither */
        imp_lower_round(r, setting->ast, setting->function, loop, style);
    if (r->is_too_long || r->lacks_loop)
        imp_plan_nothing(plan, obstacle);
    else if (!runs_once && plan_pretests(plan))
        plan->form = IMP_PRETESTED_LOOP;
    r->obstacle = obstacle;
    r->obstacle_node = obstacle_node;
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
    for (const imp_node *node = nest; node && setting->ast->is_typed;) {
        if (imp_is_loop(node))
            imp_plan_loop(plan, setting, node);
        const bool is_innermost =
            imp_is_loop(node) && (imp_loop_height(node) == 1 || plan->form != IMP_PLAIN_LOOP);
        if (is_innermost && guard_pays_in(plan, setting->ast, node))
            return true;
        node = is_innermost ? imp_walk_past(node, nest) : imp_walk(node, nest);
    }
    return !setting->ast->is_typed;
}
