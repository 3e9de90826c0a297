/* Decides every copy, move and release, and writes each into the tree or the function.
 *
 * A value that owns memory has one owner: a variable, or else a temporary of the frame. Assigning
 * gives the target a value of its own, which is a copy unless the value is new. Any other use only
 * borrows. An owner releases its value when it gets another, and when it ends.
 *
 * A failure releases nothing on its way out. The machine has a list of all live blocks, and frees
 * those when the execution ends. The folder keeps whatever makes a value, in its place, so these
 * decisions stay valid after it. */
#include "front/checker/checker.h"

static imp_transfer transfer_for(const imp_node *value)
{
    if (imp_is_target(value))
        return IMP_REPLACE;
    const bool is_kept = value->parent->kind == IMP_NODE_ASSIGN;
    if (imp_has_role(value, 'l')) /* a place has an owner already */
        return is_kept ? IMP_COPY : IMP_BORROW;
    return is_kept ? IMP_MOVE : IMP_TEMPORARY;
}

/* No temporary outlives its statement, so each statement uses the same slots again. */
static void decide_transfers(imp_function *function)
{
    uint32_t slots = 0;
    for (imp_node *node = function->body->first; node; node = imp_walk(node, function->body)) {
        if (node->parent->kind == IMP_NODE_BLOCK)
            slots = 0;
        if (!node->type || !node->type->owns_memory || node->kind == IMP_NODE_TYPE)
            continue;
        node->transfer = (uint8_t)transfer_for(node);
        if (node->transfer != IMP_TEMPORARY)
            continue;
        node->temporary = slots;
        slots += node->type->slot_count;
        if (slots > function->temporary_slots)
            function->temporary_slots = slots;
    }
}

/* The variables of the main block outlive it, for the host to read. */
static void decide_releases(imp_function *function)
{
    for (size_t i = 0; i < function->variables.count && function->name; i++) {
        imp_variable *variable = &function->variables.items[i];
        variable->is_released = variable->type->owns_memory && !variable->is_borrowed;
        function->releases_variables |= variable->is_released;
    }
}

void imp_decide_ownership(imp_function *function)
{
    decide_transfers(function);
    decide_releases(function);
}
