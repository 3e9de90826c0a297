/* Choices in a round. A select that only takes the smaller or the larger of two ints becomes their
 * min or max, which has a tighter range and can be a reduction. */
#include "optimizer/rounds/operations.h"

enum {
    WIDEST_MARGIN = 64 /* a constant below it is taken for the lower edge of an array */
};

static bool is_clamp(const imp_op *value, const imp_op *bound)
{
    return value->motion == IMP_LINEAR && value->stride != IMP_UNKNOWN_STRIDE &&
           bound->motion == IMP_INVARIANT;
}

/* Most rounds lie above a small constant or an inner loop's counter, and below anything else. */
imp_op_id imp_op_skip_edge(imp_round *r, imp_operator comparison, imp_op_id left, imp_op_id right)
{
    const imp_operator_info *info = imp_operator_info_of(comparison);
    const imp_op *value = &r->ops[left];
    const imp_op *bound = &r->ops[right];
    if (info->orders && is_clamp(&r->ops[right], &r->ops[left]))
        return imp_op_skip_edge(r, info->mirrored, right, left);
    if (!info->orders || !is_clamp(value, bound) || bound->reads_memory)
        return IMP_UNKNOWN;
    r->has_edge = true;
    if (r->edges != IMP_SKIP_ALL_EDGES && (r->edges != IMP_SKIP_INNER_EDGES || !r->in_inner_loop))
        return IMP_UNKNOWN;
    const bool is_above =
        bound->loop != 0 || (bound->kind == IMP_OP_CONSTANT && bound->key < WIDEST_MARGIN);
    const bool is_less = comparison == IMP_OPERATOR_LESS || comparison == IMP_OPERATOR_LESS_EQUAL;
    const bool holds = is_above != is_less;
    const bool holds_at_bound =
        comparison == IMP_OPERATOR_LESS_EQUAL || comparison == IMP_OPERATOR_GREATER_EQUAL;
    imp_add_op(r, (imp_op){IMP_OP_EDGE,
                           is_above ? IMP_BUILTIN_MAX : IMP_BUILTIN_MIN,
                           IMP_BOOL,
                           {left, right},
                           .key = holds_at_bound != holds,
                           .stride = value->stride});
    return holds ? IMP_ALWAYS : IMP_NEVER;
}

imp_op_id imp_op_extreme(imp_round *r, imp_builtin min_or_max, imp_op_id left, imp_op_id right)
{
    if (is_clamp(&r->ops[right], &r->ops[left]))
        return imp_op_extreme(r, min_or_max, right, left);
    const imp_op *value = &r->ops[left];
    r->has_edge |= is_clamp(value, &r->ops[right]);
    if (r->edges != IMP_SKIP_NO_EDGES && is_clamp(value, &r->ops[right]))
        return imp_add_op(r, (imp_op){IMP_OP_UNCLAMPED,
                                      (uint8_t)min_or_max,
                                      IMP_INT,
                                      {left, right},
                                      .stride = value->stride,
                                      .range = value->range});

    imp_op op = {IMP_OP_BUILTIN, (uint8_t)min_or_max, IMP_INT, .operands = {left, right}};
    imp_match_widths(r, op.operands);
    op.range = (min_or_max == IMP_BUILTIN_MIN ? imp_range_min : imp_range_max)(
        r->ops[op.operands[0]].range, r->ops[op.operands[1]].range);
    return imp_add_op(r, op);
}

/* What `if a < b then x := a else x := b` computes; IMP_BUILTIN_NONE if it is nothing so simple. */
static imp_builtin extreme_chosen(const imp_round *r, const imp_op *test, imp_op_id yes,
                                  imp_op_id no)
{
    if (test->kind != IMP_OP_OPERATOR || !imp_operator_info_of(test->operation)->orders ||
        r->ops[yes].type != IMP_INT)
        return IMP_BUILTIN_NONE;
    const bool is_in_order = test->operands[0] == yes && test->operands[1] == no;
    if (!is_in_order && (test->operands[0] != no || test->operands[1] != yes))
        return IMP_BUILTIN_NONE;
    const bool is_less =
        test->operation == IMP_OPERATOR_LESS || test->operation == IMP_OPERATOR_LESS_EQUAL;
    return is_less == is_in_order ? IMP_BUILTIN_MIN : IMP_BUILTIN_MAX;
}

imp_op_id imp_op_select(imp_round *r, imp_op_id condition, imp_op_id yes, imp_op_id no)
{
    if (yes == no || condition == IMP_ALWAYS || condition == IMP_NEVER)
        return condition == IMP_NEVER ? no : yes;
    if (no == IMP_NEVER || yes == IMP_ALWAYS)
        return imp_op_logic(r, no == IMP_NEVER ? IMP_OPERATOR_AND : IMP_OPERATOR_OR, condition,
                            no == IMP_NEVER ? yes : no);
    const imp_op *test = &r->ops[condition];
    const imp_builtin extreme = extreme_chosen(r, test, yes, no);
    if (extreme != IMP_BUILTIN_NONE)
        return imp_op_extreme(r, extreme, yes, no);

    /* In `if wanted and x > best then best := x`, only the second half makes a maximum. */
    if (imp_op_is(test, IMP_OP_OPERATOR, IMP_OPERATOR_AND) &&
        extreme_chosen(r, &r->ops[test->operands[1]], yes, no) != IMP_BUILTIN_NONE)
        return imp_op_select(r, test->operands[0], imp_op_select(r, test->operands[1], yes, no),
                             no);
    return imp_add_op(r, (imp_op){IMP_OP_SELECT,
                                  0,
                                  r->ops[yes].type,
                                  {condition, yes, no},
                                  .range = imp_range_hull(r->ops[yes].range, r->ops[no].range)});
}
