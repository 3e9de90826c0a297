/* Checks the types in each statement, and where it may stand. */
#include "front/checker/signatures.h"
#include "front/checker/typer.h"
#include "front/checker/written_types.h"

static void check_statement(imp_typer *t, imp_node *node);

/* What may be stored in the target of an assignment or a `read`. */
static const imp_datatype *check_target(imp_typer *t, imp_node *target)
{
    const imp_datatype *type = imp_check_value(t, target);
    if (!imp_check_changeable(t, target, true)) {
        target->type = IMP_NO_TYPE;
        return IMP_NO_TYPE;
    }
    if (imp_is_selection(target) && type)
        imp_set_fact(target, IMP_MAY_OVERFLOW, imp_is_narrow_integer(imp_stored_type(target)));
    imp_set_fact(target, IMP_OVERFLOW_FAILS,
                 !t->stores_wrap && (imp_is_selection(target) || t->checker->has_for_in));
    return type;
}

static void report_reassigned_reference(imp_typer *t, const imp_node *target)
{
    const imp_datatype *type = imp_variable_of(t->function, target)->type;
    const char *kind = !t->function->name    ? "host's array"
                       : imp_is_record(type) ? "record parameter"
                       : imp_is_map(type)    ? "map parameter"
                                             : "array parameter";
    imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, target->span,
                     "the %s '%s' cannot be reassigned", kind, imp_quote(target->name).text);
    imp_report_help(t->reporter, "assign its %s, or copy it to another variable",
                    imp_is_record(type) ? "fields" : "elements");
}

/* For a variable that inference has left open. */
static void decide_by_value(imp_typer *t, imp_typing *typing, const imp_node *value)
{
    if (!value->type && value->kind == IMP_NODE_VARIABLE)
        imp_typing_of(t->typings, value->variable)->leader = typing->leader;
    else
        *typing = (imp_typing){typing->leader, value->type, value->parent->first->span, false};
}

IMP_NOINLINE static void check_assignment(imp_typer *t, imp_node *target, imp_node *value)
{
    const imp_datatype *wanted = check_target(t, target);
    const size_t errors = t->reporter->error_count;
    const imp_datatype *found = imp_check_value(t, value);
    imp_typing *typing =
        target->kind == IMP_NODE_VARIABLE ? imp_typing_of(t->typings, target->variable) : NULL;
    const bool is_broken = t->reporter->error_count > errors || (errors > 0 && !found);
    if (typing && (is_broken || typing->has_error)) {
        typing->has_error = true;
        return;
    }
    wanted = typing ? typing->type : wanted; /* the value may have used it, and so decided it */
    if (!wanted) {
        if (typing)
            decide_by_value(t, typing, value);
    } else if (!imp_is_selection(target) && found && !imp_can_become(value, wanted)) {
        imp_report_change_of_type(t, target, wanted, found);
    } else if (typing && imp_variable_of(t->function, target)->is_borrowed) {
        report_reassigned_reference(t, target);
    } else {
        imp_require(t, value, wanted);
    }
}

static void check_item(imp_typer *t, imp_node *item)
{
    imp_check_value(t, item);
    imp_warn_of_printed_character(t, item);
}

static void check_loop_body(imp_typer *t, imp_node *loop, imp_node *body)
{
    imp_node *outer = t->loop;
    t->loop = loop;
    check_statement(t, body);
    t->loop = outer;
}

static void check_while(imp_typer *t, imp_node *loop)
{
    imp_expect_type(t, loop->first, IMP_BOOL);
    check_loop_body(t, loop, imp_second(loop));
}

/* The body of a loop that keeps its step and its last value in the frame. */
static void check_counted_body(imp_typer *t, imp_node *loop, imp_node *body)
{
    loop->loop_depth = t->loop_depth++;
    if (t->loop_depth > t->function->loop_depth)
        t->function->loop_depth = t->loop_depth;
    check_loop_body(t, loop, body);
    t->loop_depth--;
}

static void warn_of_shared_counter(imp_typer *t, const imp_node *loop)
{
    const imp_node *counter = loop->first;
    const imp_node *outer = t->checker->ast->is_typed ? t->loop : NULL;
    while (outer &&
           (outer->kind != IMP_NODE_FOR || outer->first->kind != counter->kind ||
            outer->first->name != counter->name || outer->first->variable != counter->variable))
        outer = outer->parent;
    if (!outer)
        return;
    imp_report_advisory(t->reporter, IMP_CODE_DUPLICATE_NAME, counter->span,
                        "'%s' also counts a loop around this one, which this loop disturbs",
                        imp_quote(counter->name).text);
    imp_report_note(t->reporter, outer->first->span, "that loop is here");
    imp_report_help(t->reporter, "choose another name for the counter");
}

IMP_NOINLINE static void check_for_header(imp_typer *t, imp_node *loop, const imp_node *body)
{
    for (imp_node *part = loop->first; part != body; part = part->next)
        imp_expect_type(t, part, IMP_INT);
    warn_of_shared_counter(t, loop);
    const imp_node *counter = imp_assigned_variable(loop);
    if (!counter || !imp_variable_of(t->function, counter)->is_scoped)
        return;
    imp_report_error(t->reporter, IMP_CODE_DUPLICATE_NAME, counter->span,
                     "'%s' is the name of a loop around this one", imp_quote(counter->name).text);
    imp_report_help(t->reporter, "choose another name for the counter");
}

IMP_NOINLINE static void check_for_in_header(imp_typer *t, imp_node *name, imp_node *whole)
{
    if (!imp_check_value(t, whole))
        imp_report_undeclared(t, whole, "text[]");
    const imp_datatype *type = whole->type;
    if (type && !imp_is_container(type))
        imp_report_wrong_kind(
            t, whole, "an array or a map",
            type == IMP_TEXT
                ? "split(t, \"\") gives the characters of a text, and split(t) its words"
            : imp_is_record(type) ? NULL
                                  : "a loop that counts is written: for i from 0 to n - 1");
    if (imp_is_container(type))
        name->type = imp_member_type(type);
    *imp_typing_of(t->typings, name->variable) =
        (imp_typing){name->variable, name->type, name->span, !name->type};
    t->function->variables.items[name->variable].source = whole;
}

static void check_for(imp_typer *t, imp_node *loop)
{
    imp_node *body = loop->kind == IMP_NODE_FOR ? imp_loop_body(loop) : imp_second(loop)->next;
    if (loop->kind == IMP_NODE_FOR)
        check_for_header(t, loop, body);
    else
        check_for_in_header(t, loop->first, imp_second(loop));
    check_counted_body(t, loop, body);
}

static void check_jump(imp_typer *t, const imp_node *jump)
{
    if (!t->loop)
        imp_report_error(t->reporter, IMP_CODE_MISPLACED_STATEMENT, jump->span,
                         "'%s' is outside any loop", imp_node_kind_name((imp_node_kind)jump->kind));
    else if (jump->kind == IMP_NODE_BREAK)
        imp_set_fact(t->loop, IMP_HAS_BREAK, true);
}

/* A formula's result has whatever type its value has. */
static void check_formula(imp_typer *t, imp_node *value)
{
    imp_function *formula = t->function;
    formula->result = imp_check_value(t, value);
    formula->has_only_ints &= formula->result == IMP_INT;
    formula->node->type = value->type;
}

IMP_NOINLINE static void check_return(imp_typer *t, imp_node *statement)
{
    const imp_function *function = t->function;
    if (!function->name)
        imp_report_error(t->reporter, IMP_CODE_MISPLACED_STATEMENT, statement->span,
                         "'return' is outside any function");
    else if (t->checker->ast->is_formula)
        check_formula(t, statement->first);
    else if (statement->first && function->result_has_error)
        imp_check_value(t, statement->first);
    else if (statement->first)
        imp_expect_type(t, statement->first, function->result);
    else if (function->result)
        imp_report_error(t->reporter, IMP_CODE_INCONSISTENT_RETURN, statement->span,
                         "this 'return' needs a value, since '%s' returns one",
                         imp_quote(function->name).text);
}

static void check_call_statement(imp_typer *t, imp_node *call)
{
    const size_t errors = t->reporter->error_count;
    imp_check_value(t, call);
    if (imp_has_effect(call) || t->reporter->error_count > errors)
        return;
    imp_report_error(t->reporter, IMP_CODE_MISPLACED_STATEMENT, call->span,
                     "the result of '%s' must be used", imp_quote(call->name).text);
    imp_report_help(t->reporter, "it changes nothing, so assign what it gives");
}

static void check_statement(imp_typer *t, imp_node *node)
{
    if (node->kind == IMP_NODE_TYPE) {
        imp_report_misplaced_type(t->checker, node);
        return;
    }
    if (node->kind == IMP_NODE_FOR_IN) {
        check_for(t, node);
        return;
    }
    switch (imp_statement_kind_of(node)) {
    case IMP_NODE_ASSIGN:
        check_assignment(t, node->first, imp_second(node));
        imp_rewrite_store_to_c_string(t, node);
        break;
    case IMP_NODE_READ:
        check_target(t, node->first);
        imp_require_number(t, node->first);
        break;
    case IMP_NODE_PRINT:
    case IMP_NODE_WRITE:
        IMP_EACH_CHILD (item, node)
            check_item(t, item);
        break;
    case IMP_NODE_WHILE:
        check_while(t, node);
        break;
    case IMP_NODE_FOR:
        check_for(t, node);
        break;
    case IMP_NODE_BREAK:
    case IMP_NODE_CONTINUE:
        check_jump(t, node);
        break;
    case IMP_NODE_RETURN:
        check_return(t, node);
        break;
    case IMP_NODE_CALL:
        check_call_statement(t, node);
        break;
    case IMP_NODE_BLOCK:
    case IMP_NODE_IF:
        IMP_EACH_CHILD (child, node) {
            if (node->kind == IMP_NODE_IF && imp_is_arm(child))
                imp_expect_type(t, child, IMP_BOOL);
            else
                check_statement(t, child);
        }
        break;
    }
}

static imp_typer typer_for(imp_checker *c)
{
    const bool wraps = c->options->settings.overflow == IMP_OVERFLOW_WRAP;
    return (imp_typer){.checker = c,
                       .reporter = &c->reporter,
                       .function = c->function,
                       .wraps = wraps,
                       .stores_wrap = wraps};
}

/* What even its uses have left open is an int. */
static void settle_variables(const imp_typer *t)
{
    imp_function *function = t->function;
    for (uint32_t i = 0; i < function->variables.count; i++) {
        const imp_typing *typing = imp_typing_of(t->typings, i);
        imp_variable *variable = &function->variables.items[i];
        variable->type = typing->type ? typing->type : IMP_INT;
        variable->has_error |= typing->has_error && !typing->type;
    }
    for (imp_node *node = function->body; node && t->has_undecided_uses;
         node = imp_walk(node, function->body)) {
        if (node->kind == IMP_NODE_VARIABLE)
            node->type = imp_variable_of(function, node)->type;
    }
}

void imp_check_types(imp_checker *c)
{
    imp_typer t = typer_for(c);
    t.typings = imp_infer_types(c);
    c->reporter.out_of_memory |= !t.typings;
    if (!t.typings)
        return;
    check_statement(&t, c->function->body);
    settle_variables(&t);
    imp_deallocate(&c->ast->allocator, t.typings);
}

void imp_check_initial_value(imp_checker *c, imp_node *value, const imp_datatype *wanted)
{
    imp_typer t = typer_for(c);
    imp_expect_type(&t, value, wanted);
}
