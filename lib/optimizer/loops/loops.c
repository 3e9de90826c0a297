/* Chooses which analyses a loop gets. They have budgets, which keep compile time linear: a loop
 * that is passed over keeps its checks, and so is slower but no less right. */
#include "optimizer/loops/loops.h"

enum {
    /* Enough for every loop of a hand-written program, and a millisecond or two of a huge one. */
    INVARIANT_BUDGET = 100000,
    GUARD_BUDGET = 1000, /* since LLVM compiles these nodes twice */
    NODES_PER_STATEMENT = 4,
};

static uint64_t cost_of_a_walk(const imp_node *loop)
{
    return (uint64_t)loop->weight * imp_loop_height(loop);
}

static bool can_afford_invariants(const imp_loop_optimizer *o, const imp_node *loop)
{
    return cost_of_a_walk(loop) * IMP_MOST_INVARIANT_WALKS <= o->invariant_budget;
}

static void find_invariants(imp_loop_optimizer *o, imp_node *loop)
{
    o->invariant_budget -= imp_find_invariants(&o->folder, loop) * cost_of_a_walk(loop);
}

/* The inner loops of a nest that is too large may still get invariants of their own. */
static void fold_nest(imp_loop_optimizer *o, imp_node *loop)
{
    imp_folder *f = &o->folder;
    const bool had_invariants = f->has_invariants;
    if (!had_invariants && imp_rewrites(f) && can_afford_invariants(o, loop))
        find_invariants(o, loop);
    if (!f->has_invariants) /* each level goes over all the statements inside it */
        imp_environment_charge(&f->known, loop->weight / NODES_PER_STATEMENT);
    if (!imp_environment_is_spent(&f->known))
        imp_fold_and_count_loop(f, loop);
    f->has_invariants = had_invariants;
}

static void try_guard(imp_loop_optimizer *o, imp_node *loop)
{
    imp_folder *f = &o->folder;
    if (!imp_assume_guard(f, loop))
        return;
    find_invariants(o, loop);
    if (imp_prove_under_guard(f, loop))
        o->guard_budget -= loop->weight;
    f->has_invariants = false;
}

/* A guard is tried with the ranges from before the loop. Those from after it are set aside
 * meanwhile, as the only path of a merge. */
IMP_NOINLINE static void fold_outermost(imp_loop_optimizer *o, imp_node *loop)
{
    imp_environment *known = &o->folder.known;
    imp_merge after = imp_merge_start(known);
    o->in_loop = true;
    fold_nest(o, loop);
    if (imp_is_loop(loop) && loop->weight <= o->guard_budget && can_afford_invariants(o, loop)) {
        imp_merge_add_path(known, &after);
        imp_environment_restore(known, after.start);
        try_guard(o, loop);
        imp_merge_finish(known, &after);
    }
    o->in_loop = false;
}

static void visit_loop(imp_folder *f, imp_node *loop)
{
    imp_loop_optimizer *o = (imp_loop_optimizer *)f;
    if (o->in_loop)
        fold_nest(o, loop);
    else
        fold_outermost(o, loop);
}

imp_loop_optimizer imp_loop_optimizer_for(const imp_ast *ast, imp_diagnostics *diagnostics)
{
    return (imp_loop_optimizer){
        .folder = {.ast = ast,
                   .reporter = imp_reporter_for_map(diagnostics, &ast->sources),
                   .mode = IMP_REWRITE,
                   .visit_loop = visit_loop},
        .invariant_budget = INVARIANT_BUDGET,
        .guard_budget = GUARD_BUDGET};
}
