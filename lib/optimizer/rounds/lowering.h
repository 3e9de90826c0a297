/* Between the files that turn a loop's body into a round. */
#ifndef IMP_OPTIMIZER_ROUNDS_LOWERING_H
#define IMP_OPTIMIZER_ROUNDS_LOWERING_H

#include "optimizer/rounds/operations.h"

/* What each place holds at one point of the round. */
typedef struct imp_bindings {
    imp_op_id values[IMP_MOST_PLACES];
    imp_op_id written[IMP_MOST_PLACES];
} imp_bindings;

typedef struct imp_lowering {
    imp_round *round;
    const imp_ast *ast;
    const imp_function *function;
    const imp_node *loop;
    imp_round_style style;
    imp_bindings now;
    uint8_t kept;  /* the innermost kept loop that is being lowered, or 0 */
    bool is_trial; /* all that is lowered will be taken back */
    imp_op_id path;
    uint32_t depth; /* of inlined calls */
    uint32_t work;  /* in nodes */
    uint16_t accesses;

    bool vars_may_change;  /* other than by the loop's own assignments */
    bool views_may_change; /* an array or a map may be resized, or what holds a view replaced */
} imp_lowering;

/* places.c */

/* Which variable a node names here. NULL stands for the result of the function being inlined, and
 * outside of one for the count of steps. */
int64_t imp_key_of(const imp_lowering *l, const imp_node *variable);
imp_op_id *imp_binding_of(imp_lowering *l, const imp_node *variable);
imp_op_id imp_read_variable(imp_lowering *l, const imp_node *variable);

/* For an INDEX or a FIELD: whether it is a number in an array, or a byte of a text. */
bool imp_is_plain_element(const imp_node *selection);
/* `node` is a plain element. */
uint32_t imp_place_of_element(imp_lowering *l, const imp_node *node);
uint32_t imp_place_at(imp_lowering *l, const imp_node *node, imp_op_id view, imp_op_id index);
imp_op_id imp_read_element(imp_lowering *l, uint32_t place);
void imp_write_element(imp_lowering *l, const imp_node *node, uint32_t place, imp_op_id value);

/* The same for a value that already fits the element. */
void imp_note_store(imp_lowering *l, const imp_node *node, uint32_t place, imp_op_id value);

/* Sets what the places hold after an `if`, from `then` and from what they hold now. */
void imp_merge_bindings(imp_lowering *l, imp_op_id condition, const imp_bindings *then);
void imp_list_check(imp_lowering *l, const imp_node *node, imp_op_id value, imp_op_id view);

/* parts.c */

/* Any other INDEX or FIELD. Unless it is the same in each round, only its checks are listed. */
imp_op_id imp_lower_part(imp_lowering *l, const imp_node *selection);

/* values.c */

imp_op_id imp_lower_value(imp_lowering *l, const imp_node *node);

/* statements.c */

/* Why a node is beyond a round's operations, and so may change a `var`: input and output can,
 * through a callback. NULL if it is not. */
const char *imp_why_opaque(const imp_lowering *l, const imp_node *node);
imp_op_id imp_lower_call(imp_lowering *l, const imp_node *call);
void imp_lower_block(imp_lowering *l, const imp_node *block);
void imp_count_step(imp_lowering *l);

/* inner_loops.c */

void imp_lower_inner_loop(imp_lowering *l, const imp_node *node);

/* counted_loops.c */

/* Its nodes with its short loops unrolled, also those that it calls. Any other loop makes that a
 * huge number, unless it may be kept. */
uint64_t imp_unrolled_weight(const imp_ast *ast, const imp_node *root, bool may_keep_loops);

#endif
