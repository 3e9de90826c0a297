#include "engine/tiers.h"

#include "base/support/clock.h"
#include "engine/native.h"
#include "llvm/backend/loading.h"

enum {
    /* What compiling costs, in the nodes that the interpreter gets through in that time. */
    FIXED_COST = 8 * 1000 * 1000,
    COST_PER_NODE = 40 * 1000,
    COST_OF_LOADING_LLVM = 40 * 1000 * 1000,

    LONGEST_COUNTDOWN = 4096,
};

/* Adds the functions that `root` calls, and that are not on the list yet. */
static size_t list_callees(const imp_ast *ast, const imp_node *root, bool *is_listed,
                           uint32_t *list, size_t count)
{
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        if (imp_calls_function(node) && !is_listed[imp_callee(ast, node)->index]) {
            is_listed[imp_callee(ast, node)->index] = true;
            list[count++] = imp_callee(ast, node)->index;
        }
    }
    return count;
}

/* A spot is compiled with all that it may call. */
static imp_status weigh_callees(const imp_ast *ast, const imp_node *root, uint64_t *weight)
{
    bool *is_listed = imp_allocate(&ast->allocator, ast->functions.count, sizeof *is_listed);
    uint32_t *list = imp_allocate(&ast->allocator, ast->functions.count, sizeof *list);
    const imp_status status = is_listed && list ? IMP_OK : IMP_NO_MEMORY;
    size_t listed = status == IMP_OK ? list_callees(ast, root, is_listed, list, 0) : 0;
    *weight = 0;
    for (size_t i = 0; i < listed; i++) {
        const imp_node *callee = ast->functions.items[list[i]].node;
        *weight += callee->weight;
        listed = list_callees(ast, callee, is_listed, list, listed);
    }
    imp_deallocate(&ast->allocator, is_listed);
    imp_deallocate(&ast->allocator, list);
    return status;
}

/* The count at which the spot is compiled. The main block is hot only if it is run again. */
static uint64_t threshold_of(const imp_program *program, const imp_hot_spot *spot, uint64_t callees)
{
    if (program->settings.tier_threshold > 0)
        return (uint64_t)program->settings.tier_threshold +
               (!spot->is_loop && !spot->function->name);
    const uint64_t weight = spot->weight;
    const uint64_t fixed = FIXED_COST + (imp_llvm_is_loaded() ? 0 : COST_OF_LOADING_LLVM);
    return (fixed + COST_PER_NODE * (weight + callees)) / weight;
}

/* Weighing the callees takes a walk, so it is left until the spot would be hot without them. */
static imp_status consider(imp_program *program, const imp_hot_spot *spot, imp_shared_heat *shared)
{
    if (atomic_load(&shared->was_tried))
        return IMP_OK;
    uint64_t callees;
    imp_status status = imp_program_unpack_tree(program)
                            ? weigh_callees(program->ast, imp_hot_spot_node(spot), &callees)
                            : IMP_NO_MEMORY;
    if (status == IMP_OK) {
        atomic_store(&shared->callees, callees);
        if (atomic_load(&shared->count) < threshold_of(program, spot, callees))
            return IMP_OK;
        const int64_t start = imp_clock_now();
        status = imp_compile_spot(program, spot, &shared->code);
        if (program->is_automatic)
            imp_discount_pause(imp_clock_now() - start);
    }
    status = program->is_automatic ? IMP_OK : status;
    atomic_store(&shared->was_tried, status != IMP_NO_MEMORY);
    return status;
}

/* No thread waits for another that compiles: it keeps its time limit, and the child of a fork
 * cannot hang. */
static imp_status warm_up(imp_program *program, uint32_t number, imp_heat *heat)
{
    const imp_hot_spot *spot = &program->bytecode.hot_spots.items[number];
    imp_shared_heat *shared = &program->heat[number];
    const uint64_t count = atomic_fetch_add(&shared->count, heat->full_count) + heat->full_count;
    const uint64_t threshold = threshold_of(program, spot, atomic_load(&shared->callees));
    imp_status status = IMP_OK;
    if (count >= threshold && !atomic_load(&shared->was_tried) &&
        !atomic_exchange(&program->is_compiling, true)) {
        status = consider(program, spot, shared);
        atomic_store(&program->is_compiling, false);
    }
    if (atomic_load(&shared->was_tried))
        heat->code = shared->code;
    const bool is_near = count < threshold && threshold - count < LONGEST_COUNTDOWN;
    heat->countdown = heat->full_count =
        is_near ? (uint32_t)(threshold - count) : LONGEST_COUNTDOWN;
    return status;
}

imp_status imp_attach_tiers(imp_program *program)
{
    program->warm_up = warm_up;
    program->heat = imp_allocate(&program->ast->allocator, program->bytecode.hot_spots.count,
                                 sizeof *program->heat);
    return program->heat ? IMP_OK : IMP_NO_MEMORY;
}
