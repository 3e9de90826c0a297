/* Definite assignment. Each variable has a range of "times assigned" that stops at one: 0 to 0 is
 * never, 1 to 1 is always, and a merge of the two is sometimes. */
#include "front/checker/checker.h"

#include "base/ranges/environment.h"
#include "front/scanner/borrowed_words.h"

#define NEVER imp_exactly(0)
#define ALWAYS imp_exactly(1)

enum {
    MOST_UNUSED = 100 /* that are compared with every `var`, so that the time stays linear */
};

typedef struct flow {
    imp_checker *checker;
    imp_function *function;
    imp_environment assigned;
    bool in_loop;
} flow;

static void follow_statement(flow *f, imp_node *node);

static void suggest_variable(flow *f, const imp_node *read)
{
    imp_speller speller = imp_speller_for(read->name->text, read->name->length);
    for (size_t i = 0; i < f->function->variables.count; i++) {
        const imp_variable *variable = &f->function->variables.items[i];
        if (variable->is_scoped && variable->name == read->name) {
            imp_report_help(&f->checker->reporter,
                            "the name of a 'for' with 'in' exists only in its loop");
            return;
        }
        if (f->assigned.ranges[i].high > 0 && !variable->is_scoped)
            imp_speller_consider(&speller, variable->name->text);
    }
    imp_consider_outer_names(f->checker, &speller);
    const char *advice =
        f->checker->ast->is_typed && !speller.best ? imp_advice_on_value(read->name->text) : NULL;
    if (!imp_suggest_call(f->checker, read->name) &&
        !imp_suggest(f->checker, advice, speller.best) && f->function->name)
        imp_report_help(&f->checker->reporter,
                        "a function sees only its parameters, its own variables, each 'const' and "
                        "'var', and the constants that its host or --const offers");
}

IMP_NOINLINE static void warn_of_unassigned(flow *f, const imp_node *read)
{
    imp_report_warning(&f->checker->reporter, IMP_CODE_UNASSIGNED, read->span,
                       "'%s' is used before it is assigned", imp_quote(read->name).text);
    if (f->checker->reporter.latest)
        suggest_variable(f, read);
}

/* A read that succeeds proves as much as an assignment does. */
static void follow_variable(flow *f, imp_node *node, bool is_read)
{
    f->function->variables.items[node->variable].is_used |=
        is_read || node->parent->kind != IMP_NODE_ASSIGN;
    const imp_range state = f->assigned.ranges[node->variable];
    if (state.low > 0)
        return;
    imp_set_fact(node, IMP_MAY_BE_UNASSIGNED, true);
    f->function->variables.items[node->variable].is_checked |= is_read;
    if (is_read && state.high == 0 && !f->assigned.unreachable &&
        !f->function->variables.items[node->variable].has_error &&
        !imp_environment_is_spent(&f->assigned))
        warn_of_unassigned(f, node);
    imp_environment_set(&f->assigned, node->variable, ALWAYS);
}

static void follow_expression(flow *f, imp_node *node)
{
    if (node->kind == IMP_NODE_VARIABLE) {
        follow_variable(f, node, true);
    } else if (node->kind == IMP_NODE_CHOICE) {
        follow_expression(f, node->first);
        for (imp_node *arm = imp_second(node); arm; arm = arm->next) {
            const imp_checkpoint before = imp_environment_save(&f->assigned);
            follow_expression(f, arm);
            imp_environment_restore(&f->assigned, before);
        }
    } else if (node->kind != IMP_NODE_BINARY) {
        IMP_EACH_CHILD (child, node)
            follow_expression(f, child);
    } else {
        imp_node *link = imp_lowest_link(node);
        follow_expression(f, link->first);
        for (; link; link = imp_next_link(link, node)) {
            const imp_checkpoint before = imp_environment_save(&f->assigned);
            follow_expression(f, imp_second(link));
            if (imp_family_of(link) == IMP_LOGIC) /* the right side may be skipped */
                imp_environment_restore(&f->assigned, before);
        }
    }
}

/* The children in order, except that a variable is assigned after all the values are known. */
static void follow_operands(flow *f, imp_node *statement)
{
    imp_node *target = imp_assigned_variable(statement);
    IMP_EACH_CHILD (child, statement) {
        if (child != target && child->kind != IMP_NODE_BLOCK)
            follow_expression(f, child);
    }
    if (target)
        follow_variable(f, target, false);
}

static void follow_if(flow *f, imp_node *statement)
{
    imp_merge merge = imp_merge_start(&f->assigned);
    imp_node *child = statement->first;
    for (; child && imp_is_arm(child); child = child->next->next) {
        follow_expression(f, child);
        const imp_checkpoint tested = imp_environment_save(&f->assigned);
        follow_statement(f, child->next);
        imp_merge_add_path(&f->assigned, &merge);
        imp_environment_restore(&f->assigned, tested);
        imp_merge_limit_history(&f->assigned, &merge);
    }
    if (child)
        follow_statement(f, child);
    imp_merge_add_path(&f->assigned, &merge);
    imp_merge_finish(&f->assigned, &merge);
}

/* An assignment anywhere in a nest of loops may come round to any point in it. */
static void assume_earlier_iterations(flow *f, const imp_node *body)
{
    for (const imp_node *node = body; node; node = imp_walk(node, body)) {
        const imp_node *target = imp_assigned_variable(node);
        if (target)
            imp_environment_set(&f->assigned, target->variable,
                                imp_range_hull(f->assigned.ranges[target->variable], ALWAYS));
    }
}

static void follow_loop(flow *f, imp_node *loop)
{
    imp_node *body = imp_loop_body(loop);
    const bool is_outermost = !f->in_loop;
    switch (imp_loop_kind_of(loop)) {
    case IMP_NODE_WHILE: /* its condition comes after the body too */
        if (is_outermost)
            assume_earlier_iterations(f, body);
        follow_operands(f, loop);
        break;
    case IMP_NODE_FOR:
        follow_operands(f, loop);
        if (is_outermost)
            assume_earlier_iterations(f, body);
        break;
    }

    const imp_checkpoint entered = imp_environment_save(&f->assigned);
    f->in_loop = true;
    follow_statement(f, body);
    f->in_loop = !is_outermost;
    imp_environment_restore(&f->assigned, entered);
    f->assigned.unreachable |= imp_has(loop, IMP_NEVER_ENDS) && !imp_has(loop, IMP_HAS_BREAK);
}

static void follow_statement(flow *f, imp_node *node)
{
    if (node->kind == IMP_NODE_TYPE) /* it is misplaced, and has been reported */
        return;
    switch (imp_statement_kind_of(node)) {
    case IMP_NODE_BLOCK:
        IMP_EACH_CHILD (statement, node)
            follow_statement(f, statement);
        break;
    case IMP_NODE_IF:
        follow_if(f, node);
        break;
    case IMP_NODE_WHILE:
    case IMP_NODE_FOR:
        follow_loop(f, node);
        break;
    case IMP_NODE_ASSIGN:
    case IMP_NODE_READ:
    case IMP_NODE_PRINT:
    case IMP_NODE_WRITE:
    case IMP_NODE_CALL:
        follow_operands(f, node);
        f->assigned.unreachable |= imp_builtin_of(node)->effect == IMP_ENDS_RUN;
        break;
    case IMP_NODE_BREAK:
    case IMP_NODE_CONTINUE:
    case IMP_NODE_RETURN:
        follow_operands(f, node);
        f->assigned.unreachable = true;
        break;
    }
}

static void assume_inputs(flow *f)
{
    for (uint32_t i = 0; i < f->function->variables.count; i++) {
        const imp_variable *variable = &f->function->variables.items[i];
        const imp_host_name *host =
            f->function->name ? NULL : imp_options_host_name(f->checker->options, variable->name);
        if (variable->is_parameter || variable->is_scoped)
            f->assigned.ranges[i] = ALWAYS;
        else if (host && host->declared)
            f->assigned.ranges[i] = imp_range_hull(NEVER, ALWAYS); /* the host may yet forget */
    }
}

static void report_missing_return(imp_checker *c, const imp_function *function)
{
    imp_report_error(&c->reporter, IMP_CODE_INCONSISTENT_RETURN, imp_name_span(function->node),
                     "'%s' returns a value, but can reach its end without one",
                     imp_quote(function->name).text);
    imp_report_help(&c->reporter, "add a 'return' with a value before its 'endfunc'");
}

/* `alarm := alarms + 1` makes a variable, and leaves the `var` as it was. */
static void warn_of_misspelled_vars(imp_checker *c)
{
    const imp_state_layout *state = c->ast->state;
    for (size_t i = 0; state && c->function->name && i < c->function->variables.count; i++) {
        const imp_variable *variable = &c->function->variables.items[i];
        if (variable->is_used || variable->is_parameter || variable->is_scoped ||
            variable->is_declared || c->unused_count++ >= MOST_UNUSED)
            continue;
        imp_speller speller = imp_speller_for(variable->name->text, variable->name->length);
        for (size_t v = 0; v < state->globals.count; v++) {
            if (!state->globals.items[v].is_constant)
                imp_speller_consider(&speller, state->globals.items[v].variable.name->text);
        }
        if (!speller.best)
            continue;
        imp_report_warning(&c->reporter, IMP_CODE_UNDECLARED, variable->first_use,
                           "'%s' is no 'var', and nothing reads it",
                           imp_quote(variable->name).text);
        imp_suggest(c, NULL, speller.best);
    }
}

void imp_check_flow(imp_checker *c)
{
    flow f = {.checker = c, .function = c->function};
    if (imp_environment_start(&f.assigned, &c->ast->allocator, f.function->variables.count,
                              f.function->body->weight, NEVER)) {
        assume_inputs(&f);
        follow_statement(&f, f.function->body);
        warn_of_misspelled_vars(c);
        if (f.function->result && !f.assigned.unreachable)
            report_missing_return(c, f.function);
    }
    c->reporter.out_of_memory |= f.assigned.out_of_memory;
    imp_environment_free(&f.assigned);
}
