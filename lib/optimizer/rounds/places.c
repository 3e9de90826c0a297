/* The variables and elements of a round. An element is known by the operations that give its view
 * and its index. That two of them are different memory is for the plan to test. */
#include "optimizer/rounds/lowering.h"

#include <stdlib.h>

int64_t imp_key_of(const imp_lowering *l, const imp_node *variable)
{
    if (variable && variable->kind == IMP_NODE_VAR_USE)
        return -1 - (int64_t)variable->variable;
    return (int64_t)l->depth << 32 | (variable ? variable->variable : UINT32_MAX);
}

static uint32_t find_place(const imp_round *r, const imp_place *wanted)
{
    uint32_t i = 0;
    while (i < r->place_count &&
           (r->places[i].key != wanted->key || r->places[i].view != wanted->view ||
            r->places[i].index != wanted->index))
        i++;
    return i;
}

static uint32_t add_place(imp_round *r, imp_place place)
{
    const uint32_t i = find_place(r, &place);
    r->is_too_long |= i == IMP_MOST_PLACES;
    if (i == r->place_count && !r->is_too_long)
        r->places[r->place_count++] = place;
    return r->is_too_long ? 0 : i;
}

imp_op_id *imp_binding_of(imp_lowering *l, const imp_node *variable)
{
    return &l->now.values[add_place(l->round, (imp_place){.key = imp_key_of(l, variable)})];
}

static bool may_change_unseen(const imp_lowering *l, const imp_node *variable)
{
    if (variable->kind == IMP_NODE_VARIABLE)
        return l->depth == 0 && l->views_may_change &&
               imp_variable_of(l->function, variable)->is_resized;
    return imp_is_container(variable->type)
               ? l->views_may_change && !imp_is_fixed_array(l->ast, variable)
               : l->vars_may_change;
}

imp_op_id imp_read_variable(imp_lowering *l, const imp_node *variable)
{
    imp_round *r = l->round;
    const int64_t key = imp_key_of(l, variable);
    if (imp_is_record(variable->type) || imp_is_map(variable->type))
        return imp_note_obstacle(r, variable,
                                 imp_calls_function(variable->parent)
                                     ? "it passes a record or a map, and not its parts"
                                     : "it uses a record or a map");
    if (may_change_unseen(l, variable))
        return IMP_UNKNOWN;
    if (key == l->loop->first->variable)
        return imp_add_op(r, (imp_op){IMP_OP_COUNTER, .type = IMP_INT, .motion = IMP_LINEAR,
                                      .stride = r->step == 0 ? IMP_UNKNOWN_STRIDE : abs(r->step),
                                      .range = IMP_INT32_RANGE});
    const uint32_t place = find_place(r, &(imp_place){.key = key});
    if (place == r->place_count)
        return imp_add_op(r, (imp_op){IMP_OP_INPUT, .type = variable->type, .key = key,
                                      .range = IMP_ANY_INTEGER, .node = variable});
    r->read_carried |= r->ops[l->now.values[place]].carried;
    return l->now.values[place];
}

void imp_list_check(imp_lowering *l, const imp_node *node, imp_op_id value, imp_op_id view)
{
    imp_round *r = l->round;
    r->is_too_long |= r->check_count == IMP_MOST_CHECKS;
    if (l->depth == 0 && !r->is_too_long)
        r->checks[r->check_count++] = (imp_check_site){node, value, view, l->path};
}

bool imp_is_plain_element(const imp_node *selection)
{
    return selection->kind == IMP_NODE_INDEX && imp_is_simple(selection->first->type);
}

uint32_t imp_place_at(imp_lowering *l, const imp_node *node, imp_op_id view, imp_op_id index)
{
    imp_list_check(l, node, index, view);
    return add_place(l->round, (imp_place){node, .view = view, .index = index});
}

uint32_t imp_place_of_element(imp_lowering *l, const imp_node *node)
{
    const imp_op_id view = imp_lower_value(l, node->first);
    return imp_place_at(l, node, view, imp_lower_value(l, imp_second(node)));
}

imp_op_id imp_read_element(imp_lowering *l, uint32_t place)
{
    imp_round *r = l->round;
    imp_place *element = &r->places[place];
    element->last_read = ++l->accesses;
    if (!imp_is_steady(&r->ops[element->view]))
        return IMP_UNKNOWN;
    return imp_op_select(r, l->now.written[place], l->now.values[place], imp_op_load(r, element));
}

void imp_note_store(imp_lowering *l, const imp_node *node, uint32_t place, imp_op_id value)
{
    imp_place *element = &l->round->places[place];
    if (imp_loop_of(l->round, element) != 0)
        imp_note_obstacle(l->round, node, "it has a loop inside that stores to many elements");
    l->now.values[place] = value;
    l->now.written[place] = IMP_ALWAYS;
    if (element->first_write == 0)
        element->first_write = ++l->accesses;
}

void imp_write_element(imp_lowering *l, const imp_node *node, uint32_t place, imp_op_id value)
{
    imp_round *r = l->round;
    const imp_datatype *type = node->first->type;
    const imp_range fitting = imp_range_of_type(type->element);
    if (imp_has_narrow_integers(type) && imp_has(node, IMP_OVERFLOW_FAILS))
        value = imp_op_assume(r, value, fitting, l->path);
    const imp_range range = r->ops[value].range;
    value = imp_add_op(r, (imp_op){IMP_OP_STORED,
                                   0,
                                   imp_element_type(type),
                                   {value},
                                   .key = type->element->size,
                                   .motion = IMP_VARYING,
                                   .reads_memory = true,
                                   .range = imp_range_covers(fitting, range) ? range : fitting});
    imp_note_store(l, node, place, value);
}

void imp_merge_bindings(imp_lowering *l, imp_op_id condition, const imp_bindings *then)
{
    imp_bindings *now = &l->now;
    for (uint32_t i = 0; i < l->round->place_count; i++) {
        if (now->values[i] == IMP_UNSET)
            now->values[i] = then->values[i];
        else if (then->values[i] != IMP_UNSET)
            now->values[i] = imp_op_select(l->round, condition, then->values[i], now->values[i]);
        now->written[i] = imp_op_select(l->round, condition, then->written[i], now->written[i]);
    }
}
