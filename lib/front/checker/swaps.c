#include "front/checker/swaps.h"

enum {
    MOST_NODES = 32 /* in a place */
};

/* Whether it leads to the same memory all through the swap, and can only fail the first time. Its
 * indexes are arithmetic on variables, and no map is on the way. */
static bool is_stable(const imp_node *place, const imp_node *holder)
{
    uint32_t count = 0;
    for (const imp_node *node = place; node; node = imp_walk(node, place)) {
        const bool is_on_the_way = imp_root_of(node) == imp_root_of(place);
        const bool is_allowed = node->kind == IMP_NODE_CALL
                                    ? node->builtin == IMP_BUILTIN_LEN
                                    : is_on_the_way || !imp_is_selection(node);
        if (!is_allowed || ++count > MOST_NODES || imp_calls_runtime(node) ||
            imp_is_map(node->type) || (node->transfer != IMP_BORROW && node != place) ||
            (node->kind == IMP_NODE_VARIABLE && node->variable == holder->variable))
            return false;
    }
    return true;
}

static bool is_same(const imp_node *a, const imp_node *b)
{
    if (a->kind != b->kind || a->operation != b->operation || a->builtin != b->builtin ||
        (!imp_is_selection(a) && imp_has(a, IMP_OVERFLOW_FAILS) != imp_has(b, IMP_OVERFLOW_FAILS)))
        return false;
    if (imp_is_variable(a) ? a->variable != b->variable
                           : imp_kind_of(a)->payload != IMP_HOLDS_NOTHING &&
                                 a->kind != IMP_NODE_BINARY && a->value != b->value)
        return false;
    for (a = a->first, b = b->first; a && b && is_same(a, b); a = a->next)
        b = b->next;
    return !a && !b;
}

/* Two places that are equally far from one variable are either the same or apart. */
static bool are_equally_deep(const imp_node *a, const imp_node *b)
{
    for (; imp_is_selection(a) && imp_is_selection(b); a = a->first)
        b = b->first;
    return imp_is_variable(a) && is_same(a, b);
}

static bool is_assignment(const imp_node *statement)
{
    return statement && statement->kind == IMP_NODE_ASSIGN;
}

static bool starts_swap(const imp_node *first)
{
    const imp_node *second = first->next;
    if (!is_assignment(first) || !is_assignment(second) || !is_assignment(second->next))
        return false;
    const imp_node *holder = first->first;
    const imp_node *one = imp_second(first);
    const imp_node *other = imp_second(second);
    const imp_node *last = imp_second(second->next);
    return holder->kind == IMP_NODE_VARIABLE && last->transfer == IMP_TAKE &&
           is_same(holder, last) && one->type != IMP_TEXT && one->transfer == IMP_COPY &&
           other->transfer == IMP_COPY && imp_is_selection(one) && is_stable(one, holder) &&
           is_stable(other, holder) && are_equally_deep(one, other) &&
           is_same(one, second->first) && is_same(other, second->next->first);
}

void imp_find_swaps(const imp_function *function)
{
    if (!function->name) /* the host could see that an error came before the first assignment */
        return;
    for (imp_node *node = function->body; node; node = imp_walk(node, function->body)) {
        if (!starts_swap(node) || !node->first->type->owns_memory)
            continue;
        imp_set_fact(node, IMP_STARTS_SWAP, true);
        imp_second(node)->transfer = imp_second(node->next)->transfer = IMP_TAKE;
    }
}
