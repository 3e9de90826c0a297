/* Elements whose index skips: which of them a vector loads or stores at once. */
#include "optimizer/plans/loop_plan.h"

/* Beyond it, the shuffles that part the elements cost more than the lanes gain. */
int64_t imp_longest_stride(const imp_round *r, const imp_place *element)
{
    return imp_element_size(r, element) <= sizeof(int16_t) ? IMP_LONGEST_STRIDE : 2;
}

bool imp_is_gathered(const imp_round *round, const imp_place *element)
{
    return imp_absolute_stride(&round->ops[element->index]) > imp_longest_stride(round, element);
}

bool imp_find_interleaved(const imp_round *round, const imp_place *stored,
                          const imp_place *group[IMP_LONGEST_STRIDE])
{
    const uint64_t stride = (uint64_t)imp_absolute_stride(&round->ops[stored->index]);
    const imp_place *end = round->places + round->place_count;
    uint64_t lowest = round->ops[stored->index].offset;
    for (const imp_place *each = round->places; each < end; each++) {
        const uint64_t offset = round->ops[each->index].offset;
        if (each->view == stored->view && imp_is_stored(each) && (int64_t)(offset - lowest) < 0)
            lowest = offset;
    }
    uint32_t filled = 0;
    for (const imp_place *each = round->places; each < end; each++) {
        const uint64_t position = round->ops[each->index].offset - lowest;
        if (each->view != stored->view || !imp_is_stored(each))
            continue;
        if (position >= stride || (filled >> position & 1) || each->written != IMP_ALWAYS)
            return false;
        filled |= 1U << position;
        group[position] = each;
    }
    return filled == (1U << stride) - 1;
}

/* Where the loop skips along an array that it stores to, all its elements there keep in step. */
bool imp_check_interleaving(imp_loop_plan *plan)
{
    const imp_round *r = &plan->round;
    const imp_place *end = r->places + r->place_count;
    for (const imp_place *place = r->places; place < end; place++) {
        const imp_place *group[IMP_LONGEST_STRIDE];
        if (imp_absolute_stride(&r->ops[place->index]) <= 1 || !imp_stores_to(r, place->view))
            continue;
        bool is_whole = !imp_is_gathered(r, place);
        for (const imp_place *other = r->places; other < end; other++)
            is_whole &= other->view != place->view ||
                        imp_first_neighbour(r, other) == imp_first_neighbour(r, place);
        if (!is_whole || (imp_is_stored(place) && !imp_find_interleaved(r, place, group)))
            return imp_refuse_vectors(plan, place->node,
                                      "it skips elements of an array that it stores to");
    }
    return true;
}
