/* The statements of a round, and the calls that are inlined into it. */
#include "optimizer/rounds/lowering.h"

static bool does_input_or_output(const imp_node *node)
{
    return node->kind == IMP_NODE_PRINT || node->kind == IMP_NODE_WRITE ||
           node->kind == IMP_NODE_READ || imp_builtin_of(node)->effect == IMP_READS_INPUT;
}

static bool returns_from_loop(const imp_node *node)
{
    return node->kind == IMP_NODE_RETURN && imp_is_inner_loop(node);
}

/* Such a function changes nothing but its own variables, and elements. */
static bool can_inline(const imp_lowering *l, const imp_function *function)
{
    if (!imp_is_small_function(function) || function->releases_variables ||
        imp_is_composite(function->result) ||
        (imp_loop_height(function->body) > 0 && !l->style.keeps_loops))
        return false;
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body)) {
        const bool may_be_unassigned = imp_has(node, IMP_MAY_BE_UNASSIGNED) && !imp_is_target(node);
        const bool has_data = !imp_is_simple(node->type) || node->transfer != IMP_BORROW ||
                              imp_builtin_of(node)->effect != IMP_NO_EFFECT;
        if (does_input_or_output(node) || may_be_unassigned || has_data ||
            returns_from_loop(node) || (node->kind == IMP_NODE_VAR_USE && imp_is_target(node)) ||
            (imp_calls_function(node) && !can_inline(l, imp_callee(l->ast, node))))
            return false;
    }
    return true;
}

const char *imp_why_opaque(const imp_lowering *l, const imp_node *node)
{
    if (does_input_or_output(node))
        return "it reads or prints";
    return imp_calls_function(node) && !can_inline(l, imp_callee(l->ast, node))
               ? "it calls a function that is not small and simple"
               : NULL;
}

static bool has_jump(const imp_node *root)
{
    const imp_node *node = root;
    while (node && !imp_is_jump(node))
        node = imp_walk(node, root);
    return node != NULL;
}

/* The statement that runs after this one; NULL at the end of the block `end`. */
static const imp_node *following(const imp_node *statement, const imp_node *end)
{
    for (; statement != end; statement = statement->parent) {
        if (statement->parent->kind == IMP_NODE_BLOCK && statement->next)
            return statement->next;
    }
    return NULL;
}

static void lower_from(imp_lowering *l, const imp_node *statement, const imp_node *end);

/* Where a branch may jump, each goes on by itself to `end`. Otherwise that is NULL. */
static void lower_arms(imp_lowering *l, const imp_node *statement, const imp_node *arm,
                       const imp_node *end)
{
    if (!arm || !imp_is_arm(arm)) {
        if (arm || end)
            lower_from(l, arm ? arm : following(statement, end), end ? end : arm);
        return;
    }
    imp_round *r = l->round;
    const imp_op_id condition = imp_lower_value(l, arm);
    const imp_op_id outer = l->path;
    const imp_bindings before = l->now;
    if (r->is_too_long)
        return;
    if (condition == IMP_ALWAYS || condition == IMP_NEVER) {
        lower_arms(l, statement, condition == IMP_ALWAYS ? arm->next : arm->next->next, end);
        return;
    }
    l->path = imp_op_logic(r, IMP_OPERATOR_AND, outer, condition);
    lower_from(l, arm->next, end ? end : arm->next);
    const imp_bindings then = l->now;

    l->now = before;
    l->path = imp_op_logic(r, IMP_OPERATOR_AND, outer, imp_op_not(r, condition));
    lower_arms(l, statement, arm->next->next, end);
    l->path = outer;
    imp_merge_bindings(l, condition, &then);
}

static void lower_store(imp_lowering *l, const imp_node *statement)
{
    const imp_node *target = statement->first;
    const bool is_element = imp_is_selection(target) && imp_is_plain_element(target);
    const uint32_t place = is_element ? imp_place_of_element(l, target) : 0;
    if (imp_is_selection(target) && !is_element)
        imp_lower_part(l, target);
    imp_op_id value = target->next ? imp_lower_value(l, target->next) : IMP_UNKNOWN;
    if (imp_is_composite(target->type))
        value = imp_note_obstacle(l->round, statement,
                                  imp_is_simple(target->type)
                                      ? "it assigns an array or a text"
                                      : "it assigns a record, an array or a map");
    if (is_element)
        imp_write_element(l, target, place, value);
    else if (imp_is_variable(target))
        *imp_binding_of(l, target) = value;
}

static void lower_jump(imp_lowering *l, const imp_node *jump)
{
    if (l->depth == 0 && jump->kind != IMP_NODE_CONTINUE) {
        imp_note_obstacle(l->round, jump, "it may stop early");
    } else if (jump->first) {
        const imp_op_id result = imp_lower_value(l, jump->first);
        *imp_binding_of(l, NULL) = result;
    }
}

/* False if nothing is left to lower before `end`. */
static bool lower_statement(imp_lowering *l, const imp_node *statement, const imp_node *end)
{
    if (does_input_or_output(statement))
        imp_note_obstacle(l->round, statement, imp_why_opaque(l, statement));
    switch (imp_statement_kind_of(statement)) {
    case IMP_NODE_BLOCK:
    case IMP_NODE_PRINT:
    case IMP_NODE_WRITE:
        return true;
    case IMP_NODE_ASSIGN:
    case IMP_NODE_READ:
        lower_store(l, statement);
        return true;
    case IMP_NODE_CALL:
        imp_lower_value(l, statement);
        return true;
    case IMP_NODE_IF: {
        const bool may_jump = has_jump(statement);
        lower_arms(l, statement, statement->first, may_jump ? end : NULL);
        return !may_jump;
    }
    case IMP_NODE_BREAK:
    case IMP_NODE_CONTINUE:
    case IMP_NODE_RETURN:
        lower_jump(l, statement);
        return false;
    case IMP_NODE_WHILE:
    case IMP_NODE_FOR:
        imp_lower_inner_loop(l, statement);
        return !l->round->lacks_loop;
    }
    IMP_UNREACHABLE();
}

static void lower_from(imp_lowering *l, const imp_node *statement, const imp_node *end)
{
    while (statement && lower_statement(l, statement, end)) {
        const bool has_statements = statement->kind == IMP_NODE_BLOCK && statement->first;
        statement = has_statements ? statement->first : following(statement, end);
    }
}

void imp_lower_block(imp_lowering *l, const imp_node *block)
{
    lower_from(l, block, block);
}

void imp_count_step(imp_lowering *l)
{
    imp_round *r = l->round;
    if (l->path == r->loops[l->kept].path) {
        r->loops[l->kept].steps++;
        return;
    }
    r->conditional_steps++;
    if (l->style.counts_steps)
        l->now.values[0] = imp_op_offset(r, l->now.values[0], 1);
}

static void forget_locals(imp_lowering *l)
{
    for (uint32_t i = 0; i < l->round->place_count; i++) {
        if (l->round->places[i].key >> 32 == l->depth)
            l->now.values[i] = IMP_UNSET;
    }
}

imp_op_id imp_lower_call(imp_lowering *l, const imp_node *call)
{
    const imp_function *callee = imp_callee(l->ast, call);
    imp_op_id arguments[IMP_MOST_INLINED_PARAMETERS];
    size_t count = 0;
    IMP_EACH_CHILD (argument, call)
        arguments[count++ % IMP_MOST_INLINED_PARAMETERS] = imp_lower_value(l, argument);
    const char *obstacle = imp_why_opaque(l, call);
    if (obstacle)
        return imp_note_obstacle(l->round, call, obstacle);

    imp_count_step(l);
    if (++l->depth > l->round->call_depth)
        l->round->call_depth = l->depth;
    for (uint32_t i = 0; i < count; i++)
        *imp_binding_of(l, &(imp_node){.kind = IMP_NODE_VARIABLE, .variable = i}) = arguments[i];
    imp_lower_block(l, callee->body);
    const imp_op_id result = *imp_binding_of(l, NULL);
    forget_locals(l);
    l->depth--;
    return result;
}
