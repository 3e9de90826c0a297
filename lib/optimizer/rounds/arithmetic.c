/* Arithmetic on ints in a round, and what it assumes in place of each check. A value that breaks an
 * assumption is no error: its rounds only take the slow way. So the bounds are a bet. They admit
 * what programs mostly hold, and leave room for the next operation. */
#include "optimizer/rounds/operations.h"

#include <limits.h>

enum {
    TERM_BITS = 60,   /* 10^18 fits, and so does a sum of eight */
    NARROW_BITS = 30, /* the same for 32-bit lanes */
    FEWEST_BITS = 15,
    HEADROOM_BITS = 5, /* for the terms that an inner loop adds up */
    LARGEST_DIVISOR =
        1 << 16, /* a dividend is taken to fit 32 bits; for a larger one it rarely does */
};

static bool is_narrow_data(const imp_op *op)
{
    return op->motion == IMP_VARYING && op->reads_memory &&
           imp_range_bits(op->range) <= FEWEST_BITS;
}

static bool is_beside_narrow_data(const imp_op *op, const imp_op *other)
{
    return op->motion == IMP_INVARIANT && is_narrow_data(other);
}

/* Vector units multiply 32 bits by 32. Beside narrow elements, all should stay within 32 bits. */
static int32_t bits_beside(const imp_op *op, const imp_op *other, imp_operator operation)
{
    const bool stays_narrow = is_beside_narrow_data(op, other);
    if (operation != IMP_OPERATOR_MULTIPLY)
        return stays_narrow ? NARROW_BITS : TERM_BITS;
    if (stays_narrow)
        return NARROW_BITS - imp_range_bits(other->range);
    const int32_t room = 63 - imp_range_bits(other->range);
    const int32_t rest = room >= TERM_BITS ? TERM_BITS : room - 3;
    if (other->kind == IMP_OP_CONSTANT && rest >= FEWEST_BITS)
        return rest;
    return other->motion == IMP_VARYING || op->motion == IMP_VARYING
               ? imp_range_bits(IMP_INT32_RANGE)
               : NARROW_BITS;
}

static imp_range_result result_of(const imp_round *r, const imp_op *op)
{
    return imp_range_arithmetic((imp_operator)op->operation, r->ops[op->operands[0]].range,
                                r->ops[op->operands[1]].range, true);
}

static uint64_t span_of(const imp_op *op)
{
    return (uint64_t)op->range.high - (uint64_t)op->range.low;
}

/* The wider operand first, since that may be enough. */
static void make_room(imp_round *r, imp_op *op, imp_op_id path)
{
    size_t side = span_of(&r->ops[op->operands[1]]) > span_of(&r->ops[op->operands[0]]);
    for (size_t tries = 0; tries < 2 && result_of(r, op).may_overflow; tries++, side = !side) {
        const imp_op *operand = &r->ops[op->operands[side]];
        const int32_t bits = bits_beside(operand, &r->ops[op->operands[!side]], op->operation);
        if (operand->kind != IMP_OP_CONSTANT)
            op->operands[side] =
                imp_op_assume(r, op->operands[side], imp_range_within_bits(bits), path);
    }
}

/* A filter's weights, so that the sum of its products also fits 32 bits. */
static void narrow_weight(imp_round *r, imp_op *product)
{
    for (size_t side = 0; side < 2; side++) {
        const imp_op *weight = &r->ops[product->operands[side]];
        const imp_op *data = &r->ops[product->operands[!side]];
        const int32_t bits = NARROW_BITS - HEADROOM_BITS - imp_range_bits(data->range);
        if (weight->kind != IMP_OP_CONSTANT && is_beside_narrow_data(weight, data) &&
            bits >= FEWEST_BITS)
            product->operands[side] =
                imp_op_assume(r, product->operands[side], imp_range_within_bits(bits), IMP_ALWAYS);
    }
}

static bool adds_or_subtracts(imp_operator operation)
{
    return operation == IMP_OPERATOR_ADD || operation == IMP_OPERATOR_SUBTRACT;
}

/* The stride of the result, provided that it does not wrap. 0 if the result is not linear. */
static int32_t stride_of(const imp_op *left, const imp_op *right, imp_operator operation)
{
    if (left->motion == IMP_VARYING || right->motion == IMP_VARYING ||
        (!adds_or_subtracts(operation) && operation != IMP_OPERATOR_MULTIPLY))
        return 0;
    int64_t stride = IMP_UNKNOWN_STRIDE;
    if (operation == IMP_OPERATOR_MULTIPLY) {
        const imp_op *factor = left->motion == IMP_INVARIANT ? left : right;
        const imp_op *moving = factor == left ? right : left;
        if (factor->motion != IMP_INVARIANT || moving->motion == IMP_INVARIANT)
            return 0;
        if (factor->kind == IMP_OP_CONSTANT && !imp_range_holds(IMP_INT32_RANGE, factor->key))
            return 0; /* such as a hash's, which is meant to wrap */
        if (factor->kind == IMP_OP_CONSTANT && moving->stride != IMP_UNKNOWN_STRIDE)
            stride = factor->key * moving->stride;
    } else if (left->stride != IMP_UNKNOWN_STRIDE && right->stride != IMP_UNKNOWN_STRIDE) {
        stride = left->stride + (operation == IMP_OPERATOR_ADD ? 1 : -1) * (int64_t)right->stride;
    }
    return imp_range_holds(IMP_INT32_RANGE, stride) ? (int32_t)stride : IMP_UNKNOWN_STRIDE;
}

/* As in the width of a window, (i + r) - (i - r). */
static bool strides_cancel(const imp_op *left, const imp_op *right, imp_operator operation)
{
    return adds_or_subtracts(operation) && left->motion == IMP_LINEAR &&
           right->motion == IMP_LINEAR && stride_of(left, right, operation) == 0;
}

/* A lane needs more bits than the count, and few programs shift all of a value's bits out. */
static void bound_count(imp_round *r, imp_op *shift, imp_op_id path)
{
    if (imp_range_covers(IMP_SHIFT_COUNTS, r->ops[shift->operands[1]].range))
        return;
    imp_range counts = IMP_SHIFT_COUNTS;
    while (shift->operation != IMP_OPERATOR_SHIFT_LEFT && counts.high > FEWEST_BITS &&
           imp_range_bits(r->ops[shift->operands[0]].range) <= counts.high / 2)
        counts.high /= 2;
    shift->operands[1] = imp_op_assume(r, shift->operands[1], counts, path);
}

/* The mask changes nothing where the assumption holds. It lets the division come before the test.
 */
static void divide_by_invariant(imp_round *r, imp_op *op, imp_op_id path)
{
    const imp_range bits = imp_range_within_bits(IMP_DIVISION_BITS);
    const imp_op_id less_one = imp_op_assume(r, imp_op_offset(r, op->operands[1], -1),
                                             (imp_range){0, bits.high}, IMP_ALWAYS);
    const imp_op_id masked = imp_op_arithmetic(r, NULL, IMP_OPERATOR_BIT_AND, less_one,
                                               imp_op_constant(r, IMP_INT, bits.high), IMP_ALWAYS);
    op->operands[1] = imp_op_offset(r, masked, 1);
    if (r->ops[op->operands[0]].motion == IMP_INVARIANT)
        return;
    op->operands[0] = imp_op_assume(r, op->operands[0], bits, path);
    op->operands[2] =
        imp_add_op(r, (imp_op){IMP_OP_RECIPROCAL, .type = IMP_INT, .operands = {op->operands[1]},
                               .range = {0, INT32_MAX}});
}

/* A division cannot fail if its divisor is positive. A remainder is mostly taken of what is large,
 * so there is no bet that its dividend is small. */
static bool prepare_division(imp_round *r, const imp_node *node, imp_op *op, imp_op_id path)
{
    const imp_op *right = &r->ops[op->operands[1]];
    const bool is_positive = right->kind == IMP_OP_CONSTANT && right->key > 0;
    if (is_positive &&
        ((right->key & (right->key - 1)) == 0 || r->ops[op->operands[0]].motion == IMP_INVARIANT))
        return true;
    if (is_positive && right->key <= LARGEST_DIVISOR) {
        op->operands[0] = imp_op_assume(r, op->operands[0], IMP_INT32_RANGE, path);
        return true;
    }
    if (right->motion == IMP_INVARIANT && right->kind != IMP_OP_CONSTANT &&
        (op->operation == IMP_OPERATOR_DIVIDE ||
         imp_range_bits(r->ops[op->operands[0]].range) <= IMP_DIVISION_BITS)) {
        divide_by_invariant(r, op, path);
        return true;
    }
    imp_note_obstacle(
        r, node,
        right->motion != IMP_INVARIANT ? "a divisor may differ from round to round"
        : right->kind != IMP_OP_CONSTANT
            ? "it takes the remainder of what may be large, and not by a constant"
            : "a divisor is not a constant from 1 to 65536, nor a constant power of two");
    return false;
}

imp_op_id imp_op_arithmetic(imp_round *r, const imp_node *node, imp_operator operation,
                            imp_op_id left, imp_op_id right, imp_op_id path)
{
    const imp_op *count = &r->ops[right];
    if (operation == IMP_OPERATOR_SHIFT_LEFT && r->ops[left].motion == IMP_LINEAR &&
        count->kind == IMP_OP_CONSTANT && count->key >= 0 &&
        count->key <= FEWEST_BITS) /* so it stays linear */
        return imp_op_arithmetic(r, NULL, IMP_OPERATOR_MULTIPLY, left,
                                 imp_op_constant(r, IMP_INT, (int64_t)1 << count->key), path);
    imp_op op = {IMP_OP_OPERATOR,
                 (uint8_t)operation,
                 IMP_INT,
                 {left, right},
                 .stride = stride_of(&r->ops[left], &r->ops[right], operation),
                 .node = node};
    if (imp_operator_info_of(operation)->divides && !prepare_division(r, node, &op, path))
        return IMP_UNKNOWN;
    if (imp_operator_info_of(operation)->shifts)
        bound_count(r, &op, path);
    if (operation == IMP_OPERATOR_MULTIPLY && r->in_inner_loop)
        narrow_weight(r, &op);

    const bool is_checked = node && imp_has(node, IMP_OVERFLOW_FAILS);
    const bool accumulates =
        (r->ops[left].carried | r->ops[right].carried) != 0 && adds_or_subtracts(operation);
    const bool cancels = strides_cancel(&r->ops[left], &r->ops[right], operation);
    if (!accumulates && (is_checked || op.stride != 0 || cancels))
        make_room(r, &op, path);
    const imp_range_result result = result_of(r, &op);
    if (result.may_overflow && is_checked && !accumulates)
        return imp_note_obstacle(r, node, "a constant is so large that few operands would fit");
    op.awaits_check = result.may_overflow && is_checked;
    op.stride = result.may_overflow ? 0 : op.stride;
    op.range = result.range;
    if (r->ops[op.operands[0]].kind == IMP_OP_CONSTANT &&
        r->ops[op.operands[1]].kind == IMP_OP_CONSTANT && imp_range_is_exact(op.range))
        return imp_op_constant(r, IMP_INT, op.range.low);
    const imp_op_id id = imp_add_op(r, op);
    if (cancels && !result.may_overflow && id != IMP_UNKNOWN)
        r->ops[id].motion = IMP_INVARIANT;
    return id;
}

imp_op_id imp_op_offset(imp_round *r, imp_op_id value, int64_t constant)
{
    return constant == 0 ? value
                         : imp_op_arithmetic(r, NULL, IMP_OPERATOR_ADD, value,
                                             imp_op_constant(r, IMP_INT, constant), IMP_ALWAYS);
}

static imp_op_id narrowed_beside(imp_round *r, imp_op_id value, const imp_op *other)
{
    const imp_op *op = &r->ops[value];
    const int32_t bits = imp_range_bits(other->range) <= CHAR_BIT ? FEWEST_BITS - 1 : NARROW_BITS;
    if (op->motion != IMP_INVARIANT || op->kind == IMP_OP_CONSTANT || !is_narrow_data(other) ||
        imp_range_bits(op->range) <= bits + 1)
        return value;
    return imp_op_assume(r, value, imp_range_within_bits(bits), IMP_ALWAYS);
}

void imp_match_widths(imp_round *r, imp_op_id operands[2])
{
    operands[0] = narrowed_beside(r, operands[0], &r->ops[operands[1]]);
    operands[1] = narrowed_beside(r, operands[1], &r->ops[operands[0]]);
}

imp_op_id imp_op_compare(imp_round *r, imp_operator comparison, imp_op_id left, imp_op_id right)
{
    if (r->ops[left].kind == IMP_OP_CONSTANT && r->ops[right].kind == IMP_OP_CONSTANT &&
        r->ops[left].type == IMP_INT)
        return imp_range_compare(comparison, r->ops[left].range, r->ops[right].range).low
                   ? IMP_ALWAYS
                   : IMP_NEVER;
    const imp_op_id outcome = imp_op_skip_edge(r, comparison, left, right);
    if (outcome != IMP_UNKNOWN)
        return outcome;
    const imp_motion faster =
        r->ops[left].motion > r->ops[right].motion ? r->ops[left].motion : r->ops[right].motion;
    imp_op op = {IMP_OP_OPERATOR,
                 (uint8_t)comparison,
                 IMP_BOOL,
                 {left, right},
                 .tests_counter = faster == IMP_LINEAR};
    imp_match_widths(r, op.operands);
    return imp_add_op(r, op);
}
