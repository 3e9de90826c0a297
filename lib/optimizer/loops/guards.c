/* Loop versioning. Most loops work on small numbers that come from outside, such as a size that
 * was read. Nothing can be proved of those, but they can be tested once, before the loop.
 *
 * This assumes that the variables that a loop only reads are from 0 to IMP_LARGEST_GUARDED, and
 * records what follows as the nodes' guarded facts. Since the loop assigns none of them, one test
 * holds for every round. Where that test, the guard, fails, the loop runs with all its checks. */
#include "optimizer/loops/loops.h"

enum {
    MOST_GUARDS = 8,
    PLAIN_FACTS = (1 << IMP_GUARDED_SHIFT) - 1,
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
bool imp_assume_guard(imp_folder *f, imp_node *loop)
{
    const imp_range small = {0, IMP_LARGEST_GUARDED};
    uint32_t count = 0;
    for (imp_node *node = loop; node && count < MOST_GUARDS; node = imp_walk(node, loop)) {
        if (node->kind != IMP_NODE_VARIABLE || imp_is_element_base(node) ||
            node->type == IMP_REAL || node->type == IMP_BOOL || imp_is_record(node->type) ||
            imp_variable_of(f->function, node)->is_resized)
            continue;
        const imp_range range = imp_environment_get(&f->known, node->variable);
        if (imp_range_covers(small, range) || imp_range_is_empty(imp_range_overlap(small, range)) ||
            is_assigned_in(loop, node->variable))
            continue;
        imp_set_fact(node, IMP_IS_GUARDED, true);
        imp_environment_set(&f->known, node->variable, imp_range_overlap(small, range));
        count++;
    }
    return count > 0;
}

bool imp_guard_saves_work_at(const imp_node *node)
{
    const uint32_t saved = node->facts ^ node->facts >> IMP_GUARDED_SHIFT;
    return imp_divides(node) ? saved & (IMP_OPERANDS_NATURAL | IMP_OPERANDS_NARROW)
                             : saved & IMP_MAY_OVERFLOW && imp_checks_overflow(node);
}

/* The header of a `for` is evaluated only once, so a check that goes from there does not count. */
static bool saves_work(const imp_node *loop)
{
    const imp_node *root = imp_repeated_part(loop);
    const imp_node *node = root;
    while (node && !imp_guard_saves_work_at(node))
        node = imp_walk(node, root);
    return node != NULL;
}

static void copy_facts(imp_node *node)
{
    node->facts = (node->facts & PLAIN_FACTS) | (node->facts & IMP_RANGE_FACTS)
                                                    << IMP_GUARDED_SHIFT;
}

static void swap_facts(imp_node *node)
{
    const uint32_t guarded = node->facts >> IMP_GUARDED_SHIFT;
    copy_facts(node);
    node->facts = (node->facts & ~(uint32_t)IMP_RANGE_FACTS) | guarded;
}

static void for_each_node(imp_node *root, void (*act)(imp_node *node))
{
    act(root);
    for (imp_node *node = root->first; node; node = imp_walk(node, root))
        act(node);
}

bool imp_prove_under_guard(imp_folder *f, imp_node *loop)
{
    /* The folder writes the plain facts, so their true values wait in the guarded ones meanwhile.
     */
    for_each_node(loop, copy_facts);
    f->mode = IMP_ANNOTATE;
    imp_fold_loop(f, loop);
    f->mode = IMP_REWRITE;
    for_each_node(loop, swap_facts);
    imp_set_fact(loop, IMP_HAS_GUARD, !imp_environment_is_spent(&f->known) && saves_work(loop));
    return imp_has(loop, IMP_HAS_GUARD);
}
