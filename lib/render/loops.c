/* What compiled code makes of each loop. */
#include <imp/folder.h>

#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "base/support/escape.h"
#include "optimizer/plans/effort.h"
#include "optimizer/plans/growth.h"
#include "optimizer/plans/loop_plan.h"

#include <inttypes.h>
#include <string.h>

enum {
    BITS_OF_A_BILLION = 30
};

typedef struct report {
    imp_printer out;
    imp_loop_setting setting;
    imp_loop_plan *plan;
    bool is_guarded;
    bool has_checks; /* the current loop */
    uint32_t lightest_optimized;
    const imp_node *planned;   /* the latest loop whose plan is also that of the loops inside */
    const imp_node *optimized; /* the outermost loop around the current one that is */
} report;

static void put_position(report *r, const imp_node *node)
{
    const imp_location location = imp_locate(&r->setting.ast->sources, imp_fault_span(node));
    if (!location.source)
        return;
    if (location.index > 0) {
        const char *file = location.source->name;
        imp_put_escaped(&r->out, file, strlen(file), imp_escape_terminal);
        imp_put(&r->out, ":");
    }
    const imp_position position = imp_location_start(location);
    imp_put_format(&r->out, "%u:%u: ", position.line, position.column);
}

/* Its position, and its text as far as its first line goes. */
static void put_node(report *r, const imp_node *node)
{
    put_position(r, node);
    if (!r->setting.ast->sources.first) {
        imp_put(&r->out, imp_node_kind_name(imp_node_kind_of(node)));
        return;
    }
    const char *text = imp_location_text(imp_locate(&r->setting.ast->sources, node->span));
    const size_t length = node->span.end - node->span.start;
    const char *line_end = memchr(text, '\n', length);
    const imp_phrase shown = imp_abbreviate(text, line_end ? (size_t)(line_end - text) : length);
    imp_put_escaped(&r->out, shown.text, strlen(shown.text), imp_escape_terminal);
}

/* Of an index that the plan has not listed. */
static const char *why_unplanned(const imp_node *node)
{
    const char *reason = "such a loop is not tested beforehand";
    for (; !imp_is_loop(node); node = node->parent) {
        if (node->kind == IMP_NODE_PRINT || node->kind == IMP_NODE_WRITE)
            reason = "that costs nothing beside the printing";
    }
    return node->kind == IMP_NODE_FOR && imp_loop_height(node) == 1
               ? reason
               : "only an innermost 'for' can test it beforehand";
}

static const char *why_index_stays(const report *r, const imp_node *index)
{
    const imp_round *round = &r->plan->round;
    const char *reason = why_unplanned(index);
    for (const imp_check_site *check = round->checks; check < round->checks + round->check_count;
         check++) {
        if (check->node == index && imp_obstacle_to_pretest(round, check))
            return imp_obstacle_to_pretest(round, check);
        if (check->node == index && round->ops[check->value].motion == IMP_LINEAR)
            reason = "the loop runs only once, so a second version would not pay";
    }
    return reason;
}

static void put_check(report *r, const imp_node *node, const char *what, const char *reason)
{
    r->has_checks = true;
    imp_put(&r->out, "  ");
    put_node(r, node);
    imp_put_format(&r->out, ": checks %s, since %s\n", what, reason);
}

static void put_checks(report *r, const imp_node *node)
{
    const bool is_index = node->kind == IMP_NODE_INDEX;
    const bool is_store = imp_is_selection(node);
    const bool is_covered = imp_plan_covers(r->plan, node);
    if (imp_has_in(node, r->is_guarded, IMP_MAY_BE_OUT_OF_BOUNDS) && !(is_index && is_covered))
        put_check(r, node, is_index ? "the index" : "the count",
                  is_index ? why_index_stays(r, node) : "it may be outside 0 to 63");
    if (imp_checks_overflow_in(node, r->is_guarded) && (is_store || !is_covered))
        put_check(r, node, is_store ? "the value" : "for overflow",
                  is_index   ? "it may not fit the element"
                  : is_store ? "it may not fit the field"
                             : "an operand may be that large");
    if (is_index && imp_is_map(node->first->type))
        put_check(r, node, "for the key", "a map is searched each time");
    if (imp_has_in(node, r->is_guarded, IMP_MAY_DIVIDE_BY_ZERO))
        put_check(r, node, "the divisor", "it may be 0");
    if (imp_has(node, IMP_MAY_BE_UNASSIGNED) && !imp_is_target(node))
        put_check(r, node, "for a value", "it may be unassigned");
    if (node->builtin == IMP_BUILTIN_INT)
        put_check(r, node, "the real", "it may not fit an int");
    if (node->builtin == IMP_BUILTIN_SLICE)
        put_check(r, node, "the bounds", "they may be outside the text");
}

/* A `for` evaluates its bounds once, so they belong to the loop around it. */
static void put_own_checks(report *r, const imp_node *loop)
{
    const imp_node *root = imp_repeated_part(loop);
    for (const imp_node *node = imp_walk(root, root); node;) {
        const bool is_inner = node->kind == IMP_NODE_WHILE ||
                              (node->kind == IMP_NODE_BLOCK && node->parent->kind == IMP_NODE_FOR);
        put_checks(r, node);
        node = is_inner ? imp_walk_past(node, root) : imp_walk(node, root);
    }
}

static void put_guard(report *r, const imp_node *loop)
{
    const char *separator = "  before it, a guard tests that 0 <= ";
    for (const imp_node *node = loop; node; node = imp_walk(node, loop)) {
        if (!imp_has(node, IMP_IS_GUARDED))
            continue;
        imp_put(&r->out, separator);
        imp_put(&r->out, imp_is_view(node->type) ? "len(" : "");
        imp_put(&r->out, imp_abbreviate(node->name->text, node->name->length).text);
        imp_put(&r->out, imp_is_view(node->type) ? ")" : "");
        separator = ", ";
    }
    imp_put_format(&r->out, " <= %d\n", IMP_LARGEST_GUARDED);
}

/* What the operation needs to be small, if a vector loop only reads that; else NULL. Few programs
 * meet the wider limits, which the manual lists. */
static const imp_node *tightly_limited(const imp_round *round, const imp_op *op)
{
    if (op->motion != IMP_INVARIANT || op->type != IMP_INT ||
        imp_range_bits(op->range) >= BITS_OF_A_BILLION)
        return NULL;
    if (op->kind == IMP_OP_ASSUME)
        return round->ops[op->operands[0]].node;
    return op->kind == IMP_OP_INPUT ? op->node : NULL;
}

static void put_tight_limits(report *r)
{
    const imp_round *round = &r->plan->round;
    for (const imp_op *op = round->ops; op < round->ops + round->op_count; op++) {
        const imp_node *node = tightly_limited(round, op);
        const imp_op *first = round->ops; /* an unrolled loop has a copy for each iteration */
        while (tightly_limited(round, first) != node)
            first++;
        if (!node || first != op)
            continue;
        imp_put(&r->out, "  ");
        put_node(r, node);
        imp_put_format(&r->out,
                       ": must be from %" PRId64 " to %" PRId64 ", or the rounds run one by one\n",
                       op->range.low, op->range.high);
    }
}

static bool is_inside(const imp_node *node, const imp_node *outer)
{
    while (node && node != outer)
        node = node->parent;
    return node != NULL;
}

/* In a long function only some loops are: see llvm/ir/outlining.h. */
static bool is_optimized(report *r, const imp_node *loop)
{
    if (r->optimized && is_inside(loop, r->optimized))
        return true;
    const imp_function *function = r->setting.function;
    const bool in_nest = imp_loop_height(loop) > 1 || imp_is_inner_loop(loop);
    const bool deserves =
        in_nest || (!imp_has(loop, IMP_IS_BRIEF) && loop->weight >= r->lightest_optimized);
    const bool is_whole = imp_fits_one_piece(function->name ? function->node : function->body);
    r->optimized = is_whole || (deserves && imp_fits_one_piece(loop)) ? loop : NULL;
    r->is_guarded =
        r->optimized && imp_has(loop, IMP_HAS_GUARD) && imp_guard_pays(r->plan, &r->setting, loop);
    return r->optimized != NULL;
}

/* As the source has it. The counter of `for x in a` is called `x.index` or `x.entry`. */
static void put_heading(report *r, const imp_node *loop)
{
    put_position(r, loop);
    const bool is_for_in = imp_has(loop, IMP_IS_OF_FOR_IN);
    if (!is_for_in && loop->kind == IMP_NODE_WHILE) {
        imp_put(&r->out, "while");
        return;
    }
    const char *name =
        (is_for_in ? imp_cursor_of(r->setting.function, loop)->name : loop->first->name)->text;
    imp_put_format(&r->out, "for %s", imp_abbreviate(name, strcspn(name, ".")).text);
}

static void put_checks_of_loop(report *r, const imp_node *loop, bool has_plan)
{
    if (r->plan->form == IMP_PRETESTED_LOOP)
        imp_put(&r->out,
                r->planned == loop
                    ? "  an index that is not listed below is tested once, before the loop\n"
                    : "  an index that is not listed below is tested before the loop around it\n");
    r->has_checks = false;
    put_own_checks(r, loop);
    if (has_plan && !r->has_checks && imp_loop_height(loop) == 1)
        imp_put(&r->out, "  no check stays in a round\n");
}

static void put_inner_loop(report *r, const imp_node *loop)
{
    const imp_round *round = &r->plan->round;
    put_heading(r, loop);
    if (r->plan->form == IMP_PRETESTED_LOOP) {
        imp_put(&r->out, ": no vectors, since it has few rounds\n");
        put_checks_of_loop(r, loop, true);
        return;
    }
    bool is_kept = false;
    for (uint32_t i = 0; i < round->loop_count; i++)
        is_kept |= round->loops[i].node == loop;
    if (!is_kept && !imp_is_short_loop(r->setting.ast, loop))
        imp_put(&r->out, ": no round in the vectors of the loop around it comes here\n");
    else
        imp_put_format(&r->out, ": %s in the vectors of the loop around it\n",
                       is_kept ? "runs" : "unrolled");
}

/* Then why the loop around it has no vectors is of no interest. */
static bool has_storing_vectors_inside(report *r, const imp_node *loop)
{
    const imp_round *round = &r->plan->round;
    for (const imp_node *node = imp_walk(loop, loop); node; node = imp_walk(node, loop)) {
        if (!imp_is_loop(node))
            continue;
        imp_plan_loop(r->plan, &r->setting, node);
        for (uint32_t i = 0; i < round->place_count && r->plan->form == IMP_VECTOR_LOOP; i++) {
            if (imp_is_stored(&round->places[i]))
                return true;
        }
    }
    return false;
}

static void put_loop(report *r, const imp_node *loop)
{
    const imp_round *round = &r->plan->round;
    const bool has_plan = is_optimized(r, loop);
    const bool is_served = has_plan && has_storing_vectors_inside(r, loop);
    if (has_plan)
        imp_plan_loop(r->plan, &r->setting, loop);
    else if (imp_has_crowded_loop(loop))
        imp_plan_nothing(r->plan, "it uses too many arrays to be optimised as one");
    else
        imp_plan_nothing(r->plan, "its function is too long for every loop to be optimised");
    r->planned = r->plan->form == IMP_PLAIN_LOOP ? NULL : loop;
    put_heading(r, loop);
    if (r->plan->form == IMP_VECTOR_LOOP) {
        imp_put_format(&r->out, ": vectors of %u rounds, with no check in a round\n",
                       r->plan->lanes);
        put_tight_limits(r);
        if (imp_runs_once(r->setting.function, loop))
            imp_put(&r->out,
                    "  it runs only once, so imp-run spends the time on that only with -O3\n");
        return;
    }
    const bool is_over_map = loop->kind == IMP_NODE_WHILE && imp_has(loop, IMP_IS_OF_FOR_IN);
    imp_put_format(&r->out, ": no vectors, since %s",
                   is_over_map ? "it goes over a map"
                   : is_served ? "it has a loop inside that has them"
                               : round->obstacle);
    if (round->obstacle_node && !is_served) {
        imp_put(&r->out, " (");
        put_node(r, round->obstacle_node);
        imp_put(&r->out, ")");
    }
    imp_put(&r->out, "\n");
    if (r->is_guarded && r->optimized == loop)
        put_guard(r, loop);
    put_checks_of_loop(r, loop, has_plan);
}

imp_status imp_loops_render(const imp_ast *ast, const imp_options *options, imp_writer writer)
{
    if (!ast || imp_ast_require_checked(ast, NULL, NULL) != IMP_OK)
        return IMP_MISUSE;
    const imp_settings *settings = &imp_options_or_default(options)->settings;
    report r = {.setting = {ast, NULL, imp_keeps_state(ast, settings->standalone),
                            imp_settings_metered(settings), false,
                            imp_vector_bytes(settings->vector_bits, IMP_AVX2_BYTES),
                            imp_count_growing_loops(ast)},
                .plan = imp_allocate(&ast->allocator, 1, sizeof *r.plan),
                .lightest_optimized = imp_lightest_optimized_loop(ast, settings->optimization)};
    if (!r.plan)
        return IMP_NO_MEMORY;
    imp_printer_start(&r.out, writer);
    for (size_t i = 0; i < ast->functions.count; i++) {
        r.setting.function = &ast->functions.items[i];
        const imp_node *body = r.setting.function->body;
        for (const imp_node *node = body; node && !r.out.failed; node = imp_walk(node, body)) {
            if (imp_is_loop(node))
                (r.planned && is_inside(node, r.planned) ? put_inner_loop : put_loop)(&r, node);
        }
    }
    if (imp_loop_height(ast->root) == 0)
        imp_put(&r.out, "The program has no loops.\n");
    imp_deallocate(&ast->allocator, r.plan);
    return imp_printer_finish(&r.out);
}
