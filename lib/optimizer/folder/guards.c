/* Most loops work on small numbers that come from outside, such as a size that was read. Nothing
 * can be proved of those, but they can be tested once, before the loop. This finds what would
 * follow if the variables that a loop only reads were all from 0 to IMP_LARGEST_GUARDED. The IR
 * builder then makes two versions of the loop, and a guard that picks one. */
#include "optimizer/folder/folder.h"

enum {
    MOST_GUARDS = 8
};

static bool is_assigned_in(const imp_node *loop, uint32_t variable)
{
    for (const imp_node *node = loop; node; node = imp_walk(node, loop)) {
        const imp_node *target = imp_assigned_variable(node);
        if (target && target->variable == variable)
            return true;
    }
    return false;
}

/* Narrowing the range also stops a later read of the same variable from being chosen. */
static bool assume_small_inputs(imp_folder *f, imp_node *loop)
{
    const imp_range small = {0, IMP_LARGEST_GUARDED};
    uint32_t count = 0;
    for (imp_node *node = loop; node && count < MOST_GUARDS; node = imp_walk(node, loop)) {
        if (node->kind != IMP_NODE_VARIABLE || imp_is_element_base(node))
            continue;
        const imp_range range = f->known.ranges[node->variable];
        if (imp_range_covers(small, range) || imp_range_is_empty(imp_range_overlap(small, range)) ||
            is_assigned_in(loop, node->variable))
            continue;
        imp_set_fact(node, IMP_IS_GUARDED, true);
        imp_environment_set(&f->known, node->variable, imp_range_overlap(small, range));
        count++;
    }
    return count > 0;
}

/* What is saved in the loop's own header is saved only once. */
static bool saves_work(const imp_node *loop)
{
    const imp_node *root = loop->kind == IMP_NODE_FOR ? imp_loop_body(loop) : loop;
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        const uint16_t saved = node->facts ^ node->guarded_facts;
        if (imp_divides(node) ? saved & (IMP_OPERANDS_NATURAL | IMP_OPERANDS_NARROW)
                              : saved & IMP_MAY_OVERFLOW && imp_checks_overflow(node))
            return true;
    }
    return false;
}

void imp_find_guard(imp_folder *f, imp_node *loop)
{
    if (!assume_small_inputs(f, loop))
        return;
    loop->guarded_facts = loop->facts;
    for (imp_node *node = loop->first; node; node = imp_walk(node, loop))
        node->guarded_facts = node->facts;
    imp_rehearse_under_guard(f, loop);
    if (imp_has_given_up(f) || !saves_work(loop))
        return;
    imp_set_fact(loop, IMP_HAS_GUARD, true);
    f->guard_budget -= loop->weight;
}
