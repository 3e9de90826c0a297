/* Range analysis of loops, by iteration to a fixed point, with widening. The ranges that it finds
 * are loop invariants.
 *
 * For a whole nest, each variable gets one range that covers every value assigned to it there, so
 * the work does not multiply with the depth. A walk assumes such ranges, and sees what is then
 * assigned. If nothing falls outside them they hold for every round, by induction; so does what
 * that walk saw, which is often tighter. Otherwise they grow, and the walk is repeated. */
#include "optimizer/loops/loops.h"

enum {
    EXACT_WALKS = 2 /* before a range that still grows is widened */
};

/* Moves a bound that has grown to the next threshold that would prove something. */
static imp_range widen(imp_range old, imp_range seen)
{
    imp_range wide = imp_range_hull(old, seen);
    if (wide.low < old.low)
        wide.low = wide.low > 0 ? 1 : wide.low >= -1 ? wide.low : INT64_MIN;
    if (wide.high > old.high)
        wide.high = wide.high <= INT32_MAX    ? INT32_MAX
                    : wide.high <= UINT32_MAX ? UINT32_MAX
                                              : INT64_MAX;
    return wide;
}

static void assume_nothing(imp_folder *f, uint32_t variable)
{
    f->assignments[variable].invariant = IMP_NO_VALUE;
}

static void forget_seen(imp_folder *f, uint32_t variable)
{
    f->assignments[variable].seen = IMP_NO_VALUE;
}

static void test_assumption(imp_folder *f, uint32_t variable)
{
    const imp_assignments *values = &f->assignments[variable];
    f->has_invariants &= imp_range_covers(values->invariant, values->seen);
}

static void assume_seen(imp_folder *f, uint32_t variable)
{
    f->assignments[variable].invariant = f->assignments[variable].seen;
}

static void assume_wider(imp_folder *f, uint32_t variable)
{
    imp_assignments *values = &f->assignments[variable];
    values->invariant = widen(values->invariant, values->seen);
}

uint32_t imp_find_invariants(imp_folder *f, imp_node *loop)
{
    const imp_walk_mode mode = f->mode;
    f->mode = IMP_EVALUATE;
    imp_for_each_assignment(f, loop, assume_nothing);
    uint32_t walks = 0;
    for (; walks < IMP_MOST_INVARIANT_WALKS && !f->has_invariants; walks++) {
        const imp_checkpoint before = imp_environment_save(&f->known);
        imp_for_each_assignment(f, loop, forget_seen);
        f->has_invariants = true;
        imp_fold_loop(f, loop);
        imp_environment_restore(&f->known, before);

        imp_for_each_assignment(f, loop, test_assumption);
        const bool is_exact = f->has_invariants || walks < EXACT_WALKS;
        imp_for_each_assignment(f, loop, is_exact ? assume_seen : assume_wider);
    }
    f->mode = mode;
    return walks;
}
