#include "engine/tiers.h"

#include "base/support/clock.h"
#include "engine/native.h"
#include "engine/schedule.h"
#include "llvm/backend/loading.h"

enum {
    /* What compiling costs, in the nodes that the interpreter gets through in that time. */
    FIXED_COST = 8 * 1000 * 1000,
    COST_PER_NODE = 40 * 1000,
    COST_OF_LOADING_LLVM = 40 * 1000 * 1000,

    /* For the background, a spot is warm and then hot when it has run for these parts of that. */
    WARM_PART = 256,
    HOT_PART = 8,
    OVERDUE_MULTIPLE = 16,

    /* A pause extends a time limit, and waiting for the background does not. So a run that has used
     * this part of its limit pauses after all. */
    PART_OF_TIME_LIMIT = 8,

    LONGEST_COUNTDOWN = 4096,
    SHORTEST_COUNTDOWN = 16,
    NODES_BETWEEN_REPORTS = 32 * 1024,
    FAVOURITE_REPORTS = 16, /* times as often, so that it keeps its lead and gets its code soon */
};

/* Counts of a spot, from which each of these holds. */
typedef struct thresholds {
    uint64_t warm;
    uint64_t hot;
    uint64_t worth_a_pause;
    uint64_t overdue;
} thresholds;

static const imp_hot_spot *spot_at(const imp_program *program, uint32_t number)
{
    return &program->bytecode.hot_spots.items[number];
}

static uint32_t weight_of(const imp_program *program, uint32_t number)
{
    return spot_at(program, number)->weight;
}

static uint32_t size_of(const imp_program *program, uint32_t number)
{
    return weight_of(program, number) + atomic_load(&program->heat[number].callees);
}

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

static imp_status weigh(imp_program *program, uint32_t number)
{
    imp_shared_heat *shared = &program->heat[number];
    if (shared->was_weighed)
        return IMP_OK;
    uint64_t callees;
    const imp_status status =
        weigh_callees(program->ast, imp_hot_spot_node(spot_at(program, number)), &callees);
    atomic_store(&shared->callees, (uint32_t)callees);
    shared->was_weighed = status == IMP_OK;
    return status;
}

/* The main block is hot only if it is run again. */
static thresholds thresholds_of(const imp_program *program, uint32_t number)
{
    const imp_hot_spot *spot = spot_at(program, number);
    const uint64_t weight = weight_of(program, number);
    const uint64_t even =
        (FIXED_COST + (uint64_t)COST_PER_NODE * size_of(program, number)) / weight;
    if (program->settings.tier_threshold > 0) {
        const uint64_t given =
            (uint64_t)program->settings.tier_threshold + (!spot->is_loop && !spot->function->name);
        return (thresholds){given, given, given, even * OVERDUE_MULTIPLE};
    }
    const uint64_t loading = imp_llvm_is_loaded() ? 0 : COST_OF_LOADING_LLVM / weight;
    return (thresholds){even / WARM_PART, even / HOT_PART, even + loading, even * OVERDUE_MULTIPLE};
}

static void publish(imp_shared_heat *shared, imp_native_code code)
{
    if (atomic_load(&shared->was_tried))
        return;
    shared->code = code;
    atomic_store(&shared->was_tried, true);
}

static bool is_short_of_time(const imp_host *host)
{
    const int64_t limit = host->machine.limits.nanoseconds;
    return limit > 0 && limit - imp_host_time_left(host) > limit / PART_OF_TIME_LIMIT;
}

static imp_status pause_to_compile(imp_program *program, uint32_t number)
{
    const int64_t start = imp_clock_now();
    imp_native_code code;
    const imp_status status = imp_compile_spot(program, spot_at(program, number), &code);
    if (program->is_automatic)
        imp_discount_pause(imp_clock_now() - start);
    if (status != IMP_NO_MEMORY)
        publish(&program->heat[number], code);
    return status;
}

/* Whether the background will see to the spot, so that the run need not. */
static bool leave_to_background(imp_program *program, uint32_t number, uint32_t counted)
{
    imp_schedule *schedule = &program->native->schedule;
    uint32_t compiled;
    imp_native_code code;
    if (imp_schedule_collect(schedule, &compiled, &code)) {
        publish(&program->heat[compiled], code);
        return true;
    }
    const uint64_t count = atomic_load(&program->heat[number].count);
    const thresholds from = thresholds_of(program, number);
    const imp_spot_report report = {.spot = number,
                                    .size = size_of(program, number),
                                    .work = (uint64_t)counted * weight_of(program, number),
                                    .is_hot = count >= from.hot};
    const imp_prospect prospect = imp_schedule_report(schedule, program, report);
    if (prospect == IMP_NO_BACKGROUND) {
        atomic_store(&program->uses_background, false);
        schedule->lead = (imp_lead){0};
    }
    return prospect == IMP_IN_HAND || (prospect == IMP_CROWDED_OUT && count < from.overdue);
}

/* For the one thread that has the program's lock. */
static imp_status decide(imp_program *program, uint32_t number, uint32_t counted,
                         const imp_host *host)
{
    const imp_shared_heat *shared = &program->heat[number];
    atomic_store(&program->has_been_hot, true);
    const imp_status status = imp_program_unpack_tree(program) && imp_open_native(program)
                                  ? weigh(program, number)
                                  : IMP_NO_MEMORY;
    if (status != IMP_OK)
        return status;
    if (atomic_load(&program->uses_background) && !atomic_load(&shared->was_tried) &&
        leave_to_background(program, number, counted) && !is_short_of_time(host))
        return IMP_OK;
    const bool is_due = atomic_load(&shared->count) >= thresholds_of(program, number).worth_a_pause;
    return is_due && !atomic_load(&shared->was_tried) ? pause_to_compile(program, number) : IMP_OK;
}

/* The count from which there is something to decide. A program that is only warm stays small. */
static uint64_t first_threshold(const imp_program *program, uint32_t number)
{
    const thresholds from = thresholds_of(program, number);
    if (!atomic_load(&program->uses_background))
        return from.worth_a_pause;
    return atomic_load(&program->has_been_hot) ? from.warm : from.hot;
}

static uint32_t usual_countdown(const imp_program *program, uint32_t number)
{
    if (!atomic_load(&program->uses_background) || atomic_load(&program->heat[number].was_tried))
        return LONGEST_COUNTDOWN;
    const uint32_t count = NODES_BETWEEN_REPORTS / weight_of(program, number) + SHORTEST_COUNTDOWN;
    return count < LONGEST_COUNTDOWN ? count : LONGEST_COUNTDOWN;
}

/* No thread waits for another that compiles: it keeps its time limit, and the child of a fork
 * cannot hang. Weighing the callees takes a walk, so it is left until the spot would pass a
 * threshold without them. */
static imp_status warm_up(imp_program *program, uint32_t number, imp_heat *heat,
                          const imp_host *host)
{
    imp_shared_heat *shared = &program->heat[number];
    const uint64_t count = atomic_fetch_add(&shared->count, heat->full_count) + heat->full_count;
    const uint64_t threshold = first_threshold(program, number);
    uint32_t countdown = usual_countdown(program, number);
    imp_status status = IMP_OK;
    if (count < threshold) {
        countdown = threshold - count < countdown ? (uint32_t)(threshold - count) : countdown;
    } else if (!atomic_load(&shared->was_tried) && !atomic_exchange(&program->is_deciding, true)) {
        status = decide(program, number, heat->full_count, host);
        if (status != IMP_OK && program->is_automatic)
            publish(shared, NULL);
        else if (status == IMP_OK && !atomic_load(&shared->was_tried) &&
                 imp_schedule_favours(&program->native->schedule, number))
            countdown /= FAVOURITE_REPORTS;
        atomic_store(&program->is_deciding, false);
    }
    if (atomic_load(&shared->was_tried))
        heat->code = shared->code;
    heat->countdown = heat->full_count = countdown;
    return program->is_automatic ? IMP_OK : status;
}

imp_status imp_attach_tiers(imp_program *program)
{
    program->warm_up = warm_up;
    program->uses_background = program->is_automatic && program->settings.compiles_in_background;
    program->heat = imp_allocate(&program->ast->allocator, program->bytecode.hot_spots.count,
                                 sizeof *program->heat);
    return program->heat ? IMP_OK : IMP_NO_MEMORY;
}
