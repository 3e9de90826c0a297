/* No reference dangles: while an argument or a loop refers to an array or a map, or to a part of
 * one, nothing may resize or replace it by another way.
 *
 * A walk through a function keeps the places that are held, and compares each change with them.
 * Where two paths start at different parameters, or at a parameter and a `var`, only a caller can
 * tell whether they meet. So such a pair goes into the function's summary, as does each change that
 * a caller could see. When a summary grows, the function's callers are walked again. A last walk
 * reports. */
#include "front/checker/summaries.h"

#include <string.h>

typedef struct hold {
    imp_access_path path;
    const imp_node *holder; /* an argument, or what a loop goes over */
    const imp_node *until;  /* the call or the loop */
} hold;

/* A node of the call graph, and of the worklist. */
typedef struct function_state {
    imp_summary summary;
    IMP_VECTOR(uint32_t) callers; /* those that have been walked */
    bool was_walked;
    bool is_waiting;
    struct function_state *next_waiting;
} function_state;

typedef struct analysis {
    imp_checker *checker;
    imp_function *function;
    function_state *states; /* by function */
    function_state *first_waiting;
    function_state *last_waiting;
    IMP_VECTOR(hold) holds;
    IMP_VECTOR(imp_hazard_rule) callee_rules; /* a copy, since a recursive call adds to them */
    const imp_node *reported;
    bool has_grown;
    bool is_last_walk;
} analysis;

/* The array or the map that a reference to this place depends on; NULL if there is none. */
static const imp_node *anchor_of(const imp_node *place)
{
    while (!imp_is_container(place->type) && imp_is_selection(place))
        place = place->first;
    return imp_is_container(place->type) && imp_is_place(place) ? place : NULL;
}

static void add_hold(analysis *a, const imp_node *place, const imp_node *holder,
                     const imp_node *until)
{
    const imp_node *anchor = anchor_of(place);
    if (!anchor)
        return;
    const hold added = {imp_path_of(a->function, anchor), holder, until};
    a->checker->reporter.out_of_memory |=
        !IMP_VECTOR_PUSH(&a->checker->ast->allocator, &a->holds, added);
}

/* A callee that may resize an array or a map gets its address, which lies in whatever holds it. */
static void hold_argument(analysis *a, const imp_node *argument)
{
    const imp_node *call = argument->parent;
    const imp_variable *parameter = imp_callee(a->checker->ast, call)->variables.items;
    for (const imp_node *earlier = call->first; earlier != argument; earlier = earlier->next)
        parameter++;
    add_hold(a, argument, argument, call);
    if (parameter->is_resized && imp_is_selection(argument))
        add_hold(a, argument->first, argument, call);
}

static bool is_seen_by_callers(const analysis *a, const imp_access_path *path)
{
    return path->root_kind == IMP_VARIABLE_ROOT ? path->root < a->function->parameter_count
                                                : path->root_kind != IMP_NO_ROOT;
}

static void add_rule(analysis *a, imp_hazard_rule rule)
{
    if (!a->is_last_walk)
        a->has_grown |= imp_add_rule(a->checker, &a->states[a->function->index].summary, rule);
}

/* An assignment of a number, a bool or a text does not look as if it could resize anything. */
static bool only_adds_keys(const imp_node *changer)
{
    return imp_kind_of(changer)->assigns && !imp_is_aggregate(changer->first->type);
}

static void report(analysis *a, const imp_node *here, const imp_hazard_rule *rule)
{
    if (!a->is_last_walk || a->reported == here)
        return;
    a->reported = here;
    imp_reporter *reporter = &a->checker->reporter;
    const imp_node *holder = rule->holder;
    const imp_node *anchor = anchor_of(holder);
    const imp_source_map *sources = &a->checker->ast->sources;
    const imp_phrase place =
        sources->first ? imp_abbreviate(imp_location_text(imp_locate(sources, anchor->span)),
                                        anchor->span.end - anchor->span.start)
                       : imp_quote(imp_root_of(anchor)->name);
    const bool is_argument = holder->parent && imp_calls_function(holder->parent);
    imp_report_error(reporter, IMP_CODE_IN_USE, here->span,
                     "this may resize or replace '%s' while %s", place.text,
                     is_argument ? "an argument refers to it" : "a loop goes over it");
    imp_report_note(reporter, holder->span,
                    is_argument ? "this argument is in use until its call returns"
                                : "the loop goes over this");
    if (only_adds_keys(rule->changer))
        imp_report_note(reporter, rule->changer->span,
                        "a store through a key may add that key, which resizes the map");
    else if (rule->changer != here)
        imp_report_note(reporter, rule->changer->span, "the change is made here");
    if (is_argument)
        imp_report_help(reporter,
                        "pass an index or a key in its place, or copy it to a variable first");
    else if (imp_is_map(anchor->type))
        imp_report_help(reporter, "go over a copy of the keys: for k in keys(%s)", place.text);
    else
        imp_report_help(
            reporter,
            "count with an index, as in 'while i < len(%s)', or go over a copy in another variable",
            place.text);
}

static imp_nesting_rules *nesting_rules(imp_checker *c)
{
    imp_ast *ast = c->ast;
    if (!ast->nesting)
        ast->nesting = imp_allocate(&ast->allocator, 1, sizeof *ast->nesting);
    c->reporter.out_of_memory |= !ast->nesting;
    return ast->nesting;
}

static void note_exposure(analysis *a, const imp_hazard_rule *rule)
{
    imp_nesting_rules *rules = a->is_last_walk ? nesting_rules(a->checker) : NULL;
    const imp_exposure exposure = {rule->held, rule->changed.root};
    if (rules)
        a->checker->reporter.out_of_memory |=
            !IMP_VECTOR_PUSH(&a->checker->ast->allocator, &rules->exposures, exposure);
}

/* A whole parameter needs no rule, since the caller holds its argument throughout the call. */
static void compare(analysis *a, const imp_node *here, const imp_hazard_rule *rule)
{
    const imp_access_path *held = &rule->held;
    const imp_access_path *changed = &rule->changed;
    if (held->root_kind == IMP_NO_ROOT || changed->root_kind == IMP_NO_ROOT)
        return;
    if (held->root_kind == IMP_GLOBAL_ROOT && changed->root_kind == IMP_EXTERN_ROOT) {
        note_exposure(a, rule);
    } else if (held->root_kind == changed->root_kind &&
               (held->root_kind == IMP_GLOBAL_ROOT || held->root == changed->root)) {
        if (imp_path_invalidates(changed, held))
            report(a, here, rule);
    } else if (is_seen_by_callers(a, held) && is_seen_by_callers(a, changed) &&
               (held->root_kind == IMP_GLOBAL_ROOT || held->depth > 0 || held->is_cut)) {
        add_rule(a, *rule);
    }
}

/* A change that is made `through` an argument is no danger to that argument. */
static void note_change(analysis *a, const imp_node *here, imp_access_path changed,
                        const imp_node *changer, const imp_node *through)
{
    for (size_t i = 0; i < a->holds.count; i++) {
        const hold *each = &a->holds.items[i];
        if (each->holder != through)
            compare(a, here, &(imp_hazard_rule){changed, each->path, changer, each->holder});
    }
    if (is_seen_by_callers(a, &changed))
        add_rule(a, (imp_hazard_rule){.changed = changed, .changer = changer});
}

/* The callback may look at any part of an argument, before and after it calls the run again. */
static void follow_extern_call(analysis *a, const imp_node *call)
{
    const imp_access_path changed = {.root = call->span.start, .root_kind = IMP_EXTERN_ROOT};
    note_change(a, call, changed, call, NULL);
    IMP_EACH_CHILD (argument, call) {
        if (!imp_is_aggregate(argument->type) || !argument->type->owns_memory ||
            imp_is_number_array(argument->type) || !imp_is_place(argument))
            continue;
        imp_access_path parts = imp_path_of(a->function, argument);
        parts.is_cut = true;
        compare(a, call, &(imp_hazard_rule){changed, parts, call, argument});
    }
}

static void follow_call(analysis *a, const imp_node *call)
{
    const imp_function *callee = imp_callee(a->checker->ast, call);
    if (!callee->body)
        follow_extern_call(a, call);
    function_state *state = &a->states[callee->index];
    if (!a->states[a->function->index].was_walked)
        a->checker->reporter.out_of_memory |=
            !IMP_VECTOR_PUSH(&a->checker->ast->allocator, &state->callers, a->function->index);
    const imp_summary *summary = &state->summary;
    const size_t count = summary->rules.count;
    if (count == 0 || !IMP_VECTOR_RESERVE(&a->checker->ast->allocator, &a->callee_rules, count)) {
        a->checker->reporter.out_of_memory |= count > 0;
        return;
    }
    memcpy(a->callee_rules.items, summary->rules.items, count * sizeof *summary->rules.items);
    for (const imp_hazard_rule *rule = a->callee_rules.items; rule < a->callee_rules.items + count;
         rule++) {
        const imp_access_path changed = imp_substitute(a->function, call, &rule->changed);
        if (rule->held.root_kind == IMP_NO_ROOT)
            note_change(a, call, changed, rule->changer, imp_argument_of(call, &rule->changed));
        else
            compare(a, call,
                    &(imp_hazard_rule){changed, imp_substitute(a->function, call, &rule->held),
                                       rule->changer, rule->holder});
    }
}

static bool holds_containers(const imp_datatype *type)
{
    return imp_is_aggregate(type) && type->owns_memory;
}

/* Keys are added when the place is found, which is just before it is changed. */
static void follow_change(analysis *a, const imp_node *node, const imp_node *place)
{
    if (place->kind == IMP_NODE_VARIABLE && imp_variable_of(a->function, place)->is_scoped &&
        imp_kind_of(node)->assigns)
        return;
    for (const imp_node *step = place; imp_is_selection(step); step = step->first) {
        if (!imp_has(step, IMP_MAY_ADD_KEY))
            continue;
        imp_access_path map = imp_path_of(a->function, step->first);
        map.only_grows = true;
        note_change(a, node, map, node, NULL);
    }
    const bool reorders = imp_builtin_of(node)->effect == IMP_REORDERS;
    if (!holds_containers(reorders ? place->type->element : place->type))
        return;
    imp_access_path changed = imp_path_of(a->function, place);
    if (reorders)
        imp_add_step(&changed, IMP_INDEX_STEP);
    note_change(a, node, changed, node, NULL);
}

/* After the node's children. */
static void leave(analysis *a, const imp_node *node)
{
    if (imp_calls_function(node))
        follow_call(a, node);
    else if (imp_changed_place(node))
        follow_change(a, node, imp_changed_place(node));
    while (a->holds.count > 0 && a->holds.items[a->holds.count - 1].until == node)
        a->holds.count--;
    if (imp_is_aggregate(node->type) && imp_calls_function(node->parent))
        hold_argument(a, node);
}

static void walk(analysis *a, imp_function *function)
{
    a->function = function;
    const imp_node *node = function->body;
    while (node && !a->checker->reporter.out_of_memory) {
        if (imp_is_loop(node) && imp_has(node, IMP_IS_OF_FOR_IN)) {
            const imp_node *whole = imp_cursor_of(function, node)->source;
            add_hold(a, whole, whole, node);
        }
        const imp_node *next = imp_walk(node, function->body);
        for (; node != (next ? next : function->body)->parent; node = node->parent)
            leave(a, node);
        node = next;
    }
}

static void add_to_worklist(analysis *a, function_state *state)
{
    if (state->is_waiting)
        return;
    state->is_waiting = true;
    state->next_waiting = NULL;
    *(a->first_waiting ? &a->last_waiting->next_waiting : &a->first_waiting) = state;
    a->last_waiting = state;
}

/* Callees come first, so a caller has been walked already only where there is recursion. */
static void summarize(analysis *a, uint32_t function)
{
    add_to_worklist(a, &a->states[function]);
    while (a->first_waiting) {
        function_state *state = a->first_waiting;
        a->first_waiting = state->next_waiting;
        state->is_waiting = false;
        a->has_grown = false;
        walk(a, &a->checker->ast->functions.items[state - a->states]);
        state->was_walked = true;
        for (size_t i = 0; a->has_grown && i < state->callers.count; i++)
            add_to_worklist(a, &a->states[state->callers.items[i]]);
    }
}

/* An extern may call any function, so its caller's views are no safer than if it disturbed them. */
static void keep_summary(analysis *a, imp_function *function)
{
    imp_ast *ast = a->checker->ast;
    const imp_summary *summary = &a->states[function->index].summary;
    function->disturbs = summary->rules.count > 0 || !function->body;
    for (size_t i = 0; i < summary->rules.count && ast->nesting; i++) {
        const imp_hazard_rule *rule = &summary->rules.items[i];
        const imp_global_change change = {rule->changed, function->index};
        if (rule->held.root_kind == IMP_NO_ROOT && rule->changed.root_kind == IMP_GLOBAL_ROOT)
            a->checker->reporter.out_of_memory |=
                !IMP_VECTOR_PUSH(&ast->allocator, &ast->nesting->changes, change);
    }
}

/* Only a loop or a call holds a reference. Without data, only an assignment can free an array, and
 * only a loop can still refer to it. */
static bool may_dangle(const imp_checker *c)
{
    const imp_ast *ast = c->ast;
    const imp_node *node = ast->root;
    while (!(ast->has_data && c->has_calls) && node && !imp_has(node, IMP_IS_OF_FOR_IN))
        node = imp_kind_of(node)->has_statements ? imp_walk(node, ast->root)
                                                 : imp_walk_past(node, ast->root);
    return node != NULL;
}

void imp_check_references(imp_checker *c)
{
    imp_ast *ast = c->ast;
    if (!may_dangle(c))
        return;
    const size_t count = ast->functions.count;
    analysis a = {.checker = c, .states = imp_allocate(&ast->allocator, count, sizeof *a.states)};
    c->reporter.out_of_memory |= !a.states;
    if (!a.states)
        return;
    for (size_t i = 0; i < count; i++)
        summarize(&a, c->callees_first[i]);
    a.is_last_walk = true;
    for (size_t i = 0; i < count; i++)
        walk(&a, &ast->functions.items[i]);
    for (size_t i = 0; i < count; i++) {
        keep_summary(&a, &ast->functions.items[i]);
        IMP_VECTOR_FREE(&ast->allocator, &a.states[i].summary.rules);
        IMP_VECTOR_FREE(&ast->allocator, &a.states[i].callers);
    }
    imp_deallocate(&ast->allocator, a.states);
    IMP_VECTOR_FREE(&ast->allocator, &a.holds);
    IMP_VECTOR_FREE(&ast->allocator, &a.callee_rules);
}
