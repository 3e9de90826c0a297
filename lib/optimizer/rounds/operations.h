/* Makes the operations of a round, each with its range and its motion. */
#ifndef IMP_OPTIMIZER_ROUNDS_OPERATIONS_H
#define IMP_OPTIMIZER_ROUNDS_OPERATIONS_H

#include "optimizer/rounds/round.h"

void imp_start_round(imp_round *r);

/* Or finds its equal. The caller sets `range` only for an int, and `stride` only if linear. */
imp_op_id imp_add_op(imp_round *r, imp_op op);
imp_op_id imp_op_constant(imp_round *r, const imp_datatype *type, int64_t slot);
imp_op_id imp_op_load(imp_round *r, const imp_place *element);

/* `range` is one that imp_assumed_range can give. */
imp_op_id imp_op_assume(imp_round *r, imp_op_id value, imp_range range, imp_op_id path);

imp_op_id imp_op_not(imp_round *r, imp_op_id truth);
imp_op_id imp_op_logic(imp_round *r, imp_operator operation, imp_op_id left, imp_op_id right);

/* arithmetic.c: on ints. `node` says whether overflow fails, and may be NULL if it does not. */
imp_op_id imp_op_arithmetic(imp_round *r, const imp_node *node, imp_operator operation,
                            imp_op_id left, imp_op_id right, imp_op_id path);
/* Assumes that what is compared with narrow elements is not much wider. */
void imp_match_widths(imp_round *r, imp_op_id operands[2]);
imp_op_id imp_op_compare(imp_round *r, imp_operator comparison, imp_op_id left, imp_op_id right);

/* The same for what the source does not have, and so never fails. */
imp_op_id imp_op_offset(imp_round *r, imp_op_id value, int64_t constant);

/* selects.c */
imp_op_id imp_op_select(imp_round *r, imp_op_id condition, imp_op_id yes, imp_op_id no);

/* The outcome that a comparison has away from the edge of an array, if it guards such an edge and
 * the round skips that; otherwise IMP_UNKNOWN. */
imp_op_id imp_op_skip_edge(imp_round *r, imp_operator comparison, imp_op_id left, imp_op_id right);

/* Of ints. */
imp_op_id imp_op_extreme(imp_round *r, imp_builtin min_or_max, imp_op_id left, imp_op_id right);

#endif
