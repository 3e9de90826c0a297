#include "optimizer/rounds/operations.h"

#include <string.h>

imp_op_id imp_note_obstacle(imp_round *round, const imp_node *node, const char *reason)
{
    if (!round->obstacle) {
        round->obstacle = reason;
        round->obstacle_node = node;
    }
    return IMP_UNKNOWN;
}

static bool is_same(const imp_op *a, const imp_op *b)
{
    return a->kind == b->kind && a->operation == b->operation && a->type == b->type &&
           a->key == b->key && a->awaits_check == b->awaits_check &&
           memcmp(a->operands, b->operands, sizeof a->operands) == 0;
}

static bool is_constant(const imp_op *op)
{
    return op->base == IMP_ALWAYS;
}

static bool differ_in_offset(const imp_round *r, const imp_op *a, const imp_op *b)
{
    if (!imp_op_is(a, IMP_OP_OPERATOR, b->operation) || a->type != IMP_INT)
        return false;
    for (size_t i = 0; i < 2; i++) {
        const imp_op *one = &r->ops[a->operands[i]];
        const imp_op *other = &r->ops[b->operands[i]];
        const bool is_factor = a->operation == IMP_OPERATOR_MULTIPLY && is_constant(one);
        if (one->base != other->base || (is_factor && one->offset != other->offset))
            return false;
    }
    return true;
}

/* Of a sum, a difference or a multiple: an earlier operation that has its base, or NULL. */
static const imp_op *find_alike(const imp_round *r, const imp_op *op)
{
    const imp_op *left = &r->ops[op->operands[0]];
    const imp_op *right = &r->ops[op->operands[1]];
    if (op->operation != IMP_OPERATOR_MULTIPLY && is_constant(right))
        return left;
    if (op->operation == IMP_OPERATOR_ADD && is_constant(left))
        return right;
    const imp_op *alike = r->ops;
    while (alike < r->ops + r->op_count && !differ_in_offset(r, alike, op))
        alike++;
    return alike < r->ops + r->op_count ? alike : NULL;
}

/* Value numbering that leaves the constant terms out, wherever they stand: row + (x + 1) gets the
 * base of row + (x - 1). */
static void find_base(const imp_round *r, imp_op *op)
{
    const imp_op *left = &r->ops[op->operands[0]];
    const imp_op *right = &r->ops[op->operands[1]];
    const bool adds = imp_op_is(op, IMP_OP_OPERATOR, IMP_OPERATOR_ADD);
    const bool sums = adds || imp_op_is(op, IMP_OP_OPERATOR, IMP_OPERATOR_SUBTRACT);
    const bool scales = imp_op_is(op, IMP_OP_OPERATOR, IMP_OPERATOR_MULTIPLY) &&
                        (is_constant(left) || is_constant(right));
    if (op->kind == IMP_OP_CONSTANT) {
        op->base = IMP_ALWAYS;
        op->offset = (uint64_t)op->key;
    } else if (op->kind == IMP_OP_ASSUME || op->kind == IMP_OP_UNCLAMPED) {
        op->base = left->base;
        op->offset = left->offset;
    } else if (sums || scales) {
        op->offset = scales ? left->offset * right->offset
                            : left->offset + (adds ? right->offset : -right->offset);
        const imp_op *alike = find_alike(r, op);
        op->base = alike ? alike->base : op->base;
    }
}

imp_op_id imp_add_op(imp_round *r, imp_op op)
{
    for (uint32_t id = 0; id < r->op_count; id++) {
        if (is_same(&r->ops[id], &op))
            return (imp_op_id)id;
    }
    r->is_too_long |= r->op_count == IMP_MOST_OPS;
    if (r->is_too_long)
        return IMP_UNKNOWN;
    for (size_t i = 0; i < IMP_COUNT_OF(op.operands) && r->op_count > 0; i++) {
        const imp_op *operand = &r->ops[op.operands[i]];
        op.motion = operand->motion > op.motion ? operand->motion : op.motion;
        op.loop = operand->loop > op.loop ? operand->loop : op.loop;
        op.reads_memory |= operand->reads_memory;
        op.tests_counter |= operand->tests_counter;
        op.carried |= operand->carried;
    }
    if (op.motion == IMP_LINEAR && op.stride == 0)
        op.motion = IMP_VARYING;
    op.base = (imp_op_id)r->op_count;
    if (op.type == IMP_INT)
        find_base(r, &op);
    else
        op.range = imp_range_of_type(op.type);
    r->ops[r->op_count] = op;
    return (imp_op_id)r->op_count++;
}

imp_op_id imp_op_constant(imp_round *r, const imp_datatype *type, int64_t slot)
{
    return imp_add_op(
        r, (imp_op){IMP_OP_CONSTANT, .type = type, .key = slot, .range = imp_exactly(slot)});
}

void imp_start_round(imp_round *r)
{
    memset(r, 0, sizeof *r);
    r->loops[r->loop_count++].steps = 1;
    imp_op_constant(r, IMP_BOOL, true);
    imp_op_constant(r, IMP_BOOL, false);
    for (int64_t id = IMP_UNKNOWN; id <= IMP_UNSET; id++)
        imp_add_op(r, (imp_op){IMP_OP_UNKNOWN, .type = IMP_INT, .key = id, .motion = IMP_VARYING,
                               .range = IMP_ANY_INTEGER});
}

imp_op_id imp_op_load(imp_round *r, const imp_place *element)
{
    const imp_datatype *type = r->ops[element->view].type;
    return imp_add_op(r, (imp_op){IMP_OP_LOAD,
                                  0,
                                  imp_element_type(type),
                                  {element->view, element->index},
                                  .key = element - r->places,
                                  .reads_memory = true,
                                  .range = imp_range_of_type(type->element),
                                  .node = element->node});
}

static bool implies(const imp_round *r, imp_op_id path, imp_op_id wider)
{
    for (; path != wider && imp_op_is(&r->ops[path], IMP_OP_OPERATOR, IMP_OPERATOR_AND);
         path = r->ops[path].operands[0]) {
        const imp_op *last = &r->ops[r->ops[path].operands[1]];
        if (r->ops[path].operands[1] == wider ||
            (imp_op_is(last, IMP_OP_OPERATOR, IMP_OPERATOR_AND) && last->operands[0] == wider))
            return true;
    }
    return path == wider || wider == IMP_ALWAYS;
}

/* What does not vary is tested before the loop, and so on no path. An input is narrowed
 * in place, so that it stays one operation. */
imp_op_id imp_op_assume(imp_round *r, imp_op_id value, imp_range range, imp_op_id path)
{
    imp_op *known = &r->ops[value];
    if (known->kind == IMP_OP_INPUT)
        known->range = imp_range_overlap(range, known->range);
    if (imp_range_covers(range, known->range))
        return value;
    for (uint32_t id = value; id < r->op_count; id++) {
        const imp_op *op = &r->ops[id];
        if (op->kind == IMP_OP_ASSUME && op->operands[0] == value &&
            imp_range_covers(range, op->range) && implies(r, path, op->operands[1]))
            return (imp_op_id)id;
    }
    const imp_range both = imp_range_overlap(range, known->range);
    return imp_add_op(r, (imp_op){IMP_OP_ASSUME,
                                  0,
                                  IMP_INT,
                                  {value, known->motion == IMP_VARYING ? path : IMP_ALWAYS},
                                  .key = range.low < 0 ? range.low : range.high,
                                  .stride = known->stride,
                                  .range = imp_range_is_empty(both) ? range : both});
}

imp_op_id imp_op_not(imp_round *r, imp_op_id truth)
{
    if (truth == IMP_ALWAYS || truth == IMP_NEVER)
        return truth == IMP_ALWAYS ? IMP_NEVER : IMP_ALWAYS;
    return imp_add_op(r,
                      (imp_op){IMP_OP_OPERATOR, IMP_OPERATOR_NOT, IMP_BOOL, .operands = {truth}});
}

imp_op_id imp_op_logic(imp_round *r, imp_operator operation, imp_op_id left, imp_op_id right)
{
    const imp_op_id neutral = operation == IMP_OPERATOR_AND ? IMP_ALWAYS : IMP_NEVER;
    if (left == neutral || right == neutral)
        return left == neutral ? right : left;
    const imp_op_id decisive = imp_op_not(r, neutral);
    if (left == decisive || right == decisive)
        return decisive;
    return imp_add_op(
        r, (imp_op){IMP_OP_OPERATOR, (uint8_t)operation, IMP_BOOL, .operands = {left, right}});
}
