/* Checks the type of every use. On the way it evaluates what is made of literals alone, so that
 * `1 / 0` gets its warning even in a branch that the folder removes. */
#include "front/checker/typer.h"

#include "front/checker/known_values.h"

typedef struct typed {
    imp_type type;
    bool is_constant;
    int64_t value;
} typed;

static typed check_expression(imp_typer *t, imp_node *node);
static void check_statement(imp_typer *t, imp_node *node);

static typed of_type(imp_type type)
{
    return (typed){.type = type};
}

static typed from_range(imp_type type, imp_range range)
{
    return (typed){type, imp_range_is_exact(range), range.low};
}

static imp_range range_of(typed value)
{
    return value.is_constant ? imp_exactly(value.value) : IMP_ANY_INTEGER;
}

static bool is_in_doubt(const imp_typer *t, const imp_node *variable)
{
    return imp_typing_of(t->typings, variable->variable)->is_in_doubt;
}

/* A variable that nothing assigns takes the type of its first use. */
static typed require(imp_typer *t, const imp_node *node, typed found, imp_type wanted)
{
    if (found.type == IMP_TYPE_UNKNOWN && node->kind == IMP_NODE_VARIABLE &&
        !is_in_doubt(t, node)) {
        imp_typing *typing = imp_typing_of(t->typings, node->variable);
        found.type = wanted == IMP_TYPE_ARRAY ? wanted : IMP_TYPE_INTEGER;
        *typing = (imp_typing){typing->leader, found.type, .reason = node->span};
    }
    if (found.type == wanted || found.type == IMP_TYPE_UNKNOWN)
        return found;
    imp_report_mismatch(t, node, found.type, wanted);
    return of_type(IMP_TYPE_UNKNOWN);
}

static typed expect(imp_typer *t, imp_node *node, imp_type wanted)
{
    return require(t, node, check_expression(t, node), wanted);
}

IMP_NOINLINE static typed check_arithmetic(imp_typer *t, imp_node *node, typed left, typed right)
{
    const imp_operator operation = (imp_operator)node->operation;
    const bool divides = imp_divides(node);
    imp_set_fact(node, IMP_MAY_OVERFLOW, !imp_works_on_bits(node));
    imp_set_fact(node, IMP_OVERFLOW_FAILS, !t->wraps && operation != IMP_OPERATOR_REMAINDER);
    imp_set_fact(node, IMP_MAY_DIVIDE_BY_ZERO, divides);
    imp_set_fact(node, IMP_MAY_BE_OUT_OF_BOUNDS, imp_shifts(node));
    if (!right.is_constant || (!left.is_constant && right.value != 0 && !imp_shifts(node)))
        return of_type(IMP_TYPE_INTEGER);

    const imp_range_result result =
        imp_range_arithmetic(operation, range_of(left), range_of(right), t->wraps);
    imp_warn_of_certain_failure(t->reporter, node, range_of(right), result);
    return left.is_constant ? from_range(IMP_TYPE_INTEGER, result.range)
                            : of_type(IMP_TYPE_INTEGER);
}

/* An operator on bits where one on conditions was meant, or the reverse, is one mistake. */
static bool confuses_bits_and_logic(const imp_node *link, typed left, typed right)
{
    if (imp_class_of(link) == IMP_LOGIC)
        return left.type == IMP_TYPE_INTEGER && right.type == IMP_TYPE_INTEGER;
    return imp_works_on_bits(link) && !imp_shifts(link) &&
           (left.type == IMP_TYPE_CONDITION || right.type == IMP_TYPE_CONDITION);
}

static typed report_confusion(imp_typer *t, const imp_node *operation)
{
    imp_report_bits_or_logic(t, operation);
    return of_type(IMP_TYPE_UNKNOWN);
}

static typed check_link(imp_typer *t, imp_node *link, typed left)
{
    const imp_operator_class class = imp_class_of(link);
    const imp_type operand = class == IMP_LOGIC ? IMP_TYPE_CONDITION : IMP_TYPE_INTEGER;
    typed right = check_expression(t, imp_second(link));
    if (left.type == IMP_TYPE_UNKNOWN && link->first->operation == link->operation)
        return left; /* the link before this one has been reported */
    if (confuses_bits_and_logic(link, left, right))
        return report_confusion(t, link);
    left = require(t, link->first, left, operand);
    right = require(t, imp_second(link), right, operand);
    if (class == IMP_ARITHMETIC)
        return check_arithmetic(t, link, left, right);
    if (!left.is_constant)
        return of_type(IMP_TYPE_CONDITION);
    if (class == IMP_LOGIC) {
        const typed decider = left.value == (link->operation == IMP_OPERATOR_OR) ? left : right;
        return (typed){IMP_TYPE_CONDITION, decider.is_constant, decider.value};
    }
    return from_range(IMP_TYPE_CONDITION, imp_range_compare((imp_operator)link->operation,
                                                            range_of(left), range_of(right)));
}

static typed check_chain(imp_typer *t, imp_node *top)
{
    imp_node *link = imp_lowest_link(top);
    typed value = check_expression(t, link->first);
    for (; link; link = imp_next_link(link, top))
        value = check_link(t, link, value);
    return value;
}

static typed check_unary(imp_typer *t, imp_node *node)
{
    typed operand = check_expression(t, node->first);
    if (imp_works_on_bits(node) && operand.type == IMP_TYPE_CONDITION)
        return report_confusion(t, node);
    if (node->operation != IMP_OPERATOR_NOT)
        return check_arithmetic(t, node, (typed){IMP_TYPE_INTEGER, true, 0},
                                require(t, node->first, operand, IMP_TYPE_INTEGER));
    operand = require(t, node->first, operand, IMP_TYPE_CONDITION);
    return (typed){IMP_TYPE_CONDITION, operand.is_constant, !operand.value};
}

static typed check_builtin(imp_typer *t, imp_node *call)
{
    const imp_builtin builtin = (imp_builtin)call->builtin;
    const size_t wanted = builtin == IMP_BUILTIN_MIN || builtin == IMP_BUILTIN_MAX ? 2 : 1;
    const bool wraps = t->wraps;
    imp_set_fact(call, IMP_MAY_OVERFLOW, builtin == IMP_BUILTIN_ABS);
    imp_set_fact(call, IMP_OVERFLOW_FAILS, !wraps);
    t->wraps |= builtin == IMP_BUILTIN_WRAP;
    const size_t count = imp_child_count(call);
    typed found = {0};
    IMP_EACH_CHILD (argument, call) {
        found = check_expression(t, argument);
        if (count == wanted)
            found = require(t, argument, found,
                            builtin == IMP_BUILTIN_LEN ? IMP_TYPE_ARRAY : IMP_TYPE_INTEGER);
    }
    t->wraps = wraps;
    if (count != wanted)
        imp_report_argument_count(t, call, NULL, wanted, count);
    else if (builtin == IMP_BUILTIN_WRAP)
        return found;
    return of_type(imp_makes_array(call) ? IMP_TYPE_ARRAY : IMP_TYPE_INTEGER);
}

static typed check_call(imp_typer *t, imp_node *call)
{
    const imp_ast *ast = t->checker->ast;
    const imp_function *callee =
        call->function < ast->functions.count ? imp_callee(ast, call) : NULL;
    const size_t wanted = callee ? callee->parameter_count : 0;
    size_t count = 0;
    IMP_EACH_CHILD (argument, call) {
        const typed found = check_expression(t, argument);
        const imp_variable *parameter = count < wanted ? &callee->variables.items[count] : NULL;
        if (parameter && !parameter->is_in_doubt)
            require(t, argument, found, parameter->is_array ? IMP_TYPE_ARRAY : IMP_TYPE_INTEGER);
        count++;
    }
    if (callee && count != wanted)
        imp_report_argument_count(t, call, callee, wanted, count);
    if (!callee || callee->result_is_in_doubt)
        return of_type(IMP_TYPE_UNKNOWN);
    return of_type(callee->returns_value ? IMP_TYPE_INTEGER : IMP_TYPE_NOTHING);
}

static typed check_expression(imp_typer *t, imp_node *node)
{
    switch ((imp_node_kind)node->kind) {
    case IMP_NODE_NUMBER:
        return (typed){IMP_TYPE_INTEGER, true, node->value};
    case IMP_NODE_BOOLEAN:
        return (typed){IMP_TYPE_CONDITION, true, node->value};
    case IMP_NODE_STRING:
        return of_type(IMP_TYPE_STRING);
    case IMP_NODE_VARIABLE:
        return of_type(is_in_doubt(t, node) ? IMP_TYPE_UNKNOWN
                                            : imp_typing_of(t->typings, node->variable)->type);
    case IMP_NODE_INDEX:
        imp_set_fact(node, IMP_MAY_BE_OUT_OF_BOUNDS, true);
        expect(t, node->first, IMP_TYPE_ARRAY);
        expect(t, imp_second(node), IMP_TYPE_INTEGER);
        return of_type(IMP_TYPE_INTEGER);
    case IMP_NODE_ARRAY:
        IMP_EACH_CHILD (element, node)
            expect(t, element, IMP_TYPE_INTEGER);
        return of_type(IMP_TYPE_ARRAY);
    case IMP_NODE_CALL:
        return imp_calls_function(node) ? check_call(t, node) : check_builtin(t, node);
    case IMP_NODE_UNARY:
        return check_unary(t, node);
    default:
        return check_chain(t, node);
    }
}

IMP_NOINLINE static void check_assignment(imp_typer *t, imp_node *target, imp_node *value)
{
    const imp_type wanted = check_expression(t, target).type;
    const size_t errors = t->reporter->error_count;
    const typed found = check_expression(t, value);
    const bool is_variable = target->kind == IMP_NODE_VARIABLE;
    const bool is_broken =
        t->reporter->error_count > errors || (errors > 0 && found.type == IMP_TYPE_UNKNOWN);
    if (is_variable && (is_broken || is_in_doubt(t, target))) {
        imp_typing_of(t->typings, target->variable)->is_in_doubt = true;
        return;
    }
    const bool is_storable = found.type == IMP_TYPE_INTEGER || found.type == IMP_TYPE_ARRAY;
    if (is_variable && is_storable && found.type != wanted) {
        imp_report_change_of_type(t, target, wanted, found.type);
    } else if (wanted == IMP_TYPE_ARRAY && imp_variable_of(t->function, target)->is_parameter) {
        imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, target->span,
                         "the array parameter '%s' cannot be reassigned",
                         imp_quote(target->name).text);
        imp_report_help(t->reporter, "assign its elements, or copy it to another variable");
    } else if (wanted != IMP_TYPE_UNKNOWN) {
        require(t, value, found, wanted);
    }
}

static void check_item(imp_typer *t, imp_node *item)
{
    const typed found = check_expression(t, item);
    if (found.type == IMP_TYPE_CONDITION || found.type == IMP_TYPE_NOTHING)
        require(t, item, found, IMP_TYPE_INTEGER);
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
    const typed condition = expect(t, loop->first, IMP_TYPE_CONDITION);
    imp_set_fact(loop, IMP_NEVER_ENDS, condition.is_constant && condition.value);
    check_loop_body(t, loop, imp_second(loop));
}

IMP_NOINLINE static imp_node *check_for_header(imp_typer *t, imp_node *loop)
{
    const imp_for_parts parts = imp_for_parts_of(loop);
    expect(t, parts.variable, IMP_TYPE_INTEGER);
    expect(t, parts.first, IMP_TYPE_INTEGER);
    imp_note_step(t->reporter, loop, range_of(expect(t, parts.step, IMP_TYPE_INTEGER)));
    expect(t, parts.last, IMP_TYPE_INTEGER);
    return parts.body;
}

static void check_for(imp_typer *t, imp_node *loop)
{
    imp_node *body = check_for_header(t, loop);
    loop->loop_depth = t->loop_depth++;
    if (t->loop_depth > t->function->loop_depth)
        t->function->loop_depth = t->loop_depth;
    check_loop_body(t, loop, body);
    t->loop_depth--;
}

static void check_jump(imp_typer *t, const imp_node *jump)
{
    if (!t->loop)
        imp_report_error(t->reporter, IMP_CODE_MISPLACED_STATEMENT, jump->span,
                         "'%s' is outside any loop", imp_node_kind_name((imp_node_kind)jump->kind));
    else if (jump->kind == IMP_NODE_BREAK)
        imp_set_fact(t->loop, IMP_HAS_BREAK, true);
}

IMP_NOINLINE static void check_return(imp_typer *t, imp_node *statement)
{
    if (!t->function->name)
        imp_report_error(t->reporter, IMP_CODE_MISPLACED_STATEMENT, statement->span,
                         "'return' is outside any function");
    else if (statement->first)
        expect(t, statement->first, IMP_TYPE_INTEGER);
    else if (t->function->returns_value)
        imp_report_error(t->reporter, IMP_CODE_INCONSISTENT_RETURN, statement->span,
                         "this 'return' needs a value, since '%s' returns one elsewhere",
                         imp_quote(t->function->name).text);
}

static void check_call_statement(imp_typer *t, imp_node *call)
{
    check_expression(t, call);
    if (call->builtin != IMP_BUILTIN_NONE)
        imp_report_error(t->reporter, IMP_CODE_MISPLACED_STATEMENT, call->span,
                         "the result of '%s' must be used", call->name->text);
}

static void check_statement(imp_typer *t, imp_node *node)
{
    switch ((imp_node_kind)node->kind) {
    case IMP_NODE_ASSIGN:
        check_assignment(t, node->first, imp_second(node));
        break;
    case IMP_NODE_READ:
        expect(t, node->first, IMP_TYPE_INTEGER);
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
    default: /* a block or an `if` */
        IMP_EACH_CHILD (child, node) {
            if (node->kind == IMP_NODE_IF && imp_is_arm(child))
                expect(t, child, IMP_TYPE_CONDITION);
            else
                check_statement(t, child);
        }
    }
}

void imp_check_types(imp_checker *c)
{
    imp_function *function = c->function;
    imp_typer t = {.checker = c,
                   .reporter = &c->reporter,
                   .function = function,
                   .typings = imp_infer_types(&c->ast->allocator, function),
                   .wraps = c->options->settings.overflow == IMP_OVERFLOW_WRAP};
    if (!t.typings) {
        c->reporter.out_of_memory = true;
        return;
    }
    check_statement(&t, function->body);
    for (uint32_t i = 0; i < function->variables.count; i++)
        function->variables.items[i].is_array = imp_typing_of(t.typings, i)->type == IMP_TYPE_ARRAY;
    imp_deallocate(&c->ast->allocator, t.typings);
}
