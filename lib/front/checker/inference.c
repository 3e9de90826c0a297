#include "front/checker/inference.h"
#include "front/checker/signatures.h"
#include "front/checker/written_types.h"

imp_typing *imp_typing_of(imp_typing *typings, uint32_t variable)
{
    while (typings[variable].leader != variable) {
        typings[variable].leader = typings[typings[variable].leader].leader;
        variable = typings[variable].leader;
    }
    return &typings[variable];
}

const imp_datatype *imp_type_of_leaf(const imp_node *leaf)
{
    switch (imp_value_kind_of(leaf)) {
    case IMP_NODE_NUMBER:
        return IMP_INT;
    case IMP_NODE_REAL:
        return IMP_REAL;
    case IMP_NODE_BOOLEAN:
        return IMP_BOOL;
    case IMP_NODE_STRING:
        return IMP_TEXT;
    case IMP_NODE_VAR_USE: /* which got its type with its meaning */
        return leaf->type;
    case IMP_NODE_VARIABLE:
    case IMP_NODE_INDEX:
    case IMP_NODE_FIELD:
    case IMP_NODE_CHOICE:
    case IMP_NODE_ARRAY:
    case IMP_NODE_UNARY:
    case IMP_NODE_BINARY:
    case IMP_NODE_CALL:
        break;
    }
    IMP_UNREACHABLE();
}

const imp_datatype *imp_type_of_call(const imp_ast *ast, const imp_node *call,
                                     const imp_datatype *first_argument)
{
    if (imp_calls_function(call))
        return imp_callee(ast, call) && !imp_callee(ast, call)->result_has_error
                   ? imp_callee(ast, call)->result
                   : IMP_NO_TYPE;
    if (call->builtin == IMP_BUILTIN_ARRAY)
        return call->first && imp_second(call) ? imp_second(call)->type : IMP_INT->array;
    if (call->builtin == IMP_BUILTIN_CONSTRUCT || call->builtin == IMP_BUILTIN_ZERO)
        return call->type;
    return imp_instantiate(imp_builtins[imp_choose_overload(call, first_argument)].result,
                           first_argument);
}

/* `[]` says less than `[[]]`, and a list of ints less than any other list. */
static uint32_t information_in(const imp_datatype *type)
{
    uint32_t depth = 0;
    for (; imp_is_array(type); type = type->element)
        depth++;
    return type == IMP_INT ? depth : IMP_MAX_TYPE_DEPTH + 1;
}

/* A list can become another type only if every array in it is a list too. */
static bool has_firm_type(const imp_node *value)
{
    if (value->kind != IMP_NODE_ARRAY)
        return true;
    IMP_EACH_CHILD (item, value) {
        if (imp_is_container(item->type) && has_firm_type(item))
            return true;
    }
    return false;
}

void imp_add_to_common_type(imp_common_type *common, const imp_node *value,
                            const imp_datatype *type)
{
    const bool is_firm = has_firm_type(value);
    if (!type)
        return;
    if (!common->type || (common->type == IMP_INT && type == IMP_REAL) ||
        (!common->is_firm && imp_is_container(type) &&
         (is_firm || information_in(type) > information_in(common->type))))
        *common = (imp_common_type){type, is_firm};
}

/* Whether the node is of reals if any operand is, and otherwise of ints, or of texts for a `+`. */
static bool follows_operands(const imp_node *node)
{
    return imp_family_of(node) == IMP_ARITHMETIC || imp_builtin_of(node)->keeps_type;
}

/* Whether the type of a node's parent depends on its own. */
static bool decides_parent(const imp_node *node)
{
    const imp_node *parent = node->parent;
    if (follows_operands(parent) || parent->kind == IMP_NODE_ARRAY)
        return true;
    if (node != parent->first)
        return parent->kind == IMP_NODE_CHOICE;
    const bool is_generic = imp_is_subject(imp_builtin_of(parent)->parameters[0]) ||
                            parent->builtin == IMP_BUILTIN_SLICE;
    return imp_is_selection(parent) || is_generic;
}

typedef struct guesser {
    imp_checker *checker;
    const imp_typing *typings;
} guesser;

/* The type that the value will have if it has no error. */
static const imp_datatype *guess_type(const guesser *g, const imp_node *node);

static const imp_datatype *guess_arithmetic(const guesser *g, const imp_node *top)
{
    const imp_datatype *type = IMP_INT;
    for (const imp_node *node = top; node;) {
        const bool is_operand = !follows_operands(node);
        const imp_datatype *found = is_operand ? guess_type(g, node) : IMP_INT;
        if (type != IMP_TEXT &&
            (found == IMP_REAL || (found == IMP_TEXT && top->operation == IMP_OPERATOR_ADD)))
            type = found;
        node = is_operand ? imp_walk_past(node, top) : imp_walk(node, top);
    }
    return type;
}

static const imp_datatype *guess_common(const guesser *g, const imp_node *first)
{
    imp_common_type common = {0};
    for (const imp_node *value = first; value; value = value->next)
        imp_add_to_common_type(&common, value, guess_type(g, value));
    return common.type ? common.type : IMP_INT;
}

static const imp_datatype *guess_selection(const imp_node *node, const imp_datatype *whole)
{
    if (node->kind ==
        IMP_NODE_INDEX) /* what no assignment makes an array is taken for one of ints */
        return imp_is_view(whole) ? imp_element_type(whole) : IMP_INT;
    const imp_field_info *field =
        imp_is_record(whole) ? imp_find_field(whole, node->name->text, node->name->length) : NULL;
    return field && field->type ? field->type->promoted : IMP_NO_TYPE;
}

static const imp_datatype *guess_type(const guesser *g, const imp_node *node)
{
    if (follows_operands(node))
        return guess_arithmetic(g, node);
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_VARIABLE:
        return g->typings[node->variable].type;
    case IMP_NODE_INDEX:
    case IMP_NODE_FIELD:
        return guess_selection(node, guess_type(g, node->first));
    case IMP_NODE_CALL:
        return imp_type_of_call(
            g->checker->ast, node,
            node->first && decides_parent(node->first) ? guess_type(g, node->first) : IMP_NO_TYPE);
    case IMP_NODE_ARRAY:
        return imp_container_type(g->checker, guess_common(g, node->first), IMP_NO_TYPE,
                                  IMP_NOWHERE);
    case IMP_NODE_CHOICE:
        return guess_common(g, imp_second(node));
    case IMP_NODE_UNARY:
    case IMP_NODE_BINARY:
        return imp_family_of(node) == IMP_BITWISE ? IMP_INT : IMP_BOOL;
    case IMP_NODE_NUMBER:
    case IMP_NODE_REAL:
    case IMP_NODE_BOOLEAN:
    case IMP_NODE_STRING:
    case IMP_NODE_VAR_USE:
        return imp_type_of_leaf(node);
    }
    IMP_UNREACHABLE();
}

/* The search keeps its own stack, since one variable may wait for any number of others. */
typedef struct visit {
    const imp_node *target; /* of the first assignment; NULL if there is none to look at */
    const imp_node *resume_at;
    struct visit *waiter;
    bool is_started;
} visit;

static visit *start(visit *started, visit *waiter)
{
    *started = (visit){started->target, started->target->next, waiter, true};
    return started;
}

static const imp_datatype *type_of_target(const guesser *g, const imp_node *target)
{
    const imp_datatype *type = guess_type(g, target->next);
    return target->parent->kind == IMP_NODE_FOR_IN ? imp_member_type(type) : type;
}

static void search_from(imp_checker *c, imp_typing *typings, visit *visits, visit *current)
{
    const guesser g = {c, typings};
    while (current) {
        const imp_node *node = current->resume_at;
        const imp_node *value = current->target->next;
        const bool matters = node == value || decides_parent(node);
        visit *needed = matters && node->kind == IMP_NODE_VARIABLE ? &visits[node->variable] : NULL;
        if (needed && needed->target && !needed->is_started) {
            current = start(needed, current);
            continue;
        }
        current->resume_at = matters ? imp_walk(node, value) : imp_walk_past(node, value);
        if (!current->resume_at) {
            typings[current->target->variable].type = type_of_target(&g, current->target);
            current = current->waiter;
        }
    }
}

static void find_first_assignments(const imp_node *body, imp_typing *typings, visit *visits)
{
    for (const imp_node *node = body; node;) {
        const imp_node *target = imp_assigned_variable(node);
        imp_typing *typing = target ? &typings[target->variable] : NULL;
        if (typing && !typing->type && !visits[target->variable].target) {
            typing->reason = target->span;
            if (node->kind == IMP_NODE_ASSIGN || node->kind == IMP_NODE_FOR_IN)
                visits[target->variable].target = target;
            else
                typing->type = IMP_INT;
        }
        node = imp_kind_of(node)->has_statements ? imp_walk(node, body) : imp_walk_past(node, body);
    }
}

/* A parameter's type is written, and the host may give one to a variable of the main block. */
static imp_typing given_typing(imp_checker *c, uint32_t index)
{
    imp_variable *variable = &c->function->variables.items[index];
    const imp_host_name *host = c->function->name || !c->ast->is_typed || variable->is_scoped
                                    ? NULL
                                    : imp_options_host_name(c->options, variable->name);
    if (!host || !host->type)
        return (imp_typing){index, variable->type, variable->first_use, variable->has_error};
    variable->is_borrowed = imp_is_array(host->type);
    return (imp_typing){index, host->type, IMP_NOWHERE, false};
}

imp_typing *imp_infer_types(imp_checker *c)
{
    const imp_allocator *allocator = &c->ast->allocator;
    const size_t count = c->function->variables.count;
    imp_typing *typings = imp_allocate(allocator, count, sizeof *typings + sizeof(visit));
    if (!typings)
        return NULL;
    visit *visits = (visit *)(typings + count);
    for (uint32_t i = 0; i < count; i++)
        typings[i] = given_typing(c, i);
    find_first_assignments(c->function->body, typings, visits);
    for (uint32_t i = 0; i < count; i++) {
        if (visits[i].target && !visits[i].is_started)
            search_from(c, typings, visits, start(&visits[i], NULL));
    }
    return typings;
}
