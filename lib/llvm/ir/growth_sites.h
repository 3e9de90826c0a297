/* Holds LLVM's inliner, unroller and vectoriser to the budget of optimizer/plans/growth.h. They
 * bound what they make of one call or loop, but not of all together. So the builder notes each such
 * site, and those that the budget does not cover are marked to be left as they are. */
#ifndef IMP_LLVM_IR_GROWTH_SITES_H
#define IMP_LLVM_IR_GROWTH_SITES_H

#include "llvm/ir/builder.h"

void imp_note_call_site(imp_builder *b, LLVMValueRef instruction, const imp_node *call);

/* `back` is the branch that closes the loop. */
void imp_note_loop_site(imp_builder *b, LLVMValueRef back, const imp_node *loop);

/* Once the functions are built. */
void imp_bound_growth(imp_builder *b);

#endif
