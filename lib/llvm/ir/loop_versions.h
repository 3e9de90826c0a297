/* Carries out the loop versioning of optimizer/loops/guards.c. */
#ifndef IMP_LLVM_IR_LOOP_VERSIONS_H
#define IMP_LLVM_IR_LOOP_VERSIONS_H

#include "llvm/ir/loops.h"

typedef void imp_loop_builder(imp_builder *b, const imp_node *loop);

/* Builds the loop once or, if it has a guard, twice, after the test that picks one. */
void imp_build_versions(imp_builder *b, const imp_node *loop, imp_loop_builder *build);

/* Builds the rounds of a `for` that has been entered, as optimizer/plans/loop_plan.h has them.
 * False if it has built nothing. */
bool imp_build_as_planned(imp_builder *b, const imp_for_loop *loop, LLVMValueRef stop);

#endif
