/* Ranges of elements. An array of ints that only its own function stores to gets one range for all
 * its elements, as if they were one more variable. A store widens that range, since the other
 * elements keep their values, and only a new array replaces it. */
#include "optimizer/folder/folder.h"

enum {
    LONGEST_SEARCH =
        256 /* of a `const` table, for the range of the elements that an index may pick */
};

static bool holds_own_ints(const imp_variable *variable)
{
    return imp_is_number_array(variable->type) && imp_element_type(variable->type) == IMP_INT &&
           !variable->is_parameter && !variable->is_borrowed && !variable->is_resized;
}

bool imp_has_own_int_array(const imp_function *function)
{
    for (size_t i = 0; i < function->variables.count; i++) {
        if (holds_own_ints(&function->variables.items[i]))
            return true;
    }
    return false;
}

void imp_follow_elements(imp_folder *f)
{
    const imp_function *function = f->function;
    for (size_t i = 0; i < function->variables.count; i++)
        f->assignments[i].has_element_range = holds_own_ints(&function->variables.items[i]);
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body)) {
        const imp_variable *parameter =
            imp_calls_function(node) ? imp_callee(f->ast, node)->variables.items : NULL;
        for (const imp_node *argument = node->first; parameter && argument;
             argument = argument->next, parameter++) {
            if (argument->kind == IMP_NODE_VARIABLE && parameter->is_written)
                f->assignments[argument->variable].has_element_range = false;
        }
    }
}

uint32_t imp_elements_of(const imp_folder *f, const imp_node *place)
{
    const imp_node *array = place->kind == IMP_NODE_INDEX ? place->first : place;
    return array->kind == IMP_NODE_VARIABLE && f->assignments[array->variable].has_element_range
               ? (uint32_t)f->function->variables.count + array->variable
               : IMP_NO_ELEMENTS;
}

imp_range imp_range_of_element(const imp_folder *f, const imp_node *selection, imp_range index)
{
    const imp_range any = imp_range_of_type(imp_stored_type(selection));
    if (imp_elements_of(f, selection) != IMP_NO_ELEMENTS)
        return imp_range_overlap(any,
                                 imp_environment_get(&f->known, imp_elements_of(f, selection)));
    const int64_t *table = imp_constant_elements(f->ast, selection->first);
    if (!table || selection->type != IMP_INT || imp_range_is_empty(index) ||
        index.high - index.low >= LONGEST_SEARCH)
        return any;
    imp_range range = IMP_NO_VALUE;
    for (int64_t i = index.low; i <= index.high; i++)
        range = imp_range_hull(range, imp_exactly(table[i]));
    return range;
}

static imp_range range_of_new_elements(imp_folder *f, imp_node *array)
{
    if (!imp_makes_array(array))
        return IMP_ANY_INTEGER;
    imp_range range = imp_exactly(0);
    for (imp_node *item = array->first; item && array->kind == IMP_NODE_ARRAY; item = item->next)
        range = imp_range_hull(range, imp_evaluate(f, item).range);
    return range;
}

void imp_fold_elements(imp_folder *f, const imp_node *target, imp_range value)
{
    const uint32_t elements = imp_elements_of(f, target);
    if (elements == IMP_NO_ELEMENTS)
        return;
    const bool is_whole = target->kind == IMP_NODE_VARIABLE;
    const imp_range any = imp_range_of_type((is_whole ? target : target->first)->type->element);
    value = is_whole ? range_of_new_elements(f, target->next)
                     : imp_range_hull(value, imp_environment_get(&f->known, elements));
    imp_set_range(f, elements, imp_range_covers(any, value) ? value : any);
}
