/* Liveness: a variable is live where its value may still be read. A copy from a variable that is
 * then dead, or from a part of one, can take the value instead. And a change to a copy that is then
 * dead was probably meant for the original.
 *
 * The walk goes backwards through the tree, with a bit for each variable, and so does 64 at a time.
 */
#include "front/checker/checker.h"

#include <string.h>

typedef uint64_t variable_set;

enum {
    BATCH_SIZE = 64,
    MOST_BATCHES = 16, /* further variables are simply copied, so that the time stays linear */
    DEEPEST_STUDIED_NEST = 16, /* each loop walks all that is in it once more */
};

typedef enum purpose {
    FIND_MOVES,
    FIND_LOST_CHANGES,
} purpose;

typedef struct liveness {
    imp_checker *checker;
    const imp_function *function;
    purpose purpose;
    uint32_t *ranks; /* by variable: its place among those that are studied, from 1; or 0 */
    uint32_t batch;
    bool is_dry; /* it only finds what is live */
    variable_set at_break;
    variable_set at_continue;
    variable_set warned_of;
} liveness;

static variable_set before_value(liveness *l, imp_node *node, variable_set live);
static variable_set before_statement(liveness *l, imp_node *node, variable_set live);

static variable_set bit_of(const liveness *l, const imp_node *node)
{
    const uint32_t rank = node->kind == IMP_NODE_VARIABLE ? l->ranks[node->variable] : 0;
    return rank > 0 && (rank - 1) / BATCH_SIZE == l->batch
               ? (variable_set)1 << (rank - 1) % BATCH_SIZE
               : 0;
}

/* The variables that a borrowed value is a part of, or that its keys are. */
static variable_set lenders_of(const liveness *l, const imp_node *node)
{
    variable_set lenders = 0;
    for (; imp_is_selection(node) || node->builtin == IMP_BUILTIN_SLICE; node = node->first) {
        const imp_node *key = node->kind == IMP_NODE_INDEX ? imp_second(node) : NULL;
        if (key && key->type == IMP_TEXT && key->transfer == IMP_BORROW)
            lenders |= lenders_of(l, key);
    }
    return lenders | bit_of(l, imp_owner_of(l->function, node));
}

/* Turns a list of siblings round. */
static imp_node *reversed(imp_node *node)
{
    imp_node *before = NULL;
    while (node) {
        imp_node *next = node->next;
        node->next = before;
        before = node;
        node = next;
    }
    return before;
}

/* From the last to `first`. The list is turned round and back, since it has no links that way. */
static variable_set before_each(liveness *l, imp_node *first, variable_set live,
                                variable_set (*before)(liveness *, imp_node *, variable_set))
{
    imp_node *following = NULL;
    for (imp_node *node = reversed(first), *earlier; node; following = node, node = earlier) {
        earlier = node->next;
        node->next = following;
        live = before(l, node, live);
    }
    return live;
}

static variable_set before_indexes(liveness *l, imp_node *place, variable_set live)
{
    for (; imp_is_selection(place); place = place->first) {
        if (place->kind == IMP_NODE_INDEX)
            live = before_value(l, imp_second(place), live);
    }
    return imp_is_variable(place) ? live : before_value(l, place, live);
}

static variable_set before_place(liveness *l, imp_node *place, variable_set live)
{
    const variable_set owner = bit_of(l, imp_root_of(place));
    if (l->purpose == FIND_MOVES && !l->is_dry && place->transfer == IMP_COPY &&
        !place->is_temporary && place->type->owns_memory && owner && !(live & owner))
        place->transfer = IMP_TAKE;
    return before_indexes(l, place, live | lenders_of(l, place));
}

/* A borrowed operand is in use until the node is done, so no later one may take it. */
static variable_set before_operands(liveness *l, imp_node *node, imp_node *first, variable_set live)
{
    IMP_EACH_CHILD (operand, node) {
        if (l->purpose == FIND_MOVES && imp_is_composite(operand->type) &&
            operand->transfer == IMP_BORROW)
            live |= lenders_of(l, operand);
    }
    return before_each(l, first, live, before_value);
}

static variable_set before_value(liveness *l, imp_node *node, variable_set live)
{
    for (; node->kind == IMP_NODE_BINARY; node = node->first)
        live = before_operands(l, node, imp_second(node), live);
    if (imp_has_role(node, 'l'))
        return before_place(l, node, live);
    if (node->kind != IMP_NODE_CHOICE)
        return before_operands(l, node, node->first, live);
    imp_node *arm = imp_second(node);
    return before_value(l, node->first,
                        before_value(l, arm, live) | before_value(l, arm->next, live));
}

IMP_NOINLINE static void warn_of_lost_change(liveness *l, const imp_node *place)
{
    const imp_name *name = imp_root_of(place)->name;
    imp_reporter *reporter = &l->checker->reporter;
    imp_report_warning(reporter, IMP_CODE_CHANGED_COPY, place->span,
                       "'%s' is a copy, and nothing reads it after this change",
                       imp_quote(name).text);
    imp_report_help(reporter, "change the original, as in a[i].x := 0; or store the copy back");
}

/* For a statement that changes a part of a variable, or resizes one. */
static variable_set before_change(liveness *l, imp_node *statement, variable_set live)
{
    imp_node *place = statement->first;
    const variable_set owner = bit_of(l, imp_root_of(place));
    if (l->purpose == FIND_MOVES) {
        live |= lenders_of(l, place);
    } else if (!l->is_dry && (owner & ~live & ~l->warned_of)) {
        warn_of_lost_change(l, place);
        l->warned_of |= owner;
    }
    return before_indexes(l, place, before_operands(l, statement, place->next, live));
}

static variable_set before_if(liveness *l, imp_node *statement, variable_set after)
{
    variable_set live = after;
    imp_node *following = NULL;
    for (imp_node *node = reversed(statement->first), *earlier; node;
         following = node, node = earlier) {
        earlier = node->next;
        node->next = following;
        const bool is_else = !following && earlier && earlier->kind == IMP_NODE_BLOCK;
        live = node->kind != IMP_NODE_BLOCK
                   ? before_value(l, node, live)
                   : before_statement(l, node, after) | (is_else ? 0 : live);
    }
    return live;
}

static variable_set before_round(liveness *l, imp_node *loop, variable_set at_head,
                                 variable_set after)
{
    const variable_set outer_break = l->at_break;
    const variable_set outer_continue = l->at_continue;
    l->at_break = after;
    l->at_continue = at_head;
    variable_set live = before_statement(l, imp_loop_body(loop), at_head) | after;
    l->at_break = outer_break;
    l->at_continue = outer_continue;
    return loop->kind == IMP_NODE_WHILE ? before_value(l, loop->first, live) : live;
}

/* What is live at the head of a loop is what one round reads before it assigns it, or what is live
 * after. */
static variable_set before_loop(liveness *l, imp_node *loop, variable_set after)
{
    const bool is_dry = l->is_dry;
    l->is_dry = true;
    variable_set live =
        imp_loop_height(loop) > DEEPEST_STUDIED_NEST ? UINT64_MAX : before_round(l, loop, 0, after);
    l->is_dry = is_dry;
    if (!is_dry)
        before_round(l, loop, live, after);
    if (loop->kind != IMP_NODE_FOR)
        return live;
    const imp_for_parts parts = imp_for_parts_of(loop);
    return before_value(l, parts.first,
                        before_value(l, parts.step, before_value(l, parts.last, live)));
}

static variable_set before_statement(liveness *l, imp_node *node, variable_set live)
{
    switch (imp_statement_kind_of(node)) {
    case IMP_NODE_BLOCK:
        return before_each(l, node->first, live, before_statement);
    case IMP_NODE_IF:
        return before_if(l, node, live);
    case IMP_NODE_WHILE:
    case IMP_NODE_FOR:
        return before_loop(l, node, live);
    case IMP_NODE_BREAK:
        return l->at_break;
    case IMP_NODE_CONTINUE:
        return l->at_continue;
    case IMP_NODE_RETURN:
        return node->first ? before_value(l, node->first, 0) : 0;
    case IMP_NODE_ASSIGN:
    case IMP_NODE_READ:
        if (imp_is_selection(node->first))
            return before_change(l, node, live);
        return before_each(l, imp_second(node), live & ~bit_of(l, node->first), before_value);
    case IMP_NODE_CALL:
        return imp_changed_place(node) ? before_change(l, node, live) : before_value(l, node, live);
    case IMP_NODE_PRINT:
    case IMP_NODE_WRITE:
        return before_operands(l, node, node->first, live);
    }
    IMP_UNREACHABLE();
}

/* The variable that a copy makes worth studying; NULL if there is none. Arrays of numbers have
 * always been copied to be changed, and draw no warning. */
static const imp_node *candidate_of(const liveness *l, const imp_node *copy)
{
    if (l->purpose == FIND_MOVES)
        return copy->type->owns_memory ? imp_root_of(copy) : NULL;
    const bool may_mislead =
        imp_is_aggregate(copy->type) && (imp_is_selection(copy) || !imp_is_simple(copy->type));
    return may_mislead && copy->parent->kind == IMP_NODE_ASSIGN ? copy->parent->first : NULL;
}

static uint32_t rank_candidates(liveness *l)
{
    const imp_function *function = l->function;
    uint32_t count = 0;
    memset(l->ranks, 0, function->variables.count * sizeof *l->ranks);
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body)) {
        const imp_node *use = node->transfer == IMP_COPY ? candidate_of(l, node) : NULL;
        if (!use || use->kind != IMP_NODE_VARIABLE || l->ranks[use->variable] > 0)
            continue;
        const imp_variable *variable = imp_variable_of(function, use);
        if (variable->is_parameter ? variable->is_retained : !variable->is_borrowed)
            l->ranks[use->variable] = ++count;
    }
    return count;
}

/* The host may read the variables of the main block, so for moves those are live at its end. */
static void study(liveness *l, purpose aim)
{
    l->purpose = aim;
    const uint32_t count = rank_candidates(l);
    for (l->batch = 0; l->batch < MOST_BATCHES && l->batch * BATCH_SIZE < count; l->batch++) {
        l->warned_of = 0;
        before_statement(l, l->function->body,
                         aim == FIND_MOVES && !l->function->name ? UINT64_MAX : 0);
    }
}

void imp_find_last_uses(imp_checker *c)
{
    liveness l = {
        .checker = c,
        .function = c->function,
        .ranks = imp_allocate(&c->ast->allocator, c->function->variables.count, sizeof(uint32_t))};
    c->reporter.out_of_memory |= !l.ranks;
    if (!l.ranks)
        return;
    study(&l, FIND_LOST_CHANGES);
    study(&l, FIND_MOVES);
    imp_deallocate(&c->ast->allocator, l.ranks);
}
