/* Fields, and elements that are not numbers. One that is the same in each round, as `image.width`
 * or the row in `grid[y][x]` may be, is read once before the loop. */
#include "optimizer/rounds/lowering.h"

/* A host may pass one buffer both as a plain record and as an array. It never has the address of a
 * record that owns memory, nor of a function's own variable. */
static bool may_lie_in_an_array(const imp_lowering *l, const imp_node *selection)
{
    if (selection->kind == IMP_NODE_FIELD && selection->first->type->owns_memory)
        return false;
    while (selection->kind == IMP_NODE_FIELD)
        selection = selection->first;
    if (selection->kind != IMP_NODE_VARIABLE)
        return true;
    const imp_variable *variable = imp_variable_of(l->function, selection);
    return variable->is_parameter || variable->is_scoped;
}

/* Of a number or a bool. A function that is inlined stores only to elements. */
static bool may_be_stored_to(const imp_lowering *l, const imp_node *selection)
{
    const bool any_store_may = may_lie_in_an_array(l, selection);
    const imp_node *body = imp_loop_body(l->loop);
    for (const imp_node *node = body; node; node = imp_walk(node, body)) {
        const imp_node *target = imp_kind_of(node)->assigns ? node->first : NULL;
        if (any_store_may && (imp_calls_function(node) || (target && imp_is_selection(target))))
            return true;
        if (target &&
            (imp_is_record(target->type) ||
             (target->kind == IMP_NODE_FIELD && imp_field_of(target) == imp_field_of(selection))))
            return true;
    }
    return false;
}

/* Provided that the indexes on the way to it do. */
static bool keeps_its_value(const imp_lowering *l, const imp_node *selection)
{
    if (l->views_may_change || imp_is_record(selection->type) || imp_is_map(selection->type))
        return false;
    if (imp_is_array(selection->type)) /* a round loads a view, and an inline array has none */
        return !imp_names_inline_array(selection);
    return !l->vars_may_change && (selection->type == IMP_TEXT || !may_be_stored_to(l, selection));
}

static imp_op_id refuse(imp_round *r, const imp_node *selection)
{
    return imp_note_obstacle(r, selection,
                             selection->kind == IMP_NODE_FIELD && !imp_is_aggregate(selection->type)
                                 ? "it uses a field that may differ from round to round"
                                 : "it uses elements that are not numbers");
}

imp_op_id imp_lower_part(imp_lowering *l, const imp_node *selection)
{
    imp_round *r = l->round;
    imp_op part = {.type = selection->type, .range = IMP_ANY_INTEGER, .node = selection};
    const imp_node *whole = selection;
    for (; whole->kind == IMP_NODE_FIELD; whole = whole->first)
        part.key += imp_field_of(whole)->offset;
    if (imp_is_variable(whole)) {
        if (!keeps_its_value(l, selection))
            return refuse(r, selection);
        part.kind = IMP_OP_INPUT;
        part.operation = IMP_NODE_FIELD;
        part.key += imp_key_of(l, whole) * IMP_MAX_RECORD_SIZE;
        return imp_add_op(r, part);
    }
    const bool is_element = whole->kind == IMP_NODE_INDEX;
    const imp_op_id array = imp_lower_value(l, is_element ? whole->first : whole);
    const imp_op_id index = is_element ? imp_lower_value(l, imp_second(whole)) : IMP_UNKNOWN;
    if (is_element && imp_is_array(whole->first->type)) {
        imp_list_check(l, whole, index, array);
        if (imp_is_steady(&r->ops[array]) && r->ops[index].motion == IMP_INVARIANT &&
            !r->ops[index].reads_memory && keeps_its_value(l, selection)) {
            part.kind = IMP_OP_PART;
            part.operands[0] = array;
            part.operands[1] = index;
            part.range = imp_range_of_type(imp_stored_type(selection));
            return imp_add_op(r, part);
        }
    }
    return refuse(r, selection);
}
