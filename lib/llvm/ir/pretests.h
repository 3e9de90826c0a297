/* What is tested of a loop before its rounds, at the first of them and at the last. */
#ifndef IMP_LLVM_IR_PRETESTS_H
#define IMP_LLVM_IR_PRETESTS_H

#include "llvm/ir/round_values.h"

typedef struct imp_pretests {
    imp_round_values first; /* has the invariants too */
    imp_round_values last;
    LLVMValueRef failed; /* any of those so far */
} imp_pretests;

/* Takes the two values of the counter, and tests them. */
void imp_start_pretests(imp_pretests *p, imp_builder *b, LLVMValueRef first, LLVMValueRef last);
void imp_refuse_if(imp_pretests *p, LLVMValueRef condition);
void imp_require_within(imp_pretests *p, LLVMValueRef value, imp_range range);

/* Does nothing unless it assumes something that does not vary. */
void imp_pretest_assumption(imp_pretests *p, imp_op_id id);
/* `round` is one of the two. */
void imp_pretest_index(imp_pretests *p, imp_round_values *round, imp_op_id view, imp_op_id index);

/* For an IMP_PRETESTED_LOOP, once they have started. */
void imp_build_pretests(imp_pretests *p);

/* The array of an element as the pretests have loaded it, if they have; otherwise `found`. LLVM
 * could not move the load of a row out of the loop where an `if` leads to it. */
imp_view imp_pretested_view(imp_builder *b, const imp_node *element, imp_view found);

#endif
