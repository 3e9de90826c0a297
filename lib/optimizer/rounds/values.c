/* The expressions of a round. */
#include "optimizer/rounds/lowering.h"

enum {
    MOST_WORK =
        3000 /* in nodes; code after a `continue` or a `return` is lowered for each branch */
};

static imp_op_id on_reals(imp_round *r, const imp_node *node, imp_op_id first, imp_op_id second)
{
    const bool is_call = node->kind == IMP_NODE_CALL;
    if (node->operation == IMP_OPERATOR_REMAINDER || imp_is_inexact(node))
        return imp_note_obstacle(r, node,
                                 r->ops[first].motion == IMP_INVARIANT &&
                                         r->ops[second].motion == IMP_INVARIANT
                                     ? "it calls libm, which could be done once before it"
                                     : "it calls libm");
    return imp_add_op(r, (imp_op){is_call ? IMP_OP_BUILTIN : IMP_OP_OPERATOR,
                                  is_call ? node->builtin : node->operation,
                                  node->type,
                                  {first, second},
                                  .range = IMP_INT32_RANGE,
                                  .node = node});
}

static imp_op_id arithmetic(imp_lowering *l, const imp_node *node, imp_operator operation,
                            imp_op_id left, imp_op_id right)
{
    const imp_op_id result = imp_op_arithmetic(l->round, node, operation, left, right, l->path);
    if (imp_checks_overflow(node))
        imp_list_check(l, node, result, IMP_ALWAYS);
    return result;
}

static imp_op_id lower_unary(imp_lowering *l, const imp_node *node)
{
    imp_round *r = l->round;
    const imp_op_id operand = imp_lower_value(l, node->first);
    if (node->operation == IMP_OPERATOR_NOT)
        return imp_op_not(r, operand);
    if (imp_takes_reals(node))
        return on_reals(r, node, operand, IMP_ALWAYS);
    if (node->operation == IMP_OPERATOR_BIT_NOT)
        return arithmetic(l, node, IMP_OPERATOR_BIT_XOR, operand, imp_op_constant(r, IMP_INT, -1));
    return arithmetic(l, node, IMP_OPERATOR_SUBTRACT, imp_op_constant(r, IMP_INT, 0), operand);
}

static imp_op_id lower_logic(imp_lowering *l, const imp_node *node, imp_op_id left)
{
    imp_round *r = l->round;
    const imp_op_id outer = l->path;
    const imp_op_id goes_on = imp_decisive_value(node->operation) ? imp_op_not(r, left) : left;
    const imp_bindings skipped = l->now; /* a call on the right may store */
    l->path = imp_op_logic(r, IMP_OPERATOR_AND, outer, goes_on);
    const imp_op_id right = imp_lower_value(l, imp_second(node));
    const imp_bindings evaluated = l->now;
    l->path = outer;
    l->now = skipped;
    imp_merge_bindings(l, goes_on, &evaluated);
    return imp_op_logic(r, node->operation, left, right);
}

static imp_op_id lower_choice(imp_lowering *l, const imp_node *choice)
{
    imp_round *r = l->round;
    const imp_op_id condition = imp_lower_value(l, choice->first);
    const imp_op_id outer = l->path;
    const imp_bindings before = l->now; /* a call in an arm may store */
    l->path = imp_op_logic(r, IMP_OPERATOR_AND, outer, condition);
    const imp_op_id then = imp_lower_value(l, imp_second(choice));
    const imp_bindings after_then = l->now;
    l->now = before;
    l->path = imp_op_logic(r, IMP_OPERATOR_AND, outer, imp_op_not(r, condition));
    const imp_op_id otherwise = imp_lower_value(l, imp_second(choice)->next);
    l->path = outer;
    imp_merge_bindings(l, condition, &after_then);
    return imp_is_composite(choice->type)
               ? imp_note_obstacle(r, choice, "it chooses between values that are not numbers")
               : imp_op_select(r, condition, then, otherwise);
}

static imp_op_id lower_binary(imp_lowering *l, const imp_node *node)
{
    const imp_op_id left = imp_lower_value(l, node->first);
    if (imp_family_of(node) == IMP_LOGIC)
        return lower_logic(l, node, left);
    const imp_op_id right = imp_lower_value(l, imp_second(node));
    if (imp_calls_runtime(node))
        return imp_note_obstacle(l->round, node,
                                 node->builtin == IMP_BUILTIN_COMPARE
                                     ? "it compares texts"
                                     : "it works on a text, an array or a record as a whole");
    if (imp_takes_reals(node))
        return on_reals(l->round, node, left, right);
    if (imp_family_of(node) == IMP_COMPARISON)
        return imp_op_compare(l->round, node->operation, left, right);
    return arithmetic(l, node, node->operation, left, right);
}

/* max(n, -n), which is not negative unless the negation wraps. */
static imp_op_id absolute(imp_lowering *l, const imp_node *call, imp_op_id value)
{
    imp_round *r = l->round;
    const imp_op_id zero = imp_op_constant(r, IMP_INT, 0);
    const imp_op_id negated =
        imp_op_arithmetic(r, call, IMP_OPERATOR_SUBTRACT, zero, value, l->path);
    if (negated == IMP_UNKNOWN)
        return negated;
    value = r->ops[negated].operands[1];
    return imp_add_op(r, (imp_op){IMP_OP_BUILTIN,
                                  IMP_BUILTIN_MAX,
                                  IMP_INT,
                                  {value, negated},
                                  .range = imp_range_absolute(r->ops[value].range, true).range});
}

static imp_op_id lower_builtin(imp_lowering *l, const imp_node *call)
{
    imp_round *r = l->round;
    if (imp_is_composite(call->type) || imp_calls_runtime(call)) { /* a list too */
        imp_note_obstacle(r, call, "it makes an array, or works on a text as a whole");
        for (const imp_node *argument = call->first; argument && argument->kind != IMP_NODE_TYPE;
             argument = argument->next)
            imp_lower_value(l, argument); /* for its checks */
        return IMP_UNKNOWN;
    }
    imp_op_id first = imp_lower_value(l, call->first);
    const imp_op_id second = imp_second(call) ? imp_lower_value(l, imp_second(call)) : IMP_ALWAYS;
    switch (imp_form_of(call)) {
    case IMP_FORM_WRAP:
    case IMP_FORM_IDENTITY:
        return first;
    case IMP_FORM_LEN:
        return imp_add_op(
            r,
            (imp_op){
                IMP_OP_BUILTIN, IMP_BUILTIN_LEN, IMP_INT, {first}, .range = {0, IMP_LONGEST_VIEW}});
    case IMP_FORM_INT:
        return on_reals(r, call, first, r->ops[first].motion == IMP_VARYING ? l->path : IMP_ALWAYS);
    case IMP_FORM_REAL: /* vector units convert only 32 bits */
        if (r->ops[first].motion != IMP_INVARIANT)
            first = imp_op_assume(r, first, IMP_INT32_RANGE, l->path);
        return on_reals(r, call, first, second);
    case IMP_FORM_LIBM:
        return on_reals(r, call, first, second);
    case IMP_FORM_ABS:
        return imp_takes_reals(call) ? on_reals(r, call, first, second) : absolute(l, call, first);
    case IMP_FORM_MIN:
    case IMP_FORM_MAX:
        return imp_takes_reals(call) ? on_reals(r, call, first, second)
                                     : imp_op_extreme(r, call->builtin, first, second);
    case IMP_FORM_FUNCTION:
    case IMP_FORM_RUNTIME:
    case IMP_FORM_ARRAY:
    case IMP_FORM_FIXED:
    case IMP_FORM_SLICE:
    case IMP_FORM_CONSTRUCT:
    case IMP_FORM_ZERO:
        break;
    }
    IMP_UNREACHABLE();
}

/* The elements of a `const` array, or of one of its rows. */
typedef struct table {
    const int64_t *slots; /* NULL if the view is no such thing */
    int64_t length;
} table;

static table table_in(const int64_t *view)
{
    return (table){imp_slot_to_address(view[IMP_ADDRESS]), view[IMP_LENGTH]};
}

static bool picks_from(table t, const imp_op *index)
{
    return t.slots && index->kind == IMP_OP_CONSTANT && index->key >= 0 && index->key < t.length;
}

static table table_of(const imp_lowering *l, const imp_op *view)
{
    const imp_op *ops = l->round->ops;
    if (view->kind == IMP_OP_PART && imp_is_array(ops[view->operands[0]].type->element)) {
        const table rows = table_of(l, &ops[view->operands[0]]);
        const imp_op *index = &ops[view->operands[1]];
        return picks_from(rows, index) ? table_in(rows.slots + index->key * view->type->slot_count)
                                       : (table){0};
    }
    const bool is_global = view->kind == IMP_OP_INPUT && view->node->kind == IMP_NODE_VAR_USE;
    const imp_global *global = is_global ? imp_global_of(l->ast, view->node) : NULL;
    if (!global || !global->is_constant || !imp_is_array(view->type))
        return (table){0};
    return global->is_fixed ? (table){imp_constant_elements(l->ast, view->node), global->length}
                            : table_in(l->ast->state->image.items + global->offset);
}

static imp_op_id lower_element(imp_lowering *l, const imp_node *node)
{
    imp_round *r = l->round;
    const imp_op_id view = imp_lower_value(l, node->first);
    const imp_op_id index = imp_lower_value(l, imp_second(node));
    const table constants = table_of(l, &r->ops[view]);
    if (!picks_from(constants, &r->ops[index]) || imp_stored_type(node) != node->type)
        return imp_read_element(l, imp_place_at(l, node, view, index));
    imp_list_check(l, node, index, view);
    return imp_op_constant(r, node->type, constants.slots[r->ops[index].key]);
}

imp_op_id imp_lower_value(imp_lowering *l, const imp_node *node)
{
    imp_round *r = l->round;
    r->is_too_long |= ++l->work > MOST_WORK;
    if (r->is_too_long)
        return IMP_UNKNOWN;
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_NUMBER:
    case IMP_NODE_REAL:
    case IMP_NODE_BOOLEAN:
        return imp_op_constant(r, node->type, node->value);
    case IMP_NODE_STRING:
        return imp_add_op(r, (imp_op){IMP_OP_INPUT, IMP_NODE_STRING, IMP_TEXT,
                                      .key = node->name->id, .node = node});
    case IMP_NODE_VARIABLE:
    case IMP_NODE_VAR_USE:
        return imp_read_variable(l, node);
    case IMP_NODE_INDEX:
    case IMP_NODE_FIELD:
        return imp_is_plain_element(node) ? lower_element(l, node) : imp_lower_part(l, node);
    case IMP_NODE_CHOICE:
        return lower_choice(l, node);
    case IMP_NODE_UNARY:
        return lower_unary(l, node);
    case IMP_NODE_BINARY:
        return lower_binary(l, node);
    case IMP_NODE_ARRAY:
    case IMP_NODE_CALL:
        return imp_calls_function(node) ? imp_lower_call(l, node) : lower_builtin(l, node);
    }
    IMP_UNREACHABLE();
}
