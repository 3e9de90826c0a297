/* Decides every copy, move and release, and writes each into the tree or the function.
 *
 * A value that owns memory has one owner: a variable, a part of another value, or else a temporary
 * of the frame. Whatever keeps a value gets one of its own, which is a copy unless the value is new
 * or last_uses.c finds that it is not used again. Any other use only borrows. An owner releases its
 * value when it gets another, and when it ends.
 *
 * A failure releases nothing on its way out: see runtime/core/heap.h. The folder keeps whatever
 * makes a value, in its place, so these decisions stay valid after it. */
#include "front/checker/swaps.h"

typedef struct decider {
    const imp_ast *ast;
    imp_function *function;
    bool has_effects; /* in the statement, or the part of one, that is being walked */
    bool has_copies;
} decider;

static bool has_effects(const imp_node *root)
{
    const imp_node *node = root;
    /* A statement such as push(a, x) has done with its arguments before it changes anything. */
    if (root->parent->kind == IMP_NODE_BLOCK && imp_calls_runtime(root))
        node = imp_walk(root, root);
    while (node && !imp_has_effect(node))
        node = imp_walk(node, root);
    return node != NULL;
}

static bool is_borrowing_target(const decider *d, const imp_node *target)
{
    return target->kind == IMP_NODE_VARIABLE && imp_variable_of(d->function, target)->is_borrowed;
}

/* Whether it becomes a part of another value, or goes into a `var`. */
static bool is_stored(const imp_node *value)
{
    const imp_node *user = value->parent;
    if (user->kind == IMP_NODE_ASSIGN)
        return user->first->kind != IMP_NODE_VARIABLE;
    return user->kind == IMP_NODE_ARRAY || user->builtin == IMP_BUILTIN_CONSTRUCT ||
           (imp_builtin_of(user)->element_use == IMP_STORES_ELEMENT && !value->next);
}

/* Whether its user needs a value of its own. A slice is the text that it is cut from. */
static bool is_kept(const decider *d, const imp_node *value)
{
    const imp_node *user = value->parent;
    if (user->kind == IMP_NODE_ASSIGN)
        return !is_borrowing_target(d, user->first);
    if (user->builtin == IMP_BUILTIN_SLICE)
        return user->transfer == IMP_MOVE;
    return is_stored(value) || user->kind == IMP_NODE_RETURN || user->kind == IMP_NODE_CHOICE ||
           (imp_builtin_of(user)->takes_over && value == user->first);
}

/* Whether the place may get another value while its user still needs this one. An argument that is
 * passed by reference means to see that, and a built-in function finds its array or map last. */
static bool may_change_in_use(const decider *d, const imp_node *place)
{
    const imp_node *user = place->parent;
    if (place->type != IMP_TEXT)
        return user->kind == IMP_NODE_BINARY && place->next && has_effects(place->next);
    return d->has_effects && place->kind != IMP_NODE_VARIABLE && user->kind != IMP_NODE_PRINT &&
           user->kind != IMP_NODE_WRITE && user->builtin != IMP_BUILTIN_LEN;
}

static bool may_borrow(const decider *d, const imp_node *value)
{
    while (value->builtin == IMP_BUILTIN_SLICE)
        value = value->first;
    return value->kind == IMP_NODE_STRING || value->builtin == IMP_BUILTIN_FIXED ||
           (imp_is_place(value) && !may_change_in_use(d, value));
}

static imp_transfer transfer_for(const decider *d, const imp_node *value, bool is_for_keeps)
{
    if (imp_is_target(value))
        return value->type->owns_memory && !is_borrowing_target(d, value) ? IMP_REPLACE
                                                                          : IMP_BORROW;
    const bool has_address = imp_has_role(value, 'l');
    if (has_address && imp_is_selection(value->parent) && value == value->parent->first)
        return IMP_BORROW; /* it is only on the way to a part */
    if (value->kind == IMP_NODE_STRING || (!is_for_keeps && may_borrow(d, value)))
        return IMP_BORROW;
    if (!has_address)
        return IMP_MOVE;
    return imp_is_place(value) ? IMP_COPY : IMP_TAKE; /* a part of a temporary has no further use */
}

static void decide(decider *d, imp_node *value)
{
    const bool is_target = imp_is_target(value);
    const bool is_for_keeps = !is_target && is_kept(d, value);
    const imp_transfer transfer = transfer_for(d, value, is_for_keeps);
    value->transfer = transfer & 7;
    value->is_temporary = !is_for_keeps && !is_target && transfer != IMP_BORROW;
    value->is_stored = is_for_keeps && value->type == IMP_TEXT && value->kind != IMP_NODE_STRING &&
                       is_stored(value);
    d->has_copies |= transfer == IMP_COPY;
    if (is_target && value->kind == IMP_NODE_VARIABLE &&
        value->variable < d->function->parameter_count)
        d->function->variables.items[value->variable].is_retained = true;
}

static void decide_transfers(decider *d)
{
    const imp_node *body = d->function->body;
    for (imp_node *node = body->first; node; node = imp_walk(node, body)) {
        if (d->ast->has_data && imp_kind_of(node->parent)->has_statements &&
            !imp_kind_of(node)->has_statements)
            d->has_effects = has_effects(node);
        if (imp_has_role(node, 'v') &&
            (imp_is_record(node->type) || imp_needs_release(d->ast, node->type)))
            decide(d, node);
    }
}

/* The variables of the main block outlive it, for the host to read. */
static void decide_variables(const decider *d)
{
    imp_function *function = d->function;
    for (size_t i = 0; i < function->variables.count; i++) {
        imp_variable *variable = &function->variables.items[i];
        if (variable->is_element) /* nothing is kept in it */
            variable->type = IMP_INT;
        variable->is_reference =
            variable->is_parameter && (imp_is_record(variable->type) || variable->is_resized);
        const bool is_owner =
            variable->is_parameter ? variable->is_retained : !variable->is_borrowed;
        variable->is_released =
            function->name && is_owner && imp_needs_release(d->ast, variable->type);
        function->releases_variables |= variable->is_released;
    }
}

void imp_decide_ownership(imp_checker *c)
{
    decider d = {.ast = c->ast, .function = c->function};
    if (d.function->body)
        decide_transfers(&d);
    decide_variables(&d);
    if (d.has_copies) {
        imp_find_last_uses(c);
        imp_find_swaps(d.function);
    }
}
